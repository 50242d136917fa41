# An external command: Branin's function within two limits, whose least value is 0.398.
format: 1
command: [awk, -v, "x1={x1}", -v, "x2={x2}", -f, branin.awk]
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
