format: 1
fact_types:
  area-efficiency:
    means: The area that today's recovery needs with vertical heat transfer, over the area installed; `by_films` is what today's matches need by the film coefficients
    fields: {installed: m², by_films: m², target: m², value: share, recovery: kW}
    says: "Recovering {{ recovery }} takes {{ target }} at best, and {{ installed }} are installed: an efficiency of {{ value }}."
    needs: existing exchangers between process streams
  area-excess:
    means: Installed area that better matches would not need
    fields: {area: m²}
    says: "{{ area }} more are installed than the target."
  retrofit-scope:
    means: The most heat that a retrofit could save; the efficiency is zero if nothing is recovered today
    fields: {efficiency: share, heat: kW, dt_min: K}
    says: "A retrofit could save up to {{ heat }}, at a ΔTmin of {{ dt_min }}."
  area-path:
    means: How efficient new area is taken to be; as today's (constant), or fully (incremental)
    effect: Chooses the path of the retrofit targets
    fields: {path: &paths [constant, incremental]}
    says: "Retrofit targets follow the {{ path }} path."
  retrofit-criterion:
    means: A payback or budget of the case, from which the retrofit ΔTmin follows
    given: true
    fields: {name: [payback, investment], value: own unit, unit: text}
    says: "The limit on {{ name }} is {{ value }}."
  retrofit-goal:
    means: The deepest retrofit on a path that meets a criterion
    fields:
      criterion: &criteria [dt-min, payback, investment]
      path: *paths
      dt_min: K
      heat_saved: kW
      added_area: m²
      saving: money/year
      investment: money
      payback: years
    says: "On the {{ path }} path, {{ dt_min }} saves {{ saving }} for {{ investment }}."
  missed-goal:
    means: No retrofit on a path meets a criterion
    fields: {criterion: *criteria, path: *paths}
    says: "Nothing on the {{ path }} path keeps the limit on {{ criterion }}."
  benchmark-request:
    means: A proposal to set against the retrofit target
    fields: {proposal: text, capital: money, path: *paths}
    says: "Find what {{ capital }}, the cost of {{ proposal }}, should save."
  benchmark:
    means: What the retrofit target saves for a proposal's investment
    fields: {proposal: text, saving: money/year, dt_min: K}
    says: "For the cost of {{ proposal }} the target is to save {{ saving }}."
  energy-penalty:
    means: Heating beyond the target that keeping an exchanger forces, ranked by the part beyond its cross-pinch load
    fields: {unit: text, heat: kW, crossing: kW, rank: count}
    says: "With {{ unit }} kept as it is, the least heating rises by {{ heat }}."
  area-placement:
    means: Area beyond the target that keeping a unit forces, ranked; `force` is its driving force over the ideal
    fields: {unit: text, penalty: m², share: share, force: share, rank: count}
    says: "With {{ unit }} kept as it is, the area target changes by {{ penalty }}. It has {{ force }} of the ideal driving force."
  misplaced-unit:
    means: A unit that makes the network need much more area
    fields: {unit: text}
    says: "{{ unit }} is badly placed."
  pinch-match:
    means: An exchanger with an end at the pinch; the ratios are hot CP over cold CP
    fields: {unit: text, side: [above, below], ratio: number, composite: number}
    says: "Just {{ side }} the pinch, {{ unit }} has a CP ratio of {{ ratio }} and the composite curves {{ composite }}."
  # The network pinch.
  structure-limit:
    means: The most heat that today's structure could recover, given any area
    fields: {recovery: kW, approach: K}
    says: "With approaches of {{ approach }}, today's structure could recover at most {{ recovery }}."
    needs: the existing exchangers, heaters and coolers, and their order on each stream
  limiting-units:
    means: Units that must go out of service for the structure to reach its limit
    fields: {units: text, in_service: kW}
    says: "With {{ units }} in service, today's structure could recover only {{ in_service }}."
  pinching-match:
    means: A unit that holds the structure at its limit
    fields: {unit: text, per_kelvin: kW}
    says: "{{ unit }} limits recovery; each kelvin less approach there would release {{ per_kelvin }}."
calculations:
  target-present-area:
    title: Find the least area for today's heat recovery
    source: Smith et al. 2000, section 7.1
    yields: [area-efficiency]
  target-retrofit:
    title: Price the area and the heat saved at ever tighter ΔTmin
    source: Smith et al. 2000, section 7.1 and appendix Г7.1
    yields: [retrofit-scope, retrofit-goal, missed-goal]
  benchmark-proposal:
    title: Read the saving for an investment off the retrofit curve
    source: Smith et al. 2000, section 7.1
    asked_by: benchmark-request
    yields: [benchmark]
  retarget-energy:
    title: Take out what the unit serves, and target the energy of the rest
    source: Smith et al. 2000, section 6.3
    yields: [energy-penalty]
  retarget-area:
    title: Target the area of the rest, and set the unit against the driving-force plot
    source: Smith et al. 2000, sections 6.5.2 and 6.5.3
    yields: [area-placement]
  compare-cp:
    title: Compare the unit's CP ratio with that of the composite curves
    source: Smith et al. 2000, section 6.5.1
    thresholds: [pinch-match-distance]
    yields: [pinch-match]
  limit-recovery:
    title: Free every duty and maximise recovery, by linear programming
    source: Smith et al. 2000, sections 7.4.2 and 7.4.9
    thresholds: [least-branch-share]
    yields: [structure-limit, pinching-match, limiting-units]
