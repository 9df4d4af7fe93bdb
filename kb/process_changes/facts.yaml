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
