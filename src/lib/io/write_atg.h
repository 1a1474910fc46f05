/* The .atg writer. Files and the checker get their text from the same function. */
#ifndef IO_WRITE_ATG_H
#define IO_WRITE_ATG_H

#include "terrain/instance.h"

/* How far the text of an instance has been written. The instance has a line. */
typedef struct {
    const atg_instance *instance;
    const atg_points *guards; /* these two make it a certificate, unless they are NULL */
    const atg_points *witnesses;
    size_t section; /* these two start as 0 */
    size_t row;
} atg_writer;

/* Appends the next piece of the text: some thousands of whole lines. False if none was left. */
bool write_atg_piece(atg_writer *writer, buffer *text);

/* Writes an instance, or a certificate if `guards` and `witnesses` are not NULL. The text goes to
 * `stream` by way of `text`; with no stream it all stays in `text`. */
atg_status write_atg(atg_context *context, const atg_instance *instance, const atg_points *guards,
                     const atg_points *witnesses, FILE *stream, buffer *text);

/* Writes one `x y` row for each point, in the same way. The last rows may stay in `text`. */
atg_status write_rows(atg_context *context, const atg_points *points, FILE *stream, buffer *text);

#endif
