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
  shell-xp:
    value: 0.9
    unit: number
    least: 0.1
    most: 0.999
    means: Share of the greatest possible P that a 1-2 shell may use (X_P)
    source: Smith et al. 2000, section 4.3
  least-ft:
    value: 0.75
    unit: number
    least: 0.1
    most: 0.97
    means: Least correction factor F_T of a 1-2 shell
    source: Smith et al. 2000, section 4.3
  harmless-ft:
    value: 0.98
    unit: number
    least: 0.5
    most: 1
    means: F_T from which a 1-2 shell may pass X_P, as it does beside a phase change
    source: Our own judgement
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
  like-duty:
    value: 0.02
    unit: share
    means: Difference within which two duties count as alike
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
tables:
  # The places of these rules in the report.
  - source: Our own judgement
    facts:
      - {fact: headline, rule: topology-trap, role: background}
      - {fact: headline, rule: threshold-but-pinched, role: background}
      - {fact: headline, rule: approach-violation, role: background}
      - {fact: headline, rule: criss-cross-suspected, role: background}
      - {fact: headline, rule: low-threshold, role: background}
      - {fact: headline, rule: high-threshold, role: background}
      - {fact: headline, rule: dtmin-equipment-floor, role: background}
      - {fact: headline, rule: latent-step-in-targets, role: background}
  - source: Smith et al. 2000, section 1.2
    facts:
      - {fact: sector-benchmark, sector: petrochemicals, saving: 40 % of fuel, payback: 10 to 24 months}
      - {fact: sector-benchmark, sector: inorganic chemicals, saving: 30 %, payback: 9 to 16 months}
      - {fact: sector-benchmark, sector: chemicals, saving: 30 %, payback: 15 months}
      - {fact: sector-benchmark, sector: pharmaceuticals, saving: 20 to 40 %, payback: 24 to 30 months}
      - {fact: sector-benchmark, sector: polymers, saving: 25 %, payback: up to 30 months}
      - {fact: sector-benchmark, sector: dyes, saving: 15 %, payback: 15 months}
      - {fact: sector-benchmark, sector: food, saving: 35 %, payback: 12 to 24 months}
