# scripts/fuzz links it with libFuzzer. Compiling it here keeps it in step with the readers.
static_library('fuzz_harness', 'fuzz_readers.c', include_directories: private_includes)
