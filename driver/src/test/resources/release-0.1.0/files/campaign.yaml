format: 1
name: Released campaign
scenarios:
  - {path: scenario, name: day}
  - {aircraft: 4, seed: 2, disruption: grounding}
  - {function: bowl, dimension: 2, noise: 1}
max_plans: 1
time_limit: 60
searches:
  - tuning/preset.yaml
  - {search: strong-published, name: wide, variables: all, objective: mean, first_radius: 30}
grid: {budget: [400]}
macro_replications: 2
replications: 50
progress_points: 2
seed: 1
