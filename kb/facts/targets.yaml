format: 1
fact_types:
  targets:
    means: The least utilities of any network
    fields: {dt_min: K, hot_utility: kW, cold_utility: kW, recovery: kW, pinches: count, threshold: flag}
    says: >-
      At a ΔTmin of {{ dt_min }} the plant needs at least {{ hot_utility }} of heating and
      {{ cold_utility }} of cooling, and can recover {{ recovery }}.
  pinch:
    means: A pinch; rank 1 is the hottest
    fields: {rank: count, hot: °C, cold: °C}
    says: "Pinch {{ rank }} lies at {{ hot }} on hot streams and {{ cold }} on cold ones."
  divide:
    means: Where units are judged; the hottest pinch, or else the end that needs no utility
    fields: {hot: °C, cold: °C}
    says: "No heat should pass down across {{ hot }} on hot streams, {{ cold }} on cold ones."
  threshold-dt-min:
    means: The largest ΔTmin at which one kind of utility is not needed
    fields: {value: K}
    says: "Up to a ΔTmin of {{ value }}, one kind of utility is not needed."
  pinch-cause:
    means: A stream or segment that starts exactly at the hottest pinch
    fields: {stream: text, temperature: °C, phase_change: flag}
    says: "{{ stream }} starts or changes at the pinch, at {{ temperature }}."
  threshold-problem:
    means: At its ΔTmin the plant needs at most one kind of utility
    fields: {dt_min: K}
    says: "At {{ dt_min }} this is a threshold problem."
  sector-benchmark:
    means: What pinch studies of a sector have reported
    fields: {sector: text, saving: text, payback: text}
    says: "Studies in {{ sector }} report savings of {{ saving }} and paybacks of {{ payback }}."
  target-step:
    means: The largest step in the heating target near the case's ΔTmin, where two phase changes pass each other
    fields: {hot: text, cold: text, dt_min: K, heat: kW}
    says: "As ΔTmin passes {{ dt_min }}, {{ hot }} can no longer boil {{ cold }}, and the heating target rises by {{ heat }}."
  target-without:
    means: The heating target if the kept streams that meet only utilities stay on them
    fields: {streams: text, hot_utility: kW}
    says: "With {{ streams }} left on utilities, the plant needs at least {{ hot_utility }} of heating."

calculations:
  problem-table:
    title: Cascade heat down the shifted temperature intervals
    source: Smith et al. 2000, sections 2.1 and 2.2
    reads: [setting]
    yields: [targets, pinch, divide, threshold-dt-min]
  pinch-causes:
    title: Find the streams that start at the pinch
    source: Smith et al. 2000, section 2.5.1
    yields: [pinch-cause]
  find-target-step:
    title: Cascade on either side of the gap between two phase changes
    source: Smith et al. 2000, appendix А3
    thresholds: [step-distance, flat-span]
    yields: [target-step]
  target-the-rest:
    title: Cascade the streams that may be matched, and add the heating of the others
    source: Smith et al. 2000, section 2.2 and appendix Б
    yields: [target-without]
