unit_tests += [
  'report/document',
  'report/result_table',
]
