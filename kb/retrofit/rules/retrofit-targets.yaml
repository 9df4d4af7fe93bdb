format: 1
rules:
  - id: constant-alpha-path
    title: New area is taken to work as well as today's
    why: A retrofit should use its area at least as well as the present network does, so this is a cautious target.
    source: Smith et al. 2000, section 7.1
    when:
      scope: {fact: retrofit-scope}
      low: {fact: threshold, name: low-area-efficiency}
    where: low.value <= scope.efficiency <= 1
    then: {fact: area-path, path: constant}
    says: "With an area efficiency of {{ scope.efficiency }}, new area is taken to work as well as today's."
    examples:
      - given: {scope: {efficiency: 0.86}}
        expect: {path: constant}
      - change: {scope: {efficiency: 0.84}}
        expect: nothing

  - id: incremental-alpha-path
    title: New area is taken to be fully efficient
    why: New area need not repeat the faults of a poor network, and cannot be counted on to beat vertical heat transfer.
    source: Smith et al. 2000, appendix Г7.1
    when:
      scope: {fact: retrofit-scope}
      low: {fact: threshold, name: low-area-efficiency}
    where: scope.efficiency < low.value or scope.efficiency > 1
    then: {fact: area-path, path: incremental}
    says: "Today's exchangers are no guide to new ones, so new area is taken to be fully efficient."
    examples:
      - given: {scope: {efficiency: 0.6}}
        expect: {path: incremental}
      - change: {scope: {efficiency: 0.85}}
        expect: nothing

  - id: retrofit-dtmin-from-criterion
    title: What a retrofit within the limits could be worth
    why: Payback lengthens as a retrofit goes deeper, so a payback or a budget fixes the ΔTmin to aim at. The estimate prices new area only, without piping.
    remedy: The search keeps the ΔTmin of the case. To let it go closer, set retrofit.min_approach.
    source: Smith et al. 2000, section 7.1
    when:
      chosen: {fact: area-path}
      goal: {fact: retrofit-goal, path: chosen.path}
      limit: {fact: retrofit-criterion, name: goal.criterion}
      plant: {fact: plant}
    then: {fact: finding, subject: plant.name, kind: target}
    says: >-
      With {{ limit.name }} limited to {{ limit.value }}, a retrofit could go to a ΔTmin of {{ goal.dt_min }}, if approaches so close are allowed:
      about {{ goal.added_area }} of new area, for {{ goal.investment }}, would save {{ goal.saving }}
      and pay back in {{ goal.payback }}.
    examples:
      - given:
          chosen: {path: constant}
          goal: {path: constant, criterion: payback}
          limit: {name: payback, value: 2, unit: years}
          plant: {name: Mill}
        expect: {subject: Mill}
      - change: {goal: {path: incremental}}
        expect: nothing

  - id: savings-investment-curve
    title: What a retrofit to the target could be worth
    why: The area target prices a retrofit before any is designed. The estimate leaves out piping.
    source: Smith et al. 2000, section 7.1
    when:
      chosen: {fact: area-path}
      goal: {fact: retrofit-goal, path: chosen.path, criterion: dt-min}
      plant: {fact: plant}
    unless:
      limited: {fact: retrofit-goal, path: chosen.path, where: 'limited.criterion != "dt-min"'}
    then: {fact: finding, subject: plant.name, kind: target}
    says: >-
      Reaching the target at {{ goal.dt_min }} would take about {{ goal.added_area }} of new area, for
      {{ goal.investment }}. It would save {{ goal.saving }}, and pay back in {{ goal.payback }}.
    examples:
      - given: {chosen: {path: constant}, goal: {path: constant, criterion: dt-min}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {goal: {criterion: payback}}
        expect: nothing

  - id: criterion-out-of-reach
    title: New area alone does not meet the limits
    why: The target prices new area. Moving or cleaning the units that stand can still pay.
    source: Smith et al. 2000, section 7.1
    when:
      chosen: {fact: area-path}
      missed: {fact: missed-goal, path: chosen.path}
      limit: {fact: retrofit-criterion, name: missed.criterion}
      plant: {fact: plant}
    then: {fact: finding, subject: plant.name, kind: target}
    says: "By the area targets, no retrofit that relies on new area keeps {{ limit.name }} within {{ limit.value }}."
    examples:
      - given:
          chosen: {path: constant}
          missed: {path: constant, criterion: payback}
          limit: {name: payback, value: 1, unit: years}
          plant: {name: Mill}
        expect: {subject: Mill}
      - change: {missed: {path: incremental}}
        expect: nothing

  - id: keep-installed-area
    title: The plant already recovers more than a new one would
    why: Installed area is paid for. Aiming at the optimum of a new plant would leave some of it idle.
    remedy: Aim at the energy use that the installed area could deliver.
    source: Smith et al. 2000, section 7.1
    when:
      optimum: {fact: cost-optimum}
      today: {fact: equivalent-dt-min}
      use: {fact: present-use}
      plant: {fact: plant}
    where: today.value < optimum.flat_from and use.hot_utility < optimum.hot_utility
    then: {fact: finding, subject: plant.name, kind: note}
    says: "The cheapest new network would buy {{ optimum.hot_utility }} of heating, more than today's {{ use.hot_utility }}, so it is no aim for a retrofit."
    examples:
      - given: {optimum: {flat_from: 15, hot_utility: 900}, today: {value: 10}, use: {hot_utility: 700}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {today: {value: 15}}
        expect: nothing

  - id: benchmark-recommendation
    title: Set the recommendation against the retrofit target
    why: The target shows what an investment should save, whatever the search happened to find.
    source: Smith et al. 2000, section 7.1
    when:
      chosen: {fact: area-path}
      best: {fact: recommended}
      proposal: {fact: proposal, id: best.proposal}
    then: {fact: benchmark-request, proposal: proposal.id, capital: proposal.capital, path: chosen.path}
    says: "{{ proposal.id }} is set against the {{ chosen.path }} path."
    examples:
      - given: {chosen: {path: constant}, best: {proposal: P1}, proposal: {id: P1, capital: 1000}}
        expect: {proposal: P1, capital: 1000}
      - change: {proposal: {id: P2}}
        expect: nothing

  - id: benchmark-against-target
    title: The recommendation saves well under its target
    why: The target may match any streams, pays for no piping and takes the first period to last all year, so part of the gap may be out of reach.
    remedy: Unless a forbidden match or a short season explains the gap, allow more changes or search with --effort deep.
    source: Smith et al. 2000, section 7.1
    when:
      target: {fact: benchmark}
      proposal: {fact: proposal, id: target.proposal}
      poor: {fact: threshold, name: poor-benchmark}
    where: proposal.saving < poor.value * target.saving
    then: {fact: finding, subject: proposal.id, kind: note}
    says: "{{ proposal.id }} saves {{ proposal.saving }}, where the area targets suggest {{ target.saving }} for the same investment."
    examples:
      - given: {target: {proposal: P1, saving: 1000}, proposal: {id: P1, saving: 450}}
        expect: {subject: P1}
      - change: {proposal: {saving: 700}}
        expect: nothing

  - id: benchmark-met
    title: The recommendation is in line with its target
    why: The area targets are independent of the search, so they check it.
    source: Smith et al. 2000, section 7.1
    when:
      target: {fact: benchmark}
      proposal: {fact: proposal, id: target.proposal}
      poor: {fact: threshold, name: poor-benchmark}
    where: proposal.saving >= poor.value * target.saving
    then: {fact: finding, subject: proposal.id, kind: target}
    says: "{{ proposal.id }} saves {{ proposal.saving }}; the area targets suggest {{ target.saving }} for the same investment."
    examples:
      - given: {target: {proposal: P1, saving: 1000}, proposal: {id: P1, saving: 700}}
        expect: {subject: P1}
      - change: {proposal: {saving: 450}}
        expect: nothing
