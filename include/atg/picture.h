/* Pictures, as SVG or for the Ipe editor. docs/pictures.md says what they show. */
#ifndef ATG_PICTURE_H
#define ATG_PICTURE_H

#include <atg/altitude.h>
#include <atg/audit.h>
#include <atg/crosscheck.h>
#include <atg/solve.h>
#include <atg/view.h>

/* How to draw: the format, the name in the caption, and the range. It can be used again. */
typedef struct atg_picture atg_picture;

/* The ending of `path`, ".svg" or ".ipe" in either case, chooses the format. The ending alone will
 * do, and no file is opened. `name`, of any bytes, opens the caption unless it is NULL. Option:
 * "zoom" ("FROM:TO", the range of the horizontal axis, read as by atg_parse_number).
 * ATG_ERROR_INPUT for another ending or a bad range. */
ATG_API atg_status atg_picture_new(atg_context *context, const char *path, const char *name,
                                   atg_picture **picture);

ATG_API void atg_picture_free(atg_picture *picture);

/* Each of these writes one whole file to `stream`, in any locale, and flushes it. The result that
 * it draws must have come from this instance. ATG_ERROR_INPUT if no part of the terrain is in the
 * range; ATG_ERROR_IO if the stream fails. After any other failure, nothing has been written. */

/* The terrain or polygon, and its line if it has one. */
ATG_API atg_status atg_draw_instance(atg_context *context, const atg_picture *picture,
                                     const atg_instance *instance, FILE *stream);

ATG_API atg_status atg_draw_solution(atg_context *context, const atg_picture *picture,
                                     const atg_instance *instance, const atg_solution *solution,
                                     FILE *stream);

/* `guards` are those that were audited, on the line or anywhere. */
ATG_API atg_status atg_draw_audit(atg_context *context, const atg_picture *picture,
                                  const atg_instance *instance, const atg_points *guards,
                                  const atg_findings *findings, FILE *stream);

/* `fewest` is as it was for atg_altitude. A lone step is drawn as the solution at its altitude. */
ATG_API atg_status atg_draw_staircase(atg_context *context, const atg_picture *picture,
                                      const atg_instance *instance, const atg_staircase *staircase,
                                      size_t fewest, FILE *stream);

ATG_API atg_status atg_draw_view(atg_context *context, const atg_picture *picture,
                                 const atg_instance *instance, const atg_view *view, FILE *stream);

/* The trial's case, with the solver's answer beside a right one. */
ATG_API atg_status atg_draw_trial(atg_context *context, const atg_picture *picture,
                                  const atg_trial *trial, FILE *stream);

#endif
