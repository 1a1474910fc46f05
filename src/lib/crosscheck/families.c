#include "crosscheck/families.h"

#include <math.h>

#include <atg/generate.h>

static const struct {
    const char *name;
    uint64_t weight[PURPOSES]; /* those that expose more get more turns */
    shape_fn *shape;           /* NULL for a family of atg_generate */
    unsigned wider;
    bool keeps_line, tilted;
} families[] = {
    {"walk", {3, 4, 1}, .shape = NULL},
    {"sinewalk", {2, 2, 1}, .shape = NULL},
    {"parabolawalk", {2, 2, 1}, .shape = NULL},
    {"concavevalleys", {3, 2, 1}, .shape = NULL},
    {"noise", {6, 3, 2}, .shape = NULL},
    {"grid", {14, 18, 1}, .shape = NULL},
    {"orthogonal", {6, 8, 4}, .wider = WIDER_WALLS},
    {"near-tie", {8, 0, 1}, .keeps_line = true},
    {"chain", {2, 3, 3}, .keeps_line = true},
    {"tight", {1, 1, 1}, .keeps_line = true},
    {"mountain", {6, 0, 4}, .wider = WIDER_TOUCHING | WIDER_SLANTED, .tilted = true},
    {"critical", {36, 0, 14}, .keeps_line = true},
    {"ramps", {14, 12, 2}, .shape = shape_ramps},
    {"comb", {4, 3, 34}, .shape = shape_comb, .keeps_line = true},
    {"arcs", {6, 6, 5}, .shape = shape_arcs},
    {"vista", {16, 14, 44}, .shape = shape_vista, .keeps_line = true},
    {"knoll", {16, 8, 18}, .shape = shape_knoll, .keeps_line = true},
    {"pinned", {6, 6, 10}, .shape = shape_pinned, .keeps_line = true},
    {"uneven", {14, 6, 2}, .shape = shape_uneven},
    {"jitter", {5, 1, 1}, .shape = shape_jitter},
    {"rough", {14, 38, 2}, .shape = shape_rough},
};

enum { FAMILIES = sizeof families / sizeof families[0] };
_Static_assert((int)FAMILIES <= (int)MOST_FAMILIES, "each family needs a bit");

const char *family_name(size_t family) {
    return family < FAMILIES ? families[family].name : NULL;
}

size_t family_plainest(void) {
    return FAMILIES - 1;
}

unsigned family_wider(size_t family) {
    return families[family].wider;
}

bool family_is_tilted(size_t family) {
    return families[family].tilted;
}

bool family_keeps_line(size_t family) {
    return families[family].keeps_line;
}

uint32_t families_within(unsigned wider, bool tilted) {
    uint32_t set = 0;
    for (size_t i = 0; i < FAMILIES; i++) {
        if ((families[i].wider & ~wider) == 0 && (tilted || !families[i].tilted)) {
            set |= UINT32_C(1) << i;
        }
    }
    return set;
}

/* A family of weight 0 is all but never drawn, unless only such families are allowed. */
size_t family_draw(random_source *random, uint32_t among, purpose wanted) {
    size_t chosen = 0;
    uint64_t total = 0;
    for (size_t i = 0; i < FAMILIES; i++) {
        if ((among >> i & 1) != 0) {
            uint64_t weight = (families[i].weight[wanted] << 20) + 1;
            total += weight;
            chosen = random_index(random, total) < weight ? i : chosen;
        }
    }
    return chosen;
}

static void make_whole(profile *p, int axis) {
    int bits = 0;
    for (size_t i = 0; i < profile_values(p, axis); i++) {
        int own = fraction_bits(*profile_value(p, axis, i));
        bits = own > bits ? own : bits;
    }
    profile_map(p, axis, ldexp(1, bits), 0);
}

atg_status family_make(builder *b, size_t family, size_t vertices) {
    if (families[family].shape != NULL) {
        return families[family].shape(b, vertices);
    }
    atg_instance *instance;
    TRY(atg_generate(b->context, families[family].name, vertices, random_next(&b->random),
                     &instance));
    atg_status status = profile_of(b->context, instance, false, &b->profile);
    atg_instance_free(instance);
    if (status == ATG_OK) {
        make_whole(&b->profile, X);
        make_whole(&b->profile, Y);
    }
    return status;
}
