core_sources += files(
  'allocation.c',
  'error.c',
  'parallel.c',
  'random.c',
  'version.c',
  'worker_pool.c',
)
