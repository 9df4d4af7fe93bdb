format: 1
name: Beet sugar factory of 6,000 t a day (made up)
source: >-
  Made up for pinchwise around the heaters of Kucher, Вибір підігрівників в структурі тепло-технологічного
  комплексу цукрового заводу (The choice of heaters in the thermal complex of a sugar factory)
origin: made-up
sector: food
notes:
  printed: >-
    The throughput; juice at 118 % of the beet (81.94 kg/s) and 87 °C; vapour at 107 °C; the areas, passes and
    velocities of the two PDS heaters; the sections' 42 tubes of 30 mm by 5.2 m (20.6 m²) and their velocity,
    which that geometry does not give; and the plates' velocity. The paper prints no numerical result.
  assumed: >-
    The campaign, the steam, the whole evaporator and its bleeds, the juice's properties, the bore of the PDS
    heaters, the plates' area and gap, all scale (the paper neglects it), which heater is installed, and every
    price and cost.

hours: 2400
utilities:
  - {name: exhaust steam, kind: hot, supply: 136, target: 136, price: 38 EUR/MWh}
evaporator:
  utility: exhaust steam
  vapours: [127, 117, 107, 97, 86]
  evaporation: 228 t/h
  pan_effect: 3
  design_steam: 77 t/h
  measured_steam: 85 t/h
  idle_bodies: 1
  condensate: mixed
bleeds:
  - {name: Thin juice 3, effect: 1, duty: 3400, target: 124}
  - {name: Thin juice 2, effect: 2, duty: 2900, target: 113}
  - {name: Thin juice 1, effect: 3, duty: 5300, target: 104}
  - {name: Syrup, effect: 1, duty: 1500, target: 100, move_cost: 35000}
  - {name: Pans, effect: 3, duty: 22000, target: 95}
  - {name: Limed juice, effect: 3, duty: 4800, target: 88, move_cost: 60000}
  - {name: Diffuser, effect: 4, duty: 3000, target: 82}
  - {name: Raw juice, effect: 5, duty: 3200, target: 70}
steam_heaters:
  - {name: Thin juice 1, flow: 81.94, specific_heat: 3.85, supply: 87, effect: 3, top_up_effect: 2,
      density: 1020, viscosity: 0.42, conductivity: 0.62}
heater_models:
  - {name: PDS-10-300, type: shell-and-tube, area: 300, diameter: 30, velocity: 1.38, passes: 10, scale: 0.25,
      max_series: 3, installed: 1, cost: 95000, floor_cost: 9000, upkeep: 2500}
  - {name: PDS-10-200, type: shell-and-tube, area: 200, diameter: 30, velocity: 2.08, passes: 10, scale: 0.25,
      max_series: 3, cost: 70000, floor_cost: 7000, upkeep: 2000}
  - {name: Section, type: sectional, area: 20.6, diameter: 30, velocity: 1.93, tubes: 42, passes: 1,
      scale: 0.25, max_series: 24, cost: 9000, floor_cost: 1200, upkeep: 300}
  - {name: Plate pack, type: plate, area: 100, gap: 4, velocity: 0.3, passes: 1, scale: 0.1, max_series: 5,
      cost: 19000, floor_cost: 1000, upkeep: 1200}
costs:
  currency: EUR
  electricity: 110 EUR/MWh
  interest: 0.1
  years: 10

expected:
  variants:
    fixed_u:
      heater_models:
        - {name: PDS-10-300, u: 1.5, scale: 0}
  recomputed:
    with:
      fixed_u:
        effectiveness:
          PDS-10-300: {300: 0.7598, 600: 0.9423, 900: 0.9861}
