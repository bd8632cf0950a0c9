unit_tests += [
  'io/read/batch',
  'io/read/field_file',
  'io/read/lines',
  'io/read/number',
  'io/read/positions',
  'io/read/problem_file',
  'io/read/quantity',
  'io/read/remarks',
]
