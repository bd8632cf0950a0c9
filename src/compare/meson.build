# Studies share these.
front_sources += files('advice.c', 'comparison.c')

results_sources += files(
  'compare.c',
  'measured_run.c',
  'run_files.c',
)
