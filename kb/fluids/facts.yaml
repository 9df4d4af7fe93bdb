format: 1
fact_types:
  medium:
    means: >-
      The kind of fluid in a stream or utility, as `pinchwise fluids` lists them, by its `fluid` or its name;
      whether it is vented; and any furnace whose flue gas it is
    given: true
    fields:
      name: text
      kind: [hot, cold]
      medium: text
      vented: {type: flag, default: false}
      furnace: {type: text, default: ""}
    says: "{{ name }} is taken to be of the kind '{{ medium }}'."
  stated-hygiene:
    means: A stream that the case marks as hygienic, or as not
    given: true
    fields: {stream: text, hygienic: flag}
    says: "The case says whether {{ stream }} is hygienic."
  food-plant:
    means: A plant that makes food or drink
    fields: {sector: text}
    says: "A plant of the sector '{{ sector }}' makes food or drink."
  hygienic-stream:
    means: A stream that no leak may reach; a `product` is consumed, and the others touch one
    fields: {stream: text, product: flag}
    says: "{{ stream }} must stay hygienic."
  unclean:
    means: A stream or utility that must not leak into a hygienic one
    fields: {name: text, kind: [hot, cold], what: text}
    says: "{{ name }} is {{ what }}."
  risky-match:
    means: A match of a hygienic stream with an unclean one
    fields: {hot: text, cold: text, clean: text, dirty: text, what: text, product: flag}
    says: "A leak between {{ hot }} and {{ cold }} would put {{ what }} into {{ clean }}."
  barrier:
    means: A match whose new unit needs a double wall or a water loop, at so many times the price
    effect: Constrains the search
    fields: {hot: text, cold: text, factor: number}
    says: "A unit between {{ hot }} and {{ cold }} needs a double wall or a water loop."
  saving-at-risk:
    means: The part of a proposal's saving that rests on today's flow of flue gas
    effect: Is told in its caution
    fields: {proposal: text, subject: text, amount: money/year}
    says: "In {{ proposal }}, {{ subject }} may save {{ amount }} less."
  dew-point:
    means: The temperature below which water condenses out of a gas that is cooled
    fields: {stream: text, temperature: °C}
    says: "The dew point of {{ stream }} is {{ temperature }}."
