format: 1
fact_types:
  # What the auditor states.
  practice:
    means: Whether retrofits follow field practice or the textbook model
    given: true
    fields: {name: [field, textbook]}
    says: "Retrofits follow {{ name }} practice."
    needs: the existing exchangers, heaters and coolers, and their order on each stream
  flow-range:
    means: The flow that an existing unit can take, as a share of today's
    given: true
    fields: {low: share, high: share}
    says: "An existing unit can take {{ low }} to {{ high }} of today's flow."
  stated-construction:
    means: A unit's stated construction
    given: true
    fields: {unit: text, construction: [counter-current, shell-and-tube, plate, fired, air-cooled, finned]}
    says: "{{ unit }} is {{ construction }}."
  utility-medium:
    means: A utility that is a flame or air, by its name, its furnace or the construction of a unit on it
    given: true
    fields: {utility: text, medium: [flame, air]}
    says: "The medium of {{ utility }} is {{ medium }}."
  stated-capacity:
    means: The most that a fired heater can deliver, and the least that it is known to run at
    given: true
    fields: {unit: text, duty: kW, lowest: kW}
    says: "{{ unit }} can deliver {{ duty }}."
  reusable-unit:
    means: A heater or cooler that its stream can do without
    given: true
    fields: {unit: text}
    says: "{{ unit }} may be put to other work."
  design-temperature:
    means: A unit's design temperature, and its hot inlet today
    given: true
    fields: {unit: text, limit: °C, inlet: °C}
    says: "{{ unit }} is designed for {{ limit }}, and meets {{ inlet }} today."
  stated-fouling:
    means: A unit's stated fouling resistance
    given: true
    fields: {unit: text, resistance: m² K/kW}
    says: "{{ unit }} has a fouling resistance of {{ resistance }}."
  kept-hardware:
    means: A unit on which the case allows no work, although its duty may change
    given: true
    fields: {unit: text}
    says: "The case says to keep the hardware of {{ unit }}."
  upgrade-estimate:
    means: What a cleaning or an enhancement would gain and cost; it is `asked` for if the case names it
    fields: {unit: text, move: [enhance, clean], gain: share, cost: money, asked: flag}
    says: "To {{ move }} {{ unit }} would raise its U by about {{ gain }}, for about {{ cost }}."
  # What the rules conclude.
  practice-rule:
    means: A rule of field practice that holds for the whole plant
    effect: Constrains the search
    fields: {governs: [films, flows, nesting, area, temperature, surplus-area, control, pressure, ties]}
    says: "The rule on {{ governs }} is in force."
  equipment:
    means: A unit that is no ordinary exchanger; a fired heater has no area
    effect: Constrains the search
    fields: {unit: text, construction: [fired, air-cooled]}
    says: "{{ unit }} is {{ construction }}."
  air-coolant:
    means: A utility to which no unit is repiped
    effect: Constrains the search
    fields: {utility: text}
    says: "{{ utility }} is air."
  firing-range:
    means: The duties of a fired heater that is lit
    effect: Constrains the search
    fields: {unit: text, least: kW, most: kW}
    says: "{{ unit }} is off, or delivers {{ least }} to {{ most }}."
  fixed-in-place:
    means: A unit that is neither moved nor repiped
    fields: {unit: text, reason: text, rule: text}
    says: "{{ unit }} stays where it is, since {{ reason }}."
  fixed-service:
    means: A unit that is never repiped
    fields: {unit: text, reason: text, rule: text}
    says: "{{ unit }} keeps its two sides, since {{ reason }}."
  fixed-hardware:
    means: A unit that is neither enlarged nor upgraded
    fields: {unit: text, role: [exchanger, heater, cooler]}
    says: "No work is done on {{ unit }}."
  control-unit:
    means: A heater or cooler that stays on its stream, if only on standby
    effect: Constrains the search
    fields: {unit: text}
    says: "{{ unit }} stays on its stream."
  line-vessel:
    means: A vessel in a stream's order, with the range of its inlet, which is `stated` or else the usual one
    given: true
    fields: {name: text, stream: text, after: text, inlet: °C, outlet: °C, lowest: °C, highest: °C, stated: flag}
    says: "{{ stream }} passes {{ name }} after {{ after }}."
  vessel-in-line:
    means: A point on a stream that no unit is moved across, and no branch leads round; it may get only so much colder or hotter
    effect: Constrains the search
    fields: {stream: text, after: text, colder: K, hotter: K}
    says: "{{ stream }} is taken to pass a vessel after {{ after }}."
  # What a proposal comes to.
  pressure-rise:
    means: The rise in a stream's pressure drop under a proposal, and the spare pressure if that is `stated`
    fields: {proposal: text, stream: text, rise: bar difference, spare: bar difference, stated: flag}
    says: "In {{ proposal }}, {{ stream }} loses {{ rise }} more."
  vessel-inlet:
    means: The temperature at which a stream reaches a vessel, today and under a proposal
    fields: {proposal: text, stream: text, unit: text, before: °C, after: °C, vessel: {type: text, default: ""}}
    says: "In {{ proposal }}, {{ stream }} reaches the point after {{ unit }} at {{ after }}."
  placed-unit:
    means: A unit that a proposal adds or repipes, with its mean duty, its coldest inlet, its streams' zones and the cost of its pipes
    fields: {proposal: text, unit: text, hot: text, cold: text, duty: kW, cold_in: °C, hot_zone: text, cold_zone: text, piping: money}
    says: "In {{ proposal }}, {{ unit }} passes heat from {{ hot }} to {{ cold }}."
  rated-saving:
    means: What a proposal saves when only its bypasses hold any exchanger back
    fields: {proposal: text, saving: money/year}
    says: "Left to run at its built areas, {{ proposal }} saves {{ saving }}."
  simpler-choice:
    means: A proposal that is preferred to the one of highest NPV
    fields: {proposal: text}
    says: "{{ proposal }} is nearly as good as the best, and takes less work."
calculations:
  estimate-upgrade:
    title: Estimate what a cleaning or an enhancement gains and costs
    source: Our own method
    yields: [upgrade-estimate]
  take-usual-flow-range:
    title: Take the usual range of flow, since the case states none
    source: Our own judgement
    thresholds: [least-flow, most-flow]
    yields: [flow-range]
