format: 1
rules:
  - id: vessel-overruns
    title: A vessel cannot reach its target in time
    why: Either the data are wrong, or the batch runs late or off its temperature.
    remedy: Check the area, U and the utility's flow; else widen the window or add surface.
    source: &limits Ivanov, Dobrudzhaliev and Angelov, equations 18 to 24
    when:
      alone: {fact: vessel-alone}
    where: alone.time > 1.000001 * alone.window
    then: {fact: finding, subject: alone.vessel, kind: data}
    says: >-
      On {{ alone.utility }} alone, through {{ alone.area }}, {{ alone.vessel }} takes {{ alone.time }} to reach its
      target, but its window is only {{ alone.window }}.
    examples:
      - given: {alone: {vessel: R1, time: 2.1, window: 2}}
        expect: {subject: R1}
      - change: {alone: {time: 2}}
        expect: nothing

  - id: vessels-too-close
    title: The hot vessel is not hot enough
    why: Each surface needs its approach, and an intermediate fluid puts two surfaces between the vessels.
    source: *limits
    when:
      pair: {fact: vessel-pair}
      option: {fact: scheme-option, hot: pair.hot, cold: pair.cold}
    where: pair.gap <= pair.approach or option.scheme != "direct" and pair.gap <= 2 * pair.approach
    then: {fact: scheme-barred, hot: pair.hot, cold: pair.cold, scheme: option.scheme, reason: too close in temperature}
    says: "{{ pair.hot }} starts {{ pair.gap }} above {{ pair.cold }}: too little for the {{ option.scheme }} scheme at an approach of {{ pair.approach }}."
    examples:
      - given: {pair: {gap: 20, approach: 10}, option: {scheme: stored}}
        expect: {scheme: stored}
      - change: {option: {scheme: direct}}
        expect: nothing

  - id: vessels-apart-in-time
    title: The vessels never wait at the same time
    why: Without a store, heat passes only while both windows are open.
    source: *limits
    when:
      pair: {fact: vessel-pair, overlap: 0}
      option: {fact: scheme-option, hot: pair.hot, cold: pair.cold}
    where: option.scheme != "stored"
    then: {fact: scheme-barred, hot: pair.hot, cold: pair.cold, scheme: option.scheme, reason: no time in common}
    says: "The windows of {{ pair.hot }} and {{ pair.cold }} do not meet, which rules out the {{ option.scheme }} scheme."
    examples:
      - given: {pair: {overlap: 0}, option: {scheme: direct}}
        expect: {scheme: direct}
      - change: {option: {scheme: stored}}
        expect: nothing

  - id: nothing-to-store
    title: Vessels that start together need no store
    why: A tank that serves both at once is the indirect scheme.
    source: Our own judgement
    when:
      pair: {fact: vessel-pair, lag: 0}
    then: {fact: scheme-barred, hot: pair.hot, cold: pair.cold, scheme: stored, reason: they start together}
    says: "{{ pair.hot }} and {{ pair.cold }} start together, so no heat has to wait."
    examples:
      - given: {pair: {lag: 0}}
        expect: {scheme: stored}
      - change: {pair: {lag: 1}}
        expect: nothing

  - id: contents-confined
    title: Contents may not leave their vessel
    why: The direct scheme pumps both charges through an exchanger.
    source: Ivanov, Dobrudzhaliev and Angelov, section 2.1
    when:
      pair: {fact: vessel-pair}
      vessel: {fact: vessel, confined: true}
    where: vessel.name == pair.hot or vessel.name == pair.cold
    then: {fact: scheme-barred, hot: pair.hot, cold: pair.cold, scheme: direct, reason: contents are confined}
    says: "The contents of {{ vessel.name }} may not leave it, so only an intermediate fluid can join {{ pair.hot }} and {{ pair.cold }}."
    examples:
      - given: {pair: {hot: R1, cold: R2}, vessel: {name: R2, confined: true}}
        expect: {scheme: direct}
      - change: {vessel: {name: R3}}
        expect: nothing

  - id: try-scheme
    title: Size every scheme that is not ruled out
    why: Only its cheapest design shows whether a scheme pays.
    source: &synthesis Ivanov, Dobrudzhaliev and Angelov, section 2.2
    when:
      option: {fact: scheme-option}
    unless:
      barred: {fact: scheme-barred, hot: option.hot, cold: option.cold, scheme: option.scheme}
    then: {fact: scheme-licence, hot: option.hot, cold: option.cold, scheme: option.scheme}
    says: "Nothing rules out the {{ option.scheme }} scheme for {{ option.hot }} and {{ option.cold }}."
    examples:
      - given: {option: {scheme: direct}}
        expect: {scheme: direct}
      - change: {barred: {scheme: direct}}
        expect: nothing

  - id: choose-scheme
    title: Choose the scheme of least annual cost
    why: It has the highest NPV, and a positive NPV beats no integration.
    source: *synthesis
    when:
      pair: {fact: vessel-pair}
      design: {fact: scheme-design, hot: pair.hot, cold: pair.cold, within_limits: true}
      plant: {fact: plant}
    where: design.npv > 0
    unless:
      better: {fact: scheme-design, hot: pair.hot, cold: pair.cold, within_limits: true, where: better.npv > design.npv}
    then:
      - {fact: paying-scheme, hot: pair.hot, cold: pair.cold, scheme: design.scheme, npv: design.npv}
      - {fact: pairing-wanted, plant: plant.name}
    says: "For {{ pair.hot }} and {{ pair.cold }} the {{ design.scheme }} scheme is best, and pays: its NPV is {{ design.npv }}."
    examples:
      - given: {pair: {}, design: {scheme: stored, npv: 5, within_limits: true}, plant: {}}
        expect: {scheme: stored}
      - change: {better: {scheme: direct, npv: 6, within_limits: true}}
        expect: {scheme: direct}
      - given: {pair: {}, design: {npv: 0, within_limits: true}, plant: {}}
        expect: nothing

  - id: integrate-vessels
    title: Pass heat from a hot vessel to a cold one
    why: Heat that one batch must lose warms another, so both buy less. The utilities then finish each within its window.
    remedy: Check cleaning between products, and what a leak would mix, before building.
    source: *synthesis
    when:
      pair: {fact: vessel-pair}
      chosen: {fact: chosen-scheme, hot: pair.hot, cold: pair.cold}
      design: {fact: scheme-design, hot: pair.hot, cold: pair.cold, scheme: chosen.scheme}
    then:
      - {fact: measure, subject: design.pair, saving: design.saving}
      - {fact: measure-capital, subject: design.pair, capital: design.capital}
      - {fact: measure-co2, subject: design.pair, co2: design.co2}
      - {fact: chosen-design, subject: design.pair, scheme: design.scheme, npv: design.npv}
    says: >-
      By the {{ design.scheme }} scheme, {{ pair.hot }} gives {{ design.heat }} a batch to {{ pair.cold }}. It cools to
      {{ design.hot_end }} and {{ pair.cold }} warms to {{ design.cold_end }} before any utility is needed. This costs
      {{ design.capital }} and saves {{ design.saving }}, after pumping.
    examples:
      - given: {pair: {}, chosen: {scheme: stored}, design: {scheme: stored, saving: 900}}
        expect: {saving: 900}
      - change: {chosen: {scheme: direct}}
        expect: nothing

  - id: integration-holds-bottleneck
    title: Recovering heat changes the time that a batch takes
    why: Heat from another batch comes more slowly than from a utility, so the design uses up the vessel's spare time.
    remedy: If more output can be sold, state what a batch earns as batch.value, and audit again.
    source: Smith et al. 2000, section 8.4
    when:
      chosen: {fact: chosen-design}
      time: {fact: time-held, subject: chosen.subject, scheme: chosen.scheme, cost: 0}
      least: {fact: threshold, name: notable-time}
    where: abs(time.after - time.before) > least.value * time.before
    then: {fact: finding, subject: time.equipment, kind: advice}
    says: >-
      With this recovery, heating and cooling hold {{ time.equipment }} for {{ time.after }} a batch in place of
      {{ time.before }}. That fits today's schedule, and no output is counted as lost or gained.
    examples:
      - given: {chosen: {subject: Store}, time: {subject: Store, equipment: R1, before: 4.2, after: 6.2}}
        expect: {subject: R1}
      - change: {time: {after: 4.25}}
        expect: nothing

  - id: integration-costs-output
    title: The batch time that a design takes is priced
    why: Where every batch can be sold, an hour in the limiting vessel is worth its share of a batch.
    source: Our own judgement
    when:
      chosen: {fact: chosen-design}
      time: {fact: time-held, subject: chosen.subject, scheme: chosen.scheme}
    where: time.cost != 0
    then: {fact: finding, subject: time.equipment, kind: advice}
    says: >-
      With this recovery, heating and cooling hold {{ time.equipment }} for {{ time.after }} a batch in place of
      {{ time.before }}. The output that the design costs, {{ time.cost }}, is already off its saving.
    examples:
      - given: {chosen: {subject: Store}, time: {subject: Store, equipment: R1, cost: 900}}
        expect: {subject: R1}
      - change: {time: {cost: 0}}
        expect: nothing

  - id: try-more-time
    title: Try a pair that does not pay with more time
    why: A pair may lack heat or only time, and the remedies differ.
    source: Our own judgement
    when:
      licence: {fact: scheme-licence}
    unless:
      paying: {fact: paying-scheme, hot: licence.hot, cold: licence.cold}
      served: {fact: chosen-scheme, where: served.hot == licence.hot or served.cold == licence.cold}
      stored: {fact: chosen-store}
    then: {fact: more-time-wanted, hot: licence.hot, cold: licence.cold}
    says: "Nothing pays for {{ licence.hot }} and {{ licence.cold }} as scheduled, so they are tried with more time."
    examples:
      - given: {licence: {hot: R1, cold: R2}}
        expect: {hot: R1}
      - change: {paying: {hot: R1, cold: R2}}
        expect: nothing

  - id: windows-too-tight
    title: A pair of vessels lacks time, and not heat
    why: Heat from another batch comes more slowly than from a utility, and the schedule leaves little time beyond what the utilities need.
    remedy: If the cycle can spare the time, widen the two windows and audit again.
    source: Our own judgement
    when:
      design: {fact: design-with-more-time, within_limits: true}
    where: design.npv > 0
    then:
      - {fact: short-of-time, hot: design.hot, cold: design.cold}
      - {fact: finding, subject: design.hot, kind: opportunity}
    says: >-
      What keeps the heat of {{ design.hot }} from {{ design.cold }} is time. With {{ design.extra }} more for the two
      together, recovering it would save {{ design.saving }} for {{ design.capital }}.
    examples:
      - given: {design: {hot: R1, npv: 1, within_limits: true}}
        expect: {hot: R1}
      - change: {design: {npv: 0}}
        expect: nothing

  - id: cheaper-utility-first
    title: A cheaper utility could do the first part of a vessel's duty
    why: The dear utility is needed only beyond the temperature that the cheaper one can reach.
    remedy: Make sure that the two fluids cannot mix, or change over through a secondary loop.
    source: Smith et al. 2000, section 5.1
    when:
      turn: {fact: cheaper-utility-first}
    where: turn.saving > 0
    then:
      - {fact: measure, subject: turn.measure, saving: turn.saving}
      - {fact: measure-capital, subject: turn.measure, capital: turn.capital}
      - {fact: measure-co2, subject: turn.measure, co2: turn.co2}
    says: >-
      {{ turn.vessel }} uses {{ turn.utility }} throughout, though {{ turn.first }} could do the first {{ turn.heat }} of each
      batch. That takes {{ turn.hours }} longer, and saves {{ turn.saving }}.
    examples:
      - given: {turn: {measure: Water first, saving: 900}}
        expect: {saving: 900}
      - change: {turn: {saving: 0}}
        expect: nothing

  - id: reaction-outruns-surface
    title: A reactor's surface cannot pass its heat of reaction
    why: The batch would leave its temperature, and an exothermic one may run away.
    remedy: Check the heat of reaction, the area and U. If they are right, this is a matter of safety before it is one of energy.
    source: Our own judgement
    when:
      reaction: {fact: reaction}
      alone: {fact: reaction-alone, name: reaction.name}
    where: 0 < alone.most < reaction.duty
    then: {fact: finding, subject: reaction.equipment, kind: data}
    says: "{{ reaction.name }} needs {{ reaction.duty }}, but on {{ alone.utility }} the surface of {{ reaction.equipment }} passes at most {{ alone.most }}."
    examples:
      - given: {reaction: {name: R, equipment: R1, duty: 200}, alone: {name: R, most: 199}}
        expect: {subject: R1}
      - change: {alone: {most: 200}}
        expect: nothing

  - id: hot-loop
    title: The intermediate fluid may boil
    why: The loop is rated for water, and its tank is priced as the case's cost law has it.
    remedy: Price a pressurised tank, or use an oil and set its specific heat.
    source: Our own judgement
    when:
      pair: {fact: vessel-pair}
      chosen: {fact: chosen-scheme, hot: pair.hot, cold: pair.cold}
      vessel: {fact: vessel, name: pair.hot}
      limit: {fact: threshold, name: open-tank-temperature}
    where: chosen.scheme != "direct" and vessel.supply - pair.approach > limit.value
    then: {fact: finding, subject: pair.hot, kind: advice}
    says: "{{ pair.hot }} starts at {{ vessel.supply }}, so the water that carries its heat to {{ pair.cold }} may need to be under pressure."
    examples:
      - given: {pair: {hot: R1, approach: 10}, chosen: {hot: R1, scheme: stored}, vessel: {name: R1, supply: 106}}
        expect: {subject: R1}
      - change: {vessel: {supply: 105}}
        expect: nothing

  - id: no-scheme-fits
    title: No scheme fits a pair of vessels
    why: Integration and the utility that follows it must both fit each window, and every surface must keep the approach.
    remedy: Widen the windows or bring them together, or allow a closer approach.
    source: *limits
    when:
      pair: {fact: vessel-pair}
    unless:
      design: {fact: scheme-design, hot: pair.hot, cold: pair.cold}
      served: {fact: chosen-scheme, where: served.hot == pair.hot or served.cold == pair.cold}
      stored: {fact: chosen-store}
      late: {fact: short-of-time, hot: pair.hot, cold: pair.cold}
    then: {fact: finding, subject: pair.hot, kind: opportunity}
    says: >-
      No scheme passes heat from {{ pair.hot }} to {{ pair.cold }} within their time windows and an approach of
      {{ pair.approach }}. The first starts {{ pair.gap }} above the second, and their windows share {{ pair.overlap }}.
    examples:
      - given: {pair: {hot: R1}}
        expect: {subject: R1}
      - change: {design: {hot: R1}}
        expect: nothing

  - id: no-scheme-pays
    title: No scheme pays for a pair of vessels
    why: The heat of a batch is small against the fixed cost of exchangers and pumps, unless batches are large or frequent.
    remedy: Look again if energy prices or the number of batches rise.
    source: *synthesis
    when:
      pair: {fact: vessel-pair}
      design: {fact: scheme-design, hot: pair.hot, cold: pair.cold}
    unless:
      paying: {fact: paying-scheme, hot: pair.hot, cold: pair.cold}
      better: {fact: scheme-design, hot: pair.hot, cold: pair.cold, where: better.npv > design.npv}
      served: {fact: chosen-scheme, where: served.hot == pair.hot or served.cold == pair.cold}
      stored: {fact: chosen-store}
      late: {fact: short-of-time, hot: pair.hot, cold: pair.cold}
    then: {fact: finding, subject: pair.hot, kind: opportunity}
    says: >-
      No scheme pays within the limits for {{ pair.hot }} and {{ pair.cold }}. The closest is the {{ design.scheme }}
      one, which costs {{ design.capital }} and saves {{ design.saving }}, with an NPV of {{ design.npv }}.
    examples:
      - given: {pair: {hot: R1}, design: {hot: R1, npv: -5}}
        expect: {subject: R1}
      - change: {paying: {hot: R1}}
        expect: nothing

  - id: cheapest-vessel-utility
    title: A vessel takes the cheapest utility that keeps the approach, or else the one that comes nearest to it
    why: A utility that is too close to the target would hold the vessel for much longer.
    source: Our own judgement
    when:
      option: {fact: vessel-utility-option}
    unless:
      better:
        fact: vessel-utility-option
        where: >-
          better.approach > option.approach or better.approach == option.approach and
          (better.price < option.price or better.price == option.price and better.number < option.number)
    then: {fact: chosen-candidate, subject: option.vessel, number: option.number}
    says: >-
      Of the {{ option.tried }} utilities that reach its target, {{ option.vessel }} takes {{ option.utility }}:
      none that keeps {{ option.approach }} is cheaper.
    examples:
      - given: {option: {number: 1, approach: 10, price: 60}, better: {number: 2, approach: 10, price: 20}}
        expect: {number: 2}
      - change: {better: {approach: 3}}
        expect: {number: 1}
      - given: {}
        expect: nothing
