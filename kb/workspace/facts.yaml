# What a case states, and what every topic may conclude.
format: 1
fact_types:
  plant:
    means: The plant under audit
    given: true
    fields: {name: text}
    says: "The plant is {{ name }}."
  sector:
    means: The plant's industry
    given: true
    fields: {name: text}
    says: "The plant belongs to the sector '{{ name }}'."
    needs: the plant's sector
  period:
    means: One of several ways in which the plant runs; its duties are `rated` from the areas, or stated
    given: true
    fields: {name: text, hours: hours, share: share, rated: flag, is_slice: {type: flag, default: false}}
    says: "The period '{{ name }}' lasts {{ hours }}."
  stream:
    means: A process stream
    given: true
    fields: {name: text, kind: [hot, cold], supply: °C, target: °C, duty: kW, segments: count, stated_by_duty: flag}
    says: "{{ name }} is a {{ kind }} stream from {{ supply }} to {{ target }}, with {{ duty }}."
  segment:
    means: A stretch of a stream with one heat capacity flow rate, or a phase change
    given: true
    fields: {stream: text, number: count, supply: °C, target: °C, duty: kW}
    says: "Segment {{ number }} of {{ stream }} runs from {{ supply }} to {{ target }}, with {{ duty }}."
  film:
    means: A stated film coefficient of a stream or utility
    given: true
    fields: {stream: text, h: kW/(m² K)}
    says: "{{ stream }} has a film coefficient of {{ h }}."
    needs: film coefficients (h) of the streams
  contribution:
    means: A stream's own share of ΔTmin
    given: true
    fields: {stream: text, dt: K}
    says: "{{ stream }} contributes {{ dt }} to the approach of its matches."
  soft-target:
    means: The range in which a stream's outlet temperature may lie
    given: true
    fields: {stream: text, lowest: °C, highest: °C}
    says: "{{ stream }} may leave at {{ lowest }} to {{ highest }}."
  utility:
    means: Bought heating or cooling
    given: true
    fields: {name: text, kind: [hot, cold], supply: °C, target: °C}
    says: "{{ name }} is a {{ kind }} utility from {{ supply }} to {{ target }}."
    needs: the plant's utilities, with their temperatures
  price:
    means: A utility's stated price
    given: true
    fields: {utility: text, value: money/(kW year)}
    says: "{{ utility }} costs {{ value }}."
  unit:
    means: An existing exchanger, heater or cooler
    given: true
    fields: {name: text, role: [exchanger, heater, cooler], hot: text, cold: text, duty: kW}
    says: "The {{ role }} {{ name }} passes {{ duty }} from {{ hot }} to {{ cold }}."
    needs: &network the existing exchangers, heaters and coolers, and their order on each stream
  stated-area:
    means: A unit's stated area
    given: true
    fields: {unit: text, area: m²}
    says: "{{ unit }} has an area of {{ area }}."
    needs: the areas of the existing units
  stated-u:
    means: A unit's stated overall coefficient
    given: true
    fields: {unit: text, u: kW/(m² K)}
    says: "{{ unit }} has a U of {{ u }}."
  order:
    means: The units that a stream meets, from supply to target
    given: true
    fields: {stream: text, units: text}
    says: "{{ stream }} meets {{ units }}."
    needs: *network
  notice:
    means: Something that the reader did to the data
    given: true
    fields: {subject: text, text: text}
    says: "{{ text }}"
  setting:
    means: A single number of the case
    given: true
    fields: &constant {name: text, means: text, value: own unit, unit: text}
    says: "{{ means }}: {{ value }}."
  default:
    means: A value of the knowledge base that stands in for one that the case lacks
    given: true
    fields: *constant
    says: "{{ means }}, assumed: {{ value }}."
  threshold:
    means: A limit that rules judge by
    given: true
    fields: *constant
    says: "{{ means }}: {{ value }}."
  finding:
    means: Something to tell the reader; the rule's `says` is its text
    effect: Goes into the report
    fields: {subject: text, kind: [waste, recommendation, opportunity, target, advice, note, constraint, data, adjusted, derived]}
    says: "There is a finding on {{ subject }} ({{ kind }})."
  headline:
    means: >-
      The place of a rule in the report. Management hears a `money-doubt`, a `verdict` where there is no plan, and a
      `decisive` caution. A `key` finding leads those that have no price, and `background` stays in the appendix. Data
      that a `worth-measuring` rule lacks are asked for
    effect: Places the findings or cautions of that rule in the report
    fields: {rule: text, role: [money-doubt, verdict, decisive, key, background, worth-measuring]}
    says: "The place of {{ rule }} in the report is: {{ role }}."
  loss:
    means: Heat that is wasted and its yearly cost; concluded with a finding, it prices that finding
    effect: Prices the finding that is concluded with it
    fields: {subject: text, heat: kW, cost: money/year}
    says: "{{ subject }} wastes {{ heat }}, worth {{ cost }}."
  chosen-candidate:
    means: The candidate that a calculation is to go on with, by its number
    scope: search
    effect: Decides among the candidates of a calculation
    fields: {subject: text, number: count}
    says: "For {{ subject }}, candidate {{ number }} is chosen."
