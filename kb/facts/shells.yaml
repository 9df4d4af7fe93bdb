format: 1
fact_types:
  shell-and-tube:
    means: An existing unit of 1-2 shells, and whether the case counts them
    given: true
    fields: {unit: text, counted: flag}
    says: "{{ unit }} is a shell-and-tube unit."
    needs: which units are shell-and-tube (construction)
  shell-rating:
    means: Its shells in series, their F_T, and each one's P as a share of the greatest possible
    fields: {unit: text, shells: count, ft: number, xp: number}
    says: "With a shell count of {{ shells }}, {{ unit }} has an F_T of {{ ft }} and an X_P of {{ xp }}."

calculations:
  correct-for-shells:
    title: Correct the mean temperature difference for 1-2 shells
    source: Smith et al. 2000, section 4.3
    thresholds: [shell-xp, least-ft, harmless-ft]
    yields: [shell-rating]
