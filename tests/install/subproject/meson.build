# A user's project. The test puts rpkit in subprojects/rpkit, and sod.c beside this file.
project('user', 'c')

rpkit = dependency('rpkit', default_options: ['programs=false'])
executable('sod', 'sod.c', dependencies: rpkit)
