library_sources += files(
  'approx.c',
  'precisions.c',
)
