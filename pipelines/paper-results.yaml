# Every figure of docs/paper.md in seconds, from the coefficients and jackknife replicas that paper-small.yaml gave:
#
#     ./fugacity run pipelines/paper-results.yaml
#
# The tables hold c_00 and b_00 too, with the correlations that the integral over T gave them.

ensembles:
  - {name: b6000, source: &table {use: table, path: paper-small/coefficients.csv}}
  - {name: b6075, source: *table}
  - {name: b6100, source: *table}
  - {name: b6125, source: *table}
  - {name: b6175, source: *table}
  - {name: b6200, source: *table}
  - {name: b6225, source: *table}
  - {name: b6250, source: *table}
  - {name: b6275, source: *table}
  - {name: b6300, source: *table}
  - {name: b6350, source: *table}
  - {name: b6600, source: *table}
  - {name: b7080, source: *table}

# Beyond mu_l/T = 0.6, the sixth order is too noisy in the crossover.
analyses:
  - {use: eos, mu-light: [0, 0.2, 0.4, 0.6], mu-heavy: neutral}
  - {use: eos, name: untuned, mu-light: [0.2, 0.4, 0.6], mu-heavy: 0}
  - {use: susceptibilities, mu-light: [0, 0.2, 0.4, 0.6]}
  - {use: isentropes, entropy-per-baryon: [30, 45, 300]}
  - {use: consistency}
  - {use: free-quarks, actions: [naik], boxes: [8x8x8x4]}
  - {use: report}
