/* The fewest guards, and the witnesses that prove it. */
#ifndef ATG_SOLVE_H
#define ATG_SOLVE_H

#include <atg/instance.h>

typedef struct atg_solution atg_solution;

/* Finds an optimal guard set and as many witnesses. Options:
 *   "algorithm"  "greedy", "sweep", or "both", which demands identical guards of the two;
 *   "guards"     "short" (rightmost, but rounded down where long), "rightmost", "leftmost",
 *                "simple" or "double";
 *   "windows"    "no" or "yes";
 *   "check"      "yes" or "no": whether the independent checker must accept the result;
 *   "witnesses"  "yes", or "no" to leave their list empty, which is obeyed only with no check.
 *                Witnesses can be far longer than the guards.
 * The first choice of each is the default. ATG_ERROR_INPUT if the instance has no line;
 * ATG_ERROR_LIMIT if the numbers grow too long; ATG_NO_SOLUTION if no optimal set is made of
 * doubles; ATG_ERROR_INTERNAL if the check fails or the algorithms differ. */
ATG_API atg_status atg_solve(atg_context *context, const atg_instance *instance,
                             atg_solution **solution);

ATG_API void atg_solution_free(atg_solution *solution);

/* The guards, and as many witnesses, listed along the line from its first end. */
ATG_API const atg_points *atg_solution_guards(const atg_solution *solution);
ATG_API const atg_points *atg_solution_witnesses(const atg_solution *solution);

/* Points 2i and 2i + 1 are the ends of guard i's range over all optimal sets. The list is empty
 * unless "windows" was "yes". */
ATG_API const atg_points *atg_solution_windows(const atg_solution *solution);

/* How many guards were rounded down to keep them short. */
ATG_API size_t atg_solution_rounded(const atg_solution *solution);

/* The fewest guards that cover the terrain if every guard's x must be a double; 0 if none do.
 * ATG_ERROR_INPUT if the instance has no line, or a vertical one. */
ATG_API atg_status atg_doubles_needed(atg_context *context, const atg_instance *instance,
                                      size_t *count);

/* What to report when atg_solve finds no optimal set of doubles: the optimum, and the count of
 * atg_doubles_needed. Options: "algorithm" and "check", as for atg_solve. */
ATG_API atg_status atg_doubles_shortfall(atg_context *context, const atg_instance *instance,
                                         size_t *optimum, size_t *needed);

#endif
