format: 1
thresholds:
  my-hot-inlet: {value: 120, unit: °C, means: Inlet that scales a water cooler, source: Site practice}
rules:
  - id: my-cooler-scales
    title: A cooler takes a very hot stream
    why: Cooling water scales on hot tubes.
    remedy: Recover heat from the stream first.
    source: Site practice
    when:
      unit: {fact: rating, role: cooler}
      limit: {fact: threshold, name: my-hot-inlet}
    where: unit.hot_in > limit.value
    unless:
      blamed: {fact: pinch-violation, subject: unit.unit}
    then: {fact: finding, subject: unit.unit, kind: advice}
    says: "{{ unit.unit }} takes {{ unit.hot }} at {{ unit.hot_in }}."
    examples:
      - given: {unit: {unit: CL1, role: cooler, hot_in: 150}}
        expect: {subject: CL1}
      - change: {unit: {hot_in: 120}}
        expect: nothing
