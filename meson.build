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
subdir('include')

# The shared library. The version script also hides what a coverage runtime adds.
exported_symbols = meson.current_source_dir() / 'src/exports.map'
shared_rpkit = shared_library(
  'rpkit',
  link_whole: core,
  dependencies: core_dependencies,
  link_args: '-Wl,--version-script=' + exported_symbols,
  link_depends: exported_symbols,
  # Clang leaves a sanitizer's runtime for the program to supply.
  override_options: get_option('b_sanitize') == 'none' ? [] : ['b_lundef=false'],
  version: meson.project_version(),
  soversion: 1, # changes only with a break of the ABI; see tests/abi/check
  install: true,
)

# The static library. An archive ignores visibility, so its objects are merged into one, in which
# the inner functions can be made local and cannot clash with a user's.
merged_object = custom_target(
  input: core,
  output: 'merged.o',
  command: [
    cc.cmd_array(), '-r', '-nostdlib', '-o', '@OUTPUT@',
    '-Wl,--force-group-allocation,--whole-archive', '@INPUT@', '-Wl,--no-whole-archive',
  ],
)
public_object = custom_target(
  input: merged_object,
  output: 'rpkit.o',
  command: [
    find_program('objcopy'), '--localize-hidden', '--wildcard', '--keep-global-symbol=rp_*',
    '@INPUT@', '@OUTPUT@',
  ],
)
static_rpkit = static_library(
  'rpkit',
  public_object,
  dependencies: core_dependencies,
  install: true,
)

import('pkgconfig').generate(
  shared_rpkit,
  description: 'Exact Riemann solver for the 1D Euler equations with a point source',
  libraries_private: core_dependencies,
)

# For dependency('rpkit') in a project that has this one as a subproject.
shared_dep = declare_dependency(include_directories: public_includes, link_with: shared_rpkit)
static_dep = declare_dependency(include_directories: public_includes, link_with: static_rpkit)
rpkit_dep = get_option('default_library') == 'static' ? static_dep : shared_dep
meson.override_dependency('rpkit', rpkit_dep)

if get_option('programs')
  rpexact = executable('rpexact', rpexact_sources, dependencies: cli_dep, install: true)
  rpverify = executable(
    'rpverify',
    rpverify_sources,
    dependencies: [cli_dep, rpverify_dependencies],
    export_dynamic: true, # a plugin's rp_ calls resolve against the program
    install: true,
  )
  subdir('docs/man')

  if get_option('tests').disable_auto_if(meson.is_subproject()).allowed()
    subdir('tests')
  endif
endif
