format: 1
thresholds:
  shell-xp:
    value: 0.9
    unit: number
    least: 0.1
    most: 0.999
    means: Share of the greatest possible P that a 1-2 shell may use (X_P)
    source: Smith et al. 2000, section 4.3
  least-ft:
    value: 0.75
    unit: number
    least: 0.1
    most: 0.97
    means: Least correction factor F_T of a 1-2 shell
    source: Smith et al. 2000, section 4.3
  harmless-ft:
    value: 0.98
    unit: number
    least: 0.5
    most: 1
    means: F_T from which a 1-2 shell may pass X_P, as it does beside a phase change
    source: Our own judgement
