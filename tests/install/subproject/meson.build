# A user's project. The test puts rpkit in subprojects/rpkit, and sod.c beside this file.
project('user', 'c')

# As many CFD codes do. It must not reach rpkit's arithmetic.
add_global_arguments('-Ofast', language: 'c')
add_global_link_arguments('-Ofast', language: 'c')

rpkit = dependency('rpkit', default_options: ['programs=false'])
executable('sod', 'sod.c', dependencies: rpkit)
