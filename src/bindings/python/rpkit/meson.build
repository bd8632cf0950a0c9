# The package is put together in the build folder for the tests, and installed only into a wheel.
python_option = get_option('python').disable_auto_if(
  not is_wheel and (meson.is_subproject() or meson.is_cross_build()),
)
python = import('python').find_installation(pure: false, required: python_option)
has_python = python.found() and python.dependency(required: python_option).found()
if not has_python
  subdir_done()
endif

package_folder = python.get_install_dir() / 'rpkit'
python_package = [
  python.extension_module(
    '_core',
    files(
      '../arrays.c',
      '../exact_type.c',
      '../figures.c',
      '../fingerprint.c',
      '../functions.c',
      '../interop.c',
      '../module.c',
      '../sampling.c',
      '../stating.c',
    ),
    dependencies: [python.dependency().as_system(), internal_dep, dependency('dl')],
    link_args: strict_link_args,
    gnu_symbol_visibility: 'hidden',
    override_options: sanitized ? ['b_lundef=false'] : [],
    subdir: 'rpkit',
    install: is_wheel,
  ),
  # study() and compare() run a copy of their own, whatever is on the PATH.
  custom_target(
    input: rpverify,
    output: 'rpverify',
    command: ['cp', '@INPUT@', '@OUTPUT@'],
    build_by_default: true,
    install: is_wheel,
    install_dir: package_folder,
  ),
]

python_files = [
  '__init__.py',
  '_arrays.py',
  '_core.pyi',
  '_figure.py',
  '_fluids.py',
  '_runs.py',
  '_solution.py',
  '_values.py',
  '_verify.py',
  'py.typed',
]
if is_wheel
  python.install_sources(python_files, subdir: 'rpkit')
else
  foreach name : python_files
    python_package += fs.copyfile(name)
  endforeach
endif
python_path = fs.parent(meson.current_build_dir())
