format: 1
rules:
  - id: price-own-retrofit
    title: Price the engineer's own retrofit
    why: An idea from the plant deserves the same model and the same prices as the search's.
    source: Smith et al. 2000, section 7.4.9
    when:
      own: {fact: own-network}
    then:
      - {fact: own-request, proposal: own.proposal}
      - {fact: own-rating-request, proposal: own.proposal}
    says: "The engineer's own retrofit is priced as {{ own.proposal }}."
    examples:
      - given: {own: {proposal: W1}}
        expect: {proposal: W1}
      - given: {}
        expect: nothing

  - id: engineers-own-change
    title: A change is the engineer's own
    why: The engineer needs no licence from the rules, but the trace should show whose idea it was.
    source: Our own judgement
    when:
      change: {fact: own-change}
    then: {fact: own-licence, kind: change.kind, subject: change.subject}
    says: "The work on {{ change.subject }} follows from the engineer's own retrofit."
    examples:
      - given: {change: {kind: new, subject: N1}}
        expect: {kind: new, subject: N1}
      - given: {}
        expect: nothing

  - id: never-pays-back
    title: A retrofit saves nothing
    why: Without a saving there is no payback to quote.
    source: Our own judgement
    when:
      own: {fact: losing-proposal}
    then: {fact: caution, proposal: own.id, subject: own.id}
    says: "{{ own.id }} raises the utility bill by {{ own.loss }}, so it never pays back."
    examples:
      - given: {own: {id: W1}}
        expect: {proposal: W1}
      - given: {}
        expect: nothing

  - id: own-approach-too-close
    title: The engineer's retrofit works too close
    why: A retrofit that breaks a constraint of the case is priced, but cannot be recommended.
    source: Smith et al. 2000, section 7.4.1
    when:
      own: {fact: own-network}
      fault: {fact: own-fault}
    then:
      - {fact: past-limit, proposal: own.proposal, limit: approach}
      - {fact: caution, proposal: own.proposal, subject: own.proposal}
    says: "{{ fault.text }}."
    examples:
      - given: {own: {proposal: W1}, fault: {text: N1 is tight}}
        expect: {proposal: W1}
      - given: {own: {proposal: W1}}
        expect: nothing

  - id: own-match-forbidden
    title: The engineer's retrofit makes a forbidden match
    why: A retrofit that breaks a constraint of the case is priced, but cannot be recommended.
    source: Smith et al. 2000, section 7.4.1
    when:
      own: {fact: own-network}
      change: {fact: own-change}
      closed: {fact: closed-match, hot: change.hot, cold: change.cold}
    where: change.kind == "new" or change.kind == "repipe"
    then:
      - {fact: past-limit, proposal: own.proposal, limit: matches}
      - {fact: caution, proposal: own.proposal, subject: change.subject}
    says: "{{ change.subject }} joins {{ change.hot }} and {{ change.cold }}, which {{ closed.by }} forbids."
    examples:
      - given: {own: {proposal: W1}, change: {kind: new, hot: H1, cold: C1}, closed: {hot: H1, cold: C1}}
        expect: {proposal: W1}
      - change: {change: {kind: add_area}}
        expect: nothing

  - id: own-touches-kept-unit
    title: The engineer's retrofit touches a kept unit
    why: A retrofit that breaks a constraint of the case is priced, but cannot be recommended.
    source: Smith et al. 2000, section 7.4.1
    when:
      own: {fact: own-network}
      change: {fact: own-change}
      closed: {fact: closed-unit, unit: change.subject}
    where: change.kind != "split" and change.kind != "pump"
    then:
      - {fact: past-limit, proposal: own.proposal, limit: kept units}
      - {fact: caution, proposal: own.proposal, subject: change.subject}
    says: "{{ change.subject }} is changed, although the case says not to touch it."
    examples:
      - given: {own: {proposal: W1}, change: {kind: add_area, subject: E1}, closed: {unit: E1}}
        expect: {proposal: W1}
      - change: {closed: {unit: E2}}
        expect: nothing

  - id: own-touches-kept-stream
    title: The engineer's retrofit touches a kept stream
    why: A retrofit that breaks a constraint of the case is priced, but cannot be recommended.
    source: Smith et al. 2000, section 7.4.1
    when:
      own: {fact: own-network}
      change: {fact: own-change}
      closed: {fact: closed-stream}
    where: change.hot == closed.stream or change.cold == closed.stream
    then:
      - {fact: past-limit, proposal: own.proposal, limit: kept streams}
      - {fact: caution, proposal: own.proposal, subject: change.subject}
    says: "The work on {{ change.subject }} touches {{ closed.stream }}, although the case says not to."
    examples:
      - given: {own: {proposal: W1}, change: {hot: H1, cold: C1}, closed: {stream: H1}}
        expect: {proposal: W1}
      - change: {closed: {stream: H2}}
        expect: nothing

  - id: own-area-past-cap
    title: The engineer's retrofit adds more area than there is room for
    why: A retrofit that breaks a constraint of the case is priced, but cannot be recommended.
    source: Smith et al. 2000, section 7.4.1
    when:
      own: {fact: own-network}
      change: {fact: own-change, kind: add_area}
      cap: {fact: area-cap, unit: change.subject}
    where: change.area > cap.area
    then:
      - {fact: past-limit, proposal: own.proposal, limit: added area}
      - {fact: caution, proposal: own.proposal, subject: change.subject}
    says: "{{ change.subject }} needs {{ change.area }} more, but has room for {{ cap.area }}."
    examples:
      - given: {own: {proposal: W1}, change: {kind: add_area, subject: E1, area: 60}, cap: {unit: E1, area: 50}}
        expect: {proposal: W1}
      - change: {change: {area: 50}}
        expect: nothing

  - id: own-moves-fixed-unit
    title: The engineer's retrofit moves a unit that must stay
    why: &practice A retrofit that breaks a rule of field practice is priced, but cannot be recommended.
    source: &judgement Our own judgement
    when:
      own: {fact: own-network}
      change: {fact: own-change}
      fixed: {fact: fixed-in-place, unit: change.subject}
    where: change.kind == "resequence" or change.kind == "repipe" or change.kind == "remove"
    then: &barred
      - {fact: past-limit, proposal: own.proposal, limit: practice}
      - {fact: caution, proposal: own.proposal, subject: change.subject}
    says: "{{ change.subject }} must stay where it is, since {{ fixed.reason }} (rule {{ fixed.rule }})."
    examples:
      - given: {own: {proposal: W1}, change: {kind: resequence, subject: F1}, fixed: {unit: F1}}
        expect: {proposal: W1}
      - change: {change: {kind: standby}}
        expect: nothing

  - id: own-alters-kept-hardware
    title: The engineer's retrofit alters a unit whose hardware is kept
    why: A retrofit that breaks a constraint of the case is priced, but cannot be recommended.
    source: *judgement
    when:
      own: {fact: own-network}
      change: {fact: own-change}
      fixed: {fact: fixed-hardware, unit: change.subject}
    where: change.kind == "add_area" or change.kind == "enhance" or change.kind == "clean"
    then: *barred
    says: "Work is done on {{ change.subject }}, although the case says to keep its hardware."
    examples:
      - given: {own: {proposal: W1}, change: {kind: add_area, subject: E1}, fixed: {unit: E1}}
        expect: {proposal: W1}
      - change: {change: {kind: standby}}
        expect: nothing

  - id: own-repipes-fixed-service
    title: The engineer's retrofit repipes a unit that cannot be repiped
    why: *practice
    source: *judgement
    when:
      own: {fact: own-network}
      change: {fact: own-change, kind: repipe}
      fixed: {fact: fixed-service, unit: change.subject}
    then: *barred
    says: "{{ change.subject }} cannot be repiped, since {{ fixed.reason }} (rule {{ fixed.rule }})."
    examples:
      - given: {own: {proposal: W1}, change: {kind: repipe, subject: AC1}, fixed: {unit: AC1}}
        expect: {proposal: W1}
      - change: {change: {kind: add_area}}
        expect: nothing

  - id: own-repipes-to-air
    title: The engineer's retrofit repipes a unit to air
    why: *practice
    source: *judgement
    when:
      own: {fact: own-network}
      change: {fact: own-change, kind: repipe}
      air: {fact: air-coolant, utility: change.cold}
    then: *barred
    says: "{{ change.subject }} cannot be repiped to {{ air.utility }} (rule nothing-is-repiped-to-air)."
    examples:
      - given: {own: {proposal: W1}, change: {kind: repipe, cold: air}, air: {utility: air}}
        expect: {proposal: W1}
      - change: {change: {kind: new}}
        expect: nothing

  - id: own-takes-control-unit
    title: The engineer's retrofit takes a heater or cooler off its stream
    why: *practice
    source: *judgement
    when:
      own: {fact: own-network}
      change: {fact: own-change, kind: repipe}
      stays: {fact: control-unit, unit: change.subject}
      unit: {fact: unit, name: change.subject}
    where: >-
      change.role != unit.role or
      unit.role == "heater" and change.cold != unit.cold or unit.role == "cooler" and change.hot != unit.hot
    then: *barred
    says: "{{ unit.name }} must stay a {{ unit.role }} of its stream, unless the case marks it as reusable (rule control-stays)."
    examples:
      - given:
          own: {proposal: W1}
          change: {kind: repipe, subject: CL1, role: exchanger, hot: H1}
          stays: {unit: CL1}
          unit: {name: CL1, role: cooler, hot: H1}
        expect: {proposal: W1}
      - change: {change: {role: cooler}}
        expect: nothing

  - id: own-flow-out-of-range
    title: The engineer's retrofit gives a unit too little or too much flow
    why: *practice
    source: *judgement
    when:
      own: {fact: own-network}
      breach: {fact: own-breach, kind: flow}
    then: &breach
      - {fact: past-limit, proposal: own.proposal, limit: practice}
      - {fact: caution, proposal: own.proposal, subject: breach.subject}
    says: "{{ breach.subject }} carries {{ breach.value }} of {{ breach.stream }}, past its limit of {{ breach.limit }} (rule flow-stays-in-range)."
    examples:
      - given: {own: {proposal: W1}, breach: {kind: flow, subject: E1}}
        expect: {proposal: W1}
      - given: {own: {proposal: W1}}
        expect: nothing

  - id: own-nested-split
    title: The engineer's retrofit nests a split
    why: *practice
    source: *judgement
    when:
      own: {fact: own-network}
      breach: {fact: own-breach, kind: nesting}
    then: *breach
    says: "{{ breach.subject }} gets a split within another (rule no-nested-split)."
    examples:
      - given: {own: {proposal: W1}, breach: {kind: nesting, subject: E1}}
        expect: {proposal: W1}
      - given: {own: {proposal: W1}}
        expect: nothing

  - id: own-passes-a-vessel
    title: The engineer's retrofit crosses a point where a vessel may lie
    why: *practice
    source: *judgement
    when:
      own: {fact: own-network}
      breach: {fact: own-breach, kind: vessel}
    then: *breach
    says: "A unit or a branch of {{ breach.stream }} crosses the point after {{ breach.subject }} (rule nothing-passes-a-vessel)."
    examples:
      - given: {own: {proposal: W1}, breach: {kind: vessel, subject: E1}}
        expect: {proposal: W1}
      - given: {own: {proposal: W1}}
        expect: nothing

  - id: own-vessel-out-of-range
    title: The engineer's retrofit changes the temperature at a vessel too much
    why: *practice
    source: *judgement
    when:
      own: {fact: own-network}
      breach: {fact: own-breach, kind: vessel-inlet}
    then: *breach
    says: "{{ breach.stream }} is at {{ breach.value }} after {{ breach.subject }}, past its limit of {{ breach.limit }} (rule nothing-passes-a-vessel)."
    examples:
      - given: {own: {proposal: W1}, breach: {kind: vessel-inlet, subject: E1}}
        expect: {proposal: W1}
      - given: {own: {proposal: W1}}
        expect: nothing

  - id: own-firing-out-of-range
    title: The engineer's retrofit fires a heater too low or too high
    why: *practice
    source: *judgement
    when:
      own: {fact: own-network}
      breach: {fact: own-breach, kind: firing}
    then: *breach
    says: "{{ breach.subject }} would deliver {{ breach.value }}, past its limit of {{ breach.limit }} (rule firing-stays-in-range)."
    examples:
      - given: {own: {proposal: W1}, breach: {kind: firing, subject: E1}}
        expect: {proposal: W1}
      - given: {own: {proposal: W1}}
        expect: nothing

  - id: own-runs-too-hot
    title: The engineer's retrofit runs a unit too hot
    why: *practice
    source: *judgement
    when:
      own: {fact: own-network}
      breach: {fact: own-breach, kind: temperature}
    then: *breach
    says: "{{ breach.subject }} meets {{ breach.value }}, but is good for {{ breach.limit }} (rule design-temperature-holds)."
    examples:
      - given: {own: {proposal: W1}, breach: {kind: temperature, subject: E1}}
        expect: {proposal: W1}
      - given: {own: {proposal: W1}}
        expect: nothing

  - id: own-unit-grows-too-much
    title: The engineer's retrofit enlarges a unit too far
    why: *practice
    source: *judgement
    when:
      own: {fact: own-network}
      breach: {fact: own-breach, kind: growth}
    then: *breach
    says: "{{ breach.subject }} gains {{ breach.value }}, but more than {{ breach.limit }} takes a new unit (rule area-comes-in-pieces)."
    examples:
      - given: {own: {proposal: W1}, breach: {kind: growth, subject: E1}}
        expect: {proposal: W1}
      - given: {own: {proposal: W1}}
        expect: nothing

  - id: own-needs-a-pump
    title: The engineer's retrofit needs a pump that the case does not price
    why: *practice
    source: *judgement
    when:
      own: {fact: own-network}
      breach: {fact: own-breach, kind: pressure}
    then: *breach
    says: "{{ breach.subject }} loses {{ breach.value }} more but has {{ breach.limit }} to spare, and the case prices no pump (rule pressure-is-finite)."
    examples:
      - given: {own: {proposal: W1}, breach: {kind: pressure, subject: E1}}
        expect: {proposal: W1}
      - given: {own: {proposal: W1}}
        expect: nothing

  - id: own-outlet-moves
    title: The engineer's retrofit leaves a stream short of its target
    why: Nothing on the stream can make up the difference, so the process receives another temperature.
    remedy: Add a heater or cooler, or more area.
    source: *judgement
    when:
      own: {fact: own-network}
      stream: {fact: own-outlet}
    then: {fact: caution, proposal: own.proposal, subject: stream.stream}
    says: "{{ stream.stream }} leaves at {{ stream.outlet }} against its target of {{ stream.target }}, which is {{ stream.heat }} short."
    examples:
      - given: {own: {proposal: W1}, stream: {stream: H2}}
        expect: {subject: H2}
      - given: {own: {proposal: W1}}
        expect: nothing

  - id: own-misses-target
    title: The engineer's retrofit misses a target by too much
    why: A saving that comes from heating or cooling a stream less than it needs is no saving.
    source: *judgement
    when:
      own: {fact: own-network}
      stream: {fact: own-outlet}
      limit: {fact: threshold, name: tolerated-imbalance}
    where: abs(stream.share) > limit.value
    then: {fact: past-limit, proposal: own.proposal, limit: targets}
    says: "{{ stream.stream }} misses its target by {{ stream.share }} of its duty, so {{ own.proposal }} cannot be recommended."
    examples:
      - given: {own: {proposal: W1}, stream: {stream: H2, share: 0.05}}
        expect: {proposal: W1}
      - change: {stream: {share: 0.005}}
        expect: nothing
