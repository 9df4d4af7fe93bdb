"""Topic: changes to the process, by the plus/minus principle."""

import msgspec

from pinchwise.inference.session import Statement
from pinchwise.measures.pricing import TargetPricing
from pinchwise.pinch.table_edits import altered, fall_in_targets, rows_by_stream
from pinchwise.topics.process_changes.case import ProcessChange
from pinchwise.topics.process_changes.method import best_trials
from pinchwise.topics.process_changes.record import ChangeEffect
from pinchwise.workspace.inputs import CalculationInputs
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic

_TRIALS_OF_A_KIND = 3


class ProcessChangeAudit(Topic):
    def state_facts(self) -> None:
        pricing = self.work.topic(TargetPricing)
        self.pricing, self.session = pricing, self.work.session
        self.stated = [self._retarget(change) for change in pricing.case.all_of(ProcessChange)]
        # Without a pinch, any cut in duty saves alike, and a ranking would say nothing.
        curve = pricing.pocketless.curve
        self.trials = self._try_changes() if curve.hot_utility and curve.cold_utility else []

    def entries(self, reasoning: Reasoning) -> Entries:
        """List the stated changes, then the trials that the rules kept, each best first."""
        kept = {fact["name"] for fact in self.session.of_type("promising-change")}
        stated = sorted(self.stated, key=lambda effect: -effect.heating_saved)
        trials = (trial for trial in self.trials if trial.name in kept)
        return {"process_changes": (*stated, *trials)}

    def _retarget(self, change: ProcessChange) -> ChangeEffect:
        pricing, inputs = self.pricing, CalculationInputs(self.work, change.name, change.place)
        inputs.stated("Change in temperature", change.shift or None, "K")
        inputs.stated("Change in duty", change.duty_change or None, "share")
        rows = rows_by_stream(pricing.case.streams)
        chosen = [row for name in change.streams for row in rows[name]]
        after = altered(pricing.table, chosen, shift=change.shift, factor=1 + change.duty_change)
        heating, cooling = fall_in_targets(pricing.pocketless.curve, after, pricing.dt_min)
        effect = ChangeEffect(
            name=change.name,
            stated=True,
            streams=change.streams,
            shift=change.shift,
            duty_change=change.duty_change,
            heating_saved=heating,
            cooling_saved=cooling,
        )
        premises = [pricing.targets_fact, *self.work.data_of(*change.streams), *inputs.facts]
        result = self.work.result(
            "process-change",
            effect,
            heating=pricing.pocketless.curve.hot_utility - heating,
            cooling=pricing.pocketless.curve.cold_utility - cooling,
        )
        facts = self.session.calculate("retarget-change", premises, result)
        costs = CalculationInputs(self.work, change.name, change.place)
        costs.stated("Cost", change.capital, "money")
        account = pricing.of_utilities(after)
        saving = pricing.appraise(change.name, account, [*facts, *costs.facts], change.capital)
        return msgspec.structs.replace(effect, saving=saving)

    def _try_changes(self) -> list[ChangeEffect]:
        case, threshold = self.pricing.case, self.session.knowledge.threshold
        steps = threshold("trial-shift"), threshold("trial-duty-change")
        trials = best_trials(case.streams, self.pricing.dt_min, *steps, _TRIALS_OF_A_KIND)
        results = (self._fact(rank, trial) for rank, trial in enumerate(trials, 1))
        self.session.calculate("try-process-changes", [self.pricing.targets_fact], *results)
        return trials

    def _fact(self, rank: int, trial: ChangeEffect) -> Statement:
        return self.work.result(
            "trial-change",
            trial,
            rank=rank,
            stream=trial.streams[0],
            way=trial.name.rpartition(" ")[2],
            value=abs(trial.shift or trial.duty_change),
            unit="K" if trial.shift else "share",
        )
