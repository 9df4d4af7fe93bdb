# Used only where a case is silent, and then listed in the report. What is the `price_of` something
# is in US dollars of 2025, and is moved to the case's currency; equipment is installed, and follows
# the case's cost index. A value that replaces one of these is taken as it stands.
format: 1
defaults:
  cost-index:
    value: 819.2
    unit: number
    least: 1
    means: Plant cost index of the default prices of equipment
    source: The open plant cost index (the package opci 1.1) for 2025, on the scale of the CEPCI
  dollar-rates:
    value: >-
      USD 1, EUR 0.89, GBP 0.76, CHF 0.83, SEK 9.8, NOK 10.4, DKK 6.6, PLN 3.8, CZK 22, CAD 1.4, AUD 1.55, NZD 1.7,
      JPY 150, CNY 7.2, KRW 1400, INR 87, SGD 1.3, BRL 5.6, MXN 19, ZAR 18, RUB 84, UAH 42
    unit: text
    means: What a US dollar is worth, for default prices
    source: Our own rough means for 2025
  dollar:
    value: 1
    unit: number
    least: 0.000001
    means: Worth of a US dollar in this currency, which is not known; state costs.dollar
    source: &judgement Our own judgement
  pumping-price: {value: 0.12, unit: money/kWh, least: 0, price_of: energy, means: Price of electricity for pumps, source: &today Our own judgement for 2025}
  hot-utility-price:
    value: 320
    unit: money/(kW year)
    price_of: energy
    means: Price of heating
    source: Our own judgement for 2025, at 40 USD/MWh; gas costs about half that in the United States, and more in Europe
  cold-utility-price:
    value: 25
    unit: money/(kW year)
    price_of: energy
    means: Price of cooling
    source: *today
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
    value: 125000
    unit: money
    least: 0
    price_of: equipment
    means: Fixed cost of a new exchanger
    source: &tubes A straight line through Towler and Sinnott's law for U-tubes and their factor of 3.2 for installing, as the package openpytea has them, in 2025
  exchanger-area-cost:
    value: 1000
    unit: money
    least: 0
    price_of: equipment
    means: Cost of a square metre of area
    source: *tubes
  exchanger-cost-exponent:
    value: 1
    unit: number
    least: 0.1
    most: 2
    means: Exponent of area in the cost law
    source: *tubes
  plate-fixed-cost:
    value: 25000
    unit: money
    least: 0
    price_of: equipment
    means: Fixed cost of a new plate exchanger
    source: Our own judgement for 2025, with its pipes and valves
  plate-area-cost:
    value: 1030
    unit: money
    least: 0
    price_of: equipment
    means: Cost of a square metre of plates
    source: &plates Towler and Sinnott's law for stainless plates and their factor of 3.2, as the package openpytea has them, in 2025
  plate-cost-exponent: {value: 0.95, unit: number, least: 0.1, most: 2, means: Exponent of area in the cost of plates, source: *plates}
  resequence-cost: {value: 50000, unit: money, least: 0, price_of: equipment, means: Cost of moving a unit along its streams, source: *today}
  repipe-cost: {value: 80000, unit: money, least: 0, price_of: equipment, means: Cost of connecting a unit to another stream, source: *today}
  split-cost: {value: 30000, unit: money, least: 0, price_of: equipment, means: Cost of a new branch, source: *today}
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
