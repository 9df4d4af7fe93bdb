format: 1
fact_types:
  electricity-price:
    means: The stated price of bought electricity
    given: true
    fields: {value: money/(kW year)}
    says: "Electricity costs {{ value }}."
    needs: the price of electricity (costs.electricity)
