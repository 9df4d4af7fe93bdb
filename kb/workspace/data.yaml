format: 1
thresholds:
  negligible-share:
    value: 0.0005
    unit: share
    means: Share of today's utility use under which a loss is not worth a finding
    source: &judgement Our own judgement
  notable-heat:
    value: 0.05
    unit: share
    means: Share of the plant's heating from which a further source of heat is worth naming
    source: *judgement
defaults:
  dt-min:
    value: 20
    unit: K
    least: 0
    means: ΔTmin for the targets
    source: Smith et al. 2000, section 6.2, for chemical processes
  currency:
    value: USD
    unit: text
    means: Currency
    source: *judgement
  hours:
    value: 8000
    unit: hours
    least: 1
    most: 8784
    means: Operating time in a year
    source: *judgement
  ambient:
    value: 25
    unit: °C
    least: -100
    most: 100
    means: Ambient temperature
    source: *judgement
  film-coefficient:
    value: 0.5
    unit: kW/(m² K)
    least: 0.000001
    means: Film coefficient of a process stream
    source: Our own judgement, for an organic liquid with fouling
  film-coefficient-phase-change:
    value: 1
    unit: kW/(m² K)
    least: 0.000001
    means: Film coefficient of a boiling or condensing stream
    source: *judgement
  film-coefficient-utility:
    value: 1
    unit: kW/(m² K)
    least: 0.000001
    means: Film coefficient of a utility
    source: *judgement
  min-approach:
    value: the same as ΔTmin
    unit: text
    means: Least approach in a retrofit
    source: *judgement
