core_sources += files(
  'chebyshev.c',
  'roots.c',
)
