program_sources += files(
  'number.c',
)
