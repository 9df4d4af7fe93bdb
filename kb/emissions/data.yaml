format: 1
thresholds:
  emission-change:
    value: 0.01
    unit: share
    means: Change in an emission from which it is reported
    source: Our own judgement
