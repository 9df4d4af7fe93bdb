format: 1
rules:
  - id: measure-npv
    title: Value a measure as a retrofit is valued
    why: On the same interest and life, measures and retrofits can be compared.
    source: Smith et al. 2000, section 4.5
    when:
      measure: {fact: measure}
      cost: {fact: measure-capital, subject: measure.subject}
      annuity: {fact: annuity}
    then: {fact: measure-npv, subject: measure.subject, npv: annuity.value * measure.saving - cost.capital}
    says: "{{ measure.subject }} saves {{ measure.saving }} for {{ cost.capital }}, an NPV of {{ then.npv }}."
    examples:
      - given: {measure: {subject: Heat pump, saving: 100}, cost: {subject: Heat pump, capital: 300}, annuity: {value: 4}}
        expect: {npv: 100}
      - change: {cost: {subject: Air preheat}}
        expect: nothing

  - id: retrofit-claims-heat
    title: The recommended retrofit competes with other measures
    why: Heat that the network recovers is no longer there for another measure to save.
    source: Smith et al. 2000, appendix В
    when:
      chosen: {fact: recommended}
      measure: {fact: measure}
    then:
      - {fact: claim, subject: chosen.proposal, resource: heating}
      - {fact: claim, subject: chosen.proposal, resource: cooling}
    says: "{{ chosen.proposal }} changes the heating and cooling that other measures count on."
    examples:
      - given: {chosen: {proposal: P1}, measure: {}}
        expect: {subject: P1, resource: heating}
      - given: {chosen: {proposal: P1}}
        expect: nothing

  - id: interacting-measures
    title: Two measures save the same heat
    why: Once one is built, the other saves less, so their savings must not be added.
    remedy: Cut the demand first, then work out the second measure again.
    source: Smith et al. 2000, appendix В
    when:
      measure: {fact: measure}
      one: {fact: claim, subject: measure.subject}
      other: {fact: claim, resource: one.resource}
    then: {fact: rivalry, one: one.subject, other: other.subject}
    says: "{{ one.subject }} and {{ other.subject }} both draw on the plant's {{ one.resource }}, so their savings cannot be added."
    examples:
      - given:
          measure: {subject: Heat pump}
          one: {subject: Heat pump, resource: heating}
          other: {subject: P1, resource: heating}
        expect: {one: Heat pump, other: P1}
      - change: {other: {resource: cooling}}
        expect: nothing
