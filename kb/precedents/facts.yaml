# A plant of the case base is known by its rank until a rule admits it, since it may be another client's.
format: 1
fact_types:
  case-base:
    means: The plants that this one can be compared with
    given: true
    fields: {plants: count}
    says: "The case base holds {{ plants }} plants."
  finding-kind:
    means: A finding on a network that counts when plants are compared, and the words for it
    fields: {rule: text, kind: text}
    says: "Plants are compared on whether {{ kind }}."
  sector-family:
    means: The family of a sector; sectors of one family are partly alike
    fields: {sector: text, family: text}
    says: "The sector '{{ sector }}' is akin to {{ family }}."
  likeness:
    means: How like this plant another is, in all and in its curves; rank 1 is the nearest
    fields: {rank: count, overall: share, shape: share, has_outcome: flag}
    says: "The plant ranked {{ rank }} is {{ overall }} alike, and {{ shape }} in its curves."
  alike-plant:
    means: A plant that is much like this one
    effect: Is listed by `pinchwise cases similar`
    fields: {rank: count}
    says: "The plant ranked {{ rank }} is much like this one."
  precedent:
    means: A plant whose outcome the reader should know of
    effect: Goes into the report, as context
    fields: {rank: count}
    says: "The plant ranked {{ rank }} is a precedent."
  precedent-work:
    means: What was proposed or built at a precedent
    effect: Is shown with its precedent
    fields: {name: text, status: [proposed, built], work: text}
    says: "{{ name }}, as {{ status }}: {{ work }}"
calculations:
  compare-plants:
    title: Rank the other plants of the case base by sector, size, curves and findings
    source: Our own method
    asked_by: case-base
    reads: [finding, finding-kind, sector-family]
    thresholds: [precedent-sector-weight, precedent-size-weight, precedent-shape-weight,
      precedent-findings-weight, unlike-size-ratio, unlike-curve-gap, related-sector-likeness,
      same-plant-duty, same-plant-curve-gap, precedent-shortlist]
    yields: [likeness]
  recall-precedent:
    title: Look up what was done at a precedent
    source: The case base
    asked_by: precedent
    yields: [precedent-work]
