# Turbines, heat pumps and refrigeration, and the pricing that they share with process changes.
format: 1
fact_types:
  appraisal:
    means: What something would save in a year, net, in a plant that meets its energy target
    fields: {subject: text, saving: money/year}
    says: "{{ subject }} would save {{ saving }}, net."
  unpriced:
    means: Something whose saving cannot be worked out from the case
    fields: {subject: text, lacks: text}
    says: "To price {{ subject }}, the case lacks {{ lacks }}."
  power-demand:
    means: The power that the plant draws
    given: true
    fields: {value: kW}
    says: "The plant draws {{ value }} of power."
    needs: &turbines candidate steam or gas turbines, and the plant's demand for power
  turbine:
    means: A turbine sized on the grand composite curve; its heat goes to the process, or comes from it
    fields: {name: text, kind: [back-pressure, condensing, gas], position: [above, across, below], heat: kW, power: kW, fuel: kW, flow: kg/s}
    says: "{{ name }} passes {{ flow }}, exchanges {{ heat }} with the process, and makes {{ power }} of power."
    needs: *turbines
  steam-exhaust:
    means: The steam that leaves a turbine, and the least pressure at which it would be dry enough
    fields: {name: text, exhaust_pressure: bar, condensing_temperature: °C, wetness: share, superheat: K, least_pressure: bar}
    says: "{{ name }} exhausts at {{ exhaust_pressure }}, condensing at {{ condensing_temperature }}, with a wetness of {{ wetness }}."
  gas-exhaust:
    means: A gas turbine's stack, and the least air flow that gives all the heat its exhaust can reach
    fields: {name: text, stack_temperature: °C, least_flow: kg/s}
    says: "The exhaust of {{ name }} leaves at {{ stack_temperature }}; {{ least_flow }} would just clear the curve."
  placed-engine:
    means: A turbine that works wholly on one side of the pinch
    fields: {name: text, resource: [heating, cooling]}
    says: "{{ name }} is well placed, and cuts the plant's {{ resource }}."
  cools-condenser:
    means: A condensing turbine that a listed utility can cool
    fields: {name: text}
    says: "The condenser of {{ name }} can be cooled."
  unfit-engine:
    means: A turbine that cannot be run as stated
    fields: {name: text}
    says: "{{ name }} cannot be run as stated."
  cogeneration:
    means: A turbine that can be run, with its saving
    fields: {name: text, resource: [heating, cooling], power: kW, saving: money/year}
    says: "{{ name }} makes {{ power }} and saves {{ saving }}."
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
  refrigeration:
    means: Load and shaft work of all levels, and the work with endlessly many
    fields: {condenser: °C, coldest: °C, load: kW, unserved: kW, power: kW, least_power: kW}
    says: "Refrigeration takes {{ load }}, for {{ power }} of shaft work; no set of levels needs less than {{ least_power }}."
    needs: the levels of refrigeration and its condensing temperature
  refrigeration-level:
    means: One evaporating level, loaded after the warmer ones
    effect: Shows in the trace how the shaft work adds up
    fields: {evaporator: °C, load: kW, power: kW}
    says: "The level at {{ evaporator }} takes {{ load }}, for {{ power }}."
  refrigeration-option:
    means: The best level to add, to move, or to condense against the process, at `temperature`
    fields: {name: text, kind: [add, move, reject], level: °C, temperature: °C, heat: kW, power_saved: kW}
    says: "{{ name }}, with {{ heat }} at {{ temperature }}, saves {{ power_saved }} of power."
  better-refrigeration:
    means: A change to refrigeration that is worth naming
    fields: {name: text}
    says: "{{ name }} is worth a study."
  cold-ledge:
    means: The flat load, or the column, whose move by pressure lowers the least shaft work most
    fields: {subject: text, way: [hotter, colder], shift: K, power_saved: kW}
    says: "With {{ subject }} {{ shift }} {{ way }}, the least shaft work falls by {{ power_saved }}."
  exhaust-heat:
    means: The most heating that an exhaust could replace if it were cooled to the pinch
    fields: {stream: text, heat: kW}
    says: "{{ stream }} could replace up to {{ heat }} of heating."

calculations:
  price-at-target:
    title: Price the change in utilities at their targets, in fuel and in power
    source: Smith et al. 2000, sections 5.4, 5.7.2 and 9.3
    thresholds: [warmest-refrigerant]
    yields: [appraisal, unpriced, measure-capital, measure-co2]
  back-pressure-turbine:
    title: Size a back-pressure turbine on the heat that its exhaust can give
    source: Smith et al. 2000, section 5.7.1; steam by IAPWS-IF97
    thresholds: [coldest-heating-steam, turbine-wetness]
    yields: [turbine, steam-exhaust]
  condensing-turbine:
    title: Size a condensing turbine on the steam that surplus heat can raise
    source: Smith et al. 2000, section 5.7; steam by IAPWS-IF97
    thresholds: [turbine-wetness]
    yields: [turbine, steam-exhaust]
  gas-turbine:
    title: Cool a gas turbine's exhaust against the grand composite curve
    source: Smith et al. 2000, section 5.7.2
    yields: [turbine, gas-exhaust]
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
    # It prices the pump too, and rules that wait for a price must wait for it.
    thresholds: [greatest-lift]
    yields: [heat-pump, no-place-for-heat-pump, appraisal, unpriced, measure-co2]
  refrigeration-levels:
    title: Load the refrigeration levels, the warmest first
    source: &cold Smith et al. 2000, sections 5.9 and 8.3
    yields: [refrigeration, refrigeration-level]
  refrigeration-options:
    title: Try other temperatures of evaporation and condensation
    source: *cold
    yields: [refrigeration-option]
  move-cold-ledges:
    title: Target the shaft work again with one flat load, or one column, moved at a time
    source: Smith et al. 2000, section 8.3
    thresholds: [trial-shift, flat-span]
    yields: [cold-ledge]
