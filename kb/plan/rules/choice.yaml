# The plan that is chosen, the doubts about it, and what stopped one.
format: 1
topic: plan
rules:
  - id: plan-of-recommended
    title: The plan is the recommended proposal with its best measures
    why: Each measure is priced on the plant as the proposal and the earlier measures leave it.
    source: Our own judgement
    when:
      chosen: {fact: recommended}
      plan: {fact: plan-option, proposal: chosen.proposal}
    then:
      - {fact: chosen-plan, proposal: plan.proposal, items: plan.items}
      - {fact: worth-wanted, proposal: plan.proposal}
    says: >-
      The plan is {{ plan.items }}. It costs {{ plan.capital }} and saves {{ plan.saving }}, an NPV of {{ plan.npv }}.
    examples:
      - given: {chosen: {proposal: P1}, plan: {proposal: P1}}
        expect: {proposal: P1}
      - change: {plan: {proposal: P2}}
        expect: nothing

  - id: plan-of-measures
    title: The plan is of measures alone
    why: No plan with a retrofit leaves the plant with more money.
    source: Our own judgement
    when:
      plan: {fact: plan-option, proposal: ""}
      plant: {fact: plant}
    unless:
      retrofit: {fact: recommended}
    then:
      - {fact: chosen-plan, proposal: plan.proposal, items: plan.items}
      - {fact: finding, subject: plant.name, kind: recommendation}
    says: >-
      The plan is: {{ plan.items }}. It costs {{ plan.capital }} and saves {{ plan.saving }}, an NPV of
      {{ plan.npv }}.
    examples:
      - given: {plan: {items: Lagging}, plant: {}}
        expect: {items: Lagging}
      - change: {retrofit: {proposal: P1}}
        expect: nothing

  - id: plan-rests-on-default-price
    title: An item of the plan is priced by default
    why: Installed costs vary severalfold with material, pressure, site and year.
    remedy: Get a quotation for each price among the assumptions, and state it in the case.
    source: Our own judgement
    when:
      item: {fact: plan-item, default_price: true}
    then: {fact: finding, subject: item.subject, kind: data}
    says: "The {{ item.capital }} for {{ item.subject }} rests on default prices of 2025, wholly or in part."
    examples:
      - given: {item: {subject: P1, default_price: true}}
        expect: {subject: P1}
      - change: {item: {default_price: false}}
        expect: nothing

  - id: payback-too-short
    title: A payback is too short to believe
    why: So good a project would hardly have been left undone. More often a cost is missing, or a price is in the wrong unit.
    remedy: Check that the costs are installed ones, with pipes, controls and downtime.
    source: Our own judgement
    when:
      item: {fact: plan-item}
      least: {fact: threshold, name: shortest-payback}
    where: item.capital > 0 and item.payback < least.value
    then: {fact: finding, subject: item.subject, kind: data}
    says: >-
      {{ item.subject }} would pay back in {{ item.payback }}, which is seldom true. Check that {{ item.capital }}
      covers all the work.
    examples:
      - given: {item: {subject: P1, capital: 5, payback: 0.05}}
        expect: {subject: P1}
      - change: {item: {payback: 0.2}}
        expect: nothing

  - id: plan-may-lose
    title: The plan could lose money
    why: Its gain is within what prices, costs and coefficients may be off by.
    remedy: Settle that input before deciding.
    source: Our own judgement
    when:
      range: {fact: plan-range}
      plant: {fact: plant}
    where: range.low < 0
    then: {fact: finding, subject: plant.name, kind: advice}
    says: "In more than one case in ten the plan would lose money. That depends most on {{ range.input }}."
    examples:
      - given: {range: {low: -1}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {range: {low: 1}}
        expect: nothing

  - id: proposal-contends
    title: A proposal is a contender where nothing is recommended
    why: The plant should know how near the best idea came.
    source: Our own judgement
    when:
      proposal: {fact: proposal}
    unless:
      plan: {fact: chosen-plan}
    then: {fact: contender, subject: proposal.id, capital: proposal.capital, saving: proposal.saving, npv: proposal.npv}
    says: "No plan is recommended, though {{ proposal.id }} would save {{ proposal.saving }}."
    examples:
      - given: {proposal: {id: P1}}
        expect: {subject: P1}
      - change: {plan: {}}
        expect: nothing

  - id: measure-contends
    title: A measure is a contender where nothing is recommended
    why: The plant should know how near the best idea came.
    source: Our own judgement
    when:
      value: {fact: measure-npv}
      year: {fact: yearly-saving, subject: value.subject}
      cost: {fact: measure-capital, subject: value.subject}
    where: year.saving > 0
    unless:
      plan: {fact: chosen-plan}
      barred: {fact: needs-target-plant, subject: value.subject}
    then: {fact: contender, subject: value.subject, capital: cost.capital, saving: year.saving, npv: value.npv}
    says: "No plan is recommended, though {{ value.subject }} would save {{ year.saving }}."
    examples:
      - given: {value: {subject: A}, year: {subject: A, saving: 5}, cost: {subject: A}}
        expect: {subject: A}
      - change: {plan: {}}
        expect: nothing

  - id: closest-contender
    title: The contender of highest NPV comes closest
    why: It is the first that other limits or prices would let through.
    source: Our own judgement
    when:
      best: {fact: contender}
    unless:
      better: {fact: contender, where: better.npv > best.npv}
    then: {fact: best-contender, subject: best.subject, capital: best.capital, saving: best.saving, npv: best.npv}
    says: "Of all that saves anything, {{ best.subject }} has the highest NPV: {{ best.npv }}."
    examples:
      - given: {best: {subject: A, npv: 1}, better: {subject: B, npv: 2}}
        expect: {subject: B}
      - given: {}
        expect: nothing

  - id: stopped-by-budget
    title: The budget stopped the best idea
    why: It costs more than the client will invest.
    remedy: Ask whether the budget can be raised, or spread over two years.
    source: Our own judgement
    when:
      best: {fact: best-contender}
      limit: {fact: search-limit, name: investment}
    where: best.capital > limit.value
    then:
      - {fact: missed-limit, subject: best.subject, by: best.capital - limit.value}
      - {fact: finding, subject: best.subject, kind: recommendation}
    says: >-
      Nothing is recommended, because of the budget. {{ best.subject }} would save {{ best.saving }}, but its
      {{ best.capital }} is {{ then.by }} more than the {{ limit.value }} allowed.
    examples:
      - given: {best: {capital: 9}, limit: {name: investment, value: 5}}
        expect: {by: 4}
      - change: {best: {capital: 5}}
        expect: nothing

  - id: stopped-by-payback
    title: The limit on payback stopped the best idea
    why: It takes longer to repay than the client allows.
    remedy: Look again if energy prices rise, or if the limit can be eased.
    source: Our own judgement
    when:
      best: {fact: best-contender}
      limit: {fact: search-limit, name: payback}
    where: best.capital > limit.value * best.saving
    then:
      - {fact: missed-payback, subject: best.subject, payback: best.capital / best.saving, by: best.capital / best.saving - limit.value}
      - {fact: finding, subject: best.subject, kind: recommendation}
    says: >-
      Nothing is recommended, because of the limit on payback. {{ best.subject }} would save {{ best.saving }} for
      {{ best.capital }}, and pay back in {{ then.payback }}. That is {{ then.by }} more than the {{ limit.value }}
      allowed.
    examples:
      - given: {best: {capital: 9, saving: 3}, limit: {name: payback, value: 2}}
        expect: {by: 1}
      - change: {best: {capital: 6}}
        expect: nothing

  - id: stopped-by-interest
    title: The best idea does not repay its capital
    why: Its savings over the project's life are worth less today than it costs.
    remedy: Look again if energy prices rise, or if a longer life can be counted on.
    source: Our own judgement
    when:
      best: {fact: best-contender}
    where: best.npv <= 0
    then:
      - {fact: missed-limit, subject: best.subject, by: -best.npv}
      - {fact: finding, subject: best.subject, kind: recommendation}
    says: >-
      Nothing is recommended, because nothing repays its capital with interest. {{ best.subject }} comes closest: it
      would save {{ best.saving }} for {{ best.capital }}, and fall {{ then.by }} short.
    examples:
      - given: {best: {npv: -5}}
        expect: {by: 5}
      - change: {best: {npv: 5}}
        expect: nothing

  - id: stopped-by-work
    title: The limit on the work stopped the best idea
    why: It needs more changes than the client allows.
    source: Our own judgement
    when:
      best: {fact: best-contender}
      past: {fact: past-limit, proposal: best.subject}
      limit: {fact: search-limit, name: past.limit}
      proposal: {fact: proposal, id: best.subject}
    where: limit.name == "changes" or limit.name == "enlarged"
    then: {fact: finding, subject: best.subject, kind: recommendation}
    says: >-
      Nothing is recommended, because of the limit of {{ limit.value }} on {{ limit.name }}. {{ best.subject }} would
      save {{ best.saving }}, with {{ proposal.changes }} changes and {{ proposal.enlarged }} units enlarged.
    examples:
      - given: {best: {subject: P1}, past: {proposal: P1, limit: changes}, limit: {name: changes}, proposal: {id: P1}}
        expect: {subject: P1}
      - change: {past: {limit: payback}, limit: {name: payback}}
        expect: nothing

  - id: plan-fills-budget
    title: The plan takes the whole budget
    why: Estimates are often a tenth or more too low.
    remedy: If you need a reserve, audit again with a lower max_investment.
    source: Our own judgement
    when:
      chosen: {fact: chosen-plan}
      plan: {fact: plan-option, proposal: chosen.proposal}
      limit: {fact: search-limit, name: investment}
      plant: {fact: plant}
    where: plan.capital > 0.97 * limit.value
    then: {fact: finding, subject: plant.name, kind: advice}
    says: "The plan is sized to use the whole budget of {{ limit.value }}, so there is no margin for dearer quotations."
    examples:
      - given: {chosen: {}, plan: {capital: 99}, limit: {name: investment, value: 100}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {plan: {capital: 80}}
        expect: nothing
