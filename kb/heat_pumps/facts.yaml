format: 1
fact_types:
  heat-pump-scope:
    means: The source below the pinch and the sink above it that offer the most heat for each kelvin of lift
    fields: {evaporator: °C, condenser: °C, lift: K, source: kW, sink: kW, heat: kW}
    says: "{{ source }} can be spared at {{ evaporator }}, and {{ sink }} is of use at {{ condenser }}."
  heat-pump-study:
    means: The scope for a heat pump is large enough to study
    fields: {heat: kW}
    says: "A heat pump of about {{ heat }} deserves a study."
  heat-pump-request:
    means: A request to size and price a heat pump
    fields: {name: text}
    says: "{{ name }} is to be sized."
  heat-pump:
    means: A heat pump on the grand composite curve; `fitting` is the most that it could deliver across the pinch
    fields: {name: text, stated: flag, position: [above, across, below], evaporator: °C, condenser: °C, lift: K, cop: number,
      absorbed: kW, delivered: kW, fitting: kW, power: kW, heating_saved: kW, cooling_saved: kW}
    says: "{{ name }} lifts {{ absorbed }} from {{ evaporator }} and delivers {{ delivered }} at {{ condenser }}, for {{ power }} of power."
  no-place-for-heat-pump:
    means: A heat pump that finds no source and sink within reach of each other
    fields: {name: text, lift: K}
    says: "{{ name }} finds no source and sink within {{ lift }}."
  exhaust-heat:
    means: The most heating that an exhaust could replace if it were cooled to the pinch
    fields: {stream: text, heat: kW}
    says: "{{ stream }} could replace up to {{ heat }} of heating."
  cycle-by-lift:
    means: A pair of temperatures for a heat pump, with the heat that it lifts across the pinch for each kelvin
    scope: search
    fields: {pump: text, number: count, tried: count, evaporator: °C, condenser: °C, heat_per_kelvin: kW/K}
    says: "From {{ evaporator }} to {{ condenser }}, {{ pump }} would lift {{ heat_per_kelvin }}."
  priced-cycle:
    means: A pair of temperatures for a heat pump, with its saving less the yearly charge on its cost per kW
    scope: search
    fields: {pump: text, number: count, tried: count, evaporator: °C, condenser: °C, delivered: kW, earns: money/year}
    says: "From {{ evaporator }} to {{ condenser }}, {{ pump }} would deliver {{ delivered }} and earn {{ earns }}."
  paying-cycle:
    means: A heat pump that earns money at some pair of temperatures
    scope: search
    fields: {pump: text}
    says: "{{ pump }} has a cycle that earns money."
  stated-heat-pump:
    means: A heat pump that the case asks for
    given: true
    fields: {name: text}
    says: "The case asks for the heat pump {{ name }}."
  steady-running:
    means: A plant that runs steadily for long enough to keep a heat pump going
    given: true
    fields: {plant: text}
    says: "{{ plant }} runs steadily, and not in batches."
  site-request:
    means: A request to size a heat pump on the heat that the network leaves
    fields: {name: text}
    says: "{{ name }} is to be sized on the heat that is left."
  sited-heat-pump:
    means: A heat pump between heat that is cooled away or vented, and heat that is bought; `mean` is over all periods
    fields: {name: text, sources: text, sinks: text, evaporator: °C, condenser: °C, cop: number, size: kW, mean: kW,
      in_plan: {type: flag, default: false}}
    says: >-
      A heat pump of {{ size }} takes heat from {{ sources }}, evaporating at {{ evaporator }}, and gives it to {{ sinks }},
      condensing at {{ condenser }}. Its COP is {{ cop }}, and it delivers {{ mean }} on average.
  sited-saving:
    means: What such a heat pump saves on today's plant, net of its power, and what it costs
    fields: {subject: text, saving: money/year, capital: money}
    says: "{{ subject }} would save {{ saving }}, net, and cost {{ capital }}."
calculations:
  size-heat-pump-on-site:
    title: Try a heat pump between each cooler or vent and each heater, at many temperatures and sizes
    source: Our own method
    thresholds: [greatest-lift, coldest-heat-source, hottest-heat-pump]
    yields: [sited-heat-pump]
  site-heat-pump:
    title: Price the heat pump over all periods
    source: Our own calculation
    asked_by: site-request
    yields: [sited-heat-pump, sited-saving, measure-co2, repriced-in-plan]
  try-heat-pump-cycles:
    title: Size a heat pump at many pairs of temperatures, and price the most promising
    source: Smith et al. 2000, section 5.8
    yields: [cycle-by-lift, priced-cycle]
  find-heat-pump-scope:
    title: Look for a source just below the pinch and a sink just above it
    source: Smith et al. 2000, section 5.8
    thresholds: [greatest-lift]
    yields: [heat-pump-scope]
  place-heat-pump:
    title: Place a heat pump on the grand composite curve
    source: &pumps Smith et al. 2000, sections 5.8 and 5.9
    thresholds: [greatest-lift]
    yields: [heat-pump, no-place-for-heat-pump]
  propose-heat-pump:
    title: Size the heat pump that saves most on the grand composite curve
    source: *pumps
    asked_by: heat-pump-request
    thresholds: [greatest-lift]
    # It prices the pump too, and rules that wait for a price must wait for it.
    yields: [heat-pump, no-place-for-heat-pump, appraisal, unpriced, measure-co2, measure-capital]
