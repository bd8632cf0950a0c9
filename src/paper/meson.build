front_sources += files('claims.c', 'evidence.c', 'report.c')
