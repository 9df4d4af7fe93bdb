format: 1
name: Resin works with three reactors (made up)
source: Made up for pinchwise
origin: made-up
sector: resins
notes:
  assumed: Every reactor, stream, price and cost.

dt_min: 10
hours: 7200
batch:
  cycle: 12
  tank_cost: {fixed: 12000, per_tonne: 3500, exponent: 0.65}
  pump_cost: {fixed: 6000, per_flow: 1500, exponent: 0.7}
  connection_cost: 18000
reactors:
  - name: R1
    <<: &large {mass: 25 t, specific_heat: 2.4, area: 38, u: 0.45, utility_flow: 10}
    recipe: &alkyd
      - {step: charge, hours: 0.5, temperature: 25}
      - {step: heat, temperature: 150}
      - {step: hold, hours: 4, heat_of_reaction: 115 kJ/kg}
      - {step: cool, temperature: 50}
      - {step: empty, hours: 0.75}
  - name: R2
    <<: *large
    recipe: *alkyd
  - name: R3
    mass: 18 t
    specific_heat: 2.6
    area: 30
    u: 0.45
    utility_flow: 8
    recipe:
      - {step: charge, hours: 0.5, temperature: 25}
      - {step: heat, temperature: 130}
      - {step: hold, hours: 4, heat_of_reaction: 480 kWh}
      - {step: cool, temperature: 45}
      - {step: empty, hours: 0.75}
streams:
  - {name: Oxidiser gas, supply: 180, target: 90, cp: 2, h: 0.1}
  - {name: Process water, supply: 15, target: 70, cp: 5, h: 3}
exchangers:
  - {name: E1, hot: Oxidiser gas, cold: Process water, duty: 100, area: 12}
  - {name: H1, hot: steam, cold: Process water, duty: 175}
  - {name: C1, hot: Oxidiser gas, cold: water, duty: 80}
order:
  Oxidiser gas: [E1, C1]
  Process water: [E1, H1]
utilities:
  - {name: steam, pressure: 10 barg, price: 60 EUR/MWh, co2: 0.24, h: 6}
  - {name: water, kind: cold, supply: 20, target: 30, price: 4 EUR/MWh, h: 3}
costs:
  currency: EUR
  new_exchanger: {fixed: 25000, per_area: 1500, exponent: 0.8}
  added_area: {fixed: 12000, per_area: 1500, exponent: 0.8}
  electricity: 150 EUR/MWh
  interest: 8 %
  years: 10
