# Two objectives: what each further replication buys for strong.
format: 1
search: strong
scenarios:
  - {function: [valley, hinge], dimension: 6, noise: 10}
replications: 100
parameters:
  budget: {from: 300, to: 20000, scale: log}
  first_radius: {from: 5, to: 60}
  least_design_replications: {from: 2, to: 20}
outputs:
  cost: minimise
  replications: minimise
batches: 6
repeats: 5
