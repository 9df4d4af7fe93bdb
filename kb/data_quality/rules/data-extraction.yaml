format: 1
rules:
  - id: segment-stream
    title: One heat capacity flow rate covers a wide span
    why: Specific heat rises with temperature, so a single straight line misplaces the stream's heat.
    remedy: Divide the stream into segments, above all near the pinch.
    source: Smith et al. 2000, sections 2.1 and 2.5.1
    when:
      stream: {fact: stream, segments: 1}
      limit: {fact: threshold, name: wide-span}
    where: abs(stream.supply - stream.target) > limit.value
    then: {fact: finding, subject: stream.name, kind: data}
    says: >-
      {{ stream.name }} runs from {{ stream.supply }} to {{ stream.target }} as one straight line.
      Over so wide a span its specific heat is unlikely to be constant.
    examples:
      - given: {stream: {name: H1, supply: 327, target: 30, segments: 1}}
        expect: {subject: H1}
      - change: {stream: {supply: 230}}
        expect: nothing

  - id: safe-linearisation
    title: A segmented stream passes the pinch
    why: >-
      Targets stay attainable only if a hot stream's segments lie under its true curve and a cold
      stream's over it.
    remedy: Compare the segment with the true heating or cooling curve, and add a break at the pinch.
    source: Smith et al. 2000, section 2.5.1
    when:
      pinch: {fact: pinch, rank: 1}
      stream: {fact: stream}
      segment: {fact: segment, stream: stream.name}
    where: >-
      stream.segments > 1 and
      (segment.supply > pinch.hot > segment.target or segment.supply < pinch.cold < segment.target)
    then: {fact: finding, subject: stream.name, kind: note}
    says: >-
      The pinch falls inside segment {{ segment.number }} of {{ stream.name }}
      ({{ segment.supply }} to {{ segment.target }}), so the targets depend on how that line was drawn.
    examples:
      - given:
          pinch: {rank: 1, hot: 160, cold: 140}
          stream: {name: C1, segments: 2}
          segment: {stream: C1, supply: 100, target: 200}
        expect: {subject: C1}
      - change: {segment: {target: 140}}
        expect: nothing

  - id: phase-change-breakpoint
    title: The pinch sits on a phase change
    why: Boiling and condensing put much heat at one temperature, so a small error there moves the targets far.
    remedy: Confirm the pressure and the temperature at which the phase change starts.
    source: Smith et al. 2000, section 2.5.1
    when:
      cause: {fact: pinch-cause, phase_change: true}
    then: {fact: finding, subject: cause.stream, kind: advice}
    says: "The pinch is set by the phase change of {{ cause.stream }} at {{ cause.temperature }}."
    examples:
      - given: {cause: {stream: V1, temperature: 100, phase_change: true}}
        expect: {subject: V1}
      - change: {cause: {phase_change: false}}
        expect: nothing

  - id: refine-near-pinch
    title: One temperature sets the pinch
    why: Rough data serve far from the pinch, but an error at the pinch goes straight into the targets.
    remedy: Spend measuring effort on this stream first.
    source: Smith et al. 2000, section 2.5.1
    when:
      cause: {fact: pinch-cause, phase_change: false}
    unless:
      entering: {fact: stream, name: cause.stream, supply: cause.temperature}
    then: {fact: finding, subject: cause.stream, kind: advice}
    says: "The pinch is set by {{ cause.stream }} at {{ cause.temperature }}, so that temperature deserves the best measurement."
    examples:
      - given: {cause: {stream: C3, temperature: 80, phase_change: false}}
        expect: {subject: C3}
      - change: {cause: {phase_change: true}}
        expect: nothing

  - id: design-duty-suspect
    title: A stream across the pinch is known by its duty alone
    why: A flowsheet duty may differ from operation, and may hide a phase change or a reaction.
    remedy: Check the duty against a measured flow and a specific heat.
    source: Smith et al. 2000, section 2.5.1
    when:
      pinch: {fact: pinch, rank: 1}
      stream: {fact: stream, stated_by_duty: true, segments: 1}
    where: stream.supply > pinch.hot > stream.target or stream.supply < pinch.cold < stream.target
    then: {fact: finding, subject: stream.name, kind: note}
    says: >-
      {{ stream.name }} passes the pinch, and its {{ stream.duty }} is spread evenly from
      {{ stream.supply }} to {{ stream.target }} for want of other data.
    examples:
      - given:
          pinch: {rank: 1, hot: 160, cold: 140}
          stream: {name: H1, supply: 200, target: 100, segments: 1, stated_by_duty: true}
        expect: {subject: H1}
      - change: {stream: {target: 160}}
        expect: nothing

  - id: merge-serial-streams
    title: Two streams may be one line
    why: Cutting a fluid at existing exchangers or tanks makes the analysis rediscover the present network.
    remedy: If nothing in the process fixes the temperature between them, list them as one stream.
    source: Smith et al. 2000, section 2.5.2
    when:
      first: {fact: stream}
      second: {fact: stream, kind: first.kind, supply: first.target}
      limit: {fact: threshold, name: similar-cp}
    where: >-
      first.supply != first.target and second.supply != second.target and
      abs(second.duty * (first.supply - first.target) / (first.duty * (second.supply - second.target)) - 1)
      <= limit.value
    then: {fact: finding, subject: first.name, kind: data}
    says: >-
      {{ first.name }} ends at {{ first.target }}, where {{ second.name }} starts with much the same
      heat capacity flow rate. They may be one line cut in two.
    examples:
      - given:
          first: {name: C1, kind: cold, supply: 20, target: 70, duty: 500}
          second: {name: C2, kind: cold, supply: 70, target: 170, duty: 1050}
        expect: {subject: C1}
      - change: {second: {duty: 1200}}
        expect: nothing

  - id: soft-temperature
    title: A target may be set by storage alone
    why: A temperature that the process does not dictate can be moved, and its cooling saved.
    remedy: Ask what fixes this temperature. If nothing does, give the stream a soft_target.
    source: Smith et al. 2000, section 2.5.2
    when:
      pinch: {fact: pinch, rank: 1}
      stream: {fact: stream, kind: hot}
      limit: {fact: threshold, name: storage-temperature}
    where: stream.supply > pinch.hot and stream.target <= limit.value
    unless:
      already: {fact: soft-target, stream: stream.name}
      perishable: {fact: medium, name: stream.name, medium: food}
      waste: {fact: medium, name: stream.name, vented: true}
      larger:
        fact: stream
        kind: hot
        where: larger.supply > pinch.hot and larger.target <= limit.value and larger.duty > stream.duty
    then: {fact: finding, subject: stream.name, kind: note}
    says: >-
      {{ stream.name }} is the largest stream that is cooled from above the pinch right down to
      {{ stream.target }}. If it only goes to storage, a warmer target may do.
    examples:
      - given:
          pinch: {rank: 1, hot: 160}
          stream: {name: H1, kind: hot, supply: 327, target: 30}
        expect: {subject: H1}
      - change: {already: {stream: H1}}
        expect: nothing

  - id: isothermal-mixing
    title: Branches mix at different temperatures
    why: Mixing is heat exchange with no control over driving force, and the targets assume none of it.
    remedy: Retune the split so that the branches arrive at about the same temperature.
    source: Smith et al. 2000, section 2.5.2
    when:
      mixer: {fact: mixer}
      limit: {fact: threshold, name: mixing-spread}
    where: mixer.hottest - mixer.coldest > limit.value
    unless:
      blamed: {fact: pinch-violation, subject: mixer.name, role: mixer}
    then: {fact: finding, subject: mixer.name, kind: advice}
    says: "Branches of {{ mixer.stream }} mix at {{ mixer.coldest }} and {{ mixer.hottest }}, which spends driving force for nothing."
    examples:
      - given: {mixer: {name: C1 mixer 1, coldest: 80, hottest: 120}}
        expect: {subject: C1 mixer 1}
      - change: {mixer: {hottest: 90}}
        expect: nothing

  - id: branch-targets
    title: Two heated streams may be branches of one feed
    why: Where branches of one feed end at different temperatures, bypass mixing can make the cooler one and save its heater.
    remedy: If they are one fluid, keep them as two streams and consider blending.
    source: Smith et al. 2000, section 2.5.2
    when:
      lower: {fact: stream, kind: cold}
      higher: {fact: stream, kind: cold, supply: lower.supply}
      heater: {fact: unit, role: heater, cold: lower.name}
    where: higher.target > lower.target and lower.target > lower.supply
    unless:
      apart: {fact: hygienic-stream, where: apart.stream == lower.name or apart.stream == higher.name}
    then: {fact: finding, subject: lower.name, kind: note}
    says: >-
      {{ lower.name }} and {{ higher.name }} both start at {{ lower.supply }}. If they are one fluid,
      blending some hot {{ higher.name }} into {{ lower.name }} could replace {{ heater.name }}.
    examples:
      - given:
          lower: {name: C1, kind: cold, supply: 20, target: 80}
          higher: {name: C2, kind: cold, supply: 20, target: 150}
          heater: {name: HT1, role: heater, cold: C1}
        expect: {subject: C1}
      - change: {higher: {target: 80}}
        expect: nothing

  - id: extract-at-extremes
    title: A stream starts at the pinch and may be available hotter or colder
    why: A stream recorded after a quench, a let-down or a loss hides heat that could be recovered.
    remedy: Record hot streams at the highest, and cold streams at the lowest, temperature available.
    source: Smith et al. 2000, sections 2.5.1 and 2.5.2
    when:
      cause: {fact: pinch-cause, phase_change: false}
      stream: {fact: stream, name: cause.stream, supply: cause.temperature}
    then: {fact: finding, subject: stream.name, kind: advice}
    says: >-
      The pinch is set by the {{ stream.kind }} stream {{ stream.name }}, which enters at {{ stream.supply }}, so that
      temperature deserves the best measurement. If it can be taken further upstream, both targets may fall.
    examples:
      - given:
          cause: {stream: H4, temperature: 160}
          stream: {name: H4, supply: 160}
        expect: {subject: H4}
      - change: {stream: {supply: 200}}
        expect: nothing

  - id: stream-dt-contribution
    title: A stream transfers heat poorly
    why: With the common ΔTmin, the targets count on matches with this stream that would need vast area.
    remedy: Give it a larger dt_contribution; flue gas is usually given about 25 K.
    source: Smith et al. 2000, section 5.6
    when:
      film: {fact: film}
      stream: {fact: stream, name: film.stream}
      limit: {fact: threshold, name: poor-film}
    where: film.h < limit.value
    unless:
      own: {fact: contribution, stream: film.stream}
    then: {fact: finding, subject: film.stream, kind: data}
    says: "{{ film.stream }} has a film coefficient of only {{ film.h }}, yet no temperature contribution of its own."
    examples:
      - given: {film: {stream: flue, h: 0.05}, stream: {name: flue}}
        expect: {subject: flue}
      - change: {own: {stream: flue, dt: 25}}
        expect: nothing

  - id: intermediate-utility-not-stream
    title: Hot streams may only carry a boiler's heat
    why: A heat carrier's temperatures are a choice, not a need of the process. Listed as streams, they hide the scope in the flue gas.
    remedy: If so, leave the loop out of the streams, and list it as the boiler's utility.
    source: Smith et al. 2000, appendix В
    when:
      boiler: {fact: furnace, kind: boiler}
      loop: {fact: stream, kind: cold}
      one: {fact: stream, kind: hot, supply: loop.target}
      other: {fact: stream, kind: hot, supply: loop.target}
    where: loop.supply < loop.target
    unless:
      hotter: {fact: stream, where: "max(hotter.supply, hotter.target) > loop.target"}
    then: {fact: finding, subject: loop.name, kind: data}
    says: >-
      {{ loop.name }} is heated to {{ loop.target }}, the highest temperature of the plant, and both {{ one.name }} and
      {{ other.name }} start there. They may be one loop that carries the heat of {{ boiler.name }}.
    examples:
      - given:
          boiler: {kind: boiler}
          loop: {name: C4, kind: cold, supply: 52, target: 80}
          one: {name: H1, kind: hot, supply: 80}
          other: {name: H2, kind: hot, supply: 80}
        expect: {subject: C4}
      - change: {other: {supply: 65}}
        expect: nothing

  - id: heat-carrier-loop
    title: Two streams may be one loop of hot oil or water
    why: A heat carrier's temperatures are a choice, not a need of the process. As a pair of streams it distorts the pinch and counts as recovery.
    remedy: If so, list the loop as a utility, and its users as heaters.
    source: Smith et al. 2000, appendix В
    when:
      back: {fact: stream, kind: cold}
      out: {fact: stream, kind: hot, supply: back.target, target: back.supply}
      heater: {fact: unit, role: heater, cold: back.name}
      limit: {fact: threshold, name: like-duty}
    where: max(abs(out.duty - back.duty), back.duty - heater.duty) <= limit.value * back.duty
    unless:
      cooled: {fact: unit, role: cooler, hot: out.name, where: cooled.duty > limit.value * out.duty}
    then: {fact: finding, subject: out.name, kind: data}
    says: >-
      {{ heater.name }} takes {{ back.name }} from {{ back.supply }} to {{ back.target }}, and {{ out.name }} passes
      the same {{ out.duty }} on between the same temperatures. They may be one loop that carries bought heat.
    examples:
      - given:
          back: {name: C1, kind: cold, supply: 200, target: 280, duty: 800}
          out: {name: H1, kind: hot, supply: 280, target: 200, duty: 800}
          heater: {role: heater, cold: C1, duty: 800}
        expect: {subject: H1}
      - change: {heater: {duty: 400}}
        expect: nothing

  - id: mixing-as-match
    title: A heated and a cooled stream end at one temperature
    why: Streams that are blended anyway can exchange their heat by mixing, which takes no area and no approach.
    remedy: If they flow into one line or vessel, blend them ahead of the heater and the cooler.
    source: Smith et al. 2000, section 2.5.2 and appendix В
    when:
      hot: {fact: stream, kind: hot}
      cold: {fact: stream, kind: cold, target: hot.target}
      cooler: {fact: rating, role: cooler, hot: hot.name}
      heater: {fact: rating, role: heater, cold: cold.name}
      use: {fact: present-use}
      limit: {fact: threshold, name: notable-heat}
    where: >-
      min(cooler.duty, heater.duty) > limit.value * use.hot_utility and
      cooler.hot_in > hot.target > heater.cold_in and
      max(abs(cooler.hot_out - hot.target), abs(heater.cold_out - cold.target)) < 0.5
    unless:
      unfit:
        fact: medium
        where: >-
          (unfit.name == hot.name or unfit.name == cold.name) and
          (unfit.vented or unfit.medium == "flue gas" or unfit.medium == "food" or unfit.medium == "refrigerant")
    then: {fact: finding, subject: cold.name, kind: note}
    says: >-
      {{ heater.unit }} heats {{ cold.name }} by {{ heater.duty }} and {{ cooler.unit }} cools {{ hot.name }} by
      {{ cooler.duty }}, both to {{ hot.target }}. If the two are then mixed, mixing them sooner saves the smaller duty.
    examples:
      - given:
          hot: {name: H1, kind: hot, target: 70}
          cold: {name: C1, kind: cold, target: 70}
          cooler: {role: cooler, hot: H1, duty: 300, hot_in: 80, hot_out: 70}
          heater: {role: heater, cold: C1, duty: 200, cold_in: 30, cold_out: 70}
          use: {hot_utility: 1000}
        expect: {subject: C1}
      - change: {heater: {duty: 50}}
        expect: nothing
