format: 1
fact_types:
  design-brief:
    means: >-
      A case for which a new network could be designed; `closest` is the least approach of any match,
      and `coldest` the temperature at which a coolant would suit every hot stream
    given: true
    fields: {streams: count, recovery: kW, closest: K, coldest: °C, commissioned: flag, optimise: flag}
    says: "A new network is wanted for {{ streams }} stream(s), with approaches from {{ closest }}."
    needs: &design the design of a new network, which the design command makes
  design-request:
    means: Sets off the design of a new network
    fields: {optimise: flag}
    says: "A new network is to be designed."
    needs: *design
  # One region, pinch or match of a design.
  balanced-part:
    means: Streams and utilities between two pinches, or a pinch and an end; temperatures are shifted
    scope: search
    fields: {number: count, hottest: °C, coldest: °C, streams: count}
    says: "Between the shifted temperatures {{ hottest }} and {{ coldest }}, {{ streams }} streams and utilities balance."
  design-region:
    means: Leave to design a balanced part by the pinch design method
    scope: search
    effect: Steers the design of a new network
    fields: {number: count}
    says: "Region {{ number }} is designed on its own."
  pinch-side:
    means: How many streams flow toward a pinch and away from it, on one side
    scope: search
    fields: {side: &side [above, below], shifted: °C, inward: count, outward: count}
    says: "Just {{ side }} the pinch at {{ shifted }} (shifted), {{ inward }} stream(s) flow toward it and {{ outward }} away."
  pinch-stream:
    means: A stream at that pinch; rank 1 has the largest CP of its direction; an isothermal one has no CP
    scope: search
    fields: {stream: text, side: *side, direction: [toward, away from], rank: count, cp: kW/K, isothermal: flag}
    says: "{{ stream }} flows {{ direction }} the pinch {{ side }} it, and ranks {{ rank }} by CP."
  pinch-pair:
    means: Two streams that may be matched at the pinch
    scope: search
    effect: Steers the design of a new network
    fields: {inward: text, outward: text}
    says: "{{ inward }} may be matched with {{ outward }} at the pinch."
  split-licence:
    means: Leave to split streams at the pinch
    scope: search
    effect: Steers the design of a new network
    fields: {reason: text}
    says: "Streams may be split at the pinch, for the {{ reason }} rule."
  match-option:
    means: >-
      A match that keeps its approach and leaves the target within reach. It `finishes` or `branches`
      the streams named; `recovery` is what its region has yet to recover; it is `forced` if it must
      come first, or no plain tick-off is left
    scope: search
    fields:
      {hot: text, cold: text, duty: kW, finishes: text, branches: text, utility: flag, recovery: kW, at_pinch: flag, forced: flag}
    says: "{{ hot }} can give {{ cold }} {{ duty }}, keeping the approach and the target."
  match-licence:
    means: Leave to place that match
    scope: search
    effect: Steers the design of a new network
    fields: {hot: text, cold: text, duty: kW}
    says: "{{ hot }} is matched with {{ cold }} for {{ duty }}."
  removal-option:
    means: A unit that the design can do without, with the heating and the yearly saving that follow
    scope: search
    fields: {unit: text, duty: kW, through: text, extra_heating: kW, saving: money/year}
    says: "The {{ duty }} of {{ unit }} can be shifted through {{ through }}, at {{ extra_heating }} more heating."
  removal-licence:
    means: Leave to take that unit out
    scope: search
    effect: Steers the design of a new network
    fields: {unit: text}
    says: "{{ unit }} is taken out of the design."
  # The results.
  design-unit:
    means: A unit of the network of maximum energy recovery
    fields: {name: text, hot: text, cold: text, duty: kW}
    says: "{{ name }} passes {{ duty }} from {{ hot }} to {{ cold }}."
  stand-in-utility:
    means: A utility that a design assumes; `listed` counts the case's utilities of that kind
    fields: {name: text, kind: [hot, cold], temperature: °C, load: kW, listed: count}
    says: "A {{ kind }} utility at {{ temperature }} stands in for {{ load }}."
  design-count:
    means: The units of that network, their target, and how many come from vertical matching
    fields: {units: count, least_units: count, regions: count, vertical: count}
    says: "The network has {{ units }} unit(s) in {{ regions }} region(s); the target is {{ least_units }}."
  design-outcome:
    means: What a new network uses and costs
    fields:
      {stage: [designed, evolved, optimised], units: count, hot_utility: kW, cold_utility: kW, capital: money, annual_cost: money/year}
    says: "As {{ stage }}, the network has {{ units }} unit(s), needs {{ hot_utility }} of heating, and costs {{ annual_cost }} in all."
  design-evolution:
    means: How far the evolution went; it is complete if every unit was tried
    effect: Tells the report whether the evolution was finished
    fields: {steps: count, complete: flag}
    says: "The evolution took {{ steps }} step(s). Every unit was tried: {{ complete }}."
  design-search:
    means: The extent of a search for least annual cost
    fields: {starts: count, structures: count}
    says: "From {{ starts }} pinch design(s), {{ structures }} structures were tried."
calculations:
  design-network:
    title: Join the regions into one network
    source: Smith et al. 2000, sections 3.1 and 4.1
    asked_by: design-request
    searches: true
    yields: [design-count, design-unit, design-outcome, design-evolution, design-search, stand-in-utility]
  cut-cascade:
    title: Balance the cascade with utilities, and find where no heat flows
    source: Smith et al. 2000, sections 3.1 and 5.3
    yields: [balanced-part]
  rank-cps:
    title: Draw up the CP table at a pinch
    source: Smith et al. 2000, section 3.3
    yields: [pinch-side, pinch-stream]
  load-match:
    title: Load a match, and target the remaining problem
    source: Smith et al. 2000, sections 3.4 and 6.3
    yields: [match-option]
  place-unit:
    title: Place a unit
    source: Smith et al. 2000, section 3.4
    yields: [design-unit]
  match-vertically:
    title: Fall back on vertical matching between the composite curves
    source: Smith et al. 2000, section 4.2
    yields: [design-unit]
  assume-utility:
    title: Assume a utility for what the listed ones cannot do
    source: Our own judgement
    yields: [stand-in-utility]
  shift-design-load:
    title: Shift load round loops and along paths
    source: Smith et al. 2000, section 4.6
    thresholds: [least-branch-share, least-priced-approach]
    yields: [removal-option, design-evolution]
  anneal-design:
    title: Search for the least total annual cost
    source: Our own method, after Smith et al. 2000, section 4.6
    thresholds: [least-branch-share, least-priced-approach]
    yields: [design-search]
  price-design:
    title: Rate and price the new network
    source: Smith et al. 2000, sections 4.2, 4.4 and 4.5
    yields: [design-outcome]
