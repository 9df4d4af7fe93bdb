format: 1
rules:
  - id: bleed-from-later-effects
    title: Heat with the coolest vapour that will do
    why: Vapour from a later effect has evaporated water once more in each effect on its way.
    remedy: Check the heater's area at the smaller temperature difference, and the load on the effects between.
    source: Smith et al. 2000, appendix Д2.4; Kucher, equation 3
    when:
      bleed: {fact: bleed}
      move: {fact: bleed-move, bleed: bleed.name}
      least: {fact: threshold, name: bleed-approach}
    where: move.margin >= least.value and move.saving > 0
    unless:
      later: {fact: bleed-move, bleed: bleed.name, where: later.effect > move.effect and later.margin >= least.value}
    then:
      - {fact: measure, subject: move.title, saving: move.saving}
      - {fact: measure-co2, subject: move.title, co2: move.co2}
      - {fact: claim, subject: move.title, resource: bleed.name}
      - {fact: chosen-bleed-move, bleed: bleed.name, title: move.title}
    says: >-
      {{ bleed.name }} reaches only {{ bleed.target }}, yet takes the vapour of effect {{ bleed.effect }}. That of effect
      {{ move.effect }} is still {{ move.margin }} hotter, and would save {{ move.steam }} of live steam, worth {{ move.saving }}.
    examples:
      - given: {bleed: {}, move: {effect: 3, margin: 5, saving: 40}}
        expect: {saving: 40}
      - change: {move: {margin: 4.9}}
        expect: nothing

  - id: price-bleed-move
    title: Moving a bleed costs its repiping
    why: No new heater or body is bought, so the piping is the investment.
    source: &sugar Smith et al. 2000, appendix Д2.4
    when:
      bleed: {fact: bleed}
      move: {fact: chosen-bleed-move, bleed: bleed.name}
      cost: {fact: bleed-move-cost, bleed: bleed.name}
    then: {fact: measure-capital, subject: move.title, capital: cost.cost}
    says: "Repiping {{ bleed.name }} costs {{ cost.cost }}."
    examples:
      - given: {bleed: {}, move: {}, cost: {cost: 900}}
        expect: {capital: 900}
      - change: {cost: {bleed: other}}
        expect: nothing

  - id: bleed-shares-condenser
    title: A moved bleed's saving comes out of the condenser's vapour
    why: With evaporation held, all such savings together cannot exceed what goes to the condenser.
    source: Our own judgement
    when:
      evaporator: {fact: evaporator, capped: true}
      move: {fact: chosen-bleed-move}
    then: {fact: claim, subject: move.title, resource: vapour to the condenser}
    says: "The saving at {{ move.bleed }} is vapour that now goes to the condenser."
    examples:
      - given: {evaporator: {capped: true}, move: {}}
        expect: {resource: vapour to the condenser}
      - change: {evaporator: {capped: false}}
        expect: nothing

  - id: operations-before-retrofit
    title: The evaporator takes more steam than it should
    why: Part load, unsteady running, air leaks and poor control can waste more than a retrofit saves.
    remedy: Mend these first, then measure again.
    source: *sugar
    when:
      excess: {fact: steam-excess}
      limit: {fact: threshold, name: excess-steam}
    where: excess.measured > (1 + limit.value) * excess.expected
    then:
      - {fact: measure, subject: Run the evaporator as designed, saving: excess.saving}
      - {fact: measure-co2, subject: Run the evaporator as designed, co2: excess.co2}
    says: >-
      The evaporator takes {{ excess.measured }} of live steam, where {{ excess.expected }} should do. The difference
      costs {{ excess.saving }}.
    examples:
      - given: {excess: {measured: 33, expected: 26.4, saving: 70}}
        expect: {saving: 70}
      - change: {excess: {measured: 27}}
        expect: nothing

  - id: idle-evaporator-body
    title: An evaporator body stands idle
    why: One more effect uses the same steam once more, and gives the heaters a finer choice of vapours.
    remedy: Repipe what is installed before buying surface. Each effect then has a smaller temperature difference, so check the areas.
    source: *sugar
    when:
      evaporator: {fact: evaporator}
      idle: {fact: idle-bodies}
    where: idle.count > 0
    then: {fact: finding, subject: evaporator, kind: advice}
    says: "The evaporator works with {{ evaporator.effects }} effects and has {{ idle.count }} in reserve, which could be piped in as a further effect."
    examples:
      - given: {evaporator: {}, idle: {count: 1}}
        expect: {kind: advice}
      - change: {idle: {count: 0}}
        expect: nothing

  - id: cascade-condensate
    title: Condensate is not let down effect by effect
    why: Flashed at each pressure in turn, condensate gives vapour that the next effect and its heaters can use.
    remedy: Repipe the collection to follow the pressures, and heat cold feeds with what is left.
    source: *sugar
    when:
      evaporator: {fact: evaporator}
      system: {fact: condensate-system, arrangement: mixed}
      balance: {fact: vapour-balance}
    then: {fact: finding, subject: evaporator, kind: advice}
    says: "The condensate of the effects is mixed. Let down in steps, it would give about {{ balance.flash }} as flash vapour."
    examples:
      - given: {evaporator: {}, system: {arrangement: mixed}, balance: {}}
        expect: {kind: advice}
      - change: {system: {arrangement: cascaded}}
        expect: nothing

  - id: vapour-to-condenser
    title: Vapour goes to the condenser
    why: Its heat is thrown away, while a bleed evaporates water and heats something too.
    remedy: Draw more from the later effects, or heat cold feeds with the last vapour.
    source: *sugar
    when:
      evaporator: {fact: evaporator}
      balance: {fact: vapour-balance}
      limit: {fact: threshold, name: excess-steam}
    where: balance.condenser > limit.value * balance.steam
    then: {fact: finding, subject: evaporator, kind: opportunity}
    says: "Of {{ balance.steam }} of live steam, {{ balance.condenser }} serves only to evaporate, and ends as vapour in the condenser."
    examples:
      - given: {evaporator: {}, balance: {steam: 100, condenser: 6}}
        expect: {kind: opportunity}
      - change: {balance: {condenser: 5}}
        expect: nothing
