format: 1
name: Released study
search: strong-published
scenarios: [scenario]
max_plans: 1
time_limit: 60
budget: 600
variables: all
replications: 50
parameters:
  first_radius: {from: 5, to: 60, scale: log}
outputs:
  cost: minimise
  q95: watch
  replications: {goal: watch, at_least: 1, at_most: 2000}
initial_runs: 3
batches: 2
batch_size: 2
merit: pointwise
focus: [0, 10]
repeats: 1
confirmations: 3
seed: 1
