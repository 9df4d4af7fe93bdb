format: 1
topic: total-site
rules:
  - id: site-steam-recovery
    title: Zones can pass heat to each other as steam
    why: One zone's surplus is hot enough to raise steam that another zone needs, with no exchanger between their streams.
    remedy: Raise steam where the site's source profile allows, and serve each user from the lowest main that will do.
    source: Smith et al. 2000, section 9.1
    when:
      site: {fact: site-targets}
    where: site.recovery > 0
    then: {fact: finding, subject: the site, kind: target}
    says: >-
      Each by itself, the zones need {{ site.apart }} of heating. The mains can pass {{ site.recovery }}
      between them, which leaves {{ site.heating }}.
    examples:
      - given: {site: {recovery: 1}}
        expect: {kind: target}
      - change: {site: {recovery: 0}}
        expect: nothing

  - id: site-fuel-target
    title: The site has targets for fuel and cogeneration
    why: Steam is internal. What a site buys is fuel and power, and steam that falls to a lower main can make power on its way.
    source: Smith et al. 2000, sections 9.1 and 9.3
    when:
      site: {fact: site-targets}
    where: site.boiler_steam > 0
    then: {fact: finding, subject: the site, kind: target}
    says: >-
      With its zones kept apart, the site needs at least {{ site.boiler_steam }} of boiler steam. Turbines between its
      levels can make {{ site.power }} of power, and all this takes {{ site.fuel }} of fuel.
    examples:
      - given: {site: {boiler_steam: 1}}
        expect: {kind: target}
      - change: {site: {boiler_steam: 0}}
        expect: nothing

  - id: site-pinch
    title: The site has a pinch
    why: The plus/minus principle holds for a site too. Only steam saved or raised above the site pinch saves fuel.
    remedy: Let no steam down past it, and value projects below it by power alone.
    source: Smith et al. 2000, section 9.3
    when:
      site: {fact: site-targets}
      pinch: {fact: site-pinch}
      main: {fact: main-balance, name: pinch.main}
    then: {fact: finding, subject: the site, kind: target}
    says: >-
      The site pinch lies just below the main {{ main.name }}, at {{ main.temperature }}. Steam saved on that main or a
      higher one saves fuel; heat saved below it does not.
    examples:
      - given: {site: {}, pinch: {main: MP}, main: {name: MP}}
        expect: {kind: target}
      - change: {main: {name: LP}}
        expect: nothing

  - id: retune-steam-level
    title: A main is not at its best pressure
    why: A main that is hotter than its users need turns away heat that could raise its steam; one that is too cold reaches too few users.
    remedy: Check the pipes, the turbines and each user's area at the new pressure.
    source: Smith et al. 2000, section 9.2
    when:
      site: {fact: site-targets}
      option: {fact: main-option, kind: retune}
      limit: &notable {fact: threshold, name: notable-site-saving}
    where: &worthwhile option.fuel_saved > limit.value * site.fuel
    then: &better
      - {fact: better-mains, name: option.name}
      - {fact: finding, subject: option.name, kind: opportunity}
    says: >-
      {{ option.name }} to {{ option.pressure }} ({{ option.temperature }}) lets the mains pass {{ option.recovery }}
      in place of {{ site.recovery }}, and saves {{ option.fuel_saved }} of fuel.
    examples:
      - given: {site: {fuel: 100}, option: {name: A, kind: retune, fuel_saved: 3}}
        expect: {name: A}
      - change: {option: {fuel_saved: 2}}
        expect: nothing

  - id: add-steam-main
    title: The site lacks a main
    why: Where the profiles overlap in temperature and no main lies between them, heat is thrown away in one zone and bought in another.
    remedy: Weigh it against retuning a main, which needs no new pipe.
    source: Smith et al. 2000, section 9.2
    when:
      site: {fact: site-targets}
      option: {fact: main-option, kind: add}
      limit: *notable
    where: *worthwhile
    then: *better
    says: >-
      A new main at {{ option.pressure }} ({{ option.temperature }}) lets the mains pass {{ option.recovery }}
      in place of {{ site.recovery }}, and saves {{ option.fuel_saved }} of fuel.
    examples:
      - given: {site: {fuel: 100}, option: {name: A, kind: add, fuel_saved: 3}}
        expect: {name: A}
      - change: {option: {fuel_saved: 2}}
        expect: nothing

  - id: value-steam-by-fuel-and-power
    title: Change the steam mains
    why: Steam has no price of its own. A change is worth the fuel that it saves, less the power that the turbines no longer make.
    remedy: The saving is between two targets, so the zones' steam raisers and heaters must be matched to the new level.
    source: Smith et al. 2000, section 9.3
    when:
      better: {fact: better-mains}
      option: {fact: main-option, name: better.name}
      value: {fact: appraisal, subject: better.name}
    then:
      - {fact: measure, subject: option.name, saving: value.saving}
      - {fact: claim, subject: option.name, resource: heating}
      - {fact: claim, subject: option.name, resource: cooling}
    says: >-
      At {{ option.pressure }}, the site burns {{ option.fuel_saved }} less fuel. Net of the change in the
      power that its turbines make, that saves {{ value.saving }}.
    examples:
      - given: {better: {name: A}, option: {name: A}, value: {subject: A, saving: 5}}
        expect: {saving: 5}
      - change: {better: {name: B}}
        expect: nothing

  - id: site-flue-gas
    title: The site's least fuel follows from its flue gas
    why: The steepest flue gas line that clears the steam, the fired duties and the dew point has the least flow, and so the least stack loss.
    remedy: Warm the feed water in an economiser. Losses other than the stack's are not counted.
    source: Smith et al. 2000, section 9.1
    when:
      gas: {fact: site-flue-gas}
      site: {fact: site-targets}
    where: site.fuel > 0
    then: {fact: finding, subject: gas.boiler, kind: target}
    says: >-
      Fired like {{ gas.boiler }}, the site's flue gas can cool from {{ gas.flame }} to {{ gas.stack }}. The stack then takes
      {{ gas.stack_loss }} of the {{ site.fuel }} of fuel, an efficiency of {{ gas.efficiency }}.
    examples:
      - given: {gas: {boiler: B1}, site: {fuel: 1000}}
        expect: {subject: B1}
      - change: {site: {fuel: 0}}
        expect: nothing

  - id: site-process-change
    title: A change to one stream would let the mains pass more
    why: Where the pressure of a main is fixed, a source made hotter or a sink made colder can still cross the site pinch.
    remedy: Ask the process engineers whether it can be done, and weigh it against retuning or adding a main.
    source: Smith et al. 2000, sections 9.2 and 9.3
    when:
      change: {fact: site-change}
      site: {fact: site-targets}
      limit: {fact: threshold, name: notable-site-saving}
    where: change.fuel_saved > limit.value * site.fuel
    then: {fact: finding, subject: change.stream, kind: note}
    says: >-
      With {{ change.stream }} {{ change.shift }} {{ change.way }}, today's mains could pass {{ change.recovery }} in place of
      {{ site.recovery }}, which saves {{ change.fuel_saved }} of fuel.
    examples:
      - given: {change: {stream: H1, fuel_saved: 30}, site: {fuel: 1000}}
        expect: {subject: H1}
      - change: {change: {fuel_saved: 20}}
        expect: nothing

  - id: best-site-change
    title: Of the streams whose change helps the mains, name the one that saves most fuel
    why: The site pays for fuel and not for steam, and more recovery at a low main can save less of it.
    source: Our own judgement
    when:
      trial: {fact: site-change-trial}
    unless:
      better:
        fact: site-change-trial
        where: >-
          better.fuel_saved > trial.fuel_saved or
          better.fuel_saved == trial.fuel_saved and better.number < trial.number
    then: {fact: chosen-candidate, subject: trial.stream, number: trial.number}
    says: "Of {{ trial.tried }} changes that help the mains, making {{ trial.stream }} {{ trial.way }} saves most fuel."
    examples:
      - given: {trial: {stream: H1, number: 1, fuel_saved: 40}, better: {stream: C2, number: 2, fuel_saved: 50}}
        expect: {subject: C2}
      - given: {}
        expect: nothing
