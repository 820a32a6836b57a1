# The gauge files beside this one: the last fields of 20 independent streams, stored with two rows of each link.

order: 2
trajectory: {file: ../trajectory-nt4.csv}
estimator: {use: stochastic, sources: 4}
solver: cg
analyses: []

ensembles:
  - name: b6760
    beta: 6.76
    source: {use: rhmc, dims: [8, 8, 8, 4], streams: 20, length: 2, warm-up: 14, trajectories: 2, every: 2}
