unit_tests += [
  'verify/grid_plan',
  'verify/measure',
  'verify/better_fit',
  'verify/profile',
  'verify/reference',
  'verify/series',
  'verify/study',
  'verify/wave_intervals',
]
