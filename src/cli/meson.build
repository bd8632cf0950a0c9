cli = static_library(
  'cli',
  files(
    'arguments.c',
    'clobbering.c',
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
  'rpexact/batch.c',
  'rpexact/design.c',
  'rpexact/main.c',
  'rpexact/sampling.c',
  'rpexact/solve.c',
)

rpverify_sources = files(
  'rpverify/advice.c',
  'rpverify/campaign.c',
  'rpverify/compare.c',
  'rpverify/data_file.c',
  'rpverify/figures.c',
  'rpverify/file_names.c',
  'rpverify/judging.c',
  'rpverify/main.c',
  'rpverify/method.c',
  'rpverify/paper.c',
  'rpverify/plugin.c',
  'rpverify/progress.c',
  'rpverify/results.c',
  'rpverify/stress.c',
  'rpverify/stress_report.c',
  'rpverify/study.c',
  'rpverify/tally.c',
)
