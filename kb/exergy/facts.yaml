format: 1
fact_types:
  target-exergy:
    means: The exergy that streams and utilities give and lose at the target
    effect: Is shown in the report
    fields: &balance {given: kW, loss: kW, efficiency: share}
    says: "At the target, {{ loss }} of the {{ given }} of exergy given is lost: an efficiency of {{ efficiency }}."
    needs: the plant's utilities, with their temperatures
  present-exergy:
    means: The exergy that today's units and mixers are given and lose
    fields: *balance
    says: "Today, {{ loss }} of the {{ given }} of exergy given is lost: an efficiency of {{ efficiency }}."
    needs: &network the existing exchangers, heaters and coolers, and their order on each stream
  unit-exergy:
    means: The exergy that one unit or mixer is given and loses
    fields: {subject: text, given: kW, loss: kW, efficiency: share}
    says: "{{ subject }} loses {{ loss }} of the {{ given }} of exergy that it is given."
    needs: *network
  bought-exergy:
    means: The balance from the fuel and power that the plant buys; `avoidable` is the most that any retrofit could save its units
    fields: {fuel: kW, power: kW, given: kW, loss: kW, efficiency: share, avoidable: kW}
    says: "From its fuel and power on, the plant loses {{ loss }} of {{ given }} of exergy: an efficiency of {{ efficiency }}."
    needs: *network
  exergy-loss:
    means: One of the places where exergy is lost
    fields: {subject: text, kind: [unit, mixer, furnace, boiler, let-down, chiller, vent, cooling], loss: kW}
    says: "{{ loss }} of exergy is lost in {{ subject }}."
    needs: *network
  utility-making:
    means: What a furnace, a valve or a chiller draws; `ratio` is its exergy over its heat, and `price` that of a kW
    fields: {subject: text, utility: text, drawn: kW, ratio: number, price: money/(kW year)}
    says: "{{ subject }} draws {{ drawn }} to make {{ utility }}."
  avoidable-exergy:
    means: The part of a loss that could be avoided, and what it costs
    effect: Goes into the table of exergy losses; of several, the one that is worth most
    fields: {subject: text, exergy: kW, worth: money/year}
    says: "{{ exergy }} of the loss in {{ subject }} could be avoided, which is worth {{ worth }}."
  large-exergy-loss:
    means: A loss that is large against the plant's, or against that of its network
    fields: {subject: text, kind: text, loss: kW}
    says: "{{ subject }} is one of the large losses."
  warmer-level:
    means: The warmest that a chilled utility could be for the coolers that it has
    fields: {utility: text, supply: °C, warmer: °C, power: kW, saving: money/year}
    says: "{{ utility }} could be at {{ warmer }} in place of {{ supply }}, for {{ power }} less power."
  exergy-request:
    means: A request to see which losses a proposal cuts
    fields: {proposal: text}
    says: "The losses after {{ proposal }} are wanted."
  exergy-cut:
    means: The fall in the loss of a unit or a vent under a proposal
    fields: {proposal: text, subject: text, fall: kW}
    says: "{{ proposal }} cuts the loss in {{ subject }} by {{ fall }}."
  exergy-cure:
    means: The measure or change that would cut a large loss
    effect: Goes into the table of exergy losses
    fields: {subject: text, by: text}
    says: "The loss in {{ subject }} would be cut by {{ by }}."
  furnace-saving:
    means: The exergy that one measure would spare a furnace or boiler
    fields: {subject: text, measure: text, exergy: kW, worth: money/year}
    says: "{{ measure }} would spare {{ subject }} {{ exergy }}."
  warmer-set-point:
    means: A chiller whose utility could be made warmer
    fields: {subject: text}
    says: "{{ subject }} could run warmer."
  named-cure:
    means: A large loss that a priced measure, a proposal or a change of level would cut
    fields: {subject: text}
    says: "A cure is known for the loss in {{ subject }}."
calculations:
  trace-exergy:
    title: Follow the exergy from the bought fuel and power to each loss, and share out what is avoidable
    source: Smith et al. 2000, section 8.1; the sharing out is our own
    reads: [avoidable-bill]
    thresholds: [warmest-refrigerant]
    yields: [bought-exergy, exergy-loss, utility-making, avoidable-exergy, warmer-level]
  compare-exergy:
    title: Balance each unit's exergy again under a proposal
    source: Smith et al. 2000, section 8.1
    asked_by: exergy-request
    yields: [exergy-cut]
  balance-exergy:
    title: Weight each heat by its Carnot factor, and set what is given against what is gained
    source: Smith et al. 2000, section 8.1
    yields: [target-exergy, present-exergy, unit-exergy]
  place-without-approach:
    title: Place the utilities again at a ΔTmin of zero
    source: Smith et al. 2000, sections 5.4 and 8.1
    yields: [uphill-heat]
