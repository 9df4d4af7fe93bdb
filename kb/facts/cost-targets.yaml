format: 1
fact_types:
  units-target:
    means: The fewest units that meet the energy target
    fields: {units: count, regions: count}
    says: "The energy target takes {{ units }} units. Regions between pinches: {{ regions }}."
  area-target:
    means: The least area of a new network, and the range of the streams' film coefficients
    fields: {area: m², poorest: kW/(m² K), best: kW/(m² K)}
    says: "A new network needs about {{ area }}, heaters and coolers included."
    needs: utilities that can serve the streams, and film coefficients (h) of both
  curves-touch:
    means: The balanced composite curves touch or cross, so that no area is enough
    fields: {dt_min: K}
    says: "At a ΔTmin of {{ dt_min }} the composite curves, with the utilities, touch or cross."
  shell-target:
    means: The fewest 1-2 shells of a new network, and their area
    fields: {shells: count, area: m²}
    says: "Built of 1-2 shells, it needs {{ shells }} of them, with {{ area }}."
  capital-target:
    means: The cost of a new network that meets the targets
    fields: {capital: money}
    says: "A new network costs about {{ capital }}."
  cost-optimum:
    means: The ΔTmin at which energy and capital of a new network cost least, and the range that is as good
    fields: {dt_min: K, cost: money/year, hot_utility: kW, units: count, flat_from: K, flat_to: K}
    says: "Total cost is least at {{ dt_min }}, with {{ cost }}; it is flat from {{ flat_from }} to {{ flat_to }}."
    needs: film coefficients, utility prices, a cost law for exchangers, and the interest and life
  design-cost:
    means: What a new network at the case's ΔTmin costs beyond the optimum
    fields: {dt_min: K, extra: money/year, units: count}
    says: "At {{ dt_min }} it is {{ extra }} more."
  other-topology:
    means: A range of ΔTmin whose units target differs from the optimum's; `designed` if the case's ΔTmin is in it
    fields: {lowest: K, highest: K, units: count, best_dt_min: K, extra: money/year, designed: flag}
    says: "From {{ lowest }} to {{ highest }} a network has {{ units }} units, and costs at best {{ extra }} more."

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
  balanced-pair:
    means: Two streams of nearly one duty on a side of the pinch, which can serve each other alone
    fields: {hot: text, cold: text, side: [above, below], hot_duty: kW, cold_duty: kW}
    says: "{{ hot }} gives {{ hot_duty }} {{ side }} the pinch, and {{ cold }} takes {{ cold_duty }}."
  smallest-side-load:
    means: The least load that any stream which passes the pinch has on one side of it
    fields: {stream: text, side: [above, below], heat: kW}
    says: "{{ stream }} has {{ heat }} {{ side }} the pinch."

calculations:
  count-units:
    title: Count the streams and utilities in each region between pinches
    source: Smith et al. 2000, section 4.1
    yields: [units-target]
  target-area:
    title: Add up the area between the balanced composite curves
    source: Smith et al. 2000, section 4.2
    yields: [area-target, curves-touch]
  target-shells:
    title: Add up the 1-2 shells between the balanced composite curves
    source: Smith et al. 2000, section 4.3
    thresholds: [shell-xp, least-ft, target-shell-area]
    yields: [shell-target]
  target-capital:
    title: Price the area target, shared evenly among the units
    source: Smith et al. 2000, section 4.4
    reads: [cost-law]
    yields: [capital-target]
  sweep-dt-min:
    title: Add energy and annual capital over a range of ΔTmin
    source: Smith et al. 2000, section 4.5
    thresholds: [flat-cost-share]
    yields: [cost-optimum, design-cost, other-topology]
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
  compare-side-loads:
    title: Find two streams that nearly balance, and target the rest without them
    source: Smith et al. 2000, section 4.1
    thresholds: [like-duty]
    yields: [balanced-pair]
  divide-loads:
    title: Divide each stream's duty at the pinch
    source: Smith et al. 2000, section 3.1
    yields: [smallest-side-load]
