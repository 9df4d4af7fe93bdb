format: 1
name: Crude unit survey (made up)
source: Made up for pinchwise, as a site survey would collect it
origin: made-up
sector: refinery
notes: {assumed: 'Every reading, area, distance and price.'}
dt_min: 20
hours: 8400
streams:
- {name: crude, h: 0.9, zone: CDU, spare_pressure: 1.2 bar}
- {name: TPA, h: 0.9, zone: CDU}
- {name: kerosene, h: 0.9, zone: CDU}
- {name: diesel, h: 0.9, zone: CDU}
- {name: MPA, h: 0.9, zone: CDU}
- {name: AGO, h: 0.9, zone: CDU}
- {name: BPA, h: 0.9, zone: CDU}
- {name: residue, h: 0.45, zone: CDU}
- {name: HVGO, h: 0.6, zone: VDU}
utilities:
- {name: fuel gas, kind: hot, fuel_price: 34 EUR/MWh, efficiency: 84 %}
- {name: air, kind: cold, supply: 28, price: 1.5 EUR/MWh}
exchangers:
- {name: E-101, hot: TPA, cold: crude, area: 330, u_clean: 0.45, hot_in: 147.4, hot_out: 95.5, cold_in: 24.8, cold_out: 65.7,
  hot_flow: 262.4 t/h, hot_specific_heat: 2.44, cold_flow: 400.3 t/h, cold_specific_heat: 2, construction: shell-and-tube,
  shells: 2, tube_pressure_drop: 0.8, shell_pressure_drop: 0.5, fouling: 0.9}
- {name: E-102, hot: kerosene, cold: crude, area: 150, u_clean: 0.45, hot_in: 196.4, hot_out: 108.4, cold_in: 67.2, cold_out: 78.4,
  hot_flow: 47.6 t/h, hot_specific_heat: 2.51, cold_flow: 400.3 t/h, cold_specific_heat: 2.1, construction: shell-and-tube,
  shells: 2, tube_pressure_drop: 0.8, shell_pressure_drop: 0.5, fouling: 0.9}
- {name: E-103, hot: diesel, cold: crude, area: 140, u_clean: 0.45, hot_in: 202.9, hot_out: 150.5, cold_in: 76.7, cold_out: 90.6,
  hot_flow: 88.6 t/h, hot_specific_heat: 2.53, cold_flow: 400.3 t/h, cold_specific_heat: 2.15, construction: shell-and-tube,
  shells: 1, tube_pressure_drop: 0.8, shell_pressure_drop: 0.5, fouling: 0.9}
- {name: E-104, hot: residue, cold: crude, area: 440, u_clean: 0.34, hot_in: 242.3, hot_out: 177.6, cold_in: 89, cold_out: 120.1,
  hot_flow: 162.1 t/h, hot_specific_heat: 2.52, cold_flow: 400.3 t/h, cold_specific_heat: 2.23, construction: shell-and-tube,
  shells: 2, tube_pressure_drop: 0.8, shell_pressure_drop: 0.5, fouling: 0.9}
- {name: E-105, hot: MPA, cold: crude, area: 290, u_clean: 0.45, hot_in: 221.7, hot_out: 174.6, cold_in: 114.2, cold_out: 139.4,
  hot_flow: 193.5 t/h, hot_specific_heat: 2.66, cold_flow: 400.3 t/h, cold_specific_heat: 2.31, construction: shell-and-tube,
  shells: 2, tube_pressure_drop: 0.8, shell_pressure_drop: 0.5, fouling: 0.9}
- {name: E-106, hot: diesel, cold: crude, area: 240, u_clean: 0.45, hot_in: 268, hot_out: 204.4, cold_in: 139.7, cold_out: 157.1,
  hot_flow: 88.6 t/h, hot_specific_heat: 2.76, cold_flow: 400.3 t/h, cold_specific_heat: 2.39, construction: shell-and-tube,
  shells: 1, tube_pressure_drop: 0.8, shell_pressure_drop: 0.5, fouling: 0.9}
- {name: E-107, hot: residue, cold: crude, area: 410, u_clean: 0.34, hot_in: 284.8, hot_out: 240.8, cold_in: 154.9, cold_out: 175.9,
  hot_flow: 162.1 t/h, hot_specific_heat: 2.72, cold_flow: 400.3 t/h, cold_specific_heat: 2.46, construction: shell-and-tube,
  shells: 2, tube_pressure_drop: 0.8, shell_pressure_drop: 0.5, fouling: 0.9}
- {name: E-108, hot: AGO, cold: crude, area: 70, u_clean: 0.45, hot_in: 321.4, hot_out: 243.1, cold_in: 173.5, cold_out: 179.6,
  hot_flow: 26.2 t/h, hot_specific_heat: 2.89, cold_flow: 400.3 t/h, cold_specific_heat: 2.5, construction: shell-and-tube,
  shells: 1, tube_pressure_drop: 0.8, shell_pressure_drop: 0.5, fouling: 0.9}
- {name: E-109, hot: BPA, cold: crude, area: 310, u_clean: 0.45, hot_in: 305, hot_out: 249.8, cold_in: 179.7, cold_out: 201.8,
  hot_flow: 144.4 t/h, hot_specific_heat: 2.88, cold_flow: 400.3 t/h, cold_specific_heat: 2.56, construction: shell-and-tube,
  shells: 2, tube_pressure_drop: 0.8, shell_pressure_drop: 0.5, fouling: 0.9}
- {name: E-110, hot: residue, cold: crude, area: 760, u_clean: 0.34, hot_in: 348.7, hot_out: 286, cold_in: 200.8, cold_out: 230.2,
  hot_flow: 162.1 t/h, hot_specific_heat: 2.92, cold_flow: 400.3 t/h, cold_specific_heat: 2.65, construction: shell-and-tube,
  shells: 2, tube_pressure_drop: 0.8, shell_pressure_drop: 0.5, fouling: 0.9}
- {name: F-101, hot: fuel gas, cold: crude, duty: 52000, cold_in: 229, cold_out: 362, cold_flow: 400.3 t/h}
- {name: AC-101, hot: TPA, cold: air, hot_in: 95.6, hot_out: 78, cold_in: 28, hot_flow: 262.4 t/h, hot_specific_heat: 2.31}
- {name: AC-102, hot: kerosene, cold: air, hot_in: 108.7, hot_out: 45, cold_in: 28, hot_flow: 47.6 t/h, hot_specific_heat: 2.22}
- {name: AC-103, hot: diesel, cold: air, hot_in: 149.1, hot_out: 55, cold_in: 28, hot_flow: 88.6 t/h, hot_specific_heat: 2.25}
- {name: AC-104, hot: AGO, cold: air, hot_in: 241.5, hot_out: 70, cold_in: 28, hot_flow: 26.2 t/h, hot_specific_heat: 2.41}
- {name: AC-105, hot: residue, cold: air, hot_in: 178, hot_out: 95, cold_in: 28, hot_flow: 162.1 t/h, hot_specific_heat: 2.24}
- {name: AC-201, hot: HVGO, cold: air, hot_in: 275, hot_out: 85, cold_in: 28, hot_flow: 62.1 t/h, hot_specific_heat: 2.44}
order:
  crude:
  - E-101
  - E-102
  - E-103
  - E-104
  - vessel: desalter
    inlet: [115, 140]
  - E-105
  - E-106
  - E-107
  - E-108
  - E-109
  - E-110
  - F-101
costs:
  currency: EUR
  new_exchanger: {fixed: 180000, per_area: 6500, exponent: 0.8}
  added_area: {fixed: 90000, per_area: 6500, exponent: 0.8}
  resequence: 150000
  repipe: 200000
  split: 120000
  interest: 0.08
  years: 10
  carbon_price: 75 EUR/t
  piping:
  - between: [CDU, VDU]
    distance: 280 m
    cost: 1400 EUR/m
retrofit: {max_payback: 3, max_changes: 3}
fuels:
- name: refinery gas
  kind: gas
  utilities: [fuel gas]
furnaces:
- {name: F-101, kind: furnace, utility: fuel gas, stack_temperature: 320, oxygen: 4 %}
