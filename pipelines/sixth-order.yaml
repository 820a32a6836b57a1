# The sixth order on both sides of the crossover, with the paper's action in a box of 8x8x8x4:
#
#     ./fugacity run pipelines/sixth-order.yaml
#
# The run chooses the spacing and the sources, and goes on until the targets are met or the budget is spent. To go
# further, add --set until.core-hours=16. sixth-order/ holds the results of a run, and docs/paper.md the findings.

order: 6
trajectory: {file: trajectory-nt4.csv}

x-source: &stream {use: rhmc, dims: [8, 8, 8, 4], length: 2, warm-up: 60, keep: 100}

ensembles:
  - {name: b6075, beta: 6.075, source: *stream, until: {error: {c_60: 0.012}, core-hours: 1}}
  - {name: b6275, beta: 6.275, source: *stream, until: {error: {c_60: 0.003}, core-hours: 3.25}}
