format: 1
# It serves every measure, but records have named it under this topic since the first release.
topic: turbines
rules:
  - id: saving-not-priced
    title: A saving cannot be priced
    why: Without a price for every flow that changes, any saving shown would be a guess.
    remedy: Add what is lacking to the case.
    source: Our own judgement
    when:
      item: {fact: unpriced}
    unless:
      unfit: {fact: unfit-engine, name: item.subject}
    then: {fact: finding, subject: item.subject, kind: note}
    says: "{{ item.subject }} has no saving in money, since the case lacks {{ item.lacks }}."
    examples:
      - given: {item: {subject: T1}}
        expect: {subject: T1}
      - change: {unfit: {name: T1}}
        expect: nothing
