/* The tasks "gallery" and "terrain": guards that cover, from inside a polygon or on a terrain. */
#include <stdlib.h>

#include <atg/audit.h>

#include "audit/box.h"
#include "certify/certify.h"
#include "crosscheck/free_tasks.h"
#include "crosscheck/pose.h"

static atg_status pose_gallery(builder *b) {
    TRY(pose_mountain(b));
    pose_ring(b);
    return ATG_OK;
}

/* Most solvers put guards on vertices, so the ties are on the sight lines of one. */
static atg_status pose_terrain(builder *b) {
    pose_eye(b, EYE_ON_A_VERTEX);
    b->profile.has_eye = false;
    return ATG_OK;
}

static atg_status read_guards(atg_context *context, const atg_case *asked, FILE *printed,
                              atg_points **rows, verdict *doubt) {
    TRY(atg_context_set(context, "anywhere", "yes"));
    return read_printed_guards(context, asked, printed, rows, doubt);
}

typedef struct {
    atg_context *context;
    const atg_case *asked;
    const atg_points *guards;
    const leeway *allowed;
    frame frame;
    bool *stray; /* for each guard */
    size_t first_stray;
    bool covers;
    atg_points gaps;
    pair reach, at;
} examiner;

static atg_status add_gap(void *data, const edge_sight *sight) {
    examiner *e = data;
    bool is_gap = sight->whole == NO_GUARD && mpq_cmp(sight->from, sight->to) < 0;
    for (size_t end = 0; is_gap && end < 2; end++) {
        points_between(instance_vertices(e->asked->instance), sight->edge,
                       end == 0 ? sight->from : sight->to, e->at.at[X], e->at.at[Y]);
        TRY(atg_points_add(e->context, &e->gaps, e->at.at[X], e->at.at[Y]));
    }
    return ATG_OK;
}

static atg_status test_cover(examiner *e, bool with_hair) {
    reach_of(e->asked, e->allowed, with_hair, &e->reach);
    box_rule rule = {.reach = {e->reach.at[X], e->reach.at[Y]},
                     .headroom = with_hair ? hair_upward(e->asked) : 0,
                     .report = with_hair || e->allowed->terse ? NULL : add_gap,
                     .data = e};
    size_t count = points_count(e->guards);
    TRY(boxes_cover(&e->frame, e->asked->instance, e->guards, rule, e->stray, &e->covers));
    for (e->first_stray = 0; e->first_stray < count; e->first_stray++) {
        bool stray = e->stray[e->first_stray];
        if (!e->asked->profile.ring) {
            TRY(context_poll_at(e->context, e->first_stray));
            pair_get(&e->at, e->guards, e->first_stray);
            stray = !is_on_boundary(e->asked, &e->at, &e->reach);
        }
        if (stray) {
            break;
        }
    }
    return ATG_OK;
}

static bool has_stray(const examiner *e) {
    return e->first_stray < points_count(e->guards);
}

static atg_status optimum_lifted(const examiner *e, double lift, size_t *optimum) {
    atg_instance *moved;
    atg_status status = instance_lifted(e->context, e->asked->instance, lift, &moved);
    if (status == ATG_OK) {
        status = certified_optimum(e->context, moved, optimum);
    }
    atg_instance_free(moved);
    return status;
}

/* As for guards on the line: they cover from a hair away, and their number is the optimum of a
 * base that is a hair higher or lower. */
static atg_status classify(examiner *e, verdict *v) {
    size_t count = points_count(e->guards);
    if (v->kind != KIND_COUNT) {
        TRY(test_cover(e, true));
    }
    v->marginal = e->covers && !has_stray(e);
    size_t bound;
    if (v->marginal && count < v->optimum) {
        TRY(optimum_lifted(e, hair_upward(e->asked), &bound));
        v->marginal = count >= bound;
    } else if (v->marginal && count > v->optimum && v->optimum > 0 && !e->allowed->cover_only) {
        TRY(optimum_lifted(e, -hair_upward(e->asked), &bound));
        v->marginal = count <= bound;
    }
    return ATG_OK;
}

static atg_status examine(examiner *e, verdict *v) {
    bool ring = e->asked->profile.ring;
    size_t count = points_count(e->guards);
    TRY(ring ? certified_optimum(e->context, e->asked->instance, &v->optimum) : ATG_OK);
    TRY(test_cover(e, false));
    if (has_stray(e)) {
        conclude(v, KIND_OFF_LINE, "the guard %s is %s",
                 rounded_label(e->guards, e->first_stray).text,
                 ring ? "outside the polygon" : "off the terrain");
    } else if (count < v->optimum) {
        char shortfall[80];
        snprintf(shortfall, sizeof shortfall, "%zu guard%s, but %zu %s needed", count,
                 count == 1 ? "" : "s", v->optimum, v->optimum == 1 ? "is" : "are");
        conclude_gap(v, &e->gaps, shortfall);
    } else if (!e->covers) {
        conclude_gap(v, &e->gaps, e->allowed->terse ? "the guards do not cover" : "");
    } else if (ring && count > v->optimum && !e->allowed->cover_only) {
        conclude(v, KIND_COUNT, "%zu guards, but the optimum is %zu", count, v->optimum);
    }
    return is_fault(v->kind) ? classify(e, v) : ATG_OK;
}

static atg_status judge(atg_context *context, const atg_case *asked, const atg_points *guards,
                        const leeway *allowed, verdict *v) {
    examiner e = {.context = context,
                  .asked = asked,
                  .guards = guards,
                  .allowed = allowed,
                  .stray = calloc(points_count(guards) + 1, sizeof(bool))};
    pair_init(&e.reach);
    pair_init(&e.at);
    atg_status status = frame_for_eyes(&e.frame, context, asked->instance);
    if (status == ATG_OK) {
        status = e.stray != NULL ? examine(&e, v) : no_memory(context);
    }
    frame_clear(&e.frame);
    pair_clear(&e.reach);
    pair_clear(&e.at);
    points_clear(&e.gaps);
    free(e.stray);
    return status;
}

static atg_status solve_gallery(atg_context *context, const atg_case *asked, atg_points *rows) {
    return guards_task.solve(context, asked, rows);
}

/* The vertices, less those that are redundant. */
static atg_status solve_terrain(atg_context *context, const atg_case *asked, atg_points *rows) {
    const atg_points *vertices = instance_vertices(asked->instance);
    atg_findings *findings;
    TRY(atg_context_set(context, "anywhere", "yes"));
    TRY(atg_audit(context, asked->instance, vertices, NULL, &findings));
    atg_status status = ATG_OK;
    for (size_t v = 0; status == ATG_OK && v < points_count(vertices); v++) {
        if (!atg_findings_redundant(findings, v)) {
            status = points_add_copy(context, rows, vertices, v);
        }
    }
    atg_findings_free(findings);
    return status;
}

const task gallery_task = {
    .name = "gallery",
    .ring = true,
    .columns = 2,
    .guard_ties = true,
    .pose = pose_gallery,
    .read = read_guards,
    .judge = judge,
    .solve = solve_gallery,
    .simplify = simplify_free,
};

const task terrain_task = {
    .name = "terrain",
    .columns = 2,
    .pose = pose_terrain,
    .read = read_guards,
    .judge = judge,
    .solve = solve_terrain,
};
