# The pipeline of the stores in VERSION/schur, whose units come in parts. Like pipeline.yaml, this file never changes.
seed: 7
order: 4
ensembles:
  - name: asqtad
    masses: {light: 0.0065, heavy: 0.065}
    u0: 0.8616
    source: {use: files, path: ../ensembles/l44b6600.60}
  - name: hisq
    masses: {light: 0.0065, heavy: 0.065}
    operator: {use: hisq}
    source: {use: files, path: ../ensembles/l44b6600.70}
estimator: {use: schur, low-modes: 16, sources: 16, first-derivative-sources: 16}
analyses: []
