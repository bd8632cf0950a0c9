system_libraries = [dependency('gsl'), cc.find_library('m', required: false), dependency('threads')]
core_dependencies = [system_libraries, strict_float]

core_sources = []
subdir('base')
subdir('numerics')
subdir('gas')
subdir('material')
subdir('model')
subdir('exact')
subdir('dg')
subdir('verify')
subdir('api')

# The static library is made from these objects by objcopy, which needs machine code. Nor may
# arithmetic be inlined into the calls that set the floating-point mode.
no_lto = ['b_lto=false']

# The kernels are written once and compiled for each vector width; one is picked at run time.
# Masks are joined by | and & at every width, and at width 1 they are plain truth values.
vector_widths = {'1': cc.get_supported_arguments('-Wno-bitwise-instead-of-logical'), '2': []}
if host_machine.cpu_family() == 'x86_64'
  vector_widths += {'4': ['-mavx2'], '8': ['-mavx512f', '-mavx512dq']}
endif
sanitized = get_option('b_sanitize') != 'none'
core_objects = []
foreach lanes, flags : vector_widths
  core_objects += static_library(
    'kernels_' + lanes,
    files('dg/stage.c', 'exact/star_lanes.c'),
    c_args: ['-DLANES=' + lanes, flags, '-fno-lto', sanitized ? '-DSANITIZED' : []],
    dependencies: strict_float,
    include_directories: private_includes,
    gnu_symbol_visibility: 'hidden',
    override_options: no_lto,
    pic: true,
  ).extract_all_objects(recursive: false)
endforeach

# The library's code with its inner functions in reach, for the programs and the tests.
core = static_library(
  'core',
  core_sources,
  include_directories: private_includes,
  dependencies: core_dependencies,
  objects: core_objects,
  c_args: '-fno-lto',
  gnu_symbol_visibility: 'hidden',
  override_options: no_lto,
  pic: true,
)
core_objects += core.extract_all_objects(recursive: false)

if get_option('programs')
  front_sources = []
  front_dependencies = [dependency('jansson'), dependency('iconv')]
  embed = find_program('../scripts/embed.py')
  subdir('text')
  subdir('problem')
  subdir('results')
  subdir('compare')
  subdir('report')
  subdir('plot')
  subdir('paper')

  front = static_library(
    'front',
    front_sources,
    include_directories: private_includes,
    dependencies: core_dependencies + front_dependencies,
    gnu_symbol_visibility: 'hidden',
  )
  internal_dep = declare_dependency(
    include_directories: private_includes,
    link_with: front,
    link_whole: core,
    dependencies: core_dependencies + front_dependencies,
  )
  results = static_library(
    'results',
    results_sources,
    c_args: results_arguments,
    include_directories: private_includes,
    dependencies: core_dependencies + front_dependencies + results_dependencies,
    link_with: front,
    gnu_symbol_visibility: 'hidden',
  )
  results_dep = declare_dependency(link_with: results, dependencies: internal_dep)
  subdir('cli')
endif
