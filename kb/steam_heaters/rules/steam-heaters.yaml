format: 1
rules:
  - id: choose-heater
    title: Choose the heater of least life-cycle cost
    why: Between designs, area and effectiveness say nothing of cost. Capital with floor space, pumping and running cost do.
    remedy: Site it so that the pipe runs are short; their pressure drop and heat loss are not counted here.
    source: Kucher, second stage
    when:
      best: {fact: heater-candidate, meets_target: true}
    unless:
      cheaper:
        fact: heater-candidate
        heater: best.heater
        meets_target: true
        where: cheaper.life_cycle_cost < best.life_cycle_cost
    then:
      - {fact: heater-choice, heater: best.heater, model: best.model, series: best.series}
      - {fact: finding, subject: best.heater, kind: advice}
    says: >-
      For {{ best.heater }}, {{ best.series }} × {{ best.model }} has the least life-cycle cost, {{ best.life_cycle_cost }}.
      With {{ best.area }} it heats to {{ best.outlet }}, at a pressure drop of {{ best.pressure_drop }}.
    examples:
      - given: {best: {model: A, meets_target: true, life_cycle_cost: 9}}
        expect: {model: A}
      - change: {best: {meets_target: false}}
        expect: nothing

  - id: change-heater
    title: A more effective heater saves hotter steam
    why: What a heater does with cool vapour, hotter and dearer steam need not do after it.
    remedy: Check that the pump has the head, and that the liquid suits the channels.
    source: Kucher, equations 2 and 3
    when:
      best: {fact: heater-candidate}
      choice: {fact: heater-choice, heater: best.heater, model: best.model, series: best.series}
      change: {fact: heater-change, heater: best.heater, model: best.model, series: best.series}
    then:
      - {fact: measure, subject: change.title, saving: change.saving}
      - {fact: measure-capital, subject: change.title, capital: best.capital}
      - {fact: measure-co2, subject: change.title, co2: change.co2}
      - {fact: claim, subject: change.title, resource: best.heater}
    says: >-
      With {{ best.series }} × {{ best.model }}, the effectiveness of {{ best.heater }} goes from {{ change.before }} to
      {{ best.effectiveness }}. This costs {{ best.capital }} and saves {{ change.saving }} in steam, pumping,
      heat loss and upkeep together.
    examples:
      - given: {best: {model: A}, choice: {model: A}, change: {model: A, saving: 70}}
        expect: {saving: 70}
      - change: {choice: {model: B}}
        expect: nothing

  - id: heater-shares-condenser
    title: A heater's saving comes out of the condenser's vapour
    why: With evaporation held, all such savings together cannot exceed what goes to the condenser.
    source: Our own judgement
    when:
      heater: {fact: steam-heater}
      change: {fact: heater-change, heater: heater.name}
      measure: {fact: measure, subject: change.title}
      evaporator: {fact: evaporator, capped: true}
    where: heater.effect > 0
    then: {fact: claim, subject: change.title, resource: vapour to the condenser}
    says: "The saving at {{ heater.name }} is vapour that now goes to the condenser."
    examples:
      - given: {heater: {effect: 3}, change: {}, measure: {}, evaporator: {capped: true}}
        expect: {resource: vapour to the condenser}
      - change: {evaporator: {capped: false}}
        expect: nothing

  - id: no-heater-reaches
    title: No candidate reaches the target
    why: With no hotter steam to follow it, the heater must do the whole duty.
    remedy: Allow more units in series, offer a larger model, or name a top-up.
    source: Our own judgement
    when:
      heater: {fact: steam-heater}
    unless:
      able: {fact: heater-candidate, heater: heater.name, meets_target: true}
    then: {fact: finding, subject: heater.name, kind: advice}
    says: "No candidate for {{ heater.name }} reaches {{ heater.target }} with steam of {{ heater.steam }}."
    examples:
      - given: {heater: {name: Juice}}
        expect: {subject: Juice}
      - change: {able: {heater: Juice, meets_target: true}}
        expect: nothing

  - id: more-area-gains-less
    title: More area gains ever less
    why: Effectiveness levels off as area is added, while pressure drop grows in proportion.
    source: Kucher, point 1
    when:
      best: {fact: heater-candidate}
      choice: {fact: heater-choice, heater: best.heater, model: best.model, series: best.series}
      larger: {fact: heater-candidate, heater: best.heater, model: best.model}
    where: larger.series == best.series + 1
    then: {fact: finding, subject: best.heater, kind: note}
    says: >-
      One more {{ best.model }} would not pay: it raises the effectiveness of {{ best.heater }} only from
      {{ best.effectiveness }} to {{ larger.effectiveness }}, and the pressure drop from {{ best.pressure_drop }} to
      {{ larger.pressure_drop }}.
    examples:
      - given: {best: {heater: Juice, series: 2}, choice: {heater: Juice, series: 2}, larger: {heater: Juice, series: 3}}
        expect: {subject: Juice}
      - change: {larger: {series: 1}}
        expect: nothing

  - id: velocity-costs-pressure
    title: Faster flow in smooth tubes costs more pressure than it saves area
    why: For one effectiveness, area falls at most as velocity to the power 0.8, while pressure drop rises almost as its square.
    source: Kucher, point 2.1 and equations 8 and 9
    when:
      slow: {fact: heater-equivalent, type: shell-and-tube}
      fast: {fact: heater-equivalent, heater: slow.heater, type: shell-and-tube}
    where: >-
      fast.velocity > slow.velocity and fast.area < slow.area and
      fast.pressure_drop * fast.area > slow.pressure_drop * slow.area
    unless:
      slower: {fact: heater-equivalent, heater: slow.heater, type: shell-and-tube, where: slower.velocity < slow.velocity}
      faster: {fact: heater-equivalent, heater: slow.heater, type: shell-and-tube, where: faster.velocity > fast.velocity}
    then: {fact: finding, subject: slow.heater, kind: note}
    says: >-
      For the same effectiveness, {{ fast.model }} at {{ fast.velocity }} needs {{ fast.area }} against {{ slow.area }} for
      {{ slow.model }} at {{ slow.velocity }}, but loses {{ fast.pressure_drop }} against {{ slow.pressure_drop }}.
    examples:
      - given:
          slow: {heater: Juice, velocity: 1.4, area: 100, pressure_drop: 50}
          fast: {heater: Juice, velocity: 2, area: 80, pressure_drop: 100}
        expect: {subject: Juice}
      - change: {fast: {pressure_drop: 60}}
        expect: nothing

  - id: sectional-no-better
    title: A sectional heater has no advantage in energy
    why: Its tubes are as smooth as any, so it trades area for pressure on the same terms. A shell-and-tube heater is more compact.
    source: Kucher, point 2.1.2
    when:
      sectional: {fact: heater-equivalent, type: sectional}
      shell: {fact: heater-equivalent, heater: sectional.heater, type: shell-and-tube}
    where: shell.area <= sectional.area or shell.pressure_drop <= sectional.pressure_drop
    unless:
      nearer:
        fact: heater-equivalent
        heater: sectional.heater
        type: shell-and-tube
        where: abs(nearer.velocity - sectional.velocity) < abs(shell.velocity - sectional.velocity)
    then: {fact: finding, subject: sectional.heater, kind: note}
    says: >-
      The sectional heater {{ sectional.model }} gains nothing on {{ shell.model }}: for the same effectiveness they need
      {{ sectional.area }} and {{ shell.area }}, at {{ sectional.pressure_drop }} and {{ shell.pressure_drop }}.
    examples:
      - given:
          sectional: {heater: Juice, type: sectional, area: 100, pressure_drop: 90}
          shell: {heater: Juice, area: 98, pressure_drop: 100}
        expect: {subject: Juice}
      - change: {shell: {area: 101}}
        expect: nothing

  - id: plates-need-less-area
    title: Plates do the same with less area and no more pressure drop
    why: Corrugations raise the film coefficient without speed. A plate pack is also small, and can be extended.
    source: Kucher, point 2.2 and equations 10 and 11
    when:
      plate: {fact: heater-equivalent, type: plate}
      tubes: {fact: heater-equivalent, heater: plate.heater}
    where: tubes.type != "plate" and plate.area < tubes.area and plate.pressure_drop <= tubes.pressure_drop
    unless:
      easier:
        fact: heater-equivalent
        heater: plate.heater
        where: easier.type != "plate" and easier.pressure_drop < tubes.pressure_drop
    then: {fact: finding, subject: plate.heater, kind: note}
    says: >-
      For an effectiveness of {{ plate.effectiveness }}, {{ plate.model }} needs {{ plate.area }} and
      {{ plate.pressure_drop }}, where the tubes of {{ tubes.model }} need {{ tubes.area }} and {{ tubes.pressure_drop }}.
    examples:
      - given:
          plate: {heater: Juice, type: plate, area: 60, pressure_drop: 50}
          tubes: {heater: Juice, area: 100, pressure_drop: 50}
        expect: {subject: Juice}
      - change: {plate: {pressure_drop: 51}}
        expect: nothing

  - id: heater-scaled
    title: Scale costs a heater effectiveness
    why: Scale adds its resistance to both films and the wall, and hotter steam makes up the loss.
    remedy: Weigh this cost against cleaning more often.
    source: Kucher, equation 1
    when:
      heater: {fact: steam-heater}
      loss: {fact: scale-loss, heater: heater.name}
      least: {fact: threshold, name: scale-effectiveness}
    where: loss.clean - loss.scaled > least.value and loss.cost > 0
    then: {fact: finding, subject: heater.name, kind: advice}
    says: "Scale lowers the effectiveness of {{ heater.name }} from {{ loss.clean }} to {{ loss.scaled }}, which costs {{ loss.cost }}."
    examples:
      - given: {heater: {name: Juice}, loss: {heater: Juice, clean: 0.9, scaled: 0.8, cost: 5}}
        expect: {subject: Juice}
      - change: {loss: {scaled: 0.89}}
        expect: nothing

  - id: heater-not-turbulent
    title: The flow in a heater's tubes is not fully turbulent
    why: The film coefficient and the friction are those of turbulent flow, or of laminar flow under a Reynolds number of 2,300.
    remedy: Give the maker's U, or choose a model with faster flow.
    source: Kucher, equations 8 and 9
    when:
      channel: {fact: heater-channel}
      least: {fact: threshold, name: turbulent-reynolds}
    where: channel.type != "plate" and channel.reynolds < least.value
    then: {fact: finding, subject: channel.model, kind: data}
    says: "In {{ channel.model }} the Reynolds number is only {{ channel.reynolds }}, so its rating is rough."
    examples:
      - given: {channel: {model: A, reynolds: 9000}}
        expect: {subject: A}
      - change: {channel: {type: plate}}
        expect: nothing

  - id: heater-velocity-mismatch
    title: A heater's velocity does not follow from its tubes
    why: The flow, the bore and the tubes in a pass fix the velocity, and pressure drop goes almost as its square.
    remedy: Correct one of them, or leave the velocity out.
    source: Our own judgement
    when:
      channel: {fact: heater-channel}
      limit: {fact: threshold, name: velocity-mismatch}
    where: abs(channel.implied_velocity - channel.velocity) > limit.value * channel.velocity
    then: {fact: finding, subject: channel.model, kind: data}
    says: "{{ channel.model }} is rated at the stated {{ channel.velocity }}, but this flow in its tubes gives {{ channel.implied_velocity }}."
    examples:
      - given: {channel: {model: A, velocity: 1.93, implied_velocity: 2.7}}
        expect: {subject: A}
      - change: {channel: {implied_velocity: 2}}
        expect: nothing
