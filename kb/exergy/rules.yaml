format: 1
topic: exergy
rules:
  - id: second-law-violation
    title: The data break the second law
    why: Heat does not flow from cold to hot unaided, so no network can do these duties with these utilities.
    remedy: A utility is missing from the case, or a temperature is wrong. Check the hottest and the coldest streams.
    source: Smith et al. 2000, sections 2.2 and 8.1
    when:
      uphill: {fact: uphill-heat}
      left: {fact: unserved-duty, kind: uphill.kind}
    then: {fact: finding, subject: uphill.kind, kind: data}
    says: >-
      No listed utility is {{ left.kind }} enough for {{ left.heat }} of the target. Of this,
      {{ uphill.heat }} would have to flow from cold to hot, which the second law forbids.
    examples:
      - given: {uphill: {kind: hot, heat: 20}, left: {kind: hot, heat: 50}}
        expect: {kind: data}
      - change: {left: {kind: cold}}
        expect: nothing

  - id: exergy-loss-target
    title: Part of the exergy loss is avoidable
    why: Heat needs a temperature difference to flow, so some loss remains at the target. The rest comes from the network and its choice of utilities.
    source: Smith et al. 2000, section 8.1
    when:
      today: {fact: present-exergy}
      whole: {fact: bought-exergy}
      plant: {fact: plant}
      limit: {fact: threshold, name: large-exergy-share}
    where: whole.avoidable > limit.value * today.loss
    then: {fact: finding, subject: plant.name, kind: target}
    says: "The network destroys {{ today.loss }} of exergy, the power that its heat could have made. A retrofit could avoid up to {{ whole.avoidable }} of that."
    examples:
      - given: {today: {loss: 5000}, whole: {avoidable: 1420}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {whole: {avoidable: 500}}
        expect: nothing

  - id: high-grade-heat-on-low-duty
    title: High-grade heat does a low-grade duty
    why: The wider the gap in temperature, the more of the heat's ability to do work is lost in passing it.
    remedy: Do this duty with cooler heat, and keep the hot source for a hotter duty or for making power.
    source: Smith et al. 2000, sections 5.1 and 8.1
    when:
      unit: {fact: rating}
      own: {fact: unit-exergy, subject: unit.unit}
      all: {fact: present-exergy}
      share: {fact: threshold, name: large-exergy-share}
      poor: {fact: threshold, name: poor-exergy-efficiency}
      gap: {fact: threshold, name: grade-gap}
    where: >-
      unit.role != "cooler" and own.loss > share.value * all.loss and own.efficiency < poor.value
      and unit.hot_in - unit.cold_out > gap.value
    then: {fact: finding, subject: unit.unit, kind: advice}
    says: >-
      {{ unit.unit }} spends {{ unit.hot }} at {{ unit.hot_in }} to bring {{ unit.cold }} only to
      {{ unit.cold_out }}. It destroys {{ own.loss }} of exergy, and passes on {{ own.efficiency }}.
    examples:
      - given: {unit: {unit: HT, role: heater, hot_in: 250, cold_out: 60}, own: {subject: HT, loss: 30, efficiency: 0.2}, all: {loss: 100}}
        expect: {subject: HT}
      - change: {unit: {cold_out: 170}}
        expect: nothing

  - id: hot-product-to-cooling-water
    title: A hot stream goes to cooling water
    why: Cooling water leaves near the temperature of the surroundings, so almost all the exergy of the heat is lost.
    remedy: Let the stream first heat a colder one, or raise steam or hot water with it.
    source: Smith et al. 2000, section 8.1 and appendix Д3
    when:
      unit: {fact: rating, role: cooler}
      own: {fact: unit-exergy, subject: unit.unit}
      all: {fact: present-exergy}
      share: {fact: threshold, name: large-exergy-share}
      hot: {fact: threshold, name: hot-product}
      water: {fact: threshold, name: warmest-cooling-water}
    where: own.loss > share.value * all.loss and unit.hot_in > hot.value and unit.cold_out <= water.value
    then: {fact: finding, subject: unit.unit, kind: advice}
    says: "{{ unit.unit }} sends {{ unit.hot }} to {{ unit.cold }} while it is still at {{ unit.hot_in }}, and so destroys {{ own.loss }} of exergy."
    examples:
      - given: {unit: {unit: CL, role: cooler, hot_in: 180, cold_out: 30}, own: {subject: CL, loss: 30}, all: {loss: 100}}
        expect: {subject: CL}
      - change: {unit: {cold_out: 140}}
        expect: nothing

  - id: needlessly-cold-refrigerant
    title: A refrigerant is colder than its duty needs
    why: Below the surroundings, each kelvin lower takes more compressor power for the same heat.
    remedy: Use a warmer level, or raise the evaporating pressure. The cooler then needs more area.
    source: Smith et al. 2000, sections 5.9 and 8.3
    when:
      unit: {fact: rating, role: cooler}
      own: {fact: unit-exergy, subject: unit.unit}
      cold: {fact: threshold, name: warmest-refrigerant}
      margin: {fact: threshold, name: refrigerant-margin}
      use: {fact: present-use}
      share: {fact: threshold, name: level-switch-share}
    where: >-
      unit.cold_in < cold.value and unit.approach - unit.design_approach > margin.value
      and unit.duty > share.value * use.cold_utility
    then: {fact: finding, subject: unit.unit, kind: advice}
    says: >-
      {{ unit.unit }} uses {{ unit.cold }} at {{ unit.cold_in }} to cool {{ unit.hot }} only to {{ unit.hot_out }}.
      They stay {{ unit.approach }} apart where {{ unit.design_approach }} would do, and {{ own.loss }} of exergy is lost.
    examples:
      - given: {unit: {unit: CL, role: cooler, duty: 9, cold_in: -45, approach: 25, design_approach: 5}, own: {subject: CL}, use: {cold_utility: 20}}
        expect: {subject: CL}
      - change: {unit: {approach: 15}}
        expect: nothing
