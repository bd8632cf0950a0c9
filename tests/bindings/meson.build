variables = {
  'RPKIT_BUILD_DIR': meson.project_build_root(),
  'PYTHONPATH': meson.current_source_dir() / '../support',
}

if has_fortran
  test(
    'bindings/fortran_calls',
    executable('fortran_calls', 'test_calls.f90', dependencies: fortran_dep),
    protocol: 'tap',
    suite: 'bindings',
  )
  test(
    'bindings/fortran_layout',
    find_program('python3'),
    args: ['-B', files('test_fortran_layout.py')],
    env: variables + {
      'CC': ' '.join(cc.cmd_array()),
      'FC': ' '.join(meson.get_compiler('fortran').cmd_array()),
    },
    protocol: 'tap',
    suite: 'bindings',
  )
endif

if has_python
  variables += {'PYTHONPATH': variables['PYTHONPATH'] + ':' + python_path}

  # Python itself has no sanitizer's runtime, and keeps memory until it ends.
  if sanitized
    runtime = 'libasan.so'
    if cc.get_id() == 'clang'
      runtime = 'libclang_rt.asan-@0@.so'.format(host_machine.cpu_family())
    endif
    found = run_command(cc.cmd_array(), '-print-file-name=' + runtime, check: true)
    variables += {'LD_PRELOAD': found.stdout().strip(), 'ASAN_OPTIONS': 'detect_leaks=0'}
  endif

  foreach name : ['python_arrays', 'python_runs', 'python_solve']
    test(
      'bindings' / name,
      python,
      args: ['-B', files('test_@0@.py'.format(name))],
      depends: [python_package, rpexact],
      env: variables,
      protocol: 'tap',
      suite: 'bindings',
      timeout: 300,
    )
  endforeach
endif
