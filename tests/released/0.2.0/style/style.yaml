# A folder given to `pinchwise audit --style` may repeat any of these keys in its own style.yaml.
colours:
  brand: "#17405c"
  hot: "#c0392b"
  cold: "#2471b3"
  gain: "#1e7b4f"
  alert: "#b86e00"
  path: "#fbe3a8"
  ink: "#1d2730"
  muted: "#5d6b77"
  rule: "#ccd4da"
  tint: "#f1f4f7"

# In the order of the report. Each has its template in sections/, and is left out if that is blank.
sections:
  summary: Summary for management
  basis: Basis of the audit
  standing: Where the plant stands
  periods: Operating periods
  findings: Findings
  plan: The plan
  options: Options
  measures: Energy-saving measures
  batch: The batch cycle
  vessels: Heat between batch vessels
  heaters: Steam heaters and evaporator
  area: Use of area, and retrofit targets
  costs: Cost targets for a new network
  machines: Turbines, heat pumps and refrigeration
  process: Changes to the process
  site: The whole site
  utilities: Utility levels
  furnaces: Furnaces and boilers
  exergy: Exergy
  emissions: Emissions
  design: A new network
  precedents: Precedents
  further: Further topics
  all_findings: All findings
  all_options: All options
  reasoning: Reasoning
  data: The data that the steps cite
  trace: Every further step of the trace

wording:
  title: Heat recovery audit
  design_title: Heat recovery design
  short_title: Heat recovery audit in brief
  client: Client
  site: Site
  auditor: Auditor
  date: Date
  signature: Signature
  contents: Contents
  figure: Figure
  appendix: Appendix
  disclaimer: >-
    The figures follow from the data and assumptions listed in the audit report, for the operation stated there.
    They serve to choose between projects. Confirm them by detailed design and quotations before ordering.
  scope: >-
    The audit covers the heating and cooling of the process streams below, in steady operation.
    The audit itself measured nothing: values are as stated in the case, except those listed below as
    adjusted, worked out or assumed.
  scope_unsteady: >-
    The audit covers the heating and cooling that the case describes. It measured nothing itself: values are
    as stated in the case, except those listed below as worked out or assumed.
  verification: >-
    Before the work, log the values below with the plant's throughput for a representative period.
    Repeat this afterwards at the same throughput. The saving is the fall in the utility loads at their prices.
  first_period: This section describes the period
  practice_field: >-
    The options follow field practice: U follows the flow, area comes in pieces that can be bought, heaters and
    coolers stay for control, and bypasses are in the price.
  practice_textbook: >-
    The options follow the textbook model, in which U is constant and any unit can be anything. They may not be
    buildable as they stand.
  work_new: New unit
  work_resequence: Move
  work_repipe: Repipe
  work_split: Split stream
  work_add_area: Enlarge
  work_remove: Take out of service
  work_enhance: Enhance
  work_clean: Clean
  work_retarget: Change outlet
  work_standby: Put on standby
  work_bypass: Fit bypass
  work_pump: New pump
  work_further-shell: New exchanger beside it
  label_recommended: Recommended
  label_best-for-changes: Best of its size
  label_quick-win: Quick win
  label_leaves-budget: Leaves budget for a measure
  label_simplest: Least work
  label_alternative: Alternative
  label_closest: Closest to paying
  label_what-if: Your own modification
  # The next six head the findings in a style of release 0.1.0.
  findings_recommendation: Conclusion
  findings_opportunity: What limits heat recovery
  findings_target: Use against target
  findings_advice: Points to watch
  findings_note: Ideas and context
  findings_other: Further findings
