#include "solve/shorten.h"

#include "exact/simplest.h"

enum {
    /* Two fractions of c bits differ by at least 2^-2c. The first hair is finer by this much. */
    SPARE_HAIR_BITS = 64,
    /* A deadline is long once it passes the hair by this many coordinates' bits. That leaves alone
     * one that is a single shadow away from a vertex's intercept. Any value would be correct. */
    SHADOW_DEGREE = 6,
};

precision precision_for(const frame *f) {
    size_t lengths[] = {f->coordinate_bits, mpz_sizeinbase(mpq_numref(f->altitude), 2),
                        mpz_sizeinbase(mpq_denref(f->altitude), 2)};
    size_t bits = 0;
    for (size_t i = 0; i < sizeof lengths / sizeof lengths[0]; i++) {
        bits = lengths[i] > bits ? lengths[i] : bits;
    }
    return (precision){bits, SPARE_HAIR_BITS + 2 * bits};
}

/* Only a shadow passes one guard's length on to the next. A guard that a vertex causes stays exact,
 * and the witnesses count on that. */
bool shorten_deadline(const deadline *d, const precision *p, int direction, mpq_ptr place) {
    if (d->cause.horizon == NO_VERTEX ||
        mpz_sizeinbase(mpq_denref(place), 2) <= p->hair_bits + SHADOW_DEGREE * p->coordinate_bits) {
        return false;
    }
    const frame *f = d->frame;
    const bool leftward = direction == LEFTWARD;
    mpq_t bound;
    mpq_t vertex;
    mpq_inits(bound, vertex, NULL);
    mpq_set_si(bound, direction, 1);
    mpq_div_2exp(bound, bound, p->hair_bits);
    mpq_add(bound, bound, place);
    /* Going left, the guard must not pass a scanned vertex; going right, not the line's end. */
    series_get(&f->vertices->x, leftward ? d->scanned - 1 : f->count - 1, vertex);
    if ((mpq_cmp(bound, vertex) < 0) == leftward) {
        mpq_swap(bound, vertex);
    }
    bool room = !mpq_equal(bound, place);
    if (room) {
        short_between(place, leftward ? bound : place, leftward ? place : bound);
    }
    mpq_clears(bound, vertex, NULL);
    return room;
}

typedef struct {
    const precision *precision;
    int direction;
    size_t most;
} shortening;

static bool choose_short(void *data, const deadline *d, guard_list *so_far, mpq_ptr place) {
    const shortening *s = data;
    if (guards_count(so_far) == s->most) {
        return false;
    }
    so_far->rounded += shorten_deadline(d, s->precision, s->direction, place);
    return true;
}

atg_status greedy_short(deadline *d, const precision *p, size_t most, guard_list *guards) {
    return greedy_run(d, choose_short, &(shortening){p, LEFTWARD, most}, guards);
}

/* D never falls, so each of these stops is at or right of the exact guard of its number. */
atg_status greedy_lower_bound(deadline *d, const precision *p, size_t most, size_t *bound) {
    guard_list stops = {0};
    atg_status status = greedy_run(d, choose_short, &(shortening){p, RIGHTWARD, most}, &stops);
    *bound = guards_count(&stops);
    guards_clear(&stops);
    return status;
}
