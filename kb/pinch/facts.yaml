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
  balanced-pair:
    means: Two streams of nearly one duty on a side of the pinch, which can serve each other alone
    fields: {hot: text, cold: text, side: [above, below], hot_duty: kW, cold_duty: kW}
    says: "{{ hot }} gives {{ hot_duty }} {{ side }} the pinch, and {{ cold }} takes {{ cold_duty }}."
  smallest-side-load:
    means: The least load that any stream which passes the pinch has on one side of it
    fields: {stream: text, side: [above, below], heat: kW}
    says: "{{ stream }} has {{ heat }} {{ side }} the pinch."
  rating:
    means: An existing unit at work; `design_approach` is what the targets assume for its streams
    fields:
      unit: text
      role: [exchanger, heater, cooler]
      hot: text
      cold: text
      duty: kW
      hot_in: °C
      hot_out: °C
      cold_in: °C
      cold_out: °C
      approach: K
      design_approach: K
      area: m²
      u: kW/(m² K)
    says: >-
      In {{ unit }}, {{ hot }} goes from {{ hot_in }} to {{ hot_out }} and {{ cold }} from
      {{ cold_in }} to {{ cold_out }}. They come within {{ approach }}, and need {{ area }}.
    needs: &network the existing exchangers, heaters and coolers, and their order on each stream
  present-use:
    means: Today's utility use and heat recovery; `when` names the first period, if there are several
    fields: {hot_utility: kW, cold_utility: kW, recovery: kW, when: {type: text, default: ""}}
    says: "The plant buys {{ hot_utility }} of heating and {{ cold_utility }} of cooling{{ when }}, and recovers {{ recovery }}."
    needs: *network
  period-use:
    means: Today's utility use in one period, and what that adds to a year's bill
    fields: {period: text, hot_utility: kW, cold_utility: kW, recovery: kW, bill: money/year}
    says: "In '{{ period }}', the plant buys {{ hot_utility }} of heating and {{ cold_utility }} of cooling, for {{ bill }}."
  heat-value:
    means: What a kW across the pinch costs; today's mean heating price plus the mean cooling price
    fields: {price: money/(kW year)}
    says: "Heat that is bought and then cooled away costs, on average, {{ price }}."
    needs: *network
  crossing:
    means: >-
      Heat that a unit, mixer or vent carries down across the pinch; negative if it lifts heat. Over
      several periods it is the mean by hours, and `when` says so
    fields:
      subject: text
      role: [exchanger, heater, cooler, mixer, vent]
      heat: kW
      price: money/(kW year)
      when: {type: text, default: ""}
    says: "The {{ role }} {{ subject }} carries {{ heat }}{{ when }} across the pinch, at {{ price }}."
  mixer:
    means: Branches of a stream that join
    fields: {name: text, stream: text, coldest: °C, hottest: °C}
    says: "Branches enter {{ name }} at {{ coldest }} to {{ hottest }}."
  vented-heat:
    means: What a vented stream still holds above the lowest temperature to which it may be cooled
    fields: {stream: text, heat: kW, lowest: °C, when: {type: text, default: ""}}
    says: "{{ stream }} leaves with {{ heat }}{{ when }} above {{ lowest }}."
  imbalance:
    means: A stream's duty less the duties of its units
    fields: {stream: text, heat: kW, duty: kW}
    says: "The units of {{ stream }} miss its duty of {{ duty }} by {{ heat }}."
  equivalent-dt-min:
    means: The ΔTmin whose target equals today's heating
    fields: {value: K}
    says: "Today's heating is the target for a ΔTmin of {{ value }}."
  topology:
    means: The shape of the existing network
    fields: {units: count, loops: count, paths: count, subnetworks: count}
    says: "Units: {{ units }}. Loops: {{ loops }}. Utility paths: {{ paths }}. Subnetworks: {{ subnetworks }}."
    needs: *network
  utility-path:
    means: A chain of units from a heater to a cooler
    fields: {heater: text, cooler: text, units: text}
    says: "A path leads from {{ heater }} to {{ cooler }}: {{ units }}."
  excess-use:
    means: Heating bought beyond the target
    fields: {heat: kW}
    says: "The plant buys {{ heat }} more heating than its target."
  pinch-violation:
    means: A unit or mixer that breaks a pinch law
    fields: {subject: text, role: [exchanger, heater, cooler, mixer], heat: kW}
    says: "The {{ role }} {{ subject }} breaks a pinch law by {{ heat }}."
  credit:
    means: Heat that a unit lifts upward across the pinch
    fields: {subject: text, heat: kW, worth: money/year}
    says: "{{ subject }} lifts {{ heat }} across the pinch, worth {{ worth }}."
  shell-and-tube:
    means: An existing unit of 1-2 shells, and whether the case counts them
    given: true
    fields: {unit: text, counted: flag}
    says: "{{ unit }} is a shell-and-tube unit."
    needs: which units are shell-and-tube (construction)
  shell-rating:
    means: Its shells in series, their F_T, and each one's P as a share of the greatest possible
    fields: {unit: text, shells: count, ft: number, xp: number}
    says: "With a shell count of {{ shells }}, {{ unit }} has an F_T of {{ ft }} and an X_P of {{ xp }}."
  targets:
    means: The least utilities of any network
    fields: {dt_min: K, hot_utility: kW, cold_utility: kW, recovery: kW, pinches: count, threshold: flag}
    says: >-
      At a ΔTmin of {{ dt_min }} the plant needs at least {{ hot_utility }} of heating and
      {{ cold_utility }} of cooling, and can recover {{ recovery }}.
  pinch:
    means: A pinch; rank 1 is the hottest
    fields: {rank: count, hot: °C, cold: °C}
    says: "Pinch {{ rank }} lies at {{ hot }} on hot streams and {{ cold }} on cold ones."
  divide:
    means: Where units are judged; the hottest pinch, or else the end that needs no utility
    fields: {hot: °C, cold: °C}
    says: "No heat should pass down across {{ hot }} on hot streams, {{ cold }} on cold ones."
  threshold-dt-min:
    means: The largest ΔTmin at which one kind of utility is not needed
    fields: {value: K}
    says: "Up to a ΔTmin of {{ value }}, one kind of utility is not needed."
  pinch-cause:
    means: A stream or segment that starts exactly at the hottest pinch
    fields: {stream: text, temperature: °C, phase_change: flag}
    says: "{{ stream }} starts or changes at the pinch, at {{ temperature }}."
  threshold-problem:
    means: At its ΔTmin the plant needs at most one kind of utility
    fields: {dt_min: K}
    says: "At {{ dt_min }} this is a threshold problem."
  sector-benchmark:
    means: What pinch studies of a sector have reported
    fields: {sector: text, saving: text, payback: text}
    says: "Studies in {{ sector }} report savings of {{ saving }} and paybacks of {{ payback }}."
  target-step:
    means: The largest step in the heating target near the case's ΔTmin, where two phase changes pass each other
    fields: {hot: text, cold: text, dt_min: K, heat: kW}
    says: "As ΔTmin passes {{ dt_min }}, {{ hot }} can no longer boil {{ cold }}, and the heating target rises by {{ heat }}."
  target-without:
    means: The heating target if the kept streams that meet only utilities stay on them
    fields: {streams: text, hot_utility: kW}
    says: "With {{ streams }} left on utilities, the plant needs at least {{ hot_utility }} of heating."
  avoidable-bill:
    means: The year's bill for heating and cooling, and the most of it that any retrofit could save
    effect: Is the avoidable cost of the report
    fields: {bill: money/year, avoidable: money/year, approach: K}
    says: "Of a bill of {{ bill }}, no retrofit at an approach of {{ approach }} can save more than {{ avoidable }}."
calculations:
  find-least-bill:
    title: Place the utilities at least cost, at the closest approach that a retrofit may use
    source: Smith et al. 2000, section 5.4
    yields: [avoidable-bill]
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
  compare-side-loads:
    title: Find two streams that nearly balance, and target the rest without them
    source: Smith et al. 2000, section 4.1
    thresholds: [like-duty]
    yields: [balanced-pair]
  divide-loads:
    title: Divide each stream's duty at the pinch
    source: Smith et al. 2000, section 3.1
    yields: [smallest-side-load]
  rate-unit:
    title: Rate the unit, zone by zone
    source: Smith et al. 2000, section 4.2
    reads: [order, stated-u]
    yields: [rating]
  sum-duties:
    title: Add up the duties
    source: Smith et al. 2000, section 2.1
    yields: [present-use, period-use]
  blend-prices:
    title: Weight the utility prices by their loads
    source: Smith et al. 2000, appendix Г5.2
    yields: [heat-value]
  cross-pinch:
    title: Set the heat released above the pinch against the heat absorbed there
    source: Smith et al. 2000, sections 2.3 and 7.2
    reads: [divide, heat-value]
    yields: [crossing]
  mix-branches:
    title: Mix the branches by enthalpy
    source: Smith et al. 2000, section 3.5
    yields: [mixer]
  close-balance:
    title: Close the stream's heat balance
    source: Smith et al. 2000, section 2.1
    yields: [imbalance, vented-heat]
  match-dt-min:
    title: Slide the composite curves apart until they show today's use
    source: Smith et al. 2000, section 7.2
    yields: [equivalent-dt-min]
  walk-graph:
    title: Find the loops and paths of the network
    source: Smith et al. 2000, sections 4.1 and 4.6
    yields: [topology, utility-path]
  correct-for-shells:
    title: Correct the mean temperature difference for 1-2 shells
    source: Smith et al. 2000, section 4.3
    thresholds: [shell-xp, least-ft, harmless-ft]
    yields: [shell-rating]
  problem-table:
    title: Cascade heat down the shifted temperature intervals
    source: Smith et al. 2000, sections 2.1 and 2.2
    reads: [setting]
    yields: [targets, pinch, divide, threshold-dt-min]
  pinch-causes:
    title: Find the streams that start at the pinch
    source: Smith et al. 2000, section 2.5.1
    yields: [pinch-cause]
  find-target-step:
    title: Cascade on either side of the gap between two phase changes
    source: Smith et al. 2000, appendix А3
    thresholds: [step-distance, flat-span]
    yields: [target-step]
  target-the-rest:
    title: Cascade the streams that may be matched, and add the heating of the others
    source: Smith et al. 2000, section 2.2 and appendix Б
    yields: [target-without]
