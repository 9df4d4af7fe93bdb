format: 1
fact_types:
  rating:
    means: An existing unit at work; `design_approach` is what the targets assume for its streams
    fields:
      unit: text
      role: [exchanger, heater, cooler]
      hot: text
      cold: text
      duty: kW
      hot_in: °C
      hot_out: °C
      cold_in: °C
      cold_out: °C
      approach: K
      design_approach: K
      area: m²
      u: kW/(m² K)
    says: >-
      In {{ unit }}, {{ hot }} goes from {{ hot_in }} to {{ hot_out }} and {{ cold }} from
      {{ cold_in }} to {{ cold_out }}. They come within {{ approach }}, and need {{ area }}.
    needs: &network the existing exchangers, heaters and coolers, and their order on each stream
  present-use:
    means: Today's utility use and heat recovery
    fields: {hot_utility: kW, cold_utility: kW, recovery: kW}
    says: "The plant buys {{ hot_utility }} of heating and {{ cold_utility }} of cooling, and recovers {{ recovery }}."
    needs: *network
  heat-value:
    means: What a kW across the pinch costs; today's mean heating price plus the mean cooling price
    fields: {price: money/(kW year)}
    says: "Heat that is bought and then cooled away costs, on average, {{ price }}."
    needs: *network
  crossing:
    means: Heat that a unit or mixer carries down across the pinch; negative if it lifts heat
    fields: {subject: text, role: [exchanger, heater, cooler, mixer], heat: kW, price: money/(kW year)}
    says: "The {{ role }} {{ subject }} carries {{ heat }} across the pinch, at {{ price }}."
  mixer:
    means: Branches of a stream that join
    fields: {name: text, stream: text, coldest: °C, hottest: °C}
    says: "Branches enter {{ name }} at {{ coldest }} to {{ hottest }}."
  imbalance:
    means: A stream's duty less the duties of its units
    fields: {stream: text, heat: kW, duty: kW}
    says: "The units of {{ stream }} miss its duty of {{ duty }} by {{ heat }}."
  equivalent-dt-min:
    means: The ΔTmin whose target equals today's heating
    fields: {value: K}
    says: "Today's heating is the target for a ΔTmin of {{ value }}."
  topology:
    means: The shape of the existing network
    fields: {units: count, loops: count, paths: count, subnetworks: count}
    says: "Units: {{ units }}. Loops: {{ loops }}. Utility paths: {{ paths }}. Subnetworks: {{ subnetworks }}."
    needs: *network
  utility-path:
    means: A chain of units from a heater to a cooler
    fields: {heater: text, cooler: text, units: text}
    says: "A path leads from {{ heater }} to {{ cooler }}: {{ units }}."
  excess-use:
    means: Heating bought beyond the target
    fields: {heat: kW}
    says: "The plant buys {{ heat }} more heating than its target."
  pinch-violation:
    means: A unit or mixer that breaks a pinch law
    fields: {subject: text, role: [exchanger, heater, cooler, mixer], heat: kW}
    says: "The {{ role }} {{ subject }} breaks a pinch law by {{ heat }}."
  credit:
    means: Heat that a unit lifts upward across the pinch
    fields: {subject: text, heat: kW, worth: money/year}
    says: "{{ subject }} lifts {{ heat }} across the pinch, worth {{ worth }}."

calculations:
  rate-unit:
    title: Rate the unit, zone by zone
    source: Smith et al. 2000, section 4.2
    reads: [order, stated-u]
    yields: [rating]
  sum-duties:
    title: Add up the duties
    source: Smith et al. 2000, section 2.1
    yields: [present-use]
  blend-prices:
    title: Weight the utility prices by their loads
    source: Smith et al. 2000, appendix Г5.2
    yields: [heat-value]
  cross-pinch:
    title: Set the heat released above the pinch against the heat absorbed there
    source: Smith et al. 2000, sections 2.3 and 7.2
    reads: [divide, heat-value]
    yields: [crossing]
  mix-branches:
    title: Mix the branches by enthalpy
    source: Smith et al. 2000, section 3.5
    yields: [mixer]
  close-balance:
    title: Close the stream's heat balance
    source: Smith et al. 2000, section 2.1
    yields: [imbalance]
  match-dt-min:
    title: Slide the composite curves apart until they show today's use
    source: Smith et al. 2000, section 7.2
    yields: [equivalent-dt-min]
  walk-graph:
    title: Find the loops and paths of the network
    source: Smith et al. 2000, sections 4.1 and 4.6
    yields: [topology, utility-path]
