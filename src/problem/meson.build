front_sources += files(
  'batch_reader.c',
  'conversions.c',
  'fields.c',
  'problem_file.c',
  'problem_spec.c',
  'problem_writer.c',
)

# In the order of --list.
preset_names = [
  'test1', 'test2', 'test3', 'test4', 'test5', 'test6', 'test7', 'test8',
  'test1-exact', 'test5-exact', 'test7-exact', 'smooth',
  'reversing', 'two-solutions', 'three-solutions', 'blocked', 'no-solution', 'vacuum',
  'sod', 'toro1', 'toro2', 'toro3', 'toro4', 'toro5', 'sod-sonic',
  'lax', 'leblanc', 'noh', 'contact', 'air-helium', 'water-air',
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
