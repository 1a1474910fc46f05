/* The library's one source of random numbers: SplitMix64, by Steele, Lea and Flood. Released
 * families draw from it, so the sequence for a seed must never change. */
#ifndef BASE_RANDOM_H
#define BASE_RANDOM_H

#include <assert.h>
#include <stdint.h>

/* Starts as {seed}. */
typedef struct {
    uint64_t state;
} random_source;

static inline uint64_t random_next(random_source *source) {
    uint64_t z = source->state += UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ (z >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ (z >> 27)) * UINT64_C(0x94d049bb133111eb);
    return z ^ (z >> 31);
}

/* From 0 to `count` - 1. Every count in use is so far below 2^64 that the bias is nil. */
static inline uint64_t random_index(random_source *source, uint64_t count) {
    assert(count > 0);
    return random_next(source) % count;
}

static inline int64_t random_in(random_source *source, int64_t least, int64_t most) {
    return least + (int64_t)random_index(source, (uint64_t)(most - least + 1));
}

#endif
