format: 1
thresholds:
  storage-share:
    value: 0.02
    unit: share
    means: Share of a cycle's heating under which storing heat is not worth a study
    source: &judgement Our own judgement
  cycle-slack:
    value: 0.05
    unit: share
    means: Share of the cycle that the busiest equipment may stand idle without comment
    source: *judgement
  open-tank-temperature:
    value: 95
    unit: °C
    means: Temperature above which water in a loop needs a pressurised tank
    source: *judgement
  trial-extra-time:
    value: 1
    unit: hours
    least: 0.01
    means: Time that is added to each window to see whether time is what a pair lacks; at most half the window
    source: *judgement
  hottest-store:
    value: 150
    unit: °C
    least: 20
    most: 250
    means: Hottest water in a store
    source: Our own judgement; water then needs about 5 bar
  least-store-span:
    value: 10
    unit: K
    least: 1
    means: Least difference between a store's hot and cold water
    source: *judgement
  least-stratified-span:
    value: 15
    unit: K
    means: Difference between hot and cold water from which they stay apart in one tank
    source: *judgement
  notable-time:
    value: 0.02
    unit: share
    means: Share of a vessel's time from which a gain or a loss is told
    source: *judgement
  worthwhile-move:
    value: 0.05
    unit: share
    means: Rise in NPV for which a change of schedule is suggested
    source: *judgement
defaults:
  jacket-area:
    value: 4.6
    unit: m²
    least: 0.01
    means: Jacket of a reactor that holds 1 tonne; it grows with the two-thirds power of the charge
    source: Our own calculation, for the wall and base of a cylinder of water as tall as it is wide
  connection-cost: {value: 17000, unit: money, least: 0, price_of: equipment, means: Valves and pipes that connect a vessel or a stream to another fluid, source: *judgement}
  vessel-surface-fixed-cost: {value: 48000, unit: money, least: 0, price_of: equipment, means: "Fixed cost of a coil, a jacket or an exchanger for a vessel", source: *judgement}
  vessel-surface-area-cost: {value: 600, unit: money, least: 0, price_of: equipment, means: Cost of a square metre of such a surface, source: *judgement}
  vessel-surface-cost-exponent: {value: 1, unit: number, least: 0.1, most: 2, means: Exponent of area in its cost, source: *judgement}
  pressurised-tank-factor: {value: 2, unit: number, least: 1, means: Cost of a pressurised tank over that of an open one, source: *judgement}
  mixed-layer: {value: 0.2, unit: share, least: 0, means: Water that a stratified tank holds beyond what is of use, source: *judgement}
  store-loss: {value: 0.03, unit: share, least: 0, most: 0.9, means: Share of the heat put into a store that it loses, source: *judgement}
  vessel-surface: {value: a jacket, unit: text, means: Surface that a vessel's utility works through, source: *judgement}
  vessel-area: {value: yet to be bought, unit: text, means: Surface of a vessel that states no area, source: *judgement}
  vessel-utility: {value: the cheapest that keeps the approach, unit: text, means: Utility of a vessel, source: *judgement}
  vessel-u: {value: 0.5, unit: kW/(m² K), least: 0.000001, means: U of a vessel's own surface, source: *judgement}
  vessel-utility-flow: {value: 5, unit: kg/s, least: 0.000001, means: Flow of a liquid utility to a vessel, source: *judgement}
  batch-exchanger-u: {value: 0.8, unit: kW/(m² K), least: 0.000001, means: U of a new exchanger for vessels, source: *judgement}
  largest-area: {value: 200, unit: m², least: 0.000001, means: Largest new surface for a vessel, source: *judgement}
  largest-flow: {value: 20, unit: kg/s, least: 0.000001, means: Largest circulation for a vessel, source: *judgement}
  largest-tank: {value: 50000, unit: kg, least: 0.001, means: Largest contents of a tank, source: *judgement}
  agent-specific-heat:
    value: 4.18
    unit: kJ/(kg K)
    least: 0.001
    means: Specific heat of a loop's fluid and of a liquid utility
    source: Our own judgement, for water
  circulation-power:
    value: 0.3
    unit: kW per kg/s
    least: 0
    means: Power to circulate a liquid
    source: Our own calculation, for water against 2 bar at 67 %
  pump-fixed-cost: {value: 4500, unit: money, least: 0, price_of: equipment, means: Fixed cost of a pump with its piping, source: *judgement}
  pump-size-cost: {value: 1350, unit: money, least: 0, price_of: equipment, means: Further cost of a pump for 1 kg/s, source: *judgement}
  pump-cost-exponent: {value: 0.7, unit: number, least: 0.1, most: 2, means: Exponent of flow in a pump's cost, source: *judgement}
  tank-fixed-cost: {value: 5600, unit: money, least: 0, price_of: equipment, means: Fixed cost of a lagged tank, source: *judgement}
  tank-size-cost: {value: 2250, unit: money, least: 0, price_of: equipment, means: Further cost of a tank for 1 tonne, source: *judgement}
  tank-cost-exponent: {value: 0.65, unit: number, least: 0.1, most: 2, means: Exponent of contents in a tank's cost, source: *judgement}
tables:
  # The places of these rules in the report.
  - source: Our own judgement
    facts:
      - {fact: headline, rule: batch-bottleneck, role: key}
  # The findings that reach the summary for management.
  - source: Our own judgement
    facts:
      - {fact: headline, rule: windows-too-tight, role: verdict}
      - {fact: headline, rule: store-does-not-pay, role: verdict}
      - {fact: headline, rule: no-scheme-pays, role: verdict}
      - {fact: headline, rule: no-scheme-fits, role: verdict}
