library_sources += files(
  'altitude.c',
  'one_guard.c',
  'prove.c',
  'staircase.c',
)
