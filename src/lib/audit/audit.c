/* The audit of guards on the line, and what it shares with that of guards anywhere. */
#include <stdlib.h>
#include <string.h>

#include "audit/findings.h"
#include "audit/tolerance.h"
#include "base/arithmetic.h"
#include "certify/certify.h"

/* A guard can go if its successor stands with it, or still meets the last kept guard's deadline. */
static atg_status find_redundant(deadline *d, const sorted_guards *p, atg_findings *findings) {
    point guard;
    mpq_t scratch;
    point_init(&guard);
    mpq_init(scratch);
    bool all_seen = false;
    atg_status status = deadline_first(d);
    for (size_t i = p->from; status == ATG_OK && i < p->to; i++) {
        bool redundant = all_seen;
        if (!redundant && i + 1 < p->to) {
            sorted_guards_point(p, d->frame, i + 1, &guard, scratch);
            redundant = compare_points(d->frame, &guard, &d->at) <= 0 ||
                        series_compare(&p->places, i, &p->places, i + 1) == 0;
        }
        findings->redundant[p->guard[i]] = redundant;
        if (!redundant) {
            sorted_guards_point(p, d->frame, i, &guard, scratch);
            status = deadline_after(d, &guard, &all_seen);
        } else {
            status = frame_poll(d->frame, i);
        }
    }
    mpq_clear(scratch);
    point_clear(&guard);
    return status;
}

static atg_status weigh_tolerance(deadline *d, const sorted_guards *p, mpq_srcptr tolerance,
                                  atg_findings *findings) {
    bool covers = atg_findings_covers(findings);
    /* The least tolerance is still 0, so this is a second opinion on the gaps. */
    TRY(covers_within(d, p, findings->least_tolerance, &findings->covers_within_tolerance));
    size_t usable = series_count(&p->places);
    if (covers != findings->covers_within_tolerance || (covers && usable < findings->optimum)) {
        return FAIL(d->frame->context, ATG_ERROR_INTERNAL,
                    "the audit's tests of coverage disagree");
    }
    findings->has_least_tolerance = usable >= findings->optimum;
    if (covers || !findings->has_least_tolerance) {
        return ATG_OK;
    }
    TRY(covers_within(d, p, tolerance, &findings->covers_within_tolerance));
    return least_tolerance(d, p, findings->least_tolerance);
}

static atg_status examine_sorted(audit_job *job, const sorted_guards *p) {
    atg_findings *findings = job->findings;
    memcpy(findings->off_line, p->off_line, findings->count * sizeof(bool));
    if (p->beside > 0) {
        context_note(job->context,
                     "guards that miss the line only slightly are judged at the point of it that "
                     "has their %s: %zu of them",
                     job->instance->form.vertical ? "y" : "x", p->beside);
    }
    solver s;
    atg_status status = solver_for(&s, job->context, job->instance);
    if (status == ATG_OK) {
        bool by_y = job->instance->form.vertical;
        effort_count_series(&s.frame.effort, by_y ? &job->guards->y : &job->guards->x,
                            by_y ? "the y of guard" : "the x of guard");
        effort_count_number(&s.frame.effort, job->tolerance, "the tolerance");
        status = find_redundant(&s.deadline, p, findings);
    }
    if (status == ATG_OK) {
        status = survey_edges(&s.frame, p, audit_add_gap, job);
    }
    if (status == ATG_OK) {
        status = weigh_tolerance(&s.deadline, p, job->tolerance, findings);
    }
    solver_clear(&s);
    return status;
}

static atg_status audit_on_line(audit_job *job) {
    sorted_guards p;
    atg_status status =
        sorted_guards_init(&p, job->context, job->instance, job->guards, job->tolerance);
    if (status == ATG_OK) {
        status = examine_sorted(job, &p);
    }
    sorted_guards_clear(&p);
    return status;
}

static atg_status examine(audit_job *job) {
    atg_findings *findings = job->findings;
    findings->anywhere = option_is(job->context, OPTION_ANYWHERE, "yes");
    findings->cover_only = option_is(job->context, OPTION_COVER_ONLY, "yes");
    findings->count = points_count(job->guards);
    findings->off_line = calloc(findings->count + 1, sizeof(bool));
    findings->redundant = calloc(findings->count + 1, sizeof(bool));
    if (findings->off_line == NULL || findings->redundant == NULL) {
        return no_memory(job->context);
    }
    if (!findings->anywhere && instance_need_line(job->context, job->instance) != ATG_OK) {
        return FAIL(job->context, ATG_ERROR_INPUT, "%s; or --anywhere for guards that need no line",
                    job->context->message);
    }
    if (instance_has_line(job->instance)) {
        TRY(certified_optimum(job->context, job->instance, &findings->optimum));
        findings->lower_bound = findings->optimum;
    }
    TRY(findings->anywhere ? audit_anywhere(job) : audit_on_line(job));
    return audit_afford_gaps(job);
}

atg_status atg_audit(atg_context *context, const atg_instance *instance, const atg_points *guards,
                     mpq_srcptr tolerance, atg_findings **findings) {
    DEFAULT_FLOATS;
    *findings = NULL;
    if (tolerance != NULL && mpq_sgn(tolerance) < 0) {
        return FAIL(context, ATG_ERROR_INPUT, "the tolerance cannot be negative");
    }
    atg_findings *made = calloc(1, sizeof *made);
    if (made == NULL) {
        return no_memory(context);
    }
    mpq_t zero;
    audit_job job = {.context = context,
                     .instance = instance,
                     .guards = guards,
                     .tolerance = tolerance != NULL ? tolerance : zero,
                     .findings = made};
    mpq_inits(zero, made->least_tolerance, job.x, job.y, NULL);
    atg_status status = examine(&job);
    mpq_clears(zero, job.x, job.y, NULL);
    if (status == ATG_OK) {
        *findings = made;
    } else {
        atg_findings_free(made);
    }
    return status;
}
