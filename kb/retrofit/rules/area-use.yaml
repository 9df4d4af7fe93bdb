format: 1
rules:
  - id: area-efficiency
    title: The exchangers have more area than their work needs
    why: Area is least when heat passes vertically between the composite curves. Criss-crossing matches, fouling and idle surface all add to it.
    remedy: Rematch, clean or reuse what stands before buying area.
    source: Smith et al. 2000, sections 6.5 and 7.1
    when:
      area: {fact: area-efficiency}
      over: {fact: threshold, name: area-over-target}
      plant: {fact: plant}
    where: area.installed > (1 + over.value) * area.target
    then:
      - {fact: area-excess, area: area.installed - area.target}
      - {fact: finding, subject: plant.name, kind: target}
    says: >-
      The process exchangers have {{ area.installed }}, where {{ area.target }} could recover the same heat:
      an area efficiency of {{ area.value }}.
    examples:
      - given: {area: {installed: 4018, target: 3445}, plant: {name: Mill}}
        expect: {area: 573}
      - change: {area: {installed: 3780}}
        expect: nothing

  - id: underworked-area
    title: Installed area does less than its film coefficients suggest
    why: This part of the low area efficiency lies in the exchangers themselves, or in the data, and rematching will not mend it.
    remedy: Look for fouling, open bypasses and spare units, and check the film coefficients.
    source: Our own judgement, after Smith et al. 2000, appendix Д2.4
    when:
      excess: {fact: area-excess}
      area: {fact: area-efficiency}
      over: {fact: threshold, name: area-over-target}
      plant: {fact: plant}
    where: area.installed > (1 + over.value) * area.by_films
    then: {fact: finding, subject: plant.name, kind: advice}
    says: "By their film coefficients, today's matches need {{ area.by_films }} of the {{ area.installed }} installed."
    examples:
      - given: {excess: {}, area: {installed: 7670, by_films: 2500}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {area: {by_films: 7000}}
        expect: nothing

  - id: remaining-problem-energy
    title: A unit stands in the way of the energy target
    why: It takes heat, or a range of temperature, that another stream needs. The loss then shows up in other units.
    remedy: To reach the target, it must do another duty, or work elsewhere on its streams. A retrofit that stops short of the target may still enlarge it.
    source: Smith et al. 2000, section 6.3
    when:
      unit: {fact: energy-penalty}
      use: {fact: present-use}
      share: {fact: threshold, name: hidden-penalty-share}
      worst: {fact: threshold, name: worst-placed-units}
    where: unit.heat - unit.crossing > share.value * use.hot_utility and unit.rank <= worst.value
    then: {fact: finding, subject: unit.unit, kind: opportunity}
    says: >-
      While {{ unit.unit }} works as it does, the plant must buy {{ unit.heat }} more heating than its target,
      whatever else is changed. Its own cross-pinch load, {{ unit.crossing }}, does not show that.
    examples:
      - given: {unit: {unit: E1, heat: 900, crossing: 300, rank: 1}, use: {hot_utility: 10000}}
        expect: {subject: E1}
      - change: {unit: {crossing: 400}}
        expect: nothing

  - id: remaining-problem-area
    title: A unit makes the network need much more area
    why: Its own area and the target for the streams that remain add up to well over the target for all.
    source: Smith et al. 2000, section 6.5.3
    when:
      excess: {fact: area-excess}
      unit: {fact: area-placement}
      share: {fact: threshold, name: area-penalty-share}
      worst: {fact: threshold, name: worst-placed-units}
    where: unit.share > share.value and unit.rank <= worst.value
    then: {fact: misplaced-unit, unit: unit.unit}
    says: "{{ unit.unit }} adds {{ unit.share }} to the least area of the network."
    examples:
      - given: {excess: {}, unit: {unit: E4, share: 0.11, rank: 1}}
        expect: {unit: E4}
      - change: {unit: {rank: 4}}
        expect: nothing

  - id: driving-force-squandered
    title: A unit squanders driving force
    why: It is small itself, but leaves other units with narrow temperature differences.
    remedy: Let its hot stream heat something hotter first, or lower its duty and add a unit.
    source: Smith et al. 2000, sections 6.5.2 and 6.5.3
    when:
      misplaced: {fact: misplaced-unit}
      unit: {fact: area-placement, unit: misplaced.unit}
      factor: {fact: threshold, name: driving-force-factor}
    where: unit.force > factor.value
    then: {fact: finding, subject: unit.unit, kind: advice}
    says: >-
      {{ unit.unit }} works with {{ unit.force }} of the driving force that the composite curves can spare
      there. That costs the network {{ unit.penalty }}, or {{ unit.share }} of its area target.
    examples:
      - given: {misplaced: {unit: E1}, unit: {unit: E1, force: 2}}
        expect: {subject: E1}
      - change: {unit: {force: 1.3}}
        expect: nothing

  - id: driving-force-starved
    title: A unit is starved of driving force
    why: It works under the driving-force plot, and needs much area for its duty.
    remedy: A hotter source or a colder sink would do the same duty in less area. Each further kW takes more area here than elsewhere.
    source: Smith et al. 2000, sections 6.5.2 and 6.5.3
    when:
      misplaced: {fact: misplaced-unit}
      unit: {fact: area-placement, unit: misplaced.unit}
      factor: {fact: threshold, name: driving-force-factor}
    where: unit.force * factor.value < 1
    then: {fact: finding, subject: unit.unit, kind: advice}
    says: >-
      {{ unit.unit }} gets only {{ unit.force }} of the driving force that the composite curves offer there.
      That costs the network {{ unit.penalty }}, or {{ unit.share }} of its area target.
    examples:
      - given: {misplaced: {unit: E2}, unit: {unit: E2, force: 0.5}}
        expect: {subject: E2}
      - change: {unit: {force: 0.8}}
        expect: nothing

  - id: tick-off-override
    title: A unit costs area although its mean driving force is right
    why: A large duty that strays from the driving-force plot at one end can cost more area than a small one far from it.
    remedy: Lower its duty, and finish the stream in another unit.
    source: Smith et al. 2000, sections 6.5.2 and 6.5.3
    when:
      misplaced: {fact: misplaced-unit}
      unit: {fact: area-placement, unit: misplaced.unit}
      factor: {fact: threshold, name: driving-force-factor}
    where: unit.force <= factor.value and unit.force * factor.value >= 1
    then: {fact: finding, subject: unit.unit, kind: advice}
    says: "Keeping {{ unit.unit }} as it is costs the network {{ unit.penalty }}, or {{ unit.share }} of its area target."
    examples:
      - given: {misplaced: {unit: E3}, unit: {unit: E3, force: 1.1}}
        expect: {subject: E3}
      - change: {unit: {force: 2}}
        expect: nothing

  - id: cp-ratio
    title: A match at the pinch does not follow the composite curves
    why: Most area lies near the pinch. It is least when each match there opens out as fast as the composite curves do.
    remedy: Choose another partner, or split a stream to bring the ratio closer.
    source: Smith et al. 2000, section 6.5.1 and appendix Б
    when:
      excess: {fact: area-excess}
      match: {fact: pinch-match}
      factor: {fact: threshold, name: cp-ratio-factor}
      near: {fact: threshold, name: close-to-plot}
    where: match.ratio > factor.value * match.composite or match.composite > factor.value * match.ratio
    # The curves' ratio at the pinch may last only briefly; a unit that keeps to them beyond it is sound.
    unless:
      follows: {fact: area-placement, unit: match.unit, where: abs(follows.force - 1) < near.value}
    then: {fact: finding, subject: match.unit, kind: advice}
    says: >-
      Just {{ match.side }} the pinch, the hot stream of {{ match.unit }} has {{ match.ratio }} times the heat capacity
      flow rate of its cold stream. For the composite curves that ratio is {{ match.composite }}.
    examples:
      - given: {excess: {}, match: {unit: D, ratio: 1.25, composite: 2}}
        expect: {subject: D}
      - change: {follows: {unit: D, force: 1.05}}
        expect: nothing
      - change: {match: {ratio: 1.5}}
        expect: nothing
