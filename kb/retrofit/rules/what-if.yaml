format: 1
rules:
  - id: price-own-retrofit
    title: Price the engineer's own retrofit
    why: An idea from the plant deserves the same model and the same prices as the search's.
    source: Smith et al. 2000, section 7.4.9
    when:
      own: {fact: own-network}
    then: {fact: own-request, proposal: own.proposal}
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
    says: "{{ change.subject }} joins {{ change.hot }} and {{ change.cold }}, which the case forbids."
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
    where: change.kind != "split"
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
