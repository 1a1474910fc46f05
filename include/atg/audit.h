/* An exact judgement of somebody else's guards. */
#ifndef ATG_AUDIT_H
#define ATG_AUDIT_H

#include <atg/instance.h>

typedef struct atg_findings atg_findings;

/* Appends to `guards` the point with this x on the instance's line, extended if need be.
 * ATG_ERROR_INPUT if the instance has no line, or a vertical one. */
ATG_API atg_status atg_guards_add(atg_context *context, const atg_instance *instance,
                                  atg_points *guards, mpq_srcptr x);

/* Reads one guard a line, as `x` or `x y`, or the guards of an .atg certificate. The stream is read
 * to its end and left open. `name` stands for it in messages. Option: "numbers".
 * ATG_ERROR_INPUT, ATG_ERROR_LIMIT or ATG_ERROR_IO, as `name:line: cause`. */
ATG_API atg_status atg_guards_read(atg_context *context, const atg_instance *instance, FILE *stream,
                                   const char *name, atg_points **guards);

/* Judges `guards`, given in any order. Each may move along the line by `tolerance`, measured in x
 * (in y on a vertical line); NULL means 0. ATG_OK means only that there are findings: ask
 * atg_findings_passed. Options, each "no" or "yes":
 *   "anywhere"    a guard may stand on or above the terrain, within its width, and up to the line
 *                 if there is one. The tolerance is then in x and in y, and errs towards a cover
 *                 (docs/visibility.md);
 *   "cover-only"  a cover passes whatever its count.
 * ATG_ERROR_INPUT if the tolerance is negative, or there is no line and "anywhere" is "no";
 * ATG_ERROR_LIMIT if a very long number would enter too many steps. */
ATG_API atg_status atg_audit(atg_context *context, const atg_instance *instance,
                             const atg_points *guards, mpq_srcptr tolerance,
                             atg_findings **findings);

ATG_API void atg_findings_free(atg_findings *findings);

/* Whether the guards stand where they may, cover within the tolerance, and are optimal in number.
 * The number does not matter with "cover-only", or with no line. False for NULL. */
ATG_API bool atg_findings_passed(const atg_findings *findings);

/* The fewest guards that cover the terrain, proved by the independent checker. 0 if there is no
 * line. */
ATG_API size_t atg_findings_optimum(const atg_findings *findings);

/* The optimum, if there is a line. Otherwise the optimum on the level of the highest vertex or
 * guard: no fewer guards cover unless one stands higher. */
ATG_API size_t atg_findings_lower_bound(const atg_findings *findings);

/* Whether the guards were judged with the option "anywhere". */
ATG_API bool atg_findings_anywhere(const atg_findings *findings);

/* Whether the guards see everything from where they stand; and once each may move. */
ATG_API bool atg_findings_covers(const atg_findings *findings);
ATG_API bool atg_findings_covers_within_tolerance(const atg_findings *findings);

/* Points 2i and 2i + 1 are the ends of unseen piece i. Each piece lies on one edge, and they are
 * listed along the terrain. */
ATG_API const atg_points *atg_findings_gaps(const atg_findings *findings);

/* The edge that holds an unseen piece: it runs from this vertex to the next. */
ATG_API size_t atg_findings_gap_edge(const atg_findings *findings, size_t gap);

/* The length of an unseen piece, which is irrational as a rule, to at least 15 digits. */
ATG_API void atg_findings_gap_length(const atg_findings *findings, size_t gap, mpq_ptr length);

/* Why the nearest guard before an unseen piece (or `after` it) misses it: the guard's index in the
 * audited list, and the vertex in its way. With "anywhere", a farther guard is named instead if
 * its view ends at the piece. False, with nothing set, if there is no such guard. */
ATG_API bool atg_findings_gap_blocker(const atg_findings *findings, size_t gap, bool after,
                                      size_t *guard, size_t *vertex);

/* Whether this guard of the audited list is clearly off the line; with "anywhere", whether it is
 * farther than the tolerance from everywhere that it may stand. Such a guard sees nothing. */
ATG_API bool atg_findings_off_line(const atg_findings *findings, size_t guard);

/* Whether this guard is redundant. All such guards can go at once, and no more is unseen; after
 * that, no other can go. */
ATG_API bool atg_findings_redundant(const atg_findings *findings, size_t guard);

/* Sets `tolerance` to one within which the guards cover: 0 if they cover as they stand, and
 * otherwise the least that has two significant digits. False, with nothing set, if none will do;
 * and with "anywhere", which seeks none, unless they cover as they stand. */
ATG_API bool atg_findings_least_tolerance(const atg_findings *findings, mpq_ptr tolerance);

#endif
