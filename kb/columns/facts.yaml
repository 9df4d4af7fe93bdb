format: 1
fact_types:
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
  column-trial:
    means: One way to make one kind of change to a column; `saving` is incomplete unless it is `priced`
    scope: search
    fields: {change: text, number: count, tried: count, heating_saved: kW, priced: flag, saving: money/year}
    says: "{{ change }} would save {{ heating_saved }} of heating in the plant as a whole."
calculations:
  try-column-changes:
    title: Target the whole plant again for each way of making one change to a column
    source: Smith et al. 2000, section 8.2
    yields: [column-trial]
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
