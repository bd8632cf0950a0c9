unit_tests += [
  'exact/borders',
  'exact/check',
  'exact/crossing',
  'exact/design',
  'exact/reference',
  'exact/star',
  'exact/stationary_wave',
]
