front_sources += files(
  'axis.c',
  'common.c',
  'error.c',
  'figure.c',
  'file_type.c',
  'gnuplot.c',
  'legend.c',
  'panel.c',
  'profile.c',
  'script.c',
  'size.c',
  'text.c',
  'thinning.c',
)

front_sources += custom_target(
  input: files(
    '../../plots/error.gp',
    '../../plots/profile.gp',
    '../../plots/style.gp',
    '../../plots/tikz.tex',
  ),
  output: 'plot_templates.c',
  command: [embed, 'PLOT_TEMPLATES', 'template', '@OUTPUT@', '@INPUT@'],
)
