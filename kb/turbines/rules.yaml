format: 1
topic: turbines
rules:
  - id: engine-above-pinch
    title: A turbine's exhaust can heat the process above the pinch
    why: Above the pinch the exhaust replaces bought heating, so the power costs little more than its own heat.
    source: Smith et al. 2000, section 5.7
    when:
      turbine: {fact: turbine, position: above}
    then:
      - {fact: placed-engine, name: turbine.name, resource: heating}
      - {fact: finding, subject: turbine.name, kind: note}
    says: >-
      The exhaust of {{ turbine.name }} can give the process {{ turbine.heat }}. The turbine then passes
      {{ turbine.flow }} and makes {{ turbine.power }} of power, from {{ turbine.fuel }} of fuel.
    examples:
      - given: {turbine: {name: T1, position: above}}
        expect: {name: T1, resource: heating}
      - change: {turbine: {position: across}}
        expect: nothing

  - id: engine-below-pinch
    title: Surplus heat can drive a turbine
    why: Below the pinch the heat would be thrown away, so the power needs no fuel.
    source: Smith et al. 2000, section 5.7
    when:
      turbine: {fact: turbine, position: below}
    then:
      - {fact: placed-engine, name: turbine.name, resource: cooling}
      - {fact: finding, subject: turbine.name, kind: note}
    says: >-
      {{ turbine.heat }} of surplus heat can raise {{ turbine.flow }} of steam, from which
      {{ turbine.name }} makes {{ turbine.power }} of power.
    examples:
      - given: {turbine: {name: T1, position: below}}
        expect: {name: T1, resource: cooling}
      - change: {turbine: {position: above}}
        expect: nothing

  - id: engine-across-pinch
    title: A turbine gains nothing from the process
    why: An engine that takes heat above the pinch and gives it back below does no better than one that stands alone.
    remedy: Exhaust hot enough to heat the process above the pinch, or raise the steam at a pressure that surplus heat can reach.
    source: Smith et al. 2000, section 5.7
    when:
      turbine: {fact: turbine, position: across}
    then: {fact: finding, subject: turbine.name, kind: advice}
    says: "As stated, {{ turbine.name }} would work across the pinch: it can neither replace heating nor run on surplus heat."
    examples:
      - given: {turbine: {name: T1, position: across}}
        expect: {subject: T1}
      - change: {turbine: {position: below}}
        expect: nothing

  - id: turbine-wetness
    title: A turbine's exhaust is too wet
    why: Drops of water erode the last blades.
    remedy: Raise the exhaust pressure or the superheat.
    source: Smith et al. 2000, section 5.7
    when:
      turbine: {fact: turbine}
      exhaust: {fact: steam-exhaust, name: turbine.name}
      limit: {fact: threshold, name: turbine-wetness}
    where: exhaust.wetness > limit.value and turbine.heat > 0
    then:
      - {fact: unfit-engine, name: turbine.name}
      - {fact: finding, subject: turbine.name, kind: advice}
    says: >-
      {{ turbine.name }} exhausts steam that is {{ exhaust.wetness }} wet at {{ exhaust.exhaust_pressure }}, so it
      is not counted as a measure. To stay within {{ limit.value }}, it must exhaust at {{ exhaust.least_pressure }} or more.
    examples:
      - given: {turbine: {name: T1, heat: 1}, exhaust: {name: T1, wetness: 0.17}}
        expect: {name: T1}
      - change: {exhaust: {wetness: 0.15}}
        expect: nothing

  - id: condenser-too-cold
    title: Nothing can cool a turbine's condenser
    why: The exhaust must condense at least ΔTmin above the cooling water.
    remedy: Raise the exhaust pressure.
    source: Smith et al. 2000, section 5.7
    when:
      turbine: {fact: turbine, position: below}
      exhaust: {fact: steam-exhaust, name: turbine.name}
      targets: {fact: targets}
      listed: {fact: utility, kind: cold}
    unless:
      water: {fact: cools-condenser, name: turbine.name}
    then:
      - {fact: unfit-engine, name: turbine.name}
      - {fact: finding, subject: turbine.name, kind: advice}
    says: >-
      {{ turbine.name }} condenses at {{ exhaust.condensing_temperature }}, and no listed utility is
      {{ targets.dt_min }} colder than that, so it is not counted as a measure.
    examples:
      - given: {turbine: {name: T1, position: below}, exhaust: {name: T1}, targets: {}, listed: {kind: cold}}
        expect: {name: T1}
      - change: {water: {name: T1}}
        expect: nothing

  - id: condenser-cooling
    title: A utility can cool a turbine's condenser
    why: The exhaust must condense at least ΔTmin above the cooling water.
    source: Smith et al. 2000, section 5.7
    when:
      turbine: {fact: turbine, position: below}
      exhaust: {fact: steam-exhaust, name: turbine.name}
      targets: {fact: targets}
      water: {fact: utility, kind: cold}
    where: water.target + targets.dt_min <= exhaust.condensing_temperature
    then: {fact: cools-condenser, name: turbine.name}
    says: "{{ water.name }} can condense the exhaust of {{ turbine.name }} at {{ exhaust.condensing_temperature }}."
    examples:
      - given:
          turbine: {name: T1, position: below}
          exhaust: {name: T1, condensing_temperature: 40}
          targets: {dt_min: 10}
          water: {kind: cold, target: 30}
        expect: {name: T1}
      - change: {water: {target: 31}}
        expect: nothing

  - id: exhaust-superheated
    title: Exhaust steam for heating is strongly superheated
    why: Superheated steam gives up its heat as poorly as a gas.
    remedy: Desuperheat it with condensate, leaving a little superheat if it goes into a main.
    source: Smith et al. 2000, section 5.7.1
    when:
      turbine: {fact: turbine, position: above}
      exhaust: {fact: steam-exhaust, name: turbine.name}
      limit: {fact: threshold, name: exhaust-superheat}
    where: exhaust.superheat > limit.value
    then: {fact: finding, subject: turbine.name, kind: advice}
    says: "The exhaust of {{ turbine.name }} is {{ exhaust.superheat }} above its condensing temperature."
    examples:
      - given: {turbine: {name: T1, position: above}, exhaust: {name: T1, superheat: 31}}
        expect: {subject: T1}
      - change: {exhaust: {superheat: 30}}
        expect: nothing

  - id: exhaust-wet
    title: Exhaust steam for heating is wet
    why: Water in a steam line carries no latent heat, and causes hammer.
    remedy: Drain it in a separator after the turbine. The steam flow shown allows for that.
    source: Smith et al. 2000, section 5.7.1
    when:
      turbine: {fact: turbine, position: above}
      exhaust: {fact: steam-exhaust, name: turbine.name}
    where: exhaust.wetness > 0
    unless:
      unfit: {fact: unfit-engine, name: turbine.name}
    then: {fact: finding, subject: turbine.name, kind: advice}
    says: "The exhaust of {{ turbine.name }} holds {{ exhaust.wetness }} of water."
    examples:
      - given: {turbine: {name: T1, position: above}, exhaust: {name: T1, wetness: 0.07}}
        expect: {subject: T1}
      - change: {exhaust: {wetness: 0}}
        expect: nothing

  - id: gas-turbine-oversized
    title: A gas turbine is larger than the process's heat needs
    why: Exhaust heat that the process cannot take goes up the stack, so the extra power is made as in a turbine that stands alone.
    remedy: Check that the extra power pays by itself, or choose a smaller turbine.
    source: Smith et al. 2000, section 5.7.2
    when:
      turbine: {fact: turbine, position: above}
      exhaust: {fact: gas-exhaust, name: turbine.name}
      limit: {fact: threshold, name: oversized-engine}
    where: turbine.flow > limit.value * exhaust.least_flow
    then: {fact: finding, subject: turbine.name, kind: advice}
    says: >-
      {{ turbine.name }} passes {{ turbine.flow }} of air, and its exhaust leaves at {{ exhaust.stack_temperature }}.
      {{ exhaust.least_flow }} would give the process the same heat.
    examples:
      - given: {turbine: {name: T1, position: above, flow: 97}, exhaust: {name: T1, least_flow: 75}}
        expect: {subject: T1}
      - change: {turbine: {flow: 90}}
        expect: nothing

  - id: cogeneration-measure
    title: Make power together with the process's heat
    why: A turbine on one side of the pinch turns into power what would otherwise be a loss of temperature.
    remedy: Recover heat first, since the turbine is sized on the target. Upkeep is not in the saving.
    source: Smith et al. 2000, section 5.7
    when:
      turbine: {fact: turbine}
      placed: {fact: placed-engine, name: turbine.name}
      value: {fact: appraisal, subject: turbine.name}
    unless:
      unfit: {fact: unfit-engine, name: turbine.name}
    then:
      - {fact: measure, subject: turbine.name, saving: value.saving}
      - {fact: claim, subject: turbine.name, resource: placed.resource}
      - {fact: cogeneration, name: turbine.name, resource: placed.resource, power: turbine.power, saving: value.saving}
    says: >-
      A {{ turbine.kind }} turbine makes {{ turbine.power }} of power, and exchanges {{ turbine.heat }} with the
      process. Net of any fuel, it saves {{ value.saving }}.
    examples:
      - given: {turbine: {name: T1}, placed: {name: T1}, value: {subject: T1, saving: 5}}
        expect: {subject: T1, saving: 5}
      - change: {unfit: {name: T1}}
        expect: nothing

  - id: cogeneration-choice
    title: A gas turbine is cheaper to run than a steam turbine
    why: Fuel and net power are only part of the cost; a gas turbine costs much more to buy and to maintain.
    remedy: Compare quotations, upkeep included, before choosing.
    source: Smith et al. 2000, section 5.7.2
    when:
      turbine: {fact: turbine, kind: gas}
      rival: {fact: turbine, kind: back-pressure}
      gas: {fact: cogeneration, name: turbine.name}
      steam: {fact: cogeneration, name: rival.name}
    where: gas.saving > steam.saving and gas.saving > 0
    then: {fact: finding, subject: gas.name, kind: advice}
    says: "On fuel and power alone, {{ gas.name }} saves {{ gas.saving }}, and {{ steam.name }} {{ steam.saving }}."
    examples:
      - given: {turbine: {name: G, kind: gas}, rival: {name: S}, gas: {name: G, saving: 2}, steam: {name: S, saving: 1}}
        expect: {subject: G}
      - change: {steam: {saving: 2}}
        expect: nothing

  - id: turbines-share-demand
    title: Two turbines count on the same demand for power
    why: Power beyond the plant's demand earns only the export price.
    source: Smith et al. 2000, section 5.7.2
    when:
      one: {fact: cogeneration}
      other: {fact: cogeneration}
      demand: {fact: power-demand}
    where: one.resource != other.resource and demand.value > 0 and one.power + other.power > demand.value
    then: {fact: claim, subject: one.name, resource: demand for power}
    says: "Together, {{ one.name }} and {{ other.name }} make more than the {{ demand.value }} that the plant draws."
    examples:
      - given: {one: {name: A, power: 3}, other: {name: B, resource: cooling, power: 3}, demand: {value: 5}}
        expect: {resource: demand for power}
      - change: {demand: {value: 6}}
        expect: nothing

  - id: exhaust-for-most-power
    title: Take the exhaust pressure that gives most power
    why: A lower pressure gives more work from each kg of steam, but its exhaust can heat less of the process.
    source: Our own judgement
    when:
      trial: {fact: trial-exhaust}
    unless:
      better:
        fact: trial-exhaust
        where: better.power > trial.power or better.power == trial.power and better.number < trial.number
    then: {fact: chosen-candidate, subject: trial.turbine, number: trial.number}
    says: "Of {{ trial.tried }} exhaust pressures, {{ trial.pressure }} gives most power: {{ trial.power }}."
    examples:
      - given: {trial: {turbine: T1, number: 1, power: 400}, better: {number: 2, power: 500}}
        expect: {number: 2}
      - given: {}
        expect: nothing

  - id: back-pressure-power
    title: A back-pressure turbine makes power from the process's steam
    why: It uses exergy that a boiler at the process's pressure would lose.
    source: Smith et al. 2000, section 5.7
    when:
      turbine: {fact: turbine, kind: back-pressure}
      measure: {fact: measure, subject: turbine.name}
    then: {fact: power-from-steam, subject: turbine.name, power: turbine.power, saving: measure.saving}
    says: "{{ turbine.name }} makes {{ turbine.power }} from steam on its way to the process."
    examples:
      - given: {turbine: {name: T1, kind: back-pressure, power: 9}, measure: {subject: T1}}
        expect: {power: 9}
      - change: {turbine: {kind: gas}}
        expect: nothing
