format: 1
rules:
  - id: shells-overworked
    title: A unit has too few shells for its temperatures
    why: Near its greatest P, F_T falls steeply, so area is wasted and a small change in the data has a large effect.
    remedy: Put another shell in series, or use true counterflow, before loading this unit further.
    source: Smith et al. 2000, section 4.3
    when:
      stated: {fact: shell-and-tube, counted: true}
      unit: {fact: shell-rating, unit: stated.unit}
      ft: {fact: threshold, name: least-ft}
      xp: {fact: threshold, name: shell-xp}
    where: unit.ft < ft.value or unit.xp > xp.value and unit.ft < 0.98
    then: {fact: finding, subject: unit.unit, kind: advice}
    says: >-
      {{ unit.unit }} works at an F_T of {{ unit.ft }} and an X_P of {{ unit.xp }}, where the limits are
      {{ ft.value }} and {{ xp.value }}.
    examples:
      - given: {stated: {unit: E1, counted: true}, unit: {unit: E1, ft: 0.7, xp: 0.93}}
        expect: {subject: E1}
      - change: {unit: {ft: 0.75, xp: 0.9}}
        expect: nothing

  - id: shells-inferred
    title: A unit's number of shells was inferred
    why: F_T, and with it the unit's U and its room for more load, depends on the number of shells.
    remedy: State the unit's shells.
    source: Smith et al. 2000, section 4.3
    when:
      stated: {fact: shell-and-tube, counted: false}
      unit: {fact: shell-rating, unit: stated.unit}
    then: {fact: finding, subject: unit.unit, kind: data}
    says: "The case does not count the shells of {{ unit.unit }}, so the fewest that suit its temperatures are assumed: {{ unit.shells }}."
    examples:
      - given: {stated: {unit: E1}, unit: {unit: E1, shells: 2}}
        expect: {subject: E1}
      - change: {stated: {counted: true}}
        expect: nothing

  - id: shells-in-series
    title: A proposal buys several shells, or more for an old unit
    why: Where the outlet temperatures cross, one 1-2 shell cannot do the duty.
    source: Smith et al. 2000, section 4.3
    when:
      change: {fact: proposal-change}
    where: change.shells > 1 or change.shells == 1 and change.kind == "add_area"
    then: {fact: caution, proposal: change.proposal, subject: change.subject}
    says: "The outlets of {{ change.subject }} cross, so it takes shells in series; the number to buy is {{ change.shells }}. Check plot space and pressure drop."
    examples:
      - given: {change: {proposal: P1, subject: N1, kind: new, shells: 3}}
        expect: {subject: N1}
      - change: {change: {shells: 1}}
        expect: nothing
