format: 1
fact_types:
  zone:
    means: The targets of one zone by itself
    fields: {name: text, dt_min: K, hot_utility: kW, cold_utility: kW}
    says: "By itself, {{ name }} needs {{ hot_utility }} of heating and {{ cold_utility }} of cooling."
  steam-main:
    means: A steam main, at its saturation temperature
    given: true
    fields: {name: text, temperature: °C}
    says: "The main {{ name }} condenses at {{ temperature }}."
  site-targets:
    means: Targets of zones that share steam mains; `apart` is their heating if they share nothing
    fields: {zones: count, apart: kW, heating: kW, recovery: kW, boiler_steam: kW, fired: kW, cooling: kW, power: kW, fuel: kW}
    says: "The mains can pass {{ recovery }} between zones, which leaves {{ heating }} of heating and {{ cooling }} of cooling."
    needs: the zone of each stream, and the steam mains between the zones
  main-balance:
    means: Steam that the zones raise for a main and draw from it, and what comes down from above
    fields: {name: text, temperature: °C, raised: kW, used: kW, supplied: kW, power: kW}
    says: "On {{ name }}, the zones raise {{ raised }} and use {{ used }}; {{ supplied }} comes from above."
  site-pinch:
    means: The lowest main that the boilers feed; the site pinch lies just below it
    fields: {main: text}
    says: "The site pinch lies just below {{ main }}."
  main-option:
    means: The best temperature for one main, or for one more
    fields: {name: text, kind: [retune, add], temperature: °C, pressure: bar, recovery: kW, fuel_saved: kW, power_gained: kW}
    says: "{{ name }}, at {{ temperature }}, saves {{ fuel_saved }} of fuel."
  better-mains:
    means: A change to the mains that is worth naming
    fields: {name: text}
    says: "{{ name }} is worth a study."
  site-flue-gas:
    means: The flue gas of least flow that raises the site's steam and serves its fired duties
    fields: {boiler: text, flame: °C, stack: °C, stack_loss: kW, efficiency: share}
    says: "The flue gas of {{ boiler }} cools from {{ flame }} to {{ stack }}, and delivers {{ efficiency }} of the fuel's heat."
  site-change:
    means: The change in one stream's temperatures that saves most fuel by way of the mains
    fields: {stream: text, way: [hotter, colder], shift: K, recovery: kW, fuel_saved: kW}
    says: "With {{ stream }} {{ shift }} {{ way }}, the mains pass {{ recovery }}, and fuel falls by {{ fuel_saved }}."
  site-change-trial:
    means: One stream of a site, tried at other temperatures
    scope: search
    fields: {stream: text, number: count, tried: count, way: [hotter, colder], recovery: kW, fuel_saved: kW}
    says: "With {{ stream }} {{ way }}, the mains would pass {{ recovery }}, and fuel would fall by {{ fuel_saved }}."
calculations:
  try-site-streams:
    title: Balance the mains for each large stream at other temperatures
    source: Smith et al. 2000, sections 9.2 and 9.3
    yields: [site-change-trial]
  target-zone:
    title: Target one zone by itself
    source: Smith et al. 2000, sections 2.2 and 9.1
    yields: [zone]
  site-balance:
    title: Add up the site profiles, and balance the steam mains against them
    source: Smith et al. 2000, sections 9.1 and 9.3
    thresholds: [condensing-span]
    reads: [zone, steam-main]
    yields: [site-targets, main-balance, site-pinch, site-flue-gas]
  try-steam-levels:
    title: Balance the mains again at other temperatures
    source: Smith et al. 2000, section 9.2
    thresholds: [coldest-heating-steam, hottest-heating-steam, least-main-spacing]
    yields: [main-option]
  try-site-changes:
    title: Balance the mains again with one stream changed at a time
    source: Smith et al. 2000, sections 9.2 and 9.3
    thresholds: [trial-shift]
    yields: [site-change]
