format: 1
topic: refrigeration
rules:
  - id: shaftwork-target
    title: The shaft work of refrigeration has a target
    why: Power grows with the lift, so the warmest level takes all that it can. What is left between the levels and the curve is lost work.
    source: Smith et al. 2000, sections 5.9 and 8.3
    when:
      cold: {fact: refrigeration}
    where: cold.load > 0
    then: {fact: finding, subject: refrigeration, kind: target}
    says: >-
      At the stated levels, {{ cold.load }} of refrigeration takes about {{ cold.power }} of shaft work.
      Condensing at {{ cold.condenser }}, no set of levels would need less than {{ cold.least_power }}.
    examples:
      - given: {cold: {load: 1}}
        expect: {kind: target}
      - change: {cold: {load: 0}}
        expect: nothing

  - id: refrigeration-too-warm
    title: No level is cold enough
    why: A refrigerant must evaporate at least ΔTmin below the stream that it cools.
    remedy: Lower the coldest level, or add one.
    source: Smith et al. 2000, section 5.9
    when:
      cold: {fact: refrigeration}
    where: cold.unserved > 0
    then: {fact: finding, subject: refrigeration, kind: advice}
    says: "{{ cold.unserved }} of cooling is too cold for the level at {{ cold.coldest }}, and is not in the shaft work."
    examples:
      - given: {cold: {unserved: 1}}
        expect: {kind: advice}
      - change: {cold: {unserved: 0}}
        expect: nothing

  - id: add-refrigeration-level
    title: Another level of refrigeration would save power
    why: Cooling that is done colder than it need be costs work. A further level costs a drum and a compressor stage.
    source: Smith et al. 2000, section 8.3
    when:
      cold: {fact: refrigeration}
      option: {fact: refrigeration-option, kind: add}
      limit: &notable {fact: threshold, name: notable-power-saving}
    where: &worthwhile option.power_saved > limit.value * cold.power
    then: &better
      - {fact: better-refrigeration, name: option.name}
      - {fact: finding, subject: option.name, kind: note}
    says: "A further level at {{ option.temperature }} would take {{ option.heat }}, and save {{ option.power_saved }} of power."
    examples:
      - given: {cold: {power: 100}, option: {name: A, kind: add, power_saved: 3}}
        expect: {name: A}
      - change: {option: {power_saved: 2}}
        expect: nothing

  - id: move-refrigeration-level
    title: A level of refrigeration is not at its best temperature
    why: A level that touches the curve, and shares the load well with its neighbours, needs the least work.
    source: Smith et al. 2000, section 8.3
    when:
      cold: {fact: refrigeration}
      option: {fact: refrigeration-option, kind: move}
      limit: *notable
    where: *worthwhile
    then: *better
    says: "Moving the level at {{ option.level }} to {{ option.temperature }} would save {{ option.power_saved }} of power."
    examples:
      - given: {cold: {power: 100}, option: {name: A, kind: move, power_saved: 3}}
        expect: {name: A}
      - change: {option: {power_saved: 2}}
        expect: nothing

  - id: reject-into-process
    title: The process can condense refrigerant
    why: A sink above the pinch that is colder than the cooling water shortens the lift, and gets its heat for nothing.
    source: Smith et al. 2000, section 5.9
    when:
      cold: {fact: refrigeration}
      option: {fact: refrigeration-option, kind: reject}
      limit: *notable
    where: *worthwhile
    then:
      - {fact: better-refrigeration, name: option.name}
      - {fact: finding, subject: option.name, kind: note}
      - {fact: claim, subject: option.name, resource: heating}
    says: >-
      Refrigerant from the level at {{ option.level }} can give the process {{ option.heat }} at
      {{ option.temperature }}, which saves {{ option.power_saved }} of power.
    examples:
      - given: {cold: {power: 100}, option: {name: A, kind: reject, power_saved: 3}}
        expect: {name: A}
      - change: {option: {power_saved: 2}}
        expect: nothing

  - id: refrigeration-measure
    title: Cut the power of refrigeration
    why: The compressors' power is the running cost of refrigeration.
    remedy: The power is a screening estimate; confirm it by simulating the cycle.
    source: Smith et al. 2000, sections 5.9 and 8.3
    when:
      better: {fact: better-refrigeration}
      option: {fact: refrigeration-option, name: better.name}
      value: {fact: appraisal, subject: better.name}
    then:
      - {fact: measure, subject: option.name, saving: value.saving}
      - {fact: claim, subject: option.name, resource: cooling}
    says: "With {{ option.heat }} at {{ option.temperature }}, the compressors need {{ option.power_saved }} less, worth {{ value.saving }}."
    examples:
      - given: {better: {name: A}, option: {name: A}, value: {subject: A, saving: 5}}
        expect: {saving: 5}
      - change: {better: {name: B}}
        expect: nothing

  - id: flatten-cold-ledge
    title: A flat load sets the work of refrigeration
    why: A condenser or reboiler below ambient is a ledge on the curve, and each kelvin that it moves changes the compressors' lift.
    remedy: Try it at another pressure, with the levels set again. A column's two ends move together, so list it under columns.
    source: Smith et al. 2000, section 8.3
    when:
      ledge: {fact: cold-ledge}
      cold: {fact: refrigeration}
      limit: {fact: threshold, name: notable-power-saving}
    where: ledge.power_saved > limit.value * cold.power
    then: {fact: finding, subject: ledge.subject, kind: note}
    says: >-
      If its pressure made {{ ledge.subject }} {{ ledge.shift }} {{ ledge.way }}, the least shaft work of
      {{ cold.least_power }} would fall by {{ ledge.power_saved }}.
    examples:
      - given: {ledge: {subject: K1, power_saved: 30}, cold: {power: 1000}}
        expect: {subject: K1}
      - change: {ledge: {power_saved: 20}}
        expect: nothing

  - id: best-flat-load-move
    title: Of the loads that could run at another pressure, name the one that saves most shaft work
    why: Such changes draw on the same power, so the largest is the one to study first.
    source: Our own judgement
    when:
      trial: {fact: flat-load-trial}
    unless:
      better:
        fact: flat-load-trial
        where: >-
          better.power_saved > trial.power_saved or
          better.power_saved == trial.power_saved and better.number < trial.number
    then: {fact: chosen-candidate, subject: trial.subject, number: trial.number}
    says: "Of {{ trial.tried }} changes that save shaft work, making {{ trial.subject }} {{ trial.way }} saves most."
    examples:
      - given: {trial: {subject: C1, number: 1, power_saved: 40}, better: {subject: C2, number: 2, power_saved: 50}}
        expect: {subject: C2}
      - given: {}
        expect: nothing
