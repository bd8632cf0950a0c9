cli = static_library(
  'cli',
  files(
    'arguments.c',
    'flags.c',
    'help.c',
    'messages.c',
    'program.c',
    'shared_options.c',
  ),
  dependencies: internal_dep.partial_dependency(includes: true, compile_args: true),
  gnu_symbol_visibility: 'hidden',
)
cli_dep = declare_dependency(link_with: cli, dependencies: [internal_dep, dependency('dl')])

subdir('rpexact')
subdir('rpverify')
