format: 1
rules:
  - id: batch-targets
    title: A batch plant's targets are set by the cycle
    why: Streams can exchange heat directly only while both run, so targets for steady operation do not hold.
    remedy: Match first the streams that run together. Regular, repeated batches gain the most.
    source: Smith et al. 2000, section 8.4
    when:
      targets: {fact: cycle-targets, steady: false}
      plant: {fact: plant}
    then: {fact: finding, subject: plant.name, kind: target}
    says: >-
      As scheduled, the plant needs at least {{ targets.slice_hot }} of heating and {{ targets.slice_cold }} of
      cooling a cycle. With no recovery they need {{ targets.unrecovered }} of heating.
    examples:
      - given: {targets: {steady: false}, plant: {name: Dairy}}
        expect: {subject: Dairy}
      - change: {targets: {steady: true}}
        expect: nothing

  - id: batch-storage
    title: Some heat is free only when it is not needed
    why: The time-average target lets heat wait and the time-slice target does not, so the gap needs a store or a new schedule.
    remedy: Try first to move the hot and the cold streams together in time. A store needs an approach on each side, so it recovers less.
    source: Smith et al. 2000, section 8.4
    when:
      targets: {fact: cycle-targets}
      gain: {fact: storage-gain}
      least: {fact: threshold, name: storage-share}
    where: gain.heat > least.value * targets.unrecovered
    unless:
      vessel: {fact: vessel}
      store: {fact: store-design}
    then:
      - {fact: measure, subject: Storage or rescheduling at its best, saving: gain.saving}
      - {fact: measure-co2, subject: Storage or rescheduling at its best, co2: gain.co2}
    says: >-
      Beyond what the streams can exchange as scheduled, storage or rescheduling could recover up to
      {{ gain.heat }} a cycle. Heating would fall from {{ targets.slice_hot }} to {{ targets.average_hot }},
      which is worth {{ gain.saving }} at most.
    examples:
      - given: {targets: {unrecovered: 1000}, gain: {heat: 21, saving: 500}}
        expect: {saving: 500}
      - change: {gain: {heat: 20}}
        expect: nothing

  - id: batch-needs-no-storage
    title: Storing heat would gain next to nothing
    why: Where the two targets agree, the schedule already brings the heat and its use together.
    source: Smith et al. 2000, section 8.4
    when:
      targets: {fact: cycle-targets, steady: false}
      least: {fact: threshold, name: storage-share}
      plant: {fact: plant}
    where: targets.slice_hot - targets.average_hot <= least.value * targets.unrecovered
    unless:
      built: {fact: chosen-design, where: built.scheme == "stored" or built.scheme == "store"}
    then: {fact: finding, subject: plant.name, kind: target}
    says: "Neither storage nor rescheduling is worth a study: a cycle would still need {{ targets.average_hot }} of heating."
    examples:
      - given: {targets: {unrecovered: 1000, slice_hot: 520, average_hot: 500}, plant: {name: Dairy}}
        expect: {subject: Dairy}
      - change: {targets: {slice_hot: 521}}
        expect: nothing

  - id: batch-bottleneck
    title: One piece of equipment limits the cycle
    why: No batch can follow sooner than the busiest equipment is free. It may be waiting for material, heat, labour or the process itself.
    remedy: Shorten the steps there; time saved elsewhere adds no output.
    source: Smith et al. 2000, section 8.4
    when:
      busy: {fact: occupancy}
    unless:
      busier: {fact: occupancy, where: busier.hours > busy.hours}
    then:
      - {fact: bottleneck, equipment: busy.equipment}
      - {fact: shortened-cycle, equipment: busy.equipment, hours: busy.hours - busy.heat_hours}
      - {fact: finding, subject: busy.equipment, kind: opportunity}
    says: >-
      {{ busy.equipment }} limits the cycle: each batch holds it for {{ busy.hours }}. Its longest step is
      {{ busy.step }} ({{ busy.step_kind }}), with {{ busy.step_hours }}.
    examples:
      - given: {busy: {equipment: R2, hours: 5.6}}
        expect: {equipment: R2}
      - change: {busier: {equipment: R1, hours: 6}}
        expect: {equipment: R1}
      - given: {}
        expect: nothing

  - id: batch-next-bottleneck
    title: Other equipment bounds a shorter cycle
    why: Once the bottleneck is relieved, the next busiest equipment takes its place.
    source: Smith et al. 2000, section 8.4
    when:
      limit: {fact: bottleneck}
      other: {fact: occupancy}
    where: other.equipment != limit.equipment
    then: {fact: shortened-cycle, equipment: limit.equipment, hours: other.hours}
    says: "However {{ limit.equipment }} is relieved, {{ other.equipment }} still takes {{ other.hours }}."
    examples:
      - given: {limit: {equipment: R2}, other: {equipment: R1, hours: 3}}
        expect: {hours: 3}
      - change: {other: {equipment: R2}}
        expect: nothing

  - id: batch-heat-outside-vessel
    title: Heating or cooling occupies the limiting vessel
    why: Output goes inversely with the cycle, and heating or cooling need not happen inside the vessel.
    remedy: Heat the feed and cool the product in exchangers during transfer, with a buffer tank between them.
    source: Smith et al. 2000, section 8.4
    when:
      busy: {fact: occupancy}
      shorter: {fact: shortened-cycle, equipment: busy.equipment}
    where: 0 < shorter.hours < busy.hours
    unless:
      longer: {fact: shortened-cycle, equipment: busy.equipment, where: longer.hours > shorter.hours}
      confined: {fact: heating-time, equipment: busy.equipment, confined: true}
    then:
      - {fact: throughput-gain, equipment: busy.equipment, share: busy.hours / shorter.hours - 1}
      - {fact: finding, subject: busy.equipment, kind: opportunity}
    says: >-
      Heating and cooling hold {{ busy.equipment }} for {{ busy.heat_hours }}. Done outside it, they could cut the
      shortest cycle from {{ busy.hours }} to {{ shorter.hours }}, for {{ then.share }} more output.
    examples:
      - given: {busy: {equipment: R2, hours: 6}, shorter: {equipment: R2, hours: 4}}
        expect: {share: 0.5}
      - change: {longer: {equipment: R2, hours: 6}}
        expect: nothing

  - id: batch-windows-slack
    title: The limiting vessel is given more time to heat and cool than it needs
    why: That time can go to more batches, or to recovering heat, which is slower than a utility. It cannot go to both.
    remedy: State what one more batch earns as batch.value, and the audit weighs the one against the other.
    source: Our own judgement
    when:
      busy: {fact: occupancy}
      limit: {fact: bottleneck, equipment: busy.equipment}
      time: {fact: heating-time, equipment: busy.equipment}
      slack: {fact: threshold, name: cycle-slack}
    where: 0 < time.scheduled - time.needed - slack.value * busy.hours and time.scheduled - time.needed < busy.hours
    then:
      - {fact: throughput-gain, equipment: busy.equipment, share: busy.hours / (busy.hours - time.scheduled + time.needed) - 1}
      - {fact: finding, subject: busy.equipment, kind: opportunity}
    says: >-
      On its utilities alone, {{ busy.equipment }} heats and cools in {{ time.needed }} of the {{ time.scheduled }} that it is
      given. That would allow it {{ then.share }} more batches, if no heat is recovered in that time.
    examples:
      - given: {busy: {equipment: R1, hours: 12}, limit: {equipment: R1}, time: {equipment: R1, needed: 4, scheduled: 6}}
        expect: {share: 0.2}
      - change: {time: {needed: 5.5}}
        expect: nothing

  - id: try-other-starts
    title: Try other start times where the case allows them
    why: Heat that is free while it is needed takes a smaller store, or none.
    source: Smith et al. 2000, section 8.4
    when:
      slack: {fact: start-slack}
      plant: {fact: plant}
    where: slack.hours > 0
    then: {fact: moves-wanted, plant: plant.name}
    says: "{{ slack.name }} may move by {{ slack.hours }}, so other start times are tried."
    examples:
      - given: {slack: {hours: 1}, plant: {name: Dairy}}
        expect: {plant: Dairy}
      - change: {slack: {hours: 0}}
        expect: nothing

  - id: move-vessel-start
    title: Another start time makes heat recovery pay better
    why: A change of schedule costs nothing to build, and lets the same heat pass with less equipment.
    remedy: Enter the new start times, and audit the plant again for the design.
    source: Smith et al. 2000, section 8.4
    when:
      moved: {fact: moved-starts}
      least: {fact: threshold, name: worthwhile-move}
      plant: {fact: plant}
    where: moved.npv > (1 + least.value) * moved.npv_today
    then: {fact: finding, subject: plant.name, kind: opportunity}
    says: "Starting {{ moved.moves }} would raise the NPV of the vessels' heat recovery from {{ moved.npv_today }} to {{ moved.npv }}."
    examples:
      - given: {moved: {npv_today: 100, npv: 106}, plant: {name: Dairy}}
        expect: {subject: Dairy}
      - change: {moved: {npv: 105}}
        expect: nothing

  - id: move-stream-start
    title: Another start time brings streams together
    why: Streams can exchange heat directly only while both run.
    remedy: Enter the new start times, and audit the plant again to size and price the exchangers.
    source: Smith et al. 2000, section 8.4
    when:
      moved: {fact: moved-starts, of_streams: true}
      targets: {fact: cycle-targets}
      least: {fact: threshold, name: storage-share}
      plant: {fact: plant}
    where: moved.heat > least.value * targets.unrecovered
    then: {fact: finding, subject: plant.name, kind: opportunity}
    says: "Starting {{ moved.moves }} would let up to {{ moved.heat }} a cycle more pass without a store, which is worth {{ moved.worth }}."
    examples:
      - given: {moved: {of_streams: true, heat: 21}, targets: {unrecovered: 1000}, plant: {name: Dairy}}
        expect: {subject: Dairy}
      - change: {moved: {heat: 20}}
        expect: nothing

  - id: batch-cycle-slack
    title: The cycle is longer than any equipment needs
    why: If even the busiest equipment stands idle, supply, labour or demand sets the pace.
    remedy: Find what the next batch waits for before spending money on speed.
    source: Smith et al. 2000, section 8.4
    when:
      busy: {fact: occupancy}
      limit: {fact: bottleneck, equipment: busy.equipment}
      cycle: {fact: batch-cycle}
      slack: {fact: threshold, name: cycle-slack}
    where: busy.hours < (1 - slack.value) * cycle.hours
    then: {fact: finding, subject: busy.equipment, kind: note}
    says: "A batch starts every {{ cycle.hours }}, although {{ busy.equipment }} would allow one every {{ busy.hours }}."
    examples:
      - given: {busy: {equipment: R2, hours: 7}, limit: {equipment: R2}, cycle: {hours: 8}}
        expect: {subject: R2}
      - change: {busy: {hours: 7.7}}
        expect: nothing

  - id: batch-longest-stream
    title: The longest stream bounds the cycle
    why: With no steps stated, only the streams show how short a cycle can be.
    remedy: List the steps under batch_steps, to find the equipment that limits the cycle.
    source: Smith et al. 2000, section 8.4
    when:
      targets: {fact: cycle-targets, steady: false}
      stream: {fact: timed-stream}
    unless:
      known: {fact: occupancy}
      longer:
        fact: timed-stream
        where: >-
          longer.stop - longer.start > stream.stop - stream.start or
          longer.stop - longer.start == stream.stop - stream.start and longer.start < stream.start
    then: {fact: finding, subject: stream.name, kind: note}
    says: "No stream runs longer than {{ stream.name }}, from {{ stream.start }} to {{ stream.stop }}; it is the heat duty that limits the cycle."
    examples:
      - given: {targets: {}, stream: {name: H1, stop: 3}}
        expect: {subject: H1}
      - change: {known: {}}
        expect: nothing
