# Every figure of docs/paper.md in seconds, from the coefficients and jackknife replicas in paper-small/:
#
#     ./fugacity run pipelines/paper-results.yaml
#
# The tables have b_00 as the partners gave it, so the correction for hot partners and the integral over T are made here.

zero-mu: {use: integral, start-pressure: 0.15(15), partner-nt: 8}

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
  - {name: b7080, source: {use: table, path: paper-small/b7080/coefficients.csv}}

# Beyond mu_l/T = 0.6, the sixth order is too noisy in the crossover.
analyses:
  - {use: eos, mu-light: [0, 0.2, 0.4, 0.6], mu-heavy: neutral}
  - {use: eos, name: untuned, mu-light: [0.2, 0.4, 0.6], mu-heavy: 0}
  - {use: susceptibilities, mu-light: [0, 0.2, 0.4, 0.6]}
  - {use: isentropes, entropy-per-baryon: [30, 45, 300]}
  - {use: consistency}
  - {use: chiral}
  - {use: free-quarks, actions: [naik], boxes: [8x8x8x4]}
  - {use: report}
