#include "terrain/instance.h"

#include <stdlib.h>
#include <string.h>

#include "base/arithmetic.h"
#include "base/limits.h"
#include "base/utf8.h"
#include "exact/print.h"
#include "terrain/validate.h"

void atg_instance_free(atg_instance *instance) {
    if (instance == NULL) {
        return;
    }
    draft_clear(&instance->terrain);
    points_clear(&instance->line);
    mpq_clears(instance->up[0], instance->up[1], NULL);
    standard_clear(&instance->form);
    buffer_clear(&instance->warnings);
    free(instance);
}

/* An instance that is not yet judged. */
static atg_status adopt(atg_context *context, draft *d, atg_instance **instance) {
    bool whole = !d->lines.failed && !d->name.failed && !d->source.failed;
    atg_instance *made = whole ? calloc(1, sizeof *made) : NULL;
    *instance = made;
    if (made == NULL) {
        draft_clear(d);
        return no_memory(context);
    }
    draft_drop_repeats(d);
    buffer_text(&d->source); /* ends the string */
    made->terrain = *d;
    *d = (draft){0};
    mpq_inits(made->up[0], made->up[1], NULL);
    mpq_set_ui(made->up[1], 1, 1);
    standard_init(&made->form);
    return ATG_OK;
}

static atg_status keep_if_valid(atg_status status, atg_instance **instance) {
    if (status != ATG_OK) {
        atg_instance_free(*instance);
        *instance = NULL;
    }
    return status;
}

void instance_count_numbers(effort *e, const atg_instance *instance, const atg_points *line) {
    effort_count_points(e, instance_vertices(instance), "vertex");
    effort_count_series(e, &line->x, "the x of the line's end");
    effort_count_series(e, &line->y, "the altitude of the line's end");
    effort_count_number(e, instance->up[0], "the x of `up`");
    effort_count_number(e, instance->up[1], "the y of `up`");
}

atg_status instance_afford(atg_context *context, const atg_instance *instance, uint64_t steps,
                           mpq_srcptr other, const char *name) {
    if (steps <= LIMIT_STEPS) {
        return ATG_OK;
    }
    effort e = {0};
    instance_count_numbers(&e, instance, &instance->line);
    if (other != NULL) {
        effort_count_number(&e, other, name);
    }
    return effort_spend(context, &e, steps);
}

static atg_status judge_line(atg_context *context, const atg_instance *instance,
                             const atg_points *line, standard_form *form, bool judge_chain) {
    const draft *d = &instance->terrain;
    if (!standard_define(form, line, instance->up[0], instance->up[1])) {
        return DRAFT_FAIL(context, d, SIZE_MAX,
                          "the line from %s to %s and the direction `up` must be neither zero nor "
                          "parallel",
                          points_label(line, 0).text, points_label(line, 1).text);
    }
    if (!form->identity) {
        instance_count_numbers(&form->effort, instance, line);
        TRY(standard_map_vertices(context, form, &d->points));
    }
    if (judge_chain) {
        TRY(validate_chain(context, d, form->identity ? &d->points : &form->image));
    }
    return validate_line(context, d, form, line);
}

/* Gives the instance a copy of `line`, or leaves it as it was. */
static atg_status set_line(atg_context *context, atg_instance *instance, const atg_points *line,
                           bool judge_chain) {
    standard_form form;
    standard_init(&form);
    draft copy = {0};
    atg_status status = judge_line(context, instance, line, &form, judge_chain);
    if (status == ATG_OK) {
        status = draft_copy(context, &copy, line);
    }
    if (status != ATG_OK) {
        standard_clear(&form);
        draft_clear(&copy);
        return status;
    }
    standard_clear(&instance->form);
    points_clear(&instance->line);
    instance->form = form;
    instance->line = copy.points;
    return ATG_OK;
}

atg_status instance_of_terrain(atg_context *context, draft *d, atg_instance **instance) {
    TRY(adopt(context, d, instance));
    const draft *terrain = &(*instance)->terrain;
    return keep_if_valid(validate_chain(context, terrain, &terrain->points), instance);
}

static bool is_upright(mpq_srcptr up_x, mpq_srcptr up_y) {
    return mpq_sgn(up_x) == 0 && mpq_sgn(up_y) > 0;
}

atg_status instance_of_parts(atg_context *context, draft *d, const atg_points *line,
                             mpq_srcptr up_x, mpq_srcptr up_y, bool drop_line,
                             atg_instance **instance) {
    if (drop_line && is_upright(up_x, up_y)) {
        if (series_compare(&line->x, 0, &line->x, 1) > 0) {
            draft_reverse(d);
        }
        return instance_of_terrain(context, d, instance);
    }
    TRY(adopt(context, d, instance));
    mpq_set((*instance)->up[0], up_x);
    mpq_set((*instance)->up[1], up_y);
    return keep_if_valid(set_line(context, *instance, line, true), instance);
}

atg_status atg_instance_from_terrain(atg_context *context, const atg_points *vertices,
                                     atg_instance **instance) {
    DEFAULT_FLOATS;
    draft d = {0};
    *instance = NULL;
    atg_status status = draft_copy(context, &d, vertices);
    if (status == ATG_OK) {
        status = instance_of_terrain(context, &d, instance);
    }
    draft_clear(&d);
    return status;
}

atg_status instance_need_line(atg_context *context, const atg_instance *instance) {
    if (instance_has_line(instance)) {
        return ATG_OK;
    }
    const atg_points *vertices = instance_vertices(instance);
    return DRAFT_FAIL(context, &instance->terrain, SIZE_MAX,
                      "there is no guard line; the highest vertex is %s: give --altitude H, or "
                      "--clearance C for a line C above that vertex",
                      points_label(vertices, series_greatest(&vertices->y)).text);
}

atg_status instance_need_upright(atg_context *context, const atg_instance *instance) {
    if (instance->polygon) {
        return DRAFT_FAIL(context, &instance->terrain, SIZE_MAX,
                          "a polygon's line is its base, so it has no altitude to choose");
    }
    if (!is_upright(instance->up[0], instance->up[1])) {
        return DRAFT_FAIL(context, &instance->terrain, SIZE_MAX,
                          "`up` is (%s, %s), not along +y, so there is no altitude to choose",
                          rational_brief(instance->up[0]).text,
                          rational_brief(instance->up[1]).text);
    }
    return ATG_OK;
}

atg_status atg_instance_without_line(atg_context *context, const atg_instance *instance,
                                     atg_instance **copy) {
    DEFAULT_FLOATS;
    *copy = NULL;
    TRY(instance_need_upright(context, instance));
    draft d = {0};
    atg_status status = draft_copy(context, &d, instance_vertices(instance));
    if (status == ATG_OK) {
        if (instance->form.backward) {
            draft_reverse(&d);
        }
        status = adopt(context, &d, copy);
    }
    if (status == ATG_OK) {
        memcpy((*copy)->axes, instance->axes, sizeof instance->axes);
    }
    draft_clear(&d);
    return status;
}

atg_status atg_instance_set_altitude(atg_context *context, atg_instance *instance, mpq_srcptr left,
                                     mpq_srcptr right) {
    DEFAULT_FLOATS;
    TRY(instance_need_upright(context, instance));
    const atg_points *vertices = instance_vertices(instance);
    bool backward = instance->form.backward;
    atg_points line = {0};
    mpq_t x;
    mpq_init(x);
    series_get(&vertices->x, 0, x);
    atg_status status = atg_points_add(context, &line, x, backward ? right : left);
    series_get(&vertices->x, points_count(vertices) - 1, x);
    if (status == ATG_OK) {
        status = atg_points_add(context, &line, x, backward ? left : right);
    }
    if (status == ATG_OK) {
        status = set_line(context, instance, &line, false);
    }
    mpq_clear(x);
    points_clear(&line);
    return status;
}

atg_status atg_instance_set_clearance(atg_context *context, atg_instance *instance,
                                      mpq_srcptr clearance) {
    DEFAULT_FLOATS;
    const series *y = &instance_vertices(instance)->y;
    mpq_t altitude;
    mpq_init(altitude);
    series_get(y, series_greatest(y), altitude);
    mpq_add(altitude, altitude, clearance);
    atg_status status = atg_instance_set_altitude(context, instance, altitude, altitude);
    mpq_clear(altitude);
    return status;
}

const atg_points *atg_instance_vertices(const atg_instance *instance) {
    return instance_vertices(instance);
}

const atg_points *atg_instance_line(const atg_instance *instance) {
    return &instance->line;
}

void atg_instance_up(const atg_instance *instance, mpq_ptr x, mpq_ptr y) {
    mpq_set(x, instance->up[0]);
    mpq_set(y, instance->up[1]);
}

bool atg_instance_is_polygon(const atg_instance *instance) {
    return instance->polygon;
}

const char *atg_instance_source(const atg_instance *instance) {
    const buffer *source = &instance->terrain.source;
    return source->length > 0 ? source->bytes : "";
}

const char *atg_instance_warning(const atg_instance *instance, size_t index) {
    const buffer *all = &instance->warnings;
    size_t at = 0;
    for (; index > 0 && at < all->length; index--) {
        at += strlen(all->bytes + at) + 1;
    }
    return at < all->length ? all->bytes + at : NULL;
}

const char *atg_instance_axis(const atg_instance *instance, size_t axis) {
    return axis < 2 ? instance->axes[axis] : "";
}

void atg_instance_set_axis(atg_instance *instance, size_t axis, const char *name) {
    char kept[AXIS_NAME_SIZE] = "";
    const char *end = name + strlen(name);
    for (size_t length = 0; name < end && length + UTF8_LONGEST < sizeof kept;) {
        long code = utf8_take(&name, end);
        bool control = code < ' ' || (code >= 0x7f && code < 0xa0);
        length += utf8_put(kept + length, control ? '?' : (uint32_t)code);
    }
    memcpy(instance->axes[axis], kept, sizeof kept);
}
