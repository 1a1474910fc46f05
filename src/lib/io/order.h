/* From points in the file's order to an instance. */
#ifndef IO_ORDER_H
#define IO_ORDER_H

#include "io/reader.h"

/* Whether the draft's last point repeats its first, with others between. */
bool is_closed(const draft *d);

/* Makes a polygon of the draft if it is a `ring` or the option "polygon" says so. Otherwise makes a
 * terrain, from left to right. Options: "depth", "sort" and "keep-highest". Frees the reader's
 * text. */
atg_status finish_instance(reader *r, bool ring, atg_instance **instance);

/* Refuses a polygon on account of the hole that starts at (x, y), on the reader's line. */
atg_status refuse_hole(const reader *r, span x, span y);

#endif
