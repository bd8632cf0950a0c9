program_tests += [
  'cli/files',
  'cli/levels',
  'cli/manual',
  'cli/paper',
  'cli/refusals',
  'cli/study',
]
