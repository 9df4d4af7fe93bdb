format: 1
fact_types:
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
  cogeneration:
    means: A turbine that can be run, with its saving
    fields: {name: text, resource: [heating, cooling], power: kW, saving: money/year}
    says: "{{ name }} makes {{ power }} and saves {{ saving }}."
  trial-exhaust:
    means: A back-pressure turbine at one of the exhaust pressures that it could have
    scope: search
    fields: {turbine: text, number: count, tried: count, pressure: bar, heat: kW, power: kW}
    says: "Exhausting at {{ pressure }}, {{ turbine }} would give the process {{ heat }} and make {{ power }}."
calculations:
  try-exhaust-pressures:
    title: Size a back-pressure turbine at many exhaust pressures
    source: Smith et al. 2000, section 5.7
    yields: [trial-exhaust]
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
