format: 1
topic: heat-pumps
rules:
  - id: heat-pump-scope
    title: A large source lies just below the pinch, and a large sink just above
    why: A heat pump across the pinch cuts both heating and cooling, which no exchanger can do once the target is met.
    remedy: Weigh its power against the heating that it replaces. With a price of electricity in the case, the audit does that.
    source: Smith et al. 2000, section 5.8 and appendix А
    when:
      scope: {fact: heat-pump-scope}
      targets: {fact: targets}
      share: {fact: threshold, name: heat-pump-share}
      coldest: {fact: threshold, name: coldest-heat-source}
      hottest: {fact: threshold, name: hottest-heat-pump}
      plant: {fact: plant}
    where: >-
      scope.heat >= share.value * targets.hot_utility and
      scope.evaporator >= coldest.value and scope.condenser <= hottest.value
    then:
      - {fact: heat-pump-study, heat: scope.heat}
      - {fact: finding, subject: plant.name, kind: note}
    says: >-
      A heat pump could lift about {{ scope.heat }} across the pinch, from {{ scope.evaporator }} to
      {{ scope.condenser }}: a lift of {{ scope.lift }}.
    examples:
      - given: {scope: {heat: 3000, evaporator: 79}, targets: {hot_utility: 7870}, plant: {}}
        expect: {heat: 3000}
      - change: {scope: {heat: 1500}}
        expect: nothing
      - change: {scope: {condenser: 201}}
        expect: nothing

  - id: size-heat-pump
    title: Size a heat pump where there is scope and a price of power
    why: Whether lifting heat pays depends on the price of power against that of heating.
    source: Smith et al. 2000, section 5.8
    when:
      price: {fact: electricity-price}
      study: {fact: heat-pump-study}
    unless:
      network: {fact: present-use}
    then: {fact: heat-pump-request, name: A heat pump across the pinch}
    says: "With electricity at {{ price.value }}, a heat pump of about {{ study.heat }} can be sized and priced."
    examples:
      - given: {price: {}, study: {}}
        expect: {name: A heat pump across the pinch}
      - given: {study: {}}
        expect: nothing

  - id: heat-pump-measure
    title: Lift heat with a heat pump
    why: Across the pinch, cooling falls by the heat absorbed, and heating by that heat and the power together.
    remedy: Recover heat first, since the pump is sized on the target. Have a supplier confirm the COP.
    source: Smith et al. 2000, section 5.8
    when:
      pump: {fact: heat-pump}
      value: {fact: appraisal, subject: pump.name}
    where: pump.stated or value.saving > 0
    then:
      - {fact: measure, subject: pump.name, saving: value.saving}
      - {fact: claim, subject: pump.name, resource: heating}
      - {fact: claim, subject: pump.name, resource: cooling}
    says: >-
      It absorbs {{ pump.absorbed }} at {{ pump.evaporator }} and delivers {{ pump.delivered }} at {{ pump.condenser }},
      for {{ pump.power }} of power at a COP of {{ pump.cop }}. Net of that power, it saves {{ value.saving }}.
    examples:
      - given: {pump: {name: HP, stated: true}, value: {subject: HP, saving: -8000}}
        expect: {saving: -8000}
      - change: {pump: {stated: false}}
        expect: nothing

  - id: try-heat-pump-on-site
    title: Size a heat pump on the heat that the network leaves
    why: No plant runs at its target, so a heat pump must live on what is really cooled away or vented.
    source: Our own judgement
    when:
      price: {fact: electricity-price}
      network: {fact: present-use}
      steady: {fact: steady-running}
    where: network.hot_utility > 0
    unless:
      stated: {fact: stated-heat-pump}
    then: {fact: site-request, name: A heat pump}
    says: "With electricity at {{ price.value }}, a heat pump can be sized and priced."
    examples:
      - given: {price: {value: 900}, network: {hot_utility: 5}, steady: {}}
        expect: {name: A heat pump}
      - change: {stated: {name: HP1}}
        expect: nothing

  - id: heat-pump-on-site
    title: A heat pump lifts waste heat to where heat is bought
    why: The heat is too cool for an exchanger to pass it, and a little power makes it warm enough.
    remedy: Have a supplier confirm the COP. Food and drinking water need a loop between them and the refrigerant.
    source: Smith et al. 2000, section 5.8
    when:
      value: {fact: sited-saving}
      pump: {fact: sited-heat-pump, name: value.subject, in_plan: false}
    then:
      - {fact: measure, subject: pump.name, saving: value.saving}
      - {fact: measure-capital, subject: pump.name, capital: value.capital}
      - {fact: claim, subject: pump.name, resource: heating}
      - {fact: claim, subject: pump.name, resource: cooling}
    says: >-
      On today's plant, a heat pump of {{ pump.size }} could lift heat from {{ pump.sources }} at {{ pump.evaporator }} to
      {{ pump.sinks }} at {{ pump.condenser }}, at a COP of {{ pump.cop }}. Net of its power, it saves {{ value.saving }}.
    examples:
      - given: {value: {subject: HP1, saving: 5}, pump: {name: HP1}}
        expect: {saving: 5}
      - change: {pump: {name: HP2}}
        expect: nothing

  - id: heat-pump-loses
    title: Power is too dear for a heat pump
    why: A heat pump saves money only while its COP exceeds the price of power over that of the heating and cooling saved.
    source: Smith et al. 2000, section 5.8
    when:
      pump: {fact: heat-pump, stated: false}
      value: {fact: appraisal, subject: pump.name}
      price: {fact: electricity-price}
    where: value.saving <= 0
    then: {fact: finding, subject: pump.name, kind: note}
    says: >-
      With electricity at {{ price.value }}, a heat pump at a COP of {{ pump.cop }} would cost more to run than
      it saves. It never pays back.
    examples:
      - given: {pump: {name: HP}, value: {subject: HP, saving: 0}, price: {}}
        expect: {subject: HP}
      - change: {value: {saving: 1}}
        expect: nothing

  - id: heat-pump-above-pinch
    title: A heat pump draws on heat that the process needs
    why: Above the pinch there is no heat to spare, so the pump only turns power into heat, as an electric heater does.
    remedy: Evaporate below the pinch, unless the aim is to replace a dear level of heating by a cheap one.
    source: Smith et al. 2000, section 5.8
    when:
      pump: {fact: heat-pump, position: above}
    then: {fact: finding, subject: pump.name, kind: advice}
    says: "{{ pump.name }} evaporates at {{ pump.evaporator }}, where the process has no heat to spare."
    examples:
      - given: {pump: {name: HP, position: above}}
        expect: {subject: HP}
      - change: {pump: {position: across}}
        expect: nothing

  - id: heat-pump-below-pinch
    title: A heat pump delivers heat that the process does not need
    why: Below the pinch there is heat enough, so the pump's power ends up in the cooling water.
    remedy: Condense above the pinch, unless the aim is to replace a dear level of cooling by a cheap one.
    source: Smith et al. 2000, section 5.8
    when:
      pump: {fact: heat-pump, position: below}
    then: {fact: finding, subject: pump.name, kind: advice}
    says: "{{ pump.name }} condenses at {{ pump.condenser }}, where the process lacks no heat."
    examples:
      - given: {pump: {name: HP, position: below}}
        expect: {subject: HP}
      - change: {pump: {position: across}}
        expect: nothing

  - id: heat-pump-oversized
    title: A heat pump is larger than the curve allows
    why: Beyond the source or the sink at its temperatures, it only moves heat in a circle.
    remedy: Make it smaller, or widen its lift.
    source: Smith et al. 2000, section 5.8
    when:
      pump: {fact: heat-pump, position: across}
      slack: {fact: threshold, name: negligible-share}
    where: pump.delivered > (1 + slack.value) * pump.fitting
    then: {fact: finding, subject: pump.name, kind: advice}
    says: "{{ pump.name }} delivers {{ pump.delivered }}, but only {{ pump.fitting }} fits across the pinch at its temperatures."
    examples:
      - given: {pump: {name: HP, position: across, delivered: 110, fitting: 100}}
        expect: {subject: HP}
      - change: {pump: {delivered: 100}}
        expect: nothing

  - id: heat-pump-lift
    title: A heat pump has a high lift, and no quoted cost
    why: The power grows with the lift, and what is left of the saving must still repay a costly machine.
    remedy: Get a quotation, and state it as the heat pump's capital.
    source: Smith et al. 2000, section 5.8
    when:
      pump: {fact: heat-pump, position: across}
      value: {fact: appraisal, subject: pump.name}
      usual: {fact: threshold, name: usual-lift}
    where: pump.lift > usual.value and value.saving > 0
    unless:
      cost: {fact: setting, where: cost.name == "fixed-cost" or cost.name == "cost-of-each-kw"}
    then: {fact: finding, subject: pump.name, kind: advice}
    says: "{{ pump.name }} lifts heat by {{ pump.lift }}. Beyond {{ usual.value }}, heat pumps have seldom repaid their capital."
    examples:
      - given: {pump: {name: HP, position: across, lift: 40}, value: {subject: HP, saving: 1}}
        expect: {subject: HP}
      - change: {pump: {lift: 25}}
        expect: nothing

  - id: heat-pump-without-place
    title: A heat pump finds no place
    why: It needs heat to spare below the pinch and a demand above it, close together.
    remedy: State its temperatures and duty to have it priced all the same.
    source: Smith et al. 2000, section 5.8
    when:
      pump: {fact: no-place-for-heat-pump}
    then: {fact: finding, subject: pump.name, kind: advice}
    says: "{{ pump.name }} finds no source below the pinch within {{ pump.lift }} of a sink above it."
    examples:
      - given: {pump: {name: HP}}
        expect: {subject: HP}
      - given: {}
        expect: nothing

  - id: low-grade-exhaust
    title: A large, barely warm gas stream leaves above the pinch
    why: An exhaust has no target of its own, and all that it still holds above the pinch could replace heating.
    remedy: If it is vented, lower its target. Recover the heat with finned tubes, or with a heat pump.
    source: Smith et al. 2000, appendix В
    when:
      stream: {fact: stream, kind: hot}
      last: {fact: segment, stream: stream.name, number: stream.segments}
      film: {fact: film, stream: stream.name}
      pinch: {fact: divide}
      targets: {fact: targets}
      gas: {fact: threshold, name: poor-film}
      warm: {fact: threshold, name: low-grade-heat}
      large: {fact: threshold, name: notable-heat}
    where: >-
      film.h < gas.value and last.target <= warm.value and last.supply > last.target and targets.hot_utility > 0 and
      last.duty * (last.target - pinch.hot) > large.value * targets.hot_utility * (last.supply - last.target)
    then:
      - fact: exhaust-heat
        stream: stream.name
        heat: min(last.duty * (last.target - pinch.hot) / (last.supply - last.target), targets.hot_utility)
      - {fact: finding, subject: stream.name, kind: opportunity}
    says: >-
      {{ stream.name }} leaves at {{ last.target }}. Cooled on to {{ pinch.hot }}, it could replace up to
      {{ then.heat }} of the heating target of {{ targets.hot_utility }}.
    examples:
      - given:
          stream: {name: air, kind: hot, segments: 1}
          last: {stream: air, number: 1, supply: 65, target: 42, duty: 2300}
          film: {stream: air, h: 0.05}
          pinch: {hot: 20}
          targets: {hot_utility: 10000}
        expect: {heat: 2200}
      - change: {pinch: {hot: 40}}
        expect: nothing

  - id: heat-pump-earns-most
    title: Take the temperatures at which a heat pump earns most
    why: A wider lift reaches more heat but needs more power for each kW, and only the prices can settle that.
    source: Our own judgement
    when:
      cycle: {fact: priced-cycle}
    where: cycle.earns > 0
    unless:
      better:
        fact: priced-cycle
        where: better.earns > cycle.earns or better.earns == cycle.earns and better.number < cycle.number
    then:
      - {fact: chosen-candidate, subject: cycle.pump, number: cycle.number}
      - {fact: paying-cycle, pump: cycle.pump}
    says: >-
      Of the {{ cycle.tried }} cycles that were priced, the one from {{ cycle.evaporator }} to {{ cycle.condenser }}
      earns most: {{ cycle.earns }}.
    examples:
      - given: {cycle: {pump: P, number: 2, earns: 900}, better: {number: 3, earns: 900}}
        expect: {number: 2}
      - change: {better: {earns: 901}}
        expect: {number: 3}
      - given: {cycle: {earns: -1}}
        expect: nothing

  - id: heat-pump-lifts-most-per-kelvin
    title: Where no cycle is known to earn money, take the most heat for each kelvin of lift
    why: The power grows with the lift, so this cycle offers much heat at a high COP whatever the prices.
    source: Our own judgement
    when:
      cycle: {fact: cycle-by-lift}
    unless:
      paying: {fact: paying-cycle}
      better:
        fact: cycle-by-lift
        where: >-
          better.heat_per_kelvin > cycle.heat_per_kelvin or
          better.heat_per_kelvin == cycle.heat_per_kelvin and better.number < cycle.number
    then: {fact: chosen-candidate, subject: cycle.pump, number: cycle.number}
    says: >-
      No cycle is known to earn money. The one from {{ cycle.evaporator }} to {{ cycle.condenser }} lifts the most
      heat for each kelvin: {{ cycle.heat_per_kelvin }}.
    examples:
      - given: {cycle: {pump: P, number: 1, heat_per_kelvin: 50}, better: {number: 2, heat_per_kelvin: 60}}
        expect: {number: 2}
      - change: {paying: {pump: P}}
        expect: nothing
