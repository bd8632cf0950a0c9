unit_tests += [
  'text/choice',
  'text/escape',
  'text/json_writer',
  'text/lines',
  'text/number',
  'text/number_format',
  'text/numeral',
  'text/output_file',
]
