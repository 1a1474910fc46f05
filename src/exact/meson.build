library_sources += files(
  'column.c',
  'print.c',
  'rounding.c',
  'simplest.c',
  'triple.c',
)
