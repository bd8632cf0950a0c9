unit_tests += [
  'exact/borders',
  'exact/crossing',
  'exact/reference',
  'exact/star',
  'exact/stationary_wave',
]
