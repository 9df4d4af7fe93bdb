# Used only where a case is silent, and then listed in the report. Money is taken in the case's
# currency as it stands: nothing is converted or indexed.
format: 1
defaults:
  pumping-price: {value: 0.1, unit: money/kWh, least: 0, means: Price of electricity for pumps, source: &judgement Our own judgement}
  hot-utility-price:
    value: 120
    unit: money/(kW year)
    means: Price of heating
    source: &example Smith et al. 2000, section 4.5, in US dollars of that time
  cold-utility-price:
    value: 10
    unit: money/(kW year)
    means: Price of cooling
    source: *example
  hot-utility-co2:
    value: 0.22
    unit: kg/kWh
    least: 0
    means: CO2 from heating
    source: Our own calculation, for methane (2.75 kg of CO2 from 50 MJ) fired at 90 %
  cold-utility-co2:
    value: 0
    unit: kg/kWh
    least: 0
    means: CO2 counted for cooling
    source: Our own judgement; pumps, fans and chillers are left out, so CO2 avoided errs low
  exchanger-fixed-cost:
    value: 40000
    unit: money
    least: 0
    means: Fixed cost of a new exchanger
    source: &cost-example Smith et al. 2000, section 4.4, in US dollars of that time
  exchanger-area-cost:
    value: 500
    unit: money
    least: 0
    means: Cost of a square metre of area
    source: *cost-example
  exchanger-cost-exponent:
    value: 1
    unit: number
    least: 0.1
    most: 2
    means: Exponent of area in the cost law
    source: Smith et al. 2000, section 4.4
  resequence-cost:
    value: 25000
    unit: money
    least: 0
    means: Cost of moving a unit along its streams
    source: *judgement
  repipe-cost:
    value: 40000
    unit: money
    least: 0
    means: Cost of connecting a unit to another stream
    source: *judgement
  split-cost:
    value: 20000
    unit: money
    least: 0
    means: Cost of a new branch
    source: *judgement
  interest:
    value: 0.1
    unit: share
    least: 0
    most: 1
    means: Interest rate
    source: &finance Smith et al. 2000, section 4.5
  years:
    value: 5
    unit: years
    least: 0.01
    most: 200
    means: Life of the project
    source: *finance
  added-area-cost:
    value: as for a new exchanger of that area
    unit: text
    means: Cost of area added to a unit
    source: *judgement
  bypass-cost:
    value: as for a new branch
    unit: text
    means: Cost of a bypass with its control valve
    source: *judgement
