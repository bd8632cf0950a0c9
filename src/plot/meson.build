front_sources += files()
