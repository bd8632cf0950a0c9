plugins += executable('planted_solver', 'planted_solver.c', dependencies: cc.find_library('m'))
plugins += executable('level_solver', 'level_solver.c', dependencies: cc.find_library('m'))

program_tests += ['verdict/reports', 'verdict/rules', 'verdict/running']
