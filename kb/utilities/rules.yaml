format: 1
topic: utilities
rules:
  - id: level-load
    title: The target is shared between utility levels
    why: A cheap level is loaded until it touches the grand composite curve, and a dearer one does the rest. Each touch is a further pinch.
    remedy: Design the ranges on either side of a utility pinch apart. Each further level cuts the bill, but needs more units.
    source: Smith et al. 2000, sections 5.2 to 5.5
    when:
      pinch: {fact: utility-pinch}
    where: pinch.above != pinch.below
    then: {fact: finding, subject: pinch.below, kind: note}
    says: >-
      At least cost, {{ pinch.above }} works above {{ pinch.hot }} on hot streams ({{ pinch.cold }} on
      cold ones) and {{ pinch.below }} below. No heat should pass down across this utility pinch.
    examples:
      - given: {pinch: {kind: hot, above: HP, below: LP, hot: 120}}
        expect: {subject: LP}
      - change: {pinch: {below: HP}}
        expect: nothing

  - id: utilities-cannot-serve
    title: The listed utilities cannot reach the target
    why: A utility must be ΔTmin hotter or colder than the streams that it serves, over all of its range.
    remedy: Check the utilities' temperatures, list the missing utility, or accept a closer approach in that unit.
    source: Smith et al. 2000, section 5.4
    when:
      left: {fact: unserved-duty}
      targets: {fact: targets}
    unless:
      impossible: {fact: uphill-heat, kind: left.kind}
    then: {fact: finding, subject: left.kind, kind: data}
    says: "At a ΔTmin of {{ targets.dt_min }}, no listed utility is {{ left.kind }} enough for {{ left.heat }} of the target."
    examples:
      - given: {left: {kind: hot, heat: 50}, targets: {dt_min: 20}}
        expect: {kind: data}
      - change: {impossible: {kind: hot}}
        expect: nothing

  - id: utility-runs-past-pinch
    title: A utility's temperature range runs past the pinch
    why: The part of a utility's heat that lies on the wrong side of the pinch must be made good by the opposite utility.
    remedy: Return the hot utility warmer, or the cold one cooler, with a larger flow.
    source: Smith et al. 2000, section 5.5
    when:
      over: {fact: utility-overrun}
      targets: {fact: targets}
      limit: {fact: threshold, name: negligible-share}
    where: over.heat > limit.value * max(targets.hot_utility, targets.cold_utility)
    then: {fact: finding, subject: utility ranges, kind: advice}
    says: "With their stated return temperatures, the utilities carry {{ over.heat }} more heating and cooling than the target."
    examples:
      - given: {over: {heat: 31}, targets: {hot_utility: 125}}
        expect: {kind: advice}
      - change: {over: {heat: 0.01}}
        expect: nothing

  - id: utility-pinch
    title: A unit carries heat across a utility pinch
    why: The total of heating and cooling stays the same, but a dear utility does work that a cheaper one could do.
    remedy: Keep each level to its own range of temperatures, in two units in series if need be.
    source: Smith et al. 2000, sections 5.2 and 5.3
    when:
      load: {fact: utility-crossing}
      pinch: {fact: utility-pinch, hot: load.at}
      use: {fact: present-use}
      limit: {fact: threshold, name: utility-crossing-share}
    where: >-
      pinch.kind == "hot" and load.heat > limit.value * use.hot_utility or
      pinch.kind == "cold" and load.heat > limit.value * use.cold_utility
    unless:
      blamed: {fact: pinch-violation, subject: load.subject, where: blamed.heat > 0.95 * load.heat}
    then: {fact: finding, subject: load.subject, kind: advice}
    says: >-
      {{ load.subject }} carries {{ load.heat }} down across the utility pinch at {{ pinch.hot }}, between
      {{ pinch.above }} and {{ pinch.below }}, and so shifts that load from one to the other.
    examples:
      - given: {load: {subject: HT5, at: 120, heat: 30}, pinch: {hot: 120, kind: hot}, use: {hot_utility: 125}}
        expect: {subject: HT5}
      - change: {blamed: {subject: HT5, heat: 30}}
        expect: nothing

  - id: lowest-steam-temperature
    title: A heating level is hotter than the process needs
    why: Steam at a lower pressure costs less to make, or has made more power on its way through a turbine.
    remedy: See whether its pressure can be lowered. The heaters then need more area.
    source: Smith et al. 2000, section 5.4
    when:
      lowest: {fact: lowest-level}
      utility: {fact: utility, name: lowest.utility}
      steam: {fact: threshold, name: hottest-steam}
      limit: {fact: threshold, name: level-clearance}
    where: utility.supply <= steam.value and utility.supply - lowest.temperature > limit.value
    then: {fact: finding, subject: utility.name, kind: note}
    says: "At the target, {{ utility.name }} could give the same load at {{ lowest.temperature }} as at {{ utility.supply }}."
    examples:
      - given: {lowest: {utility: HP, temperature: 160}, utility: {name: HP, supply: 200}}
        expect: {subject: HP}
      - change: {lowest: {temperature: 175}}
        expect: nothing

  - id: hot-oil-flow
    title: Less hot oil could circulate
    why: The least flow is the steepest line that clears the grand composite curve. It makes pumps and pipes smaller, and heaters larger.
    remedy: Supply the oil as hot as it allows, and weigh a cooler return against the added area.
    source: Smith et al. 2000, section 5.5
    when:
      flow: {fact: least-circulation}
      utility: {fact: utility, name: flow.utility}
      oil: {fact: threshold, name: hottest-thermal-oil}
      limit: {fact: threshold, name: circulation-margin}
    where: utility.supply <= oil.value and flow.cp > limit.value * flow.least_cp
    then: {fact: finding, subject: utility.name, kind: note}
    says: >-
      At the target, {{ utility.name }} could return at {{ flow.lowest_return }} in place of
      {{ utility.target }}, which cuts its flow from {{ flow.cp }} to {{ flow.least_cp }}.
    examples:
      - given: {flow: {utility: oil, cp: 13, least_cp: 10}, utility: {name: oil, supply: 300}}
        expect: {subject: oil}
      - change: {flow: {cp: 12}}
        expect: nothing

  - id: repipe-to-cheaper-level
    title: A heater or cooler could run on a cheaper utility
    why: The cheaper utility is hot or cold enough for the whole duty. With less driving force the unit may need more area.
    remedy: Check that the cheaper utility has the capacity, and that the unit suits it.
    source: Smith et al. 2000, section 5.1
    when:
      switch: {fact: level-switch}
      repipe: {fact: level-repipe, measure: switch.measure}
      use: {fact: present-use}
      limit: {fact: threshold, name: level-switch-share}
    where: >-
      repipe.capital <= switch.capital and
      (switch.resource == "heating" and switch.heat > limit.value * use.hot_utility or
      switch.resource == "cooling" and switch.heat > limit.value * use.cold_utility)
    unless:
      fired: {fact: flame, utility: switch.present}
      fixed: {fact: fixed-in-place, unit: switch.unit}
      service: {fact: fixed-service, unit: switch.unit}
      air: {fact: air-coolant, utility: switch.cheaper}
      flame: &flame {fact: flame, utility: switch.cheaper}
      kept: &kept {fact: closed-unit, unit: switch.unit}
      forbidden: &forbidden {fact: closed-match, hot: switch.hot, cold: switch.cold}
      frozen: &frozen {fact: search-limit, name: changes, where: frozen.value < 1}
    then:
      - {fact: measure, subject: switch.measure, saving: switch.saving}
      - {fact: measure-capital, subject: switch.measure, capital: repipe.capital}
      - &switch-co2 {fact: measure-co2, subject: switch.measure, co2: switch.co2}
      - &switch-basis {fact: counts-on, subject: switch.measure, resource: switch.resource}
      - &switch-claim {fact: claim, subject: switch.measure, resource: switch.unit}
      - {fact: level-repiped, measure: switch.measure}
    says: >-
      Repipe {{ switch.unit }} from {{ switch.present }} to {{ switch.cheaper }}. Its {{ switch.heat }}
      then need {{ switch.area }}, and cost {{ switch.saving }} less.
    examples:
      - given:
          switch: {measure: HT on LP, unit: HT, resource: heating, present: HP, heat: 30, capital: 9, saving: 5}
          repipe: {measure: HT on LP, capital: 4}
          use: {hot_utility: 125}
        expect: {subject: HT on LP, saving: 5}
      - change: {fired: {utility: HP}}
        expect: nothing

  - id: new-unit-on-cheaper-level
    title: A cheaper utility could do the first part of a duty
    why: A stream needs the dear utility only beyond the temperature that the cheaper one can reach.
    remedy: Check that the cheaper utility has the capacity, and that the old unit runs well at its lower load.
    source: Smith et al. 2000, section 5.1
    when:
      switch: {fact: level-switch}
      use: {fact: present-use}
      limit: {fact: threshold, name: level-switch-share}
    where: >-
      switch.resource == "heating" and switch.heat > limit.value * use.hot_utility or
      switch.resource == "cooling" and switch.heat > limit.value * use.cold_utility
    unless:
      repiped: {fact: level-repiped, measure: switch.measure}
      flame: *flame
      kept: *kept
      forbidden: *forbidden
      frozen: *frozen
    then:
      - {fact: measure, subject: switch.measure, saving: switch.saving}
      - {fact: measure-capital, subject: switch.measure, capital: switch.capital}
      - *switch-co2
      - *switch-basis
      - *switch-claim
    says: >-
      Put a new unit of {{ switch.area }} on {{ switch.cheaper }} ahead of {{ switch.unit }}. It takes
      {{ switch.heat }} off {{ switch.present }}, which saves {{ switch.saving }}.
    examples:
      - given: {switch: {measure: HT on LP, unit: HT, resource: heating, heat: 30, saving: 5}, use: {hot_utility: 125}}
        expect: {subject: HT on LP, saving: 5}
      - change: {repiped: {measure: HT on LP}}
        expect: nothing

  - id: steam-raising
    title: Waste heat could raise steam
    why: Heat below the pinch is surplus. Where it is hot enough to boil water, it earns a credit in place of a cooling bill.
    remedy: Check that the site can use this steam all year. The cooling that it saves is not counted.
    source: Smith et al. 2000, section 5.7
    when:
      steam: {fact: steam-raised}
      credit: {fact: steam-credit, name: steam.name}
    where: steam.flow > 0
    then:
      - {fact: measure, subject: steam.measure, saving: steam.heat * credit.price}
      - {fact: measure-co2, subject: steam.measure, co2: steam.heat * credit.co2}
      - {fact: claim, subject: steam.measure, resource: cooling}
    says: "From {{ steam.source }}, raise {{ steam.flow }} of {{ steam.name }}. It takes up {{ steam.heat }}, and is worth {{ then.saving }}."
    examples:
      - given: {steam: {name: MP, measure: Raising MP, flow: 1, heat: 2000}, credit: {name: MP, price: 100}}
        expect: {saving: 200000}
      - change: {steam: {flow: 0}}
        expect: nothing

  - id: steam-raising-capital
    title: The plant to raise steam has a stated cost
    why: Waste-heat boilers, their drum and their piping are priced by quotation, not by area.
    source: Our own judgement
    when:
      steam: {fact: steam-raised}
      measure: {fact: measure, subject: steam.measure}
      cost: {fact: steam-plant-cost, name: steam.name}
    then: {fact: measure-capital, subject: measure.subject, capital: cost.capital}
    says: "{{ measure.subject }} costs {{ cost.capital }}."
    examples:
      - given: {steam: {name: MP, measure: Raising MP}, measure: {subject: Raising MP}, cost: {name: MP, capital: 5}}
        expect: {capital: 5}
      - change: {cost: {name: LP}}
        expect: nothing

  - id: no-steam-to-raise
    title: The waste heat is too cool for the steam that is wanted
    why: The water must stay ΔTmin under the waste heat all the way to its superheat, which can reach the cold pinch temperature at most.
    remedy: Try a lower pressure, or less superheat.
    source: Smith et al. 2000, section 5.7
    when:
      steam: {fact: steam-raised}
    where: steam.flow == 0
    then: {fact: finding, subject: steam.name, kind: note}
    says: "No {{ steam.name }} can be raised from {{ steam.source }}."
    examples:
      - given: {steam: {name: HP, flow: 0}}
        expect: {subject: HP}
      - change: {steam: {flow: 0.1}}
        expect: nothing

  - id: saving-shrinks-with-demand
    title: A cheaper supply competes with a cut in demand
    why: Heat that is no longer needed cannot also be made more cheaply.
    remedy: Cut the demand first, then work out the cheaper supply again.
    source: Smith et al. 2000, appendix В
    when:
      own: {fact: counts-on}
      other: {fact: claim, resource: own.resource}
    then: &rivals
      - {fact: rivalry, one: own.subject, other: other.subject}
      - {fact: rivalry, one: other.subject, other: own.subject}
    says: "{{ other.subject }} changes the {{ own.resource }} on which {{ own.subject }} counts, so their savings cannot be added."
    examples:
      - given: {own: {subject: HT on LP, resource: heating}, other: {subject: P1, resource: heating}}
        expect: {one: HT on LP, other: P1}
      - change: {other: {resource: cooling}}
        expect: nothing

  - id: switch-changes-firing
    title: A switch of utility competes with a better furnace
    why: Moving load between utilities changes how much each furnace and boiler burns.
    source: Smith et al. 2000, appendix В
    when:
      switch: {fact: level-switch}
      own: {fact: counts-on, subject: switch.measure}
      other: {fact: burns-less}
    where: other.utility == switch.present or other.utility == switch.cheaper
    then: *rivals
    says: "{{ own.subject }} changes the load on {{ other.utility }}, so its saving and that of {{ other.subject }} cannot be added."
    examples:
      - given: {switch: {measure: HT on LP, present: HP}, own: {subject: HT on LP}, other: {subject: Air preheat, utility: HP}}
        expect: {other: Air preheat}
      - change: {other: {utility: oil}}
        expect: nothing

  - id: level-count
    title: A utility level carries too little to be worth its pinch
    why: Each further level cuts the bill, but divides the network at another pinch, which takes more units.
    remedy: Audit the plant without this level, and set the higher bill against the units saved.
    source: Smith et al. 2000, section 5.5
    when:
      pinch: {fact: utility-pinch}
      level: {fact: utility-load, kind: pinch.kind}
      targets: {fact: targets}
      limit: {fact: threshold, name: minor-level-share}
    where: >-
      pinch.above != pinch.below and level.load > 0 and
      (level.kind == "hot" and level.utility == pinch.below and level.load < limit.value * targets.hot_utility or
      level.kind == "cold" and level.utility == pinch.above and level.load < limit.value * targets.cold_utility)
    then: {fact: finding, subject: level.utility, kind: note}
    says: >-
      At the target, {{ level.utility }} carries only {{ level.load }}, yet it adds a utility pinch at
      {{ pinch.hot }} on hot streams.
    examples:
      - given: {pinch: {kind: hot, above: HP, below: LP}, level: {utility: LP, kind: hot, load: 40}, targets: {hot_utility: 1000}}
        expect: {subject: LP}
      - change: {level: {load: 50}}
        expect: nothing
