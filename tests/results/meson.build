unit_tests += [
  'results/positions',
  'results/quantity',
]

# These need the code that only rpverify links.
foreach name : ['cell_shape', 'column_guess', 'result_file', 'stated_facts']
  test(
    'results/' + name,
    executable(
      'results_' + name,
      'test_' + name + '.c',
      include_directories: include_directories('..'),
      dependencies: [results_dep, cmocka],
      link_with: support,
    ),
    env: {'CMOCKA_MESSAGE_OUTPUT': 'TAP', 'RPKIT_SOURCE_DIR': meson.project_source_root()},
    protocol: 'tap',
    suite: 'unit',
    timeout: 300,
  )
endforeach

program_tests += [
  'results/compare',
  'results/formats',
  'results/meshes',
]
