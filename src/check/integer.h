/* Exact integer arithmetic: in machine integers while nothing overflows, and else in GMP. No other
 * file knows which. A big result lives in the `room` that was passed, until that is used again. */
#ifndef ATG_CHECK_INTEGER_H
#define ATG_CHECK_INTEGER_H

#include <stdarg.h> /* first, or gmp.h leaves out gmp_vsnprintf */
#include <stdbool.h>
#include <stdint.h>

#include <gmp.h>

__extension__ typedef __int128 wide;
_Static_assert(GMP_NUMB_BITS == 64, "the checker needs a 64-bit platform");
#define OUT_OF_LINE static __attribute__((noinline, unused))

/* In size, a small integer is below BASE and a medium one below BASE^2. Any but a small one is big,
 * and one of more than LONG_LIMBS limbs is long. */
enum { BASE_BITS = 62, LONG_LIMBS = 32, LEADING_BITS = 256 };
#define BASE ((wide)1 << BASE_BITS)

typedef struct {
    int64_t word; /* twice a small value, or else the address of an mpz_t, plus 1 */
} integer;

typedef struct {
    integer x, y, w;
} triple;

typedef struct {
    mpz_t x, y, w;
} triple_room;

typedef struct {
    mpz_t sum;
    triple_room p, q, r;
    uint64_t work; /* spent on long integers, in products of two limbs */
} arithmetic;

#define SIGN(value) (((value) > 0) - ((value) < 0))
#define BELOW(bound, value) ((value) < (bound) && (value) > -(bound))
#define SMALL(value) ((integer){2 * (int64_t)(value)})
#define IS_BIG(a) ((a).word & 1)
#define VALUE(a) ((a).word >> 1)

/* A big result refers to z. */
static inline integer from_gmp(mpz_srcptr z) {
    if (mpz_size(z) <= 1 && mpz_getlimbn(z, 0) < BASE)
        return SMALL(mpz_sgn(z) * (int64_t)mpz_getlimbn(z, 0));
    return (integer){(intptr_t)z + 1};
}

/* Any integer as GMP's, to be read within the enclosing block. */
#define GMP(a) to_gmp(a, (mpz_t){{0}}, &(mp_limb_t){0})
static inline mpz_srcptr to_gmp(integer a, mpz_ptr view, mp_limb_t *limb) {
    if (IS_BIG(a))
        return (mpz_srcptr)(intptr_t)(a.word - 1); /* NOLINT(performance-no-int-to-ptr) */
    *limb = (mp_limb_t)(SIGN(a.word) * VALUE(a));
    *view = *(mpz_t)MPZ_ROINIT_N(limb, SIGN(a.word));
    return view;
}

static inline int sign(integer a) {
    return IS_BIG(a) ? mpz_sgn(GMP(a)) : SIGN(a.word);
}

/* These two give a medium integer, or else clear `exact`. */
static inline wide medium(integer a, bool *exact) {
    if (!IS_BIG(a))
        return VALUE(a);
    mpz_srcptr z = GMP(a);
    if (mpz_size(z) <= 2 && mpz_getlimbn(z, 1) < BASE * BASE >> 64)
        return mpz_sgn(z) * ((wide)mpz_getlimbn(z, 1) << 64 | mpz_getlimbn(z, 0));
    *exact = false;
    return 0;
}

static inline wide medium_cross(integer a, integer b, integer c, integer d, bool *exact) {
    wide ab, cd, result = 0;
    if (!(IS_BIG(a) | IS_BIG(b) | IS_BIG(c) | IS_BIG(d)))
        result = (wide)VALUE(a) * VALUE(b) - (wide)VALUE(c) * VALUE(d);
    else if (__builtin_mul_overflow(medium(a, exact), medium(b, exact), &ab) ||
             __builtin_mul_overflow(medium(c, exact), medium(d, exact), &cd) ||
             __builtin_sub_overflow(ab, cd, &result))
        *exact = false;
    if (!BELOW(BASE * BASE, result))
        *exact = false;
    return result;
}

/* The sign of a dot product of medium integers, by long multiplication with two digits in BASE. No
 * digit is above BASE in size, so no sum reaches 7 BASE^2, which is below 2^127. */
static inline int medium_dot_sign(const wide *p, const wide *q) {
    wide high = 0, middle = 0, low = 0;
    for (int i = 0; i != 3; i++) {
        int64_t p1 = (int64_t)(p[i] >> BASE_BITS), p0 = (int64_t)(p[i] & (BASE - 1));
        int64_t q1 = (int64_t)(q[i] >> BASE_BITS), q0 = (int64_t)(q[i] & (BASE - 1));
        high += (wide)p1 * q1;
        middle += (wide)p1 * q0 + (wide)p0 * q1;
        low += (wide)p0 * q0;
    }
    middle += low >> BASE_BITS;
    high += middle >> BASE_BITS;
    return high != 0 ? SIGN(high) : ((middle | low) & (BASE - 1)) != 0;
}

/* Applies mpz_mul, mpz_addmul or mpz_submul to the sum, and books the work. GMP's fast methods
 * spend no more than about MOST_PER_LIMB products on each limb of the longer factor. */
static inline void apply(arithmetic *m, void (*step)(mpz_ptr, mpz_srcptr, mpz_srcptr), integer a,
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
    apply(m, mpz_mul, a, b);
    apply(m, mpz_submul, c, d);
    mpz_swap(room, m->sum);
    return from_gmp(room);
}

/* ab - cd */
static inline integer cross(arithmetic *m, mpz_ptr room, integer a, integer b, integer c,
                            integer d) {
    bool exact = true;
    wide result = medium_cross(a, b, c, d, &exact);
    return exact && BELOW(BASE, result) ? SMALL(result) : big_cross(m, room, a, b, c, d);
}

static inline integer product(arithmetic *m, mpz_ptr room, integer a, integer b) {
    return cross(m, room, a, b, SMALL(0), SMALL(0));
}

static inline triple cross_product(arithmetic *m, triple_room *room, triple p, triple q) {
    return (triple){cross(m, room->x, p.y, q.w, p.w, q.y), cross(m, room->y, p.w, q.x, p.x, q.w),
                    cross(m, room->w, p.x, q.y, p.y, q.x)};
}

/* p without its common factor. */
static inline triple reduced(arithmetic *m, triple_room *room, triple p) {
    mpz_gcd(m->sum, GMP(p.x), GMP(p.y));
    mpz_gcd(m->sum, m->sum, GMP(p.w));
    if (mpz_sgn(m->sum) == 0)
        return p;
    mpz_divexact(room->x, GMP(p.x), m->sum);
    mpz_divexact(room->y, GMP(p.y), m->sum);
    mpz_divexact(room->w, GMP(p.w), m->sum);
    return (triple){from_gmp(room->x), from_gmp(room->y), from_gmp(room->w)};
}

static inline size_t most_bits(const triple *p) {
    size_t x = mpz_sizeinbase(GMP(p->x), 2), y = mpz_sizeinbase(GMP(p->y), 2);
    size_t w = mpz_sizeinbase(GMP(p->w), 2), most = x > y ? x : y;
    return w > most ? w : most;
}

static inline integer shifted(mpz_ptr room, integer a, size_t bits) {
    if (bits > LEADING_BITS)
        mpz_tdiv_q_2exp(room, GMP(a), bits - LEADING_BITS);
    else
        mpz_mul_2exp(room, GMP(a), LEADING_BITS - bits);
    return from_gmp(room);
}

/* p times a power of two, cut to integers of at most LEADING_BITS bits. */
static inline triple leading(triple_room *room, const triple *p) {
    size_t bits = most_bits(p);
    return (triple){shifted(room->x, p->x, bits), shifted(room->y, p->y, bits),
                    shifted(room->w, p->w, bits)};
}

static inline bool has_long(const triple *p) {
    return mpz_size(GMP(p->x)) > LONG_LIMBS || mpz_size(GMP(p->y)) > LONG_LIMBS ||
           mpz_size(GMP(p->w)) > LONG_LIMBS;
}

static inline mpz_srcptr big_dot(arithmetic *m, triple p, triple q) {
    apply(m, mpz_mul, p.x, q.x);
    apply(m, mpz_addmul, p.y, q.y);
    apply(m, mpz_addmul, p.w, q.w);
    return m->sum;
}

/* The sign of det(p, q, r), or without r of the dot product of p and q. Long integers are tried by
 * their leading bits first, so that they cost no more than short ones, except near a tie. Each
 * factor is then below B = 2^LEADING_BITS and off by less than 1. So the dot product is off by less
 * than 3 * 2B, and the determinant by less than 6 * 3B^2. Both 6 and 18 are below 2^5. */
OUT_OF_LINE int big_sign(arithmetic *m, const triple *p, const triple *q, const triple *r) {
    if (has_long(p) || has_long(q) || (r && has_long(r))) {
        triple v = leading(&m->q, q);
        v = r ? cross_product(m, &m->p, v, leading(&m->r, r)) : v;
        if (mpz_sizeinbase(big_dot(m, leading(&m->r, p), v), 2) > (r ? 2U : 1U) * LEADING_BITS + 5)
            return mpz_sgn(m->sum);
    }
    big_dot(m, *p, r ? cross_product(m, &m->p, *q, *r) : *q);
    return mpz_sgn(m->sum);
}

/* The sign of ab - cd. */
static inline int cross_sign(arithmetic *m, integer a, integer b, integer c, integer d) {
    bool exact = true;
    wide result = medium_cross(a, b, c, d, &exact);
    return exact ? SIGN(result)
                 : big_sign(m, &(triple){.w = SMALL(1)}, &(triple){.x = a, .y = c},
                            &(triple){.x = d, .y = b});
}

static inline int dot_sign(arithmetic *m, const triple *p, const triple *q) {
    bool exact = true;
    wide u[] = {medium(p->x, &exact), medium(p->y, &exact), medium(p->w, &exact)};
    wide v[] = {medium(q->x, &exact), medium(q->y, &exact), medium(q->w, &exact)};
    return exact ? medium_dot_sign(u, v) : big_sign(m, p, q, NULL);
}

/* The sign of det(p, q, r). It is quickest if p has the largest numbers. */
static inline int determinant_sign(arithmetic *m, const triple *p, const triple *q,
                                   const triple *r) {
    bool exact = true;
    wide u[] = {medium(p->x, &exact), medium(p->y, &exact), medium(p->w, &exact)};
    wide v[] = {medium_cross(q->y, r->w, q->w, r->y, &exact),
                medium_cross(q->w, r->x, q->x, r->w, &exact),
                medium_cross(q->x, r->y, q->y, r->x, &exact)};
    return exact ? medium_dot_sign(u, v) : big_sign(m, p, q, r);
}

#endif
