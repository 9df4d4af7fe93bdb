# What reading a case worked out, and the figures by which its data are judged.
format: 1
fact_types:
  entry:
    means: A value as the auditor wrote it
    given: true
    fields: {subject: text, what: text, text: text}
    says: "The {{ what }} of {{ subject }} is given as {{ text }}."
  measurement:
    means: A reading, with its standard deviation
    given: true
    fields: {subject: text, what: text, value: own unit, unit: text, spread: text}
    says: "The {{ what }} of {{ subject }} reads {{ value }} ± {{ spread }}."
  derived-value:
    means: A value that the case does not give, but determines
    fields: {subject: text, what: text, value: own unit, unit: text, basis: text}
    says: "The {{ what }} of {{ subject }} is {{ value }}, from {{ basis }}."
  derived-stream:
    means: A stream put together from the readings of its units
    fields: {name: text, kind: [hot, cold], supply: °C, target: °C, duty: kW, segments: count, units: text}
    says: "{{ units }} take {{ name }} from {{ supply }} to {{ target }}."
  derived-order:
    means: The order of a stream's units, as their temperatures show it
    fields: {stream: text, units: text}
    says: "By its temperatures, {{ stream }} meets {{ units }}."
  derived-bypass:
    means: A bypass that explains why a stream moves on less far than its units took it
    fields: {stream: text, units: text, share: share}
    says: "{{ share }} of {{ stream }} seems to bypass {{ units }}."
  derived-utility:
    means: A utility whose temperatures the case does not list
    fields: {name: text, kind: [hot, cold], supply: °C, target: °C, basis: text}
    says: "{{ name }} is taken to run from {{ supply }} to {{ target }}."
  utility-mismatch:
    means: A reading on a utility's side that differs from that utility's temperature
    fields: {unit: text, utility: text, what: text, read: °C, used: °C}
    says: "The {{ what }} of {{ unit }} reads {{ read }}, where {{ utility }} has {{ used }}."
  disagreement:
    means: The two figures for a unit's duty that lie furthest apart, and the duty used
    fields: {unit: text, first: text, first_duty: kW, second: text, second_duty: kW, used: kW}
    says: "In {{ unit }}, the {{ first }} gives {{ first_duty }} and the {{ second }} {{ second_duty }}."
  adjustment:
    means: A reading that was changed to close the balances; `rivals` could be at fault in its place
    fields:
      subject: text
      what: text
      before: own unit
      after: own unit
      unit: text
      change: text
      deviations: number
      set_aside: flag
      rivals: text
      place: text
    says: "The {{ what }} of {{ subject }} goes from {{ before }} to {{ after }}."
  gap-assumption:
    means: What was assumed to fill a gap that the balances leave open
    fields: {subject: text, text: text}
    says: "It is assumed that {{ text }}."
  disclosed:
    means: One thing told of a subject; a rule concludes it to make several findings on that subject
    effect: Keeps apart the findings of one rule on one subject
    fields: {subject: text, what: text}
    says: "Reported for {{ subject }}: {{ what }}"
  mass-flow:
    means: A stream's mass flow
    given: true
    fields: {stream: text, flow: kg/s}
    says: "{{ stream }} flows at {{ flow }}."
    needs: &flows the mass flows of the streams
  implied-specific-heat:
    means: A segment's heat capacity flow rate over its mass flow
    fields: {stream: text, supply: °C, target: °C, value: kJ/(kg K)}
    says: "From {{ supply }} to {{ target }}, {{ stream }} has a specific heat of {{ value }}."
    needs: *flows
  implausible-heat:
    means: A stream whose flow and heat cannot both be right
    fields: {stream: text}
    says: "The flow and heat of {{ stream }} cannot both be right."
  likely-phase-change:
    means: A stream that seems to boil or condense inside a segment
    fields: {stream: text}
    says: "{{ stream }} seems to change phase inside a segment."
  cp-step:
    means: A stream's largest step between neighbouring segments; the temperatures are the higher one's
    fields: {stream: text, supply: °C, target: °C, high: kW/K, low: kW/K}
    says: "{{ stream }} has {{ high }} from {{ supply }} to {{ target }}, and {{ low }} next to that."
  clean-u:
    means: The overall coefficient that a unit should reach
    given: true
    fields: {unit: text, u: kW/(m² K), basis: text}
    says: "Clean, {{ unit }} has a U of {{ u }}, {{ basis }}."
    needs: each unit's area, with its clean U or its streams' film coefficients
  joint:
    means: A measured stream that starts about where another ends
    fields: {first: text, second: text, end: °C, start: °C, spread: K, first_cp: kW/K, second_cp: kW/K}
    says: "{{ first }} ends at {{ end }}, and {{ second }} starts at {{ start }}."
  pinch-doubt:
    means: How far the heating target moves with the uncertainty of a temperature at the pinch
    fields: {stream: text, temperature: °C, spread: K, heat: kW}
    says: "If {{ stream }} is off by {{ spread }} at {{ temperature }}, the heating target moves by {{ heat }}."

calculations:
  steam-tables:
    title: Look up water and steam
    source: IAPWS-IF97, as the library seuif97 implements it
    reads: [entry]
    yields: [derived-value]
  yearly-price:
    title: Bring the price to a kW delivered for a year
    source: &own Our own calculation
    yields: [derived-value]
  derive-network:
    title: Join the units whose temperatures meet
    source: Our own method, after Smith et al. 2000, section 2.5.2
    yields: [derived-stream, derived-order, derived-bypass, derived-utility, utility-mismatch]
  reconcile:
    title: Close the balances by weighted least squares
    source: Our own calculation, on the balances of Smith et al. 2000, section 2.1
    reads: [measurement]
    yields: [adjustment, disagreement, derived-value, gap-assumption]
  divide-by-flow:
    title: Divide the heat capacity flow rate by the mass flow
    source: Smith et al. 2000, section 2.1
    reads: [mass-flow]
    yields: [implied-specific-heat]
  compare-segments:
    title: Compare the heat capacity flow rates of neighbouring segments
    source: *own
    yields: [cp-step]
  add-film-resistances:
    title: Add the resistances of the two films
    source: *own
    yields: [clean-u]
  find-joints:
    title: Find streams that start where others end
    source: Smith et al. 2000, section 2.5.2
    yields: [joint]
  vary-pinch-temperature:
    title: Repeat the cascade with one temperature moved by its uncertainty
    source: *own
    yields: [pinch-doubt]
