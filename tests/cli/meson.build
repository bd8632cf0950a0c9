program_tests += [
  'cli/files',
  'cli/manual',
  'cli/paper',
  'cli/refusals',
  'cli/study',
]
