# What the workbook template adds to case.yaml. Each commented key gets a column or a row.
advice:
  - How to use this workbook
  - It holds a made-up plant. Put in your own data, and clear what you do not know.
  - Point at a header to see what the column takes. The grey columns are seldom needed.
  - Fill in the streams, or list the exchangers with their measured temperatures, or both.
  - With streams alone you get targets and a design. Then clear the example's rows under exchangers and order.
  - For a retrofit, list every exchanger, heater and cooler, and give your own prices and costs.
  - If the plant has seasons, products or turndown, list them under periods, with a row for each thing that differs.
  - Change the unit in a header, as in duty [MW], or write it in a cell, as in 3.2 MW.
  - A reading may carry its standard deviation, as in 150 ± 0.5 or 12 ± 3 %.
  - Then run pinchwise check on this file, and pinchwise audit.
# From this column on, a sheet's columns are seldom needed.
seldom_from: {streams: specific_heat, utilities: h, exchangers: hot_flow}
# Drop-down lists, which allow other values too. That of the fluids comes from the catalogue.
choices:
  kind: [hot, cold]
  target: [vent, drain, stack]
  hygienic: ["yes", "no"]
  construction: [shell-and-tube, plate, finned, air-cooled, fired]
comments:
  streams:
    name: What must be heated or cooled. Rows with no name are the segments of the stream above them.
    fluid: Pick one, or type any. A known fluid needs no density or specific heat. Give a strength, as in ethylene glycol 30 %.
    flow: By mass or by volume, with its unit, as in 30 m3/h, 12 t/h or 40000 Nm3/h.
    supply: The temperature at which the stream is available.
    target: The temperature that the process needs. For heat that is thrown away, write vent, drain or stack.
    hours: That it runs in a year, if fewer than the plant.
    pressure: Of anything that boils or condenses. Absolute, unless written as barg or psig.
    humidity: Of air, in g for each kg of dry air, or in % at its supply temperature.
    zone: The part of the plant, for the cost of pipes.
    duty: In place of a flow, the heat to be removed or supplied.
    specific_heat: For a fluid that is not known.
    density: For a flow by volume of a fluid that is not known.
    latent_heat: For a fluid that is not known, and boils or condenses.
    cp: In place of a flow, its heat capacity flow rate.
    kind: Needed only where supply and target are equal.
    h: Film coefficient, with fouling.
    hygienic: Whether no leak may reach it. In a food plant, that is assumed of the product.
    spare_pressure: By how much its pressure drop may rise before it needs a new pump.
  utilities:
    name: Heaters and coolers name a utility on one side.
    kind: hot or cold.
    supply: Inlet temperature. Steam may give its pressure instead.
    target: Outlet temperature.
    pressure: Of steam. Absolute, unless written as barg or psig.
    price: With its unit, as in 45 EUR/MWh or 28 EUR/t. A bare number is per kW and year.
    fuel_price: In place of a price, as in 35 EUR/MWh of fuel.
    efficiency: Of the boiler or furnace, for a fuel price.
    cop: Of a chiller, in place of a price. It needs costs.electricity, under settings.
    h: Film coefficient, with fouling.
    co2: Emitted for each kWh delivered.
  periods:
    period: Leave this sheet empty if the plant always runs alike. The first period is the plant as the other sheets give it.
    hours: That the period lasts in a year. With 0 it earns nothing, but a retrofit must work in it.
    stream: Give one row to each stream that differs in this period.
    utility: Or name a utility, as for a winter price.
    unit: Or name a unit, for its duty or readings. Give all units, or none to have them rated from their areas.
    rate: A stream's flow against the first period's, as in 0.7 or 70 %. With 0 it is off.
    supply: In this period. Any other column of streams or utilities may be added too.
    target: In this period.
    price: Of a utility, in this period.
    duty: Of a unit, in this period.
  exchangers:
    name: The unit's tag.
    hot: The stream or utility that gives heat.
    cold: The stream or utility that takes heat.
    duty: May be left out if a flow is measured, or the balances determine it.
    area: Installed area.
    construction: What kind of unit it is.
    hot_in: With measured temperatures, the streams and their order can be left out.
    hot_out: Measured outlet temperature of the hot side.
    cold_in: Measured inlet temperature of the cold side.
    cold_out: Measured outlet temperature of the cold side.
    hot_flow: Measured flow through this unit, with its unit.
    hot_specific_heat: Goes with the hot flow, unless the stream names its fluid.
    cold_flow: Measured flow through this unit, with its unit.
    cold_specific_heat: Goes with the cold flow, unless the stream names its fluid.
    u_clean: Overall coefficient when clean, to judge fouling and to weigh cleaning against new area.
    fouling: In place of that, the fouling resistance.
  order:
    order: The units from supply to target, with commas between them. A desalter, a flash drum or a tank may stand among them.
  settings:
    format: The version of this layout. Leave it as it is.
    name: The plant, as the report calls it.
    source: Where the data come from.
    sector: The industry, for benchmarks and precedents, such as chemicals, food or petrochemicals.
    dt_min: The least temperature difference for the targets, in K.
    hours: Hours of operation in a year.
    uncertainty.temperature: Standard deviation of measured temperatures, in K.
    uncertainty.flow: Standard deviation of measured flows, as in 3 %.
    costs.currency: Every price must be in this currency.
    costs.electricity: With its unit, as in 150 EUR/MWh.
    costs.new_exchanger.fixed: A new unit costs fixed + per_area × (area in m²) ^ exponent.
    costs.new_exchanger.per_area: See above.
    costs.new_exchanger.exponent: See above.
    costs.added_area.fixed: The same law, for area added to an existing unit.
    costs.added_area.per_area: See above.
    costs.added_area.exponent: See above.
    costs.resequence: Moving a unit along its streams.
    costs.repipe: Connecting a unit to another stream.
    costs.split: A new branch.
    costs.bypass: A bypass with its control valve.
    costs.pump: A new pump, for a stream that runs out of its spare pressure.
    costs.piping: 'As in [{between: [dryer, wet hall], distance: 80 m, cost: 600 EUR/m}].'
    costs.interest: A year, as in 0.08 or 8 %.
    costs.years: The life of the project.
    retrofit.max_payback: In years.
    retrofit.max_investment: The most capital for one proposal.
    retrofit.max_changes: The most new units, moves and splits in one proposal.
    retrofit.forbidden: Pairs that must not meet, as in [[product, wash water]].
    report.client: For the report's cover.
    report.auditor: For the report's cover.
