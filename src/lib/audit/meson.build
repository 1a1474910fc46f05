library_sources += files(
  'audit.c',
  'tolerance.c',
)
