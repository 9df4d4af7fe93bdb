format: 1
topic: furnaces
rules:
  - id: air-preheat
    title: Flue gas could preheat the combustion air
    why: Warmer air makes a hotter flame, so less fuel does the same duty and less flue gas leaves.
    remedy: A hotter flame makes more NOx. Check the permit, the burners and the fans first.
    source: Smith et al. 2000, section 5.6 and appendix В
    when:
      heater: {fact: air-preheater}
      now: {fact: furnace-balance, name: heater.name}
      furnace: {fact: furnace, name: heater.name}
      limit: {fact: threshold, name: stack-margin}
    where: now.stack - heater.stack > limit.value
    then:
      - {fact: measure, subject: heater.measure, saving: heater.fuel_saved * now.fuel_price}
      - {fact: measure-capital, subject: heater.measure, capital: heater.capital}
      - {fact: measure-co2, subject: heater.measure, co2: heater.fuel_saved * now.fuel_co2}
      - {fact: claim, subject: heater.measure, resource: furnace.name}
      - {fact: counts-on, subject: heater.measure, resource: heating}
      - {fact: burns-less, subject: heater.measure, utility: furnace.utility}
    says: >-
      A preheater of {{ heater.duty }} cools the stack of {{ now.name }} from {{ now.stack }} to
      {{ heater.stack }} and warms its air to {{ heater.air }}. That saves {{ heater.fuel_saved }} of its
      {{ now.fuel }} of fuel, worth {{ then.saving }}.
    examples:
      - given: {heater: {name: B1, measure: Preheat, stack: 120, fuel_saved: 100}, now: {name: B1, stack: 225, fuel_price: 70}, furnace: {name: B1}}
        expect: {saving: 7000}
      - change: {now: {stack: 150}}
        expect: nothing

  - id: reprice-air-preheat
    title: See what load the plan leaves to an air preheater
    why: The demand is cut first, and the furnace is then improved at the load that is left.
    source: Smith et al. 2000, appendix В
    when:
      heater: {fact: air-preheater}
      item: {fact: plan-item, subject: heater.measure}
      furnace: {fact: furnace, name: heater.name}
    where: item.number > 1
    then: {fact: load-request, proposal: item.proposal, utility: furnace.utility, measure: heater.measure}
    says: "{{ heater.measure }} comes after other items of the plan, which change the load on {{ furnace.utility }}."
    examples:
      - given: {heater: {name: B1, measure: Preheat}, item: {subject: Preheat, number: 2}, furnace: {name: B1, utility: steam}}
        expect: {utility: steam}
      - change: {item: {number: 1}}
        expect: nothing

  - id: air-preheat-after-retrofit
    title: An air preheater still pays after the retrofit
    why: Its size and its saving go with the furnace's load.
    remedy: Build the retrofit first, and size the preheater for the load that is left.
    source: Smith et al. 2000, appendix В
    when:
      load: {fact: load-left}
      furnace: {fact: furnace, utility: load.utility}
      heater: {fact: air-preheater, name: furnace.name}
      item: {fact: plan-item, subject: heater.measure}
    where: 0 < load.share < 1
    then:
      - {fact: follows-retrofit, subject: heater.measure, saving: item.saving, capital: item.capital}
      - {fact: finding, subject: furnace.name, kind: opportunity}
    says: >-
      After the earlier items of the plan, {{ furnace.utility }} has {{ load.share }} of today's load. An air preheater
      in {{ furnace.name }} for that costs {{ then.capital }} and saves {{ then.saving }} more.
    examples:
      - given:
          load: {utility: steam, share: 0.6}
          furnace: {name: B1, utility: steam}
          heater: {name: B1, measure: Preheat}
          item: {subject: Preheat, saving: 60}
        expect: {saving: 60}
      - change: {load: {share: 1}}
        expect: nothing

  - id: preheat-needs-flue-gas
    title: An air preheater cannot follow a proposal that takes the same flue gas
    why: That heat can be had only once.
    source: Our own judgement
    when:
      taken: {fact: flue-gas-taken}
      heater: {fact: air-preheater, name: taken.furnace}
    then: {fact: exclusion, one: heater.measure, other: taken.proposal}
    says: "{{ taken.proposal }} uses the flue gas that {{ heater.measure }} would need."
    examples:
      - given: {taken: {proposal: P1, furnace: B1}, heater: {name: B1, measure: Preheat}}
        expect: {other: P1}
      - change: {heater: {name: B2}}
        expect: nothing

  - id: flue-gas-is-tied
    title: A stream is a furnace's flue gas
    why: Its heat can be taken once, by a retrofit or by an air preheater.
    source: &judgement Our own judgement
    when:
      furnace: {fact: furnace}
      gas: {fact: medium, furnace: furnace.name}
    then: {fact: flue-gas-of, stream: gas.name, furnace: furnace.name}
    says: "{{ gas.name }} is the flue gas of {{ furnace.name }}."
    examples:
      - given: {furnace: {name: B1}, gas: {name: stack, furnace: B1}}
        expect: {stream: stack}
      - change: {gas: {furnace: B2}}
        expect: nothing

  - id: flue-gas-seems-untied
    title: A stream looks like the flue gas of a listed furnace
    why: Counted apart, the same heat would be sold twice.
    remedy: Give the stream that `furnace`, or name the one that it comes from.
    source: *judgement
    when:
      now: {fact: furnace-balance}
      gas: {fact: medium, medium: flue gas, furnace: ""}
      stream: {fact: stream, name: gas.name, kind: hot}
      limit: {fact: threshold, name: same-stack}
    where: abs(stream.supply - now.stack) <= limit.value
    then:
      - {fact: flue-gas-of, stream: gas.name, furnace: now.name}
      - {fact: finding, subject: gas.name, kind: data}
    says: >-
      {{ gas.name }} starts at {{ stream.supply }}, as the stack of {{ now.name }} does, but is not tied to it.
      It is taken to be the same gas.
    examples:
      - given: {now: {name: B1, stack: 215}, gas: {name: stack, medium: flue gas}, stream: {name: stack, kind: hot, supply: 210}}
        expect: {furnace: B1}
      - change: {stream: {supply: 400}}
        expect: nothing

  - id: retrofit-takes-flue-gas
    title: A proposal takes heat from a furnace's flue gas
    why: No air preheater can then have it.
    source: *judgement
    when:
      gas: {fact: flue-gas-of}
      unit: {fact: placed-unit, hot: gas.stream}
    then: {fact: flue-gas-taken, proposal: unit.proposal, furnace: gas.furnace}
    says: "In {{ unit.proposal }}, {{ unit.unit }} takes the heat that an air preheater in {{ gas.furnace }} would need."
    examples:
      - given: {gas: {stream: stack, furnace: B1}, unit: {proposal: P1, unit: N1, hot: stack}}
        expect: {furnace: B1}
      - change: {unit: {hot: oil}}
        expect: nothing

  - id: flue-gas-below-acid-dew-point
    title: Sour flue gas may be cooled below its acid dew point
    why: Sulphuric acid would condense, and eat through ordinary steel.
    remedy: Write `stack` as its target, unless the exchanger is to be of glass or a polymer.
    source: Smith et al. 2000, section 5.6
    when:
      gas: {fact: flue-gas-of}
      furnace: {fact: furnace, name: gas.furnace, sour: true}
      stream: {fact: stream, name: gas.stream}
    where: stream.target < furnace.dew_point
    then: {fact: finding, subject: stream.name, kind: data}
    says: "{{ stream.name }} may be cooled to {{ stream.target }}, but its acid dew point is {{ furnace.dew_point }}."
    examples:
      - given: {gas: {stream: stack, furnace: B1}, furnace: {name: B1, sour: true, dew_point: 160}, stream: {name: stack, target: 100}}
        expect: {subject: stack}
      - change: {stream: {target: 160}}
        expect: nothing

  - id: excess-air
    title: A furnace burns with too much air
    why: Air beyond what complete combustion needs is heated only to leave by the stack.
    remedy: Seal air leaks and trim the burners on flue gas oxygen, watching carbon monoxide.
    source: Smith et al. 2000, section 5.6
    when:
      trim: {fact: air-trim}
      now: {fact: furnace-balance, name: trim.name}
      furnace: {fact: furnace, name: trim.name}
      limit: {fact: threshold, name: excess-air-margin}
    where: furnace.excess_air - trim.excess_air > limit.value
    then:
      - {fact: measure, subject: trim.measure, saving: trim.fuel_saved * now.fuel_price}
      - {fact: measure-co2, subject: trim.measure, co2: trim.fuel_saved * now.fuel_co2}
      - {fact: claim, subject: trim.measure, resource: furnace.name}
      - {fact: counts-on, subject: trim.measure, resource: heating}
      - {fact: burns-less, subject: trim.measure, utility: furnace.utility}
    says: >-
      {{ furnace.name }} runs with {{ furnace.excess_air }} of excess air where {{ trim.excess_air }} is
      usual. Trimming it saves {{ trim.fuel_saved }} of fuel, worth {{ then.saving }}.
    examples:
      - given: {trim: {name: B1, measure: Trim, excess_air: 0.1, fuel_saved: 10}, now: {name: B1, fuel_price: 70}, furnace: {name: B1, excess_air: 0.4}}
        expect: {saving: 700}
      - change: {furnace: {excess_air: 0.14}}
        expect: nothing

  - id: stack-limit
    title: A stack is hotter than the process and the dew point require
    why: Flue gas leaves hot if it heats only a very hot stream, even when the furnace's duty is on target.
    remedy: Let the flue gas heat a cooler stream, in a convection bank or an economiser.
    source: Smith et al. 2000, section 5.6
    when:
      now: {fact: furnace-balance}
      target: {fact: furnace-target, name: now.name}
      limit: {fact: threshold, name: stack-margin}
    where: now.stack - target.stack > limit.value
    then: {fact: finding, subject: now.name, kind: target}
    says: >-
      {{ now.name }} loses {{ now.stack_loss }} of its {{ now.fuel }} of fuel by a stack at {{ now.stack }}.
      The {{ target.limit }} would allow {{ target.stack }}, and with no other loss the target takes {{ target.fuel }} of fuel.
    examples:
      - given: {now: {name: F1, stack: 417}, target: {name: F1, stack: 160}}
        expect: {subject: F1}
      - change: {now: {stack: 190}}
        expect: nothing

  - id: stack-below-dew-point
    title: A stack runs below the dew point
    why: Acid and water condense from the flue gas, and corrode ducts and tubes that are not made for it.
    remedy: Inspect the cold end. If it is built to condense, give the furnace its own dew_point.
    source: Smith et al. 2000, section 5.6
    when:
      now: {fact: furnace-balance}
      furnace: {fact: furnace, name: now.name}
    where: now.stack < furnace.dew_point
    then: {fact: finding, subject: now.name, kind: advice}
    says: "The stack of {{ now.name }} is at {{ now.stack }}, under the {{ furnace.dew_point }} that keeps it dry."
    examples:
      - given: {now: {name: F1, stack: 140}, furnace: {name: F1, dew_point: 160}}
        expect: {subject: F1}
      - change: {now: {stack: 160}}
        expect: nothing

  - id: stack-loss
    title: A furnace loses more than its stack explains
    why: The rest leaves through the casing, or as fuel that has not burnt.
    remedy: Inspect the lining and the burners, measure carbon monoxide, and check the fuel meter.
    source: Smith et al. 2000, appendix В
    when:
      now: {fact: furnace-balance}
      limit: {fact: threshold, name: casing-loss}
    where: now.other_loss > limit.value * now.fuel
    then: {fact: finding, subject: now.name, kind: advice}
    says: "Of the {{ now.fuel }} that {{ now.name }} burns, {{ now.other_loss }} reaches neither its duty nor its stack."
    examples:
      - given: {now: {name: B1, fuel: 233, other_loss: 20}}
        expect: {subject: B1}
      - change: {now: {other_loss: 9}}
        expect: nothing

  - id: efficiency-too-high
    title: A stated efficiency is more than the stack allows
    why: The duty and the stack loss together cannot exceed the fuel.
    remedy: Check the efficiency, the stack temperature and the excess air.
    source: Smith et al. 2000, section 5.6
    when:
      now: {fact: furnace-balance}
    where: now.other_loss < -0.01 * now.fuel
    then: {fact: finding, subject: now.name, kind: data}
    says: "{{ now.name }} cannot deliver {{ now.duty }} from {{ now.fuel }} of fuel while its stack takes {{ now.stack_loss }}."
    examples:
      - given: {now: {name: B1, fuel: 100, other_loss: -5}}
        expect: {subject: B1}
      - change: {now: {other_loss: 0}}
        expect: nothing

  - id: cold-boiler-inlet
    title: Water returns cold to a boiler
    why: Flue gas condenses on cold tubes and corrodes them, the economiser first.
    remedy: Recirculate hot water to the inlet, unless the boiler is built to condense.
    source: Smith et al. 2000, appendix В
    when:
      boiler: {fact: furnace, kind: boiler}
      water: {fact: utility, name: boiler.utility}
      limit: {fact: threshold, name: cold-boiler-return}
    where: water.target < limit.value
    then: {fact: finding, subject: boiler.name, kind: advice}
    says: "{{ water.name }} returns to {{ boiler.name }} at {{ water.target }}, cold enough for flue gas to condense on the tubes."
    examples:
      - given: {boiler: {name: B1, kind: boiler, utility: water}, water: {name: water, target: 52}}
        expect: {subject: B1}
      - change: {water: {target: 60}}
        expect: nothing

  - id: furnace-plausibility
    title: A furnace's duty is larger than any that is built
    why: Process furnaces usually deliver 3 to 100 MW, and reformers up to 300 MW.
    remedy: Check the units of the duty, or list each furnace on its own.
    source: Smith et al. 2000, section 5.6
    when:
      furnace: {fact: furnace, kind: furnace}
      now: {fact: furnace-balance, name: furnace.name}
      limit: {fact: threshold, name: largest-furnace}
    where: now.duty > limit.value
    then: {fact: finding, subject: furnace.name, kind: data}
    says: "{{ furnace.name }} would deliver {{ now.duty }}, more than a single furnace does."
    examples:
      - given: {furnace: {name: F1, kind: furnace}, now: {name: F1, duty: 400000}}
        expect: {subject: F1}
      - change: {now: {duty: 300000}}
        expect: nothing

  - id: furnace-inlet
    title: A furnace heats only a very hot stream
    why: Flue gas cannot leave cooler than the coldest stream that it heats, so fuel is wasted even where the duty is on target.
    remedy: Unless a convection bank or an air preheater takes that heat, add one. List the furnace with its stack temperature to have it priced.
    source: Smith et al. 2000, section 5.6
    when:
      flame: {fact: flame}
      unit: {fact: rating, hot: flame.utility}
      limit: {fact: threshold, name: hot-furnace-inlet}
    where: unit.duty > 0 and unit.cold_in > limit.value
    unless:
      colder: {fact: rating, hot: flame.utility, where: colder.duty > 0 and colder.cold_in < unit.cold_in}
      measured: {fact: furnace-balance}
    then: {fact: finding, subject: unit.unit, kind: advice}
    says: >-
      The coldest stream that {{ flame.utility }} heats is {{ unit.cold }}, which enters {{ unit.unit }} at
      {{ unit.cold_in }}. The flue gas is hotter than that when it leaves the coil.
    examples:
      - given: {flame: {utility: fuel}, unit: {unit: F1, hot: fuel, duty: 300, cold_in: 367}}
        expect: {subject: F1}
      - change: {unit: {cold_in: 200}}
        expect: nothing

  - id: furnace-flux
    title: A fired heater has too little area for its duty
    why: The radiant tubes take the highest flux in a furnace, so the mean over all its tubes cannot be far above theirs.
    remedy: Check the area and the duty. If both are right, look for hot spots and coke in the tubes.
    source: Smith et al. 2000, section 5.6
    when:
      flame: {fact: flame}
      unit: {fact: unit, hot: flame.utility}
      stated: {fact: stated-area, unit: unit.name}
      limit: {fact: threshold, name: highest-furnace-flux}
    where: unit.duty > limit.value * stated.area
    then: {fact: finding, subject: unit.name, kind: data}
    says: >-
      {{ unit.name }} passes {{ unit.duty }} through only {{ stated.area }}. That is over {{ limit.value }} for each
      m², far more than the radiant tubes of a furnace usually take.
    examples:
      - given: {flame: {utility: fuel}, unit: {name: F1, hot: fuel, duty: 10100}, stated: {unit: F1, area: 100}}
        expect: {subject: F1}
      - change: {unit: {duty: 5000}}
        expect: nothing

  - id: flue-gas-cooled-past-limit
    title: A new unit cools flue gas below its safe stack temperature
    why: Acid may then condense in the unit and in the stack.
    source: Our own judgement
    when:
      change: {fact: proposal-change, kind: new}
      gas: {fact: flue-gas-of, stream: change.hot}
      furnace: {fact: furnace, name: gas.furnace}
    where: change.hot_out < furnace.dew_point - 1
    then: {fact: caution, proposal: change.proposal, subject: change.subject}
    says: >-
      {{ change.subject }} cools the flue gas to {{ change.hot_out }}, below the {{ furnace.dew_point }} that keeps
      the stack of {{ furnace.name }} dry. Both must resist corrosion, which is not in the price.
    examples:
      - given: {change: {subject: N1, kind: new, hot: stack, hot_out: 100}, gas: {stream: stack, furnace: B1}, furnace: {name: B1, dew_point: 120}}
        expect: {subject: N1}
      - change: {change: {hot_out: 130}}
        expect: nothing
