check_sources = files('job.c', 'read.c', 'rules.c')
check_main = files('main.c')
