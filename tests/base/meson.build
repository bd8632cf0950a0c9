unit_tests += [
  'base/arithmetic',
  'base/error',
  'base/lane_functions',
  'base/parallel',
  'base/random',
]
