/* Exact integer arithmetic: in machine integers while nothing overflows, and else in GMP. No other
 * file knows which. A big result lives in the `room` that was passed, until that is used again. */
#pragma once
#include <inttypes.h>
#include <stdarg.h> /* first, or gmp.h leaves out gmp_vsnprintf */
#include <stdbool.h>

#include <gmp.h>

__extension__ typedef __int128 wide;
_Static_assert(GMP_NUMB_BITS == 64, "the checker needs a 64-bit platform");
#define IN_LINE static inline __attribute__((always_inline))
#define OUT_OF_LINE static __attribute__((noinline, unused))

/* In size, a small integer is below BASE and a medium one below BASE^2. Any but a small one is big,
 * and one of more than LONG_LIMBS limbs is long. */
enum { BASE_BITS = 62, LONG_LIMBS = 32, LEADING_BITS = 512 };
#define BASE ((wide)1 << BASE_BITS)

typedef struct {
    int64_t word; /* twice a small value, or else the address of an mpz_t, plus 1 */
} integer;

typedef struct {
    integer x, y, w;
} triple;

typedef mpz_t triple_room[3];

typedef struct {
    mpz_t sum;
    triple_room cut[6], crossed[6];
    uint64_t work; /* spent on long integers, in products of two limbs */
} arithmetic;

#define SIGN(value) ((value) < 0 ? -1 : (value) != 0)
#define BELOW(bound, value) ((value) < (bound) && (value) > -(bound))
#define SMALL(value) ((integer){2 * (int64_t)(value)})
#define VALUE(a) ((a).word >> 1)
#define IS_BIG(a) ((a).word & 1)
#define HAS_BIG(p) (((p)->x.word | (p)->y.word | (p)->w.word) & 1)
#define BIG(a) ((mpz_srcptr)(intptr_t)((a).word - 1)) /* NOLINT(performance-no-int-to-ptr) */

/* Any integer as GMP's, to be read within the enclosing block. */
#define GMP(a)                                                                                     \
    (IS_BIG(a) ? BIG(a)                                                                            \
               : (mpz_t)MPZ_ROINIT_N(&(mp_limb_t){(mp_limb_t)imaxabs(VALUE(a))}, SIGN((a).word)))

/* A big result refers to z. */
IN_LINE integer from_gmp(mpz_srcptr z) {
    if (mpz_size(z) <= 1 && mpz_getlimbn(z, 0) < BASE)
        return SMALL(mpz_sgn(z) * (int64_t)mpz_getlimbn(z, 0));
    return (integer){(intptr_t)z + 1};
}

IN_LINE int sign(integer a) {
    return IS_BIG(a) ? mpz_sgn(BIG(a)) : SIGN(a.word);
}

/* Each of the next three gives its result, or else clears `exact`. A cross is ab - cd. */
IN_LINE int64_t small_cross(integer a, integer b, integer c, integer d, bool *exact) {
    int64_t ab, cd, result = 0;
    if (__builtin_mul_overflow(VALUE(a), VALUE(b), &ab) ||
        __builtin_mul_overflow(VALUE(c), VALUE(d), &cd) || __builtin_sub_overflow(ab, cd, &result))
        *exact = false;
    return result;
}

IN_LINE wide medium(integer a, bool *exact) {
    if (!IS_BIG(a))
        return VALUE(a);
    *exact &= mpz_size(BIG(a)) <= 2 && mpz_getlimbn(BIG(a), 1) < BASE * BASE >> 64;
    wide size = *exact ? (wide)mpz_getlimbn(BIG(a), 1) << 64 | mpz_getlimbn(BIG(a), 0) : 0;
    return mpz_sgn(BIG(a)) == 1 ? size : -size;
}

IN_LINE wide medium_cross(integer a, integer b, integer c, integer d, bool *exact) {
    wide ab, cd, result = 0;
    if (!((a.word | b.word | c.word | d.word) & 1))
        result = (wide)VALUE(a) * VALUE(b) - (wide)VALUE(c) * VALUE(d);
    else if (__builtin_mul_overflow(medium(a, exact), medium(b, exact), &ab) ||
             __builtin_mul_overflow(medium(c, exact), medium(d, exact), &cd) ||
             __builtin_sub_overflow(ab, cd, &result))
        *exact = false;
    *exact &= BELOW(BASE * BASE, result);
    return result;
}

/* Applies mpz_mul, mpz_addmul or mpz_submul to the sum, and books the work. GMP's fast methods
 * spend no more than about MOST_PER_LIMB products on each limb of the longer factor. */
IN_LINE void apply(arithmetic *m, void (*step)(mpz_ptr, mpz_srcptr, mpz_srcptr), integer a,
                   integer b) {
    enum { MOST_PER_LIMB = 256 };
    mpz_srcptr x = GMP(a), y = GMP(b);
    size_t longer = mpz_size(mpz_size(x) > mpz_size(y) ? x : y);
    size_t shorter = mpz_size(x) + mpz_size(y) - longer;
    if (longer > LONG_LIMBS)
        m->work += longer * (shorter < MOST_PER_LIMB ? shorter : MOST_PER_LIMB);
    step(m->sum, x, y);
}

OUT_OF_LINE integer big_cross(arithmetic *m, mpz_ptr room, integer a, integer b, integer c,
                              integer d) {
    bool exact = true;
    wide result = medium_cross(a, b, c, d, &exact);
    if (exact) {
        wide size = SIGN(result) * result;
        mp_limb_t *limbs = mpz_limbs_write(room, 2);
        limbs[0] = (mp_limb_t)size, limbs[1] = (mp_limb_t)(size >> 64);
        mpz_limbs_finish(room, (mp_size_t)2 * SIGN(result));
    } else {
        apply(m, mpz_mul, a, b);
        apply(m, mpz_submul, c, d);
        mpz_swap(room, m->sum);
    }
    return from_gmp(room);
}

/* ab - cd */
IN_LINE integer cross(arithmetic *m, mpz_ptr room, integer a, integer b, integer c, integer d) {
    bool exact = !((a.word | b.word | c.word | d.word) & 1);
    int64_t result = small_cross(a, b, c, d, &exact);
    return exact && BELOW(BASE, result) ? SMALL(result) : big_cross(m, room, a, b, c, d);
}

IN_LINE integer product(arithmetic *m, mpz_ptr room, integer a, integer b) {
    return cross(m, room, a, b, SMALL(0), SMALL(0));
}

static inline triple cross_product(arithmetic *m, triple_room room, triple p, triple q) {
    return (triple){cross(m, room[0], p.y, q.w, p.w, q.y), cross(m, room[1], p.w, q.x, p.x, q.w),
                    cross(m, room[2], p.x, q.y, p.y, q.x)};
}

/* p without its common factor. */
static inline triple reduced(arithmetic *m, triple_room room, triple p) {
    mpz_gcd(m->sum, GMP(p.x), GMP(p.y));
    mpz_gcd(m->sum, m->sum, GMP(p.w));
    if (mpz_sgn(m->sum) == 0)
        return p;
    mpz_divexact(room[0], GMP(p.x), m->sum);
    mpz_divexact(room[1], GMP(p.y), m->sum);
    mpz_divexact(room[2], GMP(p.w), m->sum);
    return (triple){from_gmp(room[0]), from_gmp(room[1]), from_gmp(room[2])};
}

/* p times a power of two, cut to integers of at most LEADING_BITS bits. */
static inline triple leading(triple_room room, triple p) {
    mpz_srcptr z[] = {GMP(p.x), GMP(p.y), GMP(p.w)};
    size_t bits = 0;
    for (int i = 0; i != 3; i++)
        bits = mpz_sizeinbase(z[i], 2) > bits ? mpz_sizeinbase(z[i], 2) : bits;
    for (int i = 0; i != 3; i++)
        if (bits > LEADING_BITS)
            mpz_tdiv_q_2exp(room[i], z[i], bits - LEADING_BITS);
        else
            mpz_mul_2exp(room[i], z[i], LEADING_BITS - bits);
    return (triple){from_gmp(room[0]), from_gmp(room[1]), from_gmp(room[2])};
}

/* The form of n triples is their dot product for n = 2, and their determinant for n = 3. For n = 6
 * it is the determinant of the three pairs' cross products. */
static inline mpz_srcptr form(arithmetic *m, size_t n, const triple *t) {
    triple pairs[3];
    for (size_t i = 0; n == 6 && i != 3; i++)
        pairs[i] = cross_product(m, m->crossed[i], t[2 * i], t[2 * i + 1]);
    t = n == 6 ? pairs : t;
    triple rest = n == 2 ? t[1] : cross_product(m, m->crossed[3], t[1], t[2]);
    apply(m, mpz_mul, t->x, rest.x);
    apply(m, mpz_addmul, t->y, rest.y);
    apply(m, mpz_addmul, t->w, rest.w);
    return m->sum;
}

/* Long integers are tried by their leading bits first, so that their length costs nothing except
 * near a tie. Each factor is then below B = 2^LEADING_BITS and off by less than 1. A form sums at
 * most 48 products of n factors, so it is off by less than 48 n B^(n-1), and 48 n is below 2^9. */
#define IS_LONG(a) (IS_BIG(a) && mpz_size(BIG(a)) > LONG_LIMBS)
OUT_OF_LINE int form_sign(arithmetic *m, size_t n, const triple *t) {
    bool any_long = false;
    triple cut[6];
    for (size_t i = 0; i != n; i++)
        any_long |= IS_LONG(t[i].x) || IS_LONG(t[i].y) || IS_LONG(t[i].w);
    for (size_t i = 0; any_long && i != n; i++)
        cut[i] = leading(m->cut[i], t[i]);
    if (!any_long || mpz_sizeinbase(form(m, n, cut), 2) <= (n - 1) * LEADING_BITS + 9)
        form(m, n, t);
    return mpz_sgn(m->sum);
}

/* The sign of the form of p, q and, unless it is NULL, r. Medium integers take long multiplication
 * with two digits in BASE. No digit is above BASE in size, so no sum reaches 7 BASE^2 < 2^127. */
OUT_OF_LINE int medium_sign(arithmetic *m, const triple *p, const triple *q, const triple *r) {
    bool exact = true;
    wide u[] = {medium(p->x, &exact), medium(p->y, &exact), medium(p->w, &exact)};
    if (!exact)
        return form_sign(m, r ? 3 : 2, (triple[]){*p, *q, *(r ? r : q)});
    wide v[] = {r ? medium_cross(q->y, r->w, q->w, r->y, &exact) : medium(q->x, &exact),
                r ? medium_cross(q->w, r->x, q->x, r->w, &exact) : medium(q->y, &exact),
                r ? medium_cross(q->x, r->y, q->y, r->x, &exact) : medium(q->w, &exact)};
    if (!exact)
        return form_sign(m, r ? 3 : 2, (triple[]){*p, *q, *(r ? r : q)});
    wide high = 0, middle = 0, low = 0;
    for (int i = 0; i != 3; i++) {
        int64_t u1 = (int64_t)(u[i] >> BASE_BITS), u0 = (int64_t)(u[i] & (BASE - 1));
        int64_t v1 = (int64_t)(v[i] >> BASE_BITS), v0 = (int64_t)(v[i] & (BASE - 1));
        high += (wide)u1 * v1;
        middle += (wide)u1 * v0 + (wide)u0 * v1;
        low += (wide)u0 * v0;
    }
    middle += low >> BASE_BITS;
    high += middle >> BASE_BITS;
    return high != 0 ? SIGN(high) : ((middle | low) & (BASE - 1)) != 0;
}

/* Each product is below 2 BASE^2 in size, so the sum is below 2^127. */
IN_LINE int small_dot_sign(const triple *p, int64_t x, int64_t y, int64_t w) {
    wide sum = (wide)VALUE(p->x) * x + (wide)VALUE(p->y) * y + (wide)VALUE(p->w) * w;
    return SIGN(sum);
}

IN_LINE int dot_sign(arithmetic *m, const triple *p, const triple *q) {
    return HAS_BIG(p) | HAS_BIG(q) ? medium_sign(m, p, q, NULL)
                                   : small_dot_sign(p, VALUE(q->x), VALUE(q->y), VALUE(q->w));
}

/* It is quickest if p has the largest numbers. */
IN_LINE int determinant_sign(arithmetic *m, const triple *p, const triple *q, const triple *r) {
    bool exact = !(HAS_BIG(p) | HAS_BIG(q) | HAS_BIG(r));
    int64_t x = small_cross(q->y, r->w, q->w, r->y, &exact);
    int64_t y = small_cross(q->w, r->x, q->x, r->w, &exact);
    int64_t w = small_cross(q->x, r->y, q->y, r->x, &exact);
    return exact ? small_dot_sign(p, x, y, w) : medium_sign(m, p, q, r);
}

/* The sign of ab - cd. */
IN_LINE int cross_sign(arithmetic *m, integer a, integer b, integer c, integer d) {
    bool exact = true;
    wide result = medium_cross(a, b, c, d, &exact);
    return exact ? SIGN(result)
                 : form_sign(m, 3, (triple[]){{.w = SMALL(1)}, {.x = a, .y = c}, {.x = d, .y = b}});
}
