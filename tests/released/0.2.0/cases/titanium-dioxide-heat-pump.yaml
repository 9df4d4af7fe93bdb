format: 1
name: A heat pump for a titanium dioxide plant
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, appendix А, table А1
origin: example
sector: inorganic chemicals
notes:
  printed: The streams of titanium-dioxide-plant, whose notes hold here too, and the heat pump's capital.
  assumed: >-
    The price of power, and the utilities' temperatures, chosen so that they reach every stream at this ΔTmin.

dt_min: 21
streams:
  - name: H1
    segments:
      - {supply: 100, target: 100, duty: 1922}
      - {supply: 100, target: 20, duty: 280}
  - {name: H2, supply: 112, target: 70, duty: 731}
  - {name: H3, supply: 960, target: 50, duty: 493}
  - {name: H4, supply: 70, target: 20, duty: 60}
  - name: H5
    segments:
      - {supply: 150, target: 100, duty: 83}
      - {supply: 100, target: 100, duty: 1917}
      - {supply: 100, target: 20, duty: 280}
  - name: H6
    segments:
      - {supply: 100, target: 100, duty: 2400}
      - {supply: 100, target: 20, duty: 347}
  - name: H7
    segments:
      - {supply: 60, target: 60, duty: 3000}
      - {supply: 60, target: 20, duty: 212}
  - {name: H8, supply: 400, target: 150, duty: 2075}
  - {name: H9, supply: 270, target: 150, duty: 390}
  - {name: C10, supply: 15, target: 60, duty: 1052}
  - {name: C11, kind: cold, supply: 60, target: 60, duty: 3000}
  - {name: C12, supply: 60, target: 105, duty: 700}
  - {name: C13, supply: 100, target: 400, duty: 700}
  - {name: C14, supply: 25, target: 100, duty: 407}
  - {name: C15, kind: cold, supply: 100, target: 100, duty: 2650}
  - {name: C16, supply: 100, target: 960, duty: 434}
  - {name: C17, supply: 20, target: 400, duty: 2660}
  - {name: C18, supply: 100, target: 270, duty: 192}
  - {name: C19, supply: 20, target: 100, duty: 190}
  - {name: C20, kind: cold, supply: 100, target: 100, duty: 1300}
  - {name: C21, supply: 100, target: 500, duty: 200}
  - {name: C22, supply: 20, target: 270, duty: 525}
  - {name: C23, kind: cold, supply: 112, target: 112, duty: 2400}
utilities:
  - {name: fuel, kind: hot, supply: 1200, target: 1199, price: 176}
  - {name: water, kind: cold, supply: -5, target: -4, price: 17.6}
heat_pumps:
  - {name: Heat pump, capital: 700000}
costs:
  electricity: 40 USD/MWh
  interest: 0
  years: 5

expected:
  published:
    heat_pump: {duty: 3000, lift: 40, saving: 500000}
  recomputed:
    hot_utility: 7869.6
    cold_utility: 5649.6
    pinch_hot: 100
    pinch_cold: 79
  disagreements:
    - figures: [published/heat_pump]
      kind: rounding
      why: >-
        The book reads a pump of about 3 MW off the grand composite curve, and gives no price of power.
        pinchwise sizes it by that curve, with ΔTmin on each side.
