core_sources += files(
  'callback.c',
  'callback_differences.c',
  'callback_search.c',
  'cochran_chan.c',
  'covolume.c',
  'density.c',
  'jwl.c',
  'kinds.c',
  'material.c',
  'mie_gruneisen.c',
  'peng_robinson.c',
  'validate.c',
)
