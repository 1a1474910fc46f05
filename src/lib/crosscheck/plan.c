#include "crosscheck/plan.h"

#include <math.h>
#include <string.h>

#include "crosscheck/dice.h"
#include "crosscheck/sketch.h"

typedef struct {
    const char *name;
    uint64_t weight;
    unsigned wider;
    bool tilted;
} traits;

/* NULL past the last family. */
const char *family_name(size_t family) {
    const char *name;
    const char *summary;
    return family < MOST_FAMILIES && atg_family(family, &name, &summary) ? name : NULL;
}

/* Families that expose more get more turns, and those that ignore the seed get few. */
static traits traits_of(size_t family) {
    static const traits special[] = {
        {"critical", 32, 0, false},
        {"near-tie", 28, 0, false},
        {"grid", 10, 0, false},
        {"noise", 8, 0, false},
        {"chain", 1, 0, false},
        {"tight", 1, 0, false},
        {"orthogonal", 6, WIDER_WALLS, false},
        {"mountain", 6, WIDER_TOUCHING | WIDER_SLANTED, true},
    };
    const char *name = family_name(family);
    for (size_t i = 0; i < sizeof special / sizeof special[0]; i++) {
        if (strcmp(special[i].name, name) == 0) {
            return special[i];
        }
    }
    return (traits){name, 3, 0, false};
}

uint32_t plan_families(unsigned wider, bool tilted) {
    uint32_t families = 0;
    for (size_t i = 0; family_name(i) != NULL; i++) {
        traits t = traits_of(i);
        if ((t.wider & ~wider) == 0 && (tilted || !t.tilted)) {
            families |= UINT32_C(1) << i;
        }
    }
    return families;
}

uint64_t plan_share(const plan *p) {
    return p->count / p->shards + (p->shard < p->count % p->shards);
}

/* The stride is odd, so no seed repeats, and long, so campaigns with near seeds do not overlap. */
uint64_t plan_seed(const plan *p, uint64_t index) {
    return (p->seed + (index * p->shards + p->shard) * UINT64_C(0x13c6ef372fe94f)) & MOST_SEED;
}

static size_t roll_family(const plan *p, dice *d) {
    size_t chosen = 0;
    uint64_t total = 0;
    for (size_t i = 0; family_name(i) != NULL; i++) {
        if ((p->families >> i & 1) != 0) {
            uint64_t weight = traits_of(i).weight;
            total += weight;
            chosen = roll(d, total) < weight ? i : chosen;
        }
    }
    return chosen;
}

size_t plan_family(const plan *p, uint64_t seed) {
    return roll_family(p, &(dice){seed});
}

/* Stands some edges upright, but never beside another such edge, and never the last. */
static void add_walls(sketch *s, dice *d) {
    for (size_t i = 1; i + 1 < s->count; i++) {
        if ((i == 1 || s->at[i - 2][0] < s->at[i - 1][0]) && s->at[i][0] < s->at[i + 1][0] &&
            roll(d, 3) == 0) {
            s->at[i][0] = s->at[i - 1][0];
        }
    }
}

static void widen(sketch *s, unsigned wider, dice *d) {
    if ((wider & WIDER_WALLS) != 0) {
        add_walls(s, d);
    }
    if ((wider & WIDER_TOUCHING) != 0) {
        s->altitude[0] = s->at[0][1];
        for (size_t i = 1; i < s->count; i++) {
            s->altitude[0] = fmax(s->altitude[0], s->at[i][1]);
        }
        s->altitude[1] = s->altitude[0];
    }
    if ((wider & WIDER_SLANTED) != 0) {
        uint64_t end = roll(d, 2);
        s->altitude[end] += (double)roll_between(d, 1, 8);
    }
}

atg_instance *plan_instance(atg_context *context, const plan *p, uint64_t seed, outcome *out) {
    dice d = {seed};
    traits family = traits_of(roll_family(p, &d));
    /* Larger terrains fail more often, so most are from the upper half of the range. */
    uint64_t fewest = roll(&d, 4) == 0 ? 2 : p->vertices / 2 + 1;
    uint64_t vertices = fewest + roll(&d, p->vertices - fewest + 1);
    vertices += family.tilted && vertices == 2;
    unsigned wider = p->wider;
    for (int i = 0; i < 2; i++) { /* each case comes up one time in four */
        wider &= (unsigned)roll(&d, WIDER_ALL + 1);
    }
    atg_instance *instance;
    sketch s;
    if (succeeded(out, KIND_INTERNAL, context,
                  atg_generate(context, family.name, vertices, seed, &instance)) &&
        wider != 0 && !family.tilted) {
        bool sketched = sketch_of(instance, &s, out);
        atg_instance_free(instance);
        instance = NULL;
        if (sketched) {
            widen(&s, wider, &d);
            succeeded(out, KIND_INTERNAL, context, sketch_instance(context, &s, &instance));
            sketch_clear(&s);
        }
    }
    return instance;
}
