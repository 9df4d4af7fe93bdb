format: 1
thresholds:
  notable-power-saving:
    value: 0.02
    unit: share
    means: Share of the compressors' power from which a change to refrigeration is worth naming
    source: Our own judgement
