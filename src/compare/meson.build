# Studies share these.
front_sources += files('advice.c', 'comparison.c', 'method_names.c')

results_sources += files(
  'compare.c',
  'coverage.c',
  'measured_run.c',
  'stated_problem.c',
  'runs/campaign.c',
  'runs/launcher.c',
  'runs/placeholder_values.c',
  'runs/placeholders.c',
  'runs/plan.c',
  'runs/run_folder.c',
  'runs/run_result.c',
  'runs/templates.c',
)

front_sources += files(
  'runs/suites.c',
  'verdict/baseline.c',
  'verdict/explanation.c',
  'verdict/rules.c',
  'verdict/symptoms.c',
  'verdict/total_rules.c',
  'verdict/totals.c',
  'verdict/twin_rules.c',
  'verdict/verdict.c',
)
