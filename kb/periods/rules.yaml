format: 1
topic: periods
rules:
  - id: which-period-is-used
    title: Some results are those of the first period
    why: Area, utility levels, exergy, emissions, furnaces and a new network are worked out for one way of running.
    remedy: To see them for another period, audit a case in which that one comes first.
    source: &judgement Our own judgement
    when:
      year: {fact: year}
      plant: {fact: plant}
    then: {fact: finding, subject: plant.name, kind: derived}
    says: >-
      The bill, the losses across the pinch, the retrofits and the measures' savings count all {{ year.periods }} periods.
      Every other figure describes '{{ year.first }}', and its yearly sums are as if that lasted all {{ year.hours }}.
    examples:
      - given: {year: {periods: 2, first: summer}, plant: {name: Mill}}
        expect: {subject: Mill}
      - given: {plant: {name: Mill}}
        expect: nothing

  - id: mean-use-against-target
    title: Over the year, the plant uses more than its targets
    why: Each period has a target of its own, and weighs by its hours.
    source: Smith et al. 2000, section 2.3
    when:
      year: {fact: year}
      use: {fact: mean-use}
      limit: {fact: threshold, name: negligible-share}
      plant: {fact: plant}
    where: use.hot_utility - year.hot_target > limit.value * use.hot_utility
    then:
      - {fact: mean-excess, heat: use.hot_utility - year.hot_target}
      - {fact: finding, subject: plant.name, kind: target}
    says: "Over all periods, the plant buys {{ use.hot_utility }} of heating on average, where {{ year.hot_target }} would do."
    examples:
      - given: {year: {hot_target: 800}, use: {hot_utility: 1000}, plant: {name: Mill}}
        expect: {heat: 200}
      - change: {use: {hot_utility: 800}}
        expect: nothing

  - id: pinch-moves
    title: The pinch moves between periods
    why: A match that keeps to one side of the pinch in one period may cross it in another.
    remedy: Judge every change in all periods, as the search does.
    source: *judgement
    when:
      range: {fact: pinch-range}
      limit: {fact: threshold, name: pinch-shift}
      plant: {fact: plant}
    where: range.hottest - range.coldest > limit.value
    then: {fact: finding, subject: plant.name, kind: opportunity}
    says: >-
      The pinch moves from {{ range.coldest }} in '{{ range.coldest_in }}' to {{ range.hottest }} in
      '{{ range.hottest_in }}', on the hot streams.
    examples:
      - given: {range: {coldest: 90, hottest: 120}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {range: {hottest: 92}}
        expect: nothing

  - id: period-is-rated
    title: A period's duties were found from the installed areas
    why: The best that today's network can do is the baseline, so better operation is never sold as a retrofit.
    remedy: If the plant does worse than this, give that period's duties or readings.
    source: *judgement
    when:
      rated: {fact: rated-period}
    then: {fact: finding, subject: rated.period, kind: derived}
    says: "'{{ rated.period }}' states no duties. Run as well as it can be, today's network then buys {{ rated.hot_utility }} of heating."
    examples:
      - given: {rated: {period: winter}}
        expect: {subject: winter}
      - given: {}
        expect: nothing

  - id: target-out-of-reach
    title: Today's network cannot meet a target in some period
    why: Every retrofit must meet it, and so pays for the heat and the area that the plant now goes without.
    remedy: Check that period's flows and temperatures, and the size of the stream's heater or cooler.
    source: *judgement
    when:
      missed: {fact: missed-target}
    then: {fact: finding, subject: missed.stream, kind: data}
    says: >-
      In '{{ missed.period }}', today's units can bring {{ missed.stream }} only to {{ missed.outlet }}, and not to
      {{ missed.target }}. They fall {{ missed.heat }} short.
    examples:
      - given: {missed: {stream: feed}}
        expect: {subject: feed}
      - given: {}
        expect: nothing

  - id: hours-are-nested
    title: Streams with hours of their own are taken to run together
    why: Hours alone do not say when a stream runs, and this is the most that they can overlap.
    remedy: If the lines run at other times, describe the year under 'periods'.
    source: *judgement
    when:
      own: {fact: own-hours}
      year: {fact: year}
      plant: {fact: plant}
    then: {fact: finding, subject: plant.name, kind: derived}
    says: "Each stream is taken to run within the hours of every longer one, which gives {{ year.periods }} periods."
    examples:
      - given: {own: {stream: wash}, year: {periods: 2}, plant: {name: Mill}}
        expect: {subject: Mill}
      - given: {year: {periods: 2}, plant: {name: Mill}}
        expect: nothing

  - id: saving-needs-overlap
    title: The saving rests on streams running at the same time
    why: A new match earns only while both its streams run, and their hours do not say that they do.
    remedy: Check the lines' schedules, or put a tank between them.
    source: *judgement
    when:
      chosen: {fact: recommended}
      proposal: {fact: proposal, id: chosen.proposal}
      least: {fact: least-overlap, proposal: chosen.proposal}
      limit: {fact: threshold, name: overlap-doubt}
    where: least.saving < (1 - limit.value) * proposal.saving
    then: {fact: finding, subject: chosen.proposal, kind: advice}
    says: >-
      {{ chosen.proposal }} saves {{ proposal.saving }} if the lines run together whenever their hours allow. If they
      overlap as little as they can, it saves about {{ least.saving }}.
    examples:
      - given: {chosen: {proposal: P1}, proposal: {id: P1, saving: 100}, least: {proposal: P1, saving: 60}}
        expect: {subject: P1}
      - change: {least: {saving: 99}}
        expect: nothing

  - id: period-sizes-unit
    title: One period sizes a unit
    why: A unit is built for the period in which it needs the most area.
    source: *judgement
    when:
      chosen: {fact: recommended}
      unit: {fact: unit-over-periods, proposal: chosen.proposal}
    where: unit.bought > 0
    then: {fact: finding, subject: unit.unit, kind: advice}
    says: "In {{ chosen.proposal }}, {{ unit.unit }} is sized by '{{ unit.hardest }}', in which it needs {{ unit.most_area }}."
    examples:
      - given: {chosen: {proposal: P1}, unit: {proposal: P1, unit: N1, bought: 50}}
        expect: {subject: N1}
      - change: {unit: {bought: 0}}
        expect: nothing

  - id: area-for-a-period-without-hours
    title: Area is bought for a period that earns nothing
    why: A start-up or an upset may be allowed to miss a target, and the unit could then be smaller.
    source: *judgement
    when:
      unit: {fact: unit-over-periods}
      limit: {fact: threshold, name: standby-sizing}
    where: unit.bought > 0 and unit.most_area > (1 + limit.value) * unit.usual_area
    then: {fact: caution, proposal: unit.proposal, subject: unit.unit}
    says: >-
      {{ unit.unit }} needs {{ unit.most_area }} only in '{{ unit.hardest }}', which has no hours. Otherwise
      {{ unit.usual_area }} would do.
    examples:
      - given: {unit: {proposal: P1, unit: N1, bought: 50, most_area: 50, usual_area: 40}}
        expect: {subject: N1}
      - change: {unit: {usual_area: 50}}
        expect: nothing

  - id: period-needs-bypass
    title: A unit is too large in one period
    why: Without a bypass it would pass more heat than that period can take.
    source: *judgement
    when:
      chosen: {fact: recommended}
      unit: {fact: unit-over-periods, proposal: chosen.proposal}
      bypass: {fact: proposal-change, proposal: chosen.proposal, kind: bypass, subject: unit.unit}
      limit: {fact: threshold, name: least-area-use}
    where: unit.least_use < limit.value
    then: {fact: finding, subject: unit.unit, kind: advice}
    says: >-
      In {{ chosen.proposal }}, {{ unit.unit }} uses only {{ unit.least_use }} of its area in '{{ unit.easiest }}',
      and so gets a bypass.
    examples:
      - given:
          chosen: {proposal: P1}
          unit: {proposal: P1, unit: N1, least_use: 0.5}
          bypass: {proposal: P1, kind: bypass, subject: N1}
        expect: {subject: N1}
      - change: {unit: {least_use: 0.9}}
        expect: nothing

  - id: unit-idles
    title: A new unit idles while a line is off
    why: It earns nothing then, and the heater or cooler on its other stream must take the load.
    source: *judgement
    when:
      chosen: {fact: recommended}
      idle: {fact: idle-unit, proposal: chosen.proposal, bypassed: false}
      new: {fact: proposal-change, proposal: chosen.proposal, kind: new, subject: idle.unit}
    then: {fact: finding, subject: idle.unit, kind: advice}
    says: "In {{ chosen.proposal }}, {{ idle.unit }} is idle for {{ idle.hours }} a year, while one of its streams is off."
    examples:
      - given:
          chosen: {proposal: P1}
          idle: {proposal: P1, unit: N1, bypassed: false}
          new: {proposal: P1, kind: new, subject: N1}
        expect: {subject: N1}
      - change: {idle: {bypassed: true}}
        expect: nothing

  - id: unit-is-taken-off-line
    title: A unit is taken off line in some periods
    why: Both its streams flow then, but their heat is better used elsewhere or their temperatures do not fit.
    remedy: Write the switch into the operating instructions.
    source: *judgement
    when:
      chosen: {fact: recommended}
      idle: {fact: idle-unit, proposal: chosen.proposal, bypassed: true}
    then: {fact: finding, subject: idle.unit, kind: advice}
    says: "In {{ chosen.proposal }}, {{ idle.unit }} is bypassed or idle for {{ idle.hours }} a year, in {{ idle.periods }}."
    examples:
      - given: {chosen: {proposal: P1}, idle: {proposal: P1, unit: N1, bypassed: true}}
        expect: {subject: N1}
      - change: {idle: {bypassed: false}}
        expect: nothing

  - id: look-for-tanks-after-retrofit
    title: Look for heat that a tank could carry, once the retrofit is built
    why: Heat that the retrofit recovers is no longer there to be stored.
    source: *judgement
    when:
      own: {fact: own-hours}
      chosen: {fact: recommended}
    then: {fact: tank-request, proposal: chosen.proposal}
    says: "Some lines stop while others run, so a tank may carry heat that {{ chosen.proposal }} leaves."
    examples:
      - given: {own: {stream: wash}, chosen: {proposal: P1}}
        expect: {proposal: P1}
      - given: {chosen: {proposal: P1}}
        expect: nothing

  - id: look-for-tanks
    title: Look for heat that a tank could carry
    why: Streams that do not run together can exchange heat only through a store.
    source: *judgement
    when:
      own: {fact: own-hours}
    unless:
      chosen: {fact: recommended}
    then: {fact: tank-request}
    says: "Some lines stop while others run, so a tank may carry heat between them."
    examples:
      - given: {own: {stream: wash}}
        expect: {}
      - change: {chosen: {proposal: P1}}
        expect: nothing

  - id: tank-bridges-lines
    title: A tank would bridge lines that do not run together
    why: Water that one line heats while the other stands can be drawn when that one runs.
    remedy: Size the tank from the lines' daily schedules. It does not help if they run in different seasons.
    source: *judgement
    when:
      tank: {fact: tank-gain}
      year: {fact: year}
      limit: {fact: threshold, name: least-tank-share}
    where: tank.heat > limit.value * year.hot_target
    then: {fact: finding, subject: tank.cold, kind: opportunity}
    says: >-
      A water tank at {{ tank.top }} would carry heat from {{ tank.hot }} to {{ tank.cold }} while only one of them
      runs, and so save a further {{ tank.heat }} of heating on average.
    examples:
      - given: {tank: {hot: oil, cold: wash, heat: 100}, year: {hot_target: 1000}}
        expect: {subject: wash}
      - change: {tank: {heat: 10}}
        expect: nothing

  - id: price-measure-in-each-period
    title: A measure must be priced in every period
    why: The heat that it draws on may not be there all year.
    source: *judgement
    when:
      measure: {fact: measure}
      year: {fact: year}
    unless:
      slice: {fact: period, is_slice: true}
    then: {fact: period-pricing-request, subject: measure.subject, saving: measure.saving}
    says: "{{ measure.subject }} was worked out for '{{ year.first }}', so it is priced in the other periods too."
    examples:
      - given: {measure: {subject: Heat pump, saving: 100}, year: {periods: 2}}
        expect: {saving: 100}
      - given: {measure: {subject: Heat pump, saving: 100}}
        expect: nothing

  - id: measure-saves-by-period
    title: A measure earns what each period allows
    why: Its payback and its NPV rest on the whole year.
    source: *judgement
    when:
      weighted: {fact: saving-over-periods}
    then: {fact: yearly-saving, subject: weighted.subject, saving: weighted.saving, alone: weighted.first}
    says: "Over all periods, {{ weighted.subject }} saves {{ weighted.saving }}."
    examples:
      - given: {weighted: {subject: Heat pump, first: 100, saving: 60}}
        expect: {saving: 60}
      - given: {}
        expect: nothing
