format: 1
thresholds:
  greatest-lift:
    value: 50
    unit: K
    least: 1
    most: 300
    means: Greatest lift at which a heat pump is tried
    source: Our own judgement; Smith et al. 2000, appendix А, propose one of 40 K
  usual-lift:
    value: 25
    unit: K
    means: Lift beyond which a heat pump seldom repays its capital
    source: Smith et al. 2000, section 5.8, at the prices of that time
  heat-pump-share:
    value: 0.2
    unit: share
    means: Share of the heating target from which a heat pump deserves a study
    source: &judgement Our own judgement
  coldest-heat-source:
    value: 5
    unit: °C
    means: Evaporator temperature under which lifting heat is a matter of refrigeration
    source: *judgement
  hottest-heat-pump:
    value: 200
    unit: °C
    means: Condenser temperature beyond which no heat pump is suggested
    source: Our own judgement, for the compression of steam
  low-grade-heat:
    value: 100
    unit: °C
    means: Temperature up to which an exhaust is barely warm
    source: *judgement
defaults:
  heat-pump-cost:
    value: 1100
    unit: money
    least: 0
    price_of: equipment
    means: Installed cost of a heat pump, for each kW of heat
    source: &dea Our own line through the Danish Energy Agency's 871 EUR/kW at 125 °C, as PyPSA's technology data give it, in 2025
  heat-pump-usual-condenser: {value: 80, unit: °C, means: Condenser temperature up to which that cost holds, source: *dea}
  heat-pump-cost-per-kelvin: {value: 4.5, unit: money, least: 0, price_of: equipment, means: Further cost of a kW for each kelvin above that, source: *dea}
  heat-pump-fixed-cost: {value: 50000, unit: money, least: 0, price_of: equipment, means: Cost of connecting a heat pump, source: *judgement}
tables:
  # The places of these rules in the report.
  - source: Our own judgement
    facts:
      - {fact: headline, rule: try-heat-pump-on-site, role: worth-measuring}
