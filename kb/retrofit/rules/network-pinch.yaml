format: 1
rules:
  - id: area-only-retrofit
    title: More area alone would recover more heat
    why: Where a path joins a heater to a cooler, load can shift along it until some unit's approach stops it.
    remedy: Enlarge the units on the path; no stream need be re-routed.
    source: Smith et al. 2000, sections 7.4.2 and 7.4.4
    when:
      limit: {fact: structure-limit}
      use: {fact: present-use}
      least: {fact: threshold, name: negligible-share}
      plant: {fact: plant}
    where: limit.recovery - use.recovery > least.value * max(use.hot_utility, use.cold_utility)
    then: {fact: finding, subject: plant.name, kind: opportunity}
    says: >-
      With more area and no other change, recovery could rise from {{ use.recovery }} to
      {{ limit.recovery }}, keeping approaches of {{ limit.approach }}.
    examples:
      - given: {limit: {recovery: 3500}, use: {recovery: 3250, hot_utility: 2250}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {limit: {recovery: 3250}}
        expect: nothing

  - id: no-utility-path
    title: No path joins a heater to a cooler
    why: Heating and cooling can fall only together, by a shift of load along a chain of units between them.
    remedy: Look for a new or repiped match that opens such a path.
    source: Smith et al. 2000, section 7.4.2
    when:
      excess: {fact: excess-use}
      network: {fact: topology}
      plant: {fact: plant}
    unless:
      path: {fact: utility-path}
    then: {fact: finding, subject: plant.name, kind: note}
    says: "No chain among the {{ network.units }} units joins a heater to a cooler, so enlarging them cannot save any heat."
    examples:
      - given: {excess: {}, network: {units: 4}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {path: {}}
        expect: nothing

  - id: structure-limited
    title: The structure keeps the plant from its target
    why: Installed area moves neither the process pinch nor the network pinch, and grows without bound near the limit.
    remedy: Change the structure, by a new match, a resequence, a repipe or a split.
    source: Smith et al. 2000, sections 7.4.3 and 7.4.4
    when:
      limit: {fact: structure-limit}
      targets: {fact: targets}
      least: {fact: threshold, name: negligible-share}
      plant: {fact: plant}
    where: targets.recovery - limit.recovery > least.value * targets.recovery
    then: {fact: finding, subject: plant.name, kind: opportunity}
    says: >-
      However much area is added, today's structure recovers at most {{ limit.recovery }}. The target
      is {{ targets.recovery }}, so the rest takes a change of structure.
    examples:
      - given: {limit: {recovery: 3500}, targets: {recovery: 4200}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {limit: {recovery: 4200}}
        expect: nothing

  - id: unit-blocks-recovery
    title: The structure would recover more without a unit
    why: A unit in service must keep its approach, however little it does, and so can hold back others that would do more.
    remedy: Take the unit out of service, and enlarge those that take over its duty.
    source: Smith et al. 2000, sections 4.6 and 7.4.5
    when:
      blocking: {fact: limiting-units}
      limit: {fact: structure-limit}
    where: limit.recovery > blocking.in_service
    then: {fact: finding, subject: blocking.units, kind: opportunity}
    says: >-
      Today's structure reaches its limit of {{ limit.recovery }} only with {{ blocking.units }} out of
      service. With every unit at work it recovers at most {{ blocking.in_service }}.
    examples:
      - given: {blocking: {units: E2, in_service: 3300}, limit: {recovery: 3500}}
        expect: {subject: E2}
      - change: {blocking: {in_service: 3500}}
        expect: nothing

  - id: pinching-match
    title: A unit is the bottleneck of the network
    why: Only a change that takes heat past this unit, from below the network pinch to above it, can raise the limit.
    remedy: Move this unit, split a stream round it, or add a match that spans it.
    source: Smith et al. 2000, sections 7.4.2 and 7.4.5
    when:
      unit: {fact: pinching-match}
      limit: {fact: structure-limit}
    where: unit.per_kelvin > 0
    then: {fact: finding, subject: unit.unit, kind: opportunity}
    says: >-
      {{ unit.unit }} reaches its least approach first, and holds recovery at {{ limit.recovery }}.
      Each kelvin less there would release {{ unit.per_kelvin }}.
    examples:
      - given: {unit: {unit: T1, per_kelvin: 10}, limit: {recovery: 3500}}
        expect: {subject: T1}
      - change: {unit: {per_kelvin: 0}}
        expect: nothing
