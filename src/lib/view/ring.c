#include "view/ring.h"

#include "exact/filter.h"
#include "exact/rounding.h"
#include "exact/triple.h"

typedef struct {
    atg_points *ring;
    effort *work;
    triple corner[3], side;
    mpz_t scratch;
} trimmer;

static double larger_size(double most, double value) {
    return fabs(value) > most ? fabs(value) : most;
}

static bool in_line(trimmer *t, size_t a, size_t b, size_t c) {
    const size_t index[3] = {a, b, c};
    rough near[3];
    rough greatest = {0, 0};
    for (size_t i = 0; i < 3; i++) {
        near[i] = (rough){series_approximate(&t->ring->x, index[i]),
                          series_approximate(&t->ring->y, index[i])};
        greatest = (rough){larger_size(greatest.x, near[i].x), larger_size(greatest.y, near[i].y)};
    }
    filter local = filter_for(greatest);
    if (filter_turn(&local, near[0], near[1], near[2]) != 0) {
        return false;
    }
    for (size_t i = 0; i < 3; i++) {
        triple_of_series(&t->corner[i], &t->ring->x, &t->ring->y, index[i], t->scratch);
    }
    for (size_t i = 0; i < 3; i++) {
        size_t words = triple_words(&t->corner[i]);
        t->work->steps += 3 * steps_to_multiply(words, triple_words(&t->corner[(i + 1) % 3])) +
                          steps_to_multiply(series_words(&t->ring->x, index[i]),
                                            series_words(&t->ring->y, index[i]));
    }
    triple_cross(&t->side, &t->corner[0], &t->corner[1]);
    return triple_side(&t->side, &t->corner[2], t->scratch) == 0;
}

static void move_point(atg_points *ring, size_t to, size_t from) {
    series_items(&ring->x)[to] = series_items(&ring->x)[from];
    series_items(&ring->y)[to] = series_items(&ring->y)[from];
}

/* Of three points in line, the middle one can always go. */
static atg_status trim(atg_context *context, trimmer *t) {
    size_t past = 0;
    for (size_t i = 0; i < points_count(t->ring); i++) {
        TRY(context_poll_at(context, i));
        while (past >= 2 && in_line(t, past - 2, past - 1, i)) {
            past--;
            TRY(effort_check(context, t->work));
        }
        TRY(effort_check(context, t->work));
        move_point(t->ring, past++, i);
    }
    size_t first = 0;
    while (past - first >= 3) {
        TRY(effort_check(context, t->work));
        if (in_line(t, past - 2, past - 1, first)) {
            past--;
        } else if (in_line(t, past - 1, first, first + 1)) {
            first++;
        } else {
            break;
        }
    }
    size_t count = past - first >= 3 ? past - first : 0;
    for (size_t i = 0; first > 0 && i < count; i++) {
        move_point(t->ring, i, first + i);
    }
    series_shorten(&t->ring->x, count);
    series_shorten(&t->ring->y, count);
    return ATG_OK;
}

atg_status ring_keep_corners(atg_context *context, effort *work, atg_points *ring) {
    trimmer t = {.ring = ring, .work = work};
    for (size_t i = 0; i < 3; i++) {
        triple_init(&t.corner[i]);
    }
    triple_init(&t.side);
    mpz_init(t.scratch);
    atg_status status = trim(context, &t);
    for (size_t i = 0; i < 3; i++) {
        triple_clear(&t.corner[i]);
    }
    triple_clear(&t.side);
    mpz_clear(t.scratch);
    return status;
}
