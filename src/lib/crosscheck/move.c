/* From small whole numbers to the numbers that real data has. Each axis becomes
 * (v - origin) * factor + offset, which changes nobody's view. If the factor and the offset are
 * multiples of the result's ulp, nothing is rounded, and so every tie survives. */
#include "crosscheck/builder.h"

#include <float.h>
#include <math.h>

#include "terrain/points.h"

static double extent_of(const profile *p, int axis) {
    range r = profile_range(p, axis);
    return fmax(r.most - r.least, 1);
}

/* From 1 up to 2, with all 53 bits. */
static double draw_significand(builder *b) {
    return 1 + ldexp((double)(random_next(&b->random) >> 12), -52);
}

static double either_sign(builder *b, double size) {
    return one_in(b, 3) ? -size : size;
}

/* The power of 2 for the axis's extent. Degrees up to 7 neither overflow nor underflow in doubles,
 * and x stays wide enough for the tolerance to tell guards apart. */
static int draw_magnitude(builder *b, int axis, int own) {
    bool wide = axis == X || b->rounded_y;
    switch (random_index(&b->random, 10)) {
    case 0:
        return (int)draw(b, wide ? -24 : -64, -8);
    case 1:
        return (int)draw(b, -8, 2);
    case 2:
        return (int)draw(b, 14, 36);
    case 3:
        return (int)draw(b, 30, 72);
    case 4:
        return (int)draw(b, wide || one_in(b, 2) ? 60 : -136, 136);
    case 5:
    case 6:
        return (int)draw(b, 2, 14);
    default:
        return own;
    }
}

/* Makes a guard, or else the line, stand at 0. */
static atg_status centre_on_answer(builder *b, int axis) {
    profile *p = &b->profile;
    double origin = axis == Y && p->has_line ? p->altitude[0] : p->has_eye ? p->eye[axis] : 0;
    if (axis == X && p->has_line) {
        atg_points guards = {0};
        TRY(builder_guards(b, &guards));
        mpq_t x;
        mpq_init(x);
        atg_points_get(&guards, random_index(&b->random, points_count(&guards)), x, NULL);
        builder_stretch(b, X, x, &origin);
        mpq_clear(x);
        points_clear(&guards);
    }
    profile_map(p, axis, 1, -origin);
    return ATG_OK;
}

typedef enum {
    AS_DRAWN,
    ANSWER_AT_SENTINEL, /* 0 or -1, which programs take for "none" */
    VERTEX_AT_SENTINEL,
    VERTEX_AT_NO_DATA, /* a height that rasters use to mark a void */
    PIVOT_AT_ZERO,
    ALL_NEGATIVE,
    NEARBY,
    ON_A_MAP,
    FAR_AWAY,
} site;

static site draw_site(builder *b, int axis) {
    static const site sites[] = {
        AS_DRAWN,           AS_DRAWN,
        AS_DRAWN,           ANSWER_AT_SENTINEL,
        ANSWER_AT_SENTINEL, ANSWER_AT_SENTINEL,
        VERTEX_AT_SENTINEL, VERTEX_AT_SENTINEL,
        ALL_NEGATIVE,       NEARBY,
        ON_A_MAP,           ON_A_MAP,
        FAR_AWAY,
    };
    if (b->tied && axis == b->pivot_axis && b->pivot < profile_values(&b->profile, axis) &&
        one_in(b, 5)) {
        return PIVOT_AT_ZERO;
    }
    if (axis == Y && one_in(b, 5)) {
        return VERTEX_AT_NO_DATA;
    }
    return sites[random_index(&b->random, sizeof sites / sizeof *sites)];
}

static atg_status choose_origin(builder *b, int axis, site where) {
    profile *p = &b->profile;
    if (where == VERTEX_AT_SENTINEL) {
        profile_map(p, axis, 1, -p->at[random_index(&b->random, p->count)][axis]);
    } else if (where == VERTEX_AT_NO_DATA) {
        size_t inner = p->count > 2 ? 1 + random_index(&b->random, p->count - 2) : 0;
        profile_map(p, axis, 1, -p->at[inner][axis]);
    } else if (where == PIVOT_AT_ZERO) {
        profile_map(p, axis, 1, -*profile_value(p, axis, b->pivot));
    } else if (where == ALL_NEGATIVE) {
        profile_map(p, axis, 1, -profile_range(p, axis).most);
    }
    return where == ANSWER_AT_SENTINEL ? centre_on_answer(b, axis) : ATG_OK;
}

/* The commonest marks come most often. A huge relief gets the least float. */
static double draw_no_data(builder *b, int magnitude) {
    static const double marks[] = {-9999, -9999,  -9999,  -32768, -32768, -32768,
                                   -999,  -32767, -99999, 9999,   32767,  65535};
    return magnitude > DBL_MANT_DIG ? -FLT_MAX
                                    : marks[random_index(&b->random, sizeof marks / sizeof *marks)];
}

/* For an axis whose extent will be about 2^magnitude. */
static double draw_offset(builder *b, site where, int magnitude) {
    switch (where) {
    case ANSWER_AT_SENTINEL:
    case VERTEX_AT_SENTINEL:
        return one_in(b, 3) ? -1 : 0;
    case VERTEX_AT_NO_DATA:
        return draw_no_data(b, magnitude);
    case ALL_NEGATIVE:
        return -ldexp(draw(b, 0, 16), magnitude - 3);
    case NEARBY:
        return either_sign(b, ldexp(draw(b, 1, 1000), magnitude - 6));
    case ON_A_MAP:
        return either_sign(b, draw(b, 200000, 20000000));
    case FAR_AWAY: {
        double digits = draw(b, 512, 1023);
        return either_sign(b, ldexp(digits, magnitude + (int)draw(b, 4, 24)));
    }
    default:
        return 0;
    }
}

/* Decimal steps, as in surveyed data. They round, and so turn ties into near ties. */
static double decimal_near(double factor) {
    double power = 1;
    double size = factor < 1 ? 1 / factor : factor;
    while (power < size) {
        power *= 10;
    }
    return factor < 1 ? 1 / power : power;
}

static void scale_axis(builder *b, int axis, int magnitude, site where) {
    /* So far from 0, an extent still has 2^20 doubles in it. */
    enum { MOST_REMOTE = 32 };
    profile *p = &b->profile;
    range r = profile_range(p, axis);
    double factor = ldexp(1, magnitude - ilogb(extent_of(p, axis)));
    double offset = draw_offset(b, where, magnitude);
    double reach = fmax(-r.least, r.most) * factor;
    double ulp = ldexp(DBL_EPSILON, ilogb(2 * reach + 2 * fabs(offset) + factor));
    bool sentinel =
        where == ANSWER_AT_SENTINEL || where == VERTEX_AT_SENTINEL || where == VERTEX_AT_NO_DATA;
    uint64_t digits = random_index(&b->random, 5);
    bool rounds = !b->tied && (digits == 0 || (digits == 1 && one_in(b, 2)));
    if (fabs(offset) > ldexp(1, magnitude + MOST_REMOTE) || (!rounds && ulp > factor)) {
        offset = 0;
        ulp = ldexp(DBL_EPSILON, ilogb(2 * reach + factor));
    }
    if (rounds) {
        factor = digits == 0 ? decimal_near(factor / 2) : factor * draw_significand(b);
    } else if (digits <= 1 && ulp <= factor) {
        factor = floor(factor * draw_significand(b) / ulp) * ulp;
        offset += sentinel || offset == 0 ? 0 : factor * (draw_significand(b) - 1);
    }
    profile_map(p, axis, factor, rounds ? offset : floor(offset / ulp) * ulp);
}

/* Whole numbers that nearly fill a signed integer type, so that their products overflow it. */
static void fill_integers(builder *b) {
    enum { EXACT_BITS = DBL_MANT_DIG - 1 };
    static const int widths[] = {15, 23, 31, 31, 31, 40, 46, EXACT_BITS, 63};
    profile *p = &b->profile;
    int bits = widths[random_index(&b->random, sizeof widths / sizeof *widths)];
    int exact = bits < EXACT_BITS ? bits : EXACT_BITS;
    for (int axis = b->regular ? Y : X; axis <= Y; axis++) {
        range r = profile_range(p, axis);
        double origin = one_in(b, 2) ? r.least : floor(r.least / 2 + r.most / 2);
        double reach = fmax(r.most - origin, 1);
        double factor = floor(ldexp(draw_significand(b), exact - 1) / reach);
        profile_map(p, axis, 1, -origin);
        profile_map(p, axis, ldexp(fmax(factor, 1), bits - exact), 0);
    }
    b->whole = true;
}

/* Puts an edge that is tiny beside the rest under the usual epsilons, if there is one. */
static bool dwarf_tiny_edge(builder *b) {
    enum { TINY = 8, LEAST_BITS = 33, MOST_BITS = 46, LEAST_MAGNITUDE = -12 };
    profile *p = &b->profile;
    bool found = false;
    for (size_t v = 1; v < p->count; v++) {
        found |= fabs(p->at[v][X] - p->at[v - 1][X]) <= TINY &&
                 fabs(p->at[v][Y] - p->at[v - 1][Y]) <= TINY;
    }
    int room = ilogb(fmin(extent_of(p, X), extent_of(p, Y))) - LEAST_MAGNITUDE;
    if (!found || b->regular || room < LEAST_BITS || one_in(b, 2)) {
        return false;
    }
    double factor = ldexp(1, -(int)draw(b, LEAST_BITS, room < MOST_BITS ? room : MOST_BITS));
    profile_map(p, X, factor, 0);
    profile_map(p, Y, factor, 0);
    return true;
}

atg_status builder_move(builder *b) {
    enum { LONGEST_KEPT = 12 };
    b->whole = false;
    if (dwarf_tiny_edge(b)) {
        return ATG_OK;
    }
    if (one_in(b, 8)) {
        fill_integers(b);
        return ATG_OK;
    }
    bool plain = one_in(b, 6);
    bool alike = one_in(b, 4);
    int magnitude = 0;
    for (int axis = b->regular ? Y : X; axis <= Y; axis++) {
        site where = plain ? AS_DRAWN : draw_site(b, axis);
        TRY(choose_origin(b, axis, where));
        int own = ilogb(extent_of(&b->profile, axis));
        int usual = own <= LONGEST_KEPT || one_in(b, 3) ? own : (int)draw(b, 2, LONGEST_KEPT);
        if (plain) {
            profile_map(&b->profile, axis, ldexp(1, usual - own), 0);
            continue;
        }
        if (axis == X || b->regular || !alike) {
            magnitude = draw_magnitude(b, axis, usual);
        }
        if (where == VERTEX_AT_NO_DATA) {
            magnitude = (int)(one_in(b, 10) ? draw(b, 120, 126) : draw(b, 2, 15));
        }
        scale_axis(b, axis, magnitude, where);
    }
    return ATG_OK;
}
