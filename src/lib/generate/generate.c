#include "generate/generate.h"

#include <string.h>

#include <atg/generate.h>

#include "base/arithmetic.h"
#include "base/limits.h"

static const struct {
    const char *name;
    const char *summary;
    family_fn *make;
    size_t fewest;
} families[] = {
    {"walk", "a random walk in whole numbers", make_walk, 2},
    {"sinewalk", "a walk along three waves of a sine", make_sinewalk, 2},
    {"parabolawalk", "a walk through one wide bowl", make_parabolawalk, 2},
    {"concavevalleys", "valleys whose sides steepen towards the floor", make_concavevalleys, 2},
    {"noise", "independent heights; a guard about every 7 vertices", make_noise, 2},
    {"grid", "tiny whole numbers, rich in ties", make_grid, 2},
    {"orthogonal", "horizontal and vertical edges in turn", make_orthogonal, 2},
    {"near-tie", "a grid whose heights are moved by a few ulps", make_near_tie, 2},
    {"chain", "each exact guard is longer than the last; no seed", make_chain, 2},
    {"tight", "short guards but long witnesses; no seed", make_tight, 2},
    {"mountain", "a monotone mountain with a tilted base", make_mountain, 3},
    {"critical", "the line is just above a drop in the optimum", make_critical, 2},
};

enum { FAMILIES = sizeof families / sizeof families[0] };

bool atg_family(size_t index, const char **name, const char **summary) {
    if (index >= FAMILIES) {
        return false;
    }
    *name = families[index].name;
    *summary = families[index].summary;
    return true;
}

void put_packed(maker *m, packed x, packed y) {
    enum { VERTICES_A_REPORT = 1 << 17 };
    if (!wants_more(m)) {
        return;
    }
    m->made++;
    if (!series_push(&m->terrain.points.x, x) || !series_push(&m->terrain.points.y, y)) {
        m->status = no_memory(m->context);
    } else if (m->made % VERTICES_A_REPORT == 0) {
        m->status = context_poll(m->context);
    }
    if (m->status != ATG_OK) {
        m->made = m->wanted;
    }
    if (m->made >= VERTICES_A_REPORT && (m->made % VERTICES_A_REPORT == 0 || !wants_more(m))) {
        context_progress(m->context, "making vertices", (size_t)m->made, (size_t)m->wanted);
    }
}

void put_integers(maker *m, int64_t x, int64_t y) {
    put_packed(m, packed_fraction(x, 1), packed_fraction(y, 1));
}

atg_status finish_terrain(maker *m, atg_instance **instance) {
    m->made = 0;
    TRY(m->status);
    return instance_of_terrain(m->context, &m->terrain, instance);
}

static atg_status finish(maker *m, int64_t height, bool relative, atg_instance **instance) {
    TRY(finish_terrain(m, instance));
    mpq_t value;
    mpq_init(value);
    mpq_set_si(value, height, 1);
    atg_status status = relative ? atg_instance_set_clearance(m->context, *instance, value)
                                 : atg_instance_set_altitude(m->context, *instance, value, value);
    mpq_clear(value);
    return status;
}

atg_status finish_at(maker *m, int64_t altitude, atg_instance **instance) {
    return finish(m, altitude, false, instance);
}

atg_status finish_above(maker *m, int64_t clearance, atg_instance **instance) {
    return finish(m, clearance, true, instance);
}

static atg_status refuse_family(atg_context *context, const char *family) {
    context_say(context, "there is no family '%s'; choose from %s", family, families[0].name);
    for (size_t i = 1; i < FAMILIES; i++) {
        context_say(context, "%s, %s", context->message, families[i].name);
    }
    return ATG_ERROR_INPUT;
}

atg_status atg_generate(atg_context *context, const char *family, size_t vertices, uint64_t seed,
                        atg_instance **instance) {
    DEFAULT_FLOATS;
    *instance = NULL;
    size_t id = 0;
    while (strcmp(families[id].name, family) != 0) {
        if (++id == FAMILIES) {
            return refuse_family(context, family);
        }
    }
    if (vertices < families[id].fewest) {
        return FAIL(context, ATG_ERROR_INPUT, "the family %s needs at least %zu vertices, not %zu",
                    family, families[id].fewest, vertices);
    }
    if (vertices > LIMIT_POINTS) {
        return FAIL(context, ATG_ERROR_LIMIT, "%zu vertices are more than the limit of %zu",
                    vertices, LIMIT_POINTS);
    }
    maker m = {.context = context, .random = {seed}, .wanted = (int64_t)vertices};
    atg_status status = families[id].make(&m, instance);
    draft_clear(&m.terrain);
    if (status != ATG_OK) {
        atg_instance_free(*instance);
        *instance = NULL;
    }
    return status;
}
