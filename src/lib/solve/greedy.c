#include "solve/greedy.h"

#include "exact/simplest.h"

atg_status greedy_run(deadline *d, chooser *choose, void *data, guard_list *guards) {
    static const char task[] = "placing guards";
    frame *f = d->frame;
    point guard;
    mpq_t place;
    point_init(&guard);
    mpq_init(place);
    atg_status status = ATG_OK;
    bool reported = false;
    deadline_first(d);
    do {
        point_place(&d->at, place);
        if (choose != NULL && !choose(data, d, guards, place)) {
            break;
        }
        status = guards_add(f->context, guards, place, d->cause);
        point_on_line(f, &guard, place);
        if (is_slow(place)) {
            context_progress(f->context, task, d->scanned - 1, f->count);
            reported = true;
        }
    } while (status == ATG_OK && deadline_after(d, &guard));
    if (reported) {
        context_progress(f->context, task, f->count, f->count);
    }
    mpq_clear(place);
    point_clear(&guard);
    return status;
}

precision precision_for(const frame *f) {
    size_t lengths[] = {series_longest_bits(&f->vertices->x), series_longest_bits(&f->vertices->y),
                        mpz_sizeinbase(mpq_numref(f->altitude), 2),
                        mpz_sizeinbase(mpq_denref(f->altitude), 2)};
    size_t bits = 0;
    for (size_t i = 0; i < sizeof lengths / sizeof lengths[0]; i++) {
        bits = lengths[i] > bits ? lengths[i] : bits;
    }
    return (precision){bits, 64 + 2 * bits};
}

/* Only a shadow passes one guard's length on to the next. A guard that a vertex causes stays exact,
 * and the witnesses count on that. */
bool shorten_deadline(const deadline *d, const precision *p, int direction, mpq_ptr place) {
    if (d->cause.horizon == NO_VERTEX ||
        mpz_sizeinbase(mpq_denref(place), 2) <= p->hair_bits + 6 * p->coordinate_bits) {
        return false;
    }
    const frame *f = d->frame;
    mpq_t bound;
    mpq_t vertex;
    mpq_inits(bound, vertex, NULL);
    mpq_set_si(bound, direction, 1);
    mpq_div_2exp(bound, bound, p->hair_bits);
    mpq_add(bound, bound, place);
    /* Going left, the guard must not pass a scanned vertex; going right, not the line's end. */
    series_get(&f->vertices->x, direction < 0 ? d->scanned - 1 : f->count - 1, vertex);
    if ((mpq_cmp(bound, vertex) < 0) == (direction < 0)) {
        mpq_swap(bound, vertex);
    }
    bool room = !mpq_equal(bound, place);
    if (room) {
        short_between(place, direction < 0 ? bound : place, direction < 0 ? place : bound);
    }
    mpq_clears(bound, vertex, NULL);
    return room;
}

typedef struct {
    const precision *precision;
    size_t most;
} shortening;

static bool choose_short(void *data, const deadline *d, guard_list *so_far, mpq_ptr place) {
    const shortening *s = data;
    if (guards_count(so_far) == s->most) {
        return false;
    }
    so_far->rounded += shorten_deadline(d, s->precision, -1, place);
    return true;
}

atg_status greedy_short(deadline *d, const precision *p, size_t most, guard_list *guards) {
    return greedy_run(d, choose_short, &(shortening){p, most}, guards);
}
