# scripts/prove builds the proved checker, perhaps after this is configured.
meson.add_install_script('install.sh', meson.project_source_root() / 'build' / 'proof',
  get_option('prefix') / get_option('bindir'), get_option('prefix') / get_option('mandir'),
)
