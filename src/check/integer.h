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

/* An integer is small if its size is below BASE, else big; and long with over LONG_LIMBS limbs. */
enum { BASE_BITS = 62, LONG_LIMBS = 32, LEADING_BITS = 512, ROUGH_BITS = 46 };
#define BASE ((wide)1 << BASE_BITS)

typedef struct {
    int64_t word; /* twice a small value, or else the address of an mpz_t, plus 1 */
} integer;

typedef struct {
    integer x, y, w;
    const int64_t *rough; /* NULL, or x/w and y/w times 2^scale, cut towards zero, and small */
} triple;

typedef mpz_t triple_room[3];

typedef struct {
    mpz_t sum;
    triple_room cut[6], crossed[6];
    unsigned scale; /* of every rough point; at most BASE_BITS */
    uint64_t work;  /* spent on long integers, in products of two limbs */
} arithmetic;

#define SIGN(value) ((value) < 0 ? -1 : (value) != 0)
#define BELOW(bound, value) ((value) < (bound) && (value) > -(bound))
#define SMALL(value) ((integer){2 * (int64_t)(value)})
#define VALUE(a) ((a).word >> 1)
#define IS_BIG(a) ((a).word & 1)
#define ANY_BIG(a, b, c, d) (((a).word | (b).word | (c).word | (d).word) & 1)
#define BITS(a) ((int64_t)mpz_sizeinbase(GMP(a), 2))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define WIDE_CROSS(a, b, c, d)                                                                     \
    ((wide)VALUE(a) * VALUE(b) - (wide)VALUE(c) * VALUE(d)) /* if small */
#define HAS_BIG(p) ANY_BIG((p)->x, (p)->y, (p)->w, SMALL(0))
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

/* ab - cd of small integers, unless it overflows, which clears `exact`. */
IN_LINE int64_t small_cross(integer a, integer b, integer c, integer d, bool *exact) {
    int64_t ab, cd, result = 0;
    if (__builtin_mul_overflow(VALUE(a), VALUE(b), &ab) ||
        __builtin_mul_overflow(VALUE(c), VALUE(d), &cd) || __builtin_sub_overflow(ab, cd, &result))
        *exact = false;
    return result;
}

/* Applies mpz_mul, mpz_addmul or mpz_submul to the sum, and books the work. GMP's fast methods
 * spend no more than about MOST_PER_LIMB products on each limb of the longer factor. */
IN_LINE void apply(arithmetic *m, void (*step)(mpz_ptr, mpz_srcptr, mpz_srcptr), integer a,
                   integer b) {
    enum { MOST_PER_LIMB = 256 };
    mpz_srcptr x = GMP(a), y = GMP(b);
    size_t longer = MAX(mpz_size(x), mpz_size(y)), shorter = mpz_size(x) + mpz_size(y) - longer;
    if (longer > LONG_LIMBS)
        m->work += longer * (shorter < MOST_PER_LIMB ? shorter : MOST_PER_LIMB);
    step(m->sum, x, y);
}

OUT_OF_LINE integer big_cross(arithmetic *m, mpz_ptr room, integer a, integer b, integer c,
                              integer d) {
    if (!ANY_BIG(a, b, c, d)) {
        wide result = WIDE_CROSS(a, b, c, d), size = SIGN(result) * result;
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
    bool exact = !ANY_BIG(a, b, c, d);
    int64_t result = small_cross(a, b, c, d, &exact);
    return exact && BELOW(BASE, result) ? SMALL(result) : big_cross(m, room, a, b, c, d);
}

IN_LINE integer product(arithmetic *m, mpz_ptr room, integer a, integer b) {
    return cross(m, room, a, b, SMALL(0), SMALL(0));
}

static inline triple cross_product(arithmetic *m, triple_room room, triple p, triple q) {
    return (triple){cross(m, room[0], p.y, q.w, p.w, q.y), cross(m, room[1], p.w, q.x, p.x, q.w),
                    cross(m, room[2], p.x, q.y, p.y, q.x), NULL};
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
    return (triple){from_gmp(room[0]), from_gmp(room[1]), from_gmp(room[2]), NULL};
}

/* p times a power of two, cut to integers of at most LEADING_BITS bits. */
static inline triple leading(triple_room room, triple p) {
    mpz_srcptr z[] = {GMP(p.x), GMP(p.y), GMP(p.w)};
    int64_t excess = MAX(MAX(BITS(p.x), BITS(p.y)), BITS(p.w)) - LEADING_BITS;
    for (int i = 0; i != 3; i++)
        (excess > 0 ? mpz_tdiv_q_2exp : mpz_mul_2exp)(room[i], z[i], (mp_bitcnt_t)imaxabs(excess));
    return (triple){from_gmp(room[0]), from_gmp(room[1]), from_gmp(room[2]), NULL};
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

/* Any scale is sound. This one gives p and q about ROUGH_BITS bits, and leaves room for others. */
static inline void choose_scale(arithmetic *m, triple p, triple q) {
    int64_t bits = MAX(MAX(BITS(p.x), BITS(p.y)) - BITS(p.w), ROUGH_BITS - BASE_BITS);
    m->scale = (unsigned)MAX(ROUGH_BITS - MAX(MAX(BITS(q.x), BITS(q.y)) - BITS(q.w), bits), 0);
}

/* A value for p's `rough`: the filled room, or NULL. The shift in 128 bits stays below 2^126. */
static inline const int64_t *roughen(arithmetic *m, int64_t room[2], const triple *p) {
    for (int i = 0; i != 2 && sign(p->w) == 1; i++) {
        integer a = i == 0 ? p->x : p->y;
        mpz_srcptr top = GMP(a);
        wide high = mpz_getlimbn(top, 1), size;
        if (IS_BIG(p->w) || mpz_size(top) > 2 || high >> (BASE_BITS - m->scale) != 0) {
            mpz_mul_2exp(m->sum, top, m->scale);
            mpz_tdiv_q(m->sum, m->sum, GMP(p->w));
            size = IS_BIG(from_gmp(m->sum)) ? BASE : mpz_getlimbn(m->sum, 0);
        } else
            size = ((high << 64 | mpz_getlimbn(top, 0)) << m->scale) / VALUE(p->w);
        if (!BELOW(BASE, size))
            return NULL;
        room[i] = sign(a) * (int64_t)size;
    }
    return sign(p->w) == 1 ? room : NULL;
}

/* The sign of three points' determinant, or 0 if their rough values cannot tell. Each of a, b, c
 * and d is off by less than 2, so ab - cd is off by less than 2 (|a| + |b| + |c| + |d|) + 8. */
IN_LINE int rough_sign(const int64_t *p, const int64_t *q, const int64_t *r) {
    if (!p || !q || !r)
        return 0;
    int64_t a = q[0] - p[0], b = r[1] - p[1], c = q[1] - p[1], d = r[0] - p[0];
    wide result = (wide)a * b - (wide)c * d;
    wide error = 2 * ((wide)imaxabs(a) + imaxabs(b) + imaxabs(c) + imaxabs(d)) + 8;
    return (result > error) - (result < -error);
}

/* The sign of the form of p, q and, unless it is NULL, r. Small triples are roughened as needed. */
#define ROUGH(p) ((p)->rough || HAS_BIG(p) ? (p)->rough : roughen(m, (int64_t[2]){0}, p))
OUT_OF_LINE int big_sign(arithmetic *m, const triple *p, const triple *q, const triple *r) {
    int sure = r ? rough_sign(ROUGH(p), ROUGH(q), ROUGH(r)) : 0;
    return sure ? sure : form_sign(m, r ? 3 : 2, (triple[]){*p, *q, *(r ? r : q)});
}

/* Each product is below 2 BASE^2 in size, so the sum is below 2^127. */
IN_LINE int small_dot_sign(const triple *p, int64_t x, int64_t y, int64_t w) {
    wide sum = (wide)VALUE(p->x) * x + (wide)VALUE(p->y) * y + (wide)VALUE(p->w) * w;
    return SIGN(sum);
}

/* Whether the cross product of q and r can be had in 64 bits; if so, sets v. */
IN_LINE bool small_cross_product(int64_t v[3], const triple *q, const triple *r) {
    bool exact = !(HAS_BIG(q) | HAS_BIG(r));
    v[0] = small_cross(q->y, r->w, q->w, r->y, &exact);
    v[1] = small_cross(q->w, r->x, q->x, r->w, &exact);
    v[2] = small_cross(q->x, r->y, q->y, r->x, &exact);
    return exact;
}

/* It is quickest if p has the largest numbers. */
IN_LINE int determinant_sign(arithmetic *m, const triple *p, const triple *q, const triple *r) {
    int64_t v[3];
    int sure = rough_sign(q->rough, r->rough, p->rough);
    if (sure == 0 && !HAS_BIG(p) && small_cross_product(v, q, r))
        return small_dot_sign(p, v[0], v[1], v[2]);
    return sure != 0 ? sure : big_sign(m, p, q, r);
}

/* The same, where `line` is a positive multiple of the cross product of q and r. */
IN_LINE int side_sign(arithmetic *m, const triple *p, const triple *q, const triple *r,
                      const triple *line) {
    int sure = rough_sign(p->rough, q->rough, r->rough);
    if (sure == 0 && !HAS_BIG(p) && !HAS_BIG(line))
        return small_dot_sign(line, VALUE(p->x), VALUE(p->y), VALUE(p->w));
    return sure != 0 ? sure : big_sign(m, line, p, NULL);
}

/* The sign of ab - cd. */
IN_LINE int cross_sign(arithmetic *m, integer a, integer b, integer c, integer d) {
    if (ANY_BIG(a, b, c, d))
        return form_sign(m, 3, (triple[]){{.w = SMALL(1)}, {.x = a, .y = c}, {.x = d, .y = b}});
    return SIGN(WIDE_CROSS(a, b, c, d));
}

/* The sign of one point's x minus another's. Cutting never turns an order round. */
IN_LINE int x_sign(arithmetic *m, const triple *p, const triple *q) {
    int64_t lead = p->rough && q->rough ? p->rough[0] - q->rough[0] : 0;
    return lead != 0 ? SIGN(lead) : cross_sign(m, p->x, q->w, p->w, q->x);
}
