/* The .atg writer. */
#ifndef IO_WRITE_ATG_H
#define IO_WRITE_ATG_H

#include "terrain/instance.h"

/* Writes an instance, or a certificate if `guards` and `witnesses` are not NULL. The text goes to
 * `stream` by way of `text`; with no stream it all stays in `text`. */
atg_status write_atg(atg_context *context, const atg_instance *instance, const atg_points *guards,
                     const atg_points *witnesses, FILE *stream, buffer *text);

/* Writes one `x y` row for each point, in the same way. The last rows may stay in `text`. */
atg_status write_rows(atg_context *context, const atg_points *points, FILE *stream, buffer *text);

#endif
