# From tables of cumulants at three Nt to the continuum, to higher density, and to a table for hydrodynamics:
#
#     ./fugacity run pipelines/model-study.yaml
#
# docs/model-study.md walks through it. The tables are a model with a known limit, not lattice data.

ensembles:
  - {name: nt6, source: {use: table, path: model-study/nt6.dat, dims: [24, 24, 24, 6]}}
  - {name: nt8, source: {use: table, path: model-study/nt8.dat, dims: [32, 32, 32, 8]}}
  - {name: nt12, source: {use: table, path: model-study/nt12.dat, dims: [48, 48, 48, 12]}}

continuum: {temperature: {from: 135, to: 300, step: 5}}

analyses:
  - {use: cumulants}
  - {use: collision-eos, mu-baryon: [0, 1, 2]}
  - {use: sound-speed, entropy-per-baryon: [50, 150]}
  - {use: t-prime, mu-baryon: [0, 1, 2, 3, 3.5]}
  - {use: hydro-table, format: neos-bqs}
  - {use: report, compare: {path: model-study/truth.dat, label: true limit}}
