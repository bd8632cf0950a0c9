front_sources += files('claims.c', 'evidence.c', 'claims_report.c')
