# A .mod file serves only the compiler that made it, so the source is always installed.
fortran_source = files('rpkit.f90')
fortran_folder = get_option('includedir') / 'rpkit'
install_data(fortran_source, install_dir: fortran_folder, install_tag: 'devel')

has_fortran = add_languages(
  'fortran',
  native: false,
  required: get_option('fortran').disable_auto_if(meson.is_subproject() or sanitized),
)
if not has_fortran
  subdir_done()
endif

fortran_library = static_library('rpkit_fortran', fortran_source, pic: true, install: true)
custom_target(
  output: 'rpkit.mod',
  command: ['cp', fortran_library.full_path() + '.p/rpkit.mod', '@OUTPUT@'],
  depends: fortran_library,
  install: true,
  install_dir: fortran_folder,
  install_tag: 'devel',
)
import('pkgconfig').generate(
  fortran_library,
  name: 'rpkit-fortran',
  description: 'The Fortran module of rpkit',
  subdirs: 'rpkit',
  requires: 'rpkit',
)

fortran_dep = declare_dependency(link_with: fortran_library, dependencies: rpkit_dep)
meson.override_dependency('rpkit-fortran', fortran_dep)
