/* Finds a ring's base and its `up`, and opens the ring into a terrain. */
#include "terrain/mountain.h"

#include "base/arithmetic.h"
#include "terrain/instance.h"

#define NO_SIDE SIZE_MAX

/* How far the other sides spread on each hand of a direction. */
typedef struct {
    size_t left, right; /* those that turn furthest from it, by less than a half turn */
    size_t opposite;    /* one that heads against it, or NO_SIDE */
} fan;

/* The direction is that of `side`, or its reverse if `sense` is -1. A closed ring with area has
 * sides on both hands of any direction. */
static atg_status spread(const outline *o, size_t side, int sense, fan *result) {
    fan f = {NO_SIDE, NO_SIDE, NO_SIDE};
    for (size_t i = 0; i < o->count; i++) {
        int hand = sense * outline_turn(o, side, i);
        size_t *furthest = hand > 0 ? &f.left : &f.right;
        if (hand == 0) {
            f.opposite = i != side && outline_alike(o, side, i) == (sense < 0) ? i : f.opposite;
        } else if (*furthest == NO_SIDE || outline_turn(o, *furthest, i) == hand) {
            *furthest = i;
        }
        TRY(outline_poll(o, i));
    }
    *result = f;
    return ATG_OK;
}

/* Up to four sides are tried as the base, and up to two others rule each out. */
enum { MOST_EVIDENCE = 12 };

typedef struct {
    size_t base; /* or NO_SIDE */
    mpq_t up[2];
    size_t evidence[MOST_EVIDENCE];
    size_t evidence_count;
} search;

/* Whether the polygon lies to the left of its sides. The lowest leftmost corner is convex. */
static atg_status find_winding(const outline *o, bool *anticlockwise) {
    const atg_points *ring = &o->ring->points;
    size_t least = 0;
    for (size_t i = 1; i < o->count; i++) {
        size_t a = outline_corner(o, i);
        size_t b = outline_corner(o, least);
        int order = outline_compare(o, &ring->x, a, b);
        if (order < 0 || (order == 0 && outline_compare(o, &ring->y, a, b) < 0)) {
            least = i;
        }
        TRY(outline_poll(o, i));
    }
    *anticlockwise = outline_turn(o, (least + o->count - 1) % o->count, least) > 0;
    return ATG_OK;
}

static bool follows_an_axis(const outline *o, size_t side) {
    const atg_points *ring = &o->ring->points;
    size_t a = outline_corner(o, side);
    size_t b = outline_corner(o, side + 1);
    return series_compare(&ring->x, a, &ring->x, b) == 0 ||
           series_compare(&ring->y, a, &ring->y, b) == 0;
}

/* The sign of the length of (x, y) less that of (u, v); all four are integers. */
static int compare_lengths(mpq_srcptr x, mpq_srcptr y, mpq_srcptr u, mpq_srcptr v) {
    mpz_t excess;
    mpz_init(excess);
    mpz_addmul(excess, mpq_numref(x), mpq_numref(x));
    mpz_addmul(excess, mpq_numref(y), mpq_numref(y));
    mpz_submul(excess, mpq_numref(u), mpq_numref(u));
    mpz_submul(excess, mpq_numref(v), mpq_numref(v));
    int sign = mpz_sgn(excess);
    mpz_clear(excess);
    return sign;
}

/* Two bases never share an `up`, so the start vertex and the winding decide nothing. */
static bool is_plainer(const outline *o, size_t base, mpq_srcptr x, mpq_srcptr y, const search *s) {
    const int orders[] = {
        compare_lengths(x, y, s->up[0], s->up[1]),
        follows_an_axis(o, s->base) - follows_an_axis(o, base),
        mpz_cmpabs(mpq_numref(x), mpq_numref(s->up[0])),
        mpq_cmp(s->up[1], y),
        mpq_cmp(s->up[0], x),
    };
    size_t i = 0;
    while (i + 1 < sizeof orders / sizeof orders[0] && orders[i] == 0) {
        i++;
    }
    return orders[i] < 0;
}

static void add_evidence(search *s, size_t side) {
    for (size_t i = 0; i < s->evidence_count; i++) {
        if (s->evidence[i] == side) {
            return;
        }
    }
    size_t slot = s->evidence_count++;
    for (; slot > 0 && s->evidence[slot - 1] > side; slot--) {
        s->evidence[slot] = s->evidence[slot - 1];
    }
    s->evidence[slot] = side;
}

/* A side is a base if the headings of all the others fit in a half turn that lacks its own.
 * `f` is their spread about its reverse. */
static void try_base(const outline *o, size_t base, fan f, bool anticlockwise, search *s) {
    add_evidence(s, base);
    if (f.opposite != NO_SIDE) {
        add_evidence(s, f.opposite);
        return;
    }
    if (outline_turn(o, f.right, f.left) < 0) {
        add_evidence(s, f.left);
        add_evidence(s, f.right);
        return;
    }
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    outline_shortest_between(o, f.left, f.right, x, y);
    if (!anticlockwise) {
        mpq_neg(x, x);
        mpq_neg(y, y);
    }
    if (s->base == NO_SIDE || is_plainer(o, base, x, y, s)) {
        s->base = base;
        mpq_swap(s->up[0], x);
        mpq_swap(s->up[1], y);
    }
    mpq_clears(x, y, NULL);
}

/* A crossing is the more useful cause to name, but finding one takes every pair of sides. */
static atg_status need_simple_if_small(atg_context *context, const outline *o) {
    enum { MOST_SIDES = 400, BITS_AS_A_SIDE = 512 };
    const atg_points *ring = &o->ring->points;
    size_t weight =
        1 + (series_longest_bits(&ring->x) + series_longest_bits(&ring->y)) / BITS_AS_A_SIDE;
    for (size_t side = 0; o->count * weight <= MOST_SIDES && side < o->count; side++) {
        TRY(outline_need_clear(context, o, side));
    }
    return ATG_OK;
}

static atg_status refuse(atg_context *context, const outline *o, const search *s) {
    TRY(need_simple_if_small(context, o));
    context_say(context, "the polygon is not a monotone mountain: in every direction at least two "
                         "sides run backwards, and only the base may; see the sides that start at");
    for (size_t i = 0; i < s->evidence_count; i++) {
        const char *joint = i + 1 == s->evidence_count ? " and" : ",";
        context_say(context, "%s%s %s", context->message, i == 0 ? "" : joint,
                    points_label(&o->ring->points, outline_corner(o, s->evidence[i])).text);
    }
    draft_blame(context, o->ring, SIZE_MAX);
    return ATG_ERROR_INPUT;
}

static atg_status find_base(atg_context *context, const outline *o, search *s) {
    /* In every direction one of these four runs backwards, so any base is among them. */
    fan f;
    TRY(spread(o, 0, 1, &f));
    const size_t suspects[] = {0, f.left, f.right, f.opposite};
    bool anticlockwise;
    TRY(find_winding(o, &anticlockwise));
    for (size_t i = 0; i < sizeof suspects / sizeof *suspects && suspects[i] != NO_SIDE; i++) {
        TRY(spread(o, suspects[i], -1, &f));
        try_base(o, suspects[i], f, anticlockwise, s);
    }
    return s->base == NO_SIDE ? refuse(context, o, s) : outline_need_clear(context, o, s->base);
}

/* Leaves the vertices from `first` round to `last`, so that the base runs from left to right, or
 * else upwards. */
static atg_status open_ring(atg_context *context, draft *d, size_t first, size_t last) {
    size_t count = points_count(&d->points);
    draft chain = {.name = d->name, .source = d->source};
    d->name = d->source = (buffer){0};
    atg_status status = ATG_OK;
    for (size_t step = 0; status == ATG_OK && step <= (last + count - first) % count; step++) {
        size_t vertex = (first + step) % count;
        status = points_add_copy(context, &chain.points, &d->points, vertex);
        if (d->lines.length > 0) {
            buffer_add(&chain.lines, &draft_lines(d)[vertex], sizeof(uint32_t));
        }
    }
    int order = series_compare(&d->points.x, first, &d->points.x, last);
    order = order != 0 ? order : series_compare(&d->points.y, first, &d->points.y, last);
    draft_clear(d);
    *d = chain;
    if (order > 0) {
        draft_reverse(d);
    }
    return status;
}

static atg_status ring_to_chain(atg_context *context, draft *d, search *s) {
    if (d->lines.failed) {
        return no_memory(context);
    }
    draft_drop_repeats(d);
    size_t count = points_count(&d->points);
    if (count > 1 && points_same(&d->points, 0, &d->points, count - 1)) {
        draft_shorten(d, count - 1);
    }
    outline o;
    effort e = {0};
    atg_status status = outline_trace(context, d, &e, &o);
    if (status == ATG_OK) {
        status = find_base(context, &o, s);
    }
    if (status == ATG_OK) {
        status =
            open_ring(context, d, outline_corner(&o, s->base + 1), outline_corner(&o, s->base));
    }
    outline_clear(&o);
    return status;
}

atg_status instance_of_ring(atg_context *context, draft *d, atg_instance **instance) {
    *instance = NULL;
    search s = {.base = NO_SIDE};
    mpq_inits(s.up[0], s.up[1], NULL);
    atg_points line = {0};
    atg_status status = ring_to_chain(context, d, &s);
    for (size_t end = 0; status == ATG_OK && end < 2; end++) {
        status = points_add_copy(context, &line, &d->points, end * (points_count(&d->points) - 1));
    }
    for (size_t i = 0; status == ATG_OK && i < 2; i++) {
        status = number_within_limit(context, s.up[i]);
    }
    if (status == ATG_OK) {
        status = instance_of_parts(context, d, &line, s.up[0], s.up[1], false, instance);
    }
    if (status == ATG_OK) {
        (*instance)->polygon = true;
    }
    draft_clear(d);
    points_clear(&line);
    mpq_clears(s.up[0], s.up[1], NULL);
    return status;
}

atg_status atg_instance_from_polygon(atg_context *context, const atg_points *ring,
                                     atg_instance **instance) {
    DEFAULT_FLOATS;
    draft d = {0};
    *instance = NULL;
    atg_status status = draft_copy(context, &d, ring);
    if (status == ATG_OK) {
        status = instance_of_ring(context, &d, instance);
    }
    draft_clear(&d);
    return status;
}
