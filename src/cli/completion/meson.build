# bash-completion loads the file that is named after the command.
install_data('atg.bash', 'atg.bash',
  rename: ['atg', 'atg-check'],
  install_dir: get_option('datadir') / 'bash-completion' / 'completions',
)
