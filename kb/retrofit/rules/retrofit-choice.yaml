format: 1
rules:
  - id: past-limit
    title: A proposal breaks one of the client's limits
    why: A proposal past a limit can be shown for comparison, but not recommended.
    source: Smith et al. 2000, section 7.1
    when:
      proposal: {fact: proposal}
      limit: {fact: search-limit}
    where: >-
      limit.name == "payback" and proposal.payback > limit.value or
      limit.name == "investment" and proposal.capital > limit.value or
      limit.name == "changes" and proposal.changes > limit.value or
      limit.name == "enlarged" and proposal.enlarged > limit.value
    then: {fact: past-limit, proposal: proposal.id, limit: limit.name}
    says: "{{ proposal.id }} passes the limit on {{ limit.name }}, which is {{ limit.value }}."
    examples:
      - given: {proposal: {id: P1, payback: 2.1}, limit: {name: payback, value: 2}}
        expect: {proposal: P1, limit: payback}
      - change: {proposal: {payback: 2}}
        expect: nothing

  - id: pays-within-limits
    title: A proposal pays within the limits
    why: A positive NPV means that the savings repay the capital with interest over the project's life.
    source: Smith et al. 2000, sections 4.5 and 7.1
    when:
      proposal: {fact: proposal}
    where: proposal.npv > 0
    unless:
      past: {fact: past-limit, proposal: proposal.id}
      short: {fact: shortfall, proposal: proposal.id}
    then: {fact: viable, proposal: proposal.id, npv: proposal.npv, touched: proposal.touched}
    says: "{{ proposal.id }} pays back in {{ proposal.payback }}, has an NPV of {{ proposal.npv }}, and keeps every limit."
    examples:
      - given: {proposal: {id: P1, npv: 1}}
        expect: {proposal: P1}
      - change: {past: {proposal: P1}}
        expect: nothing

  - id: recommend-highest-npv
    title: Recommend the proposal whose plan has the highest NPV
    why: Of the plans that keep the limits, it leaves the plant with the most money.
    source: Our own judgement
    when:
      best: {fact: plan-option}
      proposal: {fact: proposal, id: best.proposal}
    where: best.npv > 0
    unless:
      better: {fact: plan-option, where: 'better.proposal != "" and better.npv > best.npv'}
      # A measure can be the same work as a proposal, which is then the more fully worked out.
      measures: {fact: plan-option, proposal: "", where: measures.npv > 1.001 * best.npv}
      simpler: {fact: simpler-choice}
    then:
      - {fact: recommended, proposal: best.proposal}
      - {fact: finding, subject: best.proposal, kind: recommendation}
    says: >-
      {{ proposal.id }} is recommended. It costs {{ proposal.capital }}, saves {{ proposal.saving }} and pays back in
      {{ proposal.payback }}; the NPV of its plan, {{ best.npv }}, is the highest within the limits.
    examples:
      - given: {best: {proposal: P1, npv: 100}, proposal: {id: P1}}
        expect: {proposal: P1}
      - change: {better: {proposal: P2, npv: 101}}
        expect: nothing

  - id: recommend-least-work
    title: Recommend a proposal whose plan is nearly the best, and takes less work
    why: The NPV that it gives up is within the error of the estimate, and it is easier to build.
    source: Our own judgement
    when:
      rule: {fact: practice-rule, governs: ties}
      tie: {fact: threshold, name: near-tie}
      best: {fact: plan-option}
      simple: {fact: plan-option}
      proposal: {fact: proposal, id: simple.proposal}
    where: simple.npv >= (1 - tie.value) * best.npv and simple.touched < best.touched
    unless:
      better: {fact: plan-option, where: better.npv > best.npv}
      simpler:
        fact: plan-option
        where: >-
          simpler.proposal != "" and simpler.npv >= (1 - tie.value) * best.npv and
          (simpler.touched < simple.touched or simpler.touched == simple.touched and simpler.npv > simple.npv)
    then:
      - {fact: recommended, proposal: simple.proposal}
      - {fact: simpler-choice, proposal: simple.proposal}
      - {fact: finding, subject: simple.proposal, kind: recommendation}
    says: >-
      {{ proposal.id }} is recommended. It costs {{ proposal.capital }}, saves {{ proposal.saving }} and pays back in
      {{ proposal.payback }}. The NPV of its plan, {{ simple.npv }}, is within {{ tie.value }} of the highest, which
      {{ best.items }} has, and it needs work at fewer places: {{ simple.touched }} against {{ best.touched }}.
    examples:
      - given: {rule: {governs: ties}, best: {proposal: P2, npv: 100, touched: 5}, simple: {proposal: P1, npv: 98, touched: 3}, proposal: {id: P1}}
        expect: {proposal: P1}
      - change: {simple: {npv: 96}}
        expect: nothing

  - id: nothing-pays
    title: No retrofit pays
    why: The plant should know how near the best idea came, since prices and limits change.
    remedy: Look again if energy prices rise, or if the limits can be eased.
    source: Our own judgement
    when:
      search: {fact: search-done}
      closest: {fact: proposal}
    unless:
      any: {fact: viable}
      sooner: {fact: proposal, where: sooner.payback < closest.payback}
    then: {fact: finding, subject: closest.id, kind: recommendation}
    says: >-
      No retrofit that was found pays within the limits. The closest is {{ closest.id }}, which costs
      {{ closest.capital }}, saves {{ closest.saving }} and pays back in {{ closest.payback }}, with an NPV
      of {{ closest.npv }}.
    examples:
      - given: {search: {}, closest: {id: P1, payback: 9}}
        expect: {subject: P1}
      - change: {any: {proposal: P2}}
        expect: nothing

  - id: nothing-saves
    title: No retrofit saves anything
    why: Where no licensed move lowers the utility bill, there is nothing to price.
    remedy: Ease the minimum approach or the constraints, or look to the process and its utilities.
    source: Our own judgement
    when:
      search: {fact: search-done, proposals: 0}
      plant: {fact: plant}
    unless:
      own: {fact: proposal}
    then: {fact: finding, subject: plant.name, kind: recommendation}
    says: "Nothing is recommended: no change that the rules and limits allow was found to lower the utility bill."
    examples:
      - given: {search: {proposals: 0}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {search: {proposals: 1}}
        expect: nothing

  - id: search-cut-short
    title: The search was cut short
    why: The proposals are sound, but better ones may not have been reached.
    remedy: Run the audit again, and let it finish.
    source: Our own judgement
    when:
      search: {fact: search-done, cut_short: true}
      plant: {fact: plant}
    then: {fact: finding, subject: plant.name, kind: data}
    says: "The search was cut short after {{ search.structures }} structures, so better proposals may exist."
    examples:
      - given: {search: {cut_short: true}, plant: {name: Mill}}
        expect: {subject: Mill}
      - change: {search: {cut_short: false}}
        expect: nothing

  - id: utility-path
    title: Load shifts along a utility path
    why: Along a chain that ends in utilities, the duties fall and rise in turn, and every stream still reaches its target.
    source: Smith et al. 2000, section 4.6
    when:
      shift: {fact: load-shift, route: path}
    then: {fact: explained-shift, proposal: shift.proposal, units: shift.units}
    says: "{{ shift.heat }} moves along the path {{ shift.units }}."
    examples:
      - given: {shift: {proposal: P1, route: path, units: "A, B, C"}}
        expect: {proposal: P1}
      - change: {shift: {route: loop}}
        expect: nothing

  - id: utility-bridge
    title: Load shifts over a new bridge
    why: A new or repiped unit closes a chain between utilities that the old network lacked.
    source: Smith et al. 2000, section 4.6
    when:
      shift: {fact: load-shift, route: bridge}
    then: {fact: explained-shift, proposal: shift.proposal, units: shift.units}
    says: "{{ shift.heat }} moves over the bridge {{ shift.units }}."
    examples:
      - given: {shift: {proposal: P1, route: bridge, units: "A, B, C"}}
        expect: {proposal: P1}
      - change: {shift: {route: path}}
        expect: nothing

  - id: loop-shift
    title: Load shifts round a loop
    why: Round a loop utility use holds, but temperatures move to where the area is.
    source: Smith et al. 2000, section 4.6
    when:
      shift: {fact: load-shift, route: loop}
    then: {fact: explained-shift, proposal: shift.proposal, units: shift.units}
    says: "{{ shift.heat }} moves round the loop {{ shift.units }}."
    examples:
      - given: {shift: {proposal: P1, route: loop, units: "A, B, C"}}
        expect: {proposal: P1}
      - change: {shift: {route: path}}
        expect: nothing
