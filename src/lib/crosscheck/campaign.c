#include "crosscheck/campaign.h"

#include <inttypes.h>

static void try_terrain(const void *data, uint64_t index, outcome *out) {
    const campaign *c = data;
    atg_instance *instance =
        plan_instance(c->judge->context, &c->plan, plan_seed(&c->plan, index), out);
    if (instance != NULL) {
        judge_here(c->judge, instance, out);
    }
    atg_instance_free(instance);
}

/* Returns whether this is the first of its kind. */
static bool count_outcome(campaign *c, kind k) {
    uint64_t index = c->tried++;
    uint64_t seed = plan_seed(&c->plan, index);
    tally *t = &c->tallies[k];
    if (k != KIND_PASSED) {
        t->by_family[plan_family(&c->plan, seed)]++;
    }
    if (t->count == 0) {
        t->seed = seed;
        t->number = index * c->plan.shards + c->plan.shard + 1;
    }
    return t->count++ == 0;
}

uint64_t campaign_failures(const campaign *c) {
    return c->tried - c->tallies[KIND_PASSED].count - c->tallies[KIND_BEYOND_DOUBLES].count;
}

static void show_progress(const campaign *c) {
    char task[48];
    snprintf(task, sizeof task, "%" PRIu64 " failed; tried", campaign_failures(c));
    c->progress(NULL, task, c->tried, c->pool.count);
}

static bool find(campaign *c, outcome *out) {
    while (c->ending.kind == KIND_PASSED && c->tried < c->pool.count &&
           c->tallies[KIND_TIMEOUT].count < MOST_TIMEOUTS) {
        *out = pool_next(&c->pool);
        if (!is_verdict(out->kind)) {
            c->ending = *out;
        } else if (count_outcome(c, out->kind) && is_failure(out->kind)) {
            return true;
        }
        show_progress(c);
    }
    return false;
}

static atg_instance *last_terrain(const campaign *c, outcome *out) {
    return plan_instance(c->judge->context, &c->plan, plan_seed(&c->plan, c->tried - 1), out);
}

static void rehearse(const void *data, uint64_t index, outcome *out) {
    (void)index;
    atg_instance_free(last_terrain(data, out));
}

/* Makes the failing terrain again. If it was the making that crashed, it must not crash us. */
static bool recall(campaign *c, finding *f) {
    outcome made = f->outcome.kind == KIND_INTERNAL ? run_apart(rehearse, c) : (outcome){0};
    f->instance = made.kind == KIND_PASSED ? last_terrain(c, &made) : NULL;
    if (f->instance == NULL) {
        conclude(&c->ending, made.kind, "cannot make the terrain of seed %" PRIu64 ": %s",
                 plan_seed(&c->plan, c->tried - 1), made.detail);
    }
    return f->instance != NULL;
}

bool campaign_next(campaign *c, finding *f) {
    c->pool = (pool){.task = try_terrain,
                     .data = c,
                     .count = plan_share(&c->plan),
                     .jobs = c->jobs,
                     .next = c->tried};
    bool found = find(c, &f->outcome);
    /* The workers rest during shrinking, so that no more than `jobs` commands ever run at once. */
    pool_rest(&c->pool);
    c->progress(NULL, "", 1, 1);
    if (!found || !recall(c, f)) {
        return false;
    }
    shrink(c->judge, f, c->progress);
    return true;
}
