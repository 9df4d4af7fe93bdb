# The auditor's constraints. The search obeys what these rules conclude, not the case itself.
format: 1
rules:
  - id: veto-forbidden-match
    title: A match is forbidden
    why: Safety, contamination, control and layout lie outside the cost model, so the engineer has the last word.
    source: &veto Smith et al. 2000, sections 7.4.1 and 7.4.9
    when:
      stated: {fact: forbidden-match}
    then:
      - {fact: closed-match, hot: stated.hot, cold: stated.cold}
      - {fact: finding, subject: stated.hot, kind: constraint}
    says: "No new or repiped unit may join {{ stated.hot }} and {{ stated.cold }}."
    examples:
      - given: {stated: {hot: H1, cold: C2}}
        expect: {hot: H1, cold: C2}
      - given: {}
        expect: nothing

  - id: veto-kept-unit
    title: A unit is not to be touched
    why: A unit may be critical to control, under warranty or out of reach.
    source: *veto
    when:
      stated: {fact: kept, what: unit}
    then:
      - {fact: closed-unit, unit: stated.name}
      - {fact: finding, subject: stated.name, kind: constraint}
    says: "{{ stated.name }} keeps its place, its area and its duty."
    examples:
      - given: {stated: {what: unit, name: E1}}
        expect: {unit: E1}
      - change: {stated: {what: stream}}
        expect: nothing

  - id: veto-work-on-unit
    title: A unit keeps its hardware
    why: A unit may be impossible to move or alter, and still take more or less load.
    source: *veto
    when:
      stated: {fact: kept-hardware}
      unit: {fact: unit, name: stated.unit}
    then:
      - {fact: fixed-hardware, unit: unit.name, role: unit.role}
      - {fact: fixed-in-place, unit: unit.name, reason: the case keeps its hardware, rule: veto-work-on-unit}
      - {fact: finding, subject: unit.name, kind: constraint}
    says: "{{ unit.name }} keeps its place and its area, but its duty may change."
    examples:
      - given: {stated: {unit: AC1}, unit: {name: AC1}}
        expect: {unit: AC1}
      - change: {unit: {name: E1}}
        expect: nothing

  - id: kept-heater-stays
    title: A heater or cooler whose hardware is kept stays even when idle
    why: It would otherwise leave the network together with its duty.
    source: *veto
    when:
      fixed: {fact: fixed-hardware}
    where: fixed.role != "exchanger"
    then: {fact: control-unit, unit: fixed.unit}
    says: "{{ fixed.unit }} stays on its stream, if only on standby."
    examples:
      - given: {fixed: {unit: AC1, role: cooler}}
        expect: {unit: AC1}
      - change: {fixed: {role: exchanger}}
        expect: nothing

  - id: veto-kept-stream
    title: A stream is not to be touched
    why: A stream that cannot be integrated stays as it is, although the targets assume otherwise.
    source: Smith et al. 2000, appendix Б
    when:
      stated: {fact: kept, what: stream}
    then:
      - {fact: closed-stream, stream: stated.name}
      - {fact: finding, subject: stated.name, kind: constraint}
    says: "{{ stated.name }} gets no new unit or branch, and its units stay as they are."
    examples:
      - given: {stated: {what: stream, name: H1}}
        expect: {stream: H1}
      - change: {stated: {what: unit}}
        expect: nothing

  - id: veto-units-of-kept-stream
    title: The units of a kept stream are kept too
    why: A change to any of its units would change the stream's temperatures or pressure drop.
    source: *veto
    when:
      closed: {fact: closed-stream}
      unit: {fact: unit}
    where: unit.hot == closed.stream or unit.cold == closed.stream
    then: {fact: closed-unit, unit: unit.name}
    says: "{{ unit.name }} serves {{ closed.stream }}, so it stays as it is."
    examples:
      - given: {closed: {stream: H1}, unit: {name: E1, hot: H1, cold: C1}}
        expect: {unit: E1}
      - change: {unit: {hot: H2}}
        expect: nothing

  - id: veto-area-past-cap
    title: A unit has room for only so much area
    why: Plot space, the shell or the frame limits what can be added.
    source: *veto
    when:
      stated: {fact: stated-area-cap}
    then:
      - {fact: area-cap, unit: stated.unit, area: stated.area}
      - {fact: finding, subject: stated.unit, kind: constraint}
    says: "At most {{ stated.area }} may be added to {{ stated.unit }}."
    examples:
      - given: {stated: {unit: E1, area: 50}}
        expect: {unit: E1, area: 50}
      - given: {}
        expect: nothing

  - id: obey-limit
    title: The client limits payback, investment, changes or enlarged units
    why: A design sized for the limit is better than a larger one cut down, so the limits steer the search.
    source: Smith et al. 2000, section 7.1
    when:
      stated: {fact: stated-limit}
    then:
      - {fact: search-limit, name: stated.name, value: stated.value, unit: stated.unit}
      - {fact: finding, subject: stated.name, kind: constraint}
    says: "The client's limit on {{ stated.name }} is {{ stated.value }}."
    examples:
      - given: {stated: {name: payback, value: 2, unit: years}}
        expect: {name: payback, value: 2}
      - given: {}
        expect: nothing

  - id: repipe-cost-by-match
    title: Some matches need long pipes
    why: The cost of a match depends on distance and pipework as well as on area.
    source: Smith et al. 2000, section 7.4.1
    when:
      piping: {fact: piping-cost}
    then: {fact: finding, subject: piping.one, kind: constraint}
    says: "Each new or repiped match between {{ piping.one }} and {{ piping.other }} is charged {{ piping.cost }} for piping."
    examples:
      - given: {piping: {one: north, other: south, cost: 50000}}
        expect: {subject: north}
      - given: {}
        expect: nothing

  - id: material-cost-law
    title: A stream needs a special material
    why: Hot or corrosive service can more than double the cost of area.
    source: Smith et al. 2000, appendix Г5.2
    when:
      stream: {fact: special-material}
    then: {fact: finding, subject: stream.stream, kind: constraint}
    says: >-
      Area on {{ stream.stream }} is priced in {{ stream.material }}, and only a unit already made of
      it may be repiped there.
    examples:
      - given: {stream: {stream: C3, material: stainless}}
        expect: {subject: C3}
      - given: {}
        expect: nothing

  - id: soft-target-temperature
    title: A stream's outlet temperature may move
    why: Where the process allows a range, the outlet can settle wherever the utility bill is least.
    source: Smith et al. 2000, section 2.5.2 and appendix Б
    when:
      soft: {fact: soft-target}
      request: {fact: search-request}
    unless:
      closed: {fact: closed-stream, stream: soft.stream}
    then:
      - {fact: freedom, move: retarget, subject: soft.stream}
      - {fact: finding, subject: soft.stream, kind: constraint}
    says: "{{ soft.stream }} may leave anywhere from {{ soft.lowest }} to {{ soft.highest }}."
    examples:
      - given: {soft: {stream: H1, lowest: 30, highest: 50}, request: {}}
        expect: {move: retarget, subject: H1}
      - change: {closed: {stream: H1}}
        expect: nothing
