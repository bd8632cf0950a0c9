front_sources += files(
  'batch_columns.c',
  'batch_reader.c',
  'conversions.c',
  'fields.c',
  'material_plugin.c',
  'material_text.c',
  'problem_file.c',
  'problem_keys.c',
  'problem_spec.c',
  'problem_writer.c',
  'spec_sides.c',
  'stated_state.c',
)
front_dependencies += dependency('dl')

# In the order of --list.
preset_names = [
  'test1', 'test2', 'test3', 'test4', 'test5', 'test6', 'test7', 'test8',
  'test1-exact', 'test5-exact', 'test7-exact', 'smooth',
  'reversing', 'two-solutions', 'three-solutions', 'blocked', 'no-solution', 'vacuum',
  'sod', 'toro1', 'toro2', 'toro3', 'toro4', 'toro5', 'sod-sonic',
  'lax', 'leblanc', 'noh', 'contact', 'air-helium', 'water-air',
  'shyue', 'lee', 'covolume', 'dense-gas1', 'dense-gas2', 'dense-gas3', 'plate-impact',
  'duct-subsonic', 'duct-supersonic', 'duct-choked', 'duct-sonic', 'duct-shock',
  'duct-shock-choked', 'duct-three', 'duct-steady', 'duct-vacuum', 'stoker', 'ritter', 'water1',
  'water2', 'water3', 'water4', 'water5', 'dam-step', 'lake-at-rest', 'step-three', 'waterfall',
  'step-blocked',
]
preset_files = []
foreach name : preset_names
  preset_files += files('../../reference/presets' / name + '.ini')
endforeach
front_sources += custom_target(
  input: preset_files,
  output: 'presets.c',
  command: [embed, 'PRESETS', 'preset', '@OUTPUT@', '@INPUT@'],
)

# A suite's first problem is the one for a code that is told least.
suites = {
  'standard': [
    'sod', 'sod-mirror', 'sod-small', 'sod-large', 'fast-right', 'fast-left',
    'expansion-right', 'expansion-left', 'lax-monatomic', 'collision', 'parting',
  ],
  'duct': [
    'none', 'rest', 'steady', 'steady-fast', 'narrowing', 'narrowing-mirror', 'widening',
    'supersonic',
  ],
  'water': [
    'dam', 'dam-mirror', 'dam-small', 'fast-right', 'fast-left', 'expansion-right',
    'expansion-left', 'collision', 'parting', 'dry', 'dry-mirror', 'lake', 'lake-bank', 'steady',
    'step-up', 'step-up-mirror', 'step-down',
  ],
  'hard': ['blast', 'near-vacuum', 'noh', 'leblanc'],
  'source': [
    'none', 'stationary', 'subsonic', 'subsonic-left', 'supersonic',
    'sonic-outflow', 'sonic-inflow', 'sonic-inflow-alone', 'sonic-both',
  ],
}
suite_files = []
foreach suite, names : suites
  foreach name : names
    suite_files += files('../../reference/suites' / suite / name + '.ini')
  endforeach
endforeach
front_sources += custom_target(
  input: suite_files,
  output: 'suite_problems.c',
  command: [embed, 'SUITE_PROBLEMS', 'problem', '@OUTPUT@', '@INPUT@'],
)
