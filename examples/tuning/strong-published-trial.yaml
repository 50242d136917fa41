# A campaign, not a tuning: what strong-published.yaml chose against the defaults, on days that it has not seen.
format: 1
scenarios:
  - {aircraft: [10, 20], seed: [2, 3], disruption: [grounding, closure, weather]}
max_plans: 2
searches: [strong-published, strong-published-tuned.yaml]
macro_replications: 10
progress_points: 1
