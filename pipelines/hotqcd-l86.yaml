# A small box at the couplings of hotqcd-l166.yaml, which tiles its last configuration to start from. It takes minutes.

order: 2
trajectory: {use: hotqcd, scale: fk-2012}
operator: hisq
gauge-action: tree-symanzik
estimator: {use: stochastic, noise: z4, sources: 16}
analyses: [chiral]

ensembles:
  - name: l86b5900
    beta: 5.9
    masses: {light: 0.004889, heavy: 0.1320}
    source: {use: rhmc, dims: [8, 8, 8, 6], warm-up: 50, trajectories: 10, every: 1}
