# Two couplings of paper-small.yaml in the paper's own box of 12x12x12x4, to show what the small box does:
#
#     ./fugacity run pipelines/paper-volume.yaml
#
# The tables of this run are in paper-volume/, and docs/paper.md compares the two boxes.

seed: 2007
order: 6
trajectory: {file: trajectory-nt4.csv}
estimator: {use: schur, low-modes: 96, sources: 32}
analyses: [chiral, report]

ensembles:
  - name: b6175-L12
    beta: 6.175
    source: &thermal
      {use: rhmc, start: cold, force-residual: 2e-3, residual: 1e-6, acceptance: 0.75,
       dims: [12, 12, 12, 4], warm-up: 100, trajectories: 300, every: 5}
  - {name: b6350-L12, beta: 6.35, source: *thermal}
