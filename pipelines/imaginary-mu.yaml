# Two roads to the baryon cumulants at 161 MeV, with the paper's action in a box of 8x8x8x4:
#
#     ./fugacity run pipelines/imaginary-mu.yaml
#
# "taylor" measures them at zero mu. "fit" is the joint fit of five imaginary potentials, which reaches the sixth order
# from the fourth. imaginary-mu/ holds the results of a run, and docs/paper.md the findings.

trajectory: {file: trajectory-nt4.csv}
estimator: {sources: 32, first-derivative-sources: 64}
until: {error: {chi2B: 0.002}}

x-source: &stream {use: rhmc, dims: [8, 8, 8, 4], length: 2, warm-up: 40, every: 2, keep: 100}

ensembles:
  - {name: taylor, beta: 6.1, order: 6, source: *stream, until: {core-hours: 0.42}}
  - name: fit
    beta: 6.1
    order: 4
    imaginary-mu: {baryon: [0.5, 1.0, 1.6, 2.1, 2.6]}
    source: *stream
    until: {core-hours: 1.18}
