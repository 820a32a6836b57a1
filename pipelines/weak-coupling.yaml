# The hottest ensemble of paper-small.yaml at ever weaker coupling, where c_20 must tend to that of free quarks in the
# same box (free-quarks-box.csv):
#
#     ./fugacity run pipelines/weak-coupling.yaml
#
# Each u0 is the fourth root of the plaquette.

seed: 11
order: 2
estimator: {use: stochastic, noise: z4, sources: 128, dilution: even}
solver: {use: cg, residual: 1e-4}

ensembles:
  - &weak
    name: b10
    beta: 10
    u0: 0.9247
    masses: {light: 0.0031, heavy: 0.031}
    source: {use: rhmc, dims: [8, 8, 8, 4], force-residual: 2e-3, residual: 1e-6, warm-up: 30, trajectories: 80, every: 4}
  - {<<: *weak, name: b20, beta: 20, u0: 0.9666}
  - {<<: *weak, name: b50, beta: 50, u0: 0.9874}
  - {<<: *weak, name: b200, beta: 200, u0: 0.9969}

analyses:
  - {use: free-quarks, actions: [naik]}
