format: 1
fact_types:
  fouling-share:
    means: The share of its clean U that a fouled exchanger reaches
    effect: The lowest is named in the summary
    fields: {unit: text, share: share}
    says: "{{ unit }} reaches {{ share }} of its clean U."
  fouling-found:
    means: The fouling resistance that a unit's U shows against its clean one
    effect: Is told in its finding
    fields: {unit: text, resistance: m² K/kW}
    says: "{{ unit }} is fouled by {{ resistance }}."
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
  divide-by-flow:
    title: Divide the heat capacity flow rate by the mass flow
    source: Smith et al. 2000, section 2.1
    reads: [mass-flow]
    yields: [implied-specific-heat]
  compare-segments:
    title: Compare the heat capacity flow rates of neighbouring segments
    source: &own Our own calculation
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
