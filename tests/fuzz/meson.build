# Compiling the harness in every build keeps it in step with the readers.
harness = static_library(
  'fuzz_harness',
  files('fuzz_inputs.c', 'fuzz_readers.c'),
  c_args: results_arguments,
  include_directories: private_includes,
  dependencies: results_dependencies,
)

# scripts/fuzz sets up a build with this flag.
if '-fsanitize=fuzzer-no-link' in get_option('c_args')
  executable(
    'fuzz_readers',
    link_whole: harness,
    dependencies: results_dep,
    link_args: ['-fsanitize=fuzzer', '-Wl,--wrap=fopen'],
    link_language: 'c',
  )
endif
