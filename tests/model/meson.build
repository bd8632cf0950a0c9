unit_tests += ['model/features', 'model/names']
