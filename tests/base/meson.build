unit_tests += [
  'base/arithmetic',
  'base/error',
  'base/parallel',
  'base/random',
]
