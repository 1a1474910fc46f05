#include "view/skyline.h"

#include <limits.h>
#include <stdlib.h>

#include "exact/rounding.h"

static size_t block_count(const frame *f, unsigned bits) {
    return ((f->count - 1) >> bits) + 1;
}

atg_status skyline_init(skyline *s, const frame *f) {
    size_t total = 0;
    unsigned bits = SKYLINE_LEAST_BITS;
    do {
        s->start[bits] = total;
        s->most_bits = bits;
        total += block_count(f, bits);
    } while (block_count(f, bits++) > 1);
    s->tops = malloc(total * sizeof(double));
    if (s->tops == NULL) {
        return no_memory(f->context);
    }
    for (size_t i = 0; i < total; i++) {
        s->tops[i] = -INFINITY;
    }
    for (size_t v = 0; v < f->count; v++) {
        for (bits = SKYLINE_LEAST_BITS; bits <= s->most_bits; bits++) {
            double *top = &s->tops[s->start[bits] + (v >> bits)];
            if (*top >= f->near[v].y) {
                break;
            }
            *top = f->near[v].y;
        }
    }
    return ATG_OK;
}

void skyline_clear(skyline *s) {
    free(s->tops);
}

/* The step from the first point stays under half of `size`, so twice that bounds the result. */
void rough_ray_lengthen(rough_ray *ray, frame *f, const point *from, const point *through) {
    const double size[2] = {f->greatest.x,
                            fmax(f->greatest.y, fmax(fabs(from->near.y), fabs(through->near.y)))};
    mpq_t start[2];
    mpq_t step[2];
    long bits = LONG_MAX;
    for (size_t axis = 0; axis < 2; axis++) {
        mpq_inits(start[axis], step[axis], NULL);
        triple_coordinate(&from->exact, axis, start[axis]);
        triple_coordinate(&through->exact, axis, step[axis]);
        mpq_sub(step[axis], step[axis], start[axis]);
        frame_book(f, steps_to_keep(triple_words(&from->exact) + triple_words(&through->exact)));
        if (mpq_sgn(step[axis]) != 0) {
            long room =
                isnormal(size[axis]) ? ilogb(size[axis]) - rational_bits(step[axis]) - 2 : 0;
            bits = room < bits ? room : bits;
        }
    }
    if (bits > 0 && bits < LONG_MAX) {
        for (size_t axis = 0; axis < 2; axis++) {
            mpq_mul_2exp(step[axis], step[axis], (mp_bitcnt_t)bits);
            mpq_add(step[axis], step[axis], start[axis]);
            *(axis == 0 ? &ray->through.x : &ray->through.y) =
                ratio_approximate(mpq_numref(step[axis]), mpq_denref(step[axis]));
        }
        ray->filter = filter_for((rough){2 * size[0], 2 * size[1]});
    }
    mpq_clears(start[0], start[1], step[0], step[1], NULL);
}

/* The greatest of some rough heights is as near to their true greatest as each is to its own value,
 * so the filter's bound holds for the corners of a block. */
static bool corner_is_under(const rough_ray *ray, double x, double top) {
    return rough_ray_side(ray, (rough){x, top}) < 0;
}

size_t skyline_skip(const skyline *s, const frame *f, const rough_ray *ray, size_t v) {
    bool rightward = ray->direction == RIGHTWARD;
    for (unsigned bits = SKYLINE_LEAST_BITS; v < f->count && bits >= SKYLINE_LEAST_BITS;) {
        size_t block = v >> bits;
        size_t last = rightward ? ((block + 1) << bits) - 1 : block << bits;
        last = last < f->count ? last : f->count - 1;
        double top = s->tops[s->start[bits] + block];
        if (corner_is_under(ray, f->near[v].x, top) && corner_is_under(ray, f->near[last].x, top)) {
            v = last + (size_t)ray->direction;
            bool next_is_larger = (block % 2 == 1) == rightward;
            bits += next_is_larger && bits < s->most_bits;
        } else {
            bits--;
        }
    }
    return v;
}
