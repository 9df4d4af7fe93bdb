# A made-up plant to start from. Put in your own data, and delete what you do not know:
# only `streams` is required, and whatever is assumed in its place is listed in the report.
# Bare numbers are °C, K, kW, kW/K, kg/s, m² and kW/(m² K). Any may carry a unit: 3.2 MW, 302 °F.
format: 1
name: Example plant
source: Made up, as an example
# sector: chemicals         # for benchmarks and precedents: food, petrochemicals, polymers, ...
dt_min: 10                  # the least temperature difference, for the targets
hours: 8000                 # of operation in a year

# What must be cooled or heated. Give a flow with its fluid or its specific heat, or else a duty.
# `pinchwise fluids` lists the fluids that are known. h is the film coefficient.
streams:
  - {name: wash water, fluid: water, flow: 18 m3/h, supply: 20, target: 80}
  - {name: condensate, fluid: water, flow: 9 m3/h, supply: 90, target: drain}   # or vent, or stack
  - {name: product, flow: 54 t/h, supply: 180, target: 60, specific_heat: 2.0, h: 0.8}
  - {name: feed, flow: 45 t/h, supply: 30, target: 200, specific_heat: 2.0, h: 0.6}
  - {name: vapour, kind: hot, supply: 110, target: 110, duty: 1.2 MW, h: 2}   # a phase change

# A bare price is per kW and year. It may also be per MWh or per tonne, or a `fuel_price`.
utilities:
  - {name: steam, kind: hot, pressure: 25 barg, price: 28 EUR/t}
  - {name: cooling water, kind: cold, supply: 20, target: 30, price: 2 EUR/MWh}

# Today's units. A heater or cooler names a utility on one side.
# A duty that the streams' balances give can be left out.
# With measurements in place of duties, `streams` and `order` can be left out:
#   - {name: E1, hot: product, cold: feed, hot_in: 180, hot_out: 105.4 ± 0.5,
#      cold_in: 30, cold_out: 119.6, cold_flow: 45 t/h, cold_specific_heat: 2.0}
exchangers:
  - {name: E1, hot: product, cold: feed, duty: 2250, area: 115}
  - {name: H1, hot: steam, cold: feed}
  - {name: H2, hot: steam, cold: wash water}
  - {name: C1, hot: product, cold: cooling water}
  - {name: C2, hot: vapour, cold: cooling water}

# What each stream with several units meets, from its supply to its target. A split is
#   {split: [{fraction: 0.4, path: [E1]}, {fraction: 0.6, path: [E2]}]}
# and a desalter, a flash drum or the like is {vessel: desalter, change: -5, inlet: [120, 145]}.
order:
  product: [E1, C1]
  feed: [E1, H1]

costs:
  currency: EUR
  new_exchanger: {fixed: 30000, per_area: 1200, exponent: 0.8}   # fixed + per_area * area ** exponent
  added_area: {fixed: 10000, per_area: 1200, exponent: 0.8}
  resequence: 20000         # moving a unit along its streams
  repipe: 30000             # connecting a unit to another stream
  split: 15000              # a new branch
  interest: 0.08
  years: 10

retrofit:
  max_payback: 3            # years
  max_changes: 3

# For seasons, products or turndown, take the # from these lines. The first period is the plant
# as written above, and the others say what differs. A stream may also state its own hours.
# periods:
#   - {name: summer, hours: 5000}
#   - name: winter
#     hours: 3000
#     streams: {feed: {supply: 10}, wash water: {rate: 0.5}}
