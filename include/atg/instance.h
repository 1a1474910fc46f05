/* An instance: a valid terrain, with or without its guard line. */
#ifndef ATG_INSTANCE_H
#define ATG_INSTANCE_H

#include <atg/points.h>

typedef struct atg_instance atg_instance;

/* Makes a terrain, with no line yet, from a copy of `vertices`, given from left to right.
 * ATG_ERROR_INPUT if x falls, a vertical run turns back, or the terrain has no width. */
ATG_API atg_status atg_instance_from_terrain(atg_context *context, const atg_points *vertices,
                                             atg_instance **instance);

/* Makes an instance from a monotone mountain in any orientation; its base becomes the line.
 * ATG_ERROR_INPUT, with the vertices that show why, if `ring` is no such polygon. */
ATG_API atg_status atg_instance_from_polygon(atg_context *context, const atg_points *ring,
                                             atg_instance **instance);

/* Makes a copy of a terrain that has no line, and runs from left to right. ATG_ERROR_INPUT if the
 * instance is a polygon or has an `up` of its own. */
ATG_API atg_status atg_instance_without_line(atg_context *context, const atg_instance *instance,
                                             atg_instance **copy);

/* Reads `stream` to its end, in any format of docs/input.md, and leaves it open. `name` stands for
 * it in messages. Options: "format", "polygon", "columns", "track", "depth", "rows", "delimiter",
 * "decimal", "nodata", "sort", "keep-highest", "path", "numbers", "strict", and "line" ("keep", or
 * "drop" to ignore the line of an .atg terrain). An option that the format has no use for is
 * refused. ATG_ERROR_INPUT, ATG_ERROR_LIMIT or ATG_ERROR_IO, as `name:line: cause`. */
ATG_API atg_status atg_instance_read(atg_context *context, FILE *stream, const char *name,
                                     atg_instance **instance);

/* Writes the instance exactly, as "atg", "table" or "wkt", and flushes `stream`. ATG_ERROR_INPUT,
 * with nothing written, if the format cannot hold it; ATG_ERROR_IO if the stream fails. */
ATG_API atg_status atg_instance_write(atg_context *context, const atg_instance *instance,
                                      const char *format, FILE *stream);

ATG_API void atg_instance_free(atg_instance *instance);

/* Sets the line by its heights at the left and the right end. ATG_ERROR_INPUT if a vertex would
 * lie above it, or if the instance is a polygon or has an `up` of its own. */
ATG_API atg_status atg_instance_set_altitude(atg_context *context, atg_instance *instance,
                                             mpq_srcptr left, mpq_srcptr right);

/* Sets a horizontal line, `clearance` above the highest vertex. Fails as the function above. */
ATG_API atg_status atg_instance_set_clearance(atg_context *context, atg_instance *instance,
                                              mpq_srcptr clearance);

/* The vertices, from the line's first end to its second. A repeated vertex is listed once. */
ATG_API const atg_points *atg_instance_vertices(const atg_instance *instance);

/* The line's two ends, or no points if the instance has no line. */
ATG_API const atg_points *atg_instance_line(const atg_instance *instance);

/* Whether it was given as a polygon, whose base is its line. */
ATG_API bool atg_instance_is_polygon(const atg_instance *instance);

/* The direction from the terrain to the line. */
ATG_API void atg_instance_up(const atg_instance *instance, mpq_ptr x, mpq_ptr y);

/* For a person: what was read, such as the format, rows and columns. "" if no file was. */
ATG_API const char *atg_instance_source(const atg_instance *instance);

/* Doubt number `index`, from 0, about the file that was read; NULL past the last one. */
ATG_API const char *atg_instance_warning(const atg_instance *instance, size_t index);

/* Warns, through the context, if a height looks like a no-data mark. atg_instance_read does so
 * itself; this is for measured points that came from no file. It takes linear time. */
ATG_API void atg_instance_doubt(atg_context *context, const atg_instance *instance);

/* What a table calls x (`axis` 0) or y (1), with its unit, such as "Distance (km)"; or "". It is
 * UTF-8, short, and has no control characters. */
ATG_API const char *atg_instance_axis(const atg_instance *instance, size_t axis);

/* Names an axis, for pictures. A long name is cut, and what is not text becomes "?". */
ATG_API void atg_instance_set_axis(atg_instance *instance, size_t axis, const char *name);

/* Whether the two have the same vertices, in either direction, and the same line. If one has no
 * line, the other may have any line above the terrain. */
ATG_API bool atg_instance_equal(const atg_instance *first, const atg_instance *second);

#endif
