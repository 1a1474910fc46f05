#include "view/band.h"

enum { SLABS = 3, ACROSS = 2 };

void band_init(band *b) {
    pair_init(&b->run);
    mpq_inits(b->value, b->change, b->term, NULL);
    for (size_t slab = 0; slab < SLABS; slab++) {
        mpq_inits(b->low[slab], b->high[slab], NULL);
    }
}

void band_clear(band *b) {
    pair_clear(&b->run);
    mpq_clears(b->value, b->change, b->term, NULL);
    for (size_t slab = 0; slab < SLABS; slab++) {
        mpq_clears(b->low[slab], b->high[slab], NULL);
    }
}

static void measure(band *b, size_t slab, const pair *p, mpq_ptr value) {
    if (slab != ACROSS) {
        mpq_set(value, p->at[slab]);
        return;
    }
    mpq_mul(value, b->run.at[0], p->at[1]);
    mpq_mul(b->term, b->run.at[1], p->at[0]);
    mpq_sub(value, value, b->term);
}

void band_set(band *b, const pair *from, const pair *to, const pair *reach) {
    mpq_set_ui(b->change, 0, 1);
    for (size_t axis = 0; axis < 2; axis++) {
        mpq_sub(b->run.at[axis], to->at[axis], from->at[axis]);
        bool rises = mpq_sgn(b->run.at[axis]) > 0;
        mpq_sub(b->low[axis], (rises ? from : to)->at[axis], reach->at[axis]);
        mpq_add(b->high[axis], (rises ? to : from)->at[axis], reach->at[axis]);
        mpq_mul(b->term, b->run.at[axis], reach->at[!axis]);
        (rises ? mpq_add : mpq_sub)(b->change, b->change, b->term);
    }
    measure(b, ACROSS, from, b->value);
    mpq_sub(b->low[ACROSS], b->value, b->change);
    mpq_add(b->high[ACROSS], b->value, b->change);
}

bool band_holds(band *b, const pair *p) {
    for (size_t slab = 0; slab < SLABS; slab++) {
        measure(b, slab, p, b->value);
        if (mpq_cmp(b->value, b->low[slab]) < 0 || mpq_cmp(b->value, b->high[slab]) > 0) {
            return false;
        }
    }
    return true;
}

int band_side(band *b, const pair *p) {
    measure(b, ACROSS, p, b->value);
    return mpq_cmp(b->value, b->low[ACROSS]) > 0 ? 1 : -1;
}

/* Moves `end` to where the measure meets a bound, if that is a move in the direction `inward`. */
static void tighten(band *b, mpq_srcptr bound, mpq_ptr end, int inward) {
    mpq_sub(b->term, bound, b->value);
    mpq_div(b->term, b->term, b->change);
    if ((mpq_cmp(b->term, end) > 0) == (inward > 0)) {
        mpq_set(end, b->term);
    }
}

bool band_cut(band *b, const pair *from, const pair *to, mpq_ptr enter, mpq_ptr leave) {
    mpq_set_si(enter, -1, 1);
    mpq_set_si(leave, 2, 1);
    for (size_t slab = 0; slab < SLABS; slab++) {
        measure(b, slab, from, b->value);
        measure(b, slab, to, b->change);
        if ((mpq_cmp(b->value, b->low[slab]) <= 0 && mpq_cmp(b->change, b->low[slab]) <= 0) ||
            (mpq_cmp(b->value, b->high[slab]) >= 0 && mpq_cmp(b->change, b->high[slab]) >= 0)) {
            return false;
        }
        mpq_sub(b->change, b->change, b->value);
        int sign = mpq_sgn(b->change);
        if (sign != 0) {
            tighten(b, sign > 0 ? b->low[slab] : b->high[slab], enter, 1);
            tighten(b, sign > 0 ? b->high[slab] : b->low[slab], leave, -1);
        }
    }
    return mpq_cmp(enter, leave) < 0;
}
