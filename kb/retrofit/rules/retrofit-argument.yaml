# Why the recommended proposal works, what its changes are worth, and why the others lost.
format: 1
topic: retrofit-argument
rules:
  - id: argue-recommended
    title: Say why the recommended proposal works
    why: Why the search tried a move is not why the move is good.
    source: Our own judgement
    when:
      chosen: {fact: recommended}
    then: {fact: argument-wanted, proposal: chosen.proposal}
    says: "{{ chosen.proposal }} is recommended, so its heat is followed through the network."
    examples:
      - given: {chosen: {proposal: P1}}
        expect: {proposal: P1}
      - given: {}
        expect: nothing

  - id: heat-is-bought-again
    title: Heat is thrown away in one place and bought in another
    why: The plant pays for the same heat twice.
    source: Our own judgement
    when:
      path: {fact: heat-path}
      least: {fact: threshold, name: notable-path}
    where: path.share >= least.value
    then: {fact: argument, proposal: path.proposal, part: cause, subject: path.cooler, number: path.number}
    says: >-
      Heat from {{ path.source }} is thrown away at {{ path.outlet }}, while {{ path.heater }} buys heat for
      {{ path.sink }}.
    examples:
      - given: {path: {share: 0.5}}
        expect: {part: cause}
      - change: {path: {share: 0.01}}
        expect: nothing

  - id: path-joins-them
    title: The work joins the two places
    why: Heat that is passed on need be neither cooled away nor bought.
    source: Our own judgement
    when:
      path: {fact: heat-path}
      least: {fact: threshold, name: notable-path}
    where: path.share >= least.value
    then: {fact: argument, proposal: path.proposal, part: cure, subject: path.heater, number: path.number}
    says: >-
      Through {{ path.carriers }}, heat from {{ path.source }} replaces {{ path.heat }} that {{ path.heater }}
      buys.
    examples:
      - given: {path: {share: 0.5}}
        expect: {part: cure}
      - change: {path: {share: 0.01}}
        expect: nothing

  - id: path-starts
    title: Heat is taken ahead of a cooler or a vent
    why: A hot stream has a fixed heat to give, so what an exchanger takes is no longer thrown away.
    source: Our own judgement
    when:
      path: {fact: heat-path}
      least: {fact: threshold, name: notable-path}
    where: path.share >= least.value
    then: {fact: argument, proposal: path.proposal, part: path, subject: path.takers, number: path.number}
    says: >-
      In {{ path.takers }}, {{ path.source }} gives {{ path.receiver }} a further {{ path.heat }}, which today goes to
      {{ path.outlet }}.
    examples:
      - given: {path: {share: 0.5}}
        expect: {part: path}
      - change: {path: {share: 0.01}}
        expect: nothing

  - id: path-is-relayed
    title: A unit does less, and passes the heat on
    why: Every stream keeps its duty, so more heat from one unit means less from another.
    source: Our own judgement
    when:
      path: {fact: heat-path}
      least: {fact: threshold, name: notable-path}
      relay: {fact: heat-relay, proposal: path.proposal, number: path.number}
    where: path.share >= least.value
    then: {fact: argument, proposal: path.proposal, part: path, subject: relay.eased, number: path.number}
    says: >-
      {{ relay.relieved }} then needs that much less from {{ relay.eased }}, which leaves the heat in
      {{ relay.carrier }} for {{ relay.following }} to give to {{ relay.receiver }}.
    examples:
      - given: {path: {share: 0.5, number: 1}, relay: {number: 1, eased: E1}}
        expect: {subject: E1}
      - change: {relay: {number: 2}}
        expect: nothing

  - id: path-ends
    title: A heater is spared the heat
    why: A cold stream needs a fixed heat, so what it gets from exchangers is not bought.
    source: Our own judgement
    when:
      path: {fact: heat-path}
      least: {fact: threshold, name: notable-path}
    where: path.share >= least.value
    then: {fact: argument, proposal: path.proposal, part: path, subject: path.heater, number: path.number}
    says: "So {{ path.heater }} buys {{ path.heat }} less."
    examples:
      - given: {path: {share: 0.5}}
        expect: {part: path}
      - change: {path: {share: 0.01}}
        expect: nothing

  - id: area-for-more-duty
    title: A unit is enlarged to do more
    why: More heat through the same streams takes more area.
    source: Our own judgement
    when:
      unit: {fact: enlarged-unit}
    where: unit.duty_after > 1.02 * unit.duty_before
    then: {fact: argument, proposal: unit.proposal, part: area, subject: unit.unit}
    says: "{{ unit.unit }} needs more area because it does {{ unit.duty_after }} in place of {{ unit.duty_before }}."
    examples:
      - given: {unit: {unit: E1, duty_before: 5, duty_after: 6}}
        expect: {subject: E1}
      - change: {unit: {duty_after: 5}}
        expect: nothing

  - id: area-for-warmer-inlet
    title: A unit is enlarged because its cold stream arrives warmer
    why: With less difference in temperature, the same heat takes more area.
    source: Our own judgement
    when:
      unit: {fact: enlarged-unit}
      least: {fact: threshold, name: notable-shift}
    where: unit.duty_after <= 1.02 * unit.duty_before and unit.cold_rise >= max(least.value, unit.hot_fall)
    then: {fact: argument, proposal: unit.proposal, part: area, subject: unit.unit}
    says: >-
      {{ unit.cold }} reaches {{ unit.unit }} {{ unit.cold_rise }} warmer, so {{ unit.unit }} needs more area for its
      {{ unit.duty_after }}.
    examples:
      - given: {unit: {unit: E1, duty_before: 5, duty_after: 5, cold_rise: 9}}
        expect: {subject: E1}
      - change: {unit: {cold_rise: 1}}
        expect: nothing

  - id: area-for-cooler-inlet
    title: A unit is enlarged because its hot stream arrives cooler
    why: With less difference in temperature, the same heat takes more area.
    source: Our own judgement
    when:
      unit: {fact: enlarged-unit}
      least: {fact: threshold, name: notable-shift}
    where: unit.duty_after <= 1.02 * unit.duty_before and unit.hot_fall > max(least.value, unit.cold_rise)
    then: {fact: argument, proposal: unit.proposal, part: area, subject: unit.unit}
    says: >-
      {{ unit.hot }} reaches {{ unit.unit }} {{ unit.hot_fall }} cooler, so {{ unit.unit }} needs more area for its
      {{ unit.duty_after }}.
    examples:
      - given: {unit: {unit: E1, duty_before: 5, duty_after: 5, hot_fall: 9}}
        expect: {subject: E1}
      - change: {unit: {hot_fall: 1}}
        expect: nothing

  - id: loss-is-cured
    title: The proposal cuts a loss across the pinch
    why: What no longer crosses the pinch is neither bought nor cooled away.
    source: Smith et al. 2000, section 2.4
    when:
      left: {fact: crossing-left}
      loss: {fact: loss, subject: left.subject}
    where: left.heat < 0.9 * loss.heat
    then: {fact: argument, proposal: left.proposal, part: loss, subject: left.subject}
    says: "The heat that {{ left.subject }} wastes across the pinch falls from {{ loss.heat }} to {{ left.heat }}."
    examples:
      - given: {left: {subject: E1, heat: 2}, loss: {subject: E1, heat: 9}}
        expect: {subject: E1}
      - change: {left: {heat: 9}}
        expect: nothing

  - id: change-worth-most
    title: One change is worth most
    why: It is the one to keep if the project must be cut.
    source: Our own judgement
    when:
      change: {fact: change-worth}
      proposal: {fact: proposal, id: change.proposal}
    where: proposal.changes > 1
    unless:
      other:
        fact: change-worth
        proposal: change.proposal
        where: other.worth > change.worth or other.worth == change.worth and other.number < change.number
    then: {fact: argument, proposal: change.proposal, part: worth, subject: change.subject, number: change.number}
    says: >-
      The work on {{ change.subject }} matters most: without it, {{ change.worth }} of the NPV of {{ proposal.npv }}
      would be lost.
    examples:
      - given: {change: {proposal: P1, subject: N1, worth: 5}, proposal: {id: P1, changes: 2}}
        expect: {subject: N1}
      - change: {proposal: {changes: 1}}
        expect: nothing

  - id: change-adds-little
    title: A change adds little
    why: It is the first to drop if space, time or money is short.
    source: Our own judgement
    when:
      change: {fact: change-worth}
      proposal: {fact: proposal, id: change.proposal}
      slight: {fact: threshold, name: slight-worth}
    where: change.worth < slight.value * proposal.npv
    then: {fact: argument, proposal: change.proposal, part: worth, subject: change.subject, number: change.number}
    says: "Without the work on {{ change.subject }}, and with the rest sized again, only {{ change.worth }} would be lost."
    examples:
      - given: {change: {proposal: P1, subject: N1, worth: 1}, proposal: {id: P1, npv: 100}}
        expect: {subject: N1}
      - change: {change: {worth: 9}}
        expect: nothing

  - id: option-is-worth-less
    title: An option leaves the plant with less money
    why: Plans are compared by their NPV.
    source: Our own judgement
    when:
      chosen: {fact: chosen-plan}
      best: {fact: plan-option, proposal: chosen.proposal}
      other: {fact: plan-option}
    where: other.npv <= best.npv and other.proposal != ""
    then: {fact: option-lost, proposal: other.proposal}
    says: "A plan of {{ other.items }} gains {{ other.npv }}, against {{ best.npv }} for that of {{ best.items }}."
    examples:
      - given: {chosen: {proposal: P1}, best: {proposal: P1, npv: 9}, other: {proposal: P2, npv: 5}}
        expect: {proposal: P2}
      - change: {other: {npv: 10}}
        expect: nothing

  - id: option-takes-more-work
    title: An option gains too little for its further work
    why: A gain within the error of the estimate is not worth more work on site.
    source: Our own judgement
    when:
      chosen: {fact: chosen-plan}
      best: {fact: plan-option, proposal: chosen.proposal}
      other: {fact: plan-option}
    where: other.npv > best.npv and other.proposal != "" and other.touched > best.touched
    then: {fact: option-lost, proposal: other.proposal}
    says: >-
      A plan of {{ other.items }} gains {{ other.npv }}. That is hardly more, and it needs work at
      {{ other.touched }} places against {{ best.touched }}.
    examples:
      - given: {chosen: {proposal: P1}, best: {proposal: P1, npv: 9}, other: {proposal: P2, npv: 10, touched: 3}}
        expect: {proposal: P2}
      - change: {other: {npv: 5}}
        expect: nothing
