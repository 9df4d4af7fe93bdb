format: 1
calculations:
  carbon-cost:
    title: Add the cost of its CO2 to the utility's price
    source: Our own calculation
    yields: [derived-value]
