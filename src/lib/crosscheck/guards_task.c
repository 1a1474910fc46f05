/* The task "guards": the fewest guards on the line. */
#include "crosscheck/task.h"

#include <math.h>

#include "audit/tolerance.h"
#include "certify/certify.h"
#include "exact/print.h"

#include <atg/audit.h>

point_label rounded_label(const atg_points *points, size_t index) {
    enum { DIGITS = 17 };
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    atg_points_get(points, index, x, y);
    point_label label;
    snprintf(label.text, sizeof label.text, "(%s, %s)",
             rational_decimal(x, DIGITS, ROUND_NEAREST).text,
             rational_decimal(y, DIGITS, ROUND_NEAREST).text);
    mpq_clears(x, y, NULL);
    return label;
}

/* The shorter pieces may be mere rounding. */
void conclude_gap(verdict *v, const atg_points *gaps, const char *remedy) {
    size_t longest = 0;
    double most = 0;
    for (size_t i = 0; i < points_count(gaps); i += 2) {
        double from[2];
        double to[2];
        atg_points_get_doubles(gaps, i, &from[X], &from[Y]);
        atg_points_get_doubles(gaps, i + 1, &to[X], &to[Y]);
        double length = fabs(to[X] - from[X]) + fabs(to[Y] - from[Y]);
        if (length > most) {
            most = length;
            longest = i;
        }
    }
    if (points_count(gaps) == 0) {
        conclude(v, KIND_GAP, "%s", remedy);
    } else {
        conclude(v, KIND_GAP, "%s to %s is unseen%s%s", rounded_label(gaps, longest).text,
                 rounded_label(gaps, longest + 1).text, *remedy != '\0' ? "; " : "", remedy);
    }
}

/* Sets `stray` to the first guard that is off the line, or to SIZE_MAX. */
static atg_status test_cover(atg_context *context, const atg_instance *instance,
                             const atg_points *guards, mpq_srcptr tolerance, size_t *stray,
                             bool *covers) {
    sorted_guards sorted;
    atg_status status = sorted_guards_init(&sorted, context, instance, guards, tolerance);
    *stray = SIZE_MAX;
    *covers = false;
    for (size_t i = points_count(guards); status == ATG_OK && i-- > 0;) {
        *stray = sorted.off_line[i] ? i : *stray;
    }
    if (status == ATG_OK && *stray == SIZE_MAX) {
        solver s;
        status = solver_for(&s, context, instance);
        if (status == ATG_OK) {
            status = covers_within(&s.deadline, &sorted, tolerance, covers);
        }
        solver_clear(&s);
    }
    sorted_guards_clear(&sorted);
    return status;
}

/* The most guards that are excused. Where doubles cannot cover at all, a solver may still put a
 * double on either side of each exact guard. */
static atg_status most_excused(atg_context *context, const atg_instance *instance, size_t optimum,
                               size_t *most) {
    TRY(atg_doubles_needed(context, instance, most));
    *most = *most > 0 ? *most : 2 * optimum;
    return ATG_OK;
}

atg_status instance_lifted(atg_context *context, const atg_instance *instance, double lift,
                           atg_instance **made) {
    const atg_points *image = instance_image(instance);
    mpq_t altitude;
    mpq_t x;
    mpq_t y;
    mpq_inits(altitude, x, y, NULL);
    mpq_set_d(altitude, lift);
    mpq_add(altitude, altitude, instance->form.altitude);
    draft terrain = {0};
    atg_status status = ATG_OK;
    *made = NULL;
    for (size_t i = 0; status == ATG_OK && i < points_count(image); i++) {
        atg_points_get(image, i, x, y);
        status =
            atg_points_add(context, &terrain.points, x, mpq_cmp(y, altitude) < 0 ? y : altitude);
    }
    if (status == ATG_OK) {
        status = instance_of_terrain(context, &terrain, made);
    }
    if (status == ATG_OK) {
        status = atg_instance_set_altitude(context, *made, altitude, altitude);
    }
    draft_clear(&terrain);
    mpq_clears(altitude, x, y, NULL);
    return status;
}

/* The line and the guards, raised by a hair. The caller frees both, even after a failure. */
static atg_status raise_guards(atg_context *context, const atg_case *asked,
                               const atg_points *guards, double hair, atg_instance **raised,
                               atg_points *moved) {
    mpq_t x;
    mpq_init(x);
    atg_status status = instance_lifted(context, asked->instance, hair, raised);
    for (size_t i = 0; status == ATG_OK && i < points_count(guards); i++) {
        atg_points_get(guards, i, x, NULL);
        status = atg_guards_add(context, *raised, moved, x);
    }
    mpq_clear(x);
    return status;
}

/* The gaps on edges that still have one once the line is raised by a hair. The rest is rounding. */
static atg_status list_lasting_gaps(atg_context *context, const atg_case *asked,
                                    const atg_points *guards, const atg_findings *findings,
                                    atg_points *lasting) {
    double hair[2];
    profile_hair(&asked->profile, hair);
    atg_instance *raised;
    atg_points moved = {0};
    atg_findings *later = NULL;
    mpq_t zero;
    mpq_init(zero);
    atg_status status = raise_guards(context, asked, guards, hair[Y], &raised, &moved);
    if (status == ATG_OK) {
        status = atg_audit(context, raised, &moved, zero, &later);
    }
    const atg_points *ends = atg_findings_gaps(findings);
    size_t count = status == ATG_OK ? points_count(atg_findings_gaps(later)) / 2 : 0;
    for (size_t i = 0, j = 0; status == ATG_OK && i < points_count(ends) && j < count; i++) {
        if (atg_findings_gap_edge(findings, i / 2) == atg_findings_gap_edge(later, j)) {
            status = points_add_copy(context, lasting, ends, i);
            j += i % 2;
        }
    }
    mpq_clear(zero);
    atg_findings_free(later);
    points_clear(&moved);
    atg_instance_free(raised);
    return status;
}

static atg_status describe_gap(atg_context *context, const atg_case *asked,
                               const atg_points *guards, mpq_srcptr tolerance, verdict *v) {
    atg_findings *findings;
    TRY(atg_audit(context, asked->instance, guards, tolerance, &findings));
    size_t count = points_count(guards);
    mpq_t least;
    mpq_init(least);
    char remedy[sizeof(brief) + 40];
    if (atg_findings_least_tolerance(findings, least)) {
        snprintf(remedy, sizeof remedy, "the guards must move by %s",
                 rational_decimal(least, 2, ROUND_NEAREST).text);
    } else {
        snprintf(remedy, sizeof remedy, "%zu guard%s, but %zu %s needed", count,
                 count == 1 ? "" : "s", v->optimum, v->optimum == 1 ? "is" : "are");
    }
    mpq_clear(least);
    atg_points lasting = {0};
    atg_status status = list_lasting_gaps(context, asked, guards, findings, &lasting);
    conclude_gap(v, points_count(&lasting) > 0 ? &lasting : atg_findings_gaps(findings), remedy);
    points_clear(&lasting);
    atg_findings_free(findings);
    return status;
}

/* Whether the guards cover once the line is raised by a hair, and each may move by a hair more. */
static atg_status nearly_covers(atg_context *context, const atg_case *asked,
                                const atg_points *guards, mpq_srcptr tolerance,
                                const double hair[2], bool *covers) {
    atg_instance *raised;
    atg_points moved = {0};
    mpq_t x;
    mpq_init(x);
    atg_status status = raise_guards(context, asked, guards, hair[Y], &raised, &moved);
    mpq_set_d(x, hair[X]);
    mpq_add(x, x, tolerance);
    size_t stray;
    if (status == ATG_OK) {
        status = test_cover(context, raised, &moved, x, &stray, covers);
    }
    mpq_clear(x);
    points_clear(&moved);
    atg_instance_free(raised);
    return status;
}

/* Whether so many guards are needed, or excused, once the line is lowered by a hair. */
static atg_status nearly_optimal(atg_context *context, const atg_case *asked, size_t count,
                                 const double hair[2], size_t optimum, bool *few) {
    size_t most;
    TRY(most_excused(context, asked->instance, optimum, &most));
    atg_instance *lowered = NULL;
    atg_status status = ATG_OK;
    if (count > most) {
        status = instance_lifted(context, asked->instance, -hair[Y], &lowered);
    }
    if (status == ATG_OK && lowered != NULL) {
        status = certified_optimum(context, lowered, &most);
    }
    atg_instance_free(lowered);
    *few = count <= most;
    return status;
}

/* Whether every guard has the line's height, as nearly as a hair. */
static bool nearly_level(const profile *p, const atg_points *guards, const double hair[2]) {
    double width = p->at[p->count - 1][X] - p->at[0][X];
    for (size_t i = 0; i < points_count(guards); i++) {
        double x;
        double y;
        atg_points_get_doubles(guards, i, &x, &y);
        double rise = (p->altitude[1] - p->altitude[0]) * ((x - p->at[0][X]) / width);
        if (!(fabs(p->altitude[0] + rise - y) <= hair[Y])) {
            return false;
        }
    }
    return true;
}

/* Raising the line never costs a guard, so these two tests decide it (docs/cross-checking.md). */
static atg_status classify(atg_context *context, const atg_case *asked, const atg_points *guards,
                           const leeway *allowed, verdict *v) {
    double hair[2];
    profile_hair(&asked->profile, hair);
    v->marginal = v->kind != KIND_OFF_LINE || nearly_level(&asked->profile, guards, hair);
    if (v->marginal && v->kind != KIND_COUNT) {
        TRY(nearly_covers(context, asked, guards, allowed->tolerance, hair, &v->marginal));
    }
    if (v->marginal && !allowed->cover_only && points_count(guards) > v->optimum) {
        TRY(nearly_optimal(context, asked, points_count(guards), hair, v->optimum, &v->marginal));
    }
    return ATG_OK;
}

static void conclude_stray(verdict *v, const profile *p, const atg_points *guards, size_t stray) {
    double hair[2];
    profile_hair(p, hair);
    bool may_be_two = points_count(guards) == 1 && !nearly_level(p, guards, hair);
    conclude(v, KIND_OFF_LINE, "the guard %s is off the line%s", rounded_label(guards, stray).text,
             may_be_two ? "; if these are the x of two guards, print one guard a line" : "");
}

static atg_status judge_surplus(atg_context *context, const atg_instance *instance, size_t count,
                                verdict *v) {
    size_t most;
    TRY(most_excused(context, instance, v->optimum, &most));
    if (most == v->optimum) {
        conclude(v, KIND_COUNT, "%zu guards, but the optimum is %zu", count, v->optimum);
    } else {
        conclude(v, count <= most ? KIND_BEYOND_DOUBLES : KIND_COUNT,
                 "%zu guards, but the optimum is %zu, and doubles excuse up to %zu", count,
                 v->optimum, most);
    }
    return ATG_OK;
}

static atg_status judge(atg_context *context, const atg_case *asked, const atg_points *guards,
                        const leeway *allowed, verdict *v) {
    size_t stray;
    bool covers;
    size_t count = points_count(guards);
    TRY(certified_optimum(context, asked->instance, &v->optimum));
    TRY(test_cover(context, asked->instance, guards, allowed->tolerance, &stray, &covers));
    if (covers && count < v->optimum) {
        return FAIL(context, ATG_ERROR_INTERNAL, "fewer guards than the optimum seem to cover");
    }
    if (stray != SIZE_MAX) {
        conclude_stray(v, &asked->profile, guards, stray);
    } else if (!covers && allowed->terse) {
        conclude(v, KIND_GAP, "the guards do not cover");
    } else if (!covers) {
        TRY(describe_gap(context, asked, guards, allowed->tolerance, v));
    } else if (count > v->optimum && !allowed->cover_only) {
        TRY(judge_surplus(context, asked->instance, count, v));
    }
    return is_fault(v->kind) ? classify(context, asked, guards, allowed, v) : ATG_OK;
}

/* The paper's guards, which are what most solvers aim for. */
static atg_status solve(atg_context *context, const atg_case *asked, atg_points *rows) {
    atg_solution *solution;
    TRY(atg_solve(context, asked->instance, &solution));
    atg_status status = ATG_OK;
    for (size_t i = 0; status == ATG_OK && i < points_count(&solution->guards); i++) {
        status = points_add_copy(context, rows, &solution->guards, i);
    }
    atg_solution_free(solution);
    return status;
}

const task guards_task = {
    .name = "guards",
    .has_line = true,
    .guard_ties = true,
    .read = read_printed_guards,
    .judge = judge,
    .solve = solve,
};
