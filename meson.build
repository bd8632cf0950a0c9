project(
  'rpkit',
  'c',
  version: '1.2.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'cpp_std=c++17', 'warning_level=3', 'buildtype=release'],
)

cc = meson.get_compiler('c')
fs = import('fs')

# A wheel holds the Python package and the programs, but not the C library.
is_wheel = get_option('wheel')

add_project_arguments(
  '-D_XOPEN_SOURCE=700',
  host_machine.system() == 'darwin' ? '-D_DARWIN_C_SOURCE' : [],
  '-DRPKIT_VERSION="@0@"'.format(meson.project_version()),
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

# All that is used beyond C11 and POSIX; each has a fallback.
foreach symbol, header : {'sched_getaffinity': 'sched.h', 'O_TMPFILE': 'fcntl.h'}
  if cc.has_header_symbol(header, symbol, prefix: '#define _GNU_SOURCE 1')
    add_project_arguments('-DHAVE_' + symbol.to_upper(), language: 'c')
  endif
endforeach

# A dependency's flags come after CFLAGS and a host project's, and so win over -Ofast. When linking,
# a later -O keeps out the start-up code that would flush subnormals in every user of the library.
# They are not probed for, since a host's flags can make any probe fail.
is_gcc = cc.get_id() == 'gcc'
exact_math = ['-fno-fast-math', is_gcc ? '-fno-unsafe-math-optimizations' : []]
strict_float = declare_dependency(
  compile_args: [
    exact_math,
    is_gcc ? '-fno-single-precision-constant' : [],
    is_gcc and cc.version().version_compare('>= 10') ? '-fno-allow-store-data-races' : [],
    host_machine.cpu_family() in ['x86', 'x86_64'] ? ['-msse2', '-mfpmath=sse'] : [],
    '-fno-math-errno',
    '-fno-trapping-math',
    # Without fused multiply-adds, every processor and vector width gives the same bits.
    '-ffp-contract=off',
  ],
)
strict_link_args = [exact_math, '-O2']

public_includes = include_directories('include')
private_includes = include_directories('include', 'src')

subdir('src')

if not is_wheel
  subdir('include')

  # The shared library. The version script also hides what a coverage runtime adds.
  exported_symbols = meson.current_source_dir() / 'src/exports.map'
  shared_rpkit = shared_library(
    'rpkit',
    objects: core_objects,
    dependencies: system_libraries,
    link_args: [
      strict_link_args,
      cc.get_supported_link_arguments('-Wl,--version-script=' + exported_symbols),
    ],
    link_depends: exported_symbols,
    # Clang leaves a sanitizer's runtime for the program to supply.
    override_options: sanitized ? ['b_lundef=false'] : [],
    version: meson.project_version(),
    soversion: 1, # changes only with a break of the ABI; see tests/abi/check
    install: true,
  )

  # The static library. An archive ignores visibility, so its objects are merged into one, in which
  # the inner functions can be made local and cannot clash with a user's. Apple's linker does that as
  # it merges them, and elsewhere objcopy does.
  merging = [cc.get_linker_id() == 'ld.lld' ? '-fuse-ld=lld' : [], '-r', '-nostdlib']
  objcopy = find_program('objcopy', 'llvm-objcopy', required: false)
  is_apple = host_machine.system() == 'darwin'
  if (is_apple or objcopy.found()) and cc.links('int f(void) { return 0; }', args: merging)
    archived = custom_target(
      input: core_objects,
      output: 'merged.o',
      command: [
        cc.cmd_array(), merging, cc.get_supported_link_arguments('-Wl,--force-group-allocation'),
        '-o', '@OUTPUT@', '@INPUT@',
      ],
    )
    if not is_apple
      archived = custom_target(
        input: archived,
        output: 'rpkit.o',
        command: [
          objcopy, '--localize-hidden', '--wildcard', '--keep-global-symbol=rp_*',
          '@INPUT@', '@OUTPUT@',
        ],
      )
    endif
    static_rpkit = static_library('rpkit', archived, dependencies: system_libraries, install: true)
  else
    message('The objects cannot be merged, so librpkit.a shows its inner names to the linker.')
    static_rpkit = static_library(
      'rpkit',
      objects: core_objects,
      dependencies: system_libraries,
      install: true,
    )
  endif

  import('pkgconfig').generate(
    shared_rpkit,
    description: 'Exact Riemann solver for the 1D Euler equations with a point source',
    libraries_private: system_libraries,
  )

  # For dependency('rpkit') in a project that has this one as a subproject.
  shared_dep = declare_dependency(include_directories: public_includes, link_with: shared_rpkit)
  static_dep = declare_dependency(include_directories: public_includes, link_with: static_rpkit)
  rpkit_dep = get_option('default_library') == 'static' ? static_dep : shared_dep
  meson.override_dependency('rpkit', rpkit_dep)
endif

if get_option('programs')
  rpexact = executable('rpexact', rpexact_sources, dependencies: cli_dep, install: true)
  rpverify = executable(
    'rpverify',
    rpverify_sources,
    dependencies: [cli_dep, rpverify_dependencies],
    export_dynamic: true, # a plugin's rp_ calls resolve against the program
    install: true,
  )
  if not is_wheel
    subdir('docs/man')
  endif
endif

subdir('src/bindings')
if get_option('programs') and get_option('tests').disable_auto_if(meson.is_subproject()).allowed()
  subdir('tests')
endif
