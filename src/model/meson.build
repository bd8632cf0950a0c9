core_sources += files(
  'names.c',
  'problem.c',
  'validate.c',
)
