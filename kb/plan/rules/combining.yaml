# What may go into a plan, and what may not go together.
format: 1
topic: plan
rules:
  - id: priced-at-target-only
    title: A measure is priced for a network that the plant does not have
    why: Its saving is a fall in the energy target, which today's network would not turn into money.
    remedy: Enter the changed streams with their units as a case of its own, and audit that.
    source: Our own judgement
    when:
      value: {fact: appraisal}
      cost: {fact: measure-capital, subject: value.subject}
      network: {fact: present-use}
    unless:
      repriced: {fact: repriced-in-plan, subject: value.subject}
    then:
      - {fact: needs-target-plant, subject: value.subject}
      - {fact: finding, subject: value.subject, kind: note}
    says: "{{ value.subject }} is left out of the plan, since its saving holds only for a network that meets the target."
    examples:
      - given: {value: {subject: Reflux}, cost: {subject: Reflux}, network: {}}
        expect: {subject: Reflux}
      - change: {repriced: {subject: Reflux}}
        expect: nothing

  - id: measure-may-join-plan
    title: A measure that pays by itself may go into the plan
    why: Nothing else in a plan can make it pay better.
    source: Our own judgement
    when:
      pays: {fact: measure-viable}
      year: {fact: yearly-saving, subject: pays.subject}
      cost: {fact: measure-capital, subject: pays.subject}
    unless:
      barred: {fact: needs-target-plant, subject: pays.subject}
      repriced: {fact: repriced-in-plan, subject: pays.subject}
    then: {fact: plan-candidate, subject: pays.subject, capital: cost.capital, saving: year.saving}
    says: "{{ pays.subject }} pays by itself, so it is tried in the plan."
    examples:
      - given: {pays: {subject: Lagging}, year: {subject: Lagging, saving: 5}, cost: {subject: Lagging}}
        expect: {saving: 5}
      - change: {barred: {subject: Lagging}}
        expect: nothing

  - id: resized-measure-may-join-plan
    title: A measure that can be sized again may go into the plan
    why: It may pay at another size, or on other heat, even if it does not as it stands.
    source: Our own judgement
    when:
      repriced: {fact: repriced-in-plan}
      year: {fact: yearly-saving, subject: repriced.subject}
      cost: {fact: measure-capital, subject: repriced.subject}
    then: {fact: plan-candidate, subject: repriced.subject, capital: cost.capital, saving: year.saving}
    says: "{{ repriced.subject }} has a known cost, so it is tried after each proposal."
    examples:
      - given: {repriced: {subject: Pump}, year: {subject: Pump, saving: 5}, cost: {subject: Pump}}
        expect: {saving: 5}
      - change: {cost: {subject: Lagging}}
        expect: nothing

  - id: rivals-exclude-each-other
    title: Two measures need the same thing
    why: One of them would find it gone.
    source: Our own judgement
    when:
      one: {fact: plan-candidate}
      claim: {fact: claim, subject: one.subject}
      other: {fact: claim, resource: claim.resource}
    unless:
      repriced: {fact: repriced-in-plan, subject: one.subject, where: 'claim.resource == "heating" or claim.resource == "cooling"'}
    then: {fact: exclusion, one: one.subject, other: other.subject}
    says: "{{ one.subject }} and {{ other.subject }} both need {{ claim.resource }}, so no plan has both."
    examples:
      - given: {one: {subject: A}, claim: {subject: A, resource: K1}, other: {subject: B, resource: K1}}
        expect: {other: B}
      - change: {other: {resource: K2}}
        expect: nothing

  - id: supply-excludes-demand-cut
    title: A cheaper supply cannot be priced after a certain cut in demand
    why: The cut was worked out by itself, so the load that it leaves is not known.
    source: Our own judgement
    when:
      one: {fact: plan-candidate}
      own: {fact: counts-on, subject: one.subject}
      other: {fact: claim, resource: own.resource}
      rival: {fact: plan-candidate, subject: other.subject}
    unless:
      repriced: {fact: repriced-in-plan, subject: other.subject}
    then: {fact: exclusion, one: one.subject, other: other.subject}
    says: "{{ one.subject }} counts on the {{ own.resource }} that {{ other.subject }} changes, so no plan has both."
    examples:
      - given: {one: {subject: A}, own: {subject: A, resource: heating}, other: {subject: B, resource: heating}, rival: {subject: B}}
        expect: {other: B}
      - change: {repriced: {subject: B}}
        expect: nothing

  - id: measure-excludes-retrofit
    title: A measure that cannot be priced again excludes a retrofit
    why: Both would save the same heat, and what the retrofit leaves of its saving is not known.
    source: Our own judgement
    when:
      one: {fact: plan-candidate}
      claim: {fact: claim, subject: one.subject}
      retrofit: {fact: viable}
    where: claim.resource == "heating" or claim.resource == "cooling"
    unless:
      repriced: {fact: repriced-in-plan, subject: one.subject}
    then: {fact: exclusion, one: one.subject, other: retrofit.proposal}
    says: >-
      {{ one.subject }} draws on the {{ claim.resource }} that {{ retrofit.proposal }} changes, so no plan has both.
    examples:
      - given: {one: {subject: A}, claim: {subject: A, resource: heating}, retrofit: {proposal: P1}}
        expect: {other: P1}
      - change: {repriced: {subject: A}}
        expect: nothing

  - id: leave-budget-for-measure
    title: A measure that pays needs a part of the budget
    why: A smaller retrofit that leaves room for it may earn more than one that takes all.
    source: Our own judgement
    when:
      pays: {fact: measure-viable}
      cost: {fact: measure-capital, subject: pays.subject}
      limit: {fact: search-limit, name: investment}
    where: cost.capital < limit.value
    unless:
      barred: {fact: needs-target-plant, subject: pays.subject}
    then: {fact: budget-wish, subject: pays.subject, capital: cost.capital, npv: pays.npv}
    says: >-
      {{ pays.subject }} needs {{ cost.capital }} of the {{ limit.value }}, so a retrofit that leaves that much is
      looked for.
    examples:
      - given: {pays: {subject: A}, cost: {subject: A, capital: 5}, limit: {name: investment, value: 9}}
        expect: {capital: 5}
      - change: {limit: {name: payback}}
        expect: nothing

  - id: plan-for-proposal
    title: A proposal that pays is combined with measures
    why: The plant has one budget and one supply of waste heat, so it needs one plan.
    source: Our own judgement
    when:
      pays: {fact: viable}
      plant: {fact: plant}
    then: {fact: plan-wanted, plant: plant.name}
    says: "{{ pays.proposal }} pays, so a plan is made."
    examples:
      - given: {pays: {}, plant: {name: Mill}}
        expect: {plant: Mill}
      - given: {plant: {name: Mill}}
        expect: nothing

  - id: plan-for-measure
    title: Measures that may pay are combined
    why: The plant has one budget and one supply of waste heat, so it needs one plan.
    source: Our own judgement
    when:
      measure: {fact: plan-candidate}
      plant: {fact: plant}
    then: {fact: plan-wanted, plant: plant.name}
    says: "{{ measure.subject }} may pay, so a plan is made."
    examples:
      - given: {measure: {}, plant: {name: Mill}}
        expect: {plant: Mill}
      - given: {plant: {name: Mill}}
        expect: nothing
