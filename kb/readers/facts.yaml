# What reading a case worked out.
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
  temperature-step:
    means: Two neighbouring units of a stream, whose readings differ by more than thermometers do
    fields: {stream: text, first: text, second: text, outlet: °C, inlet: °C}
    says: "{{ stream }} leaves {{ first }} at {{ outlet }}, but enters {{ second }} at {{ inlet }}."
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
calculations:
  carbon-cost:
    title: Add the cost of its CO2 to the utility's price
    source: Our own calculation
    yields: [derived-value]
  burn-carbon:
    title: Burn the fuel's carbon to CO2
    source: Smith et al. 2000, section 9.4
    yields: [derived-value]
  heat-flue-gas:
    title: Put all the fuel's heat into the fuel and its air
    source: Smith et al. 2000, appendix В
    yields: [derived-value]
  steam-tables:
    title: Look up water and steam
    source: IAPWS-IF97, as the library seuif97 implements it
    reads: [entry]
    yields: [derived-value]
  weigh-volume:
    title: Multiply the flow by volume by the density
    source: The stated density, IAPWS-IF97 for water, and otherwise as the step says
    yields: [derived-value]
  fluid-properties:
    title: Look up the fluid's heat, and follow its curve within 1 K
    source: CoolProp; for petroleum, the correlation of Watson and Nelson
    yields: [derived-value, dew-point]
  burn-fuel:
    title: Burn the furnace's fuel with its air
    source: Our own calculation
    yields: [derived-value]
  price-pipes:
    title: Multiply the distance by the price of a metre
    source: Our own calculation
    yields: [derived-value]
  yearly-price:
    title: Bring the price to a kW delivered for a year
    source: Our own calculation
    yields: [derived-value]
  derive-network:
    title: Join the units whose temperatures meet
    source: Our own method, after Smith et al. 2000, section 2.5.2
    yields: [derived-stream, derived-order, derived-bypass, derived-utility, utility-mismatch, temperature-step]
  reconcile:
    title: Close the balances by weighted least squares
    source: Our own calculation, on the balances of Smith et al. 2000, section 2.1
    reads: [measurement]
    yields: [adjustment, disagreement, derived-value, gap-assumption]
