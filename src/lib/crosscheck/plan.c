/* A seed holds all that its place in the campaign decides, so that it alone repeats its case: from
 * the top, 3 bits for the band of sizes, 2 for the role, and 48 that start the random numbers.
 * An echo repeats the points of the free case before it. Its seed has ECHO in place of the band,
 * and that case's band in place of the role. */
#include "crosscheck/plan.h"

#include "crosscheck/case.h"
#include "crosscheck/families.h"

#include <atg/generate.h>

enum { ROLE_SHIFT = 48, BAND_SHIFT = 50, LAST_PAIRED_BAND = 2, ECHO = 7 };
_Static_assert((int)BANDS <= (int)ECHO, "an echo needs a number that no band has");
#define STATE_MASK ((UINT64_C(1) << ROLE_SHIFT) - 1)

typedef enum { ROLE_FREE, ROLE_TIE, ROLE_BELOW, ROLE_ABOVE, ROLES } role;

/* Each band ends just past a size at which arrays and counters tend to end. */
static const struct {
    uint64_t most;
    uint64_t opening; /* the number of the first case that may be in it */
    uint64_t percent;
} bands[BANDS] = {
    {TINY_VERTICES, 0, 37}, {SMALL_VERTICES, 12, 38}, {66, 100, 7}, {130, 140, 5}, {260, 180, 4},
    {520, 220, 4},          {1100, 260, 5},
};

uint64_t plan_share(const plan *p) {
    return p->count / p->shards + (p->shard < p->count % p->shards);
}

uint64_t plan_number(const plan *p, uint64_t index) {
    return index * p->shards + p->shard;
}

/* Any 100 draws in a row give each band its exact share. Whoever asks for large terrains gets them
 * sooner, and more often. */
static unsigned band_at(const plan *p, uint64_t number, uint64_t draw_number) {
    bool eager = p->vertices > SMALL_VERTICES;
    if (eager && draw_number % 4 == 3) {
        return p->top_band;
    }
    unsigned band = 0;
    for (uint64_t rest = draw_number % 100 * 61 % 100; rest >= bands[band].percent; band++) {
        rest -= bands[band].percent;
    }
    if (!eager && number < bands[band].opening) {
        band = number >= bands[1].opening;
    }
    return band < p->top_band ? band : p->top_band;
}

/* Of every six cases, three are a tie and its neighbours. They share one draw, unless they are
 * large, and so too few to be spent on one terrain. The stride is odd,
 * so no draw repeats, and long, so campaigns with near seeds do not overlap. */
static uint64_t seed_at(const plan *p, uint64_t number) {
    static const struct {
        uint64_t draw, first; /* within the six */
        role role;
    } turns[] = {{0, 0, ROLE_FREE}, {1, 1, ROLE_FREE},  {2, 2, ROLE_FREE},
                 {3, 3, ROLE_TIE},  {3, 3, ROLE_BELOW}, {3, 3, ROLE_ABOVE}};
    if (number == 0) {
        return p->seed;
    }
    uint64_t turn = number % 6;
    uint64_t draw_number = number / 6 * 4 + turns[turn].draw;
    uint64_t state = p->seed + (p->seed >> ROLE_SHIFT) * UINT64_C(0x6a09e667f3bd) +
                     draw_number * UINT64_C(0x9e3779b97f4b);
    uint64_t band = band_at(p, number - turn + turns[turn].first, draw_number);
    state += band > LAST_PAIRED_BAND ? (turn - turns[turn].first) * UINT64_C(0x3c6ef372fe95) : 0;
    return band << BAND_SHIFT | (uint64_t)turns[turn].role << ROLE_SHIFT | (state & STATE_MASK);
}

/* In every third six, an echo replaces the third case, unless that or the second is large. */
uint64_t plan_seed(const plan *p, uint64_t index) {
    enum { PERIOD = 18, TURN = 14 };
    uint64_t number = plan_number(p, index);
    uint64_t own = seed_at(p, number);
    bool echoes = p->task != &self_task && (p->task->has_line || p->task->has_eye);
    if (!echoes || number % PERIOD != TURN || own >> BAND_SHIFT > LAST_PAIRED_BAND) {
        return own;
    }
    uint64_t before = seed_at(p, number - 1);
    uint64_t band = before >> BAND_SHIFT;
    return band > LAST_PAIRED_BAND
               ? own
               : (uint64_t)ECHO << BAND_SHIFT | band << ROLE_SHIFT | (before & STATE_MASK);
}

plan plan_up_to_band(const plan *p, unsigned band, uint64_t seed) {
    plan fresh = *p;
    fresh.seed = seed;
    fresh.shard = 0;
    fresh.shards = 1;
    fresh.top_band = band;
    return fresh;
}

bool plan_end_growth(plan *p, size_t vertices) {
    if (p->vertices != 0 || vertices <= SMALL_VERTICES) {
        return false;
    }
    unsigned band = 1;
    while (band + 1 < p->top_band && bands[band + 1].most < vertices) {
        band++;
    }
    bool lowered = band < p->top_band;
    p->top_band = band;
    return lowered;
}

static bool is_echo(uint64_t seed) {
    return seed >> BAND_SHIFT == ECHO;
}

static role role_of(uint64_t seed) {
    return is_echo(seed) ? ROLE_FREE : (role)((seed >> ROLE_SHIFT) % ROLES);
}

static unsigned band_of(const plan *p, uint64_t seed) {
    uint64_t band = is_echo(seed) ? (seed >> ROLE_SHIFT) % ROLES : seed >> BAND_SHIFT;
    return band < p->top_band ? (unsigned)band : p->top_band;
}

static size_t draw_family(const plan *p, uint64_t seed, random_source *random) {
    *random = (random_source){seed & STATE_MASK};
    purpose wanted = band_of(p, seed) > LAST_PAIRED_BAND                   ? FOR_LARGE
                     : role_of(seed) != ROLE_FREE || p->task->pose != NULL ? FOR_TIES
                                                                           : FOR_SMALL;
    return family_draw(random, p->families, wanted);
}

size_t plan_family(const plan *p, uint64_t seed) {
    random_source random;
    return draw_family(p, seed, &random);
}

static size_t most_in_band(const plan *p, unsigned band) {
    bool capped = p->vertices != 0 && (p->vertices < bands[band].most || band == BANDS - 1);
    return capped ? p->vertices : bands[band].most;
}

/* Half of the larger ones just fill, or just overfill, an array of a round size. */
static size_t draw_size(builder *b, unsigned band) {
    static const int64_t round_sizes[] = {32, 64, 100, 128, 256, 500, 512, 1000, 1024};
    int64_t most = (int64_t)b->most;
    if (band == 0 && one_in(b, 10)) {
        return (size_t)random_in(&b->random, 2, 3);
    }
    if (band == 0) {
        return (size_t)random_in(&b->random, one_in(b, 6) ? 2 : most / 2 + 1, most);
    }
    int64_t size = random_in(&b->random, band == BANDS - 1 ? most - most / 16 : most / 2 - 2, most);
    bool rounded = one_in(b, 2);
    uint64_t choices = 0;
    for (size_t i = 0; rounded && i < sizeof round_sizes / sizeof *round_sizes; i++) {
        if (round_sizes[i] > most / 2 - 2 && round_sizes[i] < most && one_in(b, ++choices)) {
            size = round_sizes[i] + (one_in(b, 2) ? 0 : random_in(&b->random, -1, 1));
        }
    }
    return (size_t)(size > 2 ? size : 2);
}

static atg_status make_tilted(builder *b, size_t family, size_t vertices, atg_case *asked) {
    atg_instance *instance;
    TRY(atg_generate(b->context, family_name(family), vertices > 2 ? vertices : 3,
                     random_next(&b->random), &instance));
    atg_status status = case_for_self(b->context, instance, asked);
    atg_instance_free(instance);
    return status;
}

/* A given tolerance does not grow with the numbers, so they stay small enough for it. One that is
 * below the rounding of even plain terrains is meant to show rounding, and limits nothing. */
static bool limits_axis(const plan *p, int axis) {
    static const double finest = 1e-13;
    return p->tolerance >= finest && (axis == X || !p->task->has_line);
}

static bool suits_tolerance(const plan *p, const profile *made) {
    return (!limits_axis(p, X) || rounding_tolerance(made, X) <= p->tolerance) &&
           (!limits_axis(p, Y) || rounding_tolerance(made, Y) <= p->tolerance);
}

static atg_status finish_case(const builder *b, const plan *p, atg_case *asked) {
    TRY(case_of_profile(b->context, p->task, &b->profile, asked));
    if ((asked->wider & ~b->wider) != 0 || b->profile.count > b->most ||
        (p->regular && !profile_is_regular(&b->profile))) {
        return FAIL(b->context, ATG_ERROR_INPUT, "it is larger or wider than allowed");
    }
    return ATG_OK;
}

/* Turns a finished case into its echo. If no other line or eye will do, it stays as it is. */
static atg_status make_echo(builder *b, const plan *p, atg_case *asked) {
    enum { ATTEMPTS = 20 };
    atg_status status = ATG_ERROR_INPUT;
    for (int i = 0; status == ATG_ERROR_INPUT && i < ATTEMPTS; i++) {
        TRY(profile_copy(b->context, &b->profile, &asked->profile));
        builder_echo(b);
        atg_case echo = {0};
        status = suits_tolerance(p, &b->profile) ? finish_case(b, p, &echo) : ATG_ERROR_INPUT;
        if (status == ATG_OK) {
            case_clear(asked);
            *asked = echo;
        } else {
            case_clear(&echo);
        }
    }
    return status == ATG_ERROR_INPUT ? ATG_OK : status;
}

/* ATG_ERROR_INPUT if the draw is of no use. */
static atg_status attempt(builder *b, const plan *p, uint64_t seed, size_t family, bool desperate,
                          atg_case *asked) {
    static const int sides[ROLES] = {[ROLE_BELOW] = -1, [ROLE_ABOVE] = 1};
    size_t vertices = draw_size(b, band_of(p, seed));
    if (family_is_tilted(family)) {
        return make_tilted(b, family, vertices, asked);
    }
    TRY(builder_start(b, family, vertices));
    if (p->task->guard_ties) {
        TRY(builder_tie(b));
    }
    builder_mirror(b);
    if (p->task->pose != NULL) {
        TRY(p->task->pose(b));
    }
    TRY(builder_move(b));
    if (!desperate && !suits_tolerance(p, &b->profile)) {
        return FAIL(b->context, ATG_ERROR_INPUT, "it is too far out for the tolerance");
    }
    builder_nudge(b, sides[role_of(seed)]);
    TRY(finish_case(b, p, asked));
    return is_echo(seed) ? make_echo(b, p, asked) : ATG_OK;
}

atg_status plan_case(atg_context *context, const plan *p, uint64_t seed, atg_case *asked) {
    enum { ATTEMPTS = 200, WITH_ITS_FAMILY = 100 };
    builder b = {.context = task_context(context),
                 .most = most_in_band(p, band_of(p, seed)),
                 .regular = p->regular,
                 .rounded_y = p->task->columns == 2 || limits_axis(p, Y),
                 .tied = role_of(seed) != ROLE_FREE};
    if (b.context == NULL) {
        return ATG_ERROR_MEMORY;
    }
    size_t family = draw_family(p, seed, &b.random);
    atg_status status = ATG_ERROR_INPUT;
    for (int i = 0; status == ATG_ERROR_INPUT && i < ATTEMPTS; i++) {
        family = i < WITH_ITS_FAMILY ? family : family_plainest();
        b.wider = p->wider | (p->regular ? 0 : family_wider(family));
        case_clear(asked);
        status = attempt(&b, p, seed, family, i >= WITH_ITS_FAMILY, asked);
    }
    if (status == ATG_ERROR_INPUT) {
        context_say(b.context, "these options leave no case for the task %s: %s", p->task->name,
                    b.context->message);
    }
    profile_clear(&b.profile);
    return task_context_end(context, b.context, status);
}
