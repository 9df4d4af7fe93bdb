format: 1
topic: process-changes
rules:
  - id: plus-minus
    title: A small change to a stream cuts the heating target
    why: Heating falls with more hot duty or less cold duty above the pinch. So keep hot streams hot, and cold streams cold.
    source: Smith et al. 2000, section 6.1
    when:
      trial: {fact: trial-change}
      targets: {fact: targets}
      limit: {fact: threshold, name: notable-change}
    where: trial.heating_saved >= limit.value * targets.hot_utility
    then: {fact: promising-change, name: trial.name}
    says: "With {{ trial.stream }} {{ trial.value }} {{ trial.way }}, the heating target of {{ targets.hot_utility }} falls by {{ trial.heating_saved }}."
    examples:
      - given: {trial: {name: H1 hotter, heating_saved: 5}, targets: {hot_utility: 100}}
        expect: {name: H1 hotter}
      - change: {trial: {heating_saved: 4}}
        expect: nothing

  - id: dominant-parameter
    title: One stream has the most hold on the target
    why: The target holds only for the process as it is. Few changes to a process pay, so start with the one that moves it most.
    remedy: Ask the process engineers whether it can be done, before the network is changed; then set ΔTmin and the utility levels again.
    source: Smith et al. 2000, section 6.1
    when:
      trial: {fact: trial-change, rank: 1}
      kept: {fact: promising-change, name: trial.name}
    then: {fact: finding, subject: trial.stream, kind: note}
    says: >-
      Of the small process changes tried, making {{ trial.stream }} {{ trial.value }} {{ trial.way }} cuts the
      heating target most, by {{ trial.heating_saved }}.
    examples:
      - given: {trial: {name: H1 hotter, stream: H1, rank: 1}, kept: {name: H1 hotter}}
        expect: {subject: H1}
      - change: {trial: {rank: 2}}
        expect: nothing

  - id: shift-across-pinch
    title: Another pressure would move a phase change across the pinch
    why: Condensing above the pinch, or boiling below it, cuts heating and cooling alike.
    remedy: Condense at a higher pressure, or boil at a lower one, if the product and the equipment allow.
    source: Smith et al. 2000, section 6.1
    when:
      trial: {fact: trial-change, unit: K}
      kept: {fact: promising-change, name: trial.name}
      stream: {fact: stream, name: trial.stream}
    where: abs(stream.supply - stream.target) <= 1 and trial.rank > 1
    then: {fact: finding, subject: trial.stream, kind: note}
    says: >-
      {{ trial.stream }} changes phase at {{ stream.supply }}. If it were {{ trial.value }} {{ trial.way }},
      both targets would fall by {{ trial.heating_saved }}.
    examples:
      - given: {trial: {name: V hotter, stream: V, unit: K, rank: 2}, kept: {name: V hotter}, stream: {name: V, supply: 90, target: 90}}
        expect: {subject: V}
      - change: {stream: {target: 60}}
        expect: nothing

  - id: process-change-measure
    title: Change the process
    why: The process sets the targets, so a change to it can save what no exchanger can.
    remedy: Settle it before the network, which must be matched to the new targets. Effects on yield and product are not in the saving.
    source: Smith et al. 2000, sections 1.2 and 6.1
    when:
      change: {fact: process-change}
      value: {fact: appraisal, subject: change.name}
    then:
      - {fact: measure, subject: change.name, saving: value.saving}
      - {fact: claim, subject: change.name, resource: heating}
      - {fact: claim, subject: change.name, resource: cooling}
    says: "The targets become {{ change.heating }} of heating and {{ change.cooling }} of cooling, which saves {{ value.saving }}."
    examples:
      - given: {change: {name: Vacuum}, value: {subject: Vacuum, saving: 5}}
        expect: {saving: 5}
      - change: {value: {subject: Other}}
        expect: nothing

  - id: retarget-after-change
    title: A process change saves heat but not money
    why: Smaller driving forces can move load from a cheap utility to a dear one.
    remedy: Choose the utility levels again for the changed process.
    source: Smith et al. 2000, section 6.1
    when:
      change: {fact: process-change}
      value: {fact: appraisal, subject: change.name}
    where: change.heating_saved > 0 and value.saving <= 0
    then: {fact: finding, subject: change.name, kind: advice}
    says: "{{ change.name }} cuts the heating target by {{ change.heating_saved }}, yet the utility bill does not fall."
    examples:
      - given: {change: {name: Vacuum, heating_saved: 1}, value: {subject: Vacuum, saving: -5}}
        expect: {subject: Vacuum}
      - change: {value: {saving: 5}}
        expect: nothing

  - id: abatement-energy-penalty
    title: A change to the process burns more fuel
    why: Deeper clean-up or separation takes energy, and the emissions of that energy can outweigh what is removed.
    remedy: If the change is meant to cut an emission, set the two against each other as mass flows.
    source: Smith et al. 2000, section 9.4
    when:
      change: {fact: process-change}
      avoided: {fact: measure-co2, subject: change.name}
    where: avoided.co2 < 0
    then:
      - {fact: added-co2, subject: change.name, co2: -avoided.co2}
      - {fact: finding, subject: change.name, kind: advice}
    says: "The energy for {{ change.name }} adds {{ then.co2 }} of CO2, even in a plant that meets its target."
    examples:
      - given: {change: {name: Deeper stripping}, avoided: {subject: Deeper stripping, co2: -500}}
        expect: {co2: 500}
      - change: {avoided: {co2: 0}}
        expect: nothing
