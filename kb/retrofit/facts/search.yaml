format: 1
fact_types:
  # What the auditor states.
  forbidden-match:
    means: A match that the case forbids
    given: true
    fields: {hot: text, cold: text}
    says: "The case forbids matching {{ hot }} with {{ cold }}."
  kept:
    means: A unit or stream that the case says not to touch
    given: true
    fields: {what: [unit, stream], name: text}
    says: "The case says not to touch the {{ what }} {{ name }}."
  stated-area-cap:
    means: The most area that the case allows to be added to a unit
    given: true
    fields: {unit: text, area: m²}
    says: "The case allows {{ unit }} at most {{ area }} more."
  piping-cost:
    means: The cost of bringing two streams or zones together
    given: true
    fields: {one: text, other: text, cost: money}
    says: "Piping between {{ one }} and {{ other }} costs {{ cost }}."
  special-material:
    means: A stream whose units are priced by their own cost law
    given: true
    fields: {stream: text, material: text}
    says: "Units on {{ stream }} are made of {{ material }}."
  upgrade-offer:
    means: A priced way to raise a unit's U; one that is done `alone` goes with no other work on that unit
    given: true
    fields: {unit: text, move: [enhance, clean], gain: share, cost: money, alone: {type: flag, default: false}}
    says: "To {{ move }} {{ unit }} raises its U by {{ gain }} and costs {{ cost }}."
    needs: the cost and gain of enhancing or cleaning a unit
  effort:
    means: That a search for retrofits is wanted, and how thorough
    given: true
    fields: {level: [quick, normal, deep]}
    says: "Retrofits are to be searched for, with {{ level }} effort."
    needs: &search a search for retrofits, which takes an existing network and an effort other than none
  # What the rules allow before the search starts.
  search-request:
    means: Sets off the search
    fields: {level: text}
    says: "A search for retrofits is called for."
    needs: *search
  closed-match:
    means: A match that no move may make
    effect: Constrains the search
    fields: {hot: text, cold: text, by: {type: text, default: the case}}
    says: "{{ hot }} may not be matched with {{ cold }}."
  closed-unit:
    means: A unit that keeps its place, area and duty
    fields: {unit: text}
    says: "{{ unit }} must stay as it is."
  closed-stream:
    means: A stream that gets no new unit or branch
    effect: Constrains the search
    fields: {stream: text}
    says: "{{ stream }} must stay as it is."
  flame:
    means: A hot utility that is taken to be a flame; no existing unit is repiped to it
    effect: Constrains the search
    fields: {utility: text}
    says: "{{ utility }} is taken to be a flame."
  fired-heater:
    means: A heater that cannot be reused as an exchanger
    fields: {unit: text}
    says: "{{ unit }} is taken to be a fired heater."
  area-cap:
    means: The most area that the search may add to a unit
    effect: Constrains the search
    fields: {unit: text, area: m²}
    says: "{{ unit }} may gain at most {{ area }}."
  search-limit:
    means: A limit that steers the search
    effect: Constrains the search
    fields: {name: [payback, investment, changes, enlarged], value: own unit, unit: text}
    says: "The limit on {{ name }} is {{ value }}."
  freedom:
    means: What sizing may do to a unit, or to a stream's outlet, without a structural change
    effect: Constrains the search
    fields: {move: [shift, add_area, remove, retarget, enhance, clean], subject: text}
    says: "Sizing may alter {{ subject }} in this respect."
  # One network of the search.
  candidate:
    means: A network that the search keeps, and the changes that it may still take
    scope: search
    fields: {number: count, changes: count, left: count}
    says: "Network {{ number }} of the search has used {{ changes }} of its structural changes, and has {{ left }} left."
  stream-state:
    means: A stream in that network; it is strained if one of its units pinches or lacks area
    scope: search
    fields: {stream: text, kind: [hot, cold], units: count, utility_units: count, pinched: flag, strained: flag}
    says: "Units on {{ stream }}: {{ units }}. One of them pinches: {{ pinched }}. One pinches or lacks area: {{ strained }}."
  unit-state:
    means: An existing unit in that network
    scope: search
    fields:
      unit: text
      role: [exchanger, heater, cooler]
      hot: text
      cold: text
      duty: kW
      area: m²
      pinching: flag
      short_of_area: flag
      changed: flag
    says: "{{ unit }} has {{ area }} and does {{ duty }}. It pinches: {{ pinching }}. It lacks area: {{ short_of_area }}."
  prospect:
    means: >-
      A match whose temperatures fit, with a first estimate of its duty and yearly worth, and the
      utility duties now on its hot and its cold stream
    scope: search
    fields: {hot: text, cold: text, role: [exchanger, heater, cooler], heat: kW, worth: money/year, cooled: kW, heated: kW}
    says: "At a first estimate, {{ hot }} could give {{ cold }} some {{ heat }}, worth {{ worth }}."
  promising-match:
    means: A match worth sizing, by a new unit or a reused one
    scope: search
    effect: Lets the search try a move
    fields: {hot: text, cold: text, role: [exchanger, heater, cooler]}
    says: "Matching {{ hot }} with {{ cold }} is worth sizing."
  new-unit-licence:
    means: Leave to try a new unit on a match
    scope: search
    effect: Lets the search try a move
    fields: {hot: text, cold: text}
    says: "A new unit between {{ hot }} and {{ cold }} may be tried."
  licence:
    means: >-
      Leave to try a move on a unit or stream. `split` puts existing units in parallel, `branch`
      gives a placed unit its own branch, `relieve` pairs another move with a new heater or cooler, and
      `replace` puts a new unit in the place of one that is repiped.
      `enhance` and `clean` take effect as a `freedom`, since sizing weighs them against area
    scope: search
    effect: Lets the search try a move
    fields: {move: [resequence, repipe, split, branch, relieve, replace, remove, enhance, clean], subject: text}
    says: "This move may be tried on {{ subject }}."
  # What the search found.
  search-done:
    means: The search has ended
    fields: {networks: count, structures: count, proposals: count, cut_short: flag}
    says: "The search kept {{ networks }} networks and sized {{ structures }} structures."
  proposal:
    means: A whole network, re-rated by the exact model and priced
    fields:
      id: text
      changes: count
      heat_saved: kW
      capital: money
      saving: money/year
      payback: years
      npv: money
      enlarged: {type: count, default: 0}
      touched: {type: count, default: 0}
    says: "{{ id }} costs {{ capital }} and saves {{ saving }}: it pays back in {{ payback }}, with an NPV of {{ npv }}."
  losing-proposal:
    means: A network that saves nothing; only an engineer's own can be one
    fields: {id: text, capital: money, loss: money/year}
    says: "{{ id }} costs {{ capital }}, raises the utility bill by {{ loss }}, and never pays back."
  proposal-change:
    means: One item of work in a proposal; `role` is today's, and `hot`, `u` and `hot_out` are the unit's afterwards
    fields:
      proposal: text
      kind: [new, resequence, repipe, split, add_area, remove, enhance, clean, retarget, standby, bypass, pump]
      subject: text
      role: [exchanger, heater, cooler, stream]
      hot: text
      cost: money
      growth: share
      shells: count
      u: {type: kW/(m² K), default: 0}
      hot_out: {type: °C, default: 0}
    says: "In {{ proposal }}, the work on {{ subject }} costs {{ cost }}."
  proposal-gains:
    means: The CO2 that a proposal avoids, and the fall in the exergy that the network loses
    effect: Goes into its proposal
    fields: {proposal: text, co2: t/year, exergy: kW}
    says: "{{ proposal }} avoids {{ co2 }} of CO2, and {{ exergy }} of lost exergy."
  load-shift:
    means: Duty that a proposal moves along a chain of units, falling and rising in turn
    fields: {proposal: text, route: [loop, path, bridge], units: text, heat: kW}
    says: "{{ proposal }} shifts {{ heat }} along the {{ route }} {{ units }}."
  explained-shift:
    means: A load shift, with the reason why it is allowed and what it achieves
    effect: Explains a load shift of its proposal
    fields: {proposal: text, units: text}
    says: "The shift along {{ units }} in {{ proposal }} keeps every balance."
  bypass-need:
    means: An exchanger whose built area would overshoot its duty in a proposal; `fitted` if it has or gets a bypass
    fields: {proposal: text, unit: text, stream: text, fraction: share, duty: kW, duty_without: kW, fitted: {type: flag, default: false}}
    says: "In {{ proposal }}, {{ unit }} would do {{ duty_without }} where {{ duty }} is wanted."
  flow-change:
    means: An existing unit whose share of a stream's flow changes in a proposal
    fields: {proposal: text, unit: text, stream: text, before: share, after: share}
    says: "In {{ proposal }}, {{ unit }} takes {{ after }} of {{ stream }} instead of {{ before }}."
  unit-over-periods:
    means: >-
      The periods in which a proposal's unit needs the most area and, while both its sides flow, the least.
      `usual_area` is the most that a period with hours needs
    fields:
      proposal: text
      unit: text
      bought: m²
      hardest: text
      hours: hours
      most_area: m²
      usual_area: m²
      easiest: text
      least_use: share
    says: >-
      In {{ proposal }}, {{ unit }} needs {{ most_area }} in '{{ hardest }}', and uses {{ least_use }} of its
      area in '{{ easiest }}'.
  idle-unit:
    means: An exchanger that does nothing in some periods; it is `bypassed` if both its streams then flow
    fields: {proposal: text, unit: text, periods: text, hours: hours, bypassed: flag}
    says: "In {{ proposal }}, {{ unit }} is idle in {{ periods }}."
  least-overlap:
    means: What a proposal saves if streams with hours of their own run together as little as they can
    effect: Goes into its proposal
    fields: {proposal: text, saving: money/year}
    says: "If its streams overlap as little as their hours allow, {{ proposal }} saves {{ saving }}."
  shortfall:
    means: A unit that, rated at its built area, misses its duty in a proposal
    fields: {proposal: text, unit: text, heat: kW}
    says: "In {{ proposal }}, {{ unit }} falls {{ heat }} short of its duty."
  overshoot:
    means: A branch that a proposal takes past its stream's target
    fields: {proposal: text, unit: text, stream: text, temperature: °C, target: °C, beyond: K}
    says: "In {{ proposal }}, a branch of {{ stream }} leaves {{ unit }} at {{ temperature }}, past the target of {{ target }}."
  past-limit:
    means: A proposal that breaks a limit of the case
    effect: Marks its proposal as outside the limits
    fields: {proposal: text, limit: text}
    says: "{{ proposal }} is past the limit on {{ limit }}."
  viable:
    means: A proposal that pays within the limits
    fields: {proposal: text, npv: money, touched: {type: count, default: 0}}
    says: "{{ proposal }} pays within the limits, with an NPV of {{ npv }}."
  recommended:
    means: The proposal to carry out
    effect: Becomes the record's recommendation
    fields: {proposal: text}
    says: "{{ proposal }} is recommended."
  caution:
    means: Something to check before building a proposal; the rule's `says` is its text
    effect: Is attached to its proposal
    fields: {proposal: text, subject: text}
    says: "{{ proposal }} carries a caution on {{ subject }}."
calculations:
  search-retrofits:
    title: Search the networks that the licensed moves lead to
    source: Our own method, built on the network pinch of Smith et al. 2000, section 7.4
    asked_by: search-request
    searches: true
    reads: [freedom, area-cap, search-limit, closed-match, closed-stream, closed-unit, flame, upgrade-offer,
      practice-rule, equipment, air-coolant, firing-range, control-unit, vessel-in-line, barrier, budget-wish]
    thresholds: [quick-win-share, near-tie, least-branch-share, least-service-share, least-priced-approach,
      worthwhile-npv-gain, worthwhile-saving-gain, alternative-overlap, least-stage-share, slow-stage-ratio,
      most-vessel-cooling, most-vessel-warming]
    yields: [search-done, proposal, proposal-change, proposal-gains, load-shift, bypass-need, shortfall, overshoot, flow-change,
      pressure-rise, vessel-inlet, placed-unit, rated-saving]
  apply-moves:
    title: Apply the moves so far, and size the network
    source: Smith et al. 2000, section 7.4.10
    yields: [candidate]
  survey-network:
    title: Read the bottlenecks and the worth of heat from the duals of that sizing
    source: Smith et al. 2000, section 7.4.2; the use of duals is our own
    yields: [stream-state, unit-state, prospect]
  price-proposal:
    title: Re-rate the whole network with the exact model, and price it
    source: Smith et al. 2000, sections 4.2, 4.4 and 7.1
    thresholds: [price-swing]
    yields: [proposal, losing-proposal, proposal-change]
  compare-periods:
    title: Compare how each unit runs in the periods
    source: Our own method
    yields: [unit-over-periods, idle-unit, least-overlap]
  count-gains:
    title: Count the CO2 of the utilities and the exergy lost, before and after
    source: Smith et al. 2000, sections 8.1 and 9.4
    yields: [proposal-gains]
  trace-shifts:
    title: Resolve the changes of duty into paths, bridges and loops
    source: Smith et al. 2000, section 4.6
    yields: [load-shift]
  rate-as-built:
    title: Rate each unit at its built area
    source: Smith et al. 2000, section 7.2
    thresholds: [bypass-excess]
    yields: [bypass-need, shortfall, overshoot, flow-change, pressure-rise, vessel-inlet, placed-unit, rated-saving]
