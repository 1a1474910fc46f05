man_pages = []
foreach name, program : {'atg': atg_exe, 'atg-check': atg_check_exe}
  man_pages += custom_target(input: ['make.py', name + '.1.in'], output: name + '.1',
    command: [import('python').find_installation(), '@INPUT0@', program, meson.project_version(), '@INPUT1@'],
    capture: true,
    install: true,
    install_dir: get_option('mandir') / 'man1',
  )
endforeach
