unit_tests += [
  'problem/batch_reader',
  'problem/fields',
  'problem/problem_file',
  'problem/problem_spec',
]

program_tests += [
  'problem/sampling',
  'problem/stating',
  'problem/waves',
]
