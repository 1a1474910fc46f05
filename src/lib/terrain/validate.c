#include "terrain/validate.h"

atg_status validate_chain(atg_context *context, const draft *d, const atg_points *image) {
    const atg_points *shown = &d->points;
    size_t count = points_count(image);
    if (count < 2) {
        return DRAFT_FAIL(context, d, 0, "a terrain needs at least two distinct vertices, not %zu",
                          count);
    }
    int wall = 0; /* the direction of the edge before, if it is vertical */
    for (size_t i = 1; i < count; i++) {
        int step = series_compare(&image->x, i, &image->x, i - 1);
        if (step < 0) {
            return DRAFT_FAIL(context, d, i, "the terrain steps back, from %s to %s",
                              points_label(shown, i - 1).text, points_label(shown, i).text);
        }
        int rise = step > 0 ? 0 : series_compare(&image->y, i, &image->y, i - 1);
        if (rise * wall < 0) {
            return DRAFT_FAIL(context, d, i, "a vertical run turns back at %s, to %s",
                              points_label(shown, i - 1).text, points_label(shown, i).text);
        }
        wall = rise;
    }
    if (series_compare(&image->x, 0, &image->x, count - 1) == 0) {
        return DRAFT_FAIL(context, d, count - 1, "the terrain has no width: it runs from %s to %s",
                          points_label(shown, 0).text, points_label(shown, count - 1).text);
    }
    return ATG_OK;
}

static bool same_place(const standard_form *form, const atg_points *line, size_t end,
                       const series *places, size_t vertex) {
    mpq_t place;
    mpq_t other;
    mpq_inits(place, other, NULL);
    standard_map(form, line, end, place, other);
    series_get(places, vertex, other);
    bool same = mpq_equal(place, other) != 0;
    mpq_clears(place, other, NULL);
    return same;
}

atg_status validate_line(atg_context *context, const draft *d, const standard_form *form,
                         const atg_points *line) {
    const atg_points *image = form->identity ? &d->points : &form->image;
    for (size_t end = 0; end < 2; end++) {
        size_t vertex = end * (points_count(image) - 1);
        if (!same_place(form, line, end, &image->x, vertex)) {
            return DRAFT_FAIL(context, d, vertex,
                              "the line's %s end %s is not straight up from the %s vertex %s",
                              end == 0 ? "first" : "second", points_label(line, end).text,
                              end == 0 ? "first" : "last", points_label(&d->points, vertex).text);
        }
    }
    size_t highest = series_greatest(&image->y);
    mpq_t height;
    mpq_init(height);
    series_get(&image->y, highest, height);
    bool above = mpq_cmp(height, form->altitude) > 0;
    mpq_clear(height);
    if (above) {
        return DRAFT_FAIL(context, d, highest, "the vertex %s lies above the line from %s to %s",
                          points_label(&d->points, highest).text, points_label(line, 0).text,
                          points_label(line, 1).text);
    }
    return ATG_OK;
}
