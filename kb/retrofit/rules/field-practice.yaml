# What a retrofit must keep to if it is to be built and run. Textbook practice has none of these.
format: 1
rules:
  - id: films-follow-flow
    title: Film coefficients follow flow
    why: A unit that gets less flow passes less heat for each m², so a split is never free.
    source: &judgement Our own judgement
    when:
      practice: &field {fact: practice, name: field}
      power: {fact: threshold, name: film-exponent}
      tubes: {fact: threshold, name: tube-film-exponent}
      shell: {fact: threshold, name: shell-film-exponent}
    then: {fact: practice-rule, governs: films}
    says: >-
      In an existing unit, a film coefficient goes with the flow to the power {{ power.value }}, or
      {{ tubes.value }} in the tubes and {{ shell.value }} in the shell where those are known.
    examples: &in-the-field
      - given: {practice: {name: field}}
        expect: {}
      - change: {practice: {name: textbook}}
        expect: nothing

  - id: flow-stays-in-range
    title: Flow stays in range
    why: Too slow, and a unit fouls or a furnace cokes; too fast, and its tubes erode and vibrate.
    source: *judgement
    when:
      range: {fact: flow-range}
      strict: {fact: threshold, name: least-strict-flow}
      other: {fact: threshold, name: least-new-flow}
    then: {fact: practice-rule, governs: flows}
    says: >-
      An existing unit carries {{ range.low }} to {{ range.high }} of today's flow, and a fired or
      repiped one at least {{ strict.value }}. A new side carries at least {{ other.value }} of its stream.
    examples:
      - given: {range: {low: 0.4, high: 1.25}}
        expect: {governs: flows}
      - given: {}
        expect: nothing

  - id: no-nested-split
    title: No new split lies within another
    why: The flow controllers of nested branches work against each other.
    source: *judgement
    when:
      practice: *field
    then: {fact: practice-rule, governs: nesting}
    says: "No new split may lie on a branch of another."
    examples: *in-the-field

  - id: nothing-passes-a-vessel
    title: A step between two readings may be a vessel, which no retrofit may lead round
    why: A desalter, a flash drum or a tank shows in a survey only as such a step, and the whole stream must pass through it.
    remedy: If a vessel lies there, name it in the stream's order. If none does, correct the readings or disable this rule.
    source: *judgement
    when:
      practice: *field
      step: {fact: temperature-step}
      colder: {fact: threshold, name: most-vessel-cooling}
      hotter: {fact: threshold, name: most-vessel-warming}
    then:
      - {fact: vessel-in-line, stream: step.stream, after: step.first, colder: colder.value, hotter: hotter.value}
      - {fact: finding, subject: step.first, kind: constraint}
    says: >-
      {{ step.stream }} leaves {{ step.first }} at {{ step.outlet }} but enters {{ step.second }} at {{ step.inlet }},
      so a vessel may lie between them. No unit is moved across that point, no branch leads round it, and
      it gets at most {{ colder.value }} colder or {{ hotter.value }} hotter.
    examples:
      - given: {practice: {name: field}, step: {stream: crude, first: E4, second: E5}}
        expect: {stream: crude, after: E4}
      - change: {practice: {name: textbook}}
        expect: nothing

  - id: area-comes-in-pieces
    title: Area comes in pieces
    why: Nobody sells a sliver of a bundle, and a shell holds only so many more tubes.
    source: *judgement
    when:
      practice: *field
      least: {fact: threshold, name: least-addition}
      inside: {fact: threshold, name: most-addition-in-shell}
      most: {fact: threshold, name: most-growth}
    then: {fact: practice-rule, governs: area}
    says: >-
      A unit gains at least {{ least.value }} of its area or none. More than {{ inside.value }} is a new
      exchanger beside it, and no unit grows past {{ most.value }} times its area.
    examples: *in-the-field

  - id: equipment-as-stated
    title: A unit is fired or air-cooled
    why: Neither can be rated, priced or reused as an ordinary exchanger.
    source: *judgement
    when:
      stated: {fact: stated-construction}
    where: stated.construction == "fired" or stated.construction == "air-cooled"
    then: {fact: equipment, unit: stated.unit, construction: stated.construction}
    says: "{{ stated.unit }} is {{ stated.construction }}, and is not treated as an ordinary exchanger."
    examples:
      - given: {stated: {unit: F1, construction: fired}}
        expect: {unit: F1, construction: fired}
      - change: {stated: {construction: plate}}
        expect: nothing

  - id: furnace-burns-a-flame
    title: The utility of a furnace is a flame
    why: A fuel is often listed at a nominal temperature, which does not show that it is burnt.
    source: *judgement
    when:
      fuel: {fact: utility-medium, medium: flame}
    then: {fact: flame, utility: fuel.utility}
    says: "{{ fuel.utility }} is burnt in a fired heater, so it is a flame."
    examples:
      - given: {fuel: {utility: gas, medium: flame}}
        expect: {utility: gas}
      - change: {fuel: {medium: air}}
        expect: nothing

  - id: heater-on-a-flame-is-fired
    title: A heater on a flame is a fired heater
    why: Its burners limit its duty, and no area can be added to it at an exchanger's price.
    source: *judgement
    when:
      practice: *field
      flame: {fact: flame}
      unit: {fact: unit, hot: flame.utility}
    unless: &stated
      stated: {fact: stated-construction, unit: unit.name}
    then: {fact: equipment, unit: unit.name, construction: fired}
    says: "{{ unit.name }} runs on {{ flame.utility }}, so it is taken to be a fired heater."
    examples:
      - given: {practice: {name: field}, flame: {utility: fuel}, unit: {name: F1, hot: fuel}}
        expect: {unit: F1, construction: fired}
      - change: {stated: {unit: F1}}
        expect: nothing

  - id: cooler-on-air-is-air-cooled
    title: A cooler on air is an air cooler
    why: It is a bank of finned tubes under fans, and has no second side to connect.
    source: *judgement
    when:
      air: {fact: utility-medium, medium: air}
      unit: {fact: unit, cold: air.utility}
    unless: *stated
    then: {fact: equipment, unit: unit.name, construction: air-cooled}
    says: "{{ unit.name }} runs on {{ air.utility }}, so it is taken to be an air cooler."
    examples:
      - given: {air: {utility: air, medium: air}, unit: {name: AC1, cold: air}}
        expect: {unit: AC1, construction: air-cooled}
      - change: {stated: {unit: AC1}}
        expect: nothing

  - id: firing-stays-in-range
    title: A fired heater has a range of firing
    why: Burners cannot be turned down without limit, and without a stated capacity only today's duty is known to be safe.
    source: *judgement
    when:
      fired: {fact: equipment, construction: fired}
      unit: {fact: unit, name: fired.unit}
      turndown: {fact: threshold, name: least-firing}
    unless:
      capacity: {fact: stated-capacity, unit: fired.unit}
    then: {fact: firing-range, unit: unit.name, least: turndown.value * unit.duty, most: unit.duty}
    says: "{{ unit.name }} is off, or delivers from {{ then.least }} up to today's {{ then.most }}."
    examples:
      - given: {fired: {unit: F1, construction: fired}, unit: {name: F1, duty: 1000}}
        expect: {least: 250, most: 1000}
      - change: {capacity: {unit: F1}}
        expect: nothing

  - id: firing-stays-within-capacity
    title: A fired heater has a range of firing, up to its stated capacity
    why: Burners cannot be turned down without limit, although one that runs lower today has shown that it can.
    source: *judgement
    when:
      fired: {fact: equipment, construction: fired}
      unit: {fact: unit, name: fired.unit}
      capacity: {fact: stated-capacity, unit: fired.unit}
      turndown: {fact: threshold, name: least-firing}
    then:
      fact: firing-range
      unit: unit.name
      least: min(turndown.value * capacity.duty, capacity.lowest)
      most: max(capacity.duty, unit.duty)
    says: "{{ unit.name }} is off, or delivers from {{ then.least }} up to its capacity of {{ then.most }}."
    examples:
      - given:
          fired: {unit: F1, construction: fired}
          unit: {name: F1, duty: 1000}
          capacity: {unit: F1, duty: 2000, lowest: 1000}
        expect: {least: 500, most: 2000}
      - change: {capacity: {unit: F2}}
        expect: nothing

  - id: fired-heater-is-never-moved
    title: A fired heater is never moved
    why: Its coils, burners and permit are made for one service.
    source: *judgement
    when:
      fired: {fact: equipment, construction: fired}
    then: {fact: fixed-in-place, unit: fired.unit, reason: it is a fired heater, rule: fired-heater-is-never-moved}
    says: "{{ fired.unit }} is a fired heater, so it is neither moved nor repiped."
    examples:
      - given: {fired: {unit: F1, construction: fired}}
        expect: {unit: F1}
      - change: {fired: {construction: air-cooled}}
        expect: nothing

  - id: nothing-new-on-a-flame
    title: Nothing new is put on a flame
    why: A new fired heater costs many times as much as an exchanger of its duty.
    source: *judgement
    when:
      practice: *field
      flame: {fact: flame}
      stream: {fact: stream, kind: cold}
    then: {fact: closed-match, hot: flame.utility, cold: stream.name, by: the rule nothing-new-on-a-flame}
    says: "A new heater of {{ stream.name }} on {{ flame.utility }} would be a furnace, which the price of an exchanger does not buy."
    examples:
      - given: {practice: {name: field}, flame: {utility: fuel}, stream: {name: C1, kind: cold}}
        expect: {hot: fuel, cold: C1}
      - change: {practice: {name: textbook}}
        expect: nothing

  - id: air-cooler-is-never-repiped
    title: An air cooler is never repiped
    why: It has no shell to take a second stream.
    source: *judgement
    when:
      cooler: {fact: equipment, construction: air-cooled}
    then: {fact: fixed-service, unit: cooler.unit, reason: it is an air cooler, rule: air-cooler-is-never-repiped}
    says: "{{ cooler.unit }} is an air cooler, so it is never repiped."
    examples:
      - given: {cooler: {unit: AC1, construction: air-cooled}}
        expect: {unit: AC1}
      - change: {cooler: {construction: fired}}
        expect: nothing

  - id: nothing-is-repiped-to-air
    title: No unit is repiped to air
    why: Air cannot be led through a shell that was made for a liquid.
    source: *judgement
    when:
      air: {fact: utility-medium, medium: air}
    then: {fact: air-coolant, utility: air.utility}
    says: "No existing unit can be repiped to {{ air.utility }}."
    examples:
      - given: {air: {utility: air, medium: air}}
        expect: {utility: air}
      - change: {air: {medium: flame}}
        expect: nothing

  - id: design-temperature-holds
    title: No unit runs hotter than it was made for
    why: Metal loses strength with temperature, and gaskets fail.
    source: *judgement
    when:
      practice: *field
      margin: {fact: threshold, name: repipe-margin}
    then: {fact: practice-rule, governs: temperature}
    says: >-
      No unit meets a hot inlet above its design temperature. Where none is stated, a repiped unit may
      run {{ margin.value }} hotter than today.
    examples: *in-the-field

  - id: past-design-temperature
    title: A unit already runs past its design temperature
    why: Either the unit is at risk, or one of the two temperatures is wrong.
    remedy: Check the unit's nameplate and the reading.
    source: *judgement
    when:
      unit: {fact: design-temperature}
    where: unit.inlet > unit.limit + 0.01
    then: {fact: finding, subject: unit.unit, kind: data}
    says: "{{ unit.unit }} meets {{ unit.inlet }} today, but is designed for {{ unit.limit }}. No proposal makes it hotter."
    examples:
      - given: {unit: {unit: E1, limit: 200, inlet: 210}}
        expect: {subject: E1}
      - change: {unit: {inlet: 200}}
        expect: nothing

  - id: control-stays
    title: Heaters and coolers stay for control
    why: They start the plant up, and hold the targets when recovered heat falls away.
    source: *judgement
    when:
      practice: *field
      unit: {fact: unit}
    where: unit.role != "exchanger"
    unless:
      spare: {fact: reusable-unit, unit: unit.name}
    then: {fact: control-unit, unit: unit.name}
    says: "The {{ unit.role }} {{ unit.name }} stays on its stream, if only on standby."
    examples:
      - given: {practice: {name: field}, unit: {name: CL1, role: cooler}}
        expect: {unit: CL1}
      - change: {spare: {unit: CL1}}
        expect: nothing

  - id: bypass-for-surplus-area
    title: An exchanger with area to spare gets a bypass
    why: Without one it passes more heat than the design gives it, and takes that from the units after it.
    source: *judgement
    when:
      practice: *field
      use: {fact: threshold, name: least-area-use}
    then: {fact: practice-rule, governs: surplus-area}
    says: "A bypass is bought for each exchanger that comes to use under {{ use.value }} of its area."
    examples: *in-the-field

  - id: bypass-for-control
    title: A stream that loses its trim gets a bypass
    why: A heater or cooler with next to no load cannot correct the outlet both ways.
    source: *judgement
    when:
      practice: *field
      duty: {fact: threshold, name: least-trim}
      today: {fact: threshold, name: least-trim-of-today}
    then: {fact: practice-rule, governs: control}
    says: >-
      A bypass is bought on each stream whose heaters or coolers fall under both {{ duty.value }} of
      its duty and {{ today.value }} of their load today.
    examples: *in-the-field

  - id: pressure-is-finite
    title: Pumps have only so much head
    why: Each new unit and each added m² takes pressure, and a pump without the head cuts the throughput.
    source: *judgement
    when:
      practice: *field
      power: {fact: threshold, name: friction-exponent}
    then: {fact: practice-rule, governs: pressure}
    says: >-
      A unit's pressure drop goes with its area, and with its flow to the power {{ power.value }}. A stream
      that would lose more than it has to spare needs a new pump.
    examples: *in-the-field

  - id: least-work-among-equals
    title: Of proposals that are nearly as good, the one with the least work is preferred
    why: So small a gap in NPV is within the error of any estimate, while every unit touched adds risk and shutdown time.
    source: *judgement
    when:
      practice: *field
      tie: {fact: threshold, name: near-tie}
    then: {fact: practice-rule, governs: ties}
    says: "Within {{ tie.value }} of the highest NPV, the proposal that touches the fewest units is preferred."
    examples: *in-the-field

  - id: clean-fouled-unit
    title: A fouled unit could be cleaned more often
    why: The area that fouling hides is already paid for.
    source: *judgement
    when:
      estimate: {fact: upgrade-estimate, move: clean}
      least: {fact: threshold, name: least-upgrade-gain}
    where: estimate.asked or estimate.gain >= least.value
    unless:
      fired: {fact: equipment, unit: estimate.unit, construction: fired}
    then: {fact: upgrade-offer, unit: estimate.unit, move: estimate.move, gain: estimate.gain, cost: estimate.cost}
    says: >-
      Regular cleaning would raise the mean U of {{ estimate.unit }} by {{ estimate.gain }}. All its
      cleanings over the project's life cost {{ estimate.cost }} in today's money.
    examples:
      - given: {estimate: {unit: E1, move: clean, gain: 0.3, cost: 100}}
        expect: {unit: E1, gain: 0.3}
      - change: {estimate: {gain: 0.01}}
        expect: nothing

  - id: enhance-tubular-unit
    title: A unit with tubes could take inserts
    why: Inserts need no plot space or new pipes. They hinder cleaning, and their point is to spare a shell, so they are fitted alone.
    source: Smith et al. 2000, section 7.4.1
    when:
      estimate: {fact: upgrade-estimate, move: enhance}
    unless:
      special: {fact: equipment, unit: estimate.unit, where: not estimate.asked}
      plates: {fact: stated-construction, unit: estimate.unit, construction: plate, where: not estimate.asked}
    then: {fact: upgrade-offer, unit: estimate.unit, move: enhance, gain: estimate.gain, cost: estimate.cost, alone: true}
    says: >-
      In place of cleaning or enlarging {{ estimate.unit }}, inserts would raise its U by {{ estimate.gain }}, for
      {{ estimate.cost }}.
    examples:
      - given: {estimate: {unit: E1, move: enhance, gain: 0.15, cost: 100}}
        expect: {unit: E1, move: enhance}
      - change: {plates: {unit: E1, construction: plate}}
        expect: nothing

  - id: fouling-out-of-range
    title: A fouling resistance cannot be right
    why: Tables give it in m² K/W, a thousand times smaller than a bare number here. And it is only a part of 1/U.
    remedy: Write it with its unit, as in 0.0004 m2K/W, and check the unit's area and duty.
    source: *judgement
    when:
      fouling: {fact: stated-fouling}
      unit: {fact: rating, unit: fouling.unit}
      least: {fact: threshold, name: least-real-fouling}
    where: fouling.resistance < least.value or fouling.resistance * unit.u >= 1
    then: {fact: finding, subject: fouling.unit, kind: data}
    says: >-
      The fouling resistance of {{ fouling.unit }}, {{ fouling.resistance }}, does not fit its U of
      {{ unit.u }}, so no cleaning follows from it.
    examples:
      - given: {fouling: {unit: E1, resistance: 0.0004}, unit: {unit: E1, u: 0.3}}
        expect: {subject: E1}
      - change: {fouling: {resistance: 0.4}}
        expect: nothing
