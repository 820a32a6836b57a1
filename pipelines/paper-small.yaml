# The study of arXiv:0710.1330 from nothing but couplings, in a box of 8x8x8x4 instead of 12x12x12x4:
#
#     ./fugacity run pipelines/paper-small.yaml
#
# It can be stopped and run again. docs/paper.md has the findings.

seed: 2007
order: 6
trajectory: {file: trajectory-nt4.csv}

# The coldest ensemble is at 135 MeV, some 50 MeV below the crossover. Its pressure is taken to lie between zero and
# that of a hadron gas.
zero-mu: {use: integral, start-pressure: 0.15(15)}

# The Metropolis step makes up for the loose solves of the force, which cost no acceptance in so small a box.
x-rhmc: &rhmc {use: rhmc, start: cold, force-residual: 2e-3, residual: 1e-6, acceptance: 0.75}
x-sources:
  - &thermal {<<: *rhmc, dims: [8, 8, 8, 4], warm-up: 100, trajectories: 800, every: 5}
  - &crossover {<<: *thermal, trajectories: 1600}
  - &vacuum
    {<<: *rhmc, dims: [8, 8, 8, 8], warm-up: 50, trajectories: 80, every: 2,
     estimator: {use: stochastic, noise: z4, sources: 16}, solver: {use: cg, residual: 1e-4}}

# An ensemble gets more sources where noise would make a third of the variance of c_20, c_40 or c_60.
estimator: {use: schur, low-modes: 48, sources: 32}

ensembles:
  - {name: b6000, beta: 6.0, source: *thermal, zero-temperature: *vacuum, estimator: {sources: 128}}
  - {name: b6075, beta: 6.075, source: *thermal, zero-temperature: *vacuum}
  - {name: b6100, beta: 6.1, source: *thermal, zero-temperature: *vacuum}
  - {name: b6125, beta: 6.125, source: *thermal, zero-temperature: *vacuum}
  - {name: b6175, beta: 6.175, source: *crossover, zero-temperature: *vacuum}
  - {name: b6200, beta: 6.2, source: *crossover, zero-temperature: *vacuum}
  - {name: b6225, beta: 6.225, source: *crossover, zero-temperature: *vacuum}
  - {name: b6250, beta: 6.25, source: *crossover, zero-temperature: *vacuum}
  - {name: b6275, beta: 6.275, source: *thermal, zero-temperature: *vacuum}
  - {name: b6300, beta: 6.3, source: *thermal, zero-temperature: *vacuum, estimator: {sources: 96}}
  - {name: b6350, beta: 6.35, source: *thermal, zero-temperature: *vacuum}
  - {name: b6600, beta: 6.6, source: *thermal, zero-temperature: *vacuum}
  - {name: b7080, beta: 7.08, source: *thermal, zero-temperature: *vacuum, estimator: {sources: 64}}
