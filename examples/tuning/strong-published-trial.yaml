# A campaign, not a tuning: the choice of strong-published.yaml against the defaults, on days that it has not seen.
format: 1
scenarios:
  - {aircraft: [10, 20], seed: [2, 3], disruption: [grounding, closure, weather]}
max_plans: 2
searches: [strong-published, strong-published-best.yaml]
macro_replications: 20
progress_points: 1
