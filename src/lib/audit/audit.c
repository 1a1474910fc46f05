#include <atg/audit.h>

#include <stdlib.h>

#include "audit/tolerance.h"
#include "certify/certify.h"
#include "view/sight.h"

typedef struct {
    uint32_t edge;
    uint32_t guard[2];
    uint32_t horizon[2];
} gap_cause;

struct atg_findings {
    size_t count, optimum;
    sorted_guards sorted_guards;
    bool *redundant;
    atg_points gaps;
    buffer causes; /* a gap_cause for each gap */
    bool covers_within_tolerance;
    bool has_least_tolerance;
    mpq_t least_tolerance;
};

typedef struct {
    atg_context *context;
    const atg_points *vertices;
    atg_findings *findings;
    mpq_t x, y;
} gap_list;

static atg_status add_gap(void *data, const edge_sight *s) {
    gap_list *list = data;
    if (s->whole != NO_GUARD || mpq_cmp(s->from, s->to) >= 0) {
        return ATG_OK;
    }
    for (size_t end = 0; end < 2; end++) {
        points_between(list->vertices, s->edge, end == 0 ? s->from : s->to, list->x, list->y);
        TRY(atg_points_add(list->context, &list->findings->gaps, list->x, list->y));
    }
    gap_cause why = {(uint32_t)s->edge, {s->guard[0], s->guard[1]}, {s->horizon[0], s->horizon[1]}};
    return buffer_add(&list->findings->causes, &why, sizeof why) ? ATG_OK
                                                                 : no_memory(list->context);
}

static atg_status find_gaps(frame *f, const atg_instance *instance, atg_findings *findings) {
    gap_list list = {
        .context = f->context, .vertices = instance_vertices(instance), .findings = findings};
    mpq_inits(list.x, list.y, NULL);
    atg_status status = survey_edges(f, &findings->sorted_guards, add_gap, &list);
    mpq_clears(list.x, list.y, NULL);
    return status;
}

/* A guard can go if its successor stands with it, or still meets the last kept guard's deadline. */
static void find_redundant(deadline *d, atg_findings *findings) {
    const sorted_guards *p = &findings->sorted_guards;
    point guard;
    mpq_t scratch;
    point_init(&guard);
    mpq_init(scratch);
    bool all_seen = false;
    deadline_first(d);
    for (size_t i = p->from; i < p->to; i++) {
        bool redundant = all_seen;
        if (!redundant && i + 1 < p->to) {
            sorted_guards_point(p, d->frame, i + 1, &guard, scratch);
            redundant = compare_points(d->frame, &guard, &d->at) <= 0 ||
                        series_compare(&p->places, i, &p->places, i + 1) == 0;
        }
        findings->redundant[p->guard[i]] = redundant;
        if (!redundant) {
            sorted_guards_point(p, d->frame, i, &guard, scratch);
            all_seen = !deadline_after(d, &guard);
        }
    }
    mpq_clear(scratch);
    point_clear(&guard);
}

static atg_status weigh_tolerance(deadline *d, mpq_srcptr tolerance, atg_findings *findings) {
    const sorted_guards *p = &findings->sorted_guards;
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

static atg_status examine(atg_context *context, const atg_instance *instance,
                          const atg_points *guards, mpq_srcptr tolerance, atg_findings *findings) {
    findings->count = points_count(guards);
    findings->redundant = calloc(findings->count + 1, sizeof(bool));
    if (findings->redundant == NULL) {
        return no_memory(context);
    }
    TRY(certified_optimum(context, instance, &findings->optimum));
    TRY(sorted_guards_init(&findings->sorted_guards, context, instance, guards, tolerance));
    if (findings->sorted_guards.beside > 0) {
        context_note(context,
                     "guards that miss the line only slightly are judged at the point of it that "
                     "has their %s: %zu of them",
                     instance->form.vertical ? "y" : "x", findings->sorted_guards.beside);
    }
    solver s;
    atg_status status = solver_for(&s, context, instance);
    if (status == ATG_OK) {
        find_redundant(&s.deadline, findings);
        status = find_gaps(&s.frame, instance, findings);
    }
    if (status == ATG_OK) {
        status = weigh_tolerance(&s.deadline, tolerance, findings);
    }
    solver_clear(&s);
    return status;
}

atg_status atg_audit(atg_context *context, const atg_instance *instance, const atg_points *guards,
                     mpq_srcptr tolerance, atg_findings **findings) {
    *findings = NULL;
    if (tolerance != NULL && mpq_sgn(tolerance) < 0) {
        return FAIL(context, ATG_ERROR_INPUT, "the tolerance cannot be negative");
    }
    atg_findings *made = calloc(1, sizeof *made);
    if (made == NULL) {
        return no_memory(context);
    }
    mpq_t zero;
    mpq_inits(zero, made->least_tolerance, NULL);
    atg_status status =
        examine(context, instance, guards, tolerance != NULL ? tolerance : zero, made);
    mpq_clear(zero);
    if (status == ATG_OK) {
        *findings = made;
    } else {
        atg_findings_free(made);
    }
    return status;
}

void atg_findings_free(atg_findings *findings) {
    if (findings != NULL) {
        sorted_guards_clear(&findings->sorted_guards);
        free(findings->redundant);
        points_clear(&findings->gaps);
        buffer_clear(&findings->causes);
        mpq_clear(findings->least_tolerance);
        free(findings);
    }
}

/* An optimal number of guards can cover only if every one of them is used, and so is on the line.
 */
bool atg_findings_passed(const atg_findings *findings) {
    return findings != NULL && findings->covers_within_tolerance &&
           findings->count == findings->optimum;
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
    return findings->sorted_guards.off_line[guard];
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
