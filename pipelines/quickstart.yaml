# From gauge configurations to the equation of state at three temperatures, in under a minute:
#
#     ./fugacity run pipelines/quickstart.yaml
#
# This is a demonstration, not physics to quote: the box is 6x6x6x4, and each temperature has 8 configurations.
# They have 2+1 flavours of asqtad quarks and the one-loop Symanzik gauge action, as in arXiv:0710.1330.

seed: 2007
order: 6

ensembles:
  - name: b6175
    beta: 6.175
    masses: {light: 0.0139, heavy: 0.1388}
    u0: 0.8374
    temperature: 183.4                                                     # MeV
    slopes: {beta: -0.5991, light: 0.01642, heavy: 0.1635, u0: -0.04268}   # d/dln a
    zero-mu: {use: values, pressure: 1.28, interaction: 3.86}              # p/T^4 and I/T^4 at mu = 0
    source: {use: files, path: "data/l64b6175.*"}
  - name: b6350
    beta: 6.35
    masses: {light: 0.00996, heavy: 0.0996}
    u0: 0.8491
    temperature: 241.6
    slopes: {beta: -0.6751, light: 0.01221, heavy: 0.1223, u0: -0.04055}
    zero-mu: {use: values, pressure: 2.36, interaction: 3.68}
    source: {use: files, path: "data/l64b6350.*"}
  - name: b6600
    beta: 6.6
    masses: {light: 0.0065, heavy: 0.065}
    u0: 0.8616
    temperature: 339.5
    slopes: {beta: -0.7993, light: 0.00848, heavy: 0.0850, u0: -0.03383}
    zero-mu: {use: values, pressure: 3.42, interaction: 2.52}
    source: {use: files, path: "data/l64b6600.*"}

estimator: {use: schur}

analyses:
  - {use: eos, mu-light: [0, 0.2, 0.4, 0.6, 0.8, 1.0], mu-heavy: neutral}    # mu/T
  - {use: susceptibilities, mu-light: [0, 0.2, 0.6, 1.0]}
  - {use: isentropes, entropy-per-baryon: [30, 45, 300]}
  - {use: report}
