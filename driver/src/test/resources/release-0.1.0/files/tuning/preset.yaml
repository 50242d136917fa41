# The defaults are kept: run 7, the best, did not clearly beat them on 3 fresh seeds.
format: 1
search: strong-published
budget: 600
settings:
  first_radius: 15
  quadratic_radius: 10
  largest_radius: 60
  least_radius: 0.01
  shrink: 0.9
  grow: 1.11
  accept_ratio: 0.01
  grow_ratio: 0.3
  significance: 0.25
  significance_decay: 0.98
  tolerance: 0.001
  least_design_replications: 5
  most_design_replications: 50
  least_test_replications: 20
  no_delay_replications: 50
  max_iterations: 1000
  max_quadratic_terms: 250
