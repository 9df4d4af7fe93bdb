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
    then: {fact: measure-npv, subject: measure.subject, npv: annuity.value * measure.saving - annuity.capital_factor * cost.capital}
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
      claim: {fact: claim, subject: measure.subject}
    where: claim.resource == "heating" or claim.resource == "cooling"
    then: {fact: rivalry, one: measure.subject, other: chosen.proposal}
    says: "{{ chosen.proposal }} changes the {{ claim.resource }} that {{ measure.subject }} draws on."
    examples:
      - given: {chosen: {proposal: P1}, measure: {subject: A}, claim: {subject: A, resource: heating}}
        expect: {other: P1}
      - change: {claim: {resource: K1}}
        expect: nothing

  - id: retrofit-changes-supply
    title: The recommended retrofit changes the load that a measure counts on
    why: Heat that is no longer needed cannot also be made more cheaply.
    source: Smith et al. 2000, appendix В
    when:
      chosen: {fact: recommended}
      own: {fact: counts-on}
    then: {fact: rivalry, one: own.subject, other: chosen.proposal}
    says: "{{ chosen.proposal }} changes the {{ own.resource }} on which {{ own.subject }} counts."
    examples:
      - given: {chosen: {proposal: P1}, own: {subject: A}}
        expect: {other: P1}
      - given: {own: {subject: A}}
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
    title: A rival measure has taken its place in the plan
    why: Heat can be saved only once, so it goes to the measure that makes most of it.
    source: Our own judgement
    when:
      own: {fact: measure-viable}
      rivalry: {fact: rivalry, one: own.subject}
      rival: {fact: plan-item, subject: rivalry.other}
    where: rival.subject != rival.proposal
    unless:
      planned: {fact: plan-item, subject: own.subject}
    then: {fact: measure-outranked, subject: own.subject, by: rival.subject}
    says: "{{ own.subject }} pays by itself, but adds nothing to a plan that has {{ rival.subject }}."
    examples:
      - given: {own: {subject: Lagging}, rivalry: {one: Lagging, other: Pump}, rival: {subject: Pump}}
        expect: {by: Pump}
      - change: {rival: {proposal: Pump}}
        expect: nothing

  - id: better-retrofit
    title: The retrofit has taken its heat or its budget
    why: A measure is priced on what the retrofit leaves, and must fit into the same budget.
    source: Our own judgement
    when:
      own: {fact: measure-viable}
      chosen: {fact: recommended}
    unless:
      planned: {fact: plan-item, subject: own.subject}
      barred: {fact: needs-target-plant, subject: own.subject}
    then: {fact: measure-outranked, subject: own.subject, by: chosen.proposal}
    says: "{{ own.subject }} pays by itself, but not within the heat and the budget that {{ chosen.proposal }} leaves."
    examples:
      - given: {own: {subject: Lagging}, chosen: {proposal: P1}}
        expect: {by: P1}
      - change: {planned: {subject: Lagging}}
        expect: nothing

  - id: recommend-measure
    title: Recommend a measure that is in the plan
    why: It adds to the plan's NPV on the plant as the earlier items leave it, within the limits.
    source: Our own judgement
    when:
      item: {fact: plan-item}
      measure: {fact: measure, subject: item.subject}
    then: {fact: measure-recommended, subject: item.subject}
    says: "{{ item.subject }} is recommended. In the plan it costs {{ item.capital }} and saves {{ item.saving }}."
    examples:
      - given: {item: {subject: Lagging}, measure: {subject: Lagging}}
        expect: {subject: Lagging}
      - given: {measure: {subject: Lagging}}
        expect: nothing
