cmocka = dependency('cmocka', required: get_option('tests'))
if not cmocka.found()
  subdir_done()
endif

support = static_library(
  'support',
  files('support/random_levels.c', 'support/random_problems.c', 'support/testing.c'),
  include_directories: [private_includes, include_directories('.')],
  dependencies: [cmocka, core_dependencies],
)

plugins = []
foreach name, source : {'example': '../docs/examples/plugin.c', 'failing': 'cli/failing_plugin.c'}
  plugins += shared_module(
    name + '_plugin',
    source,
    include_directories: public_includes,
    name_prefix: '',
  )
endforeach

# One binary for each; 'gas/gas' is built from gas/test_gas.c.
unit_tests = [
  'gas/gas',
]
# The same, for the code that only rpverify links.
results_tests = []
# Tests of the programs; 'cli/study' is cli/test_study.py.
program_tests = []
subdir('base')
subdir('numerics')
subdir('material')
subdir('model')
subdir('exact')
subdir('dg')
subdir('verify')
subdir('api')
subdir('text')
subdir('problem')
subdir('results')
subdir('compare')
subdir('verdict')
subdir('report')
subdir('plot')
subdir('cli')

foreach name : unit_tests + results_tests
  test(
    name,
    executable(
      name.underscorify(),
      fs.parent(name) / 'test_' + fs.name(name) + '.c',
      include_directories: include_directories('.'),
      dependencies: [name in results_tests ? results_dep : internal_dep, cmocka],
      link_with: support,
    ),
    env: {'CMOCKA_MESSAGE_OUTPUT': 'TAP', 'RPKIT_SOURCE_DIR': meson.project_source_root()},
    protocol: 'tap',
    suite: 'unit',
    timeout: 300,
  )
endforeach

foreach name : program_tests
  test(
    name,
    find_program('python3'),
    args: ['-B', files(fs.parent(name) / 'test_' + fs.name(name) + '.py')],
    depends: [rpexact, rpverify, shared_rpkit, plugins, man_pages],
    env: {
      'RPKIT_BUILD_DIR': meson.project_build_root(),
      'PYTHONPATH': meson.current_source_dir() / 'support',
    },
    protocol: 'tap',
    suite: 'cli',
    timeout: 300,
  )
endforeach

subdir('bindings')
subdir('fuzz')

executable('soak', 'long/soak.c', dependencies: internal_dep, link_with: support)
executable('soak-levels', 'long/soak_levels.c', dependencies: internal_dep, link_with: support)
executable(
  'benchmark-rpkit',
  files(
    'benchmark/dg.c',
    'benchmark/main.c',
    'benchmark/materials.c',
    'benchmark/output.c',
    'benchmark/ratios.c',
    'benchmark/solves.c',
    'benchmark/textbook.c',
  ),
  dependencies: internal_dep,
  link_with: support,
)
