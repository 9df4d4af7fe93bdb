# The pinch design method. A match is placed only if a rule here licenses it; where none does,
# vertical matching takes over, so that the target is still reached.
format: 1
topic: design
rules:
  - id: design-new-network
    title: A new network shows what the streams allow
    why: A target says how little energy would do; only a network shows the equipment that it takes.
    source: Smith et al. 2000, chapter 3
    when:
      brief: {fact: design-brief}
      limit: {fact: threshold, name: design-size-limit}
    where: >-
      brief.closest > 0 and brief.coldest > -273
      and (brief.commissioned or (brief.recovery > 0 and brief.streams <= limit.value))
    then: {fact: design-request, optimise: brief.optimise}
    says: "A network of maximum energy recovery is to be designed for the {{ brief.streams }} stream(s)."
    examples:
      - given: {brief: {streams: 60, recovery: 100, closest: 10}}
        expect: {optimise: false}
      - change: {brief: {streams: 61}}
        expect: nothing

  - id: too-many-streams-to-design
    title: The stream table is too large for a design within an audit
    why: The time that a design takes grows much faster than the number of streams.
    remedy: Run `pinchwise design`, which has no limit, or design each zone of the plant on its own.
    source: Our own judgement
    when:
      brief: {fact: design-brief, commissioned: false}
      limit: {fact: threshold, name: design-size-limit}
    where: brief.streams > limit.value
    then: {fact: finding, subject: design, kind: note}
    says: "No network was designed: the case has {{ brief.streams }} streams, and an audit designs for up to {{ limit.value }}."
    examples:
      - given: {brief: {streams: 61}}
        expect: {subject: design}
      - change: {brief: {streams: 60}}
        expect: nothing

  - id: no-design-without-approach
    title: No network can be built without a driving force
    why: A unit whose temperatures meet needs an infinite area.
    remedy: Give a ΔTmin, and contributions, above zero.
    source: Smith et al. 2000, section 2.1
    when:
      brief: {fact: design-brief}
    where: brief.closest <= 0
    then: {fact: finding, subject: design, kind: note}
    says: "No network was designed, since the case allows an approach of {{ brief.closest }}."
    examples:
      - given: {brief: {closest: 0}}
        expect: {subject: design}
      - change: {brief: {closest: 1}}
        expect: nothing

  - id: no-design-below-absolute-zero
    title: No coolant is cold enough for a design
    why: A coolant must stand ΔTmin below the stream that it cools, and above absolute zero.
    remedy: Lower ΔTmin, or the contribution of the coldest stream.
    source: Our own judgement
    when:
      brief: {fact: design-brief}
    where: brief.coldest <= -273
    then: {fact: finding, subject: design, kind: note}
    says: "No network was designed, since it would take a coolant at {{ brief.coldest }}."
    examples:
      - given: {brief: {coldest: -276}}
        expect: {subject: design}
      - change: {brief: {coldest: -270}}
        expect: nothing

  - id: divide-at-pinch
    title: Design each side of a pinch on its own
    why: Heat that crosses a pinch is bought twice, and heat that crosses a utility pinch is bought dearer.
    source: Smith et al. 2000, sections 3.1 and 5.3
    when:
      part: {fact: balanced-part}
    where: part.streams > 1
    then: {fact: design-region, number: part.number}
    says: "Region {{ part.number }}, from {{ part.hottest }} to {{ part.coldest }} (shifted), is designed on its own, from its tightest end."
    examples:
      - given: {part: {number: 2, streams: 4}}
        expect: {number: 2}
      - change: {part: {streams: 1}}
        expect: nothing

  - id: cp-rule
    title: At the pinch, a stream needs a partner of at least its own CP
    why: The match starts at ΔTmin, so its temperatures must not draw closer away from the pinch.
    source: Smith et al. 2000, section 3.2
    when:
      inward: {fact: pinch-stream, direction: toward, isothermal: false}
      outward: {fact: pinch-stream, direction: away from, isothermal: false}
    where: inward.cp <= outward.cp * 1.000000001
    then: &pair {fact: pinch-pair, inward: inward.stream, outward: outward.stream}
    says: "Just {{ inward.side }} the pinch, {{ inward.stream }} ({{ inward.cp }}) may be matched with {{ outward.stream }} ({{ outward.cp }})."
    examples:
      - given: {inward: {stream: H1, cp: 4}, outward: {stream: C1, direction: away from, cp: 4}}
        expect: {inward: H1, outward: C1}
      - change: {outward: {cp: 3.9}}
        expect: nothing

  - id: isothermal-partner
    title: A stream that keeps its temperature suits any partner at the pinch
    why: While it boils or condenses its CP is in effect infinite, so the CP rule holds.
    source: Smith et al. 2000, section 3.2, taken to its limit
    when:
      inward: {fact: pinch-stream, direction: toward}
      outward: {fact: pinch-stream, direction: away from}
    where: outward.isothermal
    then: *pair
    says: "Just {{ inward.side }} the pinch, {{ inward.stream }} may be matched with {{ outward.stream }}, which keeps its temperature."
    examples:
      - given: {inward: {stream: H1}, outward: {stream: C1, direction: away from, isothermal: true}}
        expect: {outward: C1}
      - change: {outward: {isothermal: false}}
        expect: nothing

  - id: number-rule
    title: Split a stream where too few leave the pinch
    why: No utility may take a stream to the pinch, so each that flows toward it needs a partner of its own there.
    source: Smith et al. 2000, section 3.5
    when:
      pinch: {fact: pinch-side}
    where: pinch.inward > pinch.outward
    then: {fact: split-licence, reason: number}
    says: "Just {{ pinch.side }} the pinch, {{ pinch.inward }} streams flow toward it and only {{ pinch.outward }} away, so a stream must be split."
    examples:
      - given: {pinch: {inward: 3, outward: 2}}
        expect: {reason: number}
      - change: {pinch: {inward: 2}}
        expect: nothing

  - id: split-for-cp
    title: Split a stream where the CP table has no partner for it
    why: If the n-th largest CP toward the pinch exceeds the n-th largest away from it, no pairing of whole streams keeps the CP rule.
    source: Smith et al. 2000, sections 3.3 and 3.5
    when:
      inward: {fact: pinch-stream, direction: toward}
      outward: {fact: pinch-stream, direction: away from, rank: inward.rank, isothermal: false}
    where: inward.isothermal or inward.cp > outward.cp * 1.000000001
    then: {fact: split-licence, reason: CP}
    says: "Just {{ inward.side }} the pinch, {{ inward.stream }} has more CP than {{ outward.stream }} ({{ outward.cp }}), its equal in rank, so a stream must be split."
    examples:
      - given: {inward: {rank: 1, cp: 5}, outward: {direction: away from, rank: 1, cp: 4}}
        expect: {reason: CP}
      - change: {outward: {cp: 5}}
        expect: nothing

  - id: tick-off
    title: Load a match until one of its streams is finished
    why: Each unit that finishes a stream leaves one fewer to match, which keeps the units few.
    source: Smith et al. 2000, section 3.4
    when: &recovery
      match: {fact: match-option, utility: false}
    where: match.finishes != "" and (match.at_pinch or match.branches == "")
    then: &licence {fact: match-licence, hot: match.hot, cold: match.cold, duty: match.duty}
    says: "{{ match.hot }} gives {{ match.cold }} {{ match.duty }}, which ticks off {{ match.finishes }} in this region."
    examples:
      - given: {match: {hot: H1, cold: C1, duty: 480, finishes: H1}}
        expect: {duty: 480}
      - change: {match: {finishes: ""}}
        expect: nothing

  - id: split-against-cycling
    title: Split a stream rather than match it by turns
    why: Where ticking off one partner would spoil the temperature for the next, branches serve both with two units.
    source: Smith et al. 2000, section 4.6
    when: *recovery
    where: match.branches != "" and match.forced and not match.at_pinch
    then: *licence
    says: "No plain match can tick off a stream, so {{ match.branches }} is split, and {{ match.hot }} gives {{ match.cold }} {{ match.duty }}."
    examples:
      - given: {match: {hot: H1, branches: H1, forced: true}}
        expect: {hot: H1}
      - change: {match: {forced: false}}
        expect: nothing

  - id: part-load
    title: Stop a match short where ticking off would lose the target
    why: A fuller match would break the approach, or take driving force that the remaining streams need.
    source: Smith et al. 2000, sections 4.6 and 6.3
    when: *recovery
    where: match.finishes == "" and match.forced
    then: *licence
    says: "{{ match.hot }} gives {{ match.cold }} only {{ match.duty }}, since more would break the approach or lose the target."
    examples:
      - given: {match: {duty: 600, forced: true}}
        expect: {duty: 600}
      - change: {match: {forced: false}}
        expect: nothing

  - id: utilities-last
    title: Add heaters and coolers once recovery is exhausted
    why: Heaters and coolers fit at almost any temperature, so they can take whatever the matches leave.
    source: Smith et al. 2000, section 3.4
    when: &bought
      match: {fact: match-option, utility: true}
    where: match.recovery <= 0
    then: *licence
    says: "Nothing is left to recover here, so the last {{ match.duty }} pass from {{ match.hot }} to {{ match.cold }}."
    examples:
      - given: {match: {duty: 40, utility: true, recovery: 0}}
        expect: {duty: 40}
      - change: {match: {recovery: 10}}
        expect: nothing

  - id: constrained-utility-first
    title: Place a utility early where its temperature binds
    why: A utility at a pinch, or one whose range overlaps the streams, constrains the design as a stream does.
    source: Smith et al. 2000, sections 5.3 and 6.2
    when: *bought
    where: match.recovery > 0 and match.forced
    then: *licence
    says: "Temperatures leave little choice, so {{ match.duty }} pass from {{ match.hot }} to {{ match.cold }} before recovery is complete."
    examples:
      - given: {match: {duty: 40, utility: true, recovery: 10, forced: true}}
        expect: {duty: 40}
      - change: {match: {forced: false}}
        expect: nothing

  - id: break-loop
    title: Take out a unit whose load others can carry
    why: Load that is added and taken in turn round a loop leaves every stream's balance as it was.
    source: Smith et al. 2000, section 4.6
    when: &removal
      option: {fact: removal-option}
    where: option.extra_heating <= 0 and option.saving > 0
    then: &removed {fact: removal-licence, unit: option.unit}
    says: "{{ option.unit }} ({{ option.duty }}) goes, and its load is shifted through {{ option.through }}. That takes no more heating, and saves {{ option.saving }}."
    examples:
      - given: {option: {unit: E4, saving: 1000}}
        expect: {unit: E4}
      - change: {option: {saving: -1}}
        expect: nothing

  - id: restore-approach
    title: Trade energy for a unit where that pays
    why: Breaking a loop may leave an approach too close; load sent along a path from heater to cooler restores it.
    source: Smith et al. 2000, section 4.6
    when: *removal
    where: option.extra_heating > 0 and option.saving > 0
    then: *removed
    says: "{{ option.unit }} ({{ option.duty }}) goes, and its load is shifted through {{ option.through }}. Keeping every approach takes {{ option.extra_heating }} more heating; the net saving is {{ option.saving }}."
    examples:
      - given: {option: {unit: E4, extra_heating: 7.5, saving: 1000}}
        expect: {unit: E4}
      - change: {option: {saving: -1}}
        expect: nothing

  - id: design-reaches-target
    title: A new network reaches the energy target
    why: It shows what the plant would look like if it were built for the least energy.
    source: Smith et al. 2000, chapter 3 and section 4.1
    when:
      design: {fact: design-outcome, stage: designed}
      count: {fact: design-count}
    where: design.units > 0
    then: {fact: finding, subject: design, kind: target}
    says: "A new network reaches the energy target, for an investment of about {{ design.capital }}. Its number of units is {{ design.units }}, against a target of {{ count.least_units }}."
    examples:
      - given: {design: {units: 6}, count: {least_units: 7}}
        expect: {subject: design}
      - change: {design: {units: 0}}
        expect: nothing

  - id: design-fell-back
    title: Part of the design comes from vertical matching
    why: Vertical matching always reaches the target, but relies on split streams, which are harder to control.
    remedy: Prefer the evolved network, or run `pinchwise design --optimise`.
    source: Smith et al. 2000, section 4.2
    when:
      count: {fact: design-count}
    where: count.vertical > 0
    then: {fact: finding, subject: design, kind: advice}
    says: "The design rules got stuck, or would have taken more units, so {{ count.vertical }} of the {{ count.units }} units come from vertical matching between the composite curves."
    examples:
      - given: {count: {units: 9, vertical: 3}}
        expect: {subject: design}
      - change: {count: {vertical: 0}}
        expect: nothing

  - id: design-far-above-units-target
    title: The design has far more units than it needs
    why: Each unit has a fixed cost, so a design with many spare units overstates the investment.
    remedy: Budget from the evolved network or the cost targets, or run `pinchwise design --optimise`.
    source: Our own judgement
    when:
      count: {fact: design-count}
      limit: {fact: threshold, name: design-units-excess}
    where: count.units > limit.value * count.least_units
    then: {fact: finding, subject: design, kind: advice}
    says: "The design has {{ count.units }} units where {{ count.least_units }} could do, so its cost is no basis for a budget."
    examples:
      - given: {count: {units: 16, least_units: 10}}
        expect: {subject: design}
      - change: {count: {units: 15}}
        expect: nothing

  - id: design-needs-another-utility
    title: The design needs a utility that the case does not list
    why: A utility runs its whole range in every unit, and must keep the approach throughout.
    remedy: List a hotter or colder utility with its price, or lower ΔTmin.
    source: Smith et al. 2000, section 5.4
    when:
      utility: {fact: stand-in-utility}
    where: utility.listed > 0
    then: {fact: finding, subject: utility.name, kind: advice}
    says: "At the energy target, the design found no way for the listed utilities to do {{ utility.load }}. It assumes a {{ utility.kind }} utility at {{ utility.temperature }} for that, at the default price."
    examples:
      - given: {utility: {name: assumed heating, listed: 1}}
        expect: {subject: assumed heating}
      - change: {utility: {listed: 0}}
        expect: nothing

  - id: design-uses-forbidden-match
    title: The design makes a match that the case forbids in a retrofit
    why: The energy target assumes that any two streams may meet, so the design does too.
    remedy: Design the two streams in separate cases, or carry the heat between them in a loop of water or oil.
    source: Our own judgement
    when:
      unit: {fact: design-unit}
      ban: {fact: forbidden-match, hot: unit.hot, cold: unit.cold}
    then: {fact: finding, subject: unit.name, kind: advice}
    says: "{{ unit.name }} of the new design matches {{ unit.hot }} with {{ unit.cold }}, which the case forbids."
    examples:
      - given: {unit: {name: E1, hot: H1, cold: C1}, ban: {hot: H1, cold: C1}}
        expect: {subject: E1}
      - change: {ban: {cold: C2}}
        expect: nothing

  - id: too-large-to-optimise
    title: The design has too many units to be optimised
    why: The memory that tuning a network takes grows with the cube of its units.
    remedy: Design each zone of the plant on its own.
    source: Our own judgement
    when:
      search: {fact: design-search}
    where: search.starts == 0
    then: {fact: finding, subject: design, kind: advice}
    says: "The least annual cost was not searched for, since every starting design has too many units."
    examples:
      - given: {search: {starts: 0}}
        expect: {subject: design}
      - change: {search: {starts: 1}}
        expect: nothing

  - id: cheaper-design
    title: Another network costs less in all than the first design
    why: The last kilowatts of recovery can take more capital than they repay.
    source: Smith et al. 2000, section 4.6
    when:
      first: {fact: design-outcome, stage: designed}
      other: {fact: design-outcome}
    where: other.annual_cost < 0.999 * first.annual_cost
    unless:
      better: {fact: design-outcome, where: better.annual_cost < other.annual_cost}
    then: {fact: finding, subject: design, kind: target}
    says: "As {{ other.stage }}, the new network needs {{ other.hot_utility }} of heating, and its number of units is {{ other.units }}. Energy and capital then cost {{ other.annual_cost }}, against {{ first.annual_cost }} as first designed."
    examples:
      - given: {first: {annual_cost: 100}, other: {stage: evolved, annual_cost: 90}}
        expect: {subject: design}
      - change: {other: {annual_cost: 100}}
        expect: nothing
