# A search with its settings, for --search. Settings that are not listed keep their defaults.
format: 1
search: strong
budget: 2000
settings:
  first_radius: 20
