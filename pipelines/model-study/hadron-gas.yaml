# The hadron gas from which MakeTables.java makes the tables in this folder.

order: 4
ensembles:
  - name: gas
    source:
      use: hadron-gas
      temperatures: [125, 135, 145, 155, 165, 175, 185, 195, 210, 225, 240, 260, 280, 305]
analyses: [cumulants]
