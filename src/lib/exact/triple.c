#include "exact/triple.h"

#include "exact/rounding.h"

void triple_init(triple *t) {
    *t = (triple){0};
    mpz_inits(t->big[0], t->big[1], t->big[2], NULL);
}

void triple_clear(triple *t) {
    mpz_clears(t->big[0], t->big[1], t->big[2], NULL);
}

void triple_set(triple *t, const triple *from) {
    t->is_long = from->is_long;
    for (size_t i = 0; i < 3; i++) {
        t->small[i] = from->small[i];
        if (from->is_long) {
            mpz_set(t->big[i], from->big[i]);
        }
    }
}

void triple_settle(triple *t) {
    t->is_long = !mpz_as_small(t->big[0], &t->small[0]) || !mpz_as_small(t->big[1], &t->small[1]) ||
                 !mpz_as_small(t->big[2], &t->small[2]);
}

static void set_mpz(mpz_ptr z, int128 value) {
    uint128 size = value < 0 ? -(uint128)value : (uint128)value;
    mp_limb_t *limbs = mpz_limbs_write(z, 2);
    limbs[0] = (mp_limb_t)size;
    limbs[1] = (mp_limb_t)(size >> 64);
    mpz_limbs_finish(z, value < 0 ? -2 : 2);
}

static bool fits(int128 value) {
    return value >= -INT64_MAX && value <= INT64_MAX;
}

static inline void set_wide(triple *t, int128 x, int128 y, int128 w) {
    t->is_long = !(fits(x) && fits(y) && fits(w));
    if (t->is_long) {
        set_mpz(t->big[0], x);
        set_mpz(t->big[1], y);
        set_mpz(t->big[2], w);
    } else {
        t->small[0] = (int64_t)x;
        t->small[1] = (int64_t)y;
        t->small[2] = (int64_t)w;
    }
}

/* Decimals and doubles have denominators that divide each other, and then the larger one serves. */
static void set_fractions(triple *t, packed x, packed y) {
    if (x.tag == y.tag) {
        set_wide(t, x.mantissa, y.mantissa, x.tag);
    } else if (x.tag > y.tag && x.tag % y.tag == 0) {
        set_wide(t, x.mantissa, (int128)y.mantissa * (x.tag / y.tag), x.tag);
    } else if (y.tag % x.tag == 0) {
        set_wide(t, (int128)x.mantissa * (y.tag / x.tag), y.mantissa, y.tag);
    } else {
        set_wide(t, (int128)x.mantissa * y.tag, (int128)y.mantissa * x.tag, (int128)x.tag * y.tag);
    }
}

void triple_of_unlike(triple *t, const series *x, const series *y, size_t index, mpz_ptr scratch) {
    packed p = series_items(x)[index];
    packed q = series_items(y)[index];
    if ((p.tag > 0 && q.tag > 0) || (packed_as_fraction(p, &p) && packed_as_fraction(q, &q))) {
        set_fractions(t, p, q);
        return;
    }
    series_get_unreduced(x, index, t->big[0], t->big[2]);
    series_get_unreduced(y, index, t->big[1], scratch);
    mpz_mul(t->big[0], t->big[0], scratch);
    mpz_mul(t->big[1], t->big[1], t->big[2]);
    mpz_mul(t->big[2], t->big[2], scratch);
    triple_settle(t);
}

void triple_of_rationals(triple *t, mpq_srcptr x, mpq_srcptr y) {
    packed p;
    packed q;
    if (mpz_as_small(mpq_numref(x), &p.mantissa) && mpz_as_small(mpq_denref(x), &p.tag) &&
        mpz_as_small(mpq_numref(y), &q.mantissa) && mpz_as_small(mpq_denref(y), &q.tag)) {
        set_wide(t, (int128)p.mantissa * q.tag, (int128)q.mantissa * p.tag, (int128)p.tag * q.tag);
        return;
    }
    mpz_mul(t->big[0], mpq_numref(x), mpq_denref(y));
    mpz_mul(t->big[1], mpq_numref(y), mpq_denref(x));
    mpz_mul(t->big[2], mpq_denref(x), mpq_denref(y));
    triple_settle(t);
}

/* Any triple as GMP integers, with no allocation. */
typedef struct {
    mpz_srcptr at[3];
    mpz_t views[3];
    mp_limb_t limbs[3];
} widened;

static void widen(widened *w, const triple *t) {
    for (size_t i = 0; i < 3; i++) {
        w->limbs[i] = magnitude64(t->small[i]);
        w->at[i] = t->is_long ? t->big[i]
                              : mpz_roinit_n(w->views[i], &w->limbs[i], t->small[i] < 0 ? -1 : 1);
    }
}

static void cross_long(triple *t, const triple *a, const triple *b) {
    widened p;
    widened q;
    widen(&p, a);
    widen(&q, b);
    for (size_t i = 0; i < 3; i++) {
        mpz_mul(t->big[i], p.at[(i + 1) % 3], q.at[(i + 2) % 3]);
        mpz_submul(t->big[i], p.at[(i + 2) % 3], q.at[(i + 1) % 3]);
    }
    triple_settle(t);
}

/* Each product is under 2^126 in size, so a sum of two cannot overflow. */
void triple_cross(triple *t, const triple *a, const triple *b) {
    if (a->is_long || b->is_long) {
        cross_long(t, a, b);
        return;
    }
    const int64_t *p = a->small;
    const int64_t *q = b->small;
    set_wide(t, (int128)p[1] * q[2] - (int128)p[2] * q[1],
             (int128)p[2] * q[0] - (int128)p[0] * q[2], (int128)p[0] * q[1] - (int128)p[1] * q[0]);
}

void triple_make_point(triple *t) {
    if ((t->is_long ? mpz_sgn(t->big[2]) : t->small[2]) >= 0) {
        return;
    }
    for (size_t i = 0; i < 3; i++) {
        t->small[i] = -t->small[i];
        mpz_neg(t->big[i], t->big[i]);
    }
}

void triple_dot(mpz_ptr product, const triple *a, const triple *b) {
    widened p;
    widened q;
    widen(&p, a);
    widen(&q, b);
    mpz_mul(product, p.at[0], q.at[0]);
    mpz_addmul(product, p.at[1], q.at[1]);
    mpz_addmul(product, p.at[2], q.at[2]);
}

void triple_times_w(mpz_ptr value, const triple *t) {
    if (t->is_long) {
        mpz_mul(value, value, t->big[2]);
    } else {
        mpz_mul_si(value, value, t->small[2]);
    }
}

int triple_side(const triple *a, const triple *b, mpz_ptr scratch) {
    if (!a->is_long && !b->is_long) {
        /* The third product is compared, not added: a sum of three could overflow. */
        return compare128((int128)a->small[0] * b->small[0] + (int128)a->small[1] * b->small[1],
                          -(int128)a->small[2] * b->small[2]);
    }
    triple_dot(scratch, a, b);
    return mpz_sgn(scratch);
}

int triple_compare_x(const triple *a, const triple *b, mpz_ptr scratch) {
    if (!a->is_long && !b->is_long) {
        return compare128((int128)a->small[0] * b->small[2], (int128)b->small[0] * a->small[2]);
    }
    widened p;
    widened q;
    widen(&p, a);
    widen(&q, b);
    mpz_mul(scratch, p.at[0], q.at[2]);
    mpz_submul(scratch, q.at[0], p.at[2]);
    return mpz_sgn(scratch);
}

void triple_coordinate(const triple *t, size_t axis, mpq_ptr value) {
    if (t->is_long) {
        mpz_set(mpq_numref(value), t->big[axis]);
        mpz_set(mpq_denref(value), t->big[2]);
        mpq_canonicalize(value);
        return;
    }
    int64_t common = (int64_t)gcd64(magnitude64(t->small[axis]), (uint64_t)t->small[2]);
    mpq_set_si(value, t->small[axis] / common, (unsigned long)(t->small[2] / common));
}

double triple_approximate(const triple *t, size_t axis) {
    return t->is_long ? ratio_approximate(t->big[axis], t->big[2])
                      : (double)t->small[axis] / (double)t->small[2];
}
