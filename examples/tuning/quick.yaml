# Two settings of strong-published, on a test function. It takes seconds.
format: 1
search: strong-published
budget: 600
scenarios:
  - {function: hinge, dimension: 4, noise: 5}
replications: 100
parameters:
  first_radius: {from: 5, to: 60}
  shrink: {from: 0.3, to: 0.95}
initial_runs: 6
batches: 2
batch_size: 3
repeats: 3
