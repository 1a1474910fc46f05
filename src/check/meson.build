check_sources = files('geometry.c', 'job.c', 'read.c', 'rules.c')
check_main = files('main.c')
