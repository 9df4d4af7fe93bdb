format: 1
topic: columns
rules:
  - id: column-across-pinch
    title: A column lies across the pinch
    why: It takes heat where the process lacks it and gives it back where there is too much, so integration gains nothing, and any extra reflux raises both utilities.
    remedy: Change its pressure until it fits on one side, or move part of its duty to a side reboiler or condenser.
    source: Smith et al. 2000, sections 6.1 and 8.2
    when:
      column: {fact: column, position: across}
    where: column.added_heating > 0
    then: {fact: finding, subject: column.name, kind: opportunity}
    says: >-
      {{ column.name }} boils at {{ column.reboiler_temperature }} and condenses at {{ column.condenser_temperature }},
      across the pinch of the other streams. It adds {{ column.added_heating }} to the heating target.
    examples:
      - given: {column: {name: K1, position: across, added_heating: 1}}
        expect: {subject: K1}
      - change: {column: {position: above}}
        expect: nothing

  - id: column-too-large
    title: A column is on one side of the pinch, but does not fit
    why: The process can lend a column only the heat that flows past its temperatures.
    remedy: Move it by pressure to where the curve is wider, or cut its duty.
    source: Smith et al. 2000, section 8.2
    when:
      column: {fact: column}
    where: column.position != "across" and column.added_heating > 0
    then: {fact: finding, subject: column.name, kind: opportunity}
    says: >-
      {{ column.name }} lies {{ column.position }} the pinch of the other streams, yet {{ column.added_heating }} of its
      {{ column.reboiler_duty }} adds to the heating target.
    examples:
      - given: {column: {name: K1, position: above, added_heating: 1}}
        expect: {subject: K1}
      - change: {column: {added_heating: 0}}
        expect: nothing

  - id: column-fits
    title: A column can run on borrowed heat
    why: With reboiler and condenser on one side of the pinch, the heat is used twice. While the column fits, more reflux costs area but no energy.
    source: Smith et al. 2000, sections 6.1 and 8.2
    when:
      column: {fact: column}
    where: column.added_heating <= 0
    then: {fact: finding, subject: column.name, kind: note}
    says: "Integrated with the other streams, {{ column.name }} adds nothing to the heating target."
    examples:
      - given: {column: {name: K1, added_heating: 0}}
        expect: {subject: K1}
      - change: {column: {added_heating: 1}}
        expect: nothing

  - id: column-pressure
    title: Run a column at another pressure
    why: Pressure moves reboiler and condenser together, to where the process can lend the heat or use it.
    remedy: Duties are taken as unchanged. Simulate the column at the new pressure, and check its shell, its trays and the product.
    source: Smith et al. 2000, section 8.2
    when:
      column: {fact: column}
      option: {fact: column-shift, column: column.name}
      value: &value {fact: appraisal, subject: option.name}
    where: value.saving > 0
    then: &measure
      - {fact: measure, subject: option.name, saving: value.saving}
      - {fact: claim, subject: option.name, resource: heating}
      - {fact: claim, subject: option.name, resource: cooling}
    says: >-
      At a pressure that makes {{ option.column }} {{ option.shift }} {{ option.way }}, both targets fall by
      {{ option.heating_saved }}, worth {{ value.saving }}.
    examples:
      - given: {column: {name: K1}, option: {name: A, column: K1}, value: {subject: A, saving: 5}}
        expect: {saving: 5}
      - change: {value: {saving: 0}}
        expect: nothing

  - id: column-reflux
    title: Cut a column's reflux
    why: The gap between the profile and the temperature axis is heat that passes from reboiler to condenser unused.
    remedy: This is the limit at minimum reflux, so only part can be had. It takes more stages, or better packing.
    source: Smith et al. 2000, sections 6.1 and 8.2
    when:
      profile: &profile {fact: column-profile}
      option: {fact: reflux-cut, column: profile.column}
      value: *value
    where: value.saving > 0
    then: *measure
    says: "Less reflux could take up to {{ option.heat }} off both ends of {{ option.column }}, worth at most {{ value.saving }}."
    examples:
      - given: {profile: {column: K1}, option: {name: A, column: K1}, value: {subject: A, saving: 5}}
        expect: {saving: 5}
      - change: {value: {saving: 0}}
        expect: nothing

  - id: feed-preheat-scope
    title: Preheat a column's feed
    why: Heat that the column needs close to its feed can come from a cooler source than the reboiler's.
    remedy: Confirm by simulation; part of the preheat may reach the condenser instead of relieving the reboiler.
    source: Smith et al. 2000, section 8.2
    when:
      profile: *profile
      option: {fact: side-duty, column: profile.column, kind: feed-preheat}
      value: *value
    where: value.saving > 0
    then: *measure
    says: >-
      Up to {{ option.heat }} of the reboiler's duty can go into the feed of {{ option.column }} at
      {{ option.temperature }}, which saves {{ value.saving }}.
    examples:
      - given: {profile: {column: K1}, option: {name: A, column: K1}, value: {subject: A, saving: 5}}
        expect: {saving: 5}
      - change: {option: {kind: side-reboiler}}
        expect: nothing

  - id: side-exchanger-scope
    title: Give a column a side reboiler or a side condenser
    why: Not all heat need enter at the hottest point of a column, nor leave at the coldest.
    remedy: Driving forces in the column shrink, so check by simulation that it has stages enough.
    source: Smith et al. 2000, section 8.2
    when:
      profile: *profile
      option: {fact: side-duty, column: profile.column}
      value: *value
    where: option.kind != "feed-preheat" and value.saving > 0
    then: *measure
    says: "The stage of {{ option.column }} at {{ option.temperature }} can take over {{ option.heat }}, which saves {{ value.saving }}."
    examples:
      - given: {profile: {column: K1}, option: {name: A, column: K1, kind: side-reboiler}, value: {subject: A, saving: 5}}
        expect: {saving: 5}
      - change: {value: {saving: 0}}
        expect: nothing

  - id: judge-column-in-context
    title: A side duty suits the column but not the plant
    why: It pays only if the new temperature lets the process, or a cheaper utility, take the duty.
    source: Smith et al. 2000, section 8.3
    when:
      profile: *profile
      option: {fact: side-duty, column: profile.column}
      value: *value
    where: value.saving <= 0
    then: {fact: finding, subject: option.name, kind: note}
    says: "{{ option.name }} could take over {{ option.heat }} at {{ option.temperature }}, but would save the plant nothing."
    examples:
      - given: {profile: {column: K1}, option: {name: A, column: K1}, value: {subject: A, saving: 0}}
        expect: {subject: A}
      - change: {value: {saving: 5}}
        expect: nothing

  - id: link-columns-by-profile
    title: Two columns can be linked without changing their pressures
    why: Where neither condenser can drive the other's reboiler, a stage between the ends may still be within reach.
    remedy: Weigh this side duty against a change of pressure.
    source: Smith et al. 2000, section 8.2
    when:
      option: {fact: side-duty}
      own: {fact: column, name: option.column}
      other: {fact: column}
      targets: {fact: targets}
    where: >-
      option.heating_saved > 0 and
      other.condenser_temperature < own.reboiler_temperature + targets.dt_min and
      own.condenser_temperature < other.reboiler_temperature + targets.dt_min and
      (option.kind == "side-condenser" and option.temperature >= other.reboiler_temperature + targets.dt_min or
      option.kind == "side-reboiler" and other.condenser_temperature >= option.temperature + targets.dt_min)
    then: {fact: finding, subject: own.name, kind: opportunity}
    says: >-
      {{ own.name }} and {{ other.name }} overlap in temperature, yet the stage of {{ own.name }} at
      {{ option.temperature }} can exchange heat with {{ other.name }}. That lowers the heating target by
      {{ option.heating_saved }}, at today's pressures.
    examples:
      - given:
          option: {column: B, kind: side-reboiler, temperature: 80, heating_saved: 300}
          own: {name: B, condenser_temperature: 50, reboiler_temperature: 150}
          other: {name: A, condenser_temperature: 90, reboiler_temperature: 120}
          targets: {dt_min: 10}
        expect: {subject: B}
      - change: {option: {temperature: 81}}
        expect: nothing

  - id: profile-before-pressure
    title: Look at a column's profile before changing its pressure
    why: Reboiler and condenser show only a column's ends. Its profile may let a side duty link it with its neighbour as it stands.
    remedy: Give the column a profile from its simulation.
    source: Smith et al. 2000, section 8.2
    when:
      option: {fact: column-shift}
      own: {fact: column, name: option.column}
      other: {fact: column}
      targets: {fact: targets}
    where: >-
      own.condenser_temperature + targets.dt_min < other.condenser_temperature < own.reboiler_temperature + targets.dt_min or
      own.condenser_temperature - targets.dt_min < other.reboiler_temperature < own.reboiler_temperature - targets.dt_min
    unless:
      known: {fact: column-profile, column: own.name}
    then: {fact: finding, subject: own.name, kind: note}
    says: >-
      {{ other.name }} works from {{ other.condenser_temperature }} to {{ other.reboiler_temperature }}, within reach of
      the stages of {{ own.name }}. A side duty might link the two without making {{ own.name }} {{ option.shift }} {{ option.way }}.
    examples:
      - given:
          option: {column: B}
          own: {name: B, condenser_temperature: 50, reboiler_temperature: 150}
          other: {name: A, condenser_temperature: 90, reboiler_temperature: 160}
          targets: {dt_min: 10}
        expect: {subject: B}
      - change: {other: {condenser_temperature: 55}}
        expect: nothing

  - id: best-column-trial
    title: Of the ways to change a column, take the one that saves most in the whole plant
    why: A change that looks best for the column alone may only move its duty to a dearer utility.
    source: Our own judgement
    when:
      trial: {fact: column-trial}
    unless:
      better:
        fact: column-trial
        where: >-
          better.priced and not trial.priced or better.priced == trial.priced and
          (better.saving > trial.saving or better.saving == trial.saving and better.number < trial.number)
    then: {fact: chosen-candidate, subject: trial.change, number: trial.number}
    says: "Of {{ trial.tried }} trials of this change, one that saves {{ trial.heating_saved }} of heating is worth most."
    examples:
      - given: {trial: {number: 1, priced: true, saving: 10}, better: {number: 2, priced: true, saving: 20}}
        expect: {number: 2}
      - change: {better: {priced: false}}
        expect: {number: 1}
      - given: {}
        expect: nothing
