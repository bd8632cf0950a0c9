core_sources += files(
  'encoding.c',
  'exact_calls.c',
  'gas_calls.c',
  'material_calls.c',
  'schemes_calls.c',
  'verify_calls.c',
)
