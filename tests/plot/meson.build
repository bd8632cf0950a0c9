unit_tests += ['plot/diagrams', 'plot/fields', 'plot/file_type', 'plot/gnuplot', 'plot/size']

test(
  'plot/programs',
  executable(
    'plot_programs',
    'test_programs.c',
    dependencies: [internal_dep, cmocka],
    link_with: support,
  ),
  depends: [rpexact, rpverify],
  env: {'CMOCKA_MESSAGE_OUTPUT': 'TAP', 'RPKIT_BUILD_DIR': meson.project_build_root()},
  protocol: 'tap',
  suite: 'unit',
  timeout: 300,
)

program_tests += ['plot/water_and_ducts']
