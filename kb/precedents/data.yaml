format: 1
thresholds:
  precedent-sector-weight:
    value: 0.25
    unit: share
    means: Weight of the sector in the likeness of two plants
    source: &judgement Our own judgement
  precedent-size-weight:
    value: 0.2
    unit: share
    means: Weight of size in the likeness of two plants
    source: *judgement
  precedent-shape-weight:
    value: 0.35
    unit: share
    means: Weight of the composite curves in the likeness of two plants
    source: *judgement
  precedent-findings-weight:
    value: 0.2
    unit: share
    means: Weight of the findings in the likeness of two plants
    source: *judgement
  unlike-size-ratio:
    value: 20
    unit: number
    means: Ratio of two plants' heat at which their sizes are not alike at all
    source: *judgement
  unlike-curve-gap:
    value: 120
    unit: K
    means: Mean distance between two plants' composite curves at which they are not alike at all
    source: *judgement
  related-sector-likeness:
    value: 0.7
    unit: share
    means: Likeness of two sectors of one family
    source: *judgement
  same-plant-duty:
    value: 0.01
    unit: share
    means: Difference in total duties within which two cases may be one plant
    source: *judgement
  same-plant-curve-gap:
    value: 1
    unit: K
    means: Mean distance between composite curves within which two cases may be one plant
    source: *judgement
  alike-overall:
    value: 0.65
    unit: share
    means: Likeness from which a plant is much like another
    source: *judgement
  alike-shape:
    value: 0.5
    unit: share
    means: Likeness of the composite curves without which no plant is much like another
    source: *judgement
  precedent-shortlist:
    value: 5
    unit: count
    means: Number of the nearest plants that the rules judge
    source: *judgement
  most-precedents:
    value: 3
    unit: count
    means: Lowest rank of a plant that may enter the report as a precedent
    source: *judgement
tables:
  - source: *judgement
    facts:
      - {fact: finding-kind, rule: no-cross-pinch-exchange, kind: exchangers pass heat across the pinch}
      - {fact: finding-kind, rule: no-cooler-above-pinch, kind: coolers work above the pinch}
      - {fact: finding-kind, rule: no-heater-below-pinch, kind: heaters work below the pinch}
      - {fact: finding-kind, rule: structure-limited, kind: the structure limits recovery}
      - {fact: finding-kind, rule: area-only-retrofit, kind: more area alone would save heat}
      - {fact: finding-kind, rule: criss-cross-suspected, kind: area is poorly placed}
      - {fact: finding-kind, rule: hot-product-to-cooling-water, kind: hot streams go to cooling water}
      - {fact: finding-kind, rule: high-grade-heat-on-low-duty, kind: high-grade heat does low-grade duties}
      - {fact: finding-kind, rule: on-target, kind: the network meets its target}
  - source: *judgement
    facts:
      - {fact: sector-family, sector: oil refining, family: petrochemicals}
      - {fact: sector-family, sector: refining, family: petrochemicals}
      - {fact: sector-family, sector: refinery, family: petrochemicals}
      - {fact: sector-family, sector: coal tar, family: petrochemicals}
      - {fact: sector-family, sector: inorganic chemicals, family: chemicals}
      - {fact: sector-family, sector: polymers, family: chemicals}
      - {fact: sector-family, sector: resins, family: chemicals}
      - {fact: sector-family, sector: dyes, family: chemicals}
      - {fact: sector-family, sector: pharmaceuticals, family: chemicals}
      - {fact: sector-family, sector: sugar, family: food}
      - {fact: sector-family, sector: dairy, family: food}
      - {fact: sector-family, sector: brewing, family: food}
      - {fact: sector-family, sector: edible oil, family: food}
