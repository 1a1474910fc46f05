/* Which cases a campaign tries. Each follows from the options and a seed of its own. */
#ifndef CROSSCHECK_PLAN_H
#define CROSSCHECK_PLAN_H

#include "crosscheck/rules.h"

/* Any JSON reader holds a seed exactly. */
#define MOST_SEED ((UINT64_C(1) << 53) - 1)

/* Terrains come in bands of size. */
enum { BANDS = 7, TINY_VERTICES = 12 /* the most in the first */ };

typedef struct {
    const task *task;
    uint64_t seed;
    uint64_t count; /* over all shards */
    uint64_t shard; /* from 0 */
    uint64_t shards;
    uint64_t vertices; /* the most in a case, or 0 if they grow as far as the solver allows */
    unsigned top_band;
    uint32_t families; /* bit i stands for family_name(i) */
    unsigned wider;    /* the wider cases that are allowed */
    bool regular;
    double tolerance; /* that was given, and that rounding must not exceed; else 0 */
} plan;

/* Reads the context's options. */
atg_status plan_init(plan *p, atg_context *context, const rules *r);

/* How many cases this shard has; and for each, its number in the whole campaign, from 0, and its
 * seed. The first seed of a whole campaign is its own, so a campaign of one repeats any case. */
uint64_t plan_share(const plan *p);
uint64_t plan_number(const plan *p, uint64_t index);
uint64_t plan_seed(const plan *p, uint64_t index);

/* An unsharded plan like `p`, from another seed, with no band above this one. */
plan plan_up_to_band(const plan *p, unsigned band, uint64_t seed);

size_t plan_family(const plan *p, uint64_t seed);

/* The case needs clearing even if this fails. */
atg_status plan_case(atg_context *context, const plan *p, uint64_t seed, atg_case *asked);

/* Keeps all later cases below the band of one with so many vertices. False, with nothing changed,
 * if the solver has to cope with that size. */
bool plan_end_growth(plan *p, size_t vertices);

#endif
