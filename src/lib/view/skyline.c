#include "view/skyline.h"

#include <stdlib.h>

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

/* The greatest of some rough heights is as near to their true greatest as each is to its own value,
 * so the filter's bound holds for the corners of a block. */
static bool corner_is_under(const rough_ray *ray, double x, double top) {
    return ray->direction * filter_turn(ray->filter, ray->from, ray->through, (rough){x, top}) < 0;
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
