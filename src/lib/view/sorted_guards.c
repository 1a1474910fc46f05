#include "view/sorted_guards.h"

#include <stdlib.h>

/* A guard is judged at the point of the line that has its x (its y, on a vertical line). Its other
 * coordinate only has to agree with the line's as far as printed floating point can: to one part
 * in 2^46, which 15 printed digits meet, of the numbers that go into it. */
enum { PRINTED_BITS = 46 };

typedef struct {
    const standard_form *form;
    mpq_t start, end;    /* the line's places */
    mpq_t along, across; /* how far off is not yet clearly off */
    mpq_t place, miss, other;
} gauge;

static void gauge_init(gauge *g, const atg_instance *instance, mpq_srcptr tolerance) {
    const series *places = &instance_image(instance)->x;
    g->form = &instance->form;
    mpq_inits(g->start, g->end, g->along, g->across, g->place, g->miss, g->other, NULL);
    series_get(places, 0, g->start);
    series_get(places, series_count(places) - 1, g->end);
    mpq_neg(g->along, g->start);
    mpq_set(g->along, mpq_cmp(g->along, g->end) > 0 ? g->along : g->end);
    mpq_div_2exp(g->along, g->along, PRINTED_BITS);
    mpq_add(g->along, g->along, tolerance);
    mpq_abs(g->across, g->form->slope);
    mpq_mul(g->across, g->across, g->along);
    mpq_abs(g->other, g->form->base);
    mpq_div_2exp(g->other, g->other, PRINTED_BITS);
    mpq_add(g->across, g->across, g->other);
    mpq_add(g->across, g->across, tolerance);
}

static void gauge_clear(gauge *g) {
    mpq_clears(g->start, g->end, g->along, g->across, g->place, g->miss, g->other, NULL);
}

/* The work that the gauge's own numbers add to each guard. */
static uint64_t gauge_steps(const gauge *g) {
    size_t compared = rational_words(g->start) + rational_words(g->end) + rational_words(g->across);
    return standard_line_steps(g->form) + 2 * compared;
}

/* Also sets g->place. */
static bool beside_line(gauge *g, const atg_points *guards, size_t index) {
    bool vertical = g->form->vertical;
    atg_points_get(guards, index, vertical ? g->other : g->place, vertical ? g->place : g->other);
    if (g->form->backward) {
        mpq_neg(g->place, g->place);
    }
    mpq_mul(g->miss, g->form->slope, g->place);
    mpq_add(g->miss, g->miss, g->form->base);
    mpq_sub(g->miss, g->miss, g->other);
    mpq_abs(g->miss, g->miss);
    return mpq_cmp(g->miss, g->across) > 0;
}

/* -1 before the line's start, 1 past its end, else 0. Sets g->miss to how far, if not 0. */
static int past_end(gauge *g) {
    int side = mpq_cmp(g->place, g->start) < 0 ? -1 : mpq_cmp(g->place, g->end) > 0;
    if (side != 0) {
        mpq_sub(g->miss, side < 0 ? g->start : g->place, side < 0 ? g->place : g->end);
    }
    return side;
}

typedef struct {
    const series *places;
    uint32_t slot;
    uint32_t guard;
} entry;

static int by_place(const void *first, const void *second) {
    const entry *a = first;
    const entry *b = second;
    int order = series_compare(a->places, a->slot, b->places, b->slot);
    return order != 0 ? order : (a->guard > b->guard) - (a->guard < b->guard);
}

static bool collect(sorted_guards *p, gauge *g, const atg_points *guards, series *unsorted,
                    entry *entries) {
    for (size_t i = 0; i < points_count(guards); i++) {
        p->off_line[i] = beside_line(g, guards, i);
        if (p->off_line[i]) {
            continue;
        }
        p->beside += mpq_sgn(g->miss) != 0;
        int side = past_end(g);
        p->off_line[i] = side != 0 && mpq_cmp(g->miss, g->along) > 0;
        p->from += side < 0;
        p->to += side <= 0;
        size_t slot = series_count(unsorted);
        entries[slot] = (entry){unsorted, (uint32_t)slot, (uint32_t)i};
        if (!series_push_mpq(unsorted, g->place)) {
            return false;
        }
    }
    return true;
}

atg_status sorted_guards_init(sorted_guards *p, atg_context *context, const atg_instance *instance,
                              const atg_points *guards, mpq_srcptr tolerance) {
    size_t room = points_count(guards) + 1;
    *p = (sorted_guards){.guard = calloc(room, sizeof(uint32_t)),
                         .off_line = calloc(room, sizeof(bool))};
    entry *entries = calloc(room, sizeof(entry));
    series unsorted = {0};
    gauge g;
    gauge_init(&g, instance, tolerance);
    atg_status status =
        instance_afford(context, instance, room * gauge_steps(&g), tolerance, "the tolerance");
    bool whole = status == ATG_OK && p->guard != NULL && p->off_line != NULL && entries != NULL &&
                 collect(p, &g, guards, &unsorted, entries);
    if (whole) {
        qsort(entries, series_count(&unsorted), sizeof(entry), by_place);
    }
    for (size_t i = 0; whole && i < series_count(&unsorted); i++) {
        p->guard[i] = entries[i].guard;
        whole = series_push_copy(&p->places, &unsorted, entries[i].slot, false);
    }
    gauge_clear(&g);
    series_clear(&unsorted);
    free(entries);
    return whole || status != ATG_OK ? status : no_memory(context);
}

void sorted_guards_clear(sorted_guards *p) {
    series_clear(&p->places);
    free(p->guard);
    free(p->off_line);
}

void sorted_guards_point(const sorted_guards *p, frame *f, size_t index, point *out,
                         mpq_ptr scratch) {
    series_get_unreduced(&p->places, index, mpq_numref(scratch), mpq_denref(scratch));
    point_on_line(f, out, scratch);
}
