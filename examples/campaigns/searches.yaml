# Every search at two equal budgets, on three days and on the noisy test functions.
format: 1
scenarios:
  - ../grounding-8
  - ../weather-125
  - ../grounding-125
  - {function: [bowl, valley, hinge], dimension: 10, noise: [1, 10]}
max_plans: 1
searches:
  - strong
  - strong-published
  - spsa
  - gp-trust-region
  - aha
  - compass
  - pathwise
  - {search: strong, name: strong-all, variables: all}
  - {search: pathwise, name: pathwise-all, variables: all}
grid: {budget: [1500, 12000]}
macro_replications: 10
progress_points: 3
