#include "solve/solver.h"

#include "exact/print.h"
#include "solve/sweep.h"
#include "solve/witness.h"

atg_status solver_init(solver *s, atg_context *context, const atg_points *vertices,
                       mpq_srcptr altitude) {
    s->has_tree = false;
    TRY(frame_init(&s->frame, context, vertices, altitude));
    s->has_tree = true;
    s->first_precision = precision_for(&s->frame);
    return deadline_init(&s->deadline, &s->frame);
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

/* Exact guards always have witnesses. */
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

atg_status solver_short(solver *s, size_t most, const atg_points *shown, guard_list *guards,
                        atg_points *witnesses) {
    bool found = false;
    for (precision p = s->first_precision; !found; precision_raise(&p)) {
        guards_clear(guards);
        TRY(greedy_short(&s->deadline, &p, most, guards));
        if (witnesses == NULL && guards->rounded == 0) {
            break;
        }
        atg_points unwanted = {0};
        atg_status status =
            try_witnesses(s, guards, shown, witnesses != NULL ? witnesses : &unwanted, &found);
        points_clear(&unwanted);
        TRY(status);
    }
    return ATG_OK;
}
