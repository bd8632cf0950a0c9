core_sources += files(
  'error.c',
  'parallel.c',
  'random.c',
  'team.c',
  'version.c',
)
