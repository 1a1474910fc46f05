/* What a solver can be asked to do. A task says how its cases are made, and how answers are read
 * and judged; campaigns, shrinking and saved cases are the same for all. */
#ifndef CROSSCHECK_TASK_H
#define CROSSCHECK_TASK_H

#include <atg/crosscheck.h>

#include "crosscheck/builder.h"
#include "crosscheck/verdict.h"
#include "terrain/points.h"

typedef struct task task;

struct atg_case {
    const task *task;
    profile profile;        /* empty in a self-test of an instance that has no such form */
    atg_instance *instance; /* of the profile: a polygon for a ring, and else a terrain */
    unsigned wider;         /* which of the wider cases it is */
};

/* How strictly one case is judged. */
typedef struct {
    mpq_srcptr tolerance, tolerance_y; /* the second is for answers off the line */
    bool cover_only;
    bool terse; /* nobody will read the message, so spend no time on it */
} leeway;

/* Each function gets a context of its own, which reads numbers as doubles, and may set its options.
 * A wrong answer is a verdict, and ATG_OK. */
struct task {
    const char *name;
    bool ring, has_line, has_eye; /* as in its profiles */
    size_t columns;               /* in a row of an answer: 1, 2, or 0 for either */
    bool guard_ties;              /* its ties are those of the guards on the line */

    /* Turns the builder's terrain and line into the task's profile, flags included, and builds the
     * task's own tie if one is wanted. After ATG_ERROR_INPUT, or if the result is invalid or wider
     * than allowed, another terrain is drawn. May be NULL. */
    atg_status (*pose)(builder *b);

    /* ATG_ERROR_INPUT if the case makes no sense, as with an eye underground. Adds to its `wider`.
     * May be NULL. */
    atg_status (*admit)(atg_context *context, atg_case *asked);

    /* Reads what a program printed. ATG_ERROR_INPUT or ATG_ERROR_LIMIT is a failure of kind
     * "output". So is a conclusion in `doubt`, which is for a layout that may be a wrong answer
     * instead; but only if the answer fails, and the one to a plain case raises a doubt too. */
    atg_status (*read)(atg_context *context, const atg_case *asked, FILE *printed,
                       atg_points **rows, verdict *doubt);

    /* Concludes if the rows are wrong, and then sets `marginal`. Sets `optimum` if there is one. */
    atg_status (*judge)(atg_context *context, const atg_case *asked, const atg_points *rows,
                        const leeway *allowed, verdict *v);

    /* Appends the rows of a right answer. */
    atg_status (*solve)(atg_context *context, const atg_case *asked, atg_points *rows);

    /* Makes the task's own shrinking move number `move`, from 0, on a copy of the case's profile,
     * without adding points. False past the last move. May be NULL. */
    bool (*simplify)(const atg_case *asked, size_t move, profile *p);
};

extern const task guards_task, gallery_task, terrain_task, viewshed_task, visibility_task,
    self_task;

/* ATG_ERROR_INPUT, with the choices, if there is none of that name. */
atg_status task_named(atg_context *context, const char *name, const task **found);

/* A `read` for guards, which knows count lines, headers and single rows. */
atg_status read_printed_guards(atg_context *context, const atg_case *asked, FILE *printed,
                               atg_points **rows, verdict *doubt);

/* A point to 17 digits, for a verdict. */
point_label rounded_label(const atg_points *points, size_t index);

/* The standard form, with its line raised by `lift`. Vertices that are then above it sink to it.
 * The caller frees it even if this fails. */
atg_status instance_lifted(atg_context *context, const atg_instance *instance, double lift,
                           atg_instance **made);

/* Concludes KIND_GAP with the longest unseen piece of an audit's `gaps`, and then the remedy. */
void conclude_gap(verdict *v, const atg_points *gaps, const char *remedy);

#endif
