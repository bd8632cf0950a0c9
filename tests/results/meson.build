unit_tests += [
  'results/column_guess',
  'results/field_file',
  'results/positions',
  'results/quantity',
  'results/stated_facts',
]

program_tests += [
  'results/compare',
]
