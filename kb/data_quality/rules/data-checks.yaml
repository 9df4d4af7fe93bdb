format: 1
rules:
  - id: reading-notice
    title: The data were adjusted as they were read
    why: A repeated or altered row can double or drop a duty, and every target with it.
    remedy: Correct the case file, so that it says what is meant.
    source: Our own judgement
    when:
      notice: {fact: notice}
    then:
      - {fact: finding, subject: notice.subject, kind: data}
      - {fact: disclosed, subject: notice.subject, what: notice.text}
    says: "{{ notice.text }}"
    examples:
      - given: {notice: {subject: H1, text: Two streams are named H1.}}
        expect: {subject: H1}
      - given: {}
        expect: nothing

  - id: heat-balance
    title: A stream's duties close only roughly
    why: >-
      Heating less cooling must equal the cold streams' duties less the hot streams'. A gap points
      to bad or missing data.
    remedy: Check the duties of this stream's units against its flow and temperatures.
    source: Smith et al. 2000, section 2.1
    when:
      gap: {fact: imbalance}
      limit: {fact: threshold, name: visible-imbalance}
    where: abs(gap.heat) > limit.value * gap.duty
    then: {fact: finding, subject: gap.stream, kind: adjusted}
    says: >-
      {{ gap.stream }} has {{ gap.duty }}, and {{ gap.heat }} is left after its units, which is taken as
      rounding. The units' duties are used for the network, and the stream's for the targets.
    examples:
      - given: {gap: {stream: H1, heat: -0.8, duty: 1000}}
        expect: {subject: H1}
      - change: {gap: {heat: 0.1}}
        expect: nothing

  - id: area-too-small
    title: A unit does more than its stated area and U allow
    why: Duty, area, U and temperatures cannot all be right, and added area is priced from them.
    remedy: Check the unit's data sheet, or leave out its U so that it follows from the area.
    source: Smith et al. 2000, section 4.2
    when:
      stated: {fact: stated-area}
      unit: {fact: rating, unit: stated.unit}
      limit: {fact: threshold, name: area-shortfall}
    where: unit.area > stated.area * (1 + limit.value)
    then: {fact: finding, subject: unit.unit, kind: data}
    says: >-
      At its stated U, {{ unit.unit }} needs {{ unit.area }} for its duty, but only
      {{ stated.area }} is stated. The larger figure is taken as installed.
    examples:
      - given: {stated: {unit: E1, area: 100}, unit: {unit: E1, area: 130}}
        expect: {subject: E1}
      - change: {unit: {area: 105}}
        expect: nothing

  - id: idle-unit
    title: A unit carries no duty
    why: Area that is paid for but unused can serve elsewhere for the price of pipework.
    remedy: Confirm that the unit is really out of service.
    source: Smith et al. 2000, appendix Д2.4
    when:
      unit: {fact: unit, duty: 0}
    unless:
      slice: {fact: period, is_slice: true}
    then: {fact: finding, subject: unit.name, kind: data}
    says: "{{ unit.name }} carries no duty, so it is treated as standing idle."
    examples:
      - given: {unit: {name: E9, duty: 0}}
        expect: {subject: E9}
      - change: {unit: {duty: 1}}
        expect: nothing

  - id: assumed-prices
    title: Money figures rest on an assumed utility price
    why: Every saving and payback is in proportion to the price of energy.
    remedy: Give each utility the price that the plant pays.
    source: Our own judgement
    when:
      assumed: {fact: default}
      plant: {fact: plant}
    where: assumed.name == "hot-utility-price" or assumed.name == "cold-utility-price"
    then: {fact: finding, subject: plant.name, kind: data}
    says: >-
      The case does not price every utility, so default prices of 2025 stand in. Treat all savings and
      paybacks as rough until the plant's own prices are given.
    examples:
      - given: {assumed: {name: hot-utility-price}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {assumed: {name: hours}}
        expect: nothing

  - id: assumed-capital-costs
    title: Capital rests on an assumed cost law
    why: Exchanger prices vary severalfold with material, pressure, site and year.
    remedy: Give costs.new_exchanger from a recent quotation.
    source: Smith et al. 2000, section 4.4
    when:
      assumed: {fact: default, name: exchanger-area-cost}
      plant: {fact: plant}
    unless:
      told: {fact: plan-item, default_price: true}
    then: {fact: finding, subject: plant.name, kind: data}
    says: >-
      The case gives no cost of exchangers, so a default law at prices of 2025 stands in. Get a
      quotation before relying on any capital figure.
    examples:
      - given: {assumed: {name: exchanger-area-cost}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {assumed: {name: split-cost}}
        expect: nothing
