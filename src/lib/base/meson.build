library_sources += files(
  'buffer.c',
  'context.c',
  'options.c',
  'pages.c',
  'stream.c',
  'utf8.c',
)
