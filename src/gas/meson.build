core_sources += files(
  'gas.c',
  'validate.c',
)
