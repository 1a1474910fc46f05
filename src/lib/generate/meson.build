library_sources += files(
  'critical.c',
  'degenerate.c',
  'generate.c',
  'landscapes.c',
)
