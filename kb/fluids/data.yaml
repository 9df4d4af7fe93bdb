# What is assumed of a fluid. catalogue.csv lists those that are known by name.
format: 1
thresholds:
  hottest-on-food:
    value: 30
    unit: K
    means: How far above a product's target its heating medium may lie before the product burns on
    source: &judgement Our own judgement
  barrier-factor:
    value: 1.5
    unit: number
    least: 1
    means: Price of an exchanger with a double wall or a water loop, over that of a plain one
    source: *judgement
defaults:
  lowest-to-vent:
    value: 30
    unit: °C
    means: Lowest temperature to which a vented gas is cooled
    source: *judgement
  lowest-to-drain:
    value: 15
    unit: °C
    means: Lowest temperature to which a drained liquid is cooled
    source: *judgement
  lowest-to-stack:
    value: 40
    unit: °C
    means: Lowest temperature to which flue gas without sulphur is cooled
    source: *judgement
  gas-pressure:
    value: 1.01325
    unit: bar
    least: 0.001
    means: Pressure of a gas
    source: *judgement
  humidity:
    value: 0
    unit: number
    least: 0
    means: Grams of water to a kg of dry air
    source: *judgement
  watson-k:
    value: 11.8
    unit: number
    least: 9
    means: Watson characterisation factor of petroleum
    source: *judgement
  stack-oxygen:
    value: 0.03
    unit: share
    least: 0
    means: Oxygen in dry flue gas
    source: *judgement
  solid-hydrogen:
    value: 0.07
    unit: share
    least: 0
    means: Free hydrogen in a solid fuel, against its carbon
    source: *judgement
  film-coefficient-water:
    value: 4
    unit: kW/(m² K)
    least: 1e-06
    means: Film coefficient of water
    source: &film Our own judgement, with fouling
  film-coefficient-food:
    value: 3
    unit: kW/(m² K)
    least: 1e-06
    means: Film coefficient of milk or a drink
    source: *film
  film-coefficient-brine:
    value: 2
    unit: kW/(m² K)
    least: 1e-06
    means: Film coefficient of a brine or a glycol solution
    source: *film
  film-coefficient-gas:
    value: 0.05
    unit: kW/(m² K)
    least: 1e-06
    means: Film coefficient of a gas
    source: *film
  film-coefficient-vapour:
    value: 0.2
    unit: kW/(m² K)
    least: 1e-06
    means: Film coefficient of a vapour under pressure
    source: *film
  film-coefficient-refrigerant:
    value: 1
    unit: kW/(m² K)
    least: 1e-06
    means: Film coefficient of a liquid refrigerant
    source: *film
  film-coefficient-boiling-water:
    value: 8
    unit: kW/(m² K)
    least: 1e-06
    means: Film coefficient of steam that condenses, or water that boils
    source: *film
  film-coefficient-boiling-refrigerant:
    value: 2.5
    unit: kW/(m² K)
    least: 1e-06
    means: Film coefficient of a refrigerant that boils or condenses
    source: *film
  plate-media:
    value: water, potable water, food, brine, steam, refrigerant
    unit: text
    means: Media between which a new unit has plates
    source: *judgement
  gas-pressure-drop:
    value: 0.005
    unit: bar difference
    least: 0
    means: Pressure that a gas loses in a unit
    source: *judgement
tables:
  # The places of these rules in the report.
  - source: Our own judgement
    facts:
      - {fact: headline, rule: flue-gas-falls-with-firing, role: decisive}
      - {fact: headline, rule: zones-without-piping, role: decisive}
