/* Many cases, one verdict each, in an order that the sharing of the work does not change. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/arithmetic.h"
#include "crosscheck/plan.h"
#include "crosscheck/shrink.h"

/* A solver that hangs this often is tried no further. */
enum { MOST_TIMEOUTS = 3 };

/* The inside of an atg_outcome. */
typedef struct {
    verdict verdict;
    uint32_t vertices;
    double seconds;
    range extent[2];
} outcome;

_Static_assert(sizeof(outcome) <= sizeof(atg_outcome), "an outcome must fit its public form");

struct atg_campaign {
    rules rules;
    plan plan;
    uint64_t tried, failed, gross, marginal, beyond_doubles, timeouts;
    range vertices, optimum, extent[2], seconds;
    double too_slow_at;
    atg_trial failures[2 * KINDS]; /* in the order of finding */
    size_t failure_count;
};

atg_status atg_campaign_new(atg_context *context, atg_solver_fn *solver, void *data,
                            atg_campaign **campaign) {
    int rounding = fegetround();
    DEFAULT_FLOATS;
    static const range none = {NAN, NAN};
    atg_campaign *c = calloc(1, sizeof *c);
    *campaign = NULL;
    if (c == NULL) {
        return no_memory(context);
    }
    c->vertices = c->optimum = c->extent[X] = c->extent[Y] = c->seconds = none;
    c->too_slow_at = NAN;
    atg_status status = rules_init(&c->rules, context, solver, data);
    c->rules.rounding = rounding;
    if (status == ATG_OK) {
        status = plan_init(&c->plan, context, &c->rules);
    }
    if (status == ATG_OK) {
        *campaign = c;
    } else {
        atg_campaign_free(c);
    }
    return status;
}

void atg_campaign_free(atg_campaign *campaign) {
    if (campaign != NULL) {
        for (size_t i = 0; i < campaign->failure_count; i++) {
            trial_clear(&campaign->failures[i]);
        }
        rules_clear(&campaign->rules);
        free(campaign);
    }
}

bool atg_campaign_continues(const atg_campaign *campaign) {
    return campaign->tried < plan_share(&campaign->plan) && campaign->timeouts < MOST_TIMEOUTS;
}

bool atg_campaign_passed(const atg_campaign *campaign) {
    return campaign != NULL && campaign->failed == 0 &&
           campaign->tried == plan_share(&campaign->plan);
}

uint64_t atg_campaign_seed(const atg_campaign *campaign, uint64_t index) {
    return plan_seed(&campaign->plan, index);
}

/* The trial needs clearing even if this fails. */
static atg_status try_case(atg_context *context, const atg_campaign *c, uint64_t index,
                           atg_trial *trial, outcome *out) {
    TRY(plan_case(context, &c->plan, plan_seed(&c->plan, index), &trial->asked));
    TRY(trial_run(context, &c->rules, trial));
    const profile *p = &trial->asked.profile;
    memset(out, 0, sizeof *out);
    out->verdict = trial->verdict;
    out->seconds = trial->seconds;
    out->vertices = (uint32_t)case_size(&trial->asked);
    out->extent[X] = profile_range(p, X);
    out->extent[Y] = profile_range(p, Y);
    return ATG_OK;
}

atg_status atg_campaign_try(atg_context *context, const atg_campaign *campaign, uint64_t index,
                            atg_outcome *result) {
    DEFAULT_FLOATS;
    atg_trial trial = {0};
    outcome out;
    atg_status status = try_case(context, campaign, index, &trial, &out);
    memset(result, 0, sizeof *result);
    if (status == ATG_OK) {
        memcpy(result, &out, sizeof out);
    }
    trial_clear(&trial);
    return status;
}

static void cover(range *r, double least, double most) {
    r->least = fmin(r->least, least);
    r->most = fmax(r->most, most);
}

static void count_outcome(atg_campaign *c, const outcome *out) {
    const verdict *v = &out->verdict;
    c->tried++;
    c->failed += rules_fail(&c->rules, v);
    c->gross += is_fault(v->kind) && !v->marginal;
    c->marginal += is_fault(v->kind) && v->marginal;
    c->beyond_doubles += v->kind == KIND_BEYOND_DOUBLES;
    c->timeouts += v->kind == KIND_TIMEOUT;
    cover(&c->vertices, out->vertices, out->vertices);
    cover(&c->seconds, out->seconds, out->seconds);
    if (v->optimum > 0) {
        cover(&c->optimum, (double)v->optimum, (double)v->optimum);
    }
    for (int axis = X; axis <= Y; axis++) {
        cover(&c->extent[axis], out->extent[axis].least, out->extent[axis].most);
    }
}

/* Adds the next case to the failures of its kind and class. */
static atg_status file_failure(atg_context *context, atg_campaign *c, const verdict *v,
                               atg_trial **found) {
    uint64_t seed = plan_seed(&c->plan, c->tried);
    atg_trial *first = c->failures;
    atg_trial *end = first + c->failure_count;
    while (first < end && !fail_alike(&first->verdict, v)) {
        first++;
    }
    atg_status status =
        buffer_add(&first->alike.seeds, &seed, sizeof seed) ? ATG_OK : no_memory(context);
    if (status == ATG_OK && first == end) {
        status = plan_case(context, &c->plan, seed, &first->asked);
    }
    if (status != ATG_OK && first == end) {
        trial_clear(first);
        *first = (atg_trial){0};
    }
    TRY(status);
    if (first == end) {
        first->verdict = *v;
        first->failed = true;
        first->alike.number = plan_number(&c->plan, c->tried) + 1;
        c->failure_count++;
        *found = first;
    }
    first->alike.by_family[plan_family(&c->plan, seed)]++;
    return ATG_OK;
}

static atg_status record(atg_context *context, atg_campaign *c, const outcome *out,
                         atg_trial **found) {
    const verdict *v = &out->verdict;
    *found = NULL;
    if (!atg_campaign_continues(c) || v->kind >= KINDS) {
        return FAIL(context, ATG_ERROR_INPUT, "the campaign awaits no such outcome");
    }
    bool slow =
        v->kind == KIND_TIMEOUT || (out->seconds > c->rules.seconds && !rules_fail(&c->rules, v));
    if (slow && plan_end_growth(&c->plan, out->vertices)) {
        c->too_slow_at = out->vertices;
        return ATG_OK;
    }
    if (rules_fail(&c->rules, v)) {
        TRY(file_failure(context, c, v, found));
    }
    count_outcome(c, out);
    return ATG_OK;
}

atg_status atg_campaign_record(atg_context *context, atg_campaign *campaign,
                               const atg_outcome *result, atg_trial **found) {
    DEFAULT_FLOATS;
    outcome out;
    memcpy(&out, result, sizeof out);
    return record(context, campaign, &out, found);
}

static atg_status step(atg_context *context, atg_campaign *c, atg_trial *trial) {
    outcome out;
    atg_trial *found;
    TRY(try_case(context, c, c->tried, trial, &out));
    TRY(record(context, c, &out, &found));
    if (found == NULL) {
        return ATG_OK;
    }
    trial_exchange(found, trial);
    return atg_campaign_shrink(context, c, found);
}

atg_status atg_campaign_run(atg_context *context, atg_campaign *campaign) {
    DEFAULT_FLOATS;
    static const char work[] = "trying cases";
    atg_status status = ATG_OK;
    size_t total = (size_t)plan_share(&campaign->plan);
    while (status == ATG_OK && atg_campaign_continues(campaign)) {
        context_progress(context, work, (size_t)campaign->tried, total);
        atg_trial trial = {0};
        status = step(context, campaign, &trial);
        trial_clear(&trial);
    }
    context_progress(context, work, total, total);
    return status;
}

double atg_campaign_figure(const atg_campaign *campaign, const char *name) {
    DEFAULT_FLOATS;
    const atg_campaign *c = campaign;
    bool scaled = !c->rules.tolerance_given && c->rules.task != &self_task;
    const struct {
        const char *name;
        double value;
    } figures[] = {
        {"planned", (double)plan_share(&c->plan)},
        {"tried", (double)c->tried},
        {"failed", (double)c->failed},
        {"gross", (double)c->gross},
        {"marginal", (double)c->marginal},
        {"beyond_doubles", (double)c->beyond_doubles},
        {"least_vertices", c->vertices.least},
        {"most_vertices", c->vertices.most},
        {"least_optimum", c->optimum.least},
        {"most_optimum", c->optimum.most},
        {"least_x", c->extent[X].least},
        {"most_x", c->extent[X].most},
        {"least_y", c->extent[Y].least},
        {"most_y", c->extent[Y].most},
        {"least_seconds", c->seconds.least},
        {"most_seconds", c->seconds.most},
        {"too_slow_at", c->too_slow_at},
        {"timeout", c->rules.seconds},
        {"tolerance_ulps", scaled ? (double)TOLERANCE_ULPS : NAN},
    };
    for (size_t i = 0; i < sizeof figures / sizeof figures[0]; i++) {
        if (strcmp(figures[i].name, name) == 0) {
            return isinf(figures[i].value) ? NAN : figures[i].value;
        }
    }
    return NAN;
}

bool atg_campaign_tolerance(const atg_campaign *campaign, mpq_ptr tolerance) {
    if (campaign->rules.task != &self_task) {
        mpq_set(tolerance, campaign->rules.tolerance);
    }
    return campaign->rules.task != &self_task;
}

const atg_trial *atg_campaign_failure(const atg_campaign *campaign, size_t index) {
    for (int marginal = 0; marginal < 2; marginal++) {
        for (size_t i = 0; i < campaign->failure_count; i++) {
            if (campaign->failures[i].verdict.marginal == marginal && index-- == 0) {
                return &campaign->failures[i];
            }
        }
    }
    return NULL;
}

atg_status atg_campaign_replay(atg_context *context, const atg_campaign *campaign,
                               const atg_case *asked, atg_trial **trial) {
    DEFAULT_FLOATS;
    bool self = campaign->rules.task == &self_task;
    *trial = NULL;
    if (!self && asked->task == &self_task) {
        return FAIL(context, ATG_ERROR_INPUT, "the case was made for the self-test");
    }
    atg_trial *made = calloc(1, sizeof *made);
    if (made == NULL) {
        return no_memory(context);
    }
    atg_status status = self ? case_for_self(context, asked->instance, &made->asked)
                             : case_copy(context, &made->asked, asked);
    if (status == ATG_OK) {
        status = trial_run(context, &campaign->rules, made);
    }
    if (status == ATG_OK) {
        status = trial_explain(context, &campaign->rules, made);
    }
    if (status == ATG_OK) {
        *trial = made;
    } else {
        atg_trial_free(made);
    }
    return status;
}

/* Some terrains, such as chains, lose their fault with any vertex, although a tiny one can show it.
 * So this tries fresh cases up to a band, shrinks the first that fails in the same kind and class,
 * and keeps the smaller result. */
static atg_status start_afresh(atg_context *context, const atg_campaign *c, unsigned band,
                               atg_trial *stuck) {
    enum { TRIES = 1000 };
    size_t count;
    plan fresh = plan_up_to_band(&c->plan, band, *atg_trial_seeds(stuck, &count) ^ 1);
    atg_status status = ATG_OK;
    bool done = false;
    for (uint64_t i = 0; status == ATG_OK && !done && i < TRIES; i++) {
        atg_trial trial = {0};
        status = plan_case(context, &fresh, plan_seed(&fresh, i), &trial.asked);
        if (status == ATG_OK) {
            status = trial_run(context, &c->rules, &trial);
        }
        bool alike = status == ATG_OK && fail_alike(&trial.verdict, &stuck->verdict);
        if (alike) {
            status = shrink(context, &c->rules, fresh.regular, &trial);
        }
        done = alike || trial.verdict.kind == KIND_TIMEOUT;
        if (alike && case_size(&trial.asked) < case_size(&stuck->asked)) {
            trial_exchange(stuck, &trial);
        }
        trial_clear(&trial);
    }
    return status;
}

atg_status atg_campaign_shrink(atg_context *context, const atg_campaign *campaign,
                               atg_trial *trial) {
    DEFAULT_FLOATS;
    enum { NEARLY_TINY = 20 };
    if (!trial->failed) {
        return FAIL(context, ATG_ERROR_INPUT, "the solver does not fail on this case");
    }
    TRY(shrink(context, &campaign->rules, campaign->plan.regular, trial));
    for (unsigned band = 0; band <= 1 && trial->alike.number > 0; band++) {
        size_t count = trial->asked.profile.count;
        if (count > TINY_VERTICES && (band == 0 || count <= NEARLY_TINY)) {
            TRY(start_afresh(context, campaign, band, trial));
        }
    }
    return ATG_OK;
}
