format: 1
defaults:
  isentropic-efficiency:
    value: 0.85
    unit: share
    least: 0.05
    most: 1
    means: Isentropic efficiency of a steam turbine
    source: &examples Smith et al. 2000, section 5.7, as in its examples
  gas-turbine-efficiency:
    value: 0.3
    unit: share
    least: 0.05
    most: 0.7
    means: Share of its fuel that a gas turbine turns into power
    source: *examples
  gas-turbine-exhaust-cp:
    value: 1.03
    unit: kJ/(kg K)
    least: 0.1
    means: Specific heat of a gas turbine's exhaust
    source: *examples
  gas-turbine-stack:
    value: 100
    unit: °C
    means: Lowest temperature to which a gas turbine's exhaust is cooled
    source: Our own judgement, for a fuel without sulphur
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
    source: &judgement Our own judgement
  export-price:
    value: 0
    unit: money/(kW year)
    least: 0
    means: Price of exported power
    source: Our own judgement; without a contract, export is not counted on
  column-shift:
    value: 30
    unit: K
    least: 0
    most: 1000
    means: Farthest that another pressure may move a column's temperatures
    source: *judgement
  site-turbine-efficiency:
    value: 0.75
    unit: share
    least: 0.05
    most: 1
    means: Share of the exergy between two steam levels that becomes power
    source: *judgement
  site-feed-water:
    value: 105
    unit: °C
    least: 1
    most: 370
    means: Feed water of the site's boilers
    source: Our own judgement, for a deaerator just above atmospheric pressure
  site-boiler-pressure:
    value: that of the highest main, so that no turbine works above it
    unit: text
    means: Pressure of the site's boilers
    source: *judgement

thresholds:
  turbine-wetness:
    value: 0.15
    unit: share
    means: Wetness of the exhaust beyond which drops erode a turbine's blades
    source: Smith et al. 2000, section 5.7
  exhaust-superheat:
    value: 30
    unit: K
    means: Superheat beyond which exhaust steam should be desuperheated
    source: *judgement
  coldest-heating-steam:
    value: 105
    unit: °C
    least: 10
    most: 370
    means: Coldest steam that is tried for heating, so that it stays above atmospheric pressure
    source: *judgement
  least-main-spacing:
    value: 5
    unit: K
    least: 0.01
    means: Difference in temperature under which two steam mains would be one
    source: Our own judgement
  hottest-heating-steam:
    value: 250
    unit: °C
    least: 10
    most: 370
    means: Hottest steam that is tried for a site's first main
    source: *judgement
  oversized-engine:
    value: 1.2
    unit: number
    means: Multiple of the least air flow from which a gas turbine is larger than its heat needs
    source: *judgement
  greatest-lift:
    value: 50
    unit: K
    least: 1
    most: 300
    means: Greatest lift at which a heat pump is tried
    source: Our own judgement; Smith et al. 2000, appendix А, propose one of 40 K
  usual-lift:
    value: 25
    unit: K
    means: Lift beyond which a heat pump seldom repays its capital
    source: Smith et al. 2000, section 5.8, at the prices of that time
  heat-pump-share:
    value: 0.2
    unit: share
    means: Share of the heating target from which a heat pump deserves a study
    source: *judgement
  coldest-heat-source:
    value: 5
    unit: °C
    means: Evaporator temperature under which lifting heat is a matter of refrigeration
    source: *judgement
  hottest-heat-pump:
    value: 200
    unit: °C
    means: Condenser temperature beyond which no heat pump is suggested
    source: Our own judgement, for the compression of steam
  notable-power-saving:
    value: 0.02
    unit: share
    means: Share of the compressors' power from which a change to refrigeration is worth naming
    source: *judgement
  trial-shift:
    value: 10
    unit: K
    least: 0.1
    means: Change in a stream's temperatures that is tried
    source: *judgement
  trial-duty-change:
    value: 0.1
    unit: share
    least: 0.001
    most: 1
    means: Change in a stream's duty that is tried
    source: *judgement
  notable-change:
    value: 0.05
    unit: share
    means: Share of the heating target from which a process change is worth naming
    source: *judgement
  feed-band:
    value: 10
    unit: K
    least: 0
    means: Span above a column's feed that preheat can serve, and the least step from an end to a side duty
    source: *judgement
  notable-site-saving:
    value: 0.02
    unit: share
    means: Share of the site's fuel from which a change to its mains is worth naming
    source: *judgement
  low-grade-heat:
    value: 100
    unit: °C
    means: Temperature up to which an exhaust is barely warm
    source: *judgement
