format: 1
name: Batch resin plant (made up)
source: >-
  Made up for pinchwise. The vessels follow the model of Ivanov, Dobrudzhaliev and Angelov, Рационално и
  ефективно използване на енергия, part II, which prints no figures
origin: made-up
sector: resins
notes:
  assumed: >-
    Every stream, vessel, step, price and cost. Only the cycle of 5.6 h, and the 3.25 h that remain once
    Reactor 2 is cooled elsewhere, echo the example in Smith et al. 2000, section 8.4. The streams are duties
    other than the vessels'.

dt_min: 10
hours: 7840
batch: {cycle: 5.6}
streams:
  - {name: Solvent vapour, kind: hot, supply: 110, target: 110, duty: 300, start: 1.5, stop: 3}
  - {name: Spent wash, supply: 85, target: 35, cp: 8, start: 4.4, stop: 5.4}
  - {name: Wash water, supply: 15, target: 75, cp: 9, start: 3.8, stop: 4.8}
  - {name: Dryer air, supply: 20, target: 90, cp: 2.5, start: 0.5, stop: 4}
vessels:
  - {name: Reactor 2, mass: 20000, specific_heat: 3.6, supply: 130, target: 50, start: 3.25, stop: 5.6,
      surface: exchanger, area: 60, u: 0.8, max_flow: 15, utility_flow: 25}
  - {name: Feed tank, mass: 18000, specific_heat: 3.8, supply: 20, target: 90, start: 3.25, stop: 5.25,
      surface: coil, area: 30, u: 0.7}
  - {name: Still, mass: 16000, specific_heat: 4, supply: 105, target: 45, start: 0, stop: 2.8, surface: coil,
      area: 30, u: 0.6, utility_flow: 15}
  - {name: Reactor 1, mass: 15000, specific_heat: 4, supply: 15, target: 80, start: 3, stop: 4.5,
      contents: confined, surface: jacket, area: 32, u: 0.75}
batch_steps:
  - {name: Charge, equipment: Reactor 1, kind: material, start: 2.7, stop: 3}
  - {name: Heat, equipment: Reactor 1, kind: heat, start: 3, stop: 4.5}
  - {name: React, equipment: Reactor 1, start: 4.5, stop: 5.6}
  - {name: Charge, equipment: Reactor 2, kind: material, start: 0, stop: 0.5}
  - {name: React, equipment: Reactor 2, start: 0.5, stop: 2.75}
  - {name: Sample, equipment: Reactor 2, kind: labour, start: 2.75, stop: 3.25}
  - {name: Cool, equipment: Reactor 2, kind: heat, start: 3.25, stop: 5.6}
utilities:
  - {name: steam, kind: hot, supply: 150, target: 150, price: 50 EUR/MWh}
  - {name: water, kind: cold, supply: 20, target: 30, price: 4 EUR/MWh}
costs:
  currency: EUR
  new_exchanger: {fixed: 12000, per_area: 1200, exponent: 0.8}
  electricity: 130 EUR/MWh
  interest: 0.1
  years: 5

expected:
  variants:
    no_vessels: {vessels: []}
  published:
    with:
      no_vessels: {throughput_gain: 0.72}
  recomputed:
    with:
      no_vessels:
        batch:
          no_recovery: {hot_utility: 1152.5, cold_utility: 850}
          time_slice: {hot_utility: 730, cold_utility: 427.5}
          time_average: {hot_utility: 302.5, cold_utility: 0}
