# What the model leaves out, said of each proposal that it touches.
format: 1
rules:
  - id: bypass-needed
    title: An exchanger needs a bypass
    why: With more area than its new duty needs, a unit overshoots, and upsets the units after it.
    source: Smith et al. 2000, section 7.2
    when:
      need: {fact: bypass-need, fitted: false}
    then: {fact: caution, proposal: need.proposal, subject: need.unit}
    says: >-
      {{ need.unit }} would do {{ need.duty_without }} where {{ need.duty }} is wanted. Lead about
      {{ need.fraction }} of {{ need.stream }} round it; the bypass is not in the price.
    examples:
      - given: {need: {proposal: P1, unit: E1}}
        expect: {proposal: P1, subject: E1}
      - given: {}
        expect: nothing

  - id: bypass-setting
    title: How far to open a bypass
    why: The saving is worked out with each exchanger held to its duty.
    source: Smith et al. 2000, section 7.2
    when:
      need: {fact: bypass-need, fitted: true}
    then: {fact: caution, proposal: need.proposal, subject: need.unit}
    says: >-
      Set the bypass of {{ need.unit }} to about {{ need.fraction }} of {{ need.stream }}. Closed, the
      unit would do {{ need.duty_without }} where {{ need.duty }} is wanted.
    examples:
      - given: {need: {proposal: P1, unit: E1, fitted: true}}
        expect: {proposal: P1, subject: E1}
      - change: {need: {fitted: false}}
        expect: nothing

  - id: saving-needs-control
    title: A proposal saves less if its exchangers are left to run free
    why: A unit with a little area to spare takes heat that a later one would have used better.
    source: Our own judgement
    when:
      free: {fact: rated-saving}
      proposal: {fact: proposal, id: free.proposal}
      gap: {fact: threshold, name: notable-saving-gap}
    where: free.saving < (1 - gap.value) * proposal.saving
    then: {fact: caution, proposal: proposal.id, subject: proposal.id}
    says: >-
      If only its bypasses hold any exchanger back, {{ proposal.id }} saves {{ free.saving }} and not
      {{ proposal.saving }}. Allow for a further bypass on the exchangers that have area to spare.
    examples:
      - given: {free: {proposal: P1, saving: 90}, proposal: {id: P1, saving: 100}}
        expect: {proposal: P1}
      - change: {free: {saving: 99}}
        expect: nothing

  - id: pump-head-unknown
    title: A stream loses more pressure, and its spare head is not known
    why: A pump without the head cuts the throughput, which costs more than any heat saves.
    remedy: State the stream's spare_pressure, and the price of a pump under costs.
    source: Our own judgement
    when:
      stream: {fact: pressure-rise, stated: false}
      limit: {fact: threshold, name: notable-pressure-rise}
      usual: {fact: threshold, name: usual-spare-pressure}
    where: stream.rise > limit.value and stream.rise <= usual.value
    then: {fact: caution, proposal: stream.proposal, subject: stream.stream}
    says: "{{ stream.stream }} loses {{ stream.rise }} more than today. Check that its pump has that head to spare."
    examples:
      - given: {stream: {proposal: P1, stream: C1, rise: 0.5}}
        expect: {subject: C1}
      - change: {stream: {stated: true}}
        expect: nothing

  - id: pump-likely-needed
    title: A stream loses more pressure than a pump usually has to spare
    why: A control valve can give up a little head. Past that, the pump must change, and the units upstream see a higher pressure.
    remedy: State the stream's spare_pressure and the price of a pump under costs, and audit again.
    source: Our own judgement
    when:
      stream: {fact: pressure-rise, stated: false}
      usual: {fact: threshold, name: usual-spare-pressure}
    where: stream.rise > usual.value
    then: {fact: caution, proposal: stream.proposal, subject: stream.stream}
    says: >-
      {{ stream.stream }} loses {{ stream.rise }} more than today. Expect to need a booster pump, which is not
      in the price, and check the design pressure of its units.
    examples:
      - given: {stream: {proposal: P1, stream: C1, rise: 3}}
        expect: {subject: C1}
      - change: {stream: {rise: 0.5}}
        expect: nothing

  - id: vessel-inlet-moves
    title: A vessel in a line gets another inlet temperature
    why: A desalter or a flash drum works only within a range, which the case does not state.
    source: Our own judgement
    when:
      vessel: {fact: vessel-inlet}
      limit: {fact: threshold, name: notable-vessel-change}
    where: abs(vessel.after - vessel.before) > limit.value
    unless:
      known: {fact: line-vessel, name: vessel.vessel, stated: true}
    then: {fact: caution, proposal: vessel.proposal, subject: vessel.stream}
    says: >-
      If {{ vessel.stream }} passes a vessel after {{ vessel.unit }}, it arrives there at {{ vessel.after }}
      against {{ vessel.before }} today. Check that the vessel works at that temperature.
    examples:
      - given: {vessel: {proposal: P1, stream: crude, before: 120, after: 145}}
        expect: {subject: crude}
      - change: {vessel: {after: 122}}
        expect: nothing

  - id: branch-past-target
    title: A branch passes its stream's target
    why: The stream's data end at its target. Beyond it the fluid may boil, freeze, coke or change its specific heat.
    source: Smith et al. 2000, section 3.5
    when:
      branch: {fact: overshoot}
      limit: {fact: threshold, name: branch-overshoot}
    where: branch.beyond > limit.value
    then: {fact: caution, proposal: branch.proposal, subject: branch.unit}
    says: >-
      A branch of {{ branch.stream }} leaves {{ branch.unit }} at {{ branch.temperature }}, past the
      stream's target of {{ branch.target }}. Check that the fluid can stand it.
    examples:
      - given: {branch: {proposal: P1, unit: N1, beyond: 15}}
        expect: {subject: N1}
      - change: {branch: {beyond: 2}}
        expect: nothing

  - id: large-enlargement
    title: An enlargement is really another shell
    why: An existing shell takes only a little more surface; more than that needs plot space and pumping head.
    source: Smith et al. 2000, section 7.4.1
    when:
      change: {fact: proposal-change, kind: add_area, shells: 0}
      limit: {fact: threshold, name: enlargement-in-shell}
    where: change.growth > limit.value
    unless:
      field: {fact: practice-rule, governs: area}
    then: {fact: caution, proposal: change.proposal, subject: change.subject}
    says: "{{ change.subject }} grows by {{ change.growth }}, more than its present shell or frame will hold. Check plot space and pressure drop."
    examples:
      - given: {change: {proposal: P1, subject: E1, kind: add_area, growth: 0.8}}
        expect: {subject: E1}
      - change: {change: {growth: 0.2}}
        expect: nothing

  - id: fired-area-is-dearer
    title: Area in a furnace is priced as if in an exchanger
    why: One cost law serves for all units, but a fired heater costs far more than an exchanger of its area.
    source: Our own judgement
    when:
      flame: {fact: flame}
      change: {fact: proposal-change, hot: flame.utility}
    where: change.kind == "new" or change.kind == "repipe" or change.kind == "add_area"
    then: {fact: caution, proposal: change.proposal, subject: change.subject}
    says: >-
      {{ change.subject }} runs on {{ flame.utility }}. If it is a fired heater, the {{ change.cost }}
      allowed for it is too little: get a quotation.
    examples:
      - given: {flame: {utility: fuel}, change: {proposal: P1, subject: N1, kind: new, hot: fuel}}
        expect: {subject: N1}
      - change: {change: {kind: remove}}
        expect: nothing

  - id: flow-share-changes
    title: A unit takes another share of its stream
    why: Opening, closing or retuning branches is not priced, and the textbook model holds U constant as flows change.
    source: Our own judgement
    when:
      flow: {fact: flow-change}
      limit: {fact: threshold, name: notable-flow-change}
    where: abs(flow.after / flow.before - 1) > limit.value
    unless: &films-follow
      field: {fact: practice-rule, governs: films}
    then: {fact: caution, proposal: flow.proposal, subject: flow.unit}
    says: >-
      {{ flow.unit }} takes {{ flow.after }} of {{ flow.stream }} instead of {{ flow.before }}. Reset or close
      the branches to suit, and check its pressure drop and U at that flow.
    examples:
      - given: {flow: {proposal: P1, unit: E1, before: 0.7, after: 1}}
        expect: {subject: E1}
      - change: {flow: {after: 0.75}}
        expect: nothing

  - id: flow-setting
    title: A unit must be given another share of its stream
    why: Its U and pressure drop are worked out at that flow, but slower tubes also foul faster.
    source: Our own judgement
    when:
      field: {fact: practice-rule, governs: films}
      flow: {fact: flow-change}
      limit: {fact: threshold, name: notable-flow-change}
    where: abs(flow.after / flow.before - 1) > limit.value
    then: {fact: caution, proposal: flow.proposal, subject: flow.unit}
    says: >-
      Control the flow through {{ flow.unit }} at {{ flow.after }} of {{ flow.stream }}, against {{ flow.before }}
      today. Its U allows for that, but not for any change in fouling.
    examples:
      - given: {field: {governs: films}, flow: {proposal: P1, unit: E1, before: 1, after: 0.6}}
        expect: {subject: E1}
      - change: {flow: {after: 0.9}}
        expect: nothing

  - id: keep-cooler-as-standby
    title: A stream loses its cooler
    why: Recovery cannot cool a stream when the stream that it heats is stopped or turned down.
    source: Our own judgement
    when:
      change: {fact: proposal-change, role: cooler}
    where: change.kind == "remove" or change.kind == "repipe"
    unless: &stays
      stays: {fact: control-unit, unit: change.subject}
    then: {fact: caution, proposal: change.proposal, subject: change.subject}
    says: "{{ change.subject }} no longer serves as today's cooler. Check that its stream can still be cooled at start-up and in upsets."
    examples:
      - given: {change: {proposal: P1, subject: CL1, kind: remove, role: cooler}}
        expect: {subject: CL1}
      - change: {change: {kind: add_area}}
        expect: nothing

  - id: installation-cost-caveat
    title: Installation may cost more than the cost law allows
    why: One industrial study allowed for a total of up to twice the equipment's price.
    source: Smith et al. 2000, appendix Г7.2.2
    when:
      chosen: {fact: recommended}
      proposal: {fact: proposal, id: chosen.proposal}
    where: proposal.capital > 0
    then: {fact: caution, proposal: chosen.proposal, subject: chosen.proposal}
    says: >-
      If the equipment prices behind the {{ proposal.capital }} leave out installation, controls or lost
      production, the total could be up to twice as much.
    examples:
      - given: {chosen: {proposal: P1}, proposal: {id: P1, capital: 1000}}
        expect: {proposal: P1}
      - change: {proposal: {capital: 0}}
        expect: nothing

  - id: split-lowers-velocity
    title: A split slows the flow in its units
    why: The textbook model holds U constant, but a lower velocity lowers the film coefficient and speeds fouling.
    source: Our own judgement
    when:
      change: {fact: proposal-change, kind: split}
    unless: *films-follow
    then: {fact: caution, proposal: change.proposal, subject: change.subject}
    says: >-
      Splitting {{ change.subject }} lowers the velocity in its units. Check their U and fouling at the
      branch flows, and provide flow control.
    examples:
      - given: {change: {proposal: P1, subject: X1, kind: split}}
        expect: {proposal: P1, subject: X1}
      - change: {change: {kind: add_area}}
        expect: nothing

  - id: new-unit-pressure-drop
    title: A new unit adds pressure drop
    why: The textbook model holds flows constant, and prices no pump or compressor.
    source: Our own judgement
    when:
      change: {fact: proposal-change, kind: new}
    unless:
      field: {fact: practice-rule, governs: pressure}
    then: {fact: caution, proposal: change.proposal, subject: change.subject}
    says: >-
      {{ change.subject }} adds pressure drop on both sides. Check that the pumps have the head to spare.
    examples:
      - given: {change: {proposal: P1, subject: X1, kind: new}}
        expect: {proposal: P1, subject: X1}
      - change: {change: {kind: add_area}}
        expect: nothing

  - id: repiped-unit-rating
    title: A repiped unit must suit its new service
    why: The model reuses the area alone, and knows nothing of the unit's type, rating or place.
    source: Smith et al. 2000, section 7.4.1
    when:
      change: {fact: proposal-change, kind: repipe}
    then: {fact: caution, proposal: change.proposal, subject: change.subject}
    says: >-
      Check that the type, design pressure, design temperature and material of {{ change.subject }} suit
      its new streams. It is rated by the streams' film coefficients, so it must be cleaned to match them.
    examples:
      - given: {change: {proposal: P1, subject: X1, kind: repipe}}
        expect: {proposal: P1, subject: X1}
      - change: {change: {kind: add_area}}
        expect: nothing

  - id: new-unit-will-foul
    title: A new unit is sized for a U that its neighbours do not reach
    why: It is sized by the film coefficients, while a unit that works on the same stream shows what fouling leaves of them.
    remedy: Give the stream a film coefficient that allows for fouling, and audit again.
    source: Our own judgement
    when:
      field: {fact: practice, name: field}
      change: {fact: proposal-change}
      unit: {fact: unit, hot: change.hot, role: exchanger}
      area: {fact: stated-area, unit: unit.name}
      today: {fact: rating, unit: unit.name}
      limit: {fact: threshold, name: fouled-share}
    where: (change.kind == "new" or change.kind == "repipe") and today.u < limit.value * change.u
    then: {fact: caution, proposal: change.proposal, subject: change.subject}
    says: >-
      {{ change.subject }} is sized for a U of {{ change.u }}, but {{ unit.name }} reaches only {{ today.u }} on
      {{ unit.hot }} today. Allow more area, or plan to keep it clean.
    examples:
      - given:
          field: {name: field}
          change: {proposal: P1, kind: new, subject: N1, hot: H1, u: 0.3}
          unit: {name: E1, hot: H1, role: exchanger}
          area: {unit: E1}
          today: {unit: E1, u: 0.15}
        expect: {subject: N1}
      - change: {today: {u: 0.28}}
        expect: nothing

  - id: repiped-area-inferred
    title: A repiped unit's area is not known
    why: Without a stated area, the unit is taken to have just what today's duty needs, by its U or the film coefficients.
    source: Our own judgement
    when:
      change: {fact: proposal-change, kind: repipe}
      today: {fact: rating, unit: change.subject}
    unless:
      stated: {fact: stated-area, unit: change.subject}
    then: {fact: caution, proposal: change.proposal, subject: change.subject}
    says: "The {{ today.area }} of {{ change.subject }} are inferred from its duty, not stated. Look up its area before counting on it."
    examples:
      - given: {change: {proposal: P1, subject: X1, kind: repipe}, today: {unit: X1}}
        expect: {proposal: P1, subject: X1}
      - change: {stated: {unit: X1}}
        expect: nothing

  - id: keep-heater-as-standby
    title: Keep a replaced heater for start-up
    why: Recovered heat is not there at start-up or in an upset.
    source: Smith et al. 2000, appendix Г9
    when:
      change: {fact: proposal-change, kind: remove, role: heater}
    then: {fact: caution, proposal: change.proposal, subject: change.subject}
    says: >-
      Keep {{ change.subject }} on standby for start-up and upsets.
    examples:
      - given: {change: {proposal: P1, subject: X1, kind: remove, role: heater}}
        expect: {proposal: P1, subject: X1}
      - change: {change: {kind: add_area}}
        expect: nothing

  - id: repiped-heater-start-up
    title: A repiped heater is no longer on standby
    why: Recovered heat is not there at start-up or in an upset.
    source: Smith et al. 2000, appendix Г9
    when:
      change: {fact: proposal-change, kind: repipe, role: heater}
    unless: *stays
    then: {fact: caution, proposal: change.proposal, subject: change.subject}
    says: >-
      {{ change.subject }} is a heater today. Check that its stream can be started up without it.
    examples:
      - given: {change: {proposal: P1, subject: X1, kind: repipe, role: heater}}
        expect: {proposal: P1, subject: X1}
      - change: {change: {kind: add_area}}
        expect: nothing

  - id: fouling-returns
    title: A cleaned unit fouls again
    why: The saving is counted for the project's whole life, so the cost must cover that too.
    source: Our own judgement
    when:
      change: {fact: proposal-change, kind: clean}
    unless:
      estimate: {fact: upgrade-estimate, unit: change.subject, move: clean}
    then: {fact: caution, proposal: change.proposal, subject: change.subject}
    says: >-
      The saving holds only while {{ change.subject }} stays clean. Its cost of {{ change.cost }} must
      cover every cleaning over the project's life.
    examples:
      - given: {change: {proposal: P1, subject: X1, kind: clean}}
        expect: {proposal: P1, subject: X1}
      - change: {change: {kind: add_area}}
        expect: nothing

  - id: upgrade-is-an-estimate
    title: The gain or the price of an upgrade is an estimate
    why: Both depend on the fluid, the unit and the contractor, of which the case says nothing.
    remedy: State the gain and the cost under the unit's cleaning or enhancement.
    source: Our own judgement
    when:
      change: {fact: proposal-change}
      estimate: {fact: upgrade-estimate, unit: change.subject, move: change.kind}
    then: {fact: caution, proposal: change.proposal, subject: change.subject}
    says: >-
      The work on {{ change.subject }} is estimated to keep its U {{ estimate.gain }} higher on average. Its price
      is an estimate too, and covers the project's life. Confirm both before ordering.
    examples:
      - given: {change: {proposal: P1, subject: E1, kind: clean}, estimate: {unit: E1, move: clean}}
        expect: {subject: E1}
      - change: {estimate: {move: enhance}}
        expect: nothing

  - id: enhancement-pressure-drop
    title: Enhancement adds pressure drop
    why: Inserts and denser bundles gain U by raising turbulence.
    source: Our own judgement
    when:
      change: {fact: proposal-change, kind: enhance}
    then: {fact: caution, proposal: change.proposal, subject: change.subject}
    says: >-
      Enhancing {{ change.subject }} raises its pressure drop. Check the pump's head.
    examples:
      - given: {change: {proposal: P1, subject: X1, kind: enhance}}
        expect: {proposal: P1, subject: X1}
      - change: {change: {kind: add_area}}
        expect: nothing

  - id: hot-service-material
    title: A new unit in hot service may need stainless steel
    why: Carbon steel suits cool service only, and the area of a stainless unit costs more than twice as much.
    remedy: Give the stream a material, with its cost law under costs.materials.
    source: Smith et al. 2000, appendix Г5.2
    when:
      change: {fact: proposal-change, kind: new}
      stream: {fact: stream, name: change.hot}
      hot: {fact: threshold, name: hot-service}
      dearer: {fact: threshold, name: stainless-factor}
    where: stream.supply > hot.value
    unless:
      priced: {fact: special-material, stream: stream.name}
    then: {fact: caution, proposal: change.proposal, subject: change.subject}
    says: >-
      {{ change.subject }} is on {{ stream.name }}, which starts at {{ stream.supply }}. If it needs stainless steel,
      its area may cost {{ dearer.value }} times as much as in carbon steel.
    examples:
      - given: {change: {proposal: P1, kind: new, subject: N1, hot: H1}, stream: {name: H1, supply: 360}}
        expect: {subject: N1}
      - change: {stream: {supply: 350}}
        expect: nothing
