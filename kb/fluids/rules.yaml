format: 1
topic: fluids
rules:
  - id: plant-makes-food
    title: The plant makes food or drink
    why: Its product, and the water and air that touch it, must be kept from any leak.
    source: &judgement Our own judgement
    when:
      sector: {fact: sector}
    where: >-
      sector.name == "food" or sector.name == "dairy" or sector.name == "brewing" or sector.name == "brewery" or
      sector.name == "beverages" or sector.name == "food and drink"
    then: {fact: food-plant, sector: sector.name}
    says: "The sector '{{ sector.name }}' makes food or drink."
    examples:
      - given: {sector: {name: dairy}}
        expect: {sector: dairy}
      - change: {sector: {name: refinery}}
        expect: nothing

  - id: hygienic-by-medium
    title: In a food plant, the product and what touches it are hygienic
    why: A pinhole in an exchanger may go unnoticed for months.
    remedy: If this stream is not hygienic, give it `hygienic` with the value false.
    source: *judgement
    when:
      plant: {fact: food-plant}
      own: {fact: medium}
      stream: {fact: stream, name: own.name}
    where: >-
      not own.vented and (own.medium == "food" or own.medium == "potable water" or own.medium == "process air")
    unless:
      stated: {fact: stated-hygiene, stream: own.name}
    then:
      - {fact: hygienic-stream, stream: own.name, product: own.medium == "food"}
      - {fact: finding, subject: own.name, kind: constraint}
    says: "{{ own.name }} is taken to be hygienic, as {{ own.medium }} in a food plant."
    examples:
      - given: {plant: {sector: dairy}, own: {name: milk, medium: food}, stream: {name: milk}}
        expect: {stream: milk, product: true}
      - change: {stated: {stream: milk}}
        expect: nothing

  - id: hygienic-product
    title: The case marks a product as hygienic
    why: A pinhole in an exchanger may go unnoticed for months.
    source: *judgement
    when:
      stated: {fact: stated-hygiene, hygienic: true}
    unless:
      service:
        fact: medium
        name: stated.stream
        where: &touches >-
          service.medium == "water" or service.medium == "potable water" or service.medium == "gas" or
          service.medium == "process air"
    then: {fact: hygienic-stream, stream: stated.stream, product: true}
    says: "{{ stated.stream }} is a hygienic product."
    examples:
      - given: {stated: {stream: syrup, hygienic: true}}
        expect: {product: true}
      - change: {service: {name: syrup, medium: water}}
        expect: nothing

  - id: hygienic-water-or-air
    title: The case marks water or air as hygienic
    why: It is drunk, or touches the product.
    source: *judgement
    when:
      stated: {fact: stated-hygiene, hygienic: true}
      service: {fact: medium, name: stated.stream}
    where: *touches
    then: {fact: hygienic-stream, stream: stated.stream, product: false}
    says: "{{ stated.stream }} is hygienic {{ service.medium }}."
    examples:
      - given: {stated: {stream: rinse, hygienic: true}, service: {name: rinse, medium: water}}
        expect: {product: false}
      - change: {service: {medium: food}}
        expect: nothing

  - id: unclean-medium
    title: Effluent, flue gas, refrigerant and oil must not reach a hygienic stream
    why: Each is toxic or foul, and may be under the higher pressure.
    source: *judgement
    when:
      any: {fact: hygienic-stream}
      own: {fact: medium}
    where: >-
      own.medium == "effluent" or own.medium == "flue gas" or own.medium == "refrigerant" or own.medium == "oil"
    then: {fact: unclean, name: own.name, kind: own.kind, what: own.medium}
    says: "{{ own.name }} is {{ own.medium }}, which must not reach a hygienic stream."
    examples:
      - given: {any: {stream: milk}, own: {name: discharge, medium: refrigerant}}
        expect: {name: discharge}
      - change: {own: {medium: water}}
        expect: nothing

  - id: drained-liquid-is-effluent
    title: A liquid that goes down the drain is effluent
    why: Nobody keeps it clean.
    source: *judgement
    when:
      any: {fact: hygienic-stream}
      own: {fact: medium, vented: true}
    where: own.medium == "water" or own.medium == "potable water" or own.medium == ""
    then: {fact: unclean, name: own.name, kind: own.kind, what: effluent}
    says: "{{ own.name }} is thrown away, so it counts as effluent."
    examples:
      - given: {any: {stream: milk}, own: {name: rinse, medium: water, vented: true}}
        expect: {what: effluent}
      - change: {own: {medium: gas}}
        expect: nothing

  - id: unclean-heats-hygienic
    title: An unclean stream could heat a hygienic one
    why: One wall would be all that lies between them.
    source: *judgement
    when:
      clean: {fact: hygienic-stream}
      stream: {fact: stream, name: clean.stream, kind: cold}
      dirty: {fact: unclean, kind: hot}
    then: {fact: risky-match, hot: dirty.name, cold: clean.stream, clean: clean.stream, dirty: dirty.name, what: dirty.what, product: clean.product}
    says: &risk "A leak would put {{ dirty.what }} from {{ dirty.name }} into {{ clean.stream }}."
    examples:
      - given: {clean: {stream: milk}, stream: {name: milk, kind: cold}, dirty: {name: stack, kind: hot}}
        expect: {hot: stack, cold: milk}
      - change: {dirty: {kind: cold}}
        expect: nothing

  - id: unclean-cools-hygienic
    title: An unclean stream could cool a hygienic one
    why: One wall would be all that lies between them.
    source: *judgement
    when:
      clean: {fact: hygienic-stream}
      stream: {fact: stream, name: clean.stream, kind: hot}
      dirty: {fact: unclean, kind: cold}
    then: {fact: risky-match, hot: clean.stream, cold: dirty.name, clean: clean.stream, dirty: dirty.name, what: dirty.what, product: clean.product}
    says: *risk
    examples:
      - given: {clean: {stream: milk}, stream: {name: milk, kind: hot}, dirty: {name: ammonia, kind: cold}}
        expect: {hot: milk, cold: ammonia}
      - change: {dirty: {kind: hot}}
        expect: nothing

  - id: nothing-unclean-on-product
    title: Nothing unclean is put on a product
    why: One leak would mean a recall.
    source: *judgement
    when:
      match: {fact: risky-match, product: true}
    then: {fact: closed-match, hot: match.hot, cold: match.cold, by: the rule nothing-unclean-on-product}
    says: "No new unit may join {{ match.clean }} with {{ match.dirty }}, which is {{ match.what }}."
    examples:
      - given: {match: {hot: stack, cold: milk, product: true}}
        expect: {hot: stack}
      - change: {match: {product: false}}
        expect: nothing

  - id: barrier-for-water-and-air
    title: Hygienic water or air meets an unclean stream only across a barrier
    why: With a double wall or a water loop, a leak shows before it gets through.
    source: *judgement
    when:
      match: {fact: risky-match, product: false}
      price: {fact: threshold, name: barrier-factor}
    then: {fact: barrier, hot: match.hot, cold: match.cold, factor: price.value}
    says: "A new unit between {{ match.hot }} and {{ match.cold }} needs a double wall or a water loop, at {{ price.value }} times the price."
    examples:
      - given: {match: {hot: ammonia, cold: wash, product: false}}
        expect: {factor: 1.5}
      - change: {match: {product: true}}
        expect: nothing

  - id: barrier-is-priced
    title: A new unit has a double wall or a water loop
    why: A water loop also takes some of the temperature difference, which is not allowed for.
    source: *judgement
    when:
      unit: {fact: placed-unit}
      barrier: {fact: barrier, hot: unit.hot, cold: unit.cold}
    then: {fact: caution, proposal: unit.proposal, subject: unit.unit}
    says: "{{ unit.unit }} must have a double wall or a water loop, which is in its price."
    examples:
      - given: {unit: {proposal: P1, unit: N1, hot: ammonia, cold: wash}, barrier: {hot: ammonia, cold: wash}}
        expect: {subject: N1}
      - change: {unit: {cold: feed}}
        expect: nothing

  - id: no-hot-utility-on-product
    title: A very hot utility is kept off a product
    why: Milk and its like burn onto a wall that is far hotter than they are.
    source: *judgement
    when:
      clean: {fact: hygienic-stream, product: true}
      stream: {fact: stream, name: clean.stream, kind: cold}
      source: {fact: utility, kind: hot}
      limit: {fact: threshold, name: hottest-on-food}
    where: source.supply > stream.target + limit.value
    then: {fact: closed-match, hot: source.name, cold: stream.name, by: the rule no-hot-utility-on-product}
    says: &too-hot "At {{ source.supply }}, {{ source.name }} is too hot for {{ stream.name }}, which needs only {{ stream.target }}."
    examples:
      - given: {clean: {stream: milk, product: true}, stream: {name: milk, kind: cold, target: 74}, source: {name: steam, kind: hot, supply: 204}}
        expect: {hot: steam}
      - change: {source: {supply: 100}}
        expect: nothing

  - id: no-hot-stream-on-product
    title: A very hot stream is kept off a product
    why: Milk and its like burn onto a wall that is far hotter than they are.
    source: *judgement
    when:
      clean: {fact: hygienic-stream, product: true}
      stream: {fact: stream, name: clean.stream, kind: cold}
      source: {fact: stream, kind: hot}
      limit: {fact: threshold, name: hottest-on-food}
    where: source.supply > stream.target + limit.value
    then: {fact: closed-match, hot: source.name, cold: stream.name, by: the rule no-hot-stream-on-product}
    says: *too-hot
    examples:
      - given: {clean: {stream: milk, product: true}, stream: {name: milk, kind: cold, target: 74}, source: {name: vapour, kind: hot, supply: 150}}
        expect: {hot: vapour}
      - change: {source: {supply: 100}}
        expect: nothing

  - id: heat-is-vented
    title: Heat goes to air or drain
    why: It costs no cooling, but it is heat that the plant has paid for.
    remedy: Give it to a cold stream, directly or through a heat pump.
    source: *judgement
    when:
      vent: {fact: vented-heat}
      use: {fact: present-use}
      limit: {fact: threshold, name: negligible-share}
    where: vent.heat > limit.value * max(use.hot_utility, use.cold_utility)
    then: {fact: finding, subject: vent.stream, kind: opportunity}
    says: "{{ vent.stream }} is vented or drained with {{ vent.heat }}{{ vent.when }} that it could give before it reached {{ vent.lowest }}."
    examples:
      - given: {vent: {stream: exhaust, heat: 500}, use: {hot_utility: 1000}}
        expect: {subject: exhaust}
      - change: {vent: {heat: 0}}
        expect: nothing

  - id: gas-will-condense
    title: A new unit condenses water out of a gas
    why: The condensate of flue gas is acid, and that of an exhaust carries dust.
    source: *judgement
    when:
      unit: {fact: placed-unit}
      wet: {fact: dew-point, stream: unit.hot}
    where: unit.cold_in < wet.temperature
    then: {fact: caution, proposal: unit.proposal, subject: unit.unit}
    says: >-
      Water condenses in {{ unit.unit }}, since the dew point is {{ wet.temperature }}. It needs stainless steel, a
      drain and a way to wash it.
    examples:
      - given: {unit: {proposal: P1, unit: N1, hot: stack, cold_in: 15}, wet: {stream: stack, temperature: 56}}
        expect: {subject: N1}
      - change: {unit: {cold_in: 70}}
        expect: nothing

  - id: fan-must-have-head
    title: A gas passes a new unit
    why: A fan has only millibars to spare, and a burner or a dryer is upset by any back pressure.
    source: *judgement
    when:
      unit: {fact: placed-unit}
      gas: {fact: medium}
    where: >-
      (gas.name == unit.hot or gas.name == unit.cold) and
      (gas.medium == "gas" or gas.medium == "process air" or gas.medium == "flue gas")
    then: {fact: caution, proposal: unit.proposal, subject: gas.name}
    says: "{{ gas.name }} must pass {{ unit.unit }}. Check that its fan has the head, and allow for ducts."
    examples:
      - given: {unit: {proposal: P1, unit: N1, hot: exhaust}, gas: {name: exhaust, medium: gas}}
        expect: {subject: exhaust}
      - change: {gas: {medium: water}}
        expect: nothing

  - id: flue-gas-falls-with-firing
    title: A unit on flue gas gets less once less is fired
    why: It is rated for today's flow, but the proposal itself cuts the firing.
    source: *judgement
    when:
      unit: {fact: placed-unit}
      gas: {fact: medium, name: unit.hot, medium: flue gas}
      proposal: {fact: proposal, id: unit.proposal}
      use: {fact: present-use}
    where: use.hot_utility > 0 and proposal.heat_saved > 0
    then:
      - {fact: saving-at-risk, proposal: unit.proposal, subject: unit.unit, amount: proposal.saving * unit.duty / use.hot_utility}
      - {fact: caution, proposal: unit.proposal, subject: unit.unit}
    says: "Less firing makes less flue gas, so {{ unit.unit }} may save up to {{ then.amount }} less than is shown."
    examples:
      - given:
          unit: {proposal: P1, unit: N1, hot: stack, duty: 100}
          gas: {name: stack, medium: flue gas}
          proposal: {id: P1, saving: 5000, heat_saved: 200}
          use: {hot_utility: 1000}
        expect: {amount: 500}
      - change: {gas: {medium: gas}}
        expect: nothing

  - id: zones-without-piping
    title: A new match joins two zones, and its pipes are not priced
    why: Between buildings, the pipes may cost more than the exchanger.
    remedy: Give the distance under costs.piping.
    source: *judgement
    when:
      unit: {fact: placed-unit, piping: 0}
    where: unit.hot_zone != "" and unit.cold_zone != "" and unit.hot_zone != unit.cold_zone
    then: {fact: caution, proposal: unit.proposal, subject: unit.unit}
    says: "{{ unit.unit }} joins {{ unit.hot_zone }} with {{ unit.cold_zone }}, and the pipes between them are not in its price."
    examples:
      - given: {unit: {proposal: P1, unit: N1, hot_zone: dryer, cold_zone: hall}}
        expect: {subject: N1}
      - change: {unit: {piping: 100}}
        expect: nothing

  - id: finned-coil-is-never-repiped
    title: A finned coil is never repiped
    why: It stands in a duct, and has no shell to take a liquid.
    source: *judgement
    when:
      coil: {fact: stated-construction, construction: finned}
    then: {fact: fixed-service, unit: coil.unit, reason: it is a finned coil, rule: finned-coil-is-never-repiped}
    says: "{{ coil.unit }} is a finned coil, so it is never repiped."
    examples:
      - given: {coil: {unit: AH1, construction: finned}}
        expect: {unit: AH1}
      - change: {coil: {construction: plate}}
        expect: nothing

  - id: vessel-keeps-its-place
    title: No unit is moved across a vessel
    why: A desalter, a flash drum or a holding tube works only within a range of temperature.
    remedy: Give the range that it needs as its `inlet`.
    source: *judgement
    when:
      vessel: {fact: line-vessel}
    then: {fact: finding, subject: vessel.name, kind: constraint}
    says: >-
      After {{ vessel.after }}, all of {{ vessel.stream }} passes {{ vessel.name }}, from {{ vessel.inlet }} to
      {{ vessel.outlet }}. No unit is moved across it, and its inlet is kept from {{ vessel.lowest }} to {{ vessel.highest }}.
    examples:
      - given: {vessel: {name: desalter}}
        expect: {subject: desalter}
      - given: {}
        expect: nothing
