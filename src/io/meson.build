subdir('read')

front_sources += files('choice.c')
