library_sources += files(
  'certify.c',
  'verdict.c',
)
