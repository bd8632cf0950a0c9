unit_tests += ['numerics/chebyshev', 'numerics/roots']
