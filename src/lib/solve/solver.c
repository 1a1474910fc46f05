#include "solve/solver.h"

#include "exact/print.h"
#include "solve/sweep.h"
#include "solve/witness.h"

static atg_status add_tree(solver *s, atg_status frame_status) {
    s->has_tree = frame_status == ATG_OK;
    TRY(frame_status);
    s->first_precision = precision_for(&s->frame);
    return deadline_init(&s->deadline, &s->frame);
}

atg_status solver_init(solver *s, atg_context *context, const atg_points *vertices,
                       mpq_srcptr altitude) {
    return add_tree(s, frame_init(&s->frame, context, vertices, altitude));
}

atg_status solver_for(solver *s, atg_context *context, const atg_instance *instance) {
    return add_tree(s, frame_for(&s->frame, context, instance));
}

atg_status solver_for_mirror(solver *s, const frame *original, const atg_points *image) {
    atg_status status = frame_init(&s->frame, original->context, image, original->altitude);
    s->frame.effort = original->effort;
    return add_tree(s, status);
}

void solver_clear(solver *s) {
    if (s->has_tree) {
        deadline_clear(&s->deadline);
    }
    frame_clear(&s->frame);
}

static atg_status demand_same(atg_context *context, const series *greedy, const series *sweep) {
    if (series_count(greedy) != series_count(sweep)) {
        return FAIL(context, ATG_ERROR_INTERNAL, "the greedy finds %zu guards, but the sweep %zu",
                    series_count(greedy), series_count(sweep));
    }
    for (size_t i = 0; i < series_count(greedy); i++) {
        if (series_compare(greedy, i, sweep, i) != 0) {
            return FAIL(context, ATG_ERROR_INTERNAL,
                        "the greedy puts guard %zu at %s, but the sweep at %s", i + 1,
                        series_brief(greedy, i).text, series_brief(sweep, i).text);
        }
    }
    return ATG_OK;
}

atg_status solver_exact(solver *s, algorithm by, guard_list *guards) {
    if (by == ALGORITHM_SWEEP) {
        return sweep_run(&s->frame, guards);
    }
    TRY(greedy_run(&s->deadline, NULL, NULL, guards));
    if (by == ALGORITHM_GREEDY) {
        return ATG_OK;
    }
    guard_list swept = {0};
    atg_status status = sweep_run(&s->frame, &swept);
    if (status == ATG_OK) {
        status = demand_same(s->frame.context, &guards->places, &swept.places);
    }
    guards_clear(&swept);
    return status;
}

/* Exact guards always have witnesses (Lemma 6). */
static atg_status try_witnesses(solver *s, const guard_list *guards, const atg_points *shown,
                                atg_points *witnesses, bool *found) {
    atg_context *context = s->frame.context;
    double start = clock_seconds();
    TRY(find_witnesses(&s->frame, guards, shown, witnesses, found));
    context_time(context, STAT_WITNESSES, start);
    if (!*found && guards->rounded == 0) {
        return FAIL(context, ATG_ERROR_INTERNAL, "an exact guard has no witness");
    }
    return ATG_OK;
}

atg_status solver_witnesses(solver *s, const guard_list *guards, const atg_points *shown,
                            atg_points *witnesses) {
    bool found;
    return try_witnesses(s, guards, shown, witnesses, &found);
}

/* Rounded guards are optimal if the greedy needs as many when it rounds the other way. */
static atg_status meet_lower_bound(solver *s, const precision *p, const guard_list *guards,
                                   bool *optimal) {
    size_t bound = guards_count(guards);
    if (guards->rounded > 0) {
        TRY(greedy_lower_bound(&s->deadline, p, guards_count(guards), &bound));
    }
    *optimal = bound == guards_count(guards);
    return ATG_OK;
}

atg_status solver_short(solver *s, size_t most, const atg_points *shown, guard_list *guards,
                        atg_points *witnesses) {
    bool optimal = false;
    for (precision p = s->first_precision; !optimal; precision_raise(&p)) {
        guards_clear(guards);
        TRY(greedy_short(&s->deadline, &p, most, guards));
        TRY(witnesses != NULL ? try_witnesses(s, guards, shown, witnesses, &optimal)
                              : meet_lower_bound(s, &p, guards, &optimal));
    }
    return ATG_OK;
}
