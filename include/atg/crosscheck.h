/* Testing somebody else's solver: seeded campaigns, exact verdicts, and shrinking. The solver is a
 * callback, and the library starts no process. See docs/cross-checking.md.
 *
 *     atg_campaign_new(context, my_solver, &my_data, &campaign);
 *     atg_campaign_run(context, campaign);
 *     for (size_t i = 0; (failure = atg_campaign_failure(campaign, i)) != NULL; i++) ...
 */
#ifndef ATG_CROSSCHECK_H
#define ATG_CROSSCHECK_H

#include <atg/instance.h>

typedef struct atg_case atg_case;         /* what a solver is asked: a task and its input */
typedef struct atg_answer atg_answer;     /* what the solver says */
typedef struct atg_trial atg_trial;       /* a case, the answer, and the verdict on it */
typedef struct atg_campaign atg_campaign; /* a solver, the rules, and what was found so far */

/* ---- Cases ---- */

/* Task number `index`, and the names of its inputs, parted by spaces: "terrain" or "polygon", then
 * any of "altitude", "eye_x" and "eye_y". Both are static. False past the last task. */
ATG_API bool atg_task(size_t index, const char **name, const char **inputs);

/* Makes a case from a copy of `instance`. `saved` is NULL, or the text of the file that the
 * instance came from, whose comments may give the task and the eye. Options: "task" and "from"
 * ("X,Y"), which override those; "self-test"; and "numbers" ("double" turns the instance upright
 * and rounds it, where the task needs that). ATG_ERROR_INPUT if a solver cannot be given it. */
ATG_API atg_status atg_case_new(atg_context *context, const atg_instance *instance,
                                const char *saved, atg_case **made);
ATG_API void atg_case_free(atg_case *asked);

/* "guards", "gallery", "terrain", "viewshed" or "visibility"; "self" in a self-test. Static. */
ATG_API const char *atg_case_task(const atg_case *asked);
ATG_API const atg_instance *atg_case_instance(const atg_case *asked);

/* The solver's input, exactly: x and y in turn, of `*count` points. They are the terrain from left
 * to right; or, for "gallery" and "visibility", the polygon's ring, counter-clockwise. */
ATG_API const double *atg_case_points(const atg_case *asked, size_t *count);
ATG_API bool atg_case_is_ring(const atg_case *asked);

/* The line's heights at its left and right ends; the eye's x and y. NULL if the task has none. */
ATG_API const double *atg_case_altitude(const atg_case *asked);
ATG_API const double *atg_case_eye(const atg_case *asked);

/* ---- Answers ---- */

/* A solver fills in `answer` and returns ATG_OK, even if that is to report its own crash. Any other
 * status ends the call under way with that status, and with the message of atg_answer_fail. Both
 * objects last only for the call. It may use the library, but with a context of its own. It
 * starts in the rounding mode in which its campaign was made, and may change that. */
typedef atg_status atg_solver_fn(void *data, const atg_case *asked, atg_answer *answer);

/* Each appends a row: a guard `x` or `x y`, a vertex `x y`, or `1` or `0` for seen or not. `y` is
 * NULL, or `count` is 1, for a row of one number. What is wrong with a row, such as a NaN, is the
 * solver's failure of kind "output". A lack of memory is reported once the solver returns. */
ATG_API void atg_answer_add(atg_answer *answer, mpq_srcptr x, mpq_srcptr y);
ATG_API void atg_answer_add_doubles(atg_answer *answer, const double *row, size_t count);

/* Gives the rows as a program would print them instead. Numbers are read as the nearest doubles. */
ATG_API void atg_answer_print(atg_answer *answer, const char *text, size_t length);

/* Says that there is no answer. `kind` is "crash", "timeout" or "output"; `message` is one line,
 * and `log` is NULL or any longer text, such as a traceback. The first such call counts. */
ATG_API void atg_answer_fail(atg_answer *answer, const char *kind, const char *message,
                             const char *log);

/* ---- Campaigns ---- */

/* Keeps `solver` and `data`, and the options as they are now: "task", "seed", "count", "vertices",
 * "families", "except", "allow", "shard", "regular", "tolerance", "cover-only", "accept", and
 * "timeout" (no callback is cut short, but one that takes longer ends the growth of the terrains).
 * With a NULL solver, the library tests itself. ATG_ERROR_INPUT for a bad option. */
ATG_API atg_status atg_campaign_new(atg_context *context, atg_solver_fn *solver, void *data,
                                    atg_campaign **campaign);
ATG_API void atg_campaign_free(atg_campaign *campaign);

/* Tries every case, and shrinks the first failure of each kind and class. ATG_OK means only that it
 * ran: ask atg_campaign_passed. After ATG_STOPPED or an error, the campaign keeps what it found. */
ATG_API atg_status atg_campaign_run(atg_context *context, atg_campaign *campaign);

/* Whether every case was tried and none failed. False for NULL. */
ATG_API bool atg_campaign_passed(const atg_campaign *campaign);

/* A figure by name, or NaN if there is none.
 *   Cases:   "planned", "tried", "failed", "gross", "marginal" (accepted ones too),
 *            "beyond_doubles".
 *   Covered: "least_" and "most_", each before "vertices", "optimum", "x", "y", and the
 *            solver's "seconds".
 *   Growth:  "too_slow_at", the vertices of the smallest case whose time-out ended it.
 *   Rules:   "timeout"; "tolerance_ulps", if the tolerance is raised to that many ulps of a case's
 * x. */
ATG_API double atg_campaign_figure(const atg_campaign *campaign, const char *name);

/* Sets the tolerance. False, with nothing set, in a self-test. */
ATG_API bool atg_campaign_tolerance(const atg_campaign *campaign, mpq_ptr tolerance);

/* The first failure of each kind and class, the gross ones first; NULL past the last. */
ATG_API const atg_trial *atg_campaign_failure(const atg_campaign *campaign, size_t index);

/* Tries one case under the campaign's rules, and leaves its figures alone. ATG_OK means only that
 * there is a verdict: ask atg_trial_failed. */
ATG_API atg_status atg_campaign_replay(atg_context *context, const atg_campaign *campaign,
                                       const atg_case *asked, atg_trial **trial);

/* Replaces a failed trial's case by the simplest found that fails in the same kind and class. For a
 * campaign's own failure that stays large, fresh small cases are tried too. After ATG_STOPPED or an
 * error, the trial holds the simplest so far. */
ATG_API atg_status atg_campaign_shrink(atg_context *context, const atg_campaign *campaign,
                                       atg_trial *trial);

/* ---- Trials ---- */

ATG_API void atg_trial_free(atg_trial *trial);

/* False for the kinds "passed" and "beyond-doubles", and for an accepted marginal answer. */
ATG_API bool atg_trial_failed(const atg_trial *trial);

/* A kind of docs/cross-checking.md, such as "gap". The string is static. */
ATG_API const char *atg_trial_kind(const atg_trial *trial);

/* Whether a change of the case of the size of rounding errors would make the answer right. */
ATG_API bool atg_trial_marginal(const atg_trial *trial);

/* One line on the fault, or "". */
ATG_API const char *atg_trial_message(const atg_trial *trial);

/* What the solver printed, or the log of its failure, or "". */
ATG_API const char *atg_trial_log(const atg_trial *trial);

ATG_API const atg_case *atg_trial_case(const atg_trial *trial);

/* The solver's rows, empty if it gave none that could be read; and those of a right answer, empty
 * unless the trial failed. A lone x has the line's y; for "viewshed", x is 1 or 0, and y is 0. */
ATG_API const atg_points *atg_trial_answer(const atg_trial *trial);
ATG_API const atg_points *atg_trial_right_answer(const atg_trial *trial);

/* For a campaign's failure: the seeds of all `*count` cases that failed in this kind and class; the
 * first one's number in the whole campaign, from 1; and how many came from each family that has
 * any, with false past the last. Any other trial has no seeds, number 0 and no families. */
ATG_API const uint64_t *atg_trial_seeds(const atg_trial *trial, size_t *count);
ATG_API uint64_t atg_trial_number(const atg_trial *trial);
ATG_API bool atg_trial_family(const atg_trial *trial, size_t index, const char **name,
                              uint64_t *count);

/* Writes the case as an .atg file whose comments give the fault, the task, the eye and, unless it
 * is NULL, the line `reproduce`. Flushes `stream`. ATG_ERROR_IO if that fails. */
ATG_API atg_status atg_trial_write(atg_context *context, const atg_trial *trial,
                                   const char *reproduce, FILE *stream);

/* ---- A campaign step by step, for those who share it among threads or processes ---- */

/* What came of one case. It holds no pointer, so a pipe can carry it to a copy of the campaign. */
typedef struct atg_outcome {
    unsigned char opaque[496];
} atg_outcome;

/* Whether there is more to try. The next case to record has the index of the figure "tried". */
ATG_API bool atg_campaign_continues(const atg_campaign *campaign);

/* The seed of the case with this index, from 0. As the option "seed", it makes that case first. */
ATG_API uint64_t atg_campaign_seed(const atg_campaign *campaign, uint64_t index);

/* Makes that case, asks the solver and judges the answer. */
ATG_API atg_status atg_campaign_try(atg_context *context, const atg_campaign *campaign,
                                    uint64_t index, atg_outcome *outcome);

/* Counts the next case's outcome. Sets `*found` to the campaign's own trial, to be shrunk, if this
 * is the first failure of its kind and class, and else to NULL. If "tried" has not grown, the
 * outcome ended the growth, and every case from this one on must be tried afresh. */
ATG_API atg_status atg_campaign_record(atg_context *context, atg_campaign *campaign,
                                       const atg_outcome *outcome, atg_trial **found);

/* Holds the library's solvers, checker and audit against each other on a case. Sets `*kind` to a
 * static string: "passed", or the failure that the context's message then describes. To survive a
 * crash, set the option "self-test" and give a solver that runs this in another process and passes
 * any failure, or the kind "internal", to atg_answer_fail. */
ATG_API atg_status atg_self_test(atg_context *context, const atg_case *asked, const char **kind);

#endif
