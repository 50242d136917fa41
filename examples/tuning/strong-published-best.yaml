# The settings that strong-published.yaml chose. docs/tuning.md gives their gain.
format: 1
search: strong-published
settings:
  first_radius: 34.11
  quadratic_radius: 6.65
  shrink: 0.5958
  significance: 0.1531
  least_design_replications: 8
  least_test_replications: 133
