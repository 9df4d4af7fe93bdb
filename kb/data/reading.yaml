# What reading a case assumes where the case is silent, and the limits by which data are judged.
# An uncertainty is one standard deviation.
format: 1
defaults:
  temperature-uncertainty:
    value: 1
    unit: K
    least: 0.001
    means: Uncertainty of a measured temperature
    source: Our own judgement, for a plant thermometer in its pocket
  flow-uncertainty:
    value: 0.03
    unit: share
    least: 0.00001
    most: 0.99
    means: Uncertainty of a flow, a heat capacity flow rate or a branch's share
    source: Our own judgement, for a plant flow meter and a tabulated specific heat
  duty-uncertainty:
    value: 0.05
    unit: share
    least: 0.00001
    most: 0.99
    means: Uncertainty of a duty among measurements
    source: Our own judgement, for a duty worked out from a flow and two temperatures
  gross-error-confidence:
    value: 0.99
    unit: share
    least: 0.5
    most: 0.9999
    means: Chance that a set of sound readings passes the test for gross errors
    source: &judgement Our own judgement
  most-faulty:
    value: 0.1
    unit: share
    least: 0
    most: 1
    means: Share of a network's readings that may be set aside as faulty
    source: *judgement
  same-point-deviations:
    value: 3
    unit: number
    least: 0
    means: Standard deviations within which two thermometers may be at one point of a line
    source: *judgement
  same-flow-share:
    value: 0.12
    unit: share
    least: 0.001
    most: 0.9
    means: Difference within which two heat capacity flow rates on one stream may be the same flow
    source: *judgement
  sharpest-branch-bend:
    value: 2
    unit: number
    least: 1
    means: Factor in heat capacity beyond which a reading on a branch is taken as noise
    source: *judgement
  mixing-leeway:
    value: 0.05
    unit: share
    least: 0
    most: 1
    means: Share of the gap between branches by which a varying specific heat may move their mixture
    source: *judgement
  boiler-efficiency:
    value: 0.85
    unit: share
    least: 0.1
    most: 1.2
    means: Share of a fuel's heat that is delivered
    source: *judgement
  hot-utility-names:
    value: steam, fuel, fuel gas, natural gas, furnace, fired heater, hot oil, thermal oil, electricity, hu, hot utility
    unit: text
    means: Names taken as hot utilities, unless listed as streams
    source: *judgement
  cold-utility-names:
    value: cooling water, cw, water, sea water, seawater, chilled water, brine, air, cooling air, refrigerant, cu, cold utility
    unit: text
    means: Names taken as cold utilities, unless listed as streams
    source: *judgement
  warmest-coolant:
    value: 50
    unit: °C
    means: Temperature above which water or air is taken to be heated for the process
    source: *judgement
  utility-margin:
    value: 20
    unit: K
    least: 0.1
    means: Distance of a utility with no known temperature from the streams that it serves
    source: *judgement

thresholds:
  visible-disagreement:
    value: 0.001
    unit: share
    means: Share by which two figures for one duty may differ without comment
    source: *judgement
  lowest-specific-heat:
    value: 0.3
    unit: kJ/(kg K)
    means: Specific heat under which a process fluid is hard to believe
    source: *judgement
  highest-liquid-specific-heat:
    value: 5.5
    unit: kJ/(kg K)
    means: Specific heat above which a fluid is rich in hydrogen, or changes phase
    source: Our own judgement; water has about 4.2
  highest-specific-heat:
    value: 15
    unit: kJ/(kg K)
    means: Specific heat that no fluid reaches
    source: Our own judgement; hydrogen has about 14
  highest-latent-heat:
    value: 2500
    unit: number
    means: Most heat in kJ that a kg takes to boil
    source: Our own judgement, after water at 0 °C in IAPWS-IF97
  phase-change-step:
    value: 3
    unit: number
    means: Factor between neighbouring heat capacity flow rates that suggests a phase change
    source: *judgement
  lowest-u:
    value: 0.005
    unit: kW/(m² K)
    means: U under which even a unit between two gases is hard to believe
    source: *judgement
  highest-film:
    value: 25
    unit: kW/(m² K)
    means: Film coefficient over which even condensing steam is hard to believe
    source: *judgement
  price-inversion:
    value: 3
    unit: number
    means: Times by which a hot utility may be cheaper than a cooler one without comment
    source: *judgement
  highest-u:
    value: 8
    unit: kW/(m² K)
    means: U over which even a clean plate unit on water is hard to believe
    source: *judgement
  fouled-share:
    value: 0.7
    unit: share
    means: Share of its clean U under which a unit counts as fouled
    source: *judgement
  doubtful-target:
    value: 0.01
    unit: share
    means: Share of the heating target that one temperature's uncertainty may move without comment
    source: *judgement
