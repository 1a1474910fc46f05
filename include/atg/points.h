/* A list of exact points: vertices, guards or witnesses. */
#ifndef ATG_POINTS_H
#define ATG_POINTS_H

#include <atg/context.h>

typedef struct atg_points atg_points;

/* An empty list, or NULL if memory ran out. */
ATG_API atg_points *atg_points_new(void);
ATG_API void atg_points_free(atg_points *points);

/* Appends a copy of (x, y). ATG_ERROR_LIMIT past 100,000,000 points or 1,000,000 digits. */
ATG_API atg_status atg_points_add(atg_context *context, atg_points *points, mpq_srcptr x,
                                  mpq_srcptr y);

/* Appends the exact value of two doubles. ATG_ERROR_INPUT for a NaN or an infinity. */
ATG_API atg_status atg_points_add_doubles(atg_context *context, atg_points *points, double x,
                                          double y);

ATG_API size_t atg_points_count(const atg_points *points);

/* Copies out a point. Either of x and y may be NULL. */
ATG_API void atg_points_get(const atg_points *points, size_t index, mpq_ptr x, mpq_ptr y);

/* Copies out a point, each coordinate as its nearest double (an infinity if it is too large).
 * Either of x and y may be NULL. */
ATG_API void atg_points_get_doubles(const atg_points *points, size_t index, double *x, double *y);

#endif
