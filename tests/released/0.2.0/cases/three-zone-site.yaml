format: 1
name: A site of three zones (made up)
source: Made up for pinchwise, to be checked by hand
origin: made-up
sector: general
notes:
  assumed: Every value.
  by_hand: >-
    The effluent can raise 40 kW of steam for each kelvin under 250 °C: 800 kW of HP and 2,000 kW of MP. The
    column feed takes 2,000 kW of HP, the reboiler and the air 6,000 kW of MP, and the melt is too hot for
    either. At 140 °C, MP still serves the reboiler, and the effluent raises 1,600 kW more.

dt_min: 10
ambient: 25
hours: 8000
streams:
  - {name: effluent, zone: Reactors, supply: 260, target: 60, cp: 40}
  - {name: solvent, zone: Reactors, supply: 20, target: 50, cp: 20}
  - {name: reboiler, zone: Distillation, kind: cold, supply: 130, target: 130, duty: 4000}
  - {name: column feed, zone: Distillation, supply: 170, target: 210, cp: 50}
  - {name: drying air, zone: Finishing, supply: 80, target: 100, cp: 100}
  - {name: melt, zone: Finishing, supply: 240, target: 260, cp: 25}
  - {name: granules, zone: Finishing, supply: 70, target: 40, cp: 10}
site:
  mains:
    - {name: HP, temperature: 230}
    - {name: MP, temperature: 180}
  boiler_pressure: 100
  boiler_efficiency: 0.9
  turbine_efficiency: 0.75
  fuel_price: 30 EUR/MWh
  new_main_capital: 900000
costs:
  electricity: 80 EUR/MWh

expected:
  recomputed:
    site:
      recovery: 2800
      boiler_steam: 5200
      fired: 500
      cooling: 4900
      recovery_with_main_at: {140: 4400, 110: 4800}
