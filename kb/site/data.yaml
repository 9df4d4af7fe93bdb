format: 1
thresholds:
  least-main-spacing:
    value: 5
    unit: K
    least: 0.01
    means: Difference in temperature under which two steam mains would be one
    source: Our own judgement
  hottest-heating-steam:
    value: 250
    unit: °C
    least: 10
    most: 370
    means: Hottest steam that is tried for a site's first main
    source: &judgement Our own judgement
  notable-site-saving:
    value: 0.02
    unit: share
    means: Share of the site's fuel from which a change to its mains is worth naming
    source: *judgement
defaults:
  site-turbine-efficiency:
    value: 0.75
    unit: share
    least: 0.05
    most: 1
    means: Share of the exergy between two steam levels that becomes power
    source: *judgement
  site-feed-water:
    value: 105
    unit: °C
    least: 1
    most: 370
    means: Feed water of the site's boilers
    source: Our own judgement, for a deaerator just above atmospheric pressure
  site-boiler-pressure:
    value: that of the highest main, so that no turbine works above it
    unit: text
    means: Pressure of the site's boilers
    source: *judgement
tables:
  # The places of these rules in the report.
  - source: Our own judgement
    facts:
      - {fact: headline, rule: retune-steam-level, role: background}
      - {fact: headline, rule: add-steam-main, role: background}
