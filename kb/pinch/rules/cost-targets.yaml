format: 1
rules:
  - id: capital-target
    title: What a new network would take
    why: Units and area follow from the streams alone, so a network can be priced before it is designed.
    source: Smith et al. 2000, sections 4.1, 4.2 and 4.4
    when:
      units: {fact: units-target}
      area: {fact: area-target}
      capital: {fact: capital-target}
      plant: {fact: plant}
    where: capital.capital > 0
    then: {fact: finding, subject: plant.name, kind: target}
    says: "Built new to meet its energy target, the network would have {{ units.units }} units with {{ area.area }}, and cost about {{ capital.capital }}."
    examples:
      - given: {units: {units: 7}, area: {area: 7410}, capital: {capital: 3985000}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {capital: {capital: 0}}
        expect: nothing

  - id: area-target-validity
    title: Film coefficients differ widely
    why: The area target assumes vertical heat transfer. Giving the poor streams more than their share of the driving force can need less.
    remedy: Read area and cost targets as estimates, and give streams with poor coefficients their own dt_contribution.
    source: Smith et al. 2000, section 4.2
    when:
      area: {fact: area-target}
      spread: {fact: threshold, name: film-spread}
      plant: {fact: plant}
    where: area.best > spread.value * area.poorest
    then: {fact: finding, subject: plant.name, kind: note}
    says: "Film coefficients run from {{ area.poorest }} to {{ area.best }}, so the least area may lie more than a tenth under its target."
    examples:
      - given: {area: {poorest: 0.2, best: 5}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {area: {best: 2}}
        expect: nothing

  - id: no-area-is-enough
    title: The energy target cannot be built
    why: Where hot and cold composite curves meet, heat has no driving force, and the area is infinite.
    remedy: Check the temperatures of the utilities, and add a hotter or a colder one.
    source: Smith et al. 2000, section 4.2
    when:
      touch: {fact: curves-touch}
      plant: {fact: plant}
    where: touch.dt_min > 0
    then: {fact: finding, subject: plant.name, kind: data}
    says: "At a ΔTmin of {{ touch.dt_min }}, the listed utilities leave no driving force at some temperature, so there is no target for area or capital."
    examples:
      - given: {touch: {dt_min: 10}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {touch: {dt_min: 0}}
        expect: nothing

  - id: shell-target
    title: Temperature crosses call for many shells
    why: A 1-2 shell is partly co-current, so a long duty at a close approach needs several in series, and more area.
    remedy: Ask also for plate, spiral or other truly counter-current units.
    source: Smith et al. 2000, section 4.3
    when:
      shells: {fact: shell-target}
      units: {fact: units-target}
      area: {fact: area-target}
      many: {fact: threshold, name: many-shells}
      plant: {fact: plant}
    where: shells.shells >= many.value * units.units
    then: {fact: finding, subject: plant.name, kind: note}
    says: "As 1-2 shell-and-tube exchangers, the {{ units.units }} units of a new network would take {{ shells.shells }} shells, and {{ shells.area }} in place of {{ area.area }}."
    examples:
      - given: {shells: {shells: 18}, units: {units: 7}, area: {}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {shells: {shells: 13}}
        expect: nothing

  - id: optimum-dtmin
    title: Another ΔTmin would cost less in a new plant
    why: A tighter approach saves energy and takes more area. Their sum has a least value.
    remedy: Use the optimum for a new network. For a retrofit, take ΔTmin from the payback or the budget.
    source: Smith et al. 2000, section 4.5
    when:
      optimum: {fact: cost-optimum}
      design: {fact: design-cost}
      flat: {fact: threshold, name: flat-cost-share}
      plant: {fact: plant}
    where: design.extra > flat.value * abs(optimum.cost)
    then: {fact: finding, subject: plant.name, kind: target}
    says: >-
      A new network would cost least, {{ optimum.cost }} for energy and capital, at a ΔTmin of {{ optimum.dt_min }}.
      At {{ design.dt_min }} it would cost {{ design.extra }} more.
    examples:
      - given: {optimum: {dt_min: 10, cost: 2000000}, design: {dt_min: 20, extra: 213000}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {design: {extra: 40000}}
        expect: nothing

  - id: flat-optimum
    title: The ΔTmin is well chosen
    why: Near its optimum the total cost hardly varies, so a round value serves.
    source: Smith et al. 2000, section 4.5 and appendix Г6.2
    when:
      optimum: {fact: cost-optimum}
      design: {fact: design-cost}
      flat: {fact: threshold, name: flat-cost-share}
      plant: {fact: plant}
    where: design.extra <= flat.value * abs(optimum.cost)
    then: {fact: finding, subject: plant.name, kind: target}
    says: >-
      A ΔTmin of {{ design.dt_min }} suits a new network: its total cost is within {{ flat.value }} of the least,
      {{ optimum.cost }} at {{ optimum.dt_min }}.
    examples:
      - given: {optimum: {dt_min: 10, cost: 2000000}, design: {dt_min: 12, extra: 13000}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {design: {extra: 41000}}
        expect: nothing

  - id: optimum-needs-plates
    title: The cheapest ΔTmin is too tight for shell-and-tube units
    why: The cost target assumes true counterflow at any approach, which shells do not give.
    remedy: Check that the cost law is one for plate units, or keep to a wider approach.
    source: Smith et al. 2000, sections 2.1 and 4.3
    when:
      optimum: {fact: cost-optimum}
      shell: {fact: threshold, name: shell-and-tube-approach}
      plant: {fact: plant}
    where: optimum.flat_to < shell.value
    then: {fact: finding, subject: plant.name, kind: note}
    says: "The cheapest ΔTmin, {{ optimum.dt_min }}, is closer than the {{ shell.value }} that shell-and-tube units sensibly reach."
    examples:
      - given: {optimum: {dt_min: 2, flat_to: 6}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {optimum: {flat_to: 10}}
        expect: nothing

  - id: topology-trap
    title: The ΔTmin lies in a topology trap
    why: Where the units target steps, the network changes its structure. Tuning duties and areas never crosses that step.
    remedy: Choose the range of ΔTmin before designing.
    source: Smith et al. 2000, section 4.5
    when:
      range: {fact: other-topology, designed: true}
      optimum: {fact: cost-optimum}
      flat: {fact: threshold, name: flat-cost-share}
      plant: {fact: plant}
    where: range.extra > flat.value * abs(optimum.cost) and range.highest > range.lowest
    then: {fact: finding, subject: plant.name, kind: advice}
    says: >-
      A new network designed at the case's ΔTmin has {{ range.units }} units. Even at its best, near {{ range.best_dt_min }}, it is about
      {{ range.extra }} dearer than one of {{ optimum.units }} units designed at {{ optimum.dt_min }}.
    examples:
      - given: {range: {designed: true, lowest: 8, highest: 20, extra: 90000}, optimum: {cost: 2000000}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {range: {designed: false}}
        expect: nothing

  - id: rival-topology
    title: Another structure costs about the same
    why: Targets are good to a few per cent, so they cannot choose between structures that close.
    remedy: Design at both values of ΔTmin, and compare the networks.
    source: Our own judgement, after Smith et al. 2000, section 4.5
    when:
      range: {fact: other-topology}
      optimum: {fact: cost-optimum}
      flat: {fact: threshold, name: flat-cost-share}
      plant: {fact: plant}
    where: range.extra <= flat.value * abs(optimum.cost) and range.units < optimum.units
    then: {fact: finding, subject: plant.name, kind: note}
    says: >-
      At a ΔTmin of {{ range.best_dt_min }} a new network needs only {{ range.units }} units, against
      {{ optimum.units }} at the optimum, and costs just {{ range.extra }} more.
    examples:
      - given: {range: {units: 6, extra: 10000}, optimum: {units: 7, cost: 2000000}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {range: {units: 8}}
        expect: nothing

  - id: threshold-but-pinched
    title: It pays to go past the threshold
    why: Beyond the threshold a second utility is bought, but the area that it saves is worth more.
    remedy: Design as for a pinched problem.
    source: Smith et al. 2000, section 7.4.2
    when:
      problem: {fact: threshold-problem}
      threshold: {fact: threshold-dt-min}
      optimum: {fact: cost-optimum}
      plant: {fact: plant}
    where: optimum.flat_from > threshold.value
    then: {fact: finding, subject: plant.name, kind: advice}
    says: "The cheapest ΔTmin, {{ optimum.dt_min }}, lies above the threshold of {{ threshold.value }}, so the cheapest new network uses both kinds of utility."
    examples:
      - given: {problem: {}, threshold: {value: 10}, optimum: {dt_min: 20, flat_from: 15}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {optimum: {flat_from: 10}}
        expect: nothing

  - id: euler-units
    title: The network has many more units than it needs
    why: Each loop is one unit more than the streams require. Load can move round it until a unit is free.
    remedy: Before buying an exchanger, see whether a loop can release one. A unit in a loop may be there for control.
    source: Smith et al. 2000, sections 4.1 and 4.6
    when:
      today: {fact: topology}
      least: {fact: units-target}
      limit: {fact: threshold, name: many-units}
      plant: {fact: plant}
    where: today.loops > 0 and today.units > limit.value * least.units
    then: {fact: finding, subject: plant.name, kind: note}
    says: >-
      The network has {{ today.units }} units, where {{ least.units }} could meet the energy target. The number
      of its loops is {{ today.loops }}.
    examples:
      - given: {today: {units: 14, loops: 5}, least: {units: 10}, plant: {name: P}}
        expect: {subject: P}
      - change: {today: {units: 12}}
        expect: nothing

  - id: mixed-type-warning
    title: The capital target leaves out plate units
    why: Weighting a stream's area suits materials and pressure ratings. It misleads for types of exchanger, since one unit cannot be of two types.
    remedy: For a network of plate units, give their cost law as costs.new_exchanger. Do not enter a type as a material.
    source: Smith et al. 2000, section 4.4
    when:
      target: {fact: capital-target}
      plates: {fact: cost-law, of: a new unit in plate construction}
      plant: {fact: plant}
    then: {fact: finding, subject: plant.name, kind: note}
    says: "The case has a cost law for plate units, but the capital target of {{ target.capital }} does not use it."
    examples:
      - given: {target: {capital: 1000}, plates: {of: a new unit in plate construction}, plant: {name: P}}
        expect: {subject: P}
      - change: {plates: {of: a new unit in titanium}}
        expect: nothing

  - id: subset-balance
    title: Two streams nearly balance each other
    why: Streams that balance among themselves form a network of their own, which saves a unit.
    remedy: See whether the process lets one of the two duties move that far.
    source: Smith et al. 2000, section 4.1
    when:
      pair: {fact: balanced-pair}
      target: {fact: units-target}
    where: abs(pair.hot_duty - pair.cold_duty) > 0.000001 * pair.hot_duty
    then: {fact: finding, subject: pair.hot, kind: note}
    says: >-
      {{ pair.hot }} gives {{ pair.hot_duty }} {{ pair.side }} the pinch, and {{ pair.cold }} takes {{ pair.cold_duty }}.
      Made equal, they would need only each other, and save one of the {{ target.units }} units of a new network.
    examples:
      - given: {pair: {hot: H1, hot_duty: 1000, cold_duty: 990}, target: {units: 7}}
        expect: {subject: H1}
      - change: {pair: {cold_duty: 1000}}
        expect: nothing

  - id: ignore-minor-pinch-load
    title: A stream only just passes the pinch
    why: Each stream on a side of the pinch takes a unit there, however small its load.
    remedy: Let its unit on the other side take this load too.
    source: Smith et al. 2000, appendix Б
    when:
      load: {fact: smallest-side-load}
      stream: {fact: stream, name: load.stream}
      targets: {fact: targets}
      limit: {fact: threshold, name: minor-load-share}
    where: load.heat < limit.value * min(targets.hot_utility, targets.cold_utility) and 2 * load.heat < stream.duty
    then: {fact: finding, subject: stream.name, kind: note}
    says: >-
      Only {{ load.heat }} of the {{ stream.duty }} of {{ stream.name }} lie {{ load.side }} the pinch. Leaving that out of
      the design there saves a unit, for a slightly closer approach or that much more heating and cooling.
    examples:
      - given: {load: {stream: H1, heat: 10}, stream: {name: H1, duty: 900}, targets: {hot_utility: 1000, cold_utility: 800}}
        expect: {subject: H1}
      - change: {load: {heat: 16}}
        expect: nothing
