unit_tests += [
  'results/positions',
  'results/quantity',
]

results_tests += [
  'results/cell_shape',
  'results/column_guess',
  'results/result_file',
  'results/stated_facts',
]

program_tests += [
  'results/compare',
  'results/formats',
  'results/meshes',
  'results/native',
  'results/pitfalls',
  'results/storage',
  'results/water_and_ducts',
]
