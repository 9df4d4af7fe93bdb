# Effects count from 1, the hottest.
format: 1
fact_types:
  steam-heater:
    means: A liquid to be heated by condensing steam; effect 0 is a utility
    given: true
    fields: {name: text, flow: kg/s, specific_heat: kJ/(kg K), supply: °C, target: °C, steam: °C, effect: count}
    says: "{{ name }} heats {{ flow }} from {{ supply }} with steam of {{ steam }}."
    needs: &heaters steam heaters to choose, with the models on offer
  heater-model:
    means: One unit of a model of heater
    given: true
    fields: {heater: text, model: text, type: &types [shell-and-tube, sectional, plate], area: m², diameter: mm}
    says: "{{ model }} is a {{ type }} heater of {{ area }}, with channels of {{ diameter }}."
  heater-channel:
    means: The flow in a model, and its U with and without scale
    fields: {heater: text, model: text, type: *types, velocity: m/s, implied_velocity: m/s, reynolds: number, u: kW/(m² K), clean_u: kW/(m² K)}
    says: "In {{ model }} the liquid runs at {{ velocity }}, a Reynolds number of {{ reynolds }}, and U is {{ u }}."
    needs: *heaters
  heater-candidate:
    means: So many units of a model in series, rated and priced
    fields: {heater: text, model: text, series: count, installed: flag, area: m², effectiveness: number, outlet: °C,
             pressure_drop: kPa, meets_target: flag, capital: money, life_cycle_cost: money}
    says: >-
      {{ series }} × {{ model }} reaches an effectiveness of {{ effectiveness }} at {{ pressure_drop }}, for a
      life-cycle cost of {{ life_cycle_cost }}.
    needs: *heaters
  heater-change:
    means: A candidate against what does the work today
    fields: {heater: text, model: text, series: count, title: text, before: number, vapour: kg/s, steam: kg/s, saving: money/year, co2: t/year}
    says: "Against today, {{ series }} × {{ model }} draws {{ vapour }} more vapour and saves {{ saving }}."
  heater-equivalent:
    means: What a model needs for the effectiveness of the best candidate
    fields: {heater: text, model: text, type: *types, velocity: m/s, effectiveness: number, area: m², pressure_drop: kPa}
    says: "For an effectiveness of {{ effectiveness }}, {{ model }} needs {{ area }} and {{ pressure_drop }}."
    needs: *heaters
  scale-loss:
    means: The effectiveness of the installed heater with its scale and without
    fields: {heater: text, scaled: number, clean: number, cost: money/year}
    says: "Clean, {{ heater }} would have an effectiveness of {{ clean }} rather than {{ scaled }}."
  heater-choice:
    means: The candidate of least life-cycle cost
    effect: Marks its candidate as chosen
    fields: {heater: text, model: text, series: count}
    says: "{{ series }} × {{ model }} is chosen for {{ heater }}."
  evaporator:
    means: A multiple-effect evaporator; if `capped`, savings come out of the vapour to the condenser
    given: true
    fields: {utility: text, effects: count, divisor: count, capped: flag}
    says: "The evaporator has {{ effects }} effects on {{ utility }}. Moving a bleed by one effect saves one part in {{ divisor }} of it as live steam."
    needs: &evaporator a multiple-effect evaporator, with its vapours and bleeds
  effect-vapour:
    means: The vapour of one effect
    given: true
    fields: {effect: count, temperature: °C}
    says: "The vapour of effect {{ effect }} condenses at {{ temperature }}."
  bleed:
    means: Vapour that is drawn from an effect
    given: true
    fields: {name: text, effect: count, duty: kW, target: °C}
    says: "{{ name }} takes {{ duty }} from effect {{ effect }}, to reach {{ target }}."
    needs: *evaporator
  bleed-move-cost:
    means: What it costs to give a bleed another vapour
    given: true
    fields: {bleed: text, cost: money}
    says: "Moving {{ bleed }} costs {{ cost }}."
  bleed-move:
    means: A later effect that a bleed could draw on
    fields: {bleed: text, title: text, effect: count, margin: K, steam: kg/s, saving: money/year, co2: t/year}
    says: "From effect {{ effect }}, {{ bleed }} would have {{ margin }} to spare and save {{ steam }} of live steam."
  chosen-bleed-move:
    means: The move that a bleed should make
    fields: {bleed: text, title: text}
    says: "{{ title }}."
  vapour-balance:
    means: The live steam that the bleeds and the evaporation need; `flash` is the heat in the condensate
    fields: {steam: kg/s, evaporated: kg/s, condenser: kg/s, flash: kW, cost: money/year}
    says: "{{ steam }} of live steam, costing {{ cost }}, evaporates {{ evaporated }}; {{ condenser }} goes to the condenser."
  measured-steam:
    means: The live steam that the evaporator was measured to take
    given: true
    fields: {flow: kg/s}
    says: "The evaporator was measured to take {{ flow }} of live steam."
  steam-excess:
    means: Measured live steam against the design, or else against the balance
    fields: {measured: kg/s, expected: kg/s, saving: money/year, co2: t/year}
    says: "The evaporator takes {{ measured }} of live steam, where {{ expected }} should do."
    needs: an evaporator's measured and design steam
  idle-bodies:
    means: Evaporator bodies that stand in reserve
    given: true
    fields: {count: count}
    says: "Evaporator bodies in reserve: {{ count }}."
  condensate-system:
    means: Whether condensate is let down effect by effect
    given: true
    fields: {arrangement: [cascaded, mixed]}
    says: "The condensate is {{ arrangement }}."
calculations:
  rate-channel:
    title: Add the resistances of both films, the wall and the scale
    source: Kucher, equations 1 and 8 to 11
    reads: [heater-model]
    yields: [heater-channel]
  rate-heater:
    title: Rate and price heaters in series
    source: Kucher, equations 1 and 4 to 7
    yields: [heater-candidate]
  compare-heaters:
    title: Set each candidate against today
    source: Kucher, equations 2 and 3
    yields: [heater-change]
  rate-clean-heater:
    title: Rate the installed heater without its scale
    source: Kucher, equation 1
    yields: [scale-loss]
  equal-effectiveness:
    title: Size every model for one effectiveness
    source: Kucher, equations 8 to 11
    yields: [heater-equivalent]
  balance-effects:
    title: Add up the vapour of each effect
    source: Our own calculation, at a kg evaporated for each kg condensed
    reads: [effect-vapour]
    yields: [vapour-balance]
  move-bleed:
    title: Find the live steam that a later effect saves
    source: Kucher, equation 3
    yields: [bleed-move]
  compare-steam:
    title: Price the steam that is used beyond the design
    source: Smith et al. 2000, appendix Д2.4
    reads: [measured-steam]
    yields: [steam-excess]
