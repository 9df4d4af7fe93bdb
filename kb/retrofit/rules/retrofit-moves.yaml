# No move is tried unless a rule here licenses it. Rules on `candidate`, `unit-state`,
# `stream-state` and `prospect` run afresh on every network that the search keeps.
format: 1
rules:
  - id: search-retrofits
    title: The plant buys utilities that a retrofit might save
    why: Even a plant at its target may gain from a tighter approach or a cheaper utility.
    source: Smith et al. 2000, section 7.4.9
    when:
      effort: {fact: effort}
      use: {fact: present-use}
    where: use.hot_utility + use.cold_utility > 0
    then: {fact: search-request, level: effort.level}
    says: "The plant buys {{ use.hot_utility }} of heating and {{ use.cold_utility }} of cooling, so a search for retrofits is called for."
    examples:
      - given: {effort: {level: normal}, use: {hot_utility: 100}}
        expect: {level: normal}
      - change: {use: {hot_utility: 0}}
        expect: nothing

  - id: search-retrofits-for-another-period
    title: The plant buys utilities only in a later period
    why: One retrofit serves all periods, and any of them may pay for it.
    source: Our own judgement
    when:
      effort: {fact: effort}
      first: {fact: present-use}
      use: {fact: period-use}
    where: first.hot_utility + first.cold_utility == 0 and use.bill > 0
    then: {fact: search-request, level: effort.level}
    says: "The plant buys utilities in '{{ use.period }}', so a search for retrofits is called for."
    examples:
      - given: {effort: {level: normal}, first: {}, use: {bill: 100}}
        expect: {level: normal}
      - change: {first: {hot_utility: 1}}
        expect: nothing

  - id: shift-load
    title: Shift load along loops, paths and bridges
    why: Duty added to one unit and taken from the next keeps every stream's balance, and needs no pipework.
    source: Smith et al. 2000, section 4.6
    when: &any-unit
      request: {fact: search-request}
      unit: {fact: unit}
    unless: &closed-unit
      closed: {fact: closed-unit, unit: unit.name}
    then: {fact: freedom, move: shift, subject: unit.name}
    says: "The duty of {{ unit.name }} may change."
    examples: &unless-closed
      - given: {request: {}, unit: {name: E1}}
        expect: {subject: E1}
      - change: {closed: {unit: E1}}
        expect: nothing

  - id: add-area
    title: Add area to an existing unit
    why: More duty, or the smaller driving force that new preheat leaves downstream, takes more area.
    source: Smith et al. 2000, sections 7.1 and 7.4.4
    when: *any-unit
    unless: &no-work
      closed: {fact: closed-unit, unit: unit.name}
      fixed: {fact: fixed-hardware, unit: unit.name}
      fired: {fact: equipment, unit: unit.name, construction: fired}
    then: {fact: freedom, move: add_area, subject: unit.name}
    says: "{{ unit.name }} may be enlarged where its new duty and temperatures need it."
    examples: *unless-closed

  - id: retire-idle-unit
    title: Take a unit out of service when others do its duty
    why: A unit that is left with no load costs nothing to stand down.
    source: Smith et al. 2000, section 4.6
    when: *any-unit
    unless:
      closed: {fact: closed-unit, unit: unit.name}
      fixed: {fact: fixed-hardware, unit: unit.name, role: exchanger}
    then: {fact: freedom, move: remove, subject: unit.name}
    says: "{{ unit.name }} may go out of service once other units do its duty."
    examples: *unless-closed

  - id: utility-is-a-flame
    title: A very hot utility is taken to be a flame
    why: It is too hot for thermal oil, or keeps its temperature where no steam can condense.
    source: Our own judgement
    when:
      use: {fact: present-use}
      utility: {fact: utility, kind: hot}
      oil: {fact: threshold, name: hottest-thermal-oil}
      steam: {fact: threshold, name: hottest-steam}
    where: >-
      utility.supply > oil.value or
      utility.supply > steam.value and utility.supply - utility.target <= 2
    then: {fact: flame, utility: utility.name}
    says: "At {{ utility.supply }}, {{ utility.name }} is taken to be a flame."
    examples:
      - given: {use: {}, utility: {name: fuel, supply: 400, target: 399}}
        expect: {utility: fuel}
      - change: {utility: {target: 360}}
        expect: nothing

  - id: furnace-stays
    title: A fired heater is never repiped
    why: The coils of a furnace cannot serve as an exchanger.
    source: Our own judgement
    when:
      request: {fact: search-request}
      flame: {fact: flame}
      unit: {fact: unit, hot: flame.utility}
    then: {fact: fired-heater, unit: unit.name}
    says: "{{ unit.name }} is fired by {{ flame.utility }}, so it is never repiped."
    examples:
      - given: {request: {}, flame: {utility: fuel}, unit: {name: HT1, hot: fuel}}
        expect: {unit: HT1}
      - change: {unit: {hot: steam}}
        expect: nothing

  - id: hot-product-to-cooler
    title: A cooled stream could heat a heated one
    why: Each kW that passes directly between them is saved twice, in heating and in cooling.
    source: Smith et al. 2000, section 7.4.9 and appendix Д3
    when:
      match: {fact: prospect, role: exchanger}
    where: match.cooled > 0 and match.heated > 0
    unless: &closed-match
      closed: {fact: closed-match, hot: match.hot, cold: match.cold}
    then: &promising {fact: promising-match, hot: match.hot, cold: match.cold, role: match.role}
    says: >-
      {{ match.hot }} sends {{ match.cooled }} to cooling while {{ match.cold }} buys
      {{ match.heated }} of heating, and it is hot enough to pass some {{ match.heat }} across.
    examples:
      - given: {match: {hot: H4, cold: C1, role: exchanger, cooled: 15125, heated: 4700}}
        expect: {hot: H4, cold: C1}
      - change: {closed: {hot: H4, cold: C1}}
        expect: nothing

  - id: complete-a-bridge
    title: A match would complete a bridge from a cooler to a heater
    why: Heat can reach a heater indirectly, by relieving a unit that then serves the next one.
    source: Smith et al. 2000, sections 4.6 and 7.4.5
    when:
      match: {fact: prospect, role: exchanger}
    where: match.worth > 0 and (match.cooled == 0 or match.heated == 0)
    unless: *closed-match
    then: *promising
    says: >-
      Some {{ match.heat }} from {{ match.hot }} to {{ match.cold }} would free other units to carry
      heat from a cooler on to a heater.
    examples:
      - given: {match: {hot: H3, cold: C2, role: exchanger, worth: 100, cooled: 3000}}
        expect: {hot: H3, cold: C2}
      - change: {match: {worth: 0}}
        expect: nothing

  - id: move-heat-across-network-pinch
    title: A match would relieve a bottleneck
    why: Only a change that takes heat past a pinching unit can raise the structure's limit.
    source: Smith et al. 2000, section 7.4.5
    when:
      match: {fact: prospect, role: exchanger}
      hot: {fact: stream-state, stream: match.hot}
      cold: {fact: stream-state, stream: match.cold}
    where: match.worth <= 0 and (match.cooled == 0 or match.heated == 0) and (hot.strained or cold.strained)
    unless: *closed-match
    then: *promising
    says: "A match of {{ match.hot }} with {{ match.cold }} could take load off a unit that pinches or lacks area."
    examples:
      - given:
          match: {hot: H1, cold: C2, role: exchanger}
          hot: {stream: H1, strained: true}
          cold: {stream: C2}
        expect: {hot: H1, cold: C2}
      - change: {hot: {strained: false}}
        expect: nothing

  - id: cheapest-level-first
    title: Another utility, or the same one elsewhere, would cost less
    why: The coolest hot utility and the warmest cold utility that work are usually the cheapest.
    source: Smith et al. 2000, section 5.1
    when:
      match: {fact: prospect}
    where: match.role != "exchanger" and match.worth > 0
    unless: *closed-match
    then: *promising
    says: "A {{ match.role }} between {{ match.hot }} and {{ match.cold }} could do some {{ match.heat }} for less than it costs now."
    examples:
      - given: {match: {hot: steam, cold: C1, role: heater, worth: 100}}
        expect: {role: heater}
      - change: {match: {worth: 0}}
        expect: nothing

  - id: best-new-match
    title: Add an exchanger
    why: A new match opens a route for heat that the structure lacks.
    source: Smith et al. 2000, section 7.4.9
    when:
      match: {fact: promising-match, role: exchanger}
    then: &new-unit {fact: new-unit-licence, hot: match.hot, cold: match.cold}
    says: "Try a new exchanger from {{ match.hot }} to {{ match.cold }}, wherever it fits along the two streams."
    examples:
      - given: {match: {hot: H1, cold: C1, role: exchanger}}
        expect: {hot: H1, cold: C1}
      - change: {match: {role: heater}}
        expect: nothing

  - id: new-utility-unit
    title: Add a heater or cooler
    why: A further heater or cooler can move load to a cheaper utility.
    source: Smith et al. 2000, section 5.1
    when:
      match: {fact: promising-match}
    where: match.role != "exchanger"
    then: *new-unit
    says: "Try a new {{ match.role }} between {{ match.hot }} and {{ match.cold }}."
    examples:
      - given: {match: {hot: steam, cold: C1, role: heater}}
        expect: {hot: steam, cold: C1}
      - change: {match: {role: exchanger}}
        expect: nothing

  - id: free-hot-stream
    title: Add a cooler to free a hot stream's duties
    why: Without a cooler, a stream's exchangers must take all its heat, which can block a move that would pay.
    source: &relief Smith et al. 2000, section 7.4.9; pairing it with another move is our own
    when:
      network: {fact: candidate}
      stream: {fact: stream-state, kind: hot, utility_units: 0}
      utility: {fact: utility, kind: cold}
    where: network.left >= 2
    unless:
      closed: {fact: closed-stream, stream: stream.stream}
      forbidden: {fact: closed-match, hot: stream.stream, cold: utility.name}
    then:
      - {fact: new-unit-licence, hot: stream.stream, cold: utility.name}
      - {fact: licence, move: relieve, subject: stream.stream}
    says: "{{ stream.stream }} has no cooler. One on {{ utility.name }} saves nothing alone, but may let another move work."
    examples:
      - given: {network: {left: 2}, stream: {stream: H2, kind: hot}, utility: {name: water, kind: cold}}
        expect: {hot: H2, cold: water}
      - change: {network: {left: 1}}
        expect: nothing

  - id: free-cold-stream
    title: Add a heater to free a cold stream's duties
    why: Without a heater, a stream's exchangers must supply all its heat, which can block a move that would pay.
    source: *relief
    when:
      network: {fact: candidate}
      stream: {fact: stream-state, kind: cold, utility_units: 0}
      utility: {fact: utility, kind: hot}
    where: network.left >= 2
    unless:
      closed: {fact: closed-stream, stream: stream.stream}
      forbidden: {fact: closed-match, hot: utility.name, cold: stream.stream}
    then:
      - {fact: new-unit-licence, hot: utility.name, cold: stream.stream}
      - {fact: licence, move: relieve, subject: stream.stream}
    says: "{{ stream.stream }} has no heater. One on {{ utility.name }} saves nothing alone, but may let another move work."
    examples:
      - given: {network: {left: 2}, stream: {stream: C2, kind: cold}, utility: {name: steam, kind: hot}}
        expect: {hot: steam, cold: C2}
      - change: {stream: {utility_units: 1}}
        expect: nothing

  - id: best-relocation
    title: Resequence a unit
    why: The same units in another order can share out driving force better, and so lift the network pinch.
    source: Smith et al. 2000, section 7.4.9
    when:
      network: {fact: candidate}
      unit: {fact: unit-state, changed: false}
      stream: {fact: stream-state, strained: true}
    where: network.left > 0 and stream.units > 1 and (stream.stream == unit.hot or stream.stream == unit.cold)
    unless:
      closed: {fact: closed-unit, unit: unit.unit}
      fixed: {fact: fixed-in-place, unit: unit.unit}
    then: {fact: licence, move: resequence, subject: unit.unit}
    says: "A unit on {{ stream.stream }} pinches or lacks area, so try {{ unit.unit }} at other places along its streams."
    examples:
      - given:
          network: {left: 1}
          unit: {unit: T1, hot: H1, cold: C1}
          stream: {stream: C1, units: 4, strained: true}
        expect: {subject: T1}
      - change: {stream: {units: 1}}
        expect: nothing

  - id: idle-surface
    title: Repipe a unit to a better match
    why: Area that is installed but idle, or spent on a poor match, costs only pipework to use elsewhere.
    source: Smith et al. 2000, section 7.4.9 and appendix Д2.4
    when:
      network: {fact: candidate}
      unit: {fact: unit-state, changed: false}
    where: network.left > 0 and unit.area > 0
    unless:
      closed: {fact: closed-unit, unit: unit.unit}
      fired: {fact: fired-heater, unit: unit.unit}
      fixed: {fact: fixed-in-place, unit: unit.unit}
      service: {fact: fixed-service, unit: unit.unit}
    then: {fact: licence, move: repipe, subject: unit.unit}
    says: "The {{ unit.area }} of {{ unit.unit }} may serve a promising match in place of a new unit."
    examples:
      - given: {network: {left: 1}, unit: {unit: CL1, area: 300}}
        expect: {subject: CL1}
      - change: {closed: {unit: CL1}}
        expect: nothing

  - id: replace-with-smaller-unit
    title: Put a smaller unit in the place of a repiped one
    why: Where a retrofit leaves a large exchanger little to do, its area may serve a new match better.
    source: Our own judgement
    when:
      network: {fact: candidate, changes: 0}
      unit: {fact: unit-state, role: exchanger}
    where: network.left > 1
    unless:
      closed: {fact: closed-match, hot: unit.hot, cold: unit.cold}
    then: {fact: licence, move: replace, subject: unit.unit}
    says: "If {{ unit.unit }} is repiped, a new unit sized for what is left of its duty may take its place."
    examples:
      - given: {network: {changes: 0, left: 2}, unit: {unit: E1, role: exchanger}}
        expect: {move: replace, subject: E1}
      - change: {network: {left: 1}}
        expect: nothing

  - id: split-when-pinches-coincide
    title: Put units in parallel
    why: Units in series compete for the same temperatures; in parallel, each gets the stream at its best.
    source: Smith et al. 2000, section 7.4.7
    when:
      network: {fact: candidate}
      stream: {fact: stream-state, strained: true}
    where: network.left > 0 and stream.units > 1
    unless: &closed-stream
      closed: {fact: closed-stream, stream: stream.stream}
    then: {fact: licence, move: split, subject: stream.stream}
    says: "A unit on {{ stream.stream }} pinches or lacks area, so try it in parallel with its neighbours."
    examples:
      - given: {network: {left: 1}, stream: {stream: C1, units: 2, strained: true}}
        expect: {subject: C1}
      - change: {stream: {strained: false}}
        expect: nothing

  - id: split-for-new-match
    title: Give a new or moved unit its own branch
    why: On a branch, a unit gets the stream at its best temperature without taking that from the others.
    source: Smith et al. 2000, sections 3.5 and 7.4.7
    when:
      network: {fact: candidate}
      stream: {fact: stream-state}
    where: network.left > 1 and stream.units > stream.utility_units
    unless: *closed-stream
    then: {fact: licence, move: branch, subject: stream.stream}
    says: "{{ stream.stream }} already serves an exchanger, so try the next unit on a branch beside it."
    examples:
      - given: {network: {left: 2}, stream: {stream: C1, units: 2, utility_units: 1}}
        expect: {subject: C1}
      - change: {network: {left: 1}}
        expect: nothing

  - id: remove-bottleneck
    title: Take a pinching unit out of service
    why: A unit held at its least approach can block more recovery than it brings.
    source: Smith et al. 2000, sections 4.6 and 7.4.5
    when:
      unit: {fact: unit-state, changed: false}
    where: unit.pinching or unit.duty == 0
    unless:
      closed: {fact: closed-unit, unit: unit.unit}
      fixed: {fact: fixed-hardware, unit: unit.unit, role: exchanger}
    then: {fact: licence, move: remove, subject: unit.unit}
    says: "{{ unit.unit }} pinches the network or stands idle, so try without it."
    examples:
      - given: {unit: {unit: E2, duty: 100, pinching: true}}
        expect: {subject: E2}
      - change: {unit: {pinching: false}}
        expect: nothing

  - id: intensify-before-new-shell
    title: Enhance or clean a unit in place of adding area
    why: Inserts, a denser bundle or a clean surface can cost less than another shell.
    source: Smith et al. 2000, section 7.4.1 and appendix Д3.4
    when:
      request: {fact: search-request}
      offer: {fact: upgrade-offer}
      unit: {fact: unit, name: offer.unit}
    unless: *no-work
    then: {fact: freedom, move: offer.move, subject: unit.name}
    says: >-
      Where {{ unit.name }} lacks area, it may be cheaper to {{ offer.move }} it: its U would rise by
      {{ offer.gain }} for {{ offer.cost }}.
    examples:
      - given: {request: {}, offer: {unit: E1, move: clean}, unit: {name: E1}}
        expect: {move: clean, subject: E1}
      - change: {fixed: {unit: E1}}
        expect: nothing
