#include "rational.h"

#include <float.h>
#include <stdlib.h>

#include <gmp.h>
#include <mpfr.h>

struct rational {
    mpq_t value;
};

enum { ROOM = 1 << 22 };

static struct rational pool[ROOM];
static size_t used, ready;

void rational_forget(void) {
    used = 0;
}

static struct rational *fresh(void) {
    if (used == ROOM) {
        abort();
    }
    if (used == ready) {
        mpq_init(pool[ready++].value);
    }
    return &pool[used++];
}

number exactly(double value) {
    struct rational *made = fresh();
    mpq_set_d(made->value, value);
    return made;
}

double nearest(number a) {
    MPFR_DECL_INIT(rounded, DBL_MANT_DIG);
    mpfr_set_q(rounded, a->value, MPFR_RNDN);
    return mpfr_get_d(rounded, MPFR_RNDN);
}

static number apply(void (*operation)(mpq_ptr, mpq_srcptr, mpq_srcptr), number a, number b) {
    struct rational *made = fresh();
    operation(made->value, a->value, b->value);
    return made;
}

number plus(number a, number b) {
    return apply(mpq_add, a, b);
}

number minus(number a, number b) {
    return apply(mpq_sub, a, b);
}

number times(number a, number b) {
    return apply(mpq_mul, a, b);
}

number over(number a, number b) {
    return apply(mpq_div, a, b);
}

number least(number a, number b) {
    return compare(a, b) <= 0 ? a : b;
}

number most(number a, number b) {
    return compare(a, b) >= 0 ? a : b;
}

int sign(number a) {
    return mpq_sgn(a->value);
}

int compare(number a, number b) {
    int order = mpq_cmp(a->value, b->value);
    return (order > 0) - (order < 0);
}

int denominator_bits(number a) {
    return (int)mpz_sizeinbase(mpq_denref(a->value), 2);
}
