#include "view/region.h"

#include <stdlib.h>

#include "exact/filter.h"
#include "exact/rounding.h"
#include "view/ring.h"

/* A corner, and the side that starts at it. */
typedef struct corner {
    pair exact;
    rough near;
    const struct corner *next;
    mpq_t enter, leave; /* as band_cut gives them, for the track under way */
    bool is_cut;
} corner;

typedef struct {
    atg_context *context;
    corner *corners; /* of the first ring, and then of the second */
    size_t firsts, count;
    const pair *tolerance;
    pair half; /* of the tolerance */
    pair zero;
    filter exact; /* for the corners and the centres of boxes */
    filter loose; /* answers only if moves by the tolerance would not change the answer */
    band band;
    pair track[2]; /* along which the centre of a box moves */
    pair *centre;
    region_difference sought, found;
} comparison;

static rough approximate(const pair *p) {
    return (rough){ratio_approximate(mpq_numref(p->at[0]), mpq_denref(p->at[0])),
                   ratio_approximate(mpq_numref(p->at[1]), mpq_denref(p->at[1]))};
}

static bool is_within(comparison *c, const corner *p, const corner *from, const corner *to) {
    band_set(&c->band, &from->exact, &to->exact, c->tolerance);
    return band_holds(&c->band, &p->exact);
}

static bool is_at(comparison *c, const corner *p, const corner *other) {
    return filter_compare(&c->loose, p->near.x, other->near.x) == 0 &&
           filter_sign(p->near.y - other->near.y, c->loose.y_error) == 0 &&
           is_within(c, p, other, other);
}

/* Whether the first ring, in steps of `stride`, keeps within the tolerance of each side of the
 * second in turn. That settles most right answers in linear time. */
static bool follows(comparison *c, size_t stride) {
    const corner *side = &c->corners[c->firsts];
    size_t sides = c->count - c->firsts;
    size_t i = 0;
    while (i < c->firsts && !is_at(c, &c->corners[i], side)) {
        i++;
    }
    if (i == c->firsts) {
        return false;
    }
    for (size_t step = 0; step <= c->firsts; step++, i = (i + stride) % c->firsts) {
        size_t before = sides;
        while (sides > 0 && is_at(c, &c->corners[i], side->next)) {
            side = side->next;
            sides--;
        }
        if (sides == before && !is_within(c, &c->corners[i], side, side->next)) {
            return false;
        }
    }
    return sides == 0;
}

static bool is_left_of_centre(const comparison *c, const corner *p, rough centre) {
    int sign = filter_compare(&c->exact, p->near.x, centre.x);
    return (sign != 0 ? sign : mpq_cmp(p->exact.at[0], c->centre->at[0])) < 0;
}

static bool passes_over_centre(comparison *c, const corner *side, rough centre) {
    bool rightward = is_left_of_centre(c, side, centre);
    if (rightward == is_left_of_centre(c, side->next, centre)) {
        return false;
    }
    int turn = filter_turn(&c->exact, side->near, side->next->near, centre);
    if (turn == 0) { /* no reach: a box past the side's end may straddle the side's line */
        band_set(&c->band, &side->exact, &side->next->exact, &c->zero);
        turn = band_side(&c->band, c->centre);
    }
    return (turn < 0) == rightward;
}

static void try_centre(comparison *c, mpq_srcptr along) {
    for (size_t axis = 0; axis < 2; axis++) {
        mpq_ptr value = c->centre->at[axis];
        mpq_sub(value, c->track[1].at[axis], c->track[0].at[axis]);
        mpq_mul(value, value, along);
        mpq_add(value, value, c->track[0].at[axis]);
    }
    rough centre = approximate(c->centre);
    bool inside[2] = {false, false};
    for (size_t i = 0; i < c->count; i++) {
        inside[i >= c->firsts] ^= passes_over_centre(c, &c->corners[i], centre);
    }
    if (inside[0] != inside[1]) {
        c->found = c->sought & (inside[0] ? REGION_EXCESS : REGION_LACK);
    }
}

static bool are_apart(double a, double b, double c, double d, double error) {
    return fmin(a, b) - fmax(c, d) > error || fmin(c, d) - fmax(a, b) > error;
}

static bool is_far(const comparison *c, rough from, rough to, const corner *side) {
    rough a = side->near;
    rough b = side->next->near;
    return are_apart(from.x, to.x, a.x, b.x, c->loose.x_error) ||
           are_apart(from.y, to.y, a.y, b.y, c->loose.y_error) ||
           filter_turn(&c->loose, a, b, from) * filter_turn(&c->loose, a, b, to) > 0;
}

/* Whether `along` is in no cut. Sets `stop` to the end of one that holds it, or else of the next;
 * past 1 if there is none. */
static bool next_stop(const comparison *c, mpq_srcptr along, mpq_ptr stop) {
    const corner *first = NULL;
    for (const corner *side = c->corners; side < c->corners + c->count; side++) {
        if (side->is_cut && mpq_cmp(side->leave, along) > 0 &&
            (first == NULL || mpq_cmp(side->enter, first->enter) < 0)) {
            first = side;
        }
    }
    if (first == NULL) {
        mpq_set_ui(stop, 2, 1);
        return true;
    }
    mpq_set(stop, first->leave);
    return mpq_cmp(first->enter, along) >= 0;
}

/* Tries one centre on each piece of the track where no side crosses the box. */
static void search_track(comparison *c) {
    rough from = approximate(&c->track[0]);
    rough to = approximate(&c->track[1]);
    for (corner *side = c->corners; side < c->corners + c->count; side++) {
        side->is_cut = !is_far(c, from, to, side);
        if (side->is_cut) {
            band_set(&c->band, &side->exact, &side->next->exact, &c->half);
            side->is_cut = band_cut(&c->band, &c->track[0], &c->track[1], side->enter, side->leave);
        }
    }
    mpq_t along;
    mpq_t stop;
    mpq_inits(along, stop, NULL);
    while (c->found == REGION_SAME && mpq_cmp_ui(along, 1, 1) <= 0) {
        if (next_stop(c, along, stop)) {
            try_centre(c, along);
        }
        mpq_swap(along, stop);
    }
    mpq_clears(along, stop, NULL);
}

/* The box whose top left (-1) or top right (1) corner is a corner of a ring. */
static void hang_box(const comparison *c, const corner *p, int which, pair *centre) {
    (which > 0 ? mpq_sub : mpq_add)(centre->at[0], p->exact.at[0], c->half.at[0]);
    mpq_sub(centre->at[1], p->exact.at[1], c->half.at[1]);
}

/* A box that fits can rise until it hangs from a side, or from a corner. */
static atg_status search(comparison *c) {
    for (size_t i = 0; i < c->count && c->found == REGION_SAME; i++) {
        TRY(context_poll(c->context));
        const corner *p = &c->corners[i];
        bool rises = (mpq_cmp(p->exact.at[0], p->next->exact.at[0]) < 0) ==
                     (mpq_cmp(p->exact.at[1], p->next->exact.at[1]) < 0);
        hang_box(c, p, rises ? -1 : 1, &c->track[0]);
        hang_box(c, p->next, rises ? -1 : 1, &c->track[1]);
        search_track(c);
        if (c->found == REGION_SAME) {
            hang_box(c, p, -1, &c->track[0]);
            hang_box(c, p, 1, &c->track[1]);
            search_track(c);
        }
    }
    return ATG_OK;
}

static void set_filters(comparison *c) {
    rough greatest = {0, 0};
    for (size_t i = 0; i < c->count; i++) {
        greatest.x = fmax(greatest.x, fabs(c->corners[i].near.x));
        greatest.y = fmax(greatest.y, fabs(c->corners[i].near.y));
    }
    rough size = approximate(c->tolerance);
    c->loose = c->exact = filter_for((rough){greatest.x + size.x, greatest.y + size.y});
    c->loose.x_error += 2 * size.x;
    c->loose.y_error += 2 * size.y;
}

static atg_status compare(comparison *c) {
    set_filters(c);
    if (c->count == 0 || (c->count > c->firsts && (follows(c, 1) || follows(c, c->firsts - 1)))) {
        return ATG_OK;
    }
    if (mpq_sgn(c->half.at[0]) == 0 || mpq_sgn(c->half.at[1]) == 0) {
        c->found = REGION_EITHER;
        return ATG_OK;
    }
    return search(c);
}

static void take_corners(corner *corners, const atg_points *ring) {
    size_t count = points_count(ring);
    for (size_t i = 0; i < count; i++) {
        pair_init(&corners[i].exact);
        mpq_inits(corners[i].enter, corners[i].leave, NULL);
        pair_get(&corners[i].exact, ring, i);
        corners[i].near = approximate(&corners[i].exact);
        corners[i].next = &corners[(i + 1) % count];
    }
}

static atg_status compare_corners(comparison *c, const atg_points rings[2]) {
    c->firsts = points_count(&rings[0]);
    c->count = c->firsts + points_count(&rings[1]);
    c->corners = calloc(c->count + 1, sizeof(corner));
    if (c->corners == NULL) {
        return no_memory(c->context);
    }
    take_corners(c->corners, &rings[0]);
    take_corners(c->corners + c->firsts, &rings[1]);
    band_init(&c->band);
    pair_init(&c->half);
    pair_init(&c->zero);
    for (size_t i = 0; i < 2; i++) {
        pair_init(&c->track[i]);
        mpq_div_2exp(c->half.at[i], c->tolerance->at[i], 1);
    }
    atg_status status = compare(c);
    for (size_t i = 0; i < c->count; i++) {
        pair_clear(&c->corners[i].exact);
        mpq_clears(c->corners[i].enter, c->corners[i].leave, NULL);
    }
    pair_clear(&c->track[0]);
    pair_clear(&c->track[1]);
    pair_clear(&c->half);
    pair_clear(&c->zero);
    band_clear(&c->band);
    free(c->corners);
    return status;
}

static atg_status copy_corners(atg_context *context, const atg_points *ring, atg_points *copy) {
    for (size_t i = 0; i < points_count(ring); i++) {
        TRY(points_add_copy(context, copy, ring, i));
    }
    return ring_keep_corners(context, &(effort){0}, copy);
}

atg_status regions_compare(atg_context *context, const atg_points *first, const atg_points *second,
                           const pair *tolerance, region_difference sought,
                           region_difference *found, pair *centre) {
    comparison c = {.context = context, .tolerance = tolerance, .centre = centre, .sought = sought};
    atg_points rings[2] = {0};
    atg_status status = copy_corners(context, first, &rings[0]);
    if (status == ATG_OK) {
        status = copy_corners(context, second, &rings[1]);
    }
    if (status == ATG_OK) {
        status = compare_corners(&c, rings);
    }
    points_clear(&rings[0]);
    points_clear(&rings[1]);
    *found = c.found;
    return status;
}
