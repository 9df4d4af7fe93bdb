format: 1
fact_types:
  target-exergy:
    means: The exergy that streams and utilities give and lose at the target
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
calculations:
  balance-exergy:
    title: Weight each heat by its Carnot factor, and set what is given against what is gained
    source: Smith et al. 2000, section 8.1
    yields: [target-exergy, present-exergy, unit-exergy]
  place-without-approach:
    title: Place the utilities again at a ΔTmin of zero
    source: Smith et al. 2000, sections 5.4 and 8.1
    yields: [uphill-heat]
