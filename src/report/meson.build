front_sources += files(
  'comparison_records.c',
  'comparison_tables.c',
  'document.c',
  'result_table.c',
  'sample_writer.c',
  'verdict_html.c',
  'verdict_records.c',
  'verdict_summary.c',
  'verdict_text.c',
  'waves_text.c',
  'waves_writer.c',
)
