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
defaults:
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
  pump-fixed-cost: {value: 4000, unit: money, least: 0, means: Fixed cost of a pump with its piping, source: *judgement}
  pump-size-cost: {value: 1200, unit: money, least: 0, means: Further cost of a pump for 1 kg/s, source: *judgement}
  pump-cost-exponent: {value: 0.7, unit: number, least: 0.1, most: 2, means: Exponent of flow in a pump's cost, source: *judgement}
  tank-fixed-cost: {value: 5000, unit: money, least: 0, means: Fixed cost of a lagged tank, source: *judgement}
  tank-size-cost: {value: 2000, unit: money, least: 0, means: Further cost of a tank for 1 tonne, source: *judgement}
  tank-cost-exponent: {value: 0.65, unit: number, least: 0.1, most: 2, means: Exponent of contents in a tank's cost, source: *judgement}
tables:
  # The findings that reach the summary for management.
  - source: Our own judgement
    facts:
      - {fact: headline, rule: no-scheme-pays, role: verdict}
      - {fact: headline, rule: no-scheme-fits, role: verdict}
