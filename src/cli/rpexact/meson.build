rpexact_sources = files(
  'batch_command.c',
  'design_command.c',
  'main.c',
  'solve_command.c',
)
