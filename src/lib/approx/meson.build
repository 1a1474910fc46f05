program_sources += files(
  'approx.c',
)
