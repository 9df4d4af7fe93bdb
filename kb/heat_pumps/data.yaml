format: 1
thresholds:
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
    source: &judgement Our own judgement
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
  low-grade-heat:
    value: 100
    unit: °C
    means: Temperature up to which an exhaust is barely warm
    source: *judgement
