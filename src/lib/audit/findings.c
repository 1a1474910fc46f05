#include "audit/findings.h"

#include <stdlib.h>
#include <string.h>

#include "base/arithmetic.h"
#include "exact/rounding.h"

typedef struct {
    uint32_t edge;
    uint32_t guard[2];
    uint32_t horizon[2];
} gap_cause;

static atg_status add_gap_end(audit_job *job, size_t edge, mpq_srcptr fraction) {
    const atg_points *vertices = instance_vertices(job->instance);
    atg_points *gaps = &job->findings->gaps;
    if (mpz_cmp_ui(mpq_denref(fraction), 1) == 0) {
        return points_add_copy(job->context, gaps, vertices, edge + (mpq_sgn(fraction) != 0));
    }
    points_between(vertices, edge, fraction, job->x, job->y);
    return atg_points_add(job->context, gaps, job->x, job->y);
}

atg_status audit_add_gap(void *data, const edge_sight *sight) {
    audit_job *job = data;
    if (sight->whole != NO_GUARD || mpq_cmp(sight->from, sight->to) >= 0) {
        return ATG_OK;
    }
    TRY(add_gap_end(job, sight->edge, sight->from));
    TRY(add_gap_end(job, sight->edge, sight->to));
    gap_cause why = {(uint32_t)sight->edge,
                     {sight->guard[0], sight->guard[1]},
                     {sight->horizon[0], sight->horizon[1]}};
    return buffer_add(&job->findings->causes, &why, sizeof why) ? ATG_OK : no_memory(job->context);
}

static uint64_t steps_to_show(const atg_points *points, size_t index) {
    return steps_to_keep(series_words(&points->x, index)) +
           steps_to_keep(series_words(&points->y, index));
}

atg_status audit_afford_gaps(const audit_job *job) {
    effort e = {0};
    for (size_t gap = 0; gap < points_count(&job->findings->gaps) / 2; gap++) {
        for (int after = 0; after < 2; after++) {
            size_t guard;
            size_t vertex;
            if (atg_findings_gap_blocker(job->findings, gap, after, &guard, &vertex)) {
                e.steps += steps_to_show(job->guards, guard) +
                           steps_to_show(instance_vertices(job->instance), vertex);
            }
        }
    }
    if (e.steps > 0) {
        instance_count_numbers(&e, job->instance, &job->instance->line);
        effort_count_points(&e, job->guards, "guard");
    }
    return effort_check(job->context, &e);
}

void atg_findings_free(atg_findings *findings) {
    if (findings != NULL) {
        free(findings->off_line);
        free(findings->redundant);
        points_clear(&findings->gaps);
        buffer_clear(&findings->causes);
        mpq_clear(findings->least_tolerance);
        free(findings);
    }
}

bool atg_findings_passed(const atg_findings *findings) {
    if (findings == NULL || !findings->covers_within_tolerance ||
        memchr(findings->off_line, true, findings->count) != NULL) {
        return false;
    }
    return findings->cover_only || findings->optimum == 0 || findings->count == findings->optimum;
}

size_t atg_findings_lower_bound(const atg_findings *findings) {
    return findings->lower_bound;
}

bool atg_findings_anywhere(const atg_findings *findings) {
    return findings->anywhere;
}

size_t atg_findings_optimum(const atg_findings *findings) {
    return findings->optimum;
}

bool atg_findings_covers(const atg_findings *findings) {
    return findings->causes.length == 0;
}

bool atg_findings_covers_within_tolerance(const atg_findings *findings) {
    return findings->covers_within_tolerance;
}

const atg_points *atg_findings_gaps(const atg_findings *findings) {
    return &findings->gaps;
}

static const gap_cause *cause_of(const atg_findings *findings, size_t gap) {
    return (const gap_cause *)(const void *)findings->causes.bytes + gap;
}

size_t atg_findings_gap_edge(const atg_findings *findings, size_t gap) {
    return cause_of(findings, gap)->edge;
}

/* The root of p/q is that of p q 4^k, over q 2^k. With this k, rounding it down to an integer errs
 * by less than one part in 2^64. */
void atg_findings_gap_length(const atg_findings *findings, size_t gap, mpq_ptr length) {
    DEFAULT_FLOATS;
    enum { BITS = 64, AMPLE_DIGITS = 40 };
    mpq_t side;
    mpq_t start;
    mpq_inits(side, start, NULL);
    mpq_set_ui(length, 0, 1);
    for (size_t axis = 0; axis < 2; axis++) {
        const series *ends = axis == 0 ? &findings->gaps.x : &findings->gaps.y;
        series_get(ends, 2 * gap, start);
        series_get(ends, 2 * gap + 1, side);
        mpq_sub(side, side, start);
        if (rational_words(side) > ORDINARY_WORDS) {
            rational_round(side, side, AMPLE_DIGITS, ROUND_NEAREST);
        }
        mpq_mul(side, side, side);
        mpq_add(length, length, side);
    }
    mpq_clears(side, start, NULL);
    mpz_mul(mpq_numref(length), mpq_numref(length), mpq_denref(length));
    mpz_mul_2exp(mpq_numref(length), mpq_numref(length), 2UL * BITS);
    mpz_sqrt(mpq_numref(length), mpq_numref(length));
    mpz_mul_2exp(mpq_denref(length), mpq_denref(length), BITS);
    mpq_canonicalize(length);
}

bool atg_findings_gap_blocker(const atg_findings *findings, size_t gap, bool after, size_t *guard,
                              size_t *vertex) {
    const gap_cause *why = cause_of(findings, gap);
    if (why->guard[after] == NO_GUARD) {
        return false;
    }
    *guard = why->guard[after];
    *vertex = why->horizon[after];
    return true;
}

bool atg_findings_off_line(const atg_findings *findings, size_t guard) {
    return findings->off_line[guard];
}

bool atg_findings_redundant(const atg_findings *findings, size_t guard) {
    return findings->redundant[guard];
}

bool atg_findings_least_tolerance(const atg_findings *findings, mpq_ptr tolerance) {
    if (findings->has_least_tolerance) {
        mpq_set(tolerance, findings->least_tolerance);
    }
    return findings->has_least_tolerance;
}
