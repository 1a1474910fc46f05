program_sources += files(
  'arguments.c',
  'commands.c',
  'help.c',
  'json.c',
  'main.c',
  'messages.c',
  'output.c',
)
