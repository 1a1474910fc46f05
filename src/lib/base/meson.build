library_sources += files(
  'arithmetic.c',
  'buffer.c',
  'context.c',
  'options.c',
  'pages.c',
  'stream.c',
  'utf8.c',
)
