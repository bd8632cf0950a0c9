rpverify_sources = files(
  'compare_command.c',
  'conclusion.c',
  'main.c',
  'measuring.c',
  'method.c',
  'paper_command.c',
  'run_command.c',
  'stress_command.c',
  'stress_report.c',
  'study_command.c',
  'study_plan.c',
)

rpverify_dependencies = [results_dep]
