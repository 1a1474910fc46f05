# A user's project, with atg in subprojects/atg.
project('consumer', 'c')
executable('certify', 'certify.c', dependencies: dependency('atg'))
