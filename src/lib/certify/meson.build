library_sources += files(
  'certify.c',
  'doubles.c',
  'verdict.c',
)
