/* Who sees what. Two points see each other unless their segment passes strictly below the terrain:
 * grazing sees, and the Earth is flat. */
#ifndef ATG_VIEW_H
#define ATG_VIEW_H

#include <atg/instance.h>

typedef struct atg_view atg_view;

/* Finds all that the eye (x, y) sees, in linear time. The instance needs no line. ATG_ERROR_INPUT
 * unless the eye is on or above the terrain and within its width, or, for a polygon, inside it or
 * on its boundary; ATG_ERROR_LIMIT if a very long number would enter too many steps. */
ATG_API atg_status atg_view_from(atg_context *context, const atg_instance *instance, mpq_srcptr x,
                                 mpq_srcptr y, atg_view **view);

/* The same, with the eye `height` above the terrain's highest point at x. Where `up` points down,
 * as in a mountain that stands on its base, so do "above" and "highest". */
ATG_API atg_status atg_view_above(atg_context *context, const atg_instance *instance, mpq_srcptr x,
                                  mpq_srcptr height, atg_view **view);

ATG_API void atg_view_free(atg_view *view);

/* A list of one point. */
ATG_API const atg_points *atg_view_eye(const atg_view *view);

/* Points 2i and 2i + 1 are the ends of seen stretch i, in the terrain's order. Each stretch is
 * closed and maximal. It may span many edges, or be a single point. */
ATG_API const atg_points *atg_view_seen(const atg_view *view);

/* The vertices on a stretch, of which there is at least one: `first` to `last`, both included. No
 * vertex is seen but those on the stretches. */
ATG_API void atg_view_seen_vertices(const atg_view *view, size_t stretch, size_t *first,
                                    size_t *last);

/* The two ends of the stretch of the line that is seen. NULL if there is no line. */
ATG_API const atg_points *atg_view_seen_line(const atg_view *view);

/* The visibility polygon between terrain and line: a counter-clockwise ring, with no part of no
 * width and no repeated first point. It is empty if nothing of any area is seen. NULL if there is
 * no line, or the eye is above it. */
ATG_API const atg_points *atg_view_polygon(const atg_view *view);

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
