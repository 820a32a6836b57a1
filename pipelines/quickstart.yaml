# The equation of state at non-zero density from 135 to 574 MeV, in under a minute:
#
#     ./fugacity run pipelines/quickstart.yaml
#
# It measures one temperature from gauge files, and joins it to thirteen that earlier runs have left as tables.
# All have 2+1 flavours of asqtad quarks in a box of 8x8x8x4, with the couplings of arXiv:0710.1330.

order: 6
zero-mu: {use: table, path: quickstart/zero-mu.csv}

ensembles:
  - {name: b6000, source: {use: table, path: paper-small/b6000/coefficients.csv}}
  - {name: b6075, source: {use: table, path: paper-small/b6075/coefficients.csv}}
  - {name: b6100, source: {use: table, path: paper-small/b6100/coefficients.csv}}
  - {name: b6125, source: {use: table, path: paper-small/b6125/coefficients.csv}}
  - {name: b6175, source: {use: table, path: paper-small/b6175/coefficients.csv}}
  - {name: b6200, source: {use: table, path: paper-small/b6200/coefficients.csv}}
  - {name: b6225, source: {use: table, path: paper-small/b6225/coefficients.csv}}
  - {name: b6250, source: {use: table, path: paper-small/b6250/coefficients.csv}}
  - {name: b6275, source: {use: table, path: paper-small/b6275/coefficients.csv}}
  - {name: b6300, source: {use: table, path: paper-small/b6300/coefficients.csv}}
  - {name: b6350, source: {use: table, path: paper-small/b6350/coefficients.csv}}
  - {name: b6600, source: {use: table, path: paper-small/b6600/coefficients.csv}}

  - name: b6760
    source: {use: files, path: "quickstart/*.nersc", number: "b6760-*.#.nersc"}    # 20 independent streams
    beta: 6.76
    trajectory: {file: trajectory-nt4.csv}         # gives this beta its masses, u0, temperature and slopes
    estimator: {use: stochastic, sources: 32}      # plain noise does for so hot an ensemble

  - {name: b7080, source: {use: table, path: paper-small/b7080/coefficients.csv}}

analyses:
  - {use: eos, mu-light: [0, 0.2, 0.4, 0.6], mu-heavy: neutral}    # mu/T
  - {use: susceptibilities, mu-light: [0, 0.2, 0.4, 0.6]}
  - {use: isentropes, entropy-per-baryon: [30, 45, 300]}
  - {use: chiral}
  - {use: report}
