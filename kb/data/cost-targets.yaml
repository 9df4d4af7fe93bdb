format: 1
thresholds:
  target-shell-area:
    value: 1000
    unit: m²
    least: 1
    means: Largest area of one shell in the shell target
    source: &judgement Our own judgement
  film-spread:
    value: 10
    unit: number
    means: Ratio of film coefficients up to which the area target is within about 10 %
    source: Smith et al. 2000, section 4.2
  flat-cost-share:
    value: 0.02
    unit: share
    least: 0
    means: Share above the least total cost within which another ΔTmin is as good
    source: *judgement
  many-shells:
    value: 2
    unit: number
    means: Shells for each unit from which true counterflow deserves a quotation
    source: *judgement
  low-area-efficiency:
    value: 0.85
    unit: share
    means: Area efficiency under which new area is taken as fully efficient
    source: Our own judgement, from the study in Smith et al. 2000, appendix Г7.1
  area-over-target:
    value: 0.1
    unit: share
    means: Share by which installed area may pass its target without comment
    source: Smith et al. 2000, section 6.5
  poor-benchmark:
    value: 0.7
    unit: share
    means: Share of the target saving under which a proposal falls well short
    source: Our own judgement; the design by inspection in Smith et al. 2000, section 7.1, reached under half
  area-penalty-share:
    value: 0.05
    unit: share
    means: Share of the area target from which one unit's penalty is worth a finding
    source: *judgement
  hidden-penalty-share:
    value: 0.05
    unit: share
    means: Share of today's heating from which a unit's hidden energy penalty is worth a finding
    source: *judgement
  driving-force-factor:
    value: 1.3
    unit: number
    means: Factor by which a unit's driving force may differ from the ideal without comment
    source: *judgement
  cp-ratio-factor:
    value: 1.5
    unit: number
    means: Factor by which a pinch match's CP ratio may differ from the composite curves' without comment
    source: *judgement
  close-to-plot:
    value: 0.1
    unit: share
    means: Difference from the ideal driving force within which a unit follows the composite curves
    source: *judgement
  pinch-match-distance:
    value: 5
    unit: K
    means: Distance from the pinch within which the end of a unit counts as at it
    source: *judgement
  worst-placed-units:
    value: 3
    unit: count
    means: Number of the worst placed units that get a finding
    source: *judgement
  many-units:
    value: 1.25
    unit: number
    means: Multiple of the units target from which a network has many units
    source: *judgement
  minor-load-share:
    value: 0.02
    unit: share
    means: Share of the smaller utility target under which a stream's load on one side of the pinch is minor
    source: *judgement
