support = [
  static_library(
    'material_support',
    files('../support/random_materials.c'),
    include_directories: [private_includes, include_directories('..')],
    dependencies: core_dependencies,
  ),
  support,
]

foreach name : ['shyue', 'with_sound', 'wrong_sound', 'nan', 'falling', 'wavy']
  plugins += shared_module(
    name + '_material',
    'plugin.c',
    c_args: '-DPLUGIN_' + name.to_upper(),
    include_directories: public_includes,
    dependencies: cc.find_library('m'),
    name_prefix: '',
  )
endforeach

plugins += shared_module(
  'thermal_material',
  'thermal_plugin.c',
  include_directories: public_includes,
  name_prefix: '',
)

executable(
  'soak-materials',
  '../long/soak_materials.c',
  include_directories: include_directories('..'),
  dependencies: internal_dep,
  link_with: support,
)

unit_tests += [
  'material/callback',
  'material/curves',
  'material/laws',
  'material/random',
  'material/ranges',
  'material/real_fluids',
  'material/reference',
  'material/solutions',
  'material/special_gases',
]

program_tests += ['material/programs']
