format: 1
topic: precedents
rules:
  - id: alike-plant
    title: Another plant is much like this one
    why: A poor match misleads more than none. Sector and size do not make up for heat at other temperatures.
    source: Our own judgement
    when:
      other: {fact: likeness}
      bar: {fact: threshold, name: alike-overall}
      curves: {fact: threshold, name: alike-shape}
    where: other.overall >= bar.value and other.shape >= curves.value
    then: {fact: alike-plant, rank: other.rank}
    says: "The plant ranked {{ other.rank }} is {{ other.overall }} alike, and {{ other.shape }} in its curves, so it is much like this one."
    examples:
      - given: {other: {rank: 2, overall: 0.65, shape: 0.5}}
        expect: {rank: 2}
      - change: {other: {overall: 0.64}}
        expect: nothing
      - change: {other: {overall: 0.9, shape: 0.49}}
        expect: nothing

  - id: report-precedent
    title: Tell the reader what was done at a like plant
    why: It shows what kind of work has been worth doing. Its prices are of another time and place, so it promises nothing.
    source: Our own judgement
    when:
      alike: {fact: alike-plant}
      other: {fact: likeness, rank: alike.rank, has_outcome: true}
      limit: {fact: threshold, name: most-precedents}
    where: alike.rank <= limit.value
    then: {fact: precedent, rank: alike.rank}
    says: "The plant ranked {{ alike.rank }} is among the nearest and its outcome is known, so it is given as context."
    examples:
      - given: {alike: {rank: 3}, other: {rank: 3, has_outcome: true}}
        expect: {rank: 3}
      - change: {other: {has_outcome: false}}
        expect: nothing
      - given: {alike: {rank: 4}, other: {rank: 4, has_outcome: true}}
        expect: nothing
