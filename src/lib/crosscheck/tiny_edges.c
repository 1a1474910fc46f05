#include "crosscheck/tiny_edges.h"

#include <math.h>

#include "crosscheck/case.h"

static bool are_close(const double a[2], const double b[2], const double hair[2]) {
    return fabs(a[X] - b[X]) <= hair[X] && fabs(a[Y] - b[Y]) <= hair[Y];
}

/* Drops each vertex that is within a hair of the last one kept. A terrain keeps both its ends. */
static void collapse(profile *p, const double hair[2]) {
    size_t kept = 1;
    for (size_t v = 1; v < p->count; v++) {
        if (are_close(p->at[v], p->at[kept - 1], hair)) {
            if (p->ring || v + 1 < p->count) {
                continue;
            }
            kept -= kept > 1;
        }
        p->at[kept][X] = p->at[v][X];
        p->at[kept++][Y] = p->at[v][Y];
    }
    p->count = kept - (p->ring && kept > 1 && are_close(p->at[kept - 1], p->at[0], hair));
}

/* Each run shrinks to its first vertex, or `backward` to its last. */
static atg_status try_collapsed(atg_context *context, const atg_case *asked,
                                const atg_points *guards, const leeway *allowed, bool backward,
                                bool *excused) {
    double hair[2];
    profile_plain_hair(&asked->profile, hair);
    profile p = {0};
    TRY(profile_copy(context, &p, &asked->profile));
    if (backward) {
        profile_mirror(&p);
    }
    collapse(&p, hair);
    if (backward) {
        profile_mirror(&p);
    }
    atg_status status = ATG_OK;
    if (p.count < asked->profile.count && p.count >= (p.ring ? 3 : 2)) {
        atg_case collapsed = {0};
        verdict v = {0};
        status = case_of_profile(context, asked->task, &p, &collapsed);
        if (status == ATG_OK) {
            status = asked->task->judge(context, &collapsed, guards, allowed, &v);
        }
        *excused = status == ATG_OK && (!is_fault(v.kind) || v.marginal);
        case_clear(&collapsed);
    }
    profile_clear(&p);
    return status == ATG_ERROR_INPUT ? ATG_OK : status; /* a ring may no longer be a mountain */
}

atg_status excuse_tiny_edges(atg_context *context, const atg_case *asked, const atg_points *guards,
                             const leeway *allowed, verdict *v) {
    leeway terse = *allowed;
    terse.terse = true;
    bool applies = v->kind == KIND_GAP || v->kind == KIND_COUNT;
    for (int backward = 0; applies && !v->marginal && backward <= 1; backward++) {
        TRY(try_collapsed(context, asked, guards, &terse, backward, &v->marginal));
    }
    return ATG_OK;
}
