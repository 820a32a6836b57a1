# One of HotQCD's ensembles, made anew: 16x16x16x6 at beta 5.9 with the physical ratio of masses. They found the order
# parameter M = 21.07(6) (Phys. Rev. Lett. 123, 062002); ours is order_parameter in chiral.csv. It takes over an hour:
#
#     ./fugacity run pipelines/hotqcd-l86.yaml
#     ./fugacity run pipelines/hotqcd-l166.yaml
#
# hotqcd-l166/ holds the results of such a run.

order: 2
trajectory: {use: hotqcd, scale: fk-2012}
operator: hisq
gauge-action: tree-symanzik
estimator: {use: stochastic, noise: z4, sources: 16}
solver: {use: cg, residual: 1e-4}
analyses: [chiral]

ensembles:
  - name: l166b5900
    beta: 5.9
    masses: {light: 0.004889, heavy: 0.1320}            # those that HotQCD ran, which their fit only comes near
    source:
      use: rhmc
      dims: [16, 16, 16, 6]
      start-file: ../results/hotqcd-l86/ensembles/l86b5900/ad76506d8ff28716/configurations/stream-1.60
      warm-up: 10
      trajectories: 40
      every: 1
      steps: 20                                          # these three made the stored tables; a new study can leave them out
      force-residual: 1e-3
      residual: 1e-6
