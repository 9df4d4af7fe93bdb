# What an engineer asks of a finished audit.
format: 1
fact_types:
  own-network:
    means: The engineer has supplied a retrofit of their own
    given: true
    fields: {proposal: text}
    says: "The engineer's own retrofit is {{ proposal }}."
  own-change:
    means: One item of work in that retrofit; for a split, both sides name the stream
    fields:
      kind: &kinds [new, resequence, repipe, split, add_area, remove, enhance, clean, standby, bypass, pump]
      subject: text
      hot: text
      cold: text
      area: m²
      role: {type: [exchanger, heater, cooler], default: exchanger}
    says: "The engineer's retrofit changes {{ subject }}."
  own-fault:
    means: A unit of that retrofit that works closer than allowed
    fields: {text: text}
    says: "{{ text }}."
  own-breach:
    means: A limit of field practice that this retrofit passes; `stream` is that of a flow
    fields: {kind: [flow, nesting, vessel, vessel-inlet, firing, temperature, growth, pressure], subject: text, stream: text, value: own unit, limit: own unit, unit: text}
    says: "On {{ kind }}, {{ subject }} comes to {{ value }} against a limit of {{ limit }}."
  own-outlet:
    means: A stream that this retrofit leaves short of its target, by some heat and that share of its duty
    fields: {stream: text, outlet: °C, target: °C, heat: kW, share: share}
    says: "{{ stream }} leaves at {{ outlet }}, and not at {{ target }}."
  own-rating-request:
    means: Sets off the rating of that retrofit
    fields: {proposal: text}
    says: "{{ proposal }} is to be rated."
  own-licence:
    means: An item of that retrofit, accepted for pricing
    fields: {kind: *kinds, subject: text}
    says: "The work on {{ subject }} is priced on the engineer's word."
  own-request:
    means: Sets off the pricing of that retrofit
    fields: {proposal: text}
    says: "{{ proposal }} is to be priced."
  match-question:
    means: A match that the engineer expected, with both supply temperatures and the least approach
    given: true
    fields: {hot: text, cold: text, hot_supply: °C, cold_supply: °C, approach: K}
    says: "The engineer asks about matching {{ hot }} with {{ cold }}."
  match-proposed:
    means: A proposal of the audit that makes that match
    given: true
    fields: {proposal: text, unit: text, duty: kW}
    says: "{{ proposal }} makes this match in {{ unit }}, with {{ duty }}."
  small-proposal:
    means: A proposal of the audit with two structural changes at most
    given: true
    fields: {id: text, npv: money, changes: {type: count, default: 1}}
    says: "{{ id }} has an NPV of {{ npv }}."
  match-ruled-out:
    means: That match is impossible or forbidden
    fields: {hot: text, cold: text}
    says: "{{ hot }} cannot be matched with {{ cold }}."
  match-request:
    means: Sets off the sizing of that match
    fields: {hot: text, cold: text}
    says: "Matching {{ hot }} with {{ cold }} is to be priced."
  match-tried:
    means: Whether a new unit on that match, anywhere in today's network, lowers the bill
    fields: {saves: flag}
    says: "The match can save something: {{ saves }}."
  match-price:
    means: Today's network with a new unit on that match, and the NPV of added area alone
    fields: {duty: kW, area: m², capital: money, saving: money/year, payback: years, npv: money, npv_without: money, changes: {type: count, default: 1}}
    says: "With the match, the retrofit costs {{ capital }} and saves {{ saving }}."
  match-needs:
    means: A branch, bypass or pump that is in the price of that match
    fields: {kind: [split, bypass, pump], subject: text, cost: money}
    says: "The match needs a {{ kind }} on {{ subject }}, for {{ cost }}."
  match-without-rule:
    means: The NPV of that match without one rule of field practice, and with it
    fields: {rule: text, title: text, npv: money, npv_with: money}
    says: "Without the rule {{ rule }}, the match has an NPV of {{ npv }}."
  match-answer:
    means: Part of the answer; the rule's `says` is its text
    effect: Answers `explain --match`
    fields: {point: text}
    says: "The answer has a point on {{ point }}."
calculations:
  compare-networks:
    title: Rate the engineer's network, and compare it with today's
    source: Our own method
    asked_by: own-rating-request
    reads: [practice-rule, equipment, air-coolant, firing-range, control-unit, vessel-in-line]
    yields: [own-change, own-fault, own-breach, own-outlet]
  price-own-network:
    title: Price the engineer's network
    source: Our own method
    asked_by: own-request
    reads: [own-licence]
    yields: [proposal, losing-proposal, proposal-change, proposal-gains, load-shift, bypass-need, shortfall, overshoot, flow-change,
      pressure-rise, vessel-inlet, rated-saving]
  try-match:
    title: Size a new unit at every place along the two streams
    source: Smith et al. 2000, section 7.4.9
    asked_by: match-request
    reads: [freedom, area-cap, search-limit, closed-unit, upgrade-offer, practice-rule, equipment, air-coolant, firing-range, control-unit, vessel-in-line]
    yields: [match-tried, match-price, match-needs, match-without-rule]
