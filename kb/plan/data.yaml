format: 1
thresholds:
  shortest-payback:
    value: 0.17
    unit: years
    means: Payback under which a cost has more likely been left out than a bargain found
    source: &judgement Our own judgement
  least-part-of-plan:
    value: 0.01
    unit: share
    means: Share of the best item's NPV under which a further measure is not worth a project
    source: *judgement
  notable-assumed-cost:
    value: 0.2
    unit: share
    means: Share of a proposal's capital from which default prices count as deciding it
    source: *judgement
defaults:
  price-spread: {value: 0.2, unit: share, least: 0.001, most: 2, means: Standard deviation of energy prices over the project's life, source: *judgement}
  capital-spread: {value: 0.15, unit: share, least: 0, most: 2, means: Standard deviation of capital at the case's own prices, source: *judgement}
  assumed-capital-spread: {value: 0.35, unit: share, least: 0, most: 2, means: Standard deviation of capital at default prices, source: *judgement}
  film-spread: {value: 0.2, unit: share, least: 0, most: 2, means: Standard deviation of a new unit's U, source: *judgement}
  pumped-specific-heat: {value: 2.5, unit: kJ/(kg K), least: 0.01, means: Specific heat of a pumped stream whose flow is not known, source: *judgement}
  pumped-density: {value: 900, unit: kg/m³, least: 0.01, means: Density of a pumped liquid, source: *judgement}
  pumped-gas-density: {value: 1, unit: kg/m³, least: 0.001, means: Density of a gas in a fan, source: *judgement}
tables:
  # The findings that reach the summary for management.
  - source: Our own judgement
    facts:
      - {fact: headline, rule: plan-rests-on-default-price, role: money-doubt}
      - {fact: headline, rule: plan-fills-budget, role: money-doubt}
      - {fact: headline, rule: plan-may-lose, role: money-doubt}
      - {fact: headline, rule: payback-too-short, role: money-doubt}
      - {fact: headline, rule: stopped-by-budget, role: verdict}
      - {fact: headline, rule: stopped-by-payback, role: verdict}
      - {fact: headline, rule: stopped-by-interest, role: verdict}
      - {fact: headline, rule: stopped-by-work, role: verdict}
