core_dependencies = [dependency('gsl'), cc.find_library('m'), dependency('threads')]

core_sources = files(
  'base/error.c',
  'base/parallel.c',
  'base/random.c',
  'base/version.c',
  'exact/answer.c',
  'exact/average.c',
  'exact/borders.c',
  'exact/check.c',
  'exact/crossing.c',
  'exact/design.c',
  'exact/design_limits.c',
  'exact/names.c',
  'exact/problem.c',
  'exact/regions.c',
  'exact/roots.c',
  'exact/sample.c',
  'exact/solve.c',
  'exact/star.c',
  'exact/stationary_wave.c',
  'exact/wave_curve.c',
  'exact/wave_list.c',
  'gas/gas.c',
  'gas/validate.c',
  'verify/reference.c',
)

# The library's code with its inner functions in reach, for the programs and the tests.
core = static_library(
  'core',
  core_sources,
  include_directories: private_includes,
  dependencies: core_dependencies,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)

if get_option('programs')
  front_sources = []
  front_dependencies = [dependency('jansson'), dependency('inih')]
  embed = find_program('../tools/embed.py')
  subdir('io')
  subdir('plot')

  front = static_library(
    'front',
    front_sources,
    include_directories: private_includes,
    dependencies: core_dependencies + front_dependencies,
    gnu_symbol_visibility: 'hidden',
  )
  internal_dep = declare_dependency(
    include_directories: private_includes,
    link_with: front,
    link_whole: core,
    dependencies: core_dependencies + front_dependencies,
  )
endif
