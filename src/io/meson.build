library_sources += files(
  'guards.c',
  'number.c',
  'numeral.c',
  'read.c',
  'read_atg.c',
  'reader.c',
  'span.c',
  'table.c',
  'write.c',
  'write_atg.c',
)
