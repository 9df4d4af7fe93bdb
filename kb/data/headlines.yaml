# Which findings reach the summary for management. Add a table of your own for your own rules.
format: 1
tables:
  - source: Our own judgement
    facts:
      - {fact: headline, rule: assumed-prices, role: money-doubt}
      - {fact: headline, rule: assumed-capital-costs, role: money-doubt}
      - {fact: headline, rule: choose-heater, role: verdict}
      - {fact: headline, rule: no-heater-reaches, role: verdict}
      - {fact: headline, rule: no-scheme-pays, role: verdict}
      - {fact: headline, rule: no-scheme-fits, role: verdict}
