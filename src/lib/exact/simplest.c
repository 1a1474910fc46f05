#include "exact/simplest.h"

#include <assert.h>
#include <stdbool.h>

/* Expands both ends as continued fractions until an integer fits between them. The ends are a/b and
 * c/d, where d = 0 stands for infinity; p/q is the latest convergent. */
static void least_denominator(mpq_ptr result, mpq_srcptr low, mpq_srcptr high, bool closed) {
    mpz_t a, b, c, d, p, q, older_p, older_q, term;
    mpz_init_set(a, mpq_numref(low));
    mpz_init_set(b, mpq_denref(low));
    mpz_init_set(c, mpq_numref(high));
    mpz_init_set(d, mpq_denref(high));
    mpz_inits(q, older_p, term, NULL);
    mpz_init_set_ui(p, 1);
    mpz_init_set_ui(older_q, 1);
    for (bool last = false; !last;) {
        mpz_fdiv_qr(term, a, a, b);
        mpz_submul(c, term, d);
        last = closed && mpz_sgn(a) == 0;
        if (!last && mpz_cmp(c, d) >= (closed ? 0 : 1)) {
            mpz_add_ui(term, term, 1);
            last = true;
        }
        mpz_addmul(older_p, term, p);
        mpz_addmul(older_q, term, q);
        mpz_swap(older_p, p);
        mpz_swap(older_q, q);
        mpz_swap(a, d);
        mpz_swap(b, c);
    }
    mpz_swap(mpq_numref(result), p);
    mpz_swap(mpq_denref(result), q);
    mpz_clears(a, b, c, d, p, q, older_p, older_q, term, NULL);
}

void simplest_within(mpq_ptr result, mpq_srcptr low, mpq_srcptr high) {
    assert(mpq_cmp(low, high) <= 0);
    mpq_t whole;
    mpq_init(whole);
    mpz_fdiv_q(mpq_numref(whole), mpq_numref(high), mpq_denref(high));
    if (mpq_cmp(whole, low) >= 0) {
        mpq_swap(result, whole);
    } else {
        least_denominator(result, low, high, true);
    }
    mpq_clear(whole);
}

void short_between(mpq_ptr result, mpq_srcptr low, mpq_srcptr high) {
    /* Continued fractions take quadratic time, so a narrower room gets a binary fraction. */
    enum { NARROW_BITS = 256 };
    assert(mpq_cmp(low, high) < 0);
    /* The width is `gap` over the product of the denominators, and exceeds 2^-bits. */
    mpz_t gap;
    mpz_init(gap);
    mpz_mul(gap, mpq_numref(high), mpq_denref(low));
    mpz_submul(gap, mpq_numref(low), mpq_denref(high));
    long bits = (long)(mpz_sizeinbase(mpq_denref(low), 2) + mpz_sizeinbase(mpq_denref(high), 2)) -
                (long)mpz_sizeinbase(gap, 2) + 1;
    if (bits <= NARROW_BITS) {
        least_denominator(result, low, high, false);
    } else {
        mpz_mul_2exp(gap, mpq_numref(low), (mp_bitcnt_t)bits);
        mpz_fdiv_q(gap, gap, mpq_denref(low));
        mpz_add_ui(gap, gap, 1);
        mpq_set_z(result, gap);
        mpq_div_2exp(result, result, (mp_bitcnt_t)bits);
    }
    mpz_clear(gap);
}
