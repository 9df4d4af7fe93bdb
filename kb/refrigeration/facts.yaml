format: 1
fact_types:
  refrigeration:
    means: Load and shaft work of all levels, and the work with endlessly many
    fields: {condenser: °C, coldest: °C, load: kW, unserved: kW, power: kW, least_power: kW}
    says: "Refrigeration takes {{ load }}, for {{ power }} of shaft work; no set of levels needs less than {{ least_power }}."
    needs: the levels of refrigeration and its condensing temperature
  refrigeration-level:
    means: One evaporating level, loaded after the warmer ones
    effect: Shows in the trace how the shaft work adds up
    fields: {evaporator: °C, load: kW, power: kW}
    says: "The level at {{ evaporator }} takes {{ load }}, for {{ power }}."
  refrigeration-option:
    means: The best level to add, to move, or to condense against the process, at `temperature`
    fields: {name: text, kind: [add, move, reject], level: °C, temperature: °C, heat: kW, power_saved: kW}
    says: "{{ name }}, with {{ heat }} at {{ temperature }}, saves {{ power_saved }} of power."
  better-refrigeration:
    means: A change to refrigeration that is worth naming
    fields: {name: text}
    says: "{{ name }} is worth a study."
  cold-ledge:
    means: The flat load, or the column, whose move by pressure lowers the least shaft work most
    fields: {subject: text, way: [hotter, colder], shift: K, power_saved: kW}
    says: "With {{ subject }} {{ shift }} {{ way }}, the least shaft work falls by {{ power_saved }}."
  flat-load-trial:
    means: A condensing or boiling load, or a column, tried at another pressure
    scope: search
    fields: {subject: text, number: count, tried: count, way: [hotter, colder], power_saved: kW}
    says: "With {{ subject }} {{ way }}, the least shaft work would fall by {{ power_saved }}."
calculations:
  try-flat-loads:
    title: Target the shaft work for each condensing or boiling load at another pressure
    source: Smith et al. 2000, section 8.3
    yields: [flat-load-trial]
  refrigeration-levels:
    title: Load the refrigeration levels, the warmest first
    source: &cold Smith et al. 2000, sections 5.9 and 8.3
    yields: [refrigeration, refrigeration-level]
  refrigeration-options:
    title: Try other temperatures of evaporation and condensation
    source: *cold
    yields: [refrigeration-option]
  move-cold-ledges:
    title: Target the shaft work again with one flat load, or one column, moved at a time
    source: Smith et al. 2000, section 8.3
    thresholds: [trial-shift, flat-span]
    yields: [cold-ledge]
