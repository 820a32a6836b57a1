# The study of arXiv:0710.1330 at its own size, from nothing but couplings, on a Slurm cluster:
#
#     ./fugacity run pipelines/paper.yaml --dry-run                          # what it will cost
#     ./fugacity run pipelines/paper.yaml --set executor.partition=NAME
#
# With --set executor.use=local it runs on one machine. The paper's ensembles were made with the R algorithm;
# r-algorithm in place of rhmc does likewise. The masses, u0 and spacings are this project's own; see docs/paper.md.

seed: 2007
order: 6
trajectory: {file: trajectory-nt4.csv}

# The coldest ensemble is at 135 MeV, some 50 MeV below the crossover. Its pressure is taken to lie between zero and
# that of a hadron gas.
zero-mu: {use: integral, start-pressure: 0.15(15)}

# As in the paper: 100 Gaussian sources, and 200 in the crossover.
estimator: {use: stochastic, noise: gaussian, sources: 100}
executor: {use: slurm}

ensembles:
  - name: b6000
    beta: 6.0
    source: &thermal {use: rhmc, dims: [12, 12, 12, 4], streams: 2, warm-up: 200, trajectories: 1000, every: 5}
    zero-temperature: &vacuum             # it gives only b_00, which a few sources settle
      {use: rhmc, dims: [12, 12, 12, 12], streams: 2, warm-up: 100, trajectories: 250, every: 5, estimator: {sources: 16}}
  - {name: b6075, beta: 6.075, source: *thermal, zero-temperature: *vacuum}
  - {name: b6100, beta: 6.1, source: *thermal, zero-temperature: *vacuum}
  - {name: b6125, beta: 6.125, source: *thermal, zero-temperature: *vacuum, estimator: {sources: 200}}
  - {name: b6175, beta: 6.175, source: *thermal, zero-temperature: *vacuum, estimator: {sources: 200}}
  - {name: b6200, beta: 6.2, source: *thermal, zero-temperature: *vacuum, estimator: {sources: 200}}
  - {name: b6225, beta: 6.225, source: *thermal, zero-temperature: *vacuum, estimator: {sources: 200}}
  - {name: b6250, beta: 6.25, source: *thermal, zero-temperature: *vacuum, estimator: {sources: 200}}
  - {name: b6275, beta: 6.275, source: *thermal, zero-temperature: *vacuum, estimator: {sources: 200}}
  - {name: b6300, beta: 6.3, source: *thermal, zero-temperature: *vacuum}
  - {name: b6350, beta: 6.35, source: *thermal, zero-temperature: *vacuum}
  - {name: b6600, beta: 6.6, source: *thermal, zero-temperature: *vacuum}
  - {name: b7080, beta: 7.08, source: *thermal, zero-temperature: *vacuum}
  - name: b6175-large                     # for the effect of the volume
    beta: 6.175
    source: {use: rhmc, dims: [16, 16, 16, 4], streams: 2, warm-up: 200, trajectories: 1000, every: 5}
    zero-temperature: *vacuum
    estimator: {sources: 200}
