results_tests += ['compare/engine']
