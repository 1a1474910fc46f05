library_sources += files(
  'write_atg.c',
)
