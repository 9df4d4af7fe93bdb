# Made up: what the manual's fragments of a case refer to.
dt_min: 10
streams:
  - {name: liquor, kind: cold, supply: 105, target: 105, duty: 900, zone: A}
  - {name: vapour, kind: hot, supply: 100, target: 100, duty: 850, zone: A}
  - {name: wash, supply: 20, target: 70, duty: 400, zone: A}
  - {name: K2 reboiler, kind: cold, supply: 150, target: 150, duty: 1000, zone: B}
  - {name: K2 condenser, kind: hot, supply: 50, target: 50, duty: 1000, zone: B}
utilities:
  - {name: steam, pressure: 15 barg, price: 200}
  - {name: water, supply: 15, target: 25, price: 10}
