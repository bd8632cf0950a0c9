core_sources += files(
  'callback.c',
  'cochran_chan.c',
  'covolume.c',
  'density.c',
  'jwl.c',
  'material.c',
  'mie_gruneisen.c',
  'validate.c',
)
