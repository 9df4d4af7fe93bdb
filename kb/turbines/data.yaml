format: 1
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
    source: &judgement Our own judgement
  oversized-engine:
    value: 1.2
    unit: number
    means: Multiple of the least air flow from which a gas turbine is larger than its heat needs
    source: *judgement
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
