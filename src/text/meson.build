front_sources += files(
  'cells.c',
  'characters.c',
  'child_keeper.c',
  'child_process.c',
  'choice.c',
  'column_names.c',
  'destination.c',
  'escape.c',
  'file_guard.c',
  'folders.c',
  'json_file.c',
  'json_writer.c',
  'lines.c',
  'notes.c',
  'number.c',
  'number_format.c',
  'numeral.c',
  'output_file.c',
  'table_reader.c',
  'table_shape.c',
  'text_builder.c',
)

# Dragonbox installs its header in a folder that is named after its version.
dragonbox_folder = run_command(
  'sh', '-c', 'for root; do ls -d "$root"/include/dragonbox-*; done | tail -n 1',
  'sh', '/usr', '/usr/local', get_option('prefix'),
  check: true,
).stdout().strip()
if dragonbox_folder != '' and add_languages('cpp', native: false, required: false)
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
