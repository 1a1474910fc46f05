/* The inside of an audit's findings. */
#ifndef AUDIT_FINDINGS_H
#define AUDIT_FINDINGS_H

#include <atg/audit.h>

#include "view/sight.h"

struct atg_findings {
    size_t count, optimum, lower_bound;
    bool anywhere, cover_only;
    bool *off_line, *redundant; /* for each guard */
    atg_points gaps;
    buffer causes; /* of each gap */
    bool covers_within_tolerance;
    bool has_least_tolerance;
    mpq_t least_tolerance;
};

/* What an audit is given, and what it finds. */
typedef struct {
    atg_context *context;
    const atg_instance *instance;
    const atg_points *guards;
    mpq_srcptr tolerance;
    atg_findings *findings;
    mpq_t x, y; /* scratch */
} audit_job;

/* A sight_fn, whose data is the job. */
atg_status audit_add_gap(void *data, const edge_sight *sight);

/* Each gap names its guards and the vertices that block them, so a long one is shown many times.
 * Fails if that passes the limit of terrain/effort.h. */
atg_status audit_afford_gaps(const audit_job *job);

/* Given findings with the counts of the guards and of the optimum, fills in the rest. */
atg_status audit_anywhere(audit_job *job);

#endif
