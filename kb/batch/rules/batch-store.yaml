format: 1
topic: batch-vessels
rules:
  - id: try-shared-store
    title: Size one store for all that gives or needs heat
    why: One tank can serve many vessels and streams, where pairs would need a tank each. Two vessels alone are sized as a pair.
    source: Smith et al. 2000, section 8.4
    when:
      users: {fact: store-users}
      plant: {fact: plant}
    where: users.sources > 0 and users.sinks > 0 and (users.sources + users.sinks > 2 or users.vessels < 2)
    then: {fact: store-wanted, plant: plant.name}
    says: "With {{ users.sources }} sources of heat and {{ users.sinks }} uses for it, a shared store is worth sizing."
    examples:
      - given: {users: {sources: 2, sinks: 1, vessels: 3}, plant: {name: Works}}
        expect: {plant: Works}
      - change: {users: {sources: 1, vessels: 2}}
        expect: nothing

  - id: store-pays
    title: A store pays within the limits
    why: It is then weighed against the pairs that its vessels could form.
    source: Our own judgement
    when:
      store: {fact: store-design, within_limits: true}
      plant: {fact: plant}
    where: store.npv > 0
    then:
      - {fact: paying-store, subject: store.subject, npv: store.npv}
      - {fact: pairing-wanted, plant: plant.name}
    says: "The store pays: its NPV is {{ store.npv }}."
    examples:
      - given: {store: {npv: 5, within_limits: true}, plant: {}}
        expect: {npv: 5}
      - change: {store: {npv: 0}}
        expect: nothing

  - id: share-store
    title: Keep heat in a hot-water store until it is needed
    why: The heat is free at one time and needed at another. Water carries it over, and the utilities finish each duty.
    remedy: Check that the jackets stand the water's pressure, and that each vessel can change over to its utility in time.
    source: Smith et al. 2000, section 8.4
    when:
      chosen: {fact: chosen-store}
      store: {fact: store-design, subject: chosen.subject}
    then:
      - {fact: measure, subject: store.subject, saving: store.saving}
      - {fact: measure-capital, subject: store.subject, capital: store.capital}
      - {fact: measure-co2, subject: store.subject, co2: store.co2}
      - {fact: chosen-design, subject: store.subject, scheme: store, npv: store.npv}
    says: >-
      Heat from {{ store.sources }} warms {{ store.mass }} of water from {{ store.cold }} to {{ store.hot }}. The water then
      gives {{ store.heat }} a batch to {{ store.sinks }}.
    examples:
      - given: {chosen: {subject: Store}, store: {subject: Store, saving: 900}}
        expect: {saving: 900}
      - given: {store: {subject: Store}}
        expect: nothing

  - id: store-draws-on-streams
    title: A store that serves streams competes with a retrofit
    why: It has only the heat that the exchangers leave.
    source: Our own judgement
    when:
      chosen: {fact: chosen-store}
      member: {fact: store-member, is_stream: true}
    then: {fact: claim, subject: chosen.subject, resource: heating}
    says: "The store serves {{ member.name }}, which a retrofit could serve too."
    examples:
      - given: {chosen: {subject: Store}, member: {is_stream: true}}
        expect: {subject: Store}
      - change: {member: {is_stream: false}}
        expect: nothing

  - id: store-does-not-pay
    title: No store pays
    why: Heat passes two surfaces on its way through a store, and the tank, pumps and connections have a fixed cost.
    remedy: Look again if energy prices or the number of batches rise, or try to move the start times together.
    source: Our own judgement
    when:
      store: {fact: store-design}
      plant: {fact: plant}
    unless:
      paying: {fact: paying-store}
      other: {fact: chosen-scheme}
    then: {fact: finding, subject: plant.name, kind: opportunity}
    says: "No hot-water store pays within the limits. The best would cost {{ store.capital }} and save {{ store.saving }}."
    examples:
      - given: {store: {npv: -5}, plant: {name: Works}}
        expect: {subject: Works}
      - change: {paying: {npv: 1}}
        expect: nothing
