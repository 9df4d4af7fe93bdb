# Fuels and fired heaters. The analyses are round figures for screening: a fuel's own is better.
format: 1
defaults:
  gas-heating-value:
    value: 50000
    unit: kJ/kg
    least: 1000
    means: Lower heating value of a gaseous fuel
    source: Our own judgement, for methane
  gas-carbon:
    value: 0.75
    unit: share
    least: 0
    most: 1
    means: Carbon in a gaseous fuel
    source: Our own judgement, for methane
  gas-sulphur:
    value: 0
    unit: share
    least: 0
    most: 1
    means: Sulphur in a gaseous fuel
    source: Our own judgement, for methane
  gas-ash:
    value: 0
    unit: share
    least: 0
    most: 1
    means: Ash in a gaseous fuel
    source: Our own judgement, for methane
  gas-nox:
    value: 60
    unit: g/GJ
    least: 0
    means: NOx from a gaseous fuel
    source: Our own estimate; burners differ severalfold
  gas-specific-heat:
    value: 2.4
    unit: kJ/(kg K)
    least: 0.1
    means: Specific heat of a gaseous fuel
    source: Smith et al. 2000, appendix В
  gas-excess-air:
    value: 0.1
    unit: share
    least: 0
    most: 4
    means: Usual excess air for a gaseous fuel
    source: Smith et al. 2000, section 5.6
  oil-heating-value:
    value: 40500
    unit: kJ/kg
    least: 1000
    means: Lower heating value of fuel oil
    source: Our own judgement, for heavy oil of low sulphur
  oil-carbon:
    value: 0.86
    unit: share
    least: 0
    most: 1
    means: Carbon in fuel oil
    source: Our own judgement, for heavy oil of low sulphur
  oil-sulphur:
    value: 0.01
    unit: share
    least: 0
    most: 1
    means: Sulphur in fuel oil
    source: Our own judgement, for heavy oil of low sulphur
  oil-ash:
    value: 0.0005
    unit: share
    least: 0
    most: 1
    means: Ash in fuel oil
    source: Our own judgement, for heavy oil of low sulphur
  oil-nox:
    value: 150
    unit: g/GJ
    least: 0
    means: NOx from fuel oil
    source: Our own estimate; burners differ severalfold
  oil-specific-heat:
    value: 2
    unit: kJ/(kg K)
    least: 0.1
    means: Specific heat of fuel oil
    source: &judgement Our own judgement
  oil-excess-air:
    value: 0.2
    unit: share
    least: 0
    most: 4
    means: Usual excess air for fuel oil
    source: Smith et al. 2000, section 5.6
  solid-heating-value:
    value: 26000
    unit: kJ/kg
    least: 1000
    means: Lower heating value of a solid fuel
    source: Our own judgement, for hard coal
  solid-carbon:
    value: 0.67
    unit: share
    least: 0
    most: 1
    means: Carbon in a solid fuel
    source: Our own judgement, for hard coal
  solid-sulphur:
    value: 0.01
    unit: share
    least: 0
    most: 1
    means: Sulphur in a solid fuel
    source: Our own judgement, for hard coal
  solid-ash:
    value: 0.1
    unit: share
    least: 0
    most: 1
    means: Ash in a solid fuel
    source: Our own judgement, for hard coal
  solid-nox:
    value: 250
    unit: g/GJ
    least: 0
    means: NOx from a solid fuel
    source: Our own estimate; burners differ severalfold
  solid-specific-heat:
    value: 1.3
    unit: kJ/(kg K)
    least: 0.1
    means: Specific heat of a solid fuel
    source: *judgement
  solid-excess-air:
    value: 0.3
    unit: share
    least: 0
    most: 4
    means: Usual excess air for a solid fuel
    source: Our own judgement; Smith et al. 2000, section 5.6, give 20 % or more
  combustion-air:
    value: 1.24
    unit: kg/kWh
    least: 0.1
    means: Least air that burns a fuel
    source: Our own calculation, for methane (17.2 kg of air for 50 MJ); oil and coal need about the same
  air-specific-heat:
    value: 1.04
    unit: kJ/(kg K)
    least: 0.1
    means: Specific heat of air
    source: Smith et al. 2000, appendix В, from table В2
  low-sulphur:
    value: 0.001
    unit: share
    least: 0
    most: 1
    means: Sulphur up to which a fuel's flue gas has no acid dew point
    source: *judgement
  clean-dew-point:
    value: 120
    unit: °C
    least: 0
    means: Lowest stack temperature with a fuel low in sulphur
    source: Smith et al. 2000, appendix В
  acid-dew-point:
    value: 160
    unit: °C
    least: 0
    means: Acid dew point of flue gas
    source: Smith et al. 2000, section 5.6
  flue-gas-shift:
    value: 25
    unit: K
    least: 0.1
    means: Flue gas's own share of the approach
    source: Smith et al. 2000, section 5.6
