/* The family whose line is just above a drop in the optimum. The result is defined by the optimum
 * at each of a ladder of altitudes, so no change to a solver or to this search can alter it. */
#include "generate/generate.h"

#include <atg/solve.h>

enum { RUNG_BITS = 20, HEIGHTS = 1000, ATTEMPTS = 8 };

typedef struct {
    atg_context *solver; /* apart from the caller's, whose options must not matter */
    atg_instance *instance;
    atg_status status; /* once this is a failure, every optimum reads as 0 */
} ladder;

/* Rung r is r / 2^RUNG_BITS above the highest vertex. */
static void climb(ladder *l, int64_t rung) {
    mpq_t clearance;
    mpq_init(clearance);
    mpq_set_si(clearance, rung, 1);
    mpq_div_2exp(clearance, clearance, RUNG_BITS);
    if (l->status == ATG_OK) {
        l->status = atg_instance_set_clearance(l->solver, l->instance, clearance);
    }
    mpq_clear(clearance);
}

static size_t optimum_at(ladder *l, int64_t rung) {
    climb(l, rung);
    atg_solution *solution = NULL;
    if (l->status == ATG_OK) {
        l->status = atg_solve(l->solver, l->instance, &solution);
    }
    size_t optimum = l->status == ATG_OK ? atg_points_count(atg_solution_guards(solution)) : 0;
    atg_solution_free(solution);
    return optimum;
}

/* The lowest rung that needs no more guards than rung `high`, and fewer than the `most` of rung 1.
 * There is one, since the terrain has no walls. */
static int64_t find_drop(const maker *m, ladder *l, int64_t high, size_t most) {
    int64_t low = 1;
    size_t guards = optimum_at(l, high);
    if (guards == most) {
        guards--;
        do {
            low = high;
            high *= 2;
        } while (optimum_at(l, high) > guards);
    }
    for (size_t done = 0; high - low > 1; done++) {
        size_t left = (size_t)(64 - __builtin_clzll((uint64_t)(high - low)));
        context_progress(m->context, "finding the altitude", done, done + left);
        int64_t middle = low + (high - low) / 2;
        *(optimum_at(l, middle) > guards ? &low : &high) = middle;
    }
    context_progress(m->context, "finding the altitude", 1, 1);
    return high;
}

/* A terrain that one guard sees from just above has no drop, and is drawn again. */
static atg_status search(maker *m, ladder *l) {
    size_t most = 1;
    for (int attempt = 0; attempt < ATTEMPTS && most == 1; attempt++) {
        atg_instance_free(l->instance);
        l->instance = NULL;
        for (int64_t x = 0; wants_more(m); x += random_in(&m->random, 1, 20)) {
            put_integers(m, x, random_in(&m->random, 0, HEIGHTS - 1));
        }
        TRY(finish_terrain(m, &l->instance));
        most = optimum_at(l, 1);
    }
    if (most > 1) {
        /* One rung more, since the drop may lie on a rung, and leave no room for rounding. */
        climb(l, find_drop(m, l, random_in(&m->random, 1, HEIGHTS) << RUNG_BITS, most) + 1);
    }
    return l->status == ATG_OK ? ATG_OK
                               : FAIL(m->context, l->status, "%s", atg_context_message(l->solver));
}

atg_status make_critical(maker *m, atg_instance **instance) {
    ladder l = {.solver = atg_context_new()};
    bool ready = l.solver != NULL && atg_context_set(l.solver, "check", "no") == ATG_OK &&
                 atg_context_set(l.solver, "witnesses", "no") == ATG_OK;
    if (ready) {
        atg_context_on_stop(l.solver, m->context->stop, m->context->stop_data);
    }
    atg_status status = ready ? search(m, &l) : no_memory(m->context);
    atg_context_free(l.solver);
    *instance = l.instance;
    return status;
}
