format: 1
tables:
  - source: Smith et al. 2000, section 1.2
    facts:
      - {fact: sector-benchmark, sector: petrochemicals, saving: 40 % of fuel, payback: 10 to 24 months}
      - {fact: sector-benchmark, sector: inorganic chemicals, saving: 30 %, payback: 9 to 16 months}
      - {fact: sector-benchmark, sector: chemicals, saving: 30 %, payback: 15 months}
      - {fact: sector-benchmark, sector: pharmaceuticals, saving: 20 to 40 %, payback: 24 to 30 months}
      - {fact: sector-benchmark, sector: polymers, saving: 25 %, payback: up to 30 months}
      - {fact: sector-benchmark, sector: dyes, saving: 15 %, payback: 15 months}
      - {fact: sector-benchmark, sector: food, saving: 35 %, payback: 12 to 24 months}
