library_sources += files(
  'print.c',
  'rounding.c',
  'series.c',
  'simplest.c',
  'triple.c',
)
