format: 1
thresholds:
  trial-shift:
    value: 10
    unit: K
    least: 0.1
    means: Change in a stream's temperatures that is tried
    source: &judgement Our own judgement
defaults:
  cycle-efficiency:
    value: 0.6
    unit: share
    least: 0.05
    most: 1
    means: Ideal over real power of a heat pump or refrigerator
    source: Smith et al. 2000, section 5.9
  power-house-fuel-co2:
    value: 0.198
    unit: kg/kWh
    least: 0
    means: CO2 from the fuel of turbines and boilers
    source: Our own calculation, for methane (2.75 kg of CO2 from 50 MJ)
  power-demand:
    value: at least what a turbine makes, so that none is exported
    unit: text
    means: The plant's demand for power
    source: *judgement
  export-price:
    value: 0
    unit: money/(kW year)
    least: 0
    means: Price of exported power
    source: Our own judgement; without a contract, export is not counted on
