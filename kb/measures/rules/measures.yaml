format: 1
rules:
  - id: measure-saves-all-year
    title: In a plant that always runs alike, a measure saves all year
    why: Its saving was worked out for the one way in which the plant runs.
    source: Our own judgement
    when:
      measure: {fact: measure}
    unless:
      period: {fact: period, is_slice: false}
    then: {fact: yearly-saving, subject: measure.subject, saving: measure.saving, alone: measure.saving}
    says: "{{ measure.subject }} saves {{ measure.saving }} over the plant's hours."
    examples:
      - given: {measure: {subject: Heat pump, saving: 100}}
        expect: {saving: 100}
      - change: {period: {name: winter}}
        expect: nothing

  - id: measure-npv
    title: Value a measure as a retrofit is valued
    why: On the same interest and life, measures and retrofits can be compared.
    source: Smith et al. 2000, section 4.5
    when:
      measure: {fact: yearly-saving}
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

  - id: measure-past-limit
    title: A measure breaks one of the client's limits
    why: The limits on payback and investment bind a measure as they bind a retrofit.
    source: Our own judgement
    when:
      measure: {fact: yearly-saving}
      cost: {fact: measure-capital, subject: measure.subject}
      limit: {fact: search-limit}
    where: >-
      limit.name == "payback" and cost.capital > limit.value * measure.saving or
      limit.name == "investment" and cost.capital > limit.value
    then: {fact: measure-past-limit, subject: measure.subject, limit: limit.name}
    says: "{{ measure.subject }} does not keep {{ limit.name }} within {{ limit.value }}."
    examples:
      - given: {measure: {subject: Lagging, saving: 100}, cost: {subject: Lagging, capital: 201}, limit: {name: payback, value: 2}}
        expect: {limit: payback}
      - change: {cost: {capital: 200}}
        expect: nothing

  - id: measure-pays
    title: A measure pays within the limits
    why: A positive NPV means that the savings repay the capital with interest over the project's life.
    source: Smith et al. 2000, section 4.5
    when:
      value: {fact: measure-npv}
    where: value.npv > 0
    unless:
      past: {fact: measure-past-limit, subject: value.subject}
    then: {fact: measure-viable, subject: value.subject, npv: value.npv}
    says: "{{ value.subject }} has an NPV of {{ value.npv }}, and keeps every limit."
    examples:
      - given: {value: {subject: Lagging, npv: 1}}
        expect: {subject: Lagging}
      - change: {past: {subject: Lagging}}
        expect: nothing

  - id: better-measure
    title: A rival measure is worth more
    why: Heat can be saved only once, so it should go to the measure that makes most of it.
    source: Our own judgement
    when:
      own: {fact: measure-viable}
      rivalry: {fact: rivalry, one: own.subject}
      rival: {fact: measure-viable, subject: rivalry.other}
    where: rival.npv > own.npv
    then: {fact: measure-outranked, subject: own.subject, by: rival.subject}
    says: "{{ rival.subject }} has an NPV of {{ rival.npv }}, against {{ own.npv }} for its rival {{ own.subject }}."
    examples:
      - given: {own: {subject: Lagging, npv: 1}, rivalry: {one: Lagging, other: Heat pump}, rival: {subject: Heat pump, npv: 2}}
        expect: {by: Heat pump}
      - change: {rival: {npv: 1}}
        expect: nothing

  - id: better-retrofit
    title: A rival retrofit is worth more
    why: Heat can be saved only once, so a measure must be priced again after the retrofit that takes its heat.
    source: Our own judgement
    when:
      own: {fact: measure-viable}
      rivalry: {fact: rivalry, one: own.subject}
      rival: {fact: viable, proposal: rivalry.other}
    where: rival.npv >= own.npv
    unless:
      still: {fact: follows-retrofit, subject: own.subject}
    then: {fact: measure-outranked, subject: own.subject, by: rival.proposal}
    says: "{{ rival.proposal }} has an NPV of {{ rival.npv }}, against {{ own.npv }} for its rival {{ own.subject }}."
    examples:
      - given: {own: {subject: Lagging, npv: 1}, rivalry: {one: Lagging, other: P1}, rival: {proposal: P1, npv: 2}}
        expect: {by: P1}
      - change: {own: {npv: 3}}
        expect: nothing

  - id: recommend-measure
    title: Recommend a measure that pays and has no better rival
    why: Of the measures that draw on the same heat, it leaves the plant with the most money.
    source: Our own judgement
    when:
      own: {fact: measure-viable}
    unless:
      beaten: {fact: measure-outranked, subject: own.subject}
    then: {fact: measure-recommended, subject: own.subject}
    says: "{{ own.subject }} is recommended: it pays within the limits, and no rival is worth more."
    examples:
      - given: {own: {subject: Lagging}}
        expect: {subject: Lagging}
      - change: {beaten: {subject: Lagging}}
        expect: nothing
