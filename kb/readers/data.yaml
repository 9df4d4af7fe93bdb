# What reading a case assumes where the case is silent. An uncertainty is one standard deviation.
format: 1
thresholds:
  visible-disagreement:
    value: 0.001
    unit: share
    means: Share by which two figures for one duty may differ without comment
    source: &judgement Our own judgement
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
    source: *judgement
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
  vessel-names:
    value: desalter, flash, deaerator, holding, drum, tank, vessel, separator, column, reactor, homogeniser, homogenizer
    unit: text
    means: Words by which a step of an order that is no unit is taken to be a vessel
    source: *judgement
  vessel-change:
    value: 0
    unit: K
    means: Change of temperature in a vessel
    source: *judgement
  pipe-price:
    value: 600
    unit: money
    least: 0
    means: Installed cost of a metre of insulated flow and return pipe
    source: *judgement
