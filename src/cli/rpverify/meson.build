rpverify_sources = files(
  'compare_command.c',
  'conclusion.c',
  'data_options.c',
  'error_options.c',
  'file_names.c',
  'main.c',
  'method.c',
  'paper_command.c',
  'plugin.c',
  'progress.c',
  'run_command.c',
  'stress_command.c',
  'stress_report.c',
  'stress_statistics.c',
  'study_command.c',
  'study_plan.c',
)

rpverify_dependencies = [results_dep]
