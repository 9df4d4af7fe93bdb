format: 1
thresholds:
  large-exergy-share:
    value: 0.1
    unit: share
    means: Share of the plant's exergy loss from which one unit's is reported
    source: &judgement Our own judgement
  poor-exergy-efficiency:
    value: 0.6
    unit: share
    means: Exergy efficiency under which a unit wastes the grade of its heat
    source: *judgement
  grade-gap:
    value: 80
    unit: K
    means: Gap between a unit's hot inlet and its cold outlet from which the heat is too good for the duty
    source: *judgement
  hot-product:
    value: 120
    unit: °C
    means: Temperature from which a stream is too hot for cooling water
    source: Our own judgement; such a stream could raise low-pressure steam
  warmest-cooling-water:
    value: 60
    unit: °C
    means: Return temperature up to which a cold utility's heat is thrown away
    source: *judgement
  refrigerant-margin:
    value: 10
    unit: K
    means: Approach beyond ΔTmin from which a refrigerant is colder than it need be
    source: *judgement
  notable-cut:
    value: 0.1
    unit: share
    means: Share of a loss that a proposal must remove to count as its cure
    source: *judgement
  small-turbine-efficiency:
    value: 0.6
    unit: share
    means: Power of a small steam turbine over the exergy that a valve would lose in its place
    source: *judgement
defaults:
  gas-exergy-ratio:
    value: 1.04
    unit: number
    least: 0.5
    means: Exergy of fuel gas over its lower heating value
    source: Our own calculation, for methane (831 kJ/mol against 802)
  oil-exergy-ratio: {value: 1.07, unit: number, least: 0.5, means: Exergy of fuel oil over its lower heating value, source: *judgement}
  solid-exergy-ratio: {value: 1.09, unit: number, least: 0.5, means: Exergy of solid fuel over its lower heating value, source: *judgement}
  chiller-approaches: {value: 10, unit: K, least: 0.1, means: What a chiller's two exchangers add to its lift, source: *judgement}
tables:
  # The places of these rules in the report.
  - source: Our own judgement
    facts:
      - {fact: headline, rule: retrofit-cuts-exergy-loss, role: background}
      - {fact: headline, rule: other-level-cuts-exergy-loss, role: background}
      - {fact: headline, rule: exergy-loss-without-cure, role: background}
      - {fact: headline, rule: best-cure-for-firing, role: background}
