format: 1
thresholds:
  highest-interest:
    value: 0.4
    unit: share
    means: Interest rate above which a slip is likelier than a dear loan
    source: Our own judgement
  lowest-specific-heat:
    value: 0.3
    unit: kJ/(kg K)
    means: Specific heat under which a process fluid is hard to believe
    source: &judgement Our own judgement
  highest-liquid-specific-heat:
    value: 5.5
    unit: kJ/(kg K)
    means: Specific heat above which a fluid is rich in hydrogen, or changes phase
    source: Our own judgement; water has about 4.2
  highest-specific-heat:
    value: 15
    unit: kJ/(kg K)
    means: Specific heat that no fluid reaches
    source: Our own judgement; hydrogen has about 14
  highest-latent-heat:
    value: 2500
    unit: number
    means: Most heat in kJ that a kg takes to boil
    source: Our own judgement, after water at 0 °C in IAPWS-IF97
  phase-change-step:
    value: 3
    unit: number
    means: Factor between neighbouring heat capacity flow rates that suggests a phase change
    source: *judgement
  lowest-u:
    value: 0.005
    unit: kW/(m² K)
    means: U under which even a unit between two gases is hard to believe
    source: *judgement
  highest-film:
    value: 25
    unit: kW/(m² K)
    means: Film coefficient over which even condensing steam is hard to believe
    source: *judgement
  price-inversion:
    value: 3
    unit: number
    means: Times by which a hot utility may be cheaper than a cooler one without comment
    source: *judgement
  highest-u:
    value: 8
    unit: kW/(m² K)
    means: U over which even a clean plate unit on water is hard to believe
    source: *judgement
  fouled-share:
    value: 0.7
    unit: share
    means: Share of its clean U under which a unit counts as fouled
    source: *judgement
  doubtful-target:
    value: 0.01
    unit: share
    means: Share of the heating target that one temperature's uncertainty may move without comment
    source: *judgement
  visible-imbalance:
    value: 0.0001
    unit: share
    means: Share of a stream's duty by which its units may miss it without comment
    source: *judgement
  wide-span:
    value: 200
    unit: K
    means: Span over which one heat capacity flow rate is doubtful
    source: *judgement
  similar-cp:
    value: 0.15
    unit: share
    means: Difference within which two heat capacity flow rates may be one fluid
    source: *judgement
  storage-temperature:
    value: 60
    unit: °C
    means: Temperature up to which a product's target is often set by storage alone
    source: *judgement
  mixing-spread:
    value: 10
    unit: K
    means: Difference between mixing branches that deserves a look
    source: *judgement
  poor-film:
    value: 0.08
    unit: kW/(m² K)
    means: Film coefficient under which a stream behaves like a gas
    source: *judgement
  area-shortfall:
    value: 0.05
    unit: share
    means: Share by which a unit's needed area may pass its stated area without comment
    source: *judgement
  large-unit-share:
    value: 0.05
    unit: share
    means: Share of all units' duty from which one unit is large
    source: *judgement
tables:
  # The places of these rules in the report.
  - source: Our own judgement
    facts:
      - {fact: headline, rule: fouled-unit, role: key}
      - {fact: headline, rule: extract-at-extremes, role: background}
      - {fact: headline, rule: refine-near-pinch, role: background}
      - {fact: headline, rule: fouled-unit, role: worth-measuring}
  # The findings that reach the summary for management.
  - source: Our own judgement
    facts:
      - {fact: headline, rule: implausible-interest, role: money-doubt}
      - {fact: headline, rule: assumed-prices, role: money-doubt}
      - {fact: headline, rule: assumed-capital-costs, role: money-doubt}
