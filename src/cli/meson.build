cli = static_library(
  'cli',
  files(
    'arguments.c',
    'overwrite_guard.c',
    'figure_options.c',
    'flags.c',
    'help.c',
    'messages.c',
    'problem_options.c',
    'program.c',
  ),
  dependencies: internal_dep.partial_dependency(includes: true, compile_args: true),
  gnu_symbol_visibility: 'hidden',
)
cli_dep = declare_dependency(link_with: cli, dependencies: [internal_dep, dependency('dl')])

rpexact_sources = files(
  'rpexact/batch_command.c',
  'rpexact/design_command.c',
  'rpexact/main.c',
  'rpexact/sampling.c',
  'rpexact/solve_command.c',
)

rpverify_sources = files(
  'rpverify/advice.c',
  'rpverify/study_plan.c',
  'rpverify/compare_command.c',
  'rpverify/data_file.c',
  'rpverify/comparison_figure.c',
  'rpverify/file_names.c',
  'rpverify/error_options.c',
  'rpverify/main.c',
  'rpverify/method.c',
  'rpverify/paper_command.c',
  'rpverify/plugin.c',
  'rpverify/progress.c',
  'rpverify/conclusion.c',
  'rpverify/stress_command.c',
  'rpverify/stress_report.c',
  'rpverify/study_command.c',
  'rpverify/stress_statistics.c',
)
