# Whatever was derived or adjusted as the data were read is told to the reader.
format: 1
topic: measurements
rules:
  - id: faulty-instrument
    title: A reading is grossly at odds with the others
    why: Spreading a gross error over sound readings would spoil them all, so it is set aside.
    remedy: Have the instrument checked, and the figure's unit and tag, before money rests on this audit.
    source: &judgement Our own judgement
    when:
      change: {fact: adjustment, set_aside: true, rivals: ""}
    then:
      - {fact: finding, subject: change.subject, kind: data}
      - {fact: disclosed, subject: change.subject, what: change.what}
    says: >-
      The {{ change.what }} of {{ change.subject }} is likely faulty. It reads {{ change.before }}
      ({{ change.place }}), but the other readings give {{ change.after }}, a miss of
      {{ change.deviations }} standard deviations. It was set aside, and {{ change.after }} is used.
    examples:
      - given: {change: {subject: E1, set_aside: true}}
        expect: {subject: E1}
      - change: {change: {set_aside: false}}
        expect: nothing

  - id: suspect-instruments
    title: One of several readings is grossly wrong
    why: The likeliest was set aside, but another would explain the error nearly as well.
    remedy: Have all of these instruments checked before money rests on this audit.
    source: *judgement
    when:
      change: {fact: adjustment, set_aside: true}
    where: change.rivals != ""
    then:
      - {fact: finding, subject: change.subject, kind: data}
      - {fact: disclosed, subject: change.subject, what: change.what}
    says: >-
      The {{ change.what }} of {{ change.subject }} is likely faulty. It reads {{ change.before }}
      ({{ change.place }}), but the other readings give {{ change.after }}, which is used. The fault
      could also lie with {{ change.rivals }}.
    examples:
      - given: {change: {subject: E1, set_aside: true, rivals: the hot flow of E1}}
        expect: {subject: E1}
      - change: {change: {rivals: ""}}
        expect: nothing

  - id: sides-disagree
    title: A unit's duty was measured in two ways that differ
    why: What the hot side gives up, the cold side takes up, so only one duty can be true.
    remedy: If one figure is the better, give it a smaller uncertainty with ±.
    source: Smith et al. 2000, section 2.1
    when:
      gap: {fact: disagreement}
      limit: {fact: threshold, name: visible-disagreement}
    where: abs(gap.first_duty - gap.second_duty) > limit.value * gap.used
    then: {fact: finding, subject: gap.unit, kind: adjusted}
    says: >-
      In {{ gap.unit }}, the {{ gap.first }} gives {{ gap.first_duty }} and the {{ gap.second }}
      {{ gap.second_duty }}. The reconciled duty of {{ gap.used }} is used.
    examples:
      - given: {gap: {unit: E1, first_duty: 500, second_duty: 487, used: 493}}
        expect: {subject: E1}
      - change: {gap: {second_duty: 499.6}}
        expect: nothing

  - id: reading-adjusted
    title: A reading was adjusted to close the balances
    why: No instrument is exact. The least change that closes every balance is the best estimate.
    remedy: If an instrument is better or worse than assumed, give its uncertainty with ±.
    source: *judgement
    when:
      change: {fact: adjustment, set_aside: false}
    then:
      - {fact: finding, subject: change.subject, kind: adjusted}
      - {fact: disclosed, subject: change.subject, what: change.what}
    says: >-
      The {{ change.what }} of {{ change.subject }} was adjusted from {{ change.before }} to
      {{ change.after }} ({{ change.change }}; {{ change.place }}).
    examples:
      - given: {change: {subject: E1, before: 88.7, after: 88.9}}
        expect: {subject: E1}
      - change: {change: {set_aside: true}}
        expect: nothing

  - id: value-derived
    title: A value was worked out from others
    why: It is as good as the figures behind it, and nothing checks it.
    remedy: Compare it with what the plant knows, and give it directly if that differs.
    source: *judgement
    when:
      derived: {fact: derived-value}
    then:
      - {fact: finding, subject: derived.subject, kind: derived}
      - {fact: disclosed, subject: derived.subject, what: derived.what}
    says: "The {{ derived.what }} of {{ derived.subject }} is {{ derived.value }}, from {{ derived.basis }}."
    examples:
      - given: {derived: {subject: E1, what: duty, value: 500, unit: kW}}
        expect: {subject: E1}
      - given: {}
        expect: nothing

  - id: gap-filled
    title: A missing reading was filled in on an assumption
    why: The balances alone leave it open, so what follows from it is an estimate.
    remedy: Measure the missing temperature, flow or duty.
    source: *judgement
    when:
      gap: {fact: gap-assumption}
    then:
      - {fact: finding, subject: gap.subject, kind: data}
      - {fact: disclosed, subject: gap.subject, what: gap.text}
    says: "For want of a reading, it is assumed that {{ gap.text }}."
    examples:
      - given: {gap: {subject: H1, text: H1 has one heat capacity}}
        expect: {subject: H1}
      - given: {}
        expect: nothing

  - id: stream-derived
    title: A stream was derived from its units
    why: Its targets are taken to be the temperatures that it reaches today.
    remedy: Confirm that the process needs them. If it is a utility, list it under utilities.
    source: Smith et al. 2000, section 2.5.2
    when:
      stream: {fact: derived-stream}
    then: {fact: finding, subject: stream.name, kind: derived}
    says: >-
      {{ stream.name }} was derived from {{ stream.units }}: a {{ stream.kind }} process stream from
      {{ stream.supply }} to {{ stream.target }} with {{ stream.duty }}
      (segments: {{ stream.segments }}).
    examples:
      - given: {stream: {name: crude, kind: cold}}
        expect: {subject: crude}
      - given: {}
        expect: nothing

  - id: order-derived
    title: The order of units was derived from their temperatures
    why: Every proposal moves heat along this order.
    remedy: Compare it with the piping diagram, and state the order if it differs.
    source: *judgement
    when:
      order: {fact: derived-order}
    then: {fact: finding, subject: order.stream, kind: derived}
    says: "The order was derived: {{ order.stream }} meets {{ order.units }}."
    examples:
      - given: {order: {stream: crude, units: "E1, then E2"}}
        expect: {subject: crude}
      - given: {}
        expect: nothing

  - id: bypass-derived
    title: A stream seems to bypass a unit
    why: Without a flow meter on that unit, a bypass and a faulty thermometer look the same.
    remedy: Look for the bypass in the plant. If there is none, have the thermometers there checked.
    source: *judgement
    when:
      bypass: {fact: derived-bypass}
    then:
      - {fact: finding, subject: bypass.stream, kind: data}
      - {fact: disclosed, subject: bypass.stream, what: bypass.units}
    says: >-
      After {{ bypass.units }}, {{ bypass.stream }} has come less far than the outlet shows. A bypass
      of {{ bypass.share }} is assumed; if there is none, a thermometer there is faulty.
    examples:
      - given: {bypass: {stream: crude, units: E1, share: 0.3}}
        expect: {subject: crude}
      - given: {}
        expect: nothing

  - id: utility-derived
    title: A utility's temperatures were derived from its units
    why: A utility's heat is bought and can be saved; a process stream's must be supplied or removed.
    remedy: List it under utilities with its temperatures and price, or under streams if it is one.
    source: *judgement
    when:
      utility: {fact: derived-utility}
    then: {fact: finding, subject: utility.name, kind: data}
    says: >-
      {{ utility.name }} is taken as a {{ utility.kind }} utility from {{ utility.supply }} to
      {{ utility.target }}, by {{ utility.basis }}.
    examples:
      - given: {utility: {name: steam, kind: hot}}
        expect: {subject: steam}
      - given: {}
        expect: nothing

  - id: utility-differs
    title: A utility is at another temperature in one of its units
    why: A utility has one pair of temperatures, so this unit's driving force and U are misjudged.
    remedy: List it as a utility of its own, with the temperatures that it has here.
    source: *judgement
    when:
      gap: {fact: utility-mismatch}
    then:
      - {fact: finding, subject: gap.unit, kind: data}
      - {fact: disclosed, subject: gap.unit, what: gap.what}
    says: >-
      The {{ gap.what }} of {{ gap.unit }} reads {{ gap.read }}, but {{ gap.used }} is used, as
      everywhere for {{ gap.utility }}.
    examples:
      - given: {gap: {unit: CL1, utility: water, read: 30, used: 40}}
        expect: {subject: CL1}
      - given: {}
        expect: nothing
