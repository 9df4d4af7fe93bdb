format: 1
fact_types:
  argument-wanted:
    means: A request to say why a proposal works
    fields: {proposal: text}
    says: "The heat that {{ proposal }} saves is to be followed."
  heat-path:
    means: Heat that a proposal takes from a cooler or a vent, and passes on until a heater is spared it; the largest is number 1
    fields: {proposal: text, number: count, cooler: text, outlet: text, source: text, takers: text, carriers: text,
      receiver: text, heater: text, sink: text, heat: kW, share: share, when: text}
    says: "In {{ proposal }}, {{ heat }} passes from {{ source }} to {{ sink }} through {{ carriers }}{{ when }}."
  heat-relay:
    means: A unit on such a path that does less, and so leaves heat in its hot stream for the next
    fields: {proposal: text, number: count, eased: text, relieved: text, carrier: text, following: text, receiver: text}
    says: "{{ eased }} does less, and {{ following }} does more."
  enlarged-unit:
    means: The duty and the inlets of an enlarged unit, against today's
    fields: {proposal: text, unit: text, hot: text, cold: text, duty_before: kW, duty_after: kW, hot_fall: K, cold_rise: K}
    says: >-
      {{ unit }} goes from {{ duty_before }} to {{ duty_after }}. Its hot inlet falls by {{ hot_fall }}, and its cold inlet
      rises by {{ cold_rise }}.
  crossing-left:
    means: The heat that a wasteful unit still passes across today's pinch after a proposal
    fields: {proposal: text, subject: text, heat: kW}
    says: "After {{ proposal }}, {{ subject }} passes {{ heat }} across the pinch."
  argument:
    means: >-
      A sentence of the case for a proposal; the rule's `says` is its text. The `cause` and the `cure` are for
      management. A `path` has the number of its heat-path
    effect: Goes into the summary, the proposal's sheet and `explain`
    fields:
      proposal: text
      part: [cause, cure, path, area, loss, worth]
      subject: text
      number: {type: count, default: 0}
    says: "There is an argument for {{ proposal }} on {{ subject }} ({{ part }})."
  option-lost:
    means: A proposal that pays but was not chosen; the rule's `says` is the reason
    effect: Is shown beside that option
    fields: {proposal: text}
    says: "{{ proposal }} was not chosen."
calculations:
  follow-heat:
    title: Follow the heat through the network, from each cooler or vent to the heater that is spared it
    source: Our own method
    asked_by: argument-wanted
    reads: [loss]
    yields: [heat-path, heat-relay, enlarged-unit, crossing-left]
  compare-units:
    title: Set the enlarged and the wasteful units against what they do today
    source: Our own calculation
    yields: [enlarged-unit, crossing-left]
