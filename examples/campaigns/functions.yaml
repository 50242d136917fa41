# The searches on their own, on noisy functions whose least value is 0.
format: 1
scenarios:
  - {function: [bowl, valley, hinge], dimension: [2, 10], noise: [1, 10]}
searches: [strong-published, strong]
grid: {budget: [2000, 10000]}
macro_replications: 20
