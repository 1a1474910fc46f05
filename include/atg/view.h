/* Who sees what: the raw material of a picture. */
#ifndef ATG_VIEW_H
#define ATG_VIEW_H

#include <atg/instance.h>

#define ATG_UNSEEN SIZE_MAX

/* Receives a piece of the edge that starts at vertex `edge`. `from` and `to` are fractions of the
 * edge, 0 to 1, and last only for the call. `guard` is the index of one that sees the piece, or
 * ATG_UNSEEN. */
typedef void atg_piece_fn(void *data, size_t edge, mpq_srcptr from, mpq_srcptr to, size_t guard);

/* Cuts the whole terrain into pieces, and reports them in order. Guards may come in any order; one
 * that is clearly off the line, or past its ends, sees nothing. ATG_ERROR_INPUT if there is no
 * line. */
ATG_API atg_status atg_view_pieces(atg_context *context, const atg_instance *instance,
                                   const atg_points *guards, atg_piece_fn *piece, void *data);

/* Points 2i and 2i + 1 of `intervals` are the ends of the part of the line that sees witness i.
 * ATG_ERROR_INPUT if there is no line, or a witness is not on the terrain. */
ATG_API atg_status atg_view_intervals(atg_context *context, const atg_instance *instance,
                                      const atg_points *witnesses, atg_points **intervals);

#endif
