#include "solve/placement.h"

#include "exact/rounding.h"
#include "exact/simplest.h"

static bool copy_reversed(series *to, const series *from, bool negate) {
    bool copied = true;
    for (size_t i = series_count(from); copied && i-- > 0;) {
        copied = series_push_copy(to, from, i, negate);
    }
    return copied;
}

/* Solves the mirror image, exactly or with short guards, and mirrors the guards back. */
static atg_status solve_mirrored(const frame *f, bool exact, algorithm by, series *places) {
    atg_points image = {0};
    if (!copy_reversed(&image.x, &f->vertices->x, true) ||
        !copy_reversed(&image.y, &f->vertices->y, false)) {
        points_clear(&image);
        return no_memory(f->context);
    }
    solver mirrored;
    guard_list guards = {0};
    atg_status status = solver_for_mirror(&mirrored, f, &image);
    if (status == ATG_OK) {
        status = exact ? solver_exact(&mirrored, by, &guards)
                       : solver_short(&mirrored, SIZE_MAX, &image, &guards, NULL);
    }
    if (status == ATG_OK && !copy_reversed(places, &guards.places, true)) {
        status = no_memory(f->context);
    }
    guards_clear(&guards);
    solver_clear(&mirrored);
    points_clear(&image);
    return status;
}

atg_status leftmost_guards(solver *s, algorithm by, series *places) {
    return solve_mirrored(&s->frame, true, by, places);
}

typedef struct {
    series places; /* of an optimal set, at or a hair right of the leftmost */
    mpq_t low;
} lower_bounds;

/* A guard at or right of its bound leaves the next a deadline at or right of the next bound. */
static bool choose_simple(void *data, const deadline *d, guard_list *so_far, mpq_ptr place) {
    (void)d;
    lower_bounds *bounds = data;
    if (guards_count(so_far) < series_count(&bounds->places)) {
        series_get(&bounds->places, guards_count(so_far), bounds->low);
        if (mpq_cmp(bounds->low, place) < 0) {
            simplest_within(place, bounds->low, place);
        }
    }
    return true;
}

atg_status simple_guards(solver *s, guard_list *guards) {
    lower_bounds bounds = {0};
    mpq_init(bounds.low);
    atg_status status = solve_mirrored(&s->frame, false, ALGORITHM_GREEDY, &bounds.places);
    if (status == ATG_OK) {
        status = greedy_run(&s->deadline, choose_simple, &bounds, guards);
    }
    mpq_clear(bounds.low);
    series_clear(&bounds.places);
    return status;
}

typedef struct {
    double least; /* the first double on the line and past the latest guard */
    bool stuck;
} double_run;

static bool choose_double(void *data, const deadline *d, guard_list *so_far, mpq_ptr place) {
    (void)d;
    (void)so_far;
    double_run *run = data;
    double chosen = rational_to_double(place, ROUND_DOWN);
    run->stuck = chosen < run->least;
    if (!run->stuck) {
        mpq_set_d(place, chosen);
        run->least = nextafter(chosen, INFINITY);
    }
    return !run->stuck;
}

atg_status double_guards(solver *s, guard_list *guards) {
    mpq_t start;
    mpq_init(start);
    point_place(&s->frame.start, start);
    double_run run = {rational_to_double(start, ROUND_UP), false};
    mpq_clear(start);
    TRY(greedy_run(&s->deadline, choose_double, &run, guards));
    if (run.stuck) {
        guards_clear(guards);
    }
    return ATG_OK;
}
