unit_tests += []
subdir('read')
