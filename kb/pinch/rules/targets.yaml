format: 1
rules:
  - id: pinch-found
    title: The plant has a pinch
    why: Above the pinch the process lacks heat and below it has too much, so no heat should pass down across it.
    source: Smith et al. 2000, sections 2.2 and 2.3
    when:
      targets: {fact: targets}
      pinch: {fact: pinch, rank: 1}
      plant: {fact: plant}
    then: {fact: finding, subject: plant.name, kind: target}
    says: >-
      At a ΔTmin of {{ targets.dt_min }} the plant needs at least {{ targets.hot_utility }} of heating
      and {{ targets.cold_utility }} of cooling. The pinch lies at {{ pinch.hot }} on hot streams and
      {{ pinch.cold }} on cold ones.
    examples:
      - given: {targets: {dt_min: 10}, pinch: {rank: 1}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {pinch: {rank: 2}}
        expect: nothing

  - id: several-pinches
    title: The plant has more than one pinch
    why: Each region between two pinches balances by itself, and must be designed by itself.
    source: Smith et al. 2000, section 5.3
    when:
      pinch: {fact: pinch, rank: 2}
      targets: {fact: targets}
      plant: {fact: plant}
    then: {fact: finding, subject: plant.name, kind: target}
    says: >-
      There are {{ targets.pinches }} pinches; the second lies at {{ pinch.hot }} on hot streams.
      Units are judged against the hottest.
    examples:
      - given: {pinch: {rank: 2}, targets: {pinches: 2}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {pinch: {rank: 1}}
        expect: nothing

  - id: threshold-detect
    title: This is a threshold problem
    why: Under the threshold ΔTmin the utilities stay the same, so a tighter approach gains nothing.
    source: Smith et al. 2000, section 6.2
    when:
      targets: {fact: targets, threshold: true}
      plant: {fact: plant}
    then:
      - {fact: threshold-problem, dt_min: targets.dt_min}
      - {fact: finding, subject: plant.name, kind: target}
    says: >-
      At a ΔTmin of {{ targets.dt_min }} this is a threshold problem: it needs
      {{ targets.hot_utility }} of heating and {{ targets.cold_utility }} of cooling, and a tighter
      approach would save nothing more.
    examples:
      - given: {targets: {dt_min: 14, threshold: true}, plant: {name: Mill}}
        expect: {dt_min: 14}
      - change: {targets: {threshold: false}}
        expect: nothing

  - id: low-threshold
    title: The threshold is low
    why: A threshold near or under the usual ΔTmin leaves a point nearly as tight as a pinch.
    remedy: Design as for a pinched problem, starting from the tightest point.
    source: Smith et al. 2000, section 6.2
    when:
      problem: {fact: threshold-problem}
      threshold: {fact: threshold-dt-min}
      usual: {fact: threshold, name: usual-dt-min}
      ratio: {fact: threshold, name: high-threshold-ratio}
      plant: {fact: plant}
    where: threshold.value < ratio.value * usual.value
    then: {fact: finding, subject: plant.name, kind: advice}
    says: "A second utility is needed from a ΔTmin of only {{ threshold.value }}, so the plant behaves much as if it were pinched."
    examples:
      - given: {problem: {}, threshold: {value: 14}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {threshold: {value: 30}}
        expect: nothing

  - id: high-threshold
    title: The threshold is high
    why: With driving force to spare, the difficulty lies only at the end that has no utility.
    remedy: Start at that end, place forced matches first, keep approaches wide, and site utilities for control.
    source: Smith et al. 2000, section 6.2
    when:
      problem: {fact: threshold-problem}
      threshold: {fact: threshold-dt-min}
      usual: {fact: threshold, name: usual-dt-min}
      ratio: {fact: threshold, name: high-threshold-ratio}
      plant: {fact: plant}
    where: threshold.value >= ratio.value * usual.value
    then: {fact: finding, subject: plant.name, kind: advice}
    says: "One utility is enough up to a ΔTmin of {{ threshold.value }}, so the target can be met with wide approaches."
    examples:
      - given: {problem: {}, threshold: {value: 30}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {threshold: {value: 29}}
        expect: nothing

  - id: threshold-utility-pinch
    title: Several utility levels can pinch a threshold problem
    why: Loading the cheaper level as far as possible creates a pinch, and the pinch laws then apply at it.
    source: Smith et al. 2000, section 6.2
    when:
      problem: {fact: threshold-problem}
      targets: {fact: targets}
      lower: {fact: utility}
      higher: {fact: utility, kind: lower.kind}
    where: >-
      higher.supply > lower.supply and
      (lower.kind == "hot" and targets.hot_utility > 0 or lower.kind == "cold" and targets.cold_utility > 0)
    then: {fact: finding, subject: lower.name, kind: note}
    says: "Sharing the load between {{ lower.name }} and {{ higher.name }} may create a utility pinch, although one kind of utility is enough."
    examples:
      - given:
          problem: {}
          targets: {hot_utility: 100}
          lower: {name: LP, kind: hot, supply: 120}
          higher: {name: HP, kind: hot, supply: 200}
        expect: {subject: LP}
      - change: {targets: {hot_utility: 0}}
        expect: nothing

  - id: dtmin-equipment-floor
    title: ΔTmin is too tight for shell-and-tube units
    why: Cross-flow in a shell cannot sensibly work under about 10 K; plates reach 5 K.
    remedy: Plan on plate units near the pinch, or raise ΔTmin.
    source: Smith et al. 2000, section 2.1
    when:
      targets: {fact: targets}
      shell: {fact: threshold, name: shell-and-tube-approach}
      plate: {fact: threshold, name: plate-approach}
      plant: {fact: plant}
    where: plate.value <= targets.dt_min < shell.value
    then: {fact: finding, subject: plant.name, kind: advice}
    says: "Targets at a ΔTmin of {{ targets.dt_min }} need plate exchangers near the pinch."
    examples:
      - given: {targets: {dt_min: 5}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {targets: {dt_min: 10}}
        expect: nothing

  - id: dtmin-below-plates
    title: ΔTmin is too tight for ordinary equipment
    why: Only plate-fin units work at 1 to 2 K, and none at zero.
    remedy: Raise ΔTmin, unless the plant is cryogenic.
    source: Smith et al. 2000, section 2.1
    when:
      targets: {fact: targets}
      plate: {fact: threshold, name: plate-approach}
      plant: {fact: plant}
    where: targets.dt_min < plate.value
    then: {fact: finding, subject: plant.name, kind: advice}
    says: "A ΔTmin of {{ targets.dt_min }} is tighter than even plate exchangers work at, so the targets may be out of reach."
    examples:
      - given: {targets: {dt_min: 2}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {targets: {dt_min: 5}}
        expect: nothing

  - id: dtmin-by-experience
    title: ΔTmin was taken from experience
    why: All targets depend on ΔTmin, and the right value depends on the kind of plant.
    remedy: Set dt_min; about 20 K suits chemical processes, 50 K boiler plant and 5 K deep refrigeration.
    source: Smith et al. 2000, section 6.2
    when:
      assumed: {fact: default, name: dt-min}
      plant: {fact: plant}
    then: {fact: finding, subject: plant.name, kind: data}
    says: "The case gives no ΔTmin, so {{ assumed.value }} is assumed."
    examples:
      - given: {assumed: {name: dt-min, value: 20}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {assumed: {name: hours}}
        expect: nothing

  - id: sector-benchmark
    title: What similar plants have saved
    why: Reported results show what is usual. They say nothing certain of this plant.
    source: Smith et al. 2000, section 1.2
    when:
      sector: {fact: sector}
      reported: {fact: sector-benchmark, sector: sector.name}
      plant: {fact: plant}
    then: {fact: finding, subject: plant.name, kind: note}
    says: "For context, pinch studies in {{ sector.name }} have reported savings of {{ reported.saving }}, with paybacks of {{ reported.payback }}."
    examples:
      - given: {sector: {name: food}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {sector: {name: steel}}
        expect: nothing

  - id: latent-step-in-targets
    title: The target rests on a narrow gap between two phase changes
    why: Condensing and boiling loads pass each other all at once, so the target jumps rather than drifts.
    remedy: Confirm both pressures over the whole range of operation, and size this match with a margin.
    source: Smith et al. 2000, appendix А3
    when:
      step: {fact: target-step}
      targets: {fact: targets}
      limit: {fact: threshold, name: notable-heat}
    where: step.dt_min >= targets.dt_min and step.heat > limit.value * targets.hot_utility
    then: {fact: finding, subject: step.hot, kind: advice}
    says: >-
      The heating target of {{ targets.hot_utility }} counts on {{ step.hot }} boiling {{ step.cold }}. Once ΔTmin passes
      {{ step.dt_min }}, it jumps by {{ step.heat }}.
    examples:
      - given: {step: {hot: V, dt_min: 12, heat: 900}, targets: {dt_min: 10, hot_utility: 1000}}
        expect: {subject: V}
      - change: {step: {heat: 50}}
        expect: nothing

  - id: latent-step-within-reach
    title: A slightly closer approach would let one phase change drive another
    why: Condensing and boiling loads pass each other all at once, and their high film coefficients make a close approach cheap.
    remedy: Give the two streams a smaller dt_contribution, or move one of their pressures.
    source: Smith et al. 2000, appendix А3
    when:
      step: {fact: target-step}
      targets: {fact: targets}
      limit: {fact: threshold, name: notable-heat}
    where: 0 < step.dt_min < targets.dt_min and step.heat > limit.value * targets.hot_utility
    then: {fact: finding, subject: step.hot, kind: opportunity}
    says: >-
      At a ΔTmin of {{ step.dt_min }} in place of {{ targets.dt_min }}, {{ step.hot }} could boil {{ step.cold }}. There the
      heating target steps down by {{ step.heat }}.
    examples:
      - given: {step: {hot: V, dt_min: 8, heat: 900}, targets: {dt_min: 10, hot_utility: 1000}}
        expect: {subject: V}
      - change: {step: {dt_min: 10}}
        expect: nothing

  - id: exclude-unavailable-streams
    title: Kept streams put part of the target out of reach
    why: The target assumes that every stream can be matched, but these must stay on their utilities.
    remedy: Judge a retrofit against this figure, or ask again why the streams are kept.
    source: Smith et al. 2000, appendix Б
    when:
      rest: {fact: target-without}
      targets: {fact: targets}
      limit: {fact: threshold, name: negligible-share}
      plant: {fact: plant}
    where: rest.hot_utility - targets.hot_utility > limit.value * rest.hot_utility
    then: {fact: finding, subject: plant.name, kind: target}
    says: >-
      With {{ rest.streams }} left on utilities, the plant needs at least {{ rest.hot_utility }} of heating, not the
      {{ targets.hot_utility }} of the full target.
    examples:
      - given: {rest: {hot_utility: 900}, targets: {hot_utility: 700}, plant: {name: P}}
        expect: {subject: P}
      - change: {rest: {hot_utility: 700}}
        expect: nothing
