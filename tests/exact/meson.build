unit_tests += [
  'exact/borders',
  'exact/check',
  'exact/crossing',
  'exact/reference',
  'exact/star',
  'exact/stationary_wave',
]
