/* From a ring's edges to its sides, and how their headings compare. */
#include "terrain/mountain.h"

void outline_clear(outline *o) {
    buffer_clear(&o->corners);
    points_clear(&o->heading);
}

int outline_compare(const outline *o, const series *c, size_t a, size_t b) {
    o->effort->steps += steps_to_multiply(series_words(c, a), series_words(c, b));
    return series_compare(c, a, c, b);
}

static int turn_slowly(const outline *o, size_t a, size_t b) {
    const atg_points *heading = &o->heading;
    mpq_t ax;
    mpq_t ay;
    mpq_t bx;
    mpq_t by;
    mpq_inits(ax, ay, bx, by, NULL);
    atg_points_get(heading, a, ax, ay);
    atg_points_get(heading, b, bx, by);
    o->effort->steps += steps_to_multiply(rational_words(ax), rational_words(by)) +
                        steps_to_multiply(rational_words(ay), rational_words(bx));
    mpz_mul(mpq_numref(ax), mpq_numref(ax), mpq_numref(by));
    mpz_submul(mpq_numref(ax), mpq_numref(ay), mpq_numref(bx));
    int sign = mpq_sgn(ax);
    mpq_clears(ax, ay, bx, by, NULL);
    return sign;
}

int outline_turn(const outline *o, size_t a, size_t b) {
    const packed *x = series_items(&o->heading.x);
    const packed *y = series_items(&o->heading.y);
    if (x[a].tag != 1 || y[a].tag != 1 || x[b].tag != 1 || y[b].tag != 1) {
        return turn_slowly(o, a, b);
    }
    int128 left = (int128)x[a].mantissa * y[b].mantissa;
    int128 right = (int128)y[a].mantissa * x[b].mantissa;
    return (left > right) - (left < right);
}

static int sign_of(const series *c, size_t index) {
    packed value = series_items(c)[index];
    if (value.tag != 0) {
        return (value.mantissa > 0) - (value.mantissa < 0);
    }
    mpq_t view;
    series_view(c, index, view);
    return mpq_sgn(view);
}

bool outline_alike(const outline *o, size_t a, size_t b) {
    const atg_points *heading = &o->heading;
    return sign_of(&heading->x, a) == sign_of(&heading->x, b) &&
           sign_of(&heading->y, a) == sign_of(&heading->y, b);
}

/* Gives each edge its vector, times the denominators of both coordinates. */
static bool head_edges(const atg_points *ring, atg_points *heading) {
    size_t count = points_count(ring);
    mpq_t x;
    mpq_t y;
    mpq_t next_x;
    mpq_t next_y;
    mpq_t whole;
    mpq_inits(x, y, next_x, next_y, whole, NULL);
    atg_points_get(ring, 0, x, y);
    bool stored = true;
    for (size_t i = 1; stored && i <= count; i++) {
        atg_points_get(ring, i % count, next_x, next_y);
        mpq_sub(x, next_x, x);
        mpq_sub(y, next_y, y);
        mpz_mul(mpq_numref(whole), mpq_numref(x), mpq_denref(y));
        stored = series_push_mpq(&heading->x, whole);
        mpz_mul(mpq_numref(whole), mpq_numref(y), mpq_denref(x));
        stored = stored && series_push_mpq(&heading->y, whole);
        mpq_swap(x, next_x);
        mpq_swap(y, next_y);
    }
    mpq_clears(x, y, next_x, next_y, whole, NULL);
    return stored;
}

/* Lists the corners, while there is still a heading for each edge. */
static atg_status find_corners(atg_context *context, outline *o) {
    const atg_points *ring = &o->ring->points;
    size_t count = points_count(ring);
    size_t spike = SIZE_MAX;
    for (uint32_t i = 0; i < count; i++) {
        size_t before = (i + count - 1) % count;
        if (outline_turn(o, before, i) != 0) {
            buffer_add(&o->corners, &i, sizeof i);
            o->count++;
        } else if (spike == SIZE_MAX && !outline_alike(o, before, i)) {
            spike = i;
        }
    }
    if (o->count == 0) {
        return DRAFT_FAIL(context, o->ring, 0,
                          "the polygon has no area: every vertex is on the line through %s and %s",
                          points_label(ring, 0).text, points_label(ring, 1).text);
    }
    if (spike != SIZE_MAX) {
        return DRAFT_FAIL(context, o->ring, spike,
                          "the polygon touches itself: it comes from %s to %s, and doubles back "
                          "to %s",
                          points_label(ring, (spike + count - 1) % count).text,
                          points_label(ring, spike).text,
                          points_label(ring, (spike + 1) % count).text);
    }
    return o->corners.failed ? no_memory(context) : ATG_OK;
}

static void keep_corners(const outline *o, series *c) {
    for (size_t side = 0; side < o->count; side++) {
        series_items(c)[side] = series_items(c)[outline_corner(o, side)];
    }
    series_shorten(c, o->count);
}

atg_status outline_trace(atg_context *context, const draft *ring, effort *e, outline *o) {
    *o = (outline){.context = context, .ring = ring, .effort = e};
    effort_count_points(e, &ring->points, "vertex");
    size_t count = points_count(&ring->points);
    if (count < 3) {
        return DRAFT_FAIL(context, ring, 0,
                          "the polygon has no area: it needs at least three distinct vertices, "
                          "not %zu",
                          count);
    }
    if (!head_edges(&ring->points, &o->heading)) {
        return no_memory(context);
    }
    TRY(find_corners(context, o));
    keep_corners(o, &o->heading.x);
    keep_corners(o, &o->heading.y);
    return ATG_OK;
}
