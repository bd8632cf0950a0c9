core_sources += files(
  'exact_calls.c',
  'gas_calls.c',
  'material_calls.c',
  'schemes_calls.c',
  'verify_calls.c',
)
