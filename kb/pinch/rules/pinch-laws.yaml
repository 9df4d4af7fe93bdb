format: 1
rules:
  - id: no-cross-pinch-exchange
    title: An exchanger carries heat across the pinch
    why: Heat that passes from above the pinch to below it raises both heating and cooling by that amount.
    remedy: Keep its hot stream's high-grade heat for a stream above the pinch, and heat its cold stream from below.
    source: Smith et al. 2000, section 2.3
    when:
      load: {fact: crossing, role: exchanger}
      use: {fact: present-use}
      limit: {fact: threshold, name: negligible-share}
    where: load.heat > limit.value * max(use.hot_utility, use.cold_utility)
    then:
      - {fact: loss, subject: load.subject, heat: load.heat, cost: load.heat * load.price}
      - {fact: pinch-violation, subject: load.subject, role: exchanger, heat: load.heat}
      - {fact: finding, subject: load.subject, kind: waste}
    says: >-
      {{ load.subject }} spends {{ load.heat }} of high-grade heat{{ load.when }} on a duty that cooler heat could do.
      Replacing that heat costs {{ then.cost }}.
    examples:
      - given:
          load: {subject: E2, role: exchanger, heat: 240, price: 130}
          use: {hot_utility: 1200}
        expect: {subject: E2, cost: 31200}
      - change: {load: {heat: 0.6}}
        expect: nothing

  - id: no-cooler-above-pinch
    title: A cooler works above the pinch
    why: Heat thrown away above the pinch must be bought again as heating, so it is paid for twice.
    remedy: Give this heat to a cold stream above the pinch before it reaches the cooler.
    source: Smith et al. 2000, section 2.3
    when:
      load: {fact: crossing, role: cooler}
      use: {fact: present-use}
      limit: {fact: threshold, name: negligible-share}
    where: load.heat > limit.value * max(use.hot_utility, use.cold_utility)
    then:
      - {fact: loss, subject: load.subject, heat: load.heat, cost: load.heat * load.price}
      - {fact: pinch-violation, subject: load.subject, role: cooler, heat: load.heat}
      - {fact: finding, subject: load.subject, kind: waste}
    says: >-
      Cooler {{ load.subject }} throws away {{ load.heat }}{{ load.when }} that the plant then buys again as heating,
      at {{ then.cost }}.
    examples:
      - given:
          load: {subject: CL1, role: cooler, heat: 240, price: 130}
          use: {hot_utility: 1200}
        expect: {subject: CL1, cost: 31200}
      - change: {load: {heat: 0.6}}
        expect: nothing

  - id: no-heater-below-pinch
    title: A heater works below the pinch
    why: Below the pinch the process has heat to spare, so heating bought there ends in the coolers or is thrown away.
    remedy: Preheat this stream with a hot stream that is now cooled or thrown away.
    source: Smith et al. 2000, section 2.3
    when:
      load: {fact: crossing, role: heater}
      use: {fact: present-use}
      limit: {fact: threshold, name: negligible-share}
    where: load.heat > limit.value * max(use.hot_utility, use.cold_utility)
    then:
      - {fact: loss, subject: load.subject, heat: load.heat, cost: load.heat * load.price}
      - {fact: pinch-violation, subject: load.subject, role: heater, heat: load.heat}
      - {fact: finding, subject: load.subject, kind: waste}
    says: >-
      Heater {{ load.subject }} buys {{ load.heat }}{{ load.when }} for a duty that the plant's own waste heat could do,
      at {{ then.cost }}.
    examples:
      - given:
          load: {subject: HT1, role: heater, heat: 240, price: 130}
          use: {hot_utility: 1200}
        expect: {subject: HT1, cost: 31200}
      - change: {load: {heat: 0.6}}
        expect: nothing

  - id: no-mixing-across-pinch
    title: Branches mix across the pinch
    why: Mixing a branch from above the pinch with one from below passes heat across it, as an exchanger would.
    remedy: Retune the split, or close the bypass, so that both branches arrive on one side of the pinch.
    source: Smith et al. 2000, section 2.5.2
    when:
      load: {fact: crossing, role: mixer}
      use: {fact: present-use}
      limit: {fact: threshold, name: negligible-share}
    where: load.heat > limit.value * max(use.hot_utility, use.cold_utility)
    then:
      - {fact: loss, subject: load.subject, heat: load.heat, cost: load.heat * load.price}
      - {fact: pinch-violation, subject: load.subject, role: mixer, heat: load.heat}
      - {fact: finding, subject: load.subject, kind: waste}
    says: >-
      {{ load.subject }} blends branches from both sides of the pinch and so degrades {{ load.heat }}{{ load.when }},
      which costs {{ then.cost }}.
    examples:
      - given:
          load: {subject: C1, role: mixer, heat: 240, price: 130}
          use: {hot_utility: 1200}
        expect: {subject: C1, cost: 31200}
      - change: {load: {heat: 0.6}}
        expect: nothing

  - id: no-venting-above-pinch
    title: A vent carries off heat from above the pinch
    why: Heat that goes to air or drain above the pinch must be bought again as heating.
    remedy: Give this heat to a cold stream above the pinch before it is vented.
    source: Smith et al. 2000, section 2.3
    when:
      load: {fact: crossing, role: vent}
      use: {fact: present-use}
      limit: {fact: threshold, name: negligible-share}
    where: load.heat > limit.value * max(use.hot_utility, use.cold_utility)
    then:
      - {fact: loss, subject: load.subject, heat: load.heat, cost: load.heat * load.price}
      - {fact: finding, subject: load.subject, kind: waste}
    says: >-
      {{ load.subject }} carries off {{ load.heat }}{{ load.when }} that the plant then buys again as heating,
      at {{ then.cost }}.
    examples:
      - given:
          load: {subject: exhaust vent, role: vent, heat: 240, price: 130}
          use: {hot_utility: 1200}
        expect: {subject: exhaust vent, cost: 31200}
      - change: {load: {heat: 0.6}}
        expect: nothing

  - id: more-in-more-out
    title: The plant uses more than its target
    why: Every kW of heating beyond the target returns as a kW of cooling. The excess is the sum of all heat across the pinch.
    source: Smith et al. 2000, sections 2.1 and 2.3
    when:
      use: {fact: present-use}
      targets: {fact: targets}
      limit: {fact: threshold, name: negligible-share}
      plant: {fact: plant}
    where: use.hot_utility - targets.hot_utility > limit.value * max(use.hot_utility, use.cold_utility)
    then:
      - {fact: excess-use, heat: use.hot_utility - targets.hot_utility}
      - {fact: finding, subject: plant.name, kind: target}
    says: >-
      The plant buys {{ use.hot_utility }} of heating{{ use.when }} where {{ targets.hot_utility }} would do. The
      excess of {{ then.heat }} is paid for twice, since it must also be cooled away.
    examples:
      - given: {use: {hot_utility: 27100}, targets: {hot_utility: 21580}, plant: {name: Mill}}
        expect: {heat: 5520}
      - change: {use: {hot_utility: 21580}}
        expect: nothing

  - id: on-target
    title: The plant meets its energy target
    why: With no net heat across the pinch, only a tighter approach, a cheaper utility or a process change can save more.
    source: Smith et al. 2000, section 2.3
    when:
      use: {fact: present-use}
      targets: {fact: targets}
      limit: {fact: threshold, name: negligible-share}
      plant: {fact: plant}
    where: use.hot_utility - targets.hot_utility <= limit.value * max(use.hot_utility, use.cold_utility)
    then: {fact: finding, subject: plant.name, kind: target}
    says: >-
      The plant buys {{ use.hot_utility }} of heating{{ use.when }}, which meets its target of
      {{ targets.hot_utility }} at a ΔTmin of {{ targets.dt_min }}.
    examples:
      - given: {use: {hot_utility: 40}, targets: {hot_utility: 40}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {use: {hot_utility: 41}}
        expect: nothing

  - id: approach-violation
    title: An exchanger works closer than ΔTmin
    why: A tight approach takes much area and is sensitive to fouling. Only such a unit can lift heat across the pinch.
    remedy: Watch this unit for fouling, and put no more load on it.
    source: Smith et al. 2000, section 2.3
    when:
      unit: {fact: rating, role: exchanger}
    where: unit.approach < unit.design_approach - 0.05
    then: {fact: finding, subject: unit.unit, kind: advice}
    says: "{{ unit.unit }} works at an approach of {{ unit.approach }}, where the targets assume {{ unit.design_approach }}."
    examples:
      - given: {unit: {unit: E2, role: exchanger, approach: 10, design_approach: 20}}
        expect: {subject: E2}
      - change: {unit: {approach: 20}}
        expect: nothing

  - id: heat-lifted-across-pinch
    title: A tight unit lifts heat across the pinch
    why: A unit that works closer than ΔTmin beats the target locally, which offsets part of the other units' losses.
    source: Smith et al. 2000, sections 2.3 and 7.2; the negative sign is our own convention
    when:
      load: {fact: crossing}
      use: {fact: present-use}
      limit: {fact: threshold, name: negligible-share}
    where: -load.heat > limit.value * max(use.hot_utility, use.cold_utility)
    then:
      - {fact: credit, subject: load.subject, heat: -load.heat, worth: -load.heat * load.price}
      - {fact: finding, subject: load.subject, kind: target}
    says: "{{ load.subject }} lifts {{ then.heat }}{{ load.when }} upward across the pinch, which offsets {{ then.worth }} of the losses."
    examples:
      - given: {load: {subject: E2, heat: -280, price: 100}, use: {hot_utility: 27100}}
        expect: {heat: 280, worth: 28000}
      - change: {load: {heat: 280}}
        expect: nothing

  - id: equivalent-dtmin
    title: The network performs as if designed for a wider ΔTmin
    why: The ΔTmin whose target equals present use describes the whole network in one figure.
    source: Smith et al. 2000, section 7.2
    when:
      excess: {fact: excess-use}
      equivalent: {fact: equivalent-dt-min}
      plant: {fact: plant}
    then: {fact: finding, subject: plant.name, kind: target}
    says: "Today's heating is what an ideal network would need at a ΔTmin of {{ equivalent.value }}."
    examples:
      - given: {excess: {heat: 5520}, equivalent: {value: 37}, plant: {name: Mill}}
        expect: {subject: Mill}
      - given: {equivalent: {value: 10}, plant: {name: Mill}}
        expect: nothing

  - id: criss-cross-suspected
    title: Driving forces are badly shared out
    why: If one unit runs far tighter than the network as a whole performs, others squander the driving force that it lacks.
    remedy: Rematch streams before buying area for the tight unit.
    source: Smith et al. 2000, sections 7.2 and 7.4.2
    when:
      equivalent: {fact: equivalent-dt-min}
      unit: {fact: rating, role: exchanger}
      ratio: {fact: threshold, name: criss-cross-ratio}
    where: equivalent.value > ratio.value * unit.approach and unit.approach < ratio.value * unit.design_approach
    unless:
      tighter: {fact: rating, role: exchanger, where: tighter.approach < unit.approach}
    then: {fact: finding, subject: unit.unit, kind: advice}
    says: >-
      {{ unit.unit }} is squeezed to {{ unit.approach }}, yet the network as a whole does no better
      than one designed for {{ equivalent.value }}.
    examples:
      - given: {equivalent: {value: 37}, unit: {unit: E2, role: exchanger, approach: 10, design_approach: 20}}
        expect: {subject: E2}
      - change: {equivalent: {value: 18}}
        expect: nothing
