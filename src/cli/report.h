/* What the reports for people share. They go to standard output. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include "cli/command.h"

/* "s" unless the count is 1. */
static inline const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

/* The file, its size and what was read of it. */
void report_terrain(const invocation *call, const atg_instance *instance);

/* The same, and then the line. */
void report_instance(const invocation *call, const atg_instance *instance);

bool line_is_horizontal(const atg_instance *instance);
bool line_is_vertical(const atg_instance *instance);

/* Whether a fraction is too long to read, so that its decimal goes first. */
bool fraction_is_long(mpq_srcptr value);

/* The exact value: a decimal if that is short, and else a fraction with a decimal beside it. If
 * `brief`, a fraction that would fill the row is left out. */
void report_value(mpq_srcptr value, bool brief);

/* "(x, y)". A coordinate is exact if that is short, and else "~" and a decimal. */
void report_point(const atg_points *points, size_t index);

/* How many of `count` rows to print: all, unless there are many and this is a terminal. */
size_t report_rows(size_t count);

/* The same for lists that can be as long as the terrain, which even a pipe gets only the start of.
 */
size_t report_rows_capped(size_t count);

/* Says how many rows were left out, if any. */
void report_rest(size_t count, size_t printed);

bool on_terminal(void);

/* As printf's "%*zu" and "%s", but quicker. */
void report_whole(size_t count, int width);
void report_text(const char *text);

#endif
