# The default search on 12 made-up days: sizes, by seeds, by kinds of disruption.
format: 1
scenarios:
  - {aircraft: [10, 30], seed: [1, 2], disruption: [grounding, closure, weather]}
max_plans: 2
searches: [strong]
macro_replications: 10
