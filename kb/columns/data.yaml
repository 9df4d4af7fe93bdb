format: 1
thresholds:
  feed-band:
    value: 10
    unit: K
    least: 0
    means: Span above a column's feed that preheat can serve, and the least step from an end to a side duty
    source: &judgement Our own judgement
defaults:
  column-shift:
    value: 30
    unit: K
    least: 0
    most: 1000
    means: Farthest that another pressure may move a column's temperatures
    source: *judgement
