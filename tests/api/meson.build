unit_tests += ['api/float_mode', 'exact/star_array']
