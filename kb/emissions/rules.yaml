format: 1
topic: emissions
rules:
  - id: emissions-target
    title: Emissions would fall at the target
    why: Fuel that is not burnt emits nothing, and needs no cleaning of its flue gas.
    source: Smith et al. 2000, section 9.4
    when:
      today: {fact: emission, state: today, scope: overall, what: CO2}
      target: {fact: emission, state: target, scope: overall, what: CO2}
      limit: {fact: threshold, name: emission-change}
    where: today.tonnes - target.tonnes > limit.value * abs(today.tonnes)
    then: {fact: finding, subject: today.what, kind: target}
    says: "The utilities cause {{ today.tonnes }} of CO2. At the target it would be {{ target.tonnes }}."
    examples:
      - given:
          today: {state: today, scope: overall, what: CO2, tonnes: 100}
          target: {state: target, scope: overall, what: CO2, tonnes: 80}
        expect: {subject: CO2}
      - change: {target: {tonnes: 100}}
        expect: nothing

  - id: cheapest-is-not-cleanest
    title: The cheapest utilities emit more
    why: The target loads the utilities by price, and the cheaper fuel may be the dirtier.
    remedy: Check the permit before moving load. A carbon price puts CO2 into the choice.
    source: Smith et al. 2000, section 9.4
    when:
      today: {fact: emission, state: today, scope: overall}
      target: {fact: emission, state: target, scope: overall, what: today.what}
      limit: {fact: threshold, name: emission-change}
    where: target.tonnes - today.tonnes > limit.value * abs(today.tonnes)
    then: {fact: finding, subject: today.what, kind: advice}
    says: "At the least-cost target, {{ today.what }} would rise from {{ today.tonnes }} to {{ target.tonnes }}."
    examples:
      - given:
          today: {state: today, scope: overall, what: SO2, tonnes: 10}
          target: {state: target, scope: overall, what: SO2, tonnes: 12}
        expect: {subject: SO2}
      - change: {target: {tonnes: 10}}
        expect: nothing

  - id: count-proposal-emissions
    title: Count a proposal's emissions
    why: A proposal that saves money may move load to a dirtier utility.
    source: Smith et al. 2000, section 9.4
    when:
      today: {fact: emission, state: today, scope: overall, what: CO2}
      proposal: {fact: proposal}
    then: {fact: emission-request, proposal: proposal.id}
    says: "The emissions of {{ proposal.id }} are set against today's."
    examples:
      - given: {today: {state: today, scope: overall, what: CO2}, proposal: {id: P1}}
        expect: {proposal: P1}
      - change: {today: {state: target}}
        expect: nothing

  - id: global-emissions
    title: A proposal raises an emission
    why: Emissions count by mass and wherever they arise, so a cleaner site may mean a dirtier power station.
    source: Smith et al. 2000, section 9.4
    when:
      request: {fact: emission-request}
      after: {fact: emission, state: request.proposal, scope: overall}
      today: {fact: emission, state: today, scope: overall, what: after.what}
      limit: {fact: threshold, name: emission-change}
    where: after.tonnes - today.tonnes > limit.value * abs(today.tonnes)
    then: {fact: caution, proposal: request.proposal, subject: after.what}
    says: "{{ after.what }} rises from {{ today.tonnes }} to {{ after.tonnes }}, counting fuel burnt outside the site."
    examples:
      - given:
          request: {proposal: P1}
          after: {state: P1, scope: overall, what: SO2, tonnes: 12}
          today: {state: today, scope: overall, what: SO2, tonnes: 10}
        expect: {proposal: P1, subject: SO2}
      - change: {after: {tonnes: 10}}
        expect: nothing
