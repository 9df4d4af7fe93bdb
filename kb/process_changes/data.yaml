format: 1
thresholds:
  trial-duty-change:
    value: 0.1
    unit: share
    least: 0.001
    most: 1
    means: Change in a stream's duty that is tried
    source: &judgement Our own judgement
  notable-change:
    value: 0.05
    unit: share
    means: Share of the heating target from which a process change is worth naming
    source: *judgement
