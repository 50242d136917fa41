# Rhodes-Leader 2020, section 5.5: the settings of the published search, on a day like its problem 1.
# It ran the larger budgets on one plan only, and the largest 50 times. Here every setting meets every plan.
format: 1
scenarios: [../grounding-8]
max_plans: 5
searches:
  # Figure 5.5.1
  - {search: strong-published, name: 25 a point, budget: 2000, most_design_replications: 25}
  - {search: strong-published, name: 50 a point, budget: 2000, most_design_replications: 50}
  - {search: strong-published, name: all flights, budget: 2000, variables: all}
  # Figure 5.5.2
  - {search: strong-published, name: budget 10000, budget: 10000}
  - {search: strong-published, name: all flights and budget 10000, budget: 10000, variables: all}
  - {search: strong-published, name: budget 20000, budget: 20000, most_design_replications: 100}
macro_replications: 100
