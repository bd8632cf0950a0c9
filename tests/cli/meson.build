program_tests += [
  'cli/manual',
  'cli/paper',
  'cli/refusals',
  'cli/study',
]
