unit_tests += [
  'verify/grid_plan',
  'verify/measure',
  'verify/misfit',
  'verify/profile',
  'verify/reference',
  'verify/series',
  'verify/study',
  'verify/zones',
]
