/* Small seeded choices. Unlike the families' draws, these may change between releases. */
#ifndef CROSSCHECK_DICE_H
#define CROSSCHECK_DICE_H

#include <stdint.h>

/* Starts as {seed}. */
typedef struct {
    uint64_t state;
} dice;

/* A number below `sides`. The fold keeps seeds in arithmetic progression from rolling alike. */
static inline uint64_t roll(dice *d, uint64_t sides) {
    for (int round = 0; round < 2; round++) {
        d->state = (d->state ^ (d->state >> 29)) * UINT64_C(6364136223846793005) + 1;
    }
    return (d->state >> 24) % sides;
}

static inline long roll_between(dice *d, long least, long most) {
    return least + (long)roll(d, (uint64_t)(most - least + 1));
}

#endif
