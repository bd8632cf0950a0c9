core_sources += files(
  'better_fit.c',
  'cell_error.c',
  'exact_target.c',
  'grid_plan.c',
  'measure.c',
  'profile.c',
  'public_study.c',
  'reference.c',
  'series.c',
  'spacing.c',
  'study.c',
  'wave_intervals.c',
)
