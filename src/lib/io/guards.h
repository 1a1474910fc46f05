/* Somebody else's guards, and how their file was laid out. */
#ifndef IO_GUARDS_H
#define IO_GUARDS_H

#include <atg/audit.h>

/* What a file has besides, or instead of, one guard a line. */
typedef struct {
    bool header;     /* a row of names was passed over */
    bool count;      /* a count was passed over */
    bool one_row;    /* several guards were read from one row */
    bool may_count;  /* the first number was read as a guard's x, but it counts the others */
    bool may_be_row; /* the only row was read as one point, but may be two x */
} guards_layout;

/* atg_guards_read, which also sets `layout`. */
atg_status guards_read(atg_context *context, const atg_instance *instance, FILE *stream,
                       const char *name, atg_points **guards, guards_layout *layout);

#endif
