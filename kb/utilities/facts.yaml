format: 1
fact_types:
  uphill-heat:
    means: Heat that the listed utilities could not supply or remove even with no temperature difference
    fields: {kind: [hot, cold], heat: kW}
    says: "Even with no temperature difference, no listed utility is {{ kind }} enough for {{ heat }}."
  furnace:
    means: A furnace or boiler; `flame` is the theoretical flame temperature
    given: true
    fields: {name: text, kind: [furnace, boiler], utility: text, fuel: [gas, oil, solid], flame: °C, dew_point: °C, excess_air: share, sour: {type: flag, default: false}}
    says: "The {{ kind }} {{ name }} makes {{ utility }} with {{ excess_air }} of excess air. Its flame is at {{ flame }}, and its stack may fall to {{ dew_point }}."
    needs: the furnaces and boilers, with their fuels and stack temperatures
  burns-less:
    means: A measure that makes a utility with less fuel
    fields: {subject: text, utility: text}
    says: "{{ subject }} makes {{ utility }} with less fuel."
  utility-load:
    means: A utility's load when the target is met at least cost
    fields: {utility: text, kind: [hot, cold], load: kW}
    says: "At least cost, {{ utility }} carries {{ load }}."
    needs: the plant's utilities, with their temperatures
  unserved-duty:
    means: Heating or cooling that no listed utility is hot or cold enough to do
    fields: {kind: [hot, cold], heat: kW}
    says: "No listed utility is {{ kind }} enough for {{ heat }}."
  utility-overrun:
    means: Heating and cooling beyond the target, where a sloped utility runs past the pinch
    fields: {heat: kW}
    says: "The utilities exceed the target by {{ heat }} each."
  utility-pinch:
    means: A pinch between utility levels of one kind
    fields: {hot: °C, cold: °C, kind: [hot, cold], above: text, below: text}
    says: "A utility pinch lies at {{ hot }} on hot streams and {{ cold }} on cold ones, with {{ above }} above it and {{ below }} below."
  utility-crossing:
    means: Heat that a unit or mixer carries down across a utility pinch
    fields: {subject: text, at: °C, heat: kW}
    says: "{{ subject }} carries {{ heat }} across the utility pinch at {{ at }}."
  lowest-level:
    means: The lowest temperature at which a condensing utility gives its load at the target
    fields: {utility: text, temperature: °C}
    says: "{{ utility }} could give the same load at {{ temperature }}."
  least-circulation:
    means: The flow of a sloped hot utility at the target, and the least that clears the curve
    fields: {utility: text, cp: kW/K, least_cp: kW/K, lowest_return: °C}
    says: "{{ utility }} circulates {{ cp }}; {{ least_cp }} would do, returning at {{ lowest_return }}."
  level-switch:
    means: What a cheaper utility could take over from a heater or cooler, priced as a new unit
    fields:
      measure: text
      unit: text
      hot: text
      cold: text
      resource: [heating, cooling]
      present: text
      cheaper: text
      heat: kW
      area: m²
      capital: money
      saving: money/year
      co2: t/year
    says: "{{ cheaper }} could do {{ heat }} of the duty of {{ unit }} in {{ area }}, and save {{ saving }}."
  level-repipe:
    means: What it costs to put a whole unit on the cheaper utility, with the area that it then lacks
    fields: {measure: text, capital: money}
    says: "Putting {{ measure }} by repiping costs {{ capital }}, with any added area."
  level-repiped:
    means: A unit that is better repiped than relieved by a new one
    fields: {measure: text}
    says: "{{ measure }} is done by repiping."
  counts-on:
    means: A measure whose saving shrinks with the plant's heating or cooling, though it claims none of it
    fields: {subject: text, resource: text}
    says: "{{ subject }} counts on today's {{ resource }}."
  steam-wanted:
    means: Steam that the case asks to have raised
    given: true
    fields: {name: text, feed: °C, boils: °C, leaves: °C}
    says: "{{ name }} is fed at {{ feed }}, boils at {{ boils }} and leaves at {{ leaves }}."
  steam-credit:
    means: What raised steam is worth, with any carbon price, and the CO2 that a kW of it spares the boiler
    given: true
    fields: {name: text, price: money/(kW year), co2: t/year}
    says: "{{ name }} is worth {{ price }}, and each kW of it avoids {{ co2 }} of CO2."
    needs: steam that the site could use, with its price (steam_raising)
  steam-plant-cost:
    means: What the plant to raise the steam costs
    given: true
    fields: {name: text, capital: money}
    says: "The plant to raise {{ name }} costs {{ capital }}."
  steam-raised:
    means: The most steam that waste heat can preheat, boil and superheat
    fields: {name: text, measure: text, flow: kg/s, heat: kW, source: text}
    says: "From {{ source }}, {{ flow }} of {{ name }} can be raised, which takes {{ heat }}."
    needs: steam that the site could use, with its price (steam_raising)
calculations:
  place-utilities:
    title: Load the utilities against the grand composite curve, at least cost
    source: Smith et al. 2000, section 5.4, solved as a linear programme
    yields: [utility-load, unserved-duty, utility-overrun]
  find-utility-pinches:
    title: Find where the utilities touch the grand composite curve
    source: Smith et al. 2000, sections 5.2 and 5.4
    yields: [utility-pinch]
  cross-utility-pinch:
    title: Set the heat released above the utility pinch against the heat absorbed there
    source: Smith et al. 2000, section 5.3
    yields: [utility-crossing]
  clear-the-curve:
    title: Move the utility's line until it touches the grand composite curve
    source: Smith et al. 2000, sections 5.4 and 5.5
    thresholds: [condensing-span]
    yields: [lowest-level, least-circulation]
  switch-level:
    title: Rate and price the duty on the cheaper utility
    source: Smith et al. 2000, sections 4.2 and 5.1
    yields: [level-switch, level-repipe]
  fit-steam:
    title: Fit preheating, evaporation and superheating under the waste heat
    source: Smith et al. 2000, section 5.7, with IAPWS-IF97
    reads: [steam-wanted]
    yields: [steam-raised]
