# For each large loss, what would cut it.
format: 1
topic: exergy
rules:
  - id: large-exergy-loss
    title: A loss of exergy is large
    why: A furnace dwarfs every exchanger, so a part of the network is judged against the network's loss alone.
    source: &judgement Our own judgement
    when:
      own: {fact: exergy-loss}
      whole: {fact: bought-exergy}
      network: {fact: present-exergy}
      share: {fact: threshold, name: large-exergy-share}
    where: >-
      own.loss > share.value * whole.loss or
      own.kind != "furnace" and own.kind != "boiler" and own.kind != "cooling" and own.loss > share.value * network.loss > 0
    then: {fact: large-exergy-loss, subject: own.subject, kind: own.kind, loss: own.loss}
    says: "{{ own.subject }} loses {{ own.loss }} of the plant's {{ whole.loss }} of exergy."
    examples:
      - given: {own: {subject: E1, kind: unit, loss: 11}, whole: {loss: 500}, network: {loss: 100}}
        expect: {subject: E1}
      - change: {own: {kind: boiler}}
        expect: nothing

  - id: see-exergy-after-retrofit
    title: See which losses the recommended retrofit cuts
    why: A loss that it removes needs no other cure.
    source: *judgement
    when:
      chosen: {fact: recommended}
      whole: {fact: bought-exergy}
    then: {fact: exergy-request, proposal: chosen.proposal}
    says: "The losses are worked out again for {{ chosen.proposal }}."
    examples:
      - given: {chosen: {proposal: P1}, whole: {}}
        expect: {proposal: P1}
      - given: {whole: {}}
        expect: nothing

  - id: retrofit-cuts-exergy-loss
    title: The recommended retrofit cuts a large loss
    why: It takes load off the unit, or brings its two sides closer together.
    source: Smith et al. 2000, section 8.1
    when:
      large: {fact: large-exergy-loss}
      cut: {fact: exergy-cut, subject: large.subject}
      part: {fact: avoidable-exergy, subject: large.subject}
      least: {fact: threshold, name: notable-cut}
    where: cut.fall > least.value * large.loss
    then:
      - {fact: exergy-cure, subject: large.subject, by: cut.proposal}
      - {fact: named-cure, subject: large.subject}
      - {fact: finding, subject: large.subject, kind: advice}
    says: >-
      {{ large.subject }} loses {{ large.loss }} of exergy. Its share of what is avoidable is {{ part.exergy }}, worth
      {{ part.worth }}. {{ cut.proposal }} cuts the loss there by {{ cut.fall }}.
    examples:
      - given: {large: {subject: E1, loss: 100}, cut: {proposal: P1, subject: E1, fall: 11}, part: {subject: E1}}
        expect: {by: P1}
      - change: {cut: {fall: 10}}
        expect: nothing

  - id: other-level-cuts-exergy-loss
    title: Another utility would cut a large loss
    why: The unit spends heat or cold of a higher grade than its duty needs.
    source: Smith et al. 2000, sections 5.1 and 8.1
    when:
      large: {fact: large-exergy-loss, kind: unit}
      switch: {fact: level-switch, unit: large.subject}
      measure: {fact: measure, subject: switch.measure}
      least: {fact: threshold, name: notable-cut}
      part: {fact: avoidable-exergy, subject: large.subject}
    unless:
      better: {fact: level-switch, unit: large.subject, where: better.saving > switch.saving}
      cut: {fact: exergy-cut, subject: large.subject, where: cut.fall > least.value * large.loss}
    then:
      - {fact: exergy-cure, subject: large.subject, by: switch.measure}
      - {fact: named-cure, subject: large.subject}
      - {fact: finding, subject: large.subject, kind: advice}
    says: >-
      {{ large.subject }} loses {{ large.loss }} of exergy. Its share of what is avoidable is {{ part.exergy }}, worth
      {{ part.worth }}. Moving {{ switch.heat }} from {{ switch.present }} to {{ switch.cheaper }} would save {{ switch.saving }}.
    examples:
      - given: {large: {subject: K2, kind: unit}, switch: {measure: K2 on water, unit: K2}, measure: {subject: K2 on water}, part: {subject: K2}}
        expect: {by: K2 on water}
      - change: {switch: {unit: K1}}
        expect: nothing

  - id: exergy-loss-without-cure
    title: A large loss has no cure that was found to pay
    why: Its two sides are far apart in temperature. Closing the gap takes more area, or a utility at a level that the plant lacks.
    remedy: Look for a colder duty for the hot side's heat, or for a further level of utility between the two.
    source: Smith et al. 2000, section 8.1
    when:
      large: {fact: large-exergy-loss}
      part: {fact: avoidable-exergy, subject: large.subject}
    where: part.exergy > 0 and (large.kind == "unit" or large.kind == "mixer" or large.kind == "vent")
    unless:
      known: {fact: named-cure, subject: large.subject}
    then:
      - {fact: exergy-cure, subject: large.subject, by: a partner that is closer in temperature}
      - {fact: finding, subject: large.subject, kind: advice}
    says: >-
      {{ large.subject }} loses {{ large.loss }} of exergy. Its share of what is avoidable is {{ part.exergy }}, worth
      {{ part.worth }}. A partner that is closer in temperature would cut it, but none is recommended.
    examples:
      - given: {large: {subject: E1, kind: unit}, part: {subject: E1, exergy: 5}}
        expect: {subject: E1}
      - change: {known: {subject: E1}}
        expect: nothing

  - id: furnace-measure-cuts-exergy-loss
    title: A measure would cut the loss in a furnace or boiler
    why: Most of that loss is in the flame and cannot be avoided, but fuel that is not burnt loses nothing.
    source: Smith et al. 2000, sections 5.6 and 8.1
    when:
      large: {fact: large-exergy-loss}
      making: {fact: utility-making, subject: large.subject}
      claim: {fact: claim, resource: large.subject}
      measure: {fact: measure, subject: claim.subject}
    where: making.price > 0 and measure.saving > 0
    then:
      - {fact: furnace-saving, subject: large.subject, measure: measure.subject, exergy: making.ratio * measure.saving / making.price, worth: measure.saving}
    says: "{{ measure.subject }} would spare {{ then.exergy }} of the exergy that {{ large.subject }} loses."
    examples:
      - given:
          large: {subject: B1}
          making: {subject: B1, ratio: 1.04, price: 300}
          claim: {subject: Preheat, resource: B1}
          measure: {subject: Preheat, saving: 30000}
        expect: {exergy: 104}
      - change: {claim: {resource: B2}}
        expect: nothing

  - id: turbine-cuts-boiler-loss
    title: A turbine would cut the loss in a boiler
    why: Steam that is raised at a higher pressure keeps more of the flame's exergy, and a turbine takes that out as power.
    source: Smith et al. 2000, sections 5.7 and 8.1
    when:
      large: {fact: large-exergy-loss, kind: boiler}
      turbine: {fact: power-from-steam}
    where: turbine.saving > 0
    then: {fact: furnace-saving, subject: large.subject, measure: turbine.subject, exergy: turbine.power, worth: turbine.saving}
    says: "{{ turbine.subject }} would make {{ turbine.power }} of power from exergy that {{ large.subject }} loses."
    examples:
      - given: {large: {subject: B1, kind: boiler}, turbine: {subject: T1, power: 900, saving: 5}}
        expect: {exergy: 900}
      - change: {large: {kind: furnace}}
        expect: nothing

  - id: best-cure-for-firing
    title: Part of the loss in a furnace or boiler can be avoided
    why: A flame is far hotter than what it heats, so firing loses more exergy than any exchanger.
    source: Smith et al. 2000, section 8.1
    when:
      large: {fact: large-exergy-loss}
      best: {fact: furnace-saving, subject: large.subject}
    # A fired heater is also a unit of the network, under the same name.
    where: large.kind == "furnace" or large.kind == "boiler"
    unless:
      better: {fact: furnace-saving, subject: large.subject, where: better.worth > best.worth}
    then:
      - {fact: exergy-cure, subject: large.subject, by: best.measure}
      - {fact: avoidable-exergy, subject: large.subject, exergy: best.exergy, worth: best.worth}
      - {fact: finding, subject: large.subject, kind: advice}
    says: "{{ large.subject }} loses {{ large.loss }} of exergy. {{ best.measure }} would avoid {{ best.exergy }} of it, worth {{ best.worth }}."
    examples:
      - given: {large: {subject: B1, kind: boiler}, best: {subject: B1, measure: Preheat, worth: 5}}
        expect: {by: Preheat}
      - change: {better: {subject: B1, measure: T1, worth: 6}}
        expect: {by: T1}
      - given: {large: {subject: B1}}
        expect: nothing

  - id: firing-loss-follows-load
    title: The loss in a furnace or boiler falls only with its load
    why: The loss is in the flame, and the case describes nothing that would make better use of it.
    remedy: Give its stack temperature and oxygen under furnaces, or list a turbine, to have these priced.
    source: Smith et al. 2000, section 8.1
    when:
      large: {fact: large-exergy-loss}
      making: {fact: utility-making, subject: large.subject}
    where: large.kind == "furnace" or large.kind == "boiler"
    unless:
      any: {fact: furnace-saving, subject: large.subject}
    then:
      - {fact: exergy-cure, subject: large.subject, by: less load on it}
      - {fact: finding, subject: large.subject, kind: note}
    says: "Making {{ making.utility }} from {{ making.drawn }} of fuel loses {{ large.loss }} of exergy. That falls with every kW that is recovered."
    examples:
      - given: {large: {subject: B1, kind: boiler}, making: {subject: B1}}
        expect: {subject: B1}
      - change: {any: {subject: B1}}
        expect: nothing

  - id: let-down-to-turbine
    title: A turbine could take the place of a let-down valve
    why: A valve lowers the pressure and makes nothing of it. A turbine makes power, for only as much more heat.
    remedy: List it under turbines, with a quotation, to have it sized and weighed in the plan.
    source: Smith et al. 2000, sections 5.7 and 8.1
    when:
      own: {fact: exergy-loss, kind: let-down}
      making: {fact: utility-making, subject: own.subject}
      power: {fact: electricity-price}
      usual: {fact: threshold, name: small-turbine-efficiency}
    then:
      - {fact: avoidable-exergy, subject: own.subject, exergy: usual.value * own.loss, worth: "usual.value * own.loss * max(power.value - making.price, 0)"}
      - {fact: exergy-cure, subject: own.subject, by: a back-pressure turbine}
      - {fact: finding, subject: making.utility, kind: opportunity}
    says: >-
      Letting {{ making.drawn }} of steam down to {{ making.utility }} loses {{ own.loss }} of exergy. A back-pressure turbine
      would make about {{ then.exergy }} of power from it, worth {{ then.worth }} net of the further steam.
    examples:
      - given: {own: {subject: V, kind: let-down, loss: 100}, making: {subject: V, price: 300}, power: {value: 1300}}
        expect: {worth: 60000}
      - change: {own: {kind: unit}}
        expect: nothing

  - id: let-down-without-price
    title: A let-down valve could make power
    why: A valve lowers the pressure and makes nothing of it.
    remedy: State costs.electricity to have the power priced.
    source: Smith et al. 2000, sections 5.7 and 8.1
    when:
      own: {fact: exergy-loss, kind: let-down}
      making: {fact: utility-making, subject: own.subject}
    unless:
      power: {fact: electricity-price}
    then:
      - {fact: exergy-cure, subject: own.subject, by: a back-pressure turbine}
      - {fact: finding, subject: making.utility, kind: opportunity}
    says: "Letting steam down to {{ making.utility }} loses {{ own.loss }} of exergy, much of which a back-pressure turbine would turn into power."
    examples:
      - given: {own: {subject: V, kind: let-down}, making: {subject: V}}
        expect: {subject: V}
      - change: {power: {value: 1}}
        expect: nothing

  - id: warmer-chiller
    title: A chilled utility is colder than any of its coolers needs
    why: Each kelvin of lift costs compressor power.
    remedy: Raise its set point step by step. The coolers then need more area, or the margin that they have.
    source: Smith et al. 2000, sections 5.9 and 8.3
    when:
      level: {fact: warmer-level}
      making: {fact: utility-making, utility: level.utility}
      least: {fact: threshold, name: notable-cut}
    where: level.power > least.value * making.drawn
    then:
      - {fact: avoidable-exergy, subject: making.subject, exergy: level.power, worth: level.saving}
      - {fact: exergy-cure, subject: making.subject, by: a warmer set point}
      - {fact: warmer-set-point, subject: making.subject}
      - {fact: finding, subject: level.utility, kind: opportunity}
    says: >-
      {{ level.utility }} is made at {{ level.supply }}, where {{ level.warmer }} would serve all of its coolers. That would
      take about {{ level.power }} less power, worth {{ level.saving }}.
    examples:
      - given: {level: {utility: brine, power: 11}, making: {subject: chiller, utility: brine, drawn: 100}}
        expect: {exergy: 11}
      - change: {level: {power: 10}}
        expect: nothing

  - id: chiller-loss-follows-load
    title: The loss in a chiller falls with its load
    why: One of its coolers needs it this cold, so the others' duties are what can move to a warmer utility.
    source: Smith et al. 2000, section 5.9
    when:
      large: {fact: large-exergy-loss, kind: chiller}
      making: {fact: utility-making, subject: large.subject}
    unless:
      warmer: {fact: warmer-set-point, subject: large.subject}
    then:
      - {fact: exergy-cure, subject: large.subject, by: moving load to a warmer utility}
      - {fact: finding, subject: making.utility, kind: note}
    says: "Making {{ making.utility }} takes about {{ making.drawn }} of power, and loses {{ large.loss }} of it. That falls with every kW that a warmer utility takes over."
    examples:
      - given: {large: {subject: chiller, kind: chiller}, making: {subject: chiller}}
        expect: {subject: chiller}
      - change: {warmer: {subject: chiller}}
        expect: nothing
