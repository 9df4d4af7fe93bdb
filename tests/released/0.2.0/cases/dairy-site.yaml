format: 1
name: Dairy with a spray dryer (made up)
source: Made up for pinchwise, as a site survey would collect it
origin: made-up
sector: dairy
notes:
  assumed: Every flow, temperature, area, distance and price.

dt_min: 5
hours: 8000
streams:
  - {name: raw milk, fluid: milk, flow: 30 m3/h, supply: 4, target: 74, hours: 5200, zone: wet hall}
  - {name: pasteurised milk, fluid: milk, flow: 30.9 t/h, supply: 74, target: 4, hours: 5200, zone: wet hall}
  - {name: dryer air, fluid: air, humidity: 8 g/kg, flow: 43000 Nm3/h, supply: 18, target: 190, hours: 7000, zone: dryer}
  - {name: dryer exhaust, fluid: air, humidity: 42 g/kg, flow: 62 t/h, supply: 82, target: vent, hours: 7000, zone: dryer}
  - {name: cow water, fluid: water, flow: 14 m3/h, supply: 62, target: drain, hours: 7000, zone: dryer}
  - {name: CIP water, fluid: water, flow: 12 m3/h, supply: 14, target: 80, hours: 2500, zone: wet hall}
  - {name: washdown water, fluid: water, flow: 8 m3/h, supply: 14, target: 60, hours: 4000, zone: wet hall}
  - {name: waste water, fluid: water, flow: 35 m3/h, supply: 38, target: drain, zone: effluent}
  - {name: boiler make-up, fluid: water, pressure: 0.5 barg, flow: 3 t/h, supply: 14, target: 105, zone: boiler house}
  - {name: boiler flue gas, furnace: B-501, target: stack, zone: boiler house}
  - {name: NH3 discharge, fluid: ammonia, pressure: 12.4 bar, flow: 3.1 t/h, supply: 88, target: 32, hours: 6500, zone: engine room}
  - {name: compressor oil, duty: 110 kW, supply: 70, target: 50, hours: 6500, zone: engine room}
  - {name: space heating, fluid: water, duty: 400 kW, supply: 50, target: 70, hours: 3000, zone: wet hall}
utilities:
  - {name: steam, pressure: 16 barg, fuel_price: 52 EUR/MWh, efficiency: 88 %}
  - {name: hot water loop, supply: 78, target: 70, fuel_price: 52 EUR/MWh, efficiency: 85 %}
  - {name: ice water, supply: 1, target: 6, cop: 4.2}
  - {name: evaporative condenser, supply: 22, target: 27, price: 3 EUR/MWh}
fuels:
  - {name: natural gas, kind: gas, utilities: [steam, hot water loop]}
furnaces:
  - {name: B-501, kind: boiler, utility: steam, stack_temperature: 215, oxygen: 4.5 %}
exchangers:
  - {name: PHE-101 regen, hot: pasteurised milk, cold: raw milk, area: 62, construction: plate, hot_out: 14.6, cold_out: 63.5}
  - {name: PHE-101 heat, hot: hot water loop, cold: raw milk, area: 18, construction: plate}
  - {name: PHE-101 cool, hot: pasteurised milk, cold: ice water, area: 25, construction: plate}
  - {name: AH-301, hot: steam, cold: dryer air, area: 900, construction: finned}
  - {name: PHE-401, hot: steam, cold: CIP water, area: 4, construction: plate}
  - {name: PHE-402, hot: steam, cold: washdown water, area: 2, construction: plate}
  - {name: DA-501, hot: steam, cold: boiler make-up}
  - {name: PHE-601, hot: steam, cold: space heating, area: 2, construction: plate}
  - {name: EC-701, hot: NH3 discharge, cold: evaporative condenser}
  - {name: OC-702, hot: compressor oil, cold: evaporative condenser}
order:
  raw milk: [PHE-101 regen, PHE-101 heat]
  pasteurised milk: [PHE-101 regen, PHE-101 cool]
power: {co2: 0.35}
costs:
  currency: EUR
  electricity: 165 EUR/MWh
  new_exchanger: {fixed: 30000, per_area: 1200, exponent: 0.8}
  added_area: {fixed: 10000, per_area: 1200, exponent: 0.8}
  plate: {new_exchanger: {fixed: 22000, per_area: 700, exponent: 0.8}}
  resequence: 20000
  repipe: 30000
  split: 15000
  interest: 8 %
  years: 10
  piping:
    - {between: [dryer, wet hall], distance: 70 m, cost: 500 EUR/m}
    - {between: [engine room, wet hall], distance: 40 m, cost: 500 EUR/m}
    - {between: [boiler house, wet hall], distance: 50 m, cost: 500 EUR/m}
    - {between: [boiler house, dryer], distance: 80 m, cost: 500 EUR/m}
    - {between: [engine room, dryer], distance: 90 m, cost: 500 EUR/m}
    - {between: [engine room, boiler house], distance: 60 m, cost: 500 EUR/m}
    - {between: [effluent, wet hall], distance: 100 m, cost: 500 EUR/m}
    - {between: [effluent, dryer], distance: 140 m, cost: 500 EUR/m}
    - {between: [effluent, boiler house], distance: 120 m, cost: 500 EUR/m}
retrofit: {max_payback: 4, max_investment: 300000, max_changes: 5}
