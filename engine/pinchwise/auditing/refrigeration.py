"""Topic: refrigeration levels and their shaft work."""

from dataclasses import replace

import msgspec

from pinchwise.analysis.refrigeration import ColdEnd
from pinchwise.auditing.inputs import Inputs
from pinchwise.auditing.target_pricing import Account, TargetPricing
from pinchwise.model.record.machines import RefrigerationTargets


def target_refrigeration(pricing: TargetPricing) -> RefrigerationTargets | None:
    system, calculate = pricing.case.refrigeration, pricing.work.session.calculate
    if system is None:
        return None
    inputs = Inputs(pricing.work, "refrigeration", system.place)
    for level in system.levels:
        inputs.stated("Evaporator", level, "°C")
    inputs.stated("Condenser", system.condenser, "°C")
    inputs.stated("Condenser in the process", system.process_condenser, "°C")
    system = replace(system, efficiency=inputs.number("cycle-efficiency", system.efficiency))
    targets = ColdEnd(pricing.room, pricing.dt_min, system).targets()
    total, *_ = calculate(
        "refrigeration-levels",
        [pricing.targets_fact, *inputs.facts],
        pricing.work.result("refrigeration", targets, coldest=system.levels[-1]),
        *(pricing.work.result("refrigeration-level", level) for level in targets.levels),
    )
    options = []
    for option in targets.options:
        facts = calculate(
            "refrigeration-options", [total], pricing.work.result("refrigeration-option", option)
        )
        pricing.add_power(account := Account(), option.power_saved)
        saving = None if account.lacks else pricing.appraise(option.name, account, facts)
        options.append(msgspec.structs.replace(option, saving=saving))
    return msgspec.structs.replace(targets, options=tuple(options))
