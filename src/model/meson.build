core_sources += files(
  'features.c',
  'names.c',
  'problem.c',
  'solution.c',
  'validate.c',
)
