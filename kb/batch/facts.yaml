# Times are hours from the start of a cycle, and energy is for one cycle.
format: 1
fact_types:
  batch-cycle:
    means: The time from one batch to the next
    given: true
    fields: {hours: hours}
    says: "A batch starts every {{ hours }}."
  timed-stream:
    means: A stream that runs for a part of each cycle
    given: true
    fields: {name: text, kind: [hot, cold], start: hours, stop: hours}
    says: "{{ name }} runs from {{ start }} to {{ stop }} into the cycle."
  cycle-targets:
    means: The least utilities of a cycle, without storage (slice) and with it (average)
    fields: {steady: flag, unrecovered: kWh, slice_hot: kWh, slice_cold: kWh, average_hot: kWh, average_cold: kWh}
    says: "A cycle needs at least {{ slice_hot }} of heating as scheduled, and {{ average_hot }} if heat can wait."
    needs: the start and stop times of a batch plant's streams
  storage-gain:
    means: The heat that only storage or rescheduling can recover
    fields: {heat: kWh, saving: money/year, co2: t/year}
    says: "Storage or rescheduling could recover {{ heat }} a cycle, worth {{ saving }}."
  batch-step:
    means: A time for which equipment is occupied
    given: true
    fields: {name: text, equipment: text, kind: &kinds [process, heat, material, labour], start: hours, stop: hours}
    says: "{{ name }} ({{ kind }}) occupies {{ equipment }} from {{ start }} to {{ stop }}."
  occupancy:
    means: How long a batch holds a piece of equipment, with its longest step
    fields: {equipment: text, hours: hours, heat_hours: hours, step: text, step_kind: *kinds, step_hours: hours}
    says: "A batch holds {{ equipment }} for {{ hours }}, of which {{ heat_hours }} go to heating and cooling."
    needs: the steps of a batch
  bottleneck:
    means: The equipment that limits the cycle
    fields: {equipment: text}
    says: "{{ equipment }} limits the cycle."
  shortened-cycle:
    means: A cycle that some equipment would allow once the bottleneck is relieved of heating and cooling
    fields: {equipment: text, hours: hours}
    says: "With {{ equipment }} relieved, a batch takes at least {{ hours }}."
  throughput-gain:
    means: The further output that a relieved bottleneck allows
    fields: {equipment: text, share: share}
    says: "Relieving {{ equipment }} could raise output by {{ share }}."
  vessel:
    means: A charge that must be heated (cold) or cooled (hot) within a window of time
    given: true
    fields: {name: text, kind: [hot, cold], mass: kg, specific_heat: kJ/(kg K), supply: °C, target: °C, start: hours, stop: hours,
             confined: flag, equipment: {type: text, default: ""}}
    says: "{{ name }} takes {{ mass }} from {{ supply }} to {{ target }}, between {{ start }} and {{ stop }}."
  vessel-alone:
    means: A vessel taken to its target by its utility alone
    fields: {vessel: text, utility: text, surface: text, area: m², installed: flag, heat: kWh, time: hours, window: hours, cost: money/year}
    says: "On {{ utility }} alone, through {{ area }} of {{ surface }}, {{ vessel }} needs {{ heat }} and {{ time }} a batch, for {{ cost }}."
    needs: &vessels the hot and cold vessels of a batch plant
  vessel-pair:
    means: A hot and a cold vessel; `lag` is from the hot one's start to the cold one's
    fields: {hot: text, cold: text, gap: K, approach: K, overlap: hours, lag: hours}
    says: "{{ hot }} starts {{ gap }} above {{ cold }}, and their windows share {{ overlap }}."
    needs: *vessels
  scheme-option:
    means: A way to pass heat; direct, indirect through a loop, or stored in a tank until later
    fields: &scheme {hot: text, cold: text, scheme: [direct, indirect, stored]}
    says: "The {{ scheme }} scheme is to be screened."
    needs: *vessels
  scheme-barred:
    means: A scheme that a pair cannot have
    fields: {hot: text, cold: text, scheme: &schemes [direct, indirect, stored], reason: text}
    says: "The {{ scheme }} scheme is ruled out for {{ hot }} and {{ cold }}: {{ reason }}."
  scheme-licence:
    means: Leave to optimise a scheme
    fields: *scheme
    says: "The {{ scheme }} scheme is worth sizing for {{ hot }} and {{ cold }}."
  scheme-unfit:
    means: A scheme of which no design keeps the windows, targets and approach
    effect: Shows in the trace that the scheme was tried
    fields: *scheme
    says: "No {{ scheme }} design for {{ hot }} and {{ cold }} keeps their windows and the approach."
  scheme-design:
    means: The design of least annual cost for a scheme, against no integration
    fields: {pair: text, hot: text, cold: text, scheme: *schemes, heat: kWh, hot_end: °C, cold_end: °C, capital: money,
             saving: money/year, npv: money, co2: t/year, within_limits: flag}
    says: >-
      At its best the {{ scheme }} scheme passes {{ heat }} a batch from {{ hot }} to {{ cold }}. It costs
      {{ capital }} and saves {{ saving }}, an NPV of {{ npv }}.
  paying-scheme:
    means: The best scheme of a pair, where it pays within the limits
    fields: {hot: text, cold: text, scheme: *schemes, npv: money}
    says: "The {{ scheme }} scheme is best for {{ hot }} and {{ cold }}, with an NPV of {{ npv }}."
  pairing-wanted:
    means: A request to choose among the pairs that pay
    fields: {plant: text}
    says: "The best set of pairs is wanted."
  chosen-scheme:
    means: A member of the best set of pairs
    fields: *scheme
    says: "{{ hot }} and {{ cold }} are paired, by the {{ scheme }} scheme."
  vessel-utility-option:
    means: A utility that could take a vessel to its target; `approach` is what it keeps there, up to the least approach
    scope: search
    fields: {vessel: text, number: count, tried: count, utility: text, approach: K, price: money/(kW year)}
    says: "{{ utility }} could take {{ vessel }} to its target, with an approach of at least {{ approach }}, for {{ price }}."
  cheaper-utility-first:
    means: A vessel that names one utility, and whose first part a cheaper one could do; `hours` are those added
    fields: {measure: text, vessel: text, first: text, utility: text, heat: kWh, hours: hours, saving: money/year,
             capital: money, co2: t/year}
    says: "{{ first }} could do {{ heat }} a batch of what {{ utility }} does in {{ vessel }}, and save {{ saving }}."
  heating-time:
    means: The time that a vessel needs on its utilities alone, against what the schedule gives it
    fields: {equipment: text, needed: hours, scheduled: hours, confined: flag}
    says: "{{ equipment }} needs {{ needed }} a batch to heat and cool, and is given {{ scheduled }}."
  time-held:
    means: The time for which a design holds a vessel on heating and cooling; `cost` is the design's lost output
    fields: {subject: text, scheme: text, equipment: text, before: hours, after: hours, cost: money/year}
    says: "It holds {{ equipment }} for {{ after }} a batch on heating and cooling, against {{ before }}."
  chosen-design:
    means: A pair's scheme, or the store, that has become a measure
    fields: {subject: text, scheme: text, npv: money}
    says: "{{ subject }} is chosen, with an NPV of {{ npv }}."
  more-time-wanted:
    means: A request to size a pair again with wider windows
    fields: {hot: text, cold: text}
    says: "{{ hot }} and {{ cold }} are to be tried with more time."
  design-with-more-time:
    means: The best design of a pair if its two windows were `extra` longer together
    fields: {hot: text, cold: text, extra: hours, capital: money, saving: money/year, npv: money, within_limits: flag}
    says: "With {{ extra }} more, {{ hot }} and {{ cold }} would save {{ saving }} for {{ capital }}."
  short-of-time:
    means: A pair that would pay if it had more time
    fields: {hot: text, cold: text}
    says: "{{ hot }} and {{ cold }} lack only time."
  reaction:
    means: Heat that a reactor gives off (hot) or takes up (cold) while it holds its temperature
    given: true
    fields: {name: text, equipment: text, kind: [hot, cold], temperature: °C, heat: kWh, duty: kW, start: hours, stop: hours}
    says: "{{ name }} passes {{ heat }} at {{ temperature }}, from {{ start }} to {{ stop }}."
  reaction-alone:
    means: A reaction on its utility; `most` is what the reactor's surface can pass
    fields: {name: text, utility: text, most: kW, cost: money/year}
    says: "{{ utility }} serves {{ name }} for {{ cost }}, and could pass up to {{ most }}."
  store-users:
    means: How many vessels, reactions and streams could give heat to a store, and take heat from it
    fields: {sources: count, sinks: count, vessels: count}
    says: "A store could have {{ sources }} sources of heat and {{ sinks }} uses for it."
  store-wanted:
    means: A request to design a shared store
    fields: {plant: text}
    says: "A shared store is to be sized."
  store-design:
    means: The shared hot-water store of highest NPV
    fields: {subject: text, kind: text, hot: °C, cold: °C, mass: kg, sources: text, sinks: text, heat: kWh, capital: money,
             saving: money/year, npv: money, co2: t/year, within_limits: flag}
    says: >-
      A store of {{ mass }} of water, between {{ cold }} and {{ hot }}, passes {{ heat }} a batch. It costs
      {{ capital }} and saves {{ saving }}, an NPV of {{ npv }}.
  store-in-plan:
    means: The store, sized for the heat that the earlier items of the plan leave
    effect: Describes its item of the plan
    fields: {hot: °C, cold: °C, mass: kg, sources: text, sinks: text, heat: kWh}
    says: >-
      Heat from {{ sources }} warms {{ mass }} of water from {{ cold }} to {{ hot }}. The water then gives
      {{ heat }} a batch to {{ sinks }}.
  store-member:
    means: A vessel, reaction or stream that uses the store
    fields: {name: text, heat: kWh, is_stream: flag}
    says: "{{ name }} exchanges {{ heat }} a batch with the store."
  paying-store:
    means: A store that pays within the limits
    fields: {subject: text, npv: money}
    says: "The store pays, with an NPV of {{ npv }}."
  chosen-store:
    means: A store that earns more than the pairs that it displaces
    fields: {subject: text}
    says: "The store earns more than any pairs of its vessels."
  start-slack:
    means: The hours by which a reactor or a stream may start earlier or later
    given: true
    fields: {name: text, hours: hours}
    says: "{{ name }} may start up to {{ hours }} earlier or later."
    needs: the hours by which a start may move (batch.slack)
  moves-wanted:
    means: A request to try other start times
    fields: {plant: text}
    says: "Other start times are to be tried."
  moved-starts:
    means: The start times that let most heat pass without a store, and the NPV of the vessels' measures then
    fields: {moves: text, heat: kWh, worth: money/year, of_streams: flag, npv_today: money, npv: money}
    says: "Starting {{ moves }} brings {{ heat }} a cycle more together with its use."
calculations:
  use-utilities-in-turn:
    title: Let each cheaper utility work first, as far as it reaches and time allows
    source: Our own calculation
    yields: [cheaper-utility-first]
  add-up-heating:
    title: Add up a vessel's heating and cooling
    source: Our own calculation
    yields: [heating-time]
  serve-reaction:
    title: Hold a reaction at its temperature with the cheapest utility
    source: Our own calculation
    yields: [reaction-alone]
  widen-windows:
    title: Size a pair again with more time
    source: Our own calculation
    asked_by: more-time-wanted
    reads: [search-limit, scheme-licence]
    thresholds: [trial-extra-time]
    yields: [design-with-more-time]
  list-store-users:
    title: List what could use a hot-water store
    source: Our own calculation
    yields: [store-users]
  design-store:
    title: Find the temperatures, users and size of the store of highest NPV
    source: Our own method
    asked_by: store-wanted
    reads: [search-limit]
    thresholds: [hottest-store, least-store-span, least-stratified-span, open-tank-temperature]
    yields: [store-design, store-member, time-held]
  size-store-in-plan:
    title: Size the store again for the heat that is left
    source: Our own method
    yields: [store-in-plan]
  move-starts:
    title: Move the start times to where least heating is needed, and audit the vessels again
    source: Our own method
    asked_by: moves-wanted
    reads: [start-slack, chosen-design]
    yields: [moved-starts]
  list-vessel-utilities:
    title: List the utilities that reach a vessel's target
    source: Our own judgement
    yields: [vessel-utility-option]
  slice-time:
    title: Cascade each slice of time, and the whole cycle
    source: Smith et al. 2000, section 8.4, names both models
    yields: [cycle-targets]
  price-storage:
    title: Price the gap between the two targets
    source: Our own calculation
    yields: [storage-gain]
  add-up-steps:
    title: Find how long a batch holds its equipment
    source: Smith et al. 2000, section 8.4
    reads: [batch-step]
    yields: [occupancy]
  correct-vessel:
    title: Take a vessel to its target by its utility
    source: Ivanov, Dobrudzhaliev and Angelov, equations 2 and 9 to 11
    thresholds: [condensing-span]
    yields: [vessel-alone]
  compare-vessels:
    title: Compare two vessels in temperature and time
    source: Ivanov, Dobrudzhaliev and Angelov, section 2.2
    yields: [vessel-pair, scheme-option]
  optimise-scheme:
    title: Find the areas, flows and times of least annual cost
    source: Ivanov, Dobrudzhaliev and Angelov, equations 12 to 24
    asked_by: scheme-licence
    reads: [search-limit]
    yields: [scheme-design, scheme-unfit, time-held]
  match-vessels:
    title: Choose the pairs and the store of highest total NPV, using each vessel once
    source: Our own calculation, a matching of greatest weight
    asked_by: pairing-wanted
    reads: [paying-scheme, paying-store, store-member]
    yields: [chosen-scheme, chosen-store]
