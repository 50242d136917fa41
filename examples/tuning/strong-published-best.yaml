# The best run of strong-published.yaml. It did not clearly beat the defaults: see docs/tuning.md.
format: 1
search: strong-published
settings:
  first_radius: 26.39
  quadratic_radius: 6.32
  shrink: 0.5724
  significance: 0.4417
  most_design_replications: 44
  least_test_replications: 117
