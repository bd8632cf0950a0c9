core_sources += files(
  'features.c',
  'names.c',
  'problem.c',
  'solution.c',
  'star_region.c',
  'validate.c',
)
