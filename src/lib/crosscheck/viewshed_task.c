/* The task "viewshed": which vertices of a terrain an eye sees. */
#include <stdlib.h>

#include "crosscheck/free_tasks.h"
#include "crosscheck/pose.h"
#include "exact/print.h"

static atg_status pose(builder *b) {
    pose_eye(b, EYE_OVER_TERRAIN);
    return ATG_OK;
}

/* The eyes that see a vertex, as bits. Raising an eye loses nothing, so each implies the next. */
enum { BY_LOWERED = 1, BY_EYE = 2, BY_RAISED = 4 };

static atg_status mark_seen(atg_context *context, const atg_case *asked, double lift, unsigned bit,
                            unsigned char *marks) {
    atg_view *view;
    TRY(case_view(context, asked, lift, &view));
    for (size_t stretch = 0; 2 * stretch < points_count(atg_view_seen(view)); stretch++) {
        size_t first;
        size_t last;
        atg_view_seen_vertices(view, stretch, &first, &last);
        for (size_t v = first; v <= last; v++) {
            marks[v] |= (unsigned char)bit;
        }
    }
    atg_view_free(view);
    return ATG_OK;
}

static bool is_called_seen(const atg_points *rows, size_t v) {
    return series_to_double(&rows->x, v) == 1;
}

static void check_layout(const atg_points *rows, size_t vertices, verdict *v) {
    size_t count = points_count(rows);
    mpq_t value;
    mpq_init(value);
    for (size_t i = 0; i < count && v->kind == KIND_PASSED; i++) {
        series_get(&rows->x, i, value);
        if (i == 0 && count == vertices + 1 && mpq_cmp_ui(value, vertices, 1) == 0) {
            conclude(v, KIND_OUTPUT, "the first number counts the vertices; leave it out");
        } else if (mpq_sgn(value) != 0 && mpq_cmp_ui(value, 1, 1) != 0) {
            conclude(v, KIND_OUTPUT, "number %zu is %s; give 1 (seen) or 0 for each vertex", i + 1,
                     rational_brief(value).text);
        }
    }
    mpq_clear(value);
    if (count != vertices) {
        conclude(v, KIND_OUTPUT, "%zu number%s for %zu vertices; give 1 (seen) or 0 for each",
                 count, count == 1 ? "" : "s", vertices);
    }
}

static bool is_wrong(const atg_points *rows, const unsigned char *marks, size_t v) {
    return is_called_seen(rows, v) != ((marks[v] & BY_EYE) != 0);
}

/* Names the first vertex that rounding does not explain, or else the first that is wrong. */
static atg_status compare(atg_context *context, const atg_case *asked, const atg_points *rows,
                          unsigned char *marks, verdict *v) {
    size_t wrong = 0;
    size_t named = 0;
    TRY(mark_seen(context, asked, 0, BY_EYE, marks));
    for (size_t i = points_count(rows); i-- > 0;) {
        wrong += is_wrong(rows, marks, i);
        named = is_wrong(rows, marks, i) ? i : named;
    }
    if (wrong == 0) {
        return ATG_OK;
    }
    TRY(mark_seen(context, asked, -hair_upward(asked), BY_LOWERED, marks));
    TRY(mark_seen(context, asked, hair_upward(asked), BY_RAISED, marks));
    v->marginal = true;
    for (size_t i = 0; i < points_count(rows) && v->marginal; i++) {
        v->marginal = is_called_seen(rows, i) ? marks[i] != 0 : (marks[i] & BY_LOWERED) == 0;
        named = v->marginal ? named : i;
    }
    char others[64] = "";
    if (wrong > 1) {
        snprintf(others, sizeof others, "; %zu vertices are wrong", wrong);
    }
    conclude(v, KIND_VIEW, "vertex %zu %s is %s%s", named + 1,
             rounded_label(atg_instance_vertices(asked->instance), named).text,
             is_called_seen(rows, named) ? "hidden, but reported seen"
                                         : "seen, but reported hidden",
             others);
    return ATG_OK;
}

static atg_status judge(atg_context *context, const atg_case *asked, const atg_points *rows,
                        const leeway *allowed, verdict *v) {
    (void)allowed;
    check_layout(rows, asked->profile.count, v);
    if (v->kind != KIND_PASSED) {
        return ATG_OK;
    }
    unsigned char *marks = calloc(asked->profile.count, 1);
    atg_status status =
        marks != NULL ? compare(context, asked, rows, marks, v) : no_memory(context);
    free(marks);
    return status;
}

static atg_status solve(atg_context *context, const atg_case *asked, atg_points *rows) {
    unsigned char *marks = calloc(asked->profile.count, 1);
    atg_status status = marks != NULL ? mark_seen(context, asked, 0, 1, marks) : no_memory(context);
    for (size_t v = 0; status == ATG_OK && v < asked->profile.count; v++) {
        status = atg_points_add_doubles(context, rows, marks[v], 0);
    }
    free(marks);
    return status;
}

const task viewshed_task = {
    .name = "viewshed",
    .has_eye = true,
    .columns = 1,
    .pose = pose,
    .admit = admit_eye,
    .read = read_printed_view,
    .judge = judge,
    .solve = solve,
    .simplify = simplify_free,
};
