# Data that balance, and are still hard to believe.
format: 1
rules:
  - id: implausible-specific-heat
    title: A stream's flow and heat imply an impossible specific heat
    why: Such a gap usually means a wrong unit, and then duties and savings are wrong by the same factor.
    remedy: Check the units of the flow and of the duty or heat capacity, above all hours against seconds.
    source: &judgement Our own judgement
    when:
      heat: {fact: implied-specific-heat}
      lowest: {fact: threshold, name: lowest-specific-heat}
      highest: {fact: threshold, name: highest-specific-heat}
      latent: {fact: threshold, name: highest-latent-heat}
    where: >-
      heat.value < lowest.value or
      (heat.value - highest.value) * abs(heat.supply - heat.target) > latent.value
    then:
      - {fact: finding, subject: heat.stream, kind: data}
      - {fact: implausible-heat, stream: heat.stream}
    says: >-
      The flow and heat of {{ heat.stream }} imply a specific heat of {{ heat.value }}. Real fluids
      lie between {{ lowest.value }} and {{ highest.value }}, and no phase change explains it.
    examples:
      - given: {heat: {stream: overhead, supply: 115, target: 40, value: 3238}}
        expect: {subject: overhead}
      - change: {heat: {value: 0.002}}
        expect: {subject: overhead}
      - change: {heat: {value: 30}}
        expect: nothing

  - id: hidden-phase-change
    title: A stream holds more heat than its temperature change explains
    why: Latent heat spread evenly over a span is put at the wrong temperatures, and the targets with it.
    remedy: Find where it boils or condenses, and give that part a segment of its own.
    source: Smith et al. 2000, section 2.5.1
    when:
      heat: {fact: implied-specific-heat}
      limit: {fact: threshold, name: highest-liquid-specific-heat}
    where: heat.value > limit.value
    unless:
      impossible: {fact: implausible-heat, stream: heat.stream}
      wet: {fact: dew-point, stream: heat.stream}
    then:
      - {fact: finding, subject: heat.stream, kind: data}
      - {fact: likely-phase-change, stream: heat.stream}
    says: >-
      From {{ heat.supply }} to {{ heat.target }}, {{ heat.stream }} has an apparent specific heat of
      {{ heat.value }}. Unless it is rich in hydrogen or a unit is wrong, a phase change hides there.
    examples:
      - given: {heat: {stream: overhead, supply: 115, target: 40, value: 9}}
        expect: {subject: overhead}
      - change: {heat: {value: 4.2}}
        expect: nothing
      - change: {impossible: {stream: overhead}}
        expect: nothing

  - id: heat-capacity-step
    title: A stream's heat capacity flow rate jumps
    why: Specific heat changes slowly. A jump means a phase change, a side stream or a bad reading.
    remedy: If it boils or condenses there, make sure that the segment starts and ends where that does.
    source: Smith et al. 2000, section 2.5.1
    when:
      step: {fact: cp-step}
      stream: {fact: derived-stream, name: step.stream}
      limit: {fact: threshold, name: phase-change-step}
    where: step.high > limit.value * step.low
    unless:
      named: {fact: likely-phase-change, stream: step.stream}
    then: {fact: finding, subject: step.stream, kind: data}
    says: >-
      {{ step.stream }} has {{ step.high }} from {{ step.supply }} to {{ step.target }}, against
      {{ step.low }} next to that. A phase change is likely hidden there.
    examples:
      - given: {step: {stream: H1, high: 40, low: 10}, stream: {name: H1}}
        expect: {subject: H1}
      - change: {step: {high: 30}}
        expect: nothing

  - id: implausible-u
    title: A unit's U is outside what exchangers reach
    why: Added area is priced from this U, so a wrong one misprices every change to the unit.
    remedy: Check its area, U and duty, and their units; W for kW is a common slip.
    source: *judgement
    when:
      unit: {fact: rating}
      lowest: {fact: threshold, name: lowest-u}
      highest: {fact: threshold, name: highest-u}
    where: unit.u < lowest.value or unit.u > highest.value
    then: {fact: finding, subject: unit.unit, kind: data}
    says: >-
      {{ unit.unit }} has a U of {{ unit.u }}. Real units lie between {{ lowest.value }} and
      {{ highest.value }}.
    examples:
      - given: {unit: {unit: E1, u: 350}}
        expect: {subject: E1}
      - change: {unit: {u: 0.001}}
        expect: {subject: E1}
      - change: {unit: {u: 8}}
        expect: nothing

  - id: fouled-unit
    title: A unit works far below its clean U
    why: Cleaning may give back area that is already paid for, at less cost than any new area.
    remedy: Inspect it, and look for an open bypass or a low flow. Price a cleaning under `cleaning`.
    source: *judgement
    when:
      clean: {fact: clean-u}
      unit: {fact: rating, unit: clean.unit}
      use: {fact: present-use}
      limit: {fact: threshold, name: fouled-share}
      large: {fact: threshold, name: large-unit-share}
    # Film coefficients are rough, so they count only against a large unit.
    where: >-
      0 < unit.u < limit.value * clean.u and
      (clean.basis == "as stated" or unit.duty > large.value * (use.hot_utility + use.cold_utility + use.recovery))
    then:
      - {fact: fouling-found, unit: unit.unit, resistance: 1 / unit.u - 1 / clean.u}
      - {fact: finding, subject: unit.unit, kind: data}
    says: >-
      {{ unit.unit }} works at a U of {{ unit.u }}, against a clean {{ clean.u }}
      ({{ clean.basis }}). It is likely fouled, by {{ then.resistance }}.
    examples:
      - given: {clean: {unit: E1, u: 0.5}, unit: {unit: E1, u: 0.3, duty: 60}, use: {recovery: 1000}}
        expect: {unit: E1}
      - change: {unit: {duty: 50}}
        expect: nothing
      - change: {unit: {u: 0.35}}
        expect: nothing

  - id: merge-measured-streams
    title: Two measured streams may be one line
    why: Cutting a fluid at existing exchangers or tanks makes the analysis rediscover the present network.
    remedy: If nothing in the process fixes the temperature between them, give them one name.
    source: Smith et al. 2000, section 2.5.2
    when:
      joint: {fact: joint}
      limit: {fact: threshold, name: similar-cp}
    where: >-
      joint.end != joint.start and abs(joint.end - joint.start) <= 2 * joint.spread and
      abs(joint.second_cp / joint.first_cp - 1) <= limit.value
    then: {fact: finding, subject: joint.first, kind: data}
    says: >-
      {{ joint.first }} ends at {{ joint.end }}, and {{ joint.second }} starts at {{ joint.start }}
      with much the same heat capacity flow rate. They may be one line cut in two.
    examples:
      - given: {joint: {first: C1, end: 70, start: 71, spread: 1.4, first_cp: 10, second_cp: 10.5}}
        expect: {subject: C1}
      - change: {joint: {start: 73}}
        expect: nothing
      - change: {joint: {second_cp: 12}}
        expect: nothing

  - id: uncertain-pinch
    title: The pinch rests on an uncertain temperature
    why: An error at the pinch goes straight into the targets, and into every saving measured from them.
    remedy: Measure this temperature again with a calibrated instrument, and give its uncertainty.
    source: Smith et al. 2000, section 2.5.1
    when:
      doubt: {fact: pinch-doubt}
      targets: {fact: targets}
      limit: {fact: threshold, name: doubtful-target}
    where: doubt.heat > limit.value * targets.hot_utility
    then: {fact: finding, subject: doubt.stream, kind: data}
    says: >-
      The pinch rests on {{ doubt.stream }} at {{ doubt.temperature }}, which is uncertain by
      {{ doubt.spread }}. That alone moves the heating target of {{ targets.hot_utility }} by up to
      {{ doubt.heat }}, so it deserves a better measurement.
    examples:
      - given: {doubt: {stream: C3, heat: 30}, targets: {hot_utility: 1000}}
        expect: {subject: C3}
      - change: {doubt: {heat: 10}}
        expect: nothing

  - id: implausible-film
    title: A film coefficient is higher than any fluid reaches
    why: New area is priced from the film coefficients, so one that is too high makes a retrofit look cheap.
    remedy: Check its unit; W for kW is a common slip.
    source: *judgement
    when:
      film: {fact: film}
      highest: {fact: threshold, name: highest-film}
    where: film.h > highest.value
    then: {fact: finding, subject: film.stream, kind: data}
    says: "{{ film.stream }} has a film coefficient of {{ film.h }}, where even condensing steam stays under {{ highest.value }}."
    examples:
      - given: {film: {stream: H1, h: 800}}
        expect: {subject: H1}
      - change: {film: {h: 25}}
        expect: nothing

  - id: implausible-interest
    title: The interest rate is higher than lenders or boards ask
    why: Every saving is discounted at this rate, so one that is far too high makes all projects lose money.
    remedy: A bare number is a share, so 1 is 100 %. Write the rate with its sign, as in 8 %.
    source: *judgement
    when:
      rate: {fact: setting, name: interest}
      limit: {fact: threshold, name: highest-interest}
    where: rate.value > limit.value
    then: {fact: finding, subject: rate.name, kind: data}
    says: "The interest rate is {{ rate.value }} a year, and few plants pay more than {{ limit.value }}."
    examples:
      - given: {rate: {name: interest, value: 1}}
        expect: {subject: interest}
      - change: {rate: {value: 0.2}}
        expect: nothing

  - id: implausible-price
    title: A hotter utility is far cheaper than a cooler one
    why: The search moves load to the cheapest utility, so a price in the wrong unit invents a saving.
    remedy: Check both prices. A bare number is per kW and year; otherwise write its unit.
    source: *judgement
    when:
      hotter: {fact: utility, kind: hot}
      cooler: {fact: utility, kind: hot}
      cheap: {fact: price, utility: hotter.name}
      dear: {fact: price, utility: cooler.name}
      limit: {fact: threshold, name: price-inversion}
    where: hotter.supply > cooler.supply and dear.value > limit.value * cheap.value
    then: {fact: finding, subject: hotter.name, kind: data}
    says: "{{ hotter.name }} costs only {{ cheap.value }}, although the cooler {{ cooler.name }} costs {{ dear.value }}."
    examples:
      - given:
          hotter: {name: HP, supply: 250}
          cooler: {name: LP, supply: 140}
          cheap: {utility: HP, value: 28}
          dear: {utility: LP, value: 270}
        expect: {subject: HP}
      - change: {cheap: {value: 90}}
        expect: nothing

  - id: fouling-costs-heat
    title: A fouled exchanger costs energy
    why: A fouled unit passes less heat, and what it misses is bought.
    source: Our own judgement
    when:
      fouled: {fact: fouling-found}
      clean: {fact: clean-u, unit: fouled.unit}
      unit: {fact: rating, unit: fouled.unit, role: exchanger}
    then: {fact: fouling-share, unit: unit.unit, share: unit.u / clean.u}
    says: "Fouling matters: {{ unit.unit }} passes heat at only {{ then.share }} of the rate that it would when clean."
    examples:
      - given: {fouled: {unit: E1}, clean: {unit: E1, u: 2}, unit: {unit: E1, role: exchanger, u: 1}}
        expect: {share: 0.5}
      - change: {unit: {role: heater}}
        expect: nothing
