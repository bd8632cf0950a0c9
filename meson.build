project(
  'rpkit',
  'c',
  version: '1.0.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'cpp_std=c++17', 'warning_level=3', 'buildtype=release'],
)

cc = meson.get_compiler('c')

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DRPKIT_VERSION="@0@"'.format(meson.project_version()),
  # Without fused multiply-adds, every processor and vector width gives the same bits.
  '-ffp-contract=off',
  '-fno-math-errno',
  '-fno-trapping-math',
  cc.get_supported_arguments(
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wmissing-prototypes',
    '-Wvla',
    '-Wformat-security',
    '-Wno-missing-field-initializers',
  ),
  language: 'c',
)

public_includes = include_directories('include')
private_includes = include_directories('include', 'src')

subdir('src')
if get_option('programs')
  rpexact = executable('rpexact', rpexact_sources, dependencies: cli_dep, install: true)
  rpverify = executable('rpverify', rpverify_sources, dependencies: cli_dep, install: true, export_dynamic: true)
endif
if get_option('programs') and get_option('tests').allowed()
  subdir('tests')
endif
