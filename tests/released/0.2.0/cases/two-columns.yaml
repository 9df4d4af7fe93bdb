format: 1
name: Two columns across the pinch (made up)
source: Made up for pinchwise, to be checked by hand
origin: made-up
sector: general
notes:
  assumed: Every value.
  by_hand: >-
    Feed and product pinch at 110 and 100 °C, and both columns lie across that pinch. K1 fits above it once it
    is 40 K hotter: its condenser then meets the 20 K × 50 kW/K that the feed needs first.

dt_min: 10
streams:
  - {name: feed, supply: 100, target: 180, cp: 50}
  - {name: product, supply: 110, target: 40, cp: 60}
  - {name: K1 reboiler, kind: cold, supply: 120, target: 120, duty: 1000}
  - {name: K1 condenser, kind: hot, supply: 90, target: 90, duty: 1000}
  - {name: K2 reboiler, kind: cold, supply: 150, target: 150, duty: 1000}
  - {name: K2 condenser, kind: hot, supply: 50, target: 50, duty: 1000}
utilities:
  - {name: steam, kind: hot, supply: 200, target: 200, price: 240}
  - {name: water, kind: cold, supply: 20, target: 30, price: 10}
columns:
  - {name: K1, reboiler: K1 reboiler, condenser: K1 condenser, max_shift: 40}
  - name: K2
    reboiler: K2 reboiler
    condenser: K2 condenser
    profile:
      - {temperature: 50, heat: 1000}
      - {temperature: 60, heat: 700}
      - {temperature: 75, heat: 100}
      - {temperature: 85, heat: 350}
      - {temperature: 95, heat: 400}
      - {temperature: 150, heat: 1000}
process_changes:
  - {name: Cooler reactor inlet, streams: [feed], shift: -5, capital: 90000}
costs:
  currency: EUR

expected:
  recomputed:
    hot_utility: 6000
    cold_utility: 6200
    heating_saved_by:
      K1: {pressure: 1000}
      K2: {reflux: 100, feed-preheat: 250, side-reboiler: 300}
      Cooler reactor inlet: 250
