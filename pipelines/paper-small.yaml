# The study of arXiv:0710.1330 from nothing but couplings, in a box of 8x8x8x4 instead of 12x12x12x4:
#
#     ./fugacity run pipelines/paper-small.yaml
#
# It can be stopped and run again. docs/paper.md has its cost and its findings; paper-results.yaml redraws them.

seed: 2007
order: 6
trajectory: {file: trajectory-nt4.csv}

# The coldest ensemble is at 135 MeV, some 50 MeV below the crossover. Its pressure is taken to lie between zero and
# that of a hadron gas.
zero-mu: {use: integral, start-pressure: 0.15(15)}

# The Metropolis step makes up for the loose solves of the force, which cost no acceptance in so small a box.
x-rhmc: &rhmc {use: rhmc, start: cold, force-residual: 2e-3, residual: 1e-6, acceptance: 0.75}
x-sources:
  - &thermal {<<: *rhmc, dims: [8, 8, 8, 4], warm-up: 80, trajectories: 200, every: 4}
  - &crossover {<<: *thermal, trajectories: 300, every: 6}
  - &vacuum
    {<<: *rhmc, dims: [8, 8, 8, 8], warm-up: 50, trajectories: 80, every: 2,
     estimator: {sources: 8, low-modes: 0, dilution: none}, solver: cg}

# Up to 216 MeV, most of the noise comes from the lowest modes. Higher up, the spectrum has a gap.
estimator: {use: stochastic, noise: z4, sources: 32, low-modes: 64}
x-hot: &hot {sources: 64, low-modes: 0, dilution: even}
solver: {use: deflated, modes: 64, residual: 1e-4}

ensembles:
  - {name: b6000, beta: 6.0, source: *thermal, zero-temperature: *vacuum}
  - {name: b6075, beta: 6.075, source: *thermal, zero-temperature: *vacuum}
  - {name: b6100, beta: 6.1, source: *crossover, zero-temperature: *vacuum}
  - {name: b6125, beta: 6.125, source: *crossover, zero-temperature: *vacuum}
  - {name: b6175, beta: 6.175, source: *crossover, zero-temperature: *vacuum}
  - {name: b6200, beta: 6.2, source: {<<: *crossover, trajectories: 600}, zero-temperature: *vacuum}
  - {name: b6225, beta: 6.225, source: *crossover, zero-temperature: *vacuum}
  - {name: b6250, beta: 6.25, source: *crossover, zero-temperature: *vacuum}
  - {name: b6275, beta: 6.275, source: *crossover, zero-temperature: *vacuum, estimator: {sources: 64}}
  - {name: b6300, beta: 6.3, source: *crossover, zero-temperature: *vacuum, estimator: *hot}
  - {name: b6350, beta: 6.35, source: *thermal, zero-temperature: *vacuum, estimator: *hot}
  - {name: b6600, beta: 6.6, source: *thermal, zero-temperature: *vacuum, estimator: *hot}
  - {name: b7080, beta: 7.08, source: *thermal, zero-temperature: *vacuum, estimator: *hot}
