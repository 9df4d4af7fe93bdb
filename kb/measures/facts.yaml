# Savings other than changes to the network. A subject names one measure, in a few words.
format: 1
fact_types:
  appraisal:
    means: What something would save in a year, net, in a plant that meets its energy target
    fields: {subject: text, saving: money/year}
    says: "{{ subject }} would save {{ saving }}, net."
  unpriced:
    means: Something whose saving cannot be worked out from the case
    fields: {subject: text, lacks: text}
    says: "To price {{ subject }}, the case lacks {{ lacks }}."
  measure:
    means: A measure with its net saving, which may be negative; the rule's `says` is its text
    effect: Becomes a priced measure
    may_come_late: true
    fields: {subject: text, saving: money/year}
    says: "{{ subject }} saves {{ saving }}."
  yearly-saving:
    means: What a measure saves over all periods; `alone` is the saving of its `measure` fact
    effect: Goes into its measure
    fields: {subject: text, saving: money/year, alone: money/year}
    says: "Over the whole year, {{ subject }} saves {{ saving }}."
  measure-capital:
    means: What a measure costs, where that is known
    effect: Goes into its measure
    may_come_late: true
    fields: {subject: text, capital: money}
    says: "{{ subject }} costs {{ capital }}."
  measure-co2:
    means: The CO2 that a measure avoids, where that is known
    effect: Goes into its measure
    may_come_late: true
    fields: {subject: text, co2: t/year}
    says: "{{ subject }} avoids {{ co2 }} of CO2."
  measure-npv:
    means: The net present value of a measure
    effect: Goes into its measure
    fields: {subject: text, npv: money}
    says: "{{ subject }} has an NPV of {{ npv }}."
  measure-past-limit:
    means: A measure that breaks one of the client's limits
    fields: {subject: text, limit: text}
    says: "{{ subject }} breaks the limit on {{ limit }}."
  measure-viable:
    means: A measure that repays its capital with interest, within the limits
    fields: {subject: text, npv: money}
    says: "{{ subject }} pays within the limits."
  measure-outranked:
    means: A viable measure whose heat or budget is worth more to an item of the plan
    effect: Says why it is not in the plan
    fields: {subject: text, by: text}
    says: "{{ by }} makes more of the same heat than {{ subject }}."
  measure-recommended:
    means: A measure that the audit recommends
    effect: Marks its measure as recommended
    fields: {subject: text}
    says: "{{ subject }} is recommended."
  claim:
    means: >-
      Heat or fuel that a measure or proposal saves or draws on. Use `heating`, `cooling`, or the
      name of a thing that only some measures share
    may_come_late: true
    fields: {subject: text, resource: text}
    says: "{{ subject }} draws on the plant's {{ resource }}."
  rivalry:
    means: Two measures or proposals whose savings must not be added
    effect: Is listed with its measure
    fields: {one: text, other: text}
    says: "{{ one }} competes with {{ other }}."
  follows-retrofit:
    means: A measure that still pays once the recommended retrofit is built, with its figures then
    effect: Is told in its finding
    fields: {subject: text, saving: money/year, capital: money}
    says: "After the retrofit, {{ subject }} costs {{ capital }} and saves {{ saving }}."
  power-from-steam:
    means: A turbine that makes power from steam on its way to the process
    fields: {subject: text, power: kW, saving: money/year}
    says: "{{ subject }} makes {{ power }} from the process's steam."
  unfit-engine:
    means: A turbine that cannot be run as stated
    fields: {name: text}
    says: "{{ name }} cannot be run as stated."
calculations:
  price-at-target:
    title: Price the change in utilities at their targets, in fuel and in power
    source: Smith et al. 2000, sections 5.4, 5.7.2 and 9.3
    thresholds: [warmest-refrigerant]
    yields: [appraisal, unpriced, measure-capital, measure-co2]
