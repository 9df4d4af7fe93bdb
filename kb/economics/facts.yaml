format: 1
fact_types:
  electricity-price:
    means: The stated price of bought electricity
    given: true
    fields: {value: money/(kW year)}
    says: "Electricity costs {{ value }}."
    needs: the price of electricity (costs.electricity)
  annuity:
    means: The present value of saving 1 a year over a project's life, and the present cost of investing 1
    fields: {value: number, capital_factor: {type: number, default: 1}}
    says: "A saving is worth {{ value }} times its yearly amount."
  stated-limit:
    means: A limit that the case sets on a proposal
    given: true
    fields: {name: [payback, investment, changes, enlarged], value: own unit, unit: text}
    says: "The case's limit on {{ name }} is {{ value }}."
  cost-law:
    means: The cost of an area; fixed + per_area * area ** exponent
    given: true
    fields: {of: text, fixed: money, per_area: money, exponent: number}
    says: "The cost of {{ of }} is {{ fixed }} plus {{ per_area }} times the area in m² to the power {{ exponent }}."
calculations:
  discount:
    title: Discount a level yearly saving
    source: Smith et al. 2000, section 4.5
    yields: [annuity]
