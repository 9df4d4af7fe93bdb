# These fire only when `pinchwise explain --match` asks.
format: 1
rules:
  - id: match-was-proposed
    title: The match is in a proposal
    why: A match that the engineer misses may stand in an option other than the recommended one.
    source: &judgement Our own judgement
    when:
      asked: {fact: match-question}
      found: {fact: match-proposed}
    then: {fact: match-answer, point: found.proposal}
    says: "{{ found.proposal }} does match {{ asked.hot }} with {{ asked.cold }}: {{ found.unit }} passes {{ found.duty }}."
    examples:
      - given: {asked: {}, found: {proposal: P2}}
        expect: {point: P2}
      - given: {asked: {}}
        expect: nothing

  - id: match-too-cold
    title: The hot stream is never hot enough
    why: Heat passes only where the hot side exceeds the cold side by the least approach.
    source: Smith et al. 2000, section 2.1
    when:
      asked: {fact: match-question}
    where: asked.hot_supply - asked.cold_supply < asked.approach
    then: &ruled-out
      - {fact: match-ruled-out, hot: asked.hot, cold: asked.cold}
      - {fact: match-answer, point: ruled out}
    says: >-
      {{ asked.hot }} is at most {{ asked.hot_supply }} and {{ asked.cold }} at least
      {{ asked.cold_supply }}, so no place leaves the least approach of {{ asked.approach }}.
    examples:
      - given: {asked: {hot: H1, hot_supply: 100, cold_supply: 95, approach: 10}}
        expect: {hot: H1}
      - change: {asked: {cold_supply: 90}}
        expect: nothing

  - id: match-is-forbidden
    title: The match is vetoed
    why: The search never tries a match that a veto rule has closed.
    source: Smith et al. 2000, section 7.4.1
    when:
      asked: {fact: match-question}
      closed: {fact: closed-match, hot: asked.hot, cold: asked.cold}
    then: *ruled-out
    says: "Matching {{ asked.hot }} with {{ asked.cold }} is forbidden by {{ closed.by }}, so it was never tried."
    examples:
      - given: {asked: {hot: H1, cold: C1}, closed: {hot: H1, cold: C1}}
        expect: {hot: H1}
      - change: {closed: {cold: C2}}
        expect: nothing

  - id: match-on-kept-stream
    title: The match needs a stream that is not to be touched
    why: The search puts no unit on a stream that a veto rule has closed.
    source: Smith et al. 2000, section 7.4.1
    when:
      asked: {fact: match-question}
      closed: {fact: closed-stream}
    where: closed.stream == asked.hot or closed.stream == asked.cold
    then: *ruled-out
    says: "{{ closed.stream }} is not to be touched, so no match on it was tried."
    examples:
      - given: {asked: {hot: H1, cold: C1}, closed: {stream: C1}}
        expect: {cold: C1}
      - change: {closed: {stream: C2}}
        expect: nothing

  - id: price-the-match
    title: Price the match
    why: A match that is possible and allowed is best answered with its price.
    source: *judgement
    when:
      asked: {fact: match-question}
    unless:
      out: {fact: match-ruled-out}
    then: {fact: match-request, hot: asked.hot, cold: asked.cold}
    says: "Nothing rules out matching {{ asked.hot }} with {{ asked.cold }}, so it is priced."
    examples:
      - given: {asked: {hot: H1}}
        expect: {hot: H1}
      - change: {out: {}}
        expect: nothing

  - id: match-saves-nothing
    title: The match cannot lower the bill
    why: A unit saves energy only if it completes a chain from a cooler to a heater that no bottleneck blocks.
    source: Smith et al. 2000, section 7.4.5
    when:
      asked: {fact: match-question}
      tried: {fact: match-tried, saves: false}
    then: {fact: match-answer, point: saving}
    says: >-
      As a single change, a new unit from {{ asked.hot }} to {{ asked.cold }} saves nothing at any place
      along them: it would only take load from other exchangers, or push one under its least approach.
    examples:
      - given: {asked: {}, tried: {saves: false}}
        expect: {point: saving}
      - change: {tried: {saves: true}}
        expect: nothing

  - id: match-price
    title: What the match would cost and save
    why: The engineer can hold these figures against the proposals.
    source: *judgement
    when:
      asked: {fact: match-question}
      price: {fact: match-price}
    then: {fact: match-answer, point: price}
    says: >-
      At its best place, a new unit from {{ asked.hot }} to {{ asked.cold }} passes {{ price.duty }} with
      {{ price.area }}. With the area worth adding elsewhere, it costs {{ price.capital }}, saves
      {{ price.saving }} and pays back in {{ price.payback }}, for an NPV of {{ price.npv }}.
    examples:
      - given: {asked: {}, price: {}}
        expect: {point: price}
      - given: {asked: {}}
        expect: nothing

  - id: match-needs-more
    title: The match needs more than its exchanger
    why: A branch, a bypass or a pump can cost as much as the unit itself.
    source: *judgement
    when:
      item: {fact: match-needs}
    then: {fact: match-answer, point: item.subject}
    says: "That price includes {{ item.cost }} for a {{ item.kind }} on {{ item.subject }}."
    examples:
      - given: {item: {kind: pump, subject: C1}}
        expect: {point: C1}
      - given: {}
        expect: nothing

  - id: match-held-back-by-practice
    title: A rule of field practice takes from the match's worth
    why: The engineer should know which rule stands against a match, since the site may be able to ease it.
    source: *judgement
    when:
      lifted: {fact: match-without-rule}
      tie: {fact: threshold, name: near-tie}
    where: lifted.npv > 0 and lifted.npv - lifted.npv_with > tie.value * lifted.npv
    then: {fact: match-answer, point: lifted.rule}
    says: "The rule {{ lifted.rule }} ({{ lifted.title }}) counts against it: without that rule, the NPV would be {{ lifted.npv }}."
    examples:
      - given: {lifted: {rule: pressure-is-finite, npv: 100, npv_with: 40}}
        expect: {point: pressure-is-finite}
      - change: {lifted: {npv_with: 99}}
        expect: nothing

  - id: match-cannot-reuse-fixed-unit
    title: A unit on these streams cannot be reused for the match
    why: The engineer may have had that unit in mind, and not a new one.
    source: *judgement
    when:
      asked: {fact: match-request}
      unit: {fact: unit}
      fixed: {fact: fixed-service, unit: unit.name}
    where: &on-the-match (unit.hot == asked.hot) != (unit.cold == asked.cold)
    then: {fact: match-answer, point: unit.name}
    says: "{{ unit.name }} cannot be repiped for it, since {{ fixed.reason }} (rule {{ fixed.rule }})."
    examples:
      - given: {asked: {hot: H1, cold: C1}, unit: {name: AC1, hot: H1, cold: air}, fixed: {unit: AC1}}
        expect: {point: AC1}
      - change: {unit: {hot: H2}}
        expect: nothing

  - id: match-cannot-move-fixed-unit
    title: A unit on these streams cannot be moved for the match
    why: The engineer may have had that unit in mind, and not a new one.
    source: *judgement
    when:
      asked: {fact: match-request}
      unit: {fact: unit}
      fixed: {fact: fixed-in-place, unit: unit.name}
    where: *on-the-match
    then: {fact: match-answer, point: unit.name}
    says: "{{ unit.name }} cannot be moved or repiped for it, since {{ fixed.reason }} (rule {{ fixed.rule }})."
    examples:
      - given: {asked: {hot: H1, cold: C1}, unit: {name: F1, hot: fuel, cold: C1}, fixed: {unit: F1}}
        expect: {point: F1}
      - change: {unit: {cold: C2}}
        expect: nothing

  - id: match-cannot-take-control-unit
    title: A heater or cooler on these streams is kept for control
    why: The engineer may have had that unit in mind, and not a new one.
    source: *judgement
    when:
      asked: {fact: match-request}
      hot: {fact: stream, name: asked.hot}
      cold: {fact: stream, name: asked.cold}
      unit: {fact: unit}
      stays: {fact: control-unit, unit: unit.name}
    where: *on-the-match
    unless:
      service: {fact: fixed-service, unit: unit.name}
      place: {fact: fixed-in-place, unit: unit.name}
    then: {fact: match-answer, point: unit.name}
    says: "The {{ unit.role }} {{ unit.name }} is not reused for it, unless the case marks it as reusable (rule control-stays)."
    examples:
      - given:
          asked: {hot: H1, cold: C1}
          hot: {name: H1}
          cold: {name: C1}
          unit: {name: CL1, hot: H1, cold: water}
          stays: {unit: CL1}
        expect: {point: CL1}
      - change: {service: {unit: CL1}}
        expect: nothing

  - id: match-does-not-earn-its-cost
    title: The plant is better off without the match
    why: A new unit must add to the NPV that the plant can have without it.
    source: *judgement
    when:
      price: {fact: match-price}
    where: price.npv <= price.npv_without
    then: {fact: match-answer, point: worth}
    says: "It does not earn its cost: without any new unit the plant can have an NPV of {{ price.npv_without }}."
    examples:
      - given: {price: {npv: -5, npv_without: 0}}
        expect: {point: worth}
      - change: {price: {npv: 1}}
        expect: nothing

  - id: match-past-limit
    title: The match breaks a limit
    why: At its most profitable size the match does not keep the client's limits.
    source: *judgement
    when:
      price: {fact: match-price}
      limit: {fact: search-limit}
    where: >-
      limit.name == "payback" and price.payback > limit.value or
      limit.name == "investment" and price.capital > limit.value or
      limit.name == "changes" and limit.value < price.changes
    then: {fact: match-answer, point: limit.name}
    says: "At that size it passes the limit on {{ limit.name }}, which is {{ limit.value }}."
    examples:
      - given: {price: {payback: 3}, limit: {name: payback, value: 2}}
        expect: {point: payback}
      - change: {price: {payback: 2}}
        expect: nothing

  - id: match-is-beaten
    title: Another single change does better
    why: The audit reports the best proposal for each number of changes, not every one that pays.
    source: *judgement
    when:
      price: {fact: match-price}
      rival: {fact: small-proposal}
    where: price.npv > price.npv_without and rival.npv > 1.002 * price.npv and rival.changes <= price.changes
    unless:
      better: {fact: small-proposal, where: better.npv > rival.npv and better.changes <= price.changes}
    then: {fact: match-answer, point: rival}
    says: "It pays, but {{ rival.id }} reaches an NPV of {{ rival.npv }} with no more changes."
    examples:
      - given: {price: {npv: 100}, rival: {id: P2, npv: 150}}
        expect: {point: rival}
      - change: {rival: {npv: 100}}
        expect: nothing
