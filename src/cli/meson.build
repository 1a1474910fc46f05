program_sources += files(
  'arguments.c',
  'commands.c',
  'convert.c',
  'gen.c',
  'help.c',
  'input.c',
  'json.c',
  'main.c',
  'messages.c',
  'output.c',
)
