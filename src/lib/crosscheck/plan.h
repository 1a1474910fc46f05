/* Which terrains a campaign tries. Each follows from a seed of its own. */
#ifndef CROSSCHECK_PLAN_H
#define CROSSCHECK_PLAN_H

#include "crosscheck/outcome.h"

/* Any JSON reader holds a seed exactly. */
#define MOST_SEED ((UINT64_C(1) << 53) - 1)

enum { MOST_FAMILIES = 32 };

typedef struct {
    uint64_t seed;
    uint64_t count; /* over all shards */
    uint64_t shard; /* from 0 */
    uint64_t shards;
    uint64_t vertices; /* the most in a terrain */
    uint32_t families; /* bit i stands for atg_family(i) */
    unsigned wider;    /* the wider cases that are allowed */
} plan;

/* The families whose instances are within `wider`; with `tilted`, those with an `up` too. */
uint32_t plan_families(unsigned wider, bool tilted);

/* How many terrains this shard has, and the seed of each. The first seed of a whole campaign is
 * its own, so a campaign of one terrain repeats any other's. */
uint64_t plan_share(const plan *p);
uint64_t plan_seed(const plan *p, uint64_t index);

/* The family for a seed, and the instance: NULL, with the cause in `out`, if it cannot be made. */
size_t plan_family(const plan *p, uint64_t seed);
atg_instance *plan_instance(atg_context *context, const plan *p, uint64_t seed, outcome *out);

const char *family_name(size_t family);

#endif
