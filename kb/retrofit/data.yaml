format: 1
thresholds:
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
    source: &judgement Our own judgement
  notable-path:
    value: 0.05
    unit: share
    means: Share of the heat saved from which a path is told
    source: *judgement
  notable-shift:
    value: 2
    unit: K
    means: Change of an inlet temperature from which it is named as a cause of more area
    source: *judgement
  slight-worth:
    value: 0.05
    unit: share
    means: Share of a proposal's NPV under which a change is said to add little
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
  least-branch-share:
    value: 0.02
    unit: share
    least: 0.001
    most: 0.4
    means: Least share of a stream that a new branch can be controlled at
    source: *judgement
  least-service-share:
    value: 0.01
    unit: share
    least: 0.001
    most: 1
    means: Least share of today's duty in a unit that must stay in service
    source: *judgement
  least-priced-approach:
    value: 0.1
    unit: K
    least: 0.01
    most: 10
    means: Closest approach of a priced design, since area is infinite at none
    source: *judgement
  worthwhile-npv-gain:
    value: 0.0005
    unit: share
    least: 0
    most: 10
    means: Gain in NPV for which a proposal with more changes is reported
    source: *judgement
  worthwhile-saving-gain:
    value: 0.01
    unit: share
    least: 0
    most: 10
    means: Gain in saving for which a proposal with more changes is reported
    source: *judgement
  alternative-overlap:
    value: 0.5
    unit: share
    least: 0
    most: 1
    means: Most of another proposal's matches that an alternative may share
    source: *judgement
  least-stage-share:
    value: 0.01
    unit: share
    least: 0.0001
    most: 0.5
    means: Least share of a proposal's saving that makes a stage of its own
    source: *judgement
  slow-stage-ratio:
    value: 1.5
    unit: number
    least: 1
    most: 1000
    means: Payback, as a multiple of the next stage's, from which a stage is joined to that one
    source: *judgement
  branch-overshoot:
    value: 2
    unit: K
    means: How far a branch may pass its stream's target without comment
    source: *judgement
  enlargement-in-shell:
    value: 0.2
    unit: share
    means: Growth in area that an existing shell or frame can usually take
    source: *judgement
  quick-win-share:
    value: 0.25
    unit: share
    means: Most capital of a quick win, as a share of the best proposal's
    source: *judgement
  bypass-excess:
    value: 0.02
    unit: share
    means: Excess duty from which an exchanger needs a bypass
    source: *judgement
  price-swing:
    value: 0.25
    unit: share
    least: 0
    most: 0.5
    means: Step by which energy price and capital cost are varied
    source: *judgement
  hottest-thermal-oil:
    value: 450
    unit: °C
    means: Temperature that no thermal oil reaches
    source: *judgement
  hottest-steam:
    value: 374
    unit: °C
    means: Temperature above which steam cannot condense
    source: The critical point of water
  notable-flow-change:
    value: 0.2
    unit: share
    means: Change in the flow through a unit that deserves a check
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
  # Field practice.
  film-exponent:
    value: 0.7
    unit: number
    least: 0
    most: 1
    means: Power of the flow that a film coefficient goes with
    source: &exponents Our own judgement, from the usual correlations for turbulent flow in tubes, shells and plates
  tube-film-exponent:
    value: 0.8
    unit: number
    least: 0
    most: 1
    means: Power of the flow that the film coefficient in tubes goes with
    source: *exponents
  shell-film-exponent:
    value: 0.6
    unit: number
    least: 0
    most: 1
    means: Power of the flow that the film coefficient in a shell goes with
    source: *exponents
  friction-exponent:
    value: 1.8
    unit: number
    least: 1
    most: 2
    means: Power of the flow that a pressure drop goes with
    source: *exponents
  least-flow:
    value: 0.4
    unit: share
    least: 0.01
    most: 1
    means: Least flow through an existing unit, as a share of today's
    source: *judgement
  most-flow:
    value: 1.25
    unit: share
    least: 1
    most: 10
    means: Most flow through an existing unit, as a share of today's
    source: *judgement
  least-strict-flow:
    value: 0.8
    unit: share
    least: 0.01
    most: 1
    means: Least flow through a fired heater or a repiped unit, as a share of today's
    source: *judgement
  least-new-flow:
    value: 0.1
    unit: share
    least: 0.001
    most: 0.5
    means: Least share of a stream through a unit that is new to it
    source: *judgement
  least-addition:
    value: 0.1
    unit: share
    least: 0
    most: 1
    means: Least area that can be added to a unit, as a share of what it has
    source: *judgement
  most-addition-in-shell:
    value: 0.3
    unit: share
    least: 0.01
    most: 10
    means: Most area that can be added without a further shell, as a share of what a unit has
    source: *judgement
  most-growth:
    value: 3
    unit: number
    least: 1
    most: 1000
    means: Multiple of its area that a unit may grow to
    source: *judgement
  least-firing:
    value: 0.25
    unit: share
    least: 0.001
    most: 1
    means: Least duty of a lit fired heater, as a share of its capacity
    source: *judgement
  repipe-margin:
    value: 30
    unit: K
    least: 0
    means: How much hotter than today a repiped unit may run, if its design temperature is not stated
    source: *judgement
  least-area-use:
    value: 0.85
    unit: share
    least: 0
    most: 0.99
    means: Share of its area that an exchanger must use to do without a bypass
    source: *judgement
  least-trim:
    value: 0.05
    unit: share
    least: 0.0001
    most: 1
    means: Share of a stream's duty with which its heaters or coolers can control it
    source: *judgement
  least-trim-of-today:
    value: 0.5
    unit: share
    least: 0.0001
    most: 1
    means: Share of their load today with which heaters or coolers can control a stream
    source: *judgement
  near-tie:
    value: 0.03
    unit: share
    least: 0
    most: 0.5
    means: Share of the highest NPV within which the proposal with the least work is preferred
    source: *judgement
  least-upgrade-gain:
    value: 0.05
    unit: share
    least: 0
    means: Rise in U under which a cleaning is not worth trying
    source: *judgement
  least-real-fouling:
    value: 0.01
    unit: m² K/kW
    least: 0
    means: Fouling resistance under which the value is probably in m² K/W
    source: *judgement
  notable-pressure-rise:
    value: 0.05
    unit: bar difference
    least: 0
    means: Rise in a stream's pressure drop that deserves a check
    source: *judgement
  usual-spare-pressure:
    value: 1.5
    unit: bar difference
    least: 0
    means: Rise in a stream's pressure drop past which a booster pump is likely
    source: *judgement
  most-vessel-cooling:
    value: 5
    unit: K
    least: 0
    means: How much colder than today a stream may reach a vessel whose range is not known
    source: *judgement
  most-vessel-warming:
    value: 20
    unit: K
    least: 0
    means: How much hotter than today a stream may reach a vessel whose range is not known
    source: *judgement
  notable-vessel-change:
    value: 5
    unit: K
    least: 0
    means: Change in the temperature at a vessel that deserves a check
    source: *judgement
  notable-saving-gap:
    value: 0.02
    unit: share
    least: 0
    means: Share of its saving that a proposal may lose, when left to run free, without comment
    source: *judgement
  tolerated-imbalance:
    value: 0.01
    unit: share
    least: 0
    means: Share of its duty by which a stream may miss its target in a simulated retrofit
    source: *judgement
defaults:
  practice:
    value: field
    unit: text
    means: Practice that retrofits follow
    source: *judgement
  pressure-drop:
    value: 0.5
    unit: bar difference
    least: 0
    means: Pressure drop on each side of an existing unit
    source: *judgement
  new-pressure-drop:
    value: 0.5
    unit: bar difference
    least: 0
    means: Pressure drop on each side of a new or repiped unit
    source: *judgement
  tube-side:
    value: cold
    unit: text
    means: Side that the pressure drop in the tubes is taken to belong to
    source: *judgement
  fouling-kept-away:
    value: 0.5
    unit: share
    least: 0.01
    most: 1
    means: Share of today's fouling that regular cleaning keeps away on average
    source: Our own judgement, for fouling that grows evenly back to today's between cleanings
  cleanings-a-year:
    value: 1
    unit: number
    least: 0.01
    means: Further cleanings of a unit in each year
    source: *judgement
  cleaning-cost-share:
    value: 0.03
    unit: share
    least: 0
    means: Cost of one cleaning on line, as a share of a new exchanger of that area
    source: *judgement
  enhancement-gain:
    value: 0.15
    unit: share
    least: 0.001
    most: 10
    means: Rise in U from tube inserts
    source: *judgement
  enhancement-cost-share:
    value: 0.15
    unit: share
    least: 0
    means: Cost of tube inserts, as a share of a new exchanger of that area
    source: *judgement
  max-changes:
    value: 4
    unit: count
    least: 0
    means: Most structural changes in one proposal
    source: Our own judgement, after Smith et al. 2000, section 7.4.6
tables:
  # The places of these rules in the report.
  - source: Our own judgement
    facts:
      - {fact: headline, rule: pump-likely-needed, role: decisive}
      - {fact: headline, rule: vessel-inlet-moves, role: decisive}
      - {fact: headline, rule: saving-needs-control, role: decisive}
      - {fact: headline, rule: fired-area-is-dearer, role: decisive}
      - {fact: headline, rule: area-only-retrofit, role: key}
      - {fact: headline, rule: unit-blocks-recovery, role: key}
      - {fact: headline, rule: structure-limited, role: background}
      - {fact: headline, rule: pinching-match, role: background}
      - {fact: headline, rule: underworked-area, role: background}
      - {fact: headline, rule: remaining-problem-energy, role: background}
      - {fact: headline, rule: driving-force-squandered, role: background}
      - {fact: headline, rule: driving-force-starved, role: background}
      - {fact: headline, rule: tick-off-override, role: background}
      - {fact: headline, rule: cp-ratio, role: background}
