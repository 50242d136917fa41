# Six settings of strong-published, on six small generated days. docs/tuning.md gives the result.
format: 1
search: strong-published
scenarios:
  - {aircraft: [8, 12], seed: 1, disruption: [grounding, closure, weather]}
max_plans: 2
replications: 300
parameters:
  first_radius: {from: 5, to: 60}
  quadratic_radius: {from: 0, to: 30}
  shrink: {from: 0.3, to: 0.95}
  significance: {from: 0.01, to: 0.5, scale: log}
  least_design_replications: {from: 2, to: 50, scale: log}
  least_test_replications: {from: 10, to: 300, scale: log}
outputs:
  cost: minimise
  # The defaults overrun their budget of 2,000 to about 2,600. Others must not win by spending more still.
  replications: {at_most: 2700}
initial_runs: 14
batches: 8
batch_size: 4
repeats: 8
confirmations: 30
