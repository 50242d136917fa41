# An external command: Branin's function within two limits, whose least value is 0.398.
format: 1
command: [awk, -f, branin.awk, "{x1}", "{x2}"]
time_limit: 10
parameters:
  x1: {from: -5, to: 10, default: 0}
  x2: {from: 0, to: 15, default: 5}
outputs:
  value: minimise
  above_parabola: {at_least: 0}
  slope: {at_most: 10}
batches: 6
confirmations: 2
