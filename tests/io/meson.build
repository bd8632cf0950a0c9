unit_tests += [
  'io/choice',
  'io/column_guess',
  'io/document',
  'io/escape',
  'io/fields',
  'io/json_writer',
  'io/number_format',
  'io/output_file',
  'io/problem_spec',
  'io/table',
]
subdir('read')
