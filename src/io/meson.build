subdir('read')

front_sources += files(
  'choice.c',
  'column_guess.c',
  'comparison.c',
  'comparison_records.c',
  'comparison_tables.c',
  'document.c',
  'escape.c',
  'fields.c',
  'formats.c',
  'json_writer.c',
  'method_names.c',
  'number_format.c',
  'output_file.c',
  'problem_spec.c',
  'problem_writer.c',
  'sample_writer.c',
  'table.c',
  'text_builder.c',
  'waves_text.c',
  'waves_writer.c',
)

# Dragonbox installs its header in a folder that is named after its version.
dragonbox_folder = '/usr/include/dragonbox-1.1.3'
has_dragonbox = import('fs').is_dir(dragonbox_folder)
if has_dragonbox and add_languages('cpp', native: false, required: false)
  shortest_decimal = static_library(
    'shortest_decimal',
    'shortest_dragonbox.cpp',
    include_directories: private_includes,
    cpp_args: ['-isystem', dragonbox_folder, '-fno-exceptions', '-fno-rtti'],
    gnu_symbol_visibility: 'hidden',
  )
  front_dependencies += declare_dependency(link_with: shortest_decimal)
else
  front_sources += files('shortest_printf.c')
endif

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
