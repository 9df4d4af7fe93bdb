format: 1
name: Low-grade heat of a fluid catalytic cracking pilot unit
source: >-
  Xue, Shen, Li and Zhao, Design of low temperature heat recovery network of catalytic cracking unit based on
  the best ΔTmin, 2011, tables 1 to 3
origin: example
sector: petrochemicals
notes:
  printed: >-
    The streams and the matches. They are good for arithmetic only: with the printed mass flows, the streams
    would have specific heats of 1,600 to 158,000 kJ/(kg K).
  inferred: Most duties, the order and both splits, without which these matches cannot keep ΔTmin.
  assumed: The utilities' temperatures.

dt_min: 15
streams:
  - {name: overhead, supply: 115, target: 40, cp: 1466.67}
  - {name: pumparound, supply: 140, target: 75, cp: 4373.85}
  - {name: gasoline, supply: 90, target: 42, cp: 244702.08}
  - {name: diesel, supply: 140, target: 75, cp: 4641.54}
  - {name: feed, supply: 10, target: 80, cp: 179360}
  - {name: heating-water, supply: 15, target: 75, cp: 2201.67}
utilities:
  - {name: steam, kind: hot, supply: 150, target: 149}
  - {name: water, kind: cold, supply: 20, target: 25}
exchangers:
  - {name: E1, hot: pumparound, cold: feed, duty: 218692.5}
  - {name: E2, hot: diesel, cold: feed, duty: 232077}
  - {name: E3, hot: overhead, cold: feed, duty: 36666.75}
  - {name: E4, hot: gasoline, cold: feed, duty: 11658400}
  - {name: E5, hot: gasoline, cold: heating-water, duty: 87299.84}
  - {name: E6, hot: diesel, cold: heating-water, duty: 44800.36}
  - {name: HT1, hot: steam, cold: feed, duty: 409363.75}
  - {name: CL1, hot: diesel, cold: water, duty: 24822.74}
  - {name: CL2, hot: pumparound, cold: water, duty: 65607.75}
  - {name: CL3, hot: overhead, cold: water, duty: 73333.5}
order:
  overhead: [E3, CL3]
  pumparound: [E1, CL2]
  gasoline:
    - split:
        - {fraction: 0.9926, path: [E4]}
        - {fraction: 0.0074, path: [E5]}
  diesel: [E2, E6, CL1]
  feed:
    - E4
    - split:
        - {fraction: 0.449, path: [E1]}
        - {fraction: 0.476, path: [E2]}
        - {fraction: 0.075, path: [E3]}
    - HT1
  heating-water: [E5, E6]

expected:
  variants:
    printed_flows:
      streams:
        - {name: overhead, cp: 1466.67 kW/K, flow: 1630.5 kg/h}
        - {name: pumparound, cp: 4373.85 kW/K, flow: 4860.5 kg/h}
        - {name: gasoline, cp: 244702.08 kW/K, flow: 5574.1 kg/h}
        - {name: diesel, cp: 4641.54 kW/K, flow: 2210.1 kg/h}
        - {name: feed, cp: 179360.0 kW/K, flow: 16540.0 kg/h}
        - {name: heating-water, cp: 2201.67 kW/K, flow: 4860.5 kg/h}
  published:
    hot_utility: 409364.1
    cold_utility: 163763.95
    pinch_hot: 90
    pinch_cold: 75
    cascade: {132.5: 409364.1, 107.5: 634748.72, 87.5: 844389.75, 82.5: 0, 67.5: 1104336.97, 34.5: 3236370.61,
      32.5: 2876180.61, 22.5: 1060563.95, 17.5: 163763.95}
    at_dt_min:
      12: {hot_utility: 245600.15, cold_utility: 0}
      13: {hot_utility: 245600.15, cold_utility: 0}
      14: {hot_utility: 245600.15, cold_utility: 0}
      15: {hot_utility: 409364.1}
      20: {hot_utility: 1317135}
    network:
      hot_utility: 409364.1
      cold_utility: 163763.95
  recomputed:
    hot_utility: 409363.75
    cold_utility: 163763.99
    recovery: 12277936.45
    threshold: false
    pinch_hot: 90
    pinch_cold: 75
    units: 10
    units_overall: 7
    threshold_dt_min: 14.09
    cascade: {132.5: 409363.75, 107.5: 634748.5, 87.5: 844389.7, 82.5: 0, 67.5: 1104337.05, 34.5: 3236370.69,
      32.5: 2876180.69, 22.5: 1060563.99, 17.5: 163763.99}
    at_dt_min:
      12: {hot_utility: 245599.76, cold_utility: 0, recovery: 12441700.44}
      13: {hot_utility: 245599.76, cold_utility: 0, recovery: 12441700.44}
      14: {hot_utility: 245599.76, cold_utility: 0, recovery: 12441700.44}
      15: {hot_utility: 409363.75, cold_utility: 163763.99, recovery: 12277936.45}
      16: {hot_utility: 590925.42, cold_utility: 345325.66, recovery: 12096374.78}
      17: {hot_utility: 772487.09, cold_utility: 526887.33, recovery: 11914813.11}
      18: {hot_utility: 954048.76, cold_utility: 708449, recovery: 11733251.44}
      19: {hot_utility: 1135610.43, cold_utility: 890010.67, recovery: 11551689.77}
      20: {hot_utility: 1317172.1, cold_utility: 1071572.34, recovery: 11370128.1}
    network:
      hot_utility: 409363.75
      cold_utility: 163763.99
      units: 10
      smallest_approach: 15
      cross_pinch: {}
      exchangers:
        E1: {hot_in: 140, hot_out: 90, cold_in: 75, cold_out: 77.72, approach: 15}
        E2: {hot_in: 140, hot_out: 90, cold_in: 75, cold_out: 77.72, approach: 15}
        E3: {hot_in: 115, hot_out: 90, cold_in: 75, cold_out: 77.73, approach: 15}
        E4: {hot_in: 90, hot_out: 42, cold_in: 10, cold_out: 75, approach: 15}
        E5: {hot_in: 90, hot_out: 41.79, cold_in: 15, cold_out: 54.65, approach: 26.79}
        E6: {hot_in: 90, hot_out: 80.35, cold_in: 54.65, cold_out: 75, approach: 15}
        HT1: {hot_in: 150, hot_out: 149, cold_in: 77.72, cold_out: 80, approach: 70}
        CL1: {hot_in: 80.35, hot_out: 75, cold_in: 20, cold_out: 25, approach: 55}
        CL2: {hot_in: 90, hot_out: 75, cold_in: 20, cold_out: 25, approach: 55}
        CL3: {hot_in: 90, hot_out: 40, cold_in: 20, cold_out: 25, approach: 20}
    with:
      printed_flows:
        specific_heat: {overhead: 3238.28, pumparound: 3239.56, gasoline: 158039.41, diesel: 7560.54,
          feed: 39038.45, heating-water: 1630.7}
