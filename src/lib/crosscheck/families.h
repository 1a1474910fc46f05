/* Where a campaign's terrains come from: the families of atg_generate, and some of its own. */
#ifndef CROSSCHECK_FAMILIES_H
#define CROSSCHECK_FAMILIES_H

#include "crosscheck/builder.h"

enum { MOST_FAMILIES = 32 };

/* NULL past the last family. */
const char *family_name(size_t family);

/* The one that suits every task. */
size_t family_plainest(void);

unsigned family_wider(size_t family);
bool family_is_tilted(size_t family);

/* Whether its line was chosen for its terrain, and should stay. */
bool family_keeps_line(size_t family);

/* A bit for each family that is within `wider`; with `tilted`, for those with an `up` too. */
uint32_t families_within(unsigned wider, bool tilted);

/* Ties need short numbers, and large terrains need families that are cheap and extreme. */
typedef enum { FOR_SMALL, FOR_TIES, FOR_LARGE, PURPOSES } purpose;

size_t family_draw(random_source *random, uint32_t among, purpose wanted);

/* Fills the builder's empty profile with a terrain and a level line, in whole numbers. */
atg_status family_make(builder *b, size_t family, size_t vertices);

/* The campaign's own families, in shapes.c. */
typedef atg_status shape_fn(builder *b, size_t vertices);
shape_fn shape_rough, shape_ramps, shape_comb, shape_arcs, shape_vista, shape_knoll, shape_pinned,
    shape_uneven, shape_jitter;

#endif
