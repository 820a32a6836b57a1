# The pipeline of the stores in the folders beside it. Every later version must reuse them, so this file never changes.
seed: 7
order: 4
ensembles:
  - name: hot
    masses: {light: 0.0065, heavy: 0.065}
    u0: 0.8616
    source: {use: files, path: [../ensembles/l44b6600.60, ../ensembles/l44b6600.70]}
estimator: {sources: 16}
analyses: []
