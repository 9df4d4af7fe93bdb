# The source prints no answers; the expected values are an independent calculation.
source: Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercises 1 to 24
variants:
- variant: 1
  dt_min: 10
  streams:
  - {name: H1, supply: 180, target: 80, cp: 1}
  - {name: H2, supply: 130, target: 40, cp: 2}
  - {name: C3, supply: 60, target: 100, cp: 4}
  - {name: C4, supply: 30, target: 120, cp: 1.8}
  expected: {hot_utility: 48, cold_utility: 6, recovery: 274, threshold: false, pinch_hot: 70, pinch_cold: 60, units_mer: 6,
    units_overall: 5, threshold_dt_min: 7}
- variant: 2
  dt_min: 20
  streams:
  - {name: H1, supply: 320, target: 200, cp: 1.8}
  - {name: H2, supply: 480, target: 290, cp: 2}
  - {name: C3, supply: 240, target: 500, cp: 1}
  - {name: C4, supply: 140, target: 320, cp: 1.5}
  expected: {hot_utility: 40, cold_utility: 106, recovery: 490, threshold: false, pinch_hot: 480, pinch_cold: 460,
    units_mer: 5, units_overall: 5}
- variant: 3
  dt_min: 20
  streams:
  - {name: H1, supply: 300, target: 80, cp: 0.3}
  - {name: H2, supply: 200, target: 40, cp: 0.45}
  - {name: C3, supply: 40, target: 180, cp: 0.4}
  - {name: C4, supply: 140, target: 280, cp: 0.6}
  expected: {hot_utility: 40, cold_utility: 38, recovery: 100, threshold: false, pinch_hot: 160, pinch_cold: 140,
    units_mer: 7, units_overall: 5}
- variant: 4
  dt_min: 10
  streams:
  - {name: C1, supply: 60, target: 180, cp: 3}
  - {name: H2, supply: 180, target: 40, cp: 2}
  - {name: C3, supply: 30, target: 130, cp: 2.2}
  - {name: H4, supply: 150, target: 40, cp: 4}
  expected: {hot_utility: 60, cold_utility: 200, recovery: 520, threshold: false, pinch_hot: 150, pinch_cold: 140,
    units_mer: 6, units_overall: 5}
- variant: 5
  dt_min: 20
  streams:
  - {name: H1, supply: 145, target: 60, cp: 2}
  - {name: H2, supply: 100, target: 65, cp: 8}
  - {name: C3, supply: 70, target: 140, cp: 5.5}
  - {name: C4, supply: 80, target: 100, cp: 5}
  expected: {hot_utility: 340, cold_utility: 305, recovery: 145, threshold: false, pinch_hot: 100, pinch_cold: 80,
    units_mer: 6, units_overall: 5}
- variant: 6
  dt_min: 20
  streams:
  - {name: C1, supply: 160, target: 400, cp: 1.5}
  - {name: H2, supply: 400, target: 120, cp: 1}
  - {name: C3, supply: 100, target: 300, cp: 1}
  - {name: H4, supply: 340, target: 120, cp: 2}
  expected: {hot_utility: 60, cold_utility: 220, recovery: 500, threshold: false, pinch_hot: 340, pinch_cold: 320,
    units_mer: 6, units_overall: 5}
- variant: 7
  dt_min: 20
  streams:
  - {name: H1, supply: 350, target: 115, cp: 1}
  - {name: H2, supply: 260, target: 150, cp: 3}
  - {name: C3, supply: 65, target: 310, cp: 2}
  - {name: C4, supply: 100, target: 170, cp: 0.5}
  expected: {hot_utility: 50, cold_utility: 90, recovery: 475, threshold: false, pinch_hot: 260, pinch_cold: 240,
    units_mer: 6, units_overall: 5}
- variant: 8
  dt_min: 20
  streams:
  - {name: H1, supply: 160, target: 40, cp: 75}
  - {name: H2, supply: 75, target: 40, cp: 600}
  - {name: C3, supply: 25, target: 140, cp: 35}
  - {name: C4, supply: 80, target: 150, cp: 165}
  expected: {hot_utility: 9150, cold_utility: 23575, recovery: 6425, threshold: false, pinch_hot: 100, pinch_cold: 80,
    units_mer: 6, units_overall: 5}
- variant: 9
  dt_min: 20
  streams:
  - {name: H1, supply: 240, target: 80, cp: 10}
  - {name: H2, supply: 220, target: 165, cp: 50}
  - {name: C3, supply: 130, target: 250, cp: 10}
  - {name: C4, supply: 150, target: 200, cp: 60}
  expected: {hot_utility: 800, cold_utility: 950, recovery: 3400, threshold: false, pinch_hot: 170, pinch_cold: 150,
    units_mer: 7, units_overall: 5}
- variant: 10
  dt_min: 10
  streams:
  - {name: C1, supply: 20, target: 180, cp: 2}
  - {name: H2, supply: 240, target: 40, cp: 1.5}
  - {name: C3, supply: 140, target: 230, cp: 3}
  - {name: H4, supply: 200, target: 80, cp: 2.5}
  expected: {hot_utility: 90, cold_utility: 100, recovery: 500, threshold: false, pinch_hot: 150, pinch_cold: 140,
    units_mer: 7, units_overall: 5}
- variant: 11
  dt_min: 20
  streams:
  - {name: H1, supply: 180, target: 70, cp: 5}
  - {name: H2, supply: 130, target: 40, cp: 10}
  - {name: C3, supply: 60, target: 90, cp: 20}
  - {name: C4, supply: 30, target: 120, cp: 9}
  expected: {hot_utility: 140, cold_utility: 180, recovery: 1270, threshold: false, pinch_hot: 80, pinch_cold: 60,
    units_mer: 7, units_overall: 5, threshold_dt_min: 10.67}
- variant: 12
  dt_min: 20
  streams:
  - {name: H1, supply: 500, target: 200, cp: 9}
  - {name: H2, supply: 480, target: 290, cp: 10}
  - {name: C3, supply: 240, target: 480, cp: 5}
  - {name: C4, supply: 140, target: 500, cp: 9}
  expected: {hot_utility: 280, cold_utility: 440, recovery: 4160, threshold: false, pinch_hot: 480, pinch_cold: 460,
    units_mer: 7, units_overall: 5, threshold_dt_min: 0}
- variant: 13
  dt_min: 20
  streams:
  - {name: H1, supply: 240, target: 60, cp: 3}
  - {name: H2, supply: 200, target: 20, cp: 4}
  - {name: C3, supply: 40, target: 180, cp: 4}
  - {name: C4, supply: 140, target: 300, cp: 6}
  expected: {hot_utility: 720, cold_utility: 460, recovery: 800, threshold: false, pinch_hot: 160, pinch_cold: 140,
    units_mer: 7, units_overall: 5}
- variant: 14
  dt_min: 10
  streams:
  - {name: H1, supply: 200, target: 40, cp: 4}
  - {name: H2, supply: 150, target: 30, cp: 8}
  - {name: C3, supply: 60, target: 180, cp: 6}
  - {name: C4, supply: 30, target: 140, cp: 4}
  expected: {hot_utility: 40, cold_utility: 480, recovery: 1120, threshold: false, pinch_hot: 150, pinch_cold: 140,
    units_mer: 6, units_overall: 5, threshold_dt_min: 3.333}
- variant: 15
  dt_min: 20
  streams:
  - {name: H1, supply: 170, target: 60, cp: 7}
  - {name: H2, supply: 150, target: 65, cp: 16}
  - {name: C3, supply: 70, target: 150, cp: 10}
  - {name: C4, supply: 80, target: 100, cp: 8}
  expected: {hot_utility: 60, cold_utility: 1230, recovery: 900, threshold: false, pinch_hot: 150, pinch_cold: 130,
    units_mer: 6, units_overall: 5, threshold_dt_min: 14}
- variant: 16
  dt_min: 20
  streams:
  - {name: C1, supply: 160, target: 400, cp: 3}
  - {name: H2, supply: 300, target: 160, cp: 2}
  - {name: C3, supply: 100, target: 300, cp: 2}
  - {name: H4, supply: 340, target: 120, cp: 3}
  expected:
    hot_utility: 280
    cold_utility: 100
    recovery: 840
    threshold: false
    pinch_hot: 300
    pinch_cold: 280
    all_pinches_shifted: [290, 170]
    units_mer: 9
    units_overall: 5
    threshold_dt_min: 0
- variant: 17
  dt_min: 20
  streams:
  - {name: H1, supply: 320, target: 110, cp: 2}
  - {name: H2, supply: 250, target: 150, cp: 6}
  - {name: C3, supply: 60, target: 300, cp: 4}
  - {name: C4, supply: 100, target: 170, cp: 1}
  expected: {hot_utility: 140, cold_utility: 130, recovery: 890, threshold: false, pinch_hot: 250, pinch_cold: 230,
    units_mer: 6, units_overall: 5}
- variant: 18
  dt_min: 10
  streams:
  - {name: H1, supply: 200, target: 40, cp: 50}
  - {name: H2, supply: 100, target: 40, cp: 200}
  - {name: C3, supply: 25, target: 160, cp: 30}
  - {name: C4, supply: 80, target: 150, cp: 160}
  expected: {hot_utility: 6700, cold_utility: 11450, recovery: 8550, threshold: false, pinch_hot: 100, pinch_cold: 90,
    units_mer: 7, units_overall: 5}
- variant: 19
  dt_min: 10
  streams:
  - {name: H1, supply: 220, target: 80, cp: 1}
  - {name: H2, supply: 200, target: 50, cp: 5}
  - {name: C3, supply: 80, target: 250, cp: 1}
  - {name: C4, supply: 140, target: 200, cp: 6}
  expected: {hot_utility: 150, cold_utility: 510, recovery: 380, threshold: false, pinch_hot: 150, pinch_cold: 140,
    units_mer: 7, units_overall: 5}
- variant: 20
  dt_min: 10
  streams:
  - {name: C1, supply: 20, target: 160, cp: 4}
  - {name: H2, supply: 200, target: 40, cp: 3}
  - {name: C3, supply: 80, target: 220, cp: 6}
  - {name: H4, supply: 150, target: 60, cp: 5}
  expected: {hot_utility: 530, cold_utility: 60, recovery: 870, threshold: false, pinch_hot: 90, pinch_cold: 80,
    units_mer: 7, units_overall: 5, threshold_dt_min: 2.5}
- variant: 21
  dt_min: 10
  streams:
  - {name: C1, supply: 60, target: 180, cp: 3}
  - {name: H2, supply: 180, target: 40, cp: 2}
  - {name: C3, supply: 30, target: 130, cp: 2.2}
  - {name: H4, supply: 150, target: 40, cp: 4}
  expected: {hot_utility: 60, cold_utility: 200, recovery: 520, threshold: false, pinch_hot: 150, pinch_cold: 140,
    units_mer: 6, units_overall: 5}
- variant: 22
  dt_min: 20
  streams:
  - {name: H1, supply: 320, target: 200, cp: 1.8}
  - {name: H2, supply: 480, target: 290, cp: 2}
  - {name: C3, supply: 240, target: 500, cp: 1}
  - {name: C4, supply: 140, target: 320, cp: 1.5}
  expected: {hot_utility: 40, cold_utility: 106, recovery: 490, threshold: false, pinch_hot: 480, pinch_cold: 460,
    units_mer: 5, units_overall: 5}
- variant: 23
  dt_min: 20
  streams:
  - {name: C1, supply: 160, target: 400, cp: 1.5}
  - {name: H2, supply: 400, target: 120, cp: 1}
  - {name: C3, supply: 100, target: 300, cp: 1}
  - {name: H4, supply: 340, target: 120, cp: 2}
  expected: {hot_utility: 60, cold_utility: 220, recovery: 500, threshold: false, pinch_hot: 340, pinch_cold: 320,
    units_mer: 6, units_overall: 5}
- variant: 24
  dt_min: 20
  streams:
  - {name: H1, supply: 350, target: 115, cp: 1}
  - {name: H2, supply: 260, target: 150, cp: 3}
  - {name: C3, supply: 65, target: 310, cp: 2}
  - {name: C4, supply: 100, target: 170, cp: 0.5}
  expected: {hot_utility: 50, cold_utility: 90, recovery: 475, threshold: false, pinch_hot: 260, pinch_cold: 240,
    units_mer: 6, units_overall: 5}
