front_sources += files(
  'comparison.c',
  'comparison_records.c',
  'comparison_tables.c',
  'document.c',
  'method_names.c',
  'output_formats.c',
  'result_table.c',
  'sample_writer.c',
  'waves_text.c',
  'waves_writer.c',
)
