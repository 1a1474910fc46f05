/* The families that are built to be degenerate. */
#include "generate/generate.h"

atg_status make_grid(maker *m, atg_instance **instance) {
    int64_t clearance = random_in(&m->random, 1, 3);
    for (int64_t x = 0; wants_more(m); x += random_in(&m->random, 1, 2)) {
        put_integers(m, x, random_in(&m->random, 0, 4));
    }
    return finish_above(m, clearance, instance);
}

/* Heights lie between 8 and 16, where doubles are 2^-49 apart. */
atg_status make_near_tie(maker *m, atg_instance **instance) {
    const int64_t ulps = (int64_t)1 << 49;
    int64_t altitude = random_in(&m->random, 12, 13);
    while (wants_more(m)) {
        int64_t y = random_in(&m->random, 9, 11) * ulps;
        put_packed(m, packed_fraction(m->made, 1),
                   packed_fraction(y + random_in(&m->random, -3, 3), ulps));
    }
    return finish_at(m, altitude, instance);
}

atg_status make_orthogonal(maker *m, atg_instance **instance) {
    enum { LEVELS = 8 };
    int64_t clearance = random_in(&m->random, 1, 3);
    int64_t y = random_in(&m->random, 0, LEVELS - 1);
    for (int64_t x = 0; wants_more(m); y = (y + random_in(&m->random, 1, LEVELS - 1)) % LEVELS) {
        put_integers(m, x, y);
        x += random_in(&m->random, 1, 4);
        put_integers(m, x, y);
    }
    return finish_above(m, clearance, instance);
}

atg_status make_chain(maker *m, atg_instance **instance) {
    for (int64_t x = 0; wants_more(m); x += 8) {
        put_integers(m, x, 2);
        put_integers(m, x + 1, 8);
        put_integers(m, x + 3, 6);
        put_integers(m, x + 5, 1);
    }
    return finish_at(m, 9, instance);
}

atg_status make_tight(maker *m, atg_instance **instance) {
    static const int64_t heights[] = {0, 3, 1};
    while (wants_more(m)) {
        put_integers(m, m->made, heights[m->made % 3]);
    }
    return finish_at(m, 6, instance);
}
