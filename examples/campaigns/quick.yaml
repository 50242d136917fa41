# A first campaign, of 20 runs: both searches on two plans of a small day.
format: 1
scenarios: [../grounding-8]
max_plans: 2
searches: [strong-published, {search: strong, budget: 2000}]
macro_replications: 5
