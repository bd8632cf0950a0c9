unit_tests += [
  'verify/better_fit',
  'verify/grid_plan',
  'verify/measure',
  'verify/profile',
  'verify/reference',
  'verify/series',
  'verify/study',
  'verify/wave_intervals',
]
