format: 1
thresholds:
  negligible-share:
    value: 0.0005
    unit: share
    means: Share of today's utility use under which a loss is not worth a finding
    source: &judgement Our own judgement
  visible-imbalance:
    value: 0.0001
    unit: share
    means: Share of a stream's duty by which its units may miss it without comment
    source: *judgement
  wide-span:
    value: 200
    unit: K
    means: Span over which one heat capacity flow rate is doubtful
    source: *judgement
  similar-cp:
    value: 0.15
    unit: share
    means: Difference within which two heat capacity flow rates may be one fluid
    source: *judgement
  storage-temperature:
    value: 60
    unit: °C
    means: Temperature up to which a product's target is often set by storage alone
    source: *judgement
  mixing-spread:
    value: 10
    unit: K
    means: Difference between mixing branches that deserves a look
    source: *judgement
  poor-film:
    value: 0.08
    unit: kW/(m² K)
    means: Film coefficient under which a stream behaves like a gas
    source: *judgement
  shell-and-tube-approach:
    value: 10
    unit: K
    means: Least sensible approach of a shell-and-tube unit
    source: Smith et al. 2000, section 2.1
  plate-approach:
    value: 5
    unit: K
    means: Least sensible approach of a plate unit
    source: Smith et al. 2000, section 2.1
  usual-dt-min:
    value: 20
    unit: K
    means: ΔTmin that experience suggests for chemical processes
    source: Smith et al. 2000, section 6.2
  high-threshold-ratio:
    value: 1.5
    unit: number
    means: Multiple of the usual ΔTmin from which a threshold counts as high
    source: *judgement
  criss-cross-ratio:
    value: 1.8
    unit: number
    means: Multiple of the tightest approach from which the equivalent ΔTmin shows criss-crossing
    source: Our own judgement, from the two examples in Smith et al. 2000, sections 7.2 and 7.4.2
  area-shortfall:
    value: 0.05
    unit: share
    means: Share by which a unit's needed area may pass its stated area without comment
    source: *judgement
  hot-service:
    value: 350
    unit: °C
    means: Temperature from which a unit may need more than carbon steel
    source: *judgement
  stainless-factor:
    value: 2.2
    unit: number
    means: Cost of area in stainless steel over that in carbon steel
    source: Smith et al. 2000, appendix Г5.2
  like-duty:
    value: 0.02
    unit: share
    means: Difference within which two duties count as alike
    source: *judgement
  notable-heat:
    value: 0.05
    unit: share
    means: Share of the plant's heating from which a further source of heat is worth naming
    source: *judgement
  flat-span:
    value: 1
    unit: K
    least: 0
    means: Span up to which a segment counts as boiling or condensing
    source: *judgement
  step-distance:
    value: 5
    unit: K
    least: 0
    means: Distance from the case's ΔTmin within which a step in the targets is looked for
    source: *judgement
  large-unit-share:
    value: 0.05
    unit: share
    means: Share of all units' duty from which one unit is large
    source: *judgement
