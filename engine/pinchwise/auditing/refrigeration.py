"""Topic: refrigeration levels and their shaft work."""

import msgspec

from pinchwise.analysis.cold_ledges import moved_ledges
from pinchwise.auditing.target_pricing import Account, TargetPricing
from pinchwise.inference.memory import Fact
from pinchwise.model.machines import Refrigeration
from pinchwise.model.record.machines import RefrigerationTargets


def target_refrigeration(pricing: TargetPricing) -> RefrigerationTargets | None:
    if pricing.refrigeration is None:
        return None
    (cold_end, data), calculate = pricing.refrigeration, pricing.work.session.calculate
    system, targets = cold_end.system, cold_end.targets()
    total, *_ = calculate(
        "refrigeration-levels",
        [pricing.targets_fact, *data],
        pricing.work.result("refrigeration", targets, coldest=system.levels[-1]),
        *(pricing.work.result("refrigeration-level", level) for level in targets.levels),
    )
    _state_best_ledge(pricing, system, total)
    options = []
    for option in targets.options:
        facts = calculate(
            "refrigeration-options", [total], pricing.work.result("refrigeration-option", option)
        )
        pricing.add_power(account := Account(), option.power_saved)
        saving = None if account.lacks else pricing.appraise(option.name, account, facts)
        options.append(msgspec.structs.replace(option, saving=saving))
    return msgspec.structs.replace(targets, options=tuple(options))


def _state_best_ledge(pricing: TargetPricing, system: Refrigeration, total: Fact) -> None:
    work = pricing.work
    shift, flat = map(work.knowledge.threshold, ("trial-shift", "flat-span"))
    ledges = moved_ledges(pricing.case, pricing.dt_min, system, shift, flat)
    best = max(ledges, key=lambda ledge: ledge.power_saved, default=None)
    if best and best.power_saved > 0:
        way = "hotter" if best.shift > 0 else "colder"
        result = work.result("cold-ledge", best, way=way, shift=shift)
        premises = [total, *work.data_of(*best.streams, without=["film"])]
        work.session.calculate("move-cold-ledges", premises, result)
