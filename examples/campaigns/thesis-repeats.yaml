# Rhodes-Leader 2020, section 5.4: how much does the result of a search vary with its random numbers?
# The days are like its problems 1, 2 and 3. Our default search runs beside the published one.
format: 1
scenarios: [../grounding-8, ../grounding-125, ../weather-125]
max_plans: 5
searches: [strong-published, strong]
macro_replications: 100
