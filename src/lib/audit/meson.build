library_sources += files(
  'anywhere.c',
  'audit.c',
  'box.c',
  'findings.c',
  'tolerance.c',
)
