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
calculations:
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
    yields: [heat-pump, no-place-for-heat-pump, appraisal, unpriced, measure-co2]
