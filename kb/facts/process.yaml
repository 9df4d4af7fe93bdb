format: 1
fact_types:
  trial-change:
    means: What a small change to one stream does to the targets; rank 1 cuts heating most
    fields: {name: text, rank: count, stream: text, way: [hotter, colder, larger, smaller], value: own unit, unit: text,
      heating_saved: kW, cooling_saved: kW}
    says: "With {{ stream }} {{ value }} {{ way }}, the heating target falls by {{ heating_saved }}."
  promising-change:
    means: A trial change that cuts the heating target notably
    effect: Puts its change into the record
    fields: {name: text}
    says: "'{{ name }}' is worth a look."
  process-change:
    means: The targets after a change that the case states, and their falls
    fields: {name: text, heating: kW, cooling: kW, heating_saved: kW, cooling_saved: kW}
    says: "After {{ name }}, the targets are {{ heating }} of heating and {{ cooling }} of cooling."
  column:
    means: A column against the pinch of all other streams, and what it adds to the heating target
    fields: {name: text, position: [above, across, below], reboiler_duty: kW, reboiler_temperature: °C,
      condenser_temperature: °C, added_heating: kW}
    says: "{{ name }} lies {{ position }} the pinch of the other streams, and adds {{ added_heating }} of heating."
    needs: &columns the distillation columns, with their reboilers, condensers and heat profiles
  column-profile:
    means: A column's heat flow against temperature, which is least at the feed
    given: true
    fields: {column: text, points: count, feed: °C, least: kW}
    says: "The profile of {{ column }} has {{ points }} points, and narrows to {{ least }} at {{ feed }}."
    needs: *columns
  column-shift:
    means: The change in a column's temperatures, by pressure, that saves most
    fields: {name: text, column: text, way: [hotter, colder], shift: K, heating_saved: kW}
    says: "With {{ column }} {{ shift }} {{ way }}, the heating target falls by {{ heating_saved }}."
  reflux-cut:
    means: The heat that a column would do without at minimum reflux
    fields: {name: text, column: text, heat: kW, heating_saved: kW}
    says: "{{ column }} passes {{ heat }} more than it needs at minimum reflux."
  side-duty:
    means: Heat that a column's profile lets a stage take over from the reboiler or the condenser
    fields: {name: text, column: text, kind: [feed-preheat, side-reboiler, side-condenser], heat: kW, temperature: °C, heating_saved: kW}
    says: "{{ name }} can take over {{ heat }} at {{ temperature }}."
  added-co2:
    means: The CO2 that the energy for a process change adds
    fields: {subject: text, co2: t/year}
    says: "{{ subject }} adds {{ co2 }} of CO2."

calculations:
  try-process-changes:
    title: Target the plant again with one stream changed at a time
    source: &changes Smith et al. 2000, section 6.1
    thresholds: [trial-shift, trial-duty-change]
    yields: [trial-change]
  retarget-change:
    title: Target the plant again with a stated change
    source: *changes
    yields: [process-change]
  place-column:
    title: Set a column against the grand composite curve of the other streams
    source: &columns-source Smith et al. 2000, section 8.2
    yields: [column]
  shift-column:
    title: Target the plant again with the column hotter or colder
    source: *columns-source
    yields: [column-shift]
  read-column-profile:
    title: Read the scope off the column's profile, and target the plant with it
    source: *columns-source
    thresholds: [feed-band]
    yields: [reflux-cut, side-duty]
