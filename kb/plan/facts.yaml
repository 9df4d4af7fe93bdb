format: 1
fact_types:
  repriced-in-plan:
    means: A measure that the plan can size and price again on whatever its earlier items leave
    given: true
    fields: {subject: text}
    says: "{{ subject }} can be priced again after other items."
  needs-target-plant:
    means: A measure whose saving holds only for a network that meets the energy target
    fields: {subject: text}
    says: "{{ subject }} is priced for a network that the plant does not have."
  plan-candidate:
    means: A measure that a plan may include, with its figures by itself
    fields: {subject: text, capital: money, saving: money/year}
    says: "{{ subject }} may go into the plan."
  exclusion:
    means: Two measures, or a measure and a proposal, that no plan may have together
    effect: Keeps them apart in every plan
    fields: {one: text, other: text}
    says: "No plan has both {{ one }} and {{ other }}."
  budget-wish:
    means: A measure for which the search should offer a proposal that leaves some budget
    fields: {subject: text, capital: money, npv: money}
    says: "{{ subject }} would need {{ capital }} of the budget."
  plan-wanted:
    means: A request to combine proposals and measures
    fields: {plant: text}
    says: "Proposals and measures are to be combined."
  plan-option:
    means: A proposal, or none, with the measures that add most to it within the limits
    fields: {proposal: text, items: text, capital: money, saving: money/year, npv: money, touched: count}
    says: "A plan of {{ items }} would cost {{ capital }} and save {{ saving }}, an NPV of {{ npv }}."
  chosen-plan:
    means: The plan to carry out, by its proposal, which may be blank
    effect: Becomes the record's plan
    fields: {proposal: text, items: text}
    says: "The plan is {{ items }}."
  plan-item:
    means: An item of the plan, priced on the plant as the earlier items leave it
    fields: {proposal: text, number: count, subject: text, capital: money, saving: money/year, payback: years, default_price: flag}
    says: "In the plan, {{ subject }} costs {{ capital }} and saves {{ saving }}."
  plan-range:
    means: The 10th and 90th percentile of the plan's NPV, and the input that moves it most
    fields: {low: money, high: money, input: text, swing: money}
    says: "The plan's NPV is likely to lie between {{ low }} and {{ high }}. It depends most on {{ input }}."
  worth-wanted:
    means: A request to value each structural change of a proposal
    fields: {proposal: text}
    says: "Each change of {{ proposal }} is to be valued."
  change-worth:
    means: The NPV that a proposal loses if one change is left out and the rest is resized
    effect: Becomes the change's worth
    fields: {proposal: text, number: count, kind: text, subject: text, worth: money}
    says: "Without the change to {{ subject }}, {{ proposal }} would be worth {{ worth }} less."
  contender:
    means: A proposal or a measure that saves something, where no plan is recommended
    fields: {subject: text, capital: money, saving: money/year, npv: money}
    says: "{{ subject }} would cost {{ capital }} and save {{ saving }}."
  best-contender:
    means: The one of them with the highest NPV
    fields: {subject: text, capital: money, saving: money/year, npv: money}
    says: "{{ subject }} comes closest to being recommended."
  missed-limit:
    means: The money by which the best contender misses the budget, or its own capital
    effect: Is told in its finding
    fields: {subject: text, by: money}
    says: "{{ subject }} misses by {{ by }}."
  missed-payback:
    means: The time by which the best contender misses the limit on payback
    effect: Is told in its finding
    fields: {subject: text, payback: years, by: years}
    says: "{{ subject }} pays back {{ by }} too late."
calculations:
  combine-items:
    title: Find the measures that add most to each proposal, each priced on what the earlier ones leave
    source: Our own method
    asked_by: plan-wanted
    reads: [viable, plan-candidate, exclusion, search-limit, measure-co2, level-repiped]
    thresholds: [least-part-of-plan]
    yields: [plan-option]
  detail-plan:
    title: List the plan's items in the order of building
    source: Our own calculation
    asked_by: chosen-plan
    thresholds: [notable-assumed-cost]
    yields: [plan-item, plan-range]
  simulate-plan:
    title: Vary prices, costs, film coefficients and readings at random, with the hardware fixed
    source: Our own method
    yields: [plan-range]
  value-changes:
    title: Leave out each change in turn, and size the rest again
    source: Our own method
    asked_by: worth-wanted
    yields: [change-worth]
