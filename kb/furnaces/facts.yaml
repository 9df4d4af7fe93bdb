format: 1
fact_types:
  flue-gas-of:
    means: A stream that is, or seems to be, the flue gas of a listed furnace
    fields: {stream: text, furnace: text}
    says: "{{ stream }} is the flue gas of {{ furnace }}."
  flue-gas-taken:
    means: A furnace whose flue gas a proposal cools
    fields: {proposal: text, furnace: text}
    says: "{{ proposal }} takes heat from the flue gas of {{ furnace }}."
  furnace-balance:
    means: Where a furnace's fuel goes; `fuel_co2` is for each kW of fuel
    fields: {name: text, duty: kW, fuel: kW, stack: °C, stack_loss: kW, other_loss: kW, fuel_price: money/(kW year), fuel_co2: t/year}
    says: "{{ name }} burns {{ fuel }} to deliver {{ duty }}. Its stack, at {{ stack }}, takes {{ stack_loss }}."
    needs: the furnaces and boilers, with their fuels and stack temperatures
  furnace-target:
    means: The least fuel for the target's duty, and what limits the stack temperature
    fields: {name: text, duty: kW, fuel: kW, stack: °C, limit: [dew point, pinch, process]}
    says: "At the target, {{ name }} delivers {{ duty }} from {{ fuel }} of fuel. The {{ limit }} holds its stack at {{ stack }}."
  air-trim:
    means: The fuel saved at the usual excess air, with the same stack temperature
    fields: {name: text, measure: text, excess_air: share, fuel_saved: kW}
    says: "With {{ excess_air }} of excess air, {{ name }} burns {{ fuel_saved }} less."
  air-preheater:
    means: An exchanger that heats a furnace's air with its flue gas
    fields: {name: text, measure: text, stack: °C, air: °C, duty: kW, fuel_saved: kW, capital: money}
    says: "A preheater of {{ duty }} takes the air of {{ name }} to {{ air }} and its stack to {{ stack }}. It costs {{ capital }}, and saves {{ fuel_saved }} of fuel."
  load-request:
    means: A utility whose load is wanted, as a plan leaves it to a measure
    fields: {proposal: text, utility: text, measure: {type: text, default: ""}}
    says: "The load that the plan leaves on {{ utility }} is wanted."
  load-left:
    means: A utility's load after the earlier items of the plan, over today's
    fields: {proposal: text, utility: text, share: share}
    says: "The plan's earlier items leave {{ share }} of the load on {{ utility }}."
calculations:
  balance-furnace:
    title: Cool the flue gas from the flame to the stack
    source: Smith et al. 2000, section 5.6 and appendix В
    yields: [furnace-balance]
  fit-flue-gas:
    title: Fit the steepest flue gas line that clears the process and the dew point
    source: Smith et al. 2000, section 5.6
    yields: [furnace-target]
  trim-air:
    title: Balance the furnace again with less flue gas
    source: Smith et al. 2000, section 5.6
    yields: [air-trim]
  size-air-preheater:
    title: Pass heat from the flue gas to the air, and price the exchanger by its UA
    source: Smith et al. 2000, appendix В
    yields: [air-preheater]
  compare-loads:
    title: Set a utility's load after the earlier items of the plan against today's
    source: Smith et al. 2000, appendix В
    asked_by: load-request
    yields: [load-left]
