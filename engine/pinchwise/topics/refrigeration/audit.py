"""Topic: refrigeration levels and their shaft work."""

from dataclasses import replace
from functools import cached_property

import msgspec

from pinchwise.inference.facts import Fact
from pinchwise.measures.pricing import CompressedCooling, Compression, TargetPricing, YearlySaving
from pinchwise.pinch.cascade import SegmentTable, cascade
from pinchwise.pinch.grand_composite import PocketlessCurve
from pinchwise.topics.refrigeration.case import Refrigeration
from pinchwise.topics.refrigeration.flat_loads import flat_load_moves
from pinchwise.topics.refrigeration.method import RefrigeratedLoad
from pinchwise.topics.refrigeration.record import RefrigerationOption, RefrigerationTargets
from pinchwise.workspace.choices import choose
from pinchwise.workspace.inputs import CalculationInputs
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries


class RefrigerationAudit(CompressedCooling):
    @cached_property
    def _stated(self) -> tuple[RefrigeratedLoad, list[Fact]] | None:
        """The stated levels at today's loads, with the facts behind them."""
        if (system := self.work.stated.one_of(Refrigeration)) is None:
            return None
        inputs = CalculationInputs(self.work, "refrigeration", system.place)
        for level in system.levels:
            inputs.stated("Evaporator", level, "°C")
        inputs.stated("Condenser", system.condenser, "°C")
        inputs.stated("Condenser in the process", system.process_condenser, "°C")
        system = replace(system, efficiency=inputs.number("cycle-efficiency", system.efficiency))
        pricing = self.work.topic(TargetPricing)
        return RefrigeratedLoad(pricing.pocketless, pricing.dt_min, system), inputs.facts

    def compression(self, after: SegmentTable) -> Compression | None:
        if self._stated is None:
            return None
        (now, facts), dt_min = self._stated, self.work.dt_min.value
        then = RefrigeratedLoad(PocketlessCurve(cascade(after, dt_min)), dt_min, now.system)
        return Compression(now.power - then.power, now.unserved - then.unserved, facts)

    def state_facts(self) -> None:
        self._record: RefrigerationTargets | None = None
        if self._stated is None:
            return
        (load, data), work = self._stated, self.work
        targets = load.targets()
        total, *_ = work.session.calculate(
            "refrigeration-levels",
            [work.topic(TargetPricing).targets_fact, *data],
            work.result("refrigeration", targets, coldest=load.system.levels[-1]),
            *(work.result("refrigeration-level", level) for level in targets.levels),
        )
        self._state_best_move(load.system, total)
        options = tuple(self._priced(option, total) for option in targets.options)
        self._record = msgspec.structs.replace(targets, options=options)

    def entries(self, reasoning: Reasoning) -> Entries:
        return {"refrigeration": self._record}

    def _priced(self, option: RefrigerationOption, total: Fact) -> RefrigerationOption:
        pricing, result = (
            self.work.topic(TargetPricing),
            self.work.result("refrigeration-option", option),
        )
        facts = self.work.session.calculate("refrigeration-options", [total], result)
        pricing.add_power(account := YearlySaving(), option.power_saved)
        saving = None if account.lacks else pricing.appraise(option.name, account, facts)
        return msgspec.structs.replace(option, saving=saving)

    def _state_best_move(self, system: Refrigeration, total: Fact) -> None:
        work = self.work
        shift, flat = map(work.knowledge.threshold, ("trial-shift", "flat-span"))
        tried = flat_load_moves(work.stated, work.dt_min.value, system, shift, flat)
        moves = [move for move in tried if move.power_saved > 0]
        candidates = [work.result("flat-load-trial", move) for move in moves]
        if choice := choose(work.session, "try-flat-loads", [total], candidates):
            best = moves[choice.position]
            premises = [total, *work.data_of(*best.streams, without=["film"]), *choice.facts]
            result = work.result("cold-ledge", best, shift=shift)
            work.session.calculate("move-cold-ledges", premises, result)
