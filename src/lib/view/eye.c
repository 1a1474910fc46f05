#include "view/eye.h"

atg_status frame_for_eyes(frame *f, atg_context *context, const atg_instance *instance) {
    if (instance_has_line(instance)) {
        return frame_for(f, context, instance);
    }
    const atg_points *vertices = instance_vertices(instance);
    mpq_t top;
    mpq_init(top);
    series_get(&vertices->y, series_greatest(&vertices->y), top);
    atg_status status = frame_init(f, context, vertices, top);
    mpq_clear(top);
    return status;
}

void eye_map(const atg_instance *instance, const atg_points *points, size_t index, mpq_ptr place,
             mpq_ptr height) {
    if (instance_has_line(instance)) {
        standard_map(&instance->form, points, index, place, height);
    } else {
        atg_points_get(points, index, place, height);
    }
}

uint32_t vertices_before_by_halving(frame *f, const point *p, precedence rule) {
    size_t low = 0;
    for (size_t high = f->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (compare_vertex(f, middle, p) < (int)rule) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return (uint32_t)low;
}

static bool reaches(frame *f, mpq_srcptr height, size_t v) {
    mpq_t other;
    mpq_init(other);
    series_get(&f->vertices->y, v, other);
    bool high_enough = mpq_cmp(height, other) >= 0;
    frame_book(f, steps_to_keep(rational_words(other)));
    mpq_clear(other);
    return high_enough;
}

eye_standing eye_place(eye *e, frame *f, mpq_srcptr place, mpq_srcptr height) {
    point_of_rationals(&e->at, place, height);
    frame_book(f, steps_to_keep(triple_words(&e->at.exact)) +
                      steps_to_multiply(rational_words(height), rational_words(f->altitude)));
    if (exact_compare_vertex(f, 0, &e->at) > 0 ||
        exact_compare_vertex(f, f->count - 1, &e->at) < 0) {
        return EYE_PAST_END;
    }
    e->filter = filter_for((rough){f->greatest.x, fmax(f->greatest.y, fabs(e->at.near.y))});
    e->first = e->past = vertices_before_by_halving(f, &e->at, STRICTLY_LEFT);
    bool in_the_open;
    if (compare_vertex(f, e->first, &e->at) > 0) {
        in_the_open = e->open[0] = e->open[1] =
            above_horizon(f, e, RIGHTWARD, e->first - 1, e->first) >= 0;
    } else {
        /* A vertical run never turns back, so one of its ends is its foot. */
        e->past = vertices_before_by_halving(f, &e->at, AT_OR_LEFT);
        bool over[2] = {reaches(f, height, e->first), reaches(f, height, e->past - 1)};
        in_the_open = over[0] || over[1];
        e->open[0] = over[0] && e->first > 0;
        e->open[1] = over[1] && e->past < f->count;
    }
    if (!in_the_open) {
        return EYE_UNDERGROUND;
    }
    return mpq_cmp(height, f->altitude) > 0 ? EYE_ABOVE_LINE : EYE_BELOW_LINE;
}

bool instance_is_mirrored(const atg_instance *instance) {
    if (!instance_has_line(instance)) {
        return false;
    }
    mpq_t along[2];
    mpq_t start;
    mpq_inits(along[0], along[1], start, NULL);
    for (size_t axis = 0; axis < 2; axis++) {
        const series *ends = axis == 0 ? &instance->line.x : &instance->line.y;
        series_get(ends, 0, start);
        series_get(ends, 1, along[axis]);
        mpq_sub(along[axis], along[axis], start);
        mpq_mul(along[axis], along[axis], instance->up[!axis]);
    }
    bool mirrored = mpq_cmp(along[0], along[1]) < 0;
    mpq_clears(along[0], along[1], start, NULL);
    return mirrored;
}
