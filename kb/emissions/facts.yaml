format: 1
fact_types:
  utility-co2:
    means: The CO2 from a kW of a utility
    given: true
    fields: {utility: text, co2: t/year}
    says: "Each kW of {{ utility }} emits {{ co2 }} of CO2."
  emission:
    means: What the plant emits today, at the target or after a proposal; `overall` includes fuel burnt outside
    fields: {state: text, scope: [local, overall], what: [CO2, SO2, NOx, dust], tonnes: t/year}
    says: "{{ what }}, {{ scope }} ({{ state }}): {{ tonnes }}."
    needs: the fuels that make the utilities (fuels)
  emission-request:
    means: A proposal whose emissions are to be counted
    fields: {proposal: text}
    says: "The emissions of {{ proposal }} are wanted."
calculations:
  count-emissions:
    title: Burn the fuel behind each utility's load
    source: &book Smith et al. 2000, section 9.4
    reads: [utility-co2, utility-load]
    yields: [emission]
  count-proposal-emissions:
    title: Burn the fuel behind the proposal's utility loads
    source: *book
    asked_by: emission-request
    yields: [emission]
