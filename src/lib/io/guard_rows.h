/* The rows of a file of guards. */
#ifndef IO_GUARD_ROWS_H
#define IO_GUARD_ROWS_H

#include "io/guards.h"
#include "io/reader.h"

/* Puts the guards in the reader's draft. */
atg_status read_guard_rows(reader *r, const atg_instance *instance, guards_layout *layout);

#endif
