format: 1
thresholds:
  bleed-approach:
    value: 5
    unit: K
    means: Least gap between a heater's vapour and its outlet
    source: Smith et al. 2000, appendix Д2.4, for shell-and-tube heaters
  excess-steam:
    value: 0.05
    unit: share
    means: Share by which measured steam may exceed the design without comment
    source: &judgement Our own judgement
  turbulent-reynolds:
    value: 10000
    unit: number
    means: Reynolds number from which the film coefficient of tubes is trusted
    source: Our own judgement, for a correlation of fully turbulent flow
  velocity-mismatch:
    value: 0.1
    unit: share
    means: Share by which a stated velocity may differ from that in the stated tubes
    source: *judgement
  scale-effectiveness:
    value: 0.02
    unit: number
    means: Effectiveness lost to scale that is worth a finding
    source: *judgement
defaults:
  evaporator-aim:
    value: the same evaporation with less vapour to the condenser
    unit: text
    means: Aim of moving a bleed
    source: *judgement
  top-up-effect: {value: the effect before its own, unit: text, means: Vapour that finishes a heater's work, source: "Kucher, equation 3"}
  heated-density: {value: 965, unit: kg/m³, least: 1, means: Density of a heated liquid, source: &water "Our own judgement, for water at 90 °C"}
  heated-viscosity: {value: 0.33, unit: mm²/s, least: 0.01, means: Kinematic viscosity of a heated liquid, source: *water}
  heated-conductivity: {value: 0.67, unit: W/(m K), least: 0.01, means: Conductivity of a heated liquid, source: *water}
  condensing-film: {value: 10, unit: kW/(m² K), least: 0.001, means: Film coefficient of steam in a heater, source: *judgement}
  heater-wall: {value: 1.5, unit: mm, least: 0, means: Wall of a heater's tubes or plates, source: "Kucher, tubes of 30/33 mm"}
  wall-conductivity: {value: 17, unit: W/(m K), least: 0.01, means: Conductivity of that wall, source: "Our own judgement, for stainless steel"}
  heater-scale: {value: 0.2, unit: mm, least: 0, means: Scale in a heater, source: *judgement}
  scale-conductivity: {value: 1.2, unit: W/(m K), least: 0.01, means: Conductivity of scale, source: *judgement}
  heater-passes: {value: 1, unit: count, least: 1, means: Passes in a heater, source: *judgement}
  pass-loss: {value: 2.5, unit: number, least: 0, means: Velocity heads lost in entering and leaving a pass, source: *judgement}
  most-in-series: {value: 3, unit: count, least: 1, most: 40, means: Most heaters of a model in series, source: "Kucher, as in the example"}
  heater-heat-loss: {value: 0.01, unit: share, least: 0, most: 1, means: Share of a heater's duty lost to the room, source: *judgement}
  pump-set-efficiency: {value: 0.65, unit: share, least: 0.01, most: 1, means: "Efficiency of pump, motor and drive together", source: *judgement}
tables:
  # The findings that reach the summary for management.
  - source: Our own judgement
    facts:
      - {fact: headline, rule: choose-heater, role: verdict}
      - {fact: headline, rule: no-heater-reaches, role: verdict}
