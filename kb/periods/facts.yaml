format: 1
fact_types:
  period-targets:
    means: The energy targets of one period
    fields: {period: text, hot_utility: kW, cold_utility: kW}
    says: "In '{{ period }}', the plant needs at least {{ hot_utility }} of heating and {{ cold_utility }} of cooling."
  year:
    means: All periods together, with the least heating as a mean by hours
    fields: {periods: count, hours: hours, first: text, hot_target: kW}
    says: "The plant runs {{ hours }} a year, in {{ periods }} periods."
  mean-use:
    means: Today's heating, as a mean by hours
    fields: {hot_utility: kW}
    says: "On average, the plant buys {{ hot_utility }} of heating."
  mean-excess:
    means: Heating beyond the periods' targets, as a mean by hours
    effect: Puts the avoidable cost into the summary
    fields: {heat: kW}
    says: "On average, the plant buys {{ heat }} more heating than its targets."
  pinch-range:
    means: The coldest and the hottest pinch of any period, on the hot streams
    fields: {coldest: °C, coldest_in: text, hottest: °C, hottest_in: text}
    says: "The pinch lies from {{ coldest }} in '{{ coldest_in }}' to {{ hottest }} in '{{ hottest_in }}'."
  rated-period:
    means: A period whose duties were found from the installed areas
    fields: {period: text, hot_utility: kW}
    says: "Run as well as it can be in '{{ period }}', today's network buys {{ hot_utility }} of heating."
  missed-target:
    means: A stream that no operation of today's network brings to its target in a period
    fields: {period: text, stream: text, outlet: °C, target: °C, heat: kW}
    says: "In '{{ period }}', {{ stream }} gets no further than {{ outlet }}."
  own-hours:
    means: A stream that states its own hours
    given: true
    fields: {stream: text, hours: hours}
    says: "{{ stream }} runs {{ hours }} a year."
  tank-request:
    means: Sets off the search for streams that a tank could join, after a proposal or else today
    fields: {proposal: {type: text, default: ""}}
    says: "Streams that a tank could join are to be looked for."
  tank-gain:
    means: The heat that a tank would pass between two streams, beyond what they can pass directly
    fields: {hot: text, cold: text, heat: kW, top: °C}
    says: "A tank at {{ top }} would pass a further {{ heat }}, on average, from {{ hot }} to {{ cold }}."
  period-pricing-request:
    means: Sets off the pricing of a measure in the later periods
    fields: {subject: text, saving: money/year}
    says: "{{ subject }} is to be priced in every period."
  saving-over-periods:
    means: A measure's saving, were the first period to last all year and over the periods as they are
    fields: {subject: text, first: money/year, saving: money/year}
    says: "Weighted over the periods, {{ subject }} saves {{ saving }}."
calculations:
  target-period:
    title: Cascade the heat of the streams that run in one period
    source: Smith et al. 2000, section 2.2
    yields: [period-targets]
  weigh-periods:
    title: Weight the periods by their hours
    source: Our own method
    reads: [period-targets, period-use]
    yields: [year, mean-use, pinch-range]
  rate-period:
    title: Find the least bill that meets every target within the installed areas
    source: Our own method
    yields: [rated-period, missed-target]
  size-up-tanks:
    title: Set each stream's spare heat over the year against another's need
    source: Our own method
    asked_by: tank-request
    thresholds: [hottest-tank]
    yields: [tank-gain]
  price-in-each-period:
    title: Work a measure out again in each period, at no more than its size in the first
    source: Our own method
    asked_by: period-pricing-request
    yields: [saving-over-periods]
