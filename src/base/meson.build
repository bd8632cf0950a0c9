core_sources += files(
  'error.c',
  'parallel.c',
  'random.c',
  'version.c',
  'worker_pool.c',
)
