unit_tests += ['api/float_mode']
