rpexact_sources = files(
  'batch_command.c',
  'design_command.c',
  'main.c',
  'sampling.c',
  'solve_command.c',
)
