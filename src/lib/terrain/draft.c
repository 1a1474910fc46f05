#include "terrain/draft.h"

void draft_clear(draft *d) {
    points_clear(&d->points);
    buffer_clear(&d->lines);
    buffer_clear(&d->name);
    buffer_clear(&d->source);
}

atg_status draft_copy(atg_context *context, draft *d, const atg_points *points) {
    for (size_t i = 0; i < points_count(points); i++) {
        TRY(points_add_copy(context, &d->points, points, i));
    }
    return ATG_OK;
}

void draft_move(draft *d, size_t to, size_t from) {
    series_items(&d->points.x)[to] = series_items(&d->points.x)[from];
    series_items(&d->points.y)[to] = series_items(&d->points.y)[from];
    if (d->lines.length > 0) {
        draft_lines(d)[to] = draft_lines(d)[from];
    }
}

void draft_shorten(draft *d, size_t count) {
    series_shorten(&d->points.x, count);
    series_shorten(&d->points.y, count);
    if (d->lines.length > 0) {
        d->lines.length = count * sizeof(uint32_t);
    }
}

void draft_reverse(draft *d) {
    series_reverse(&d->points.x);
    series_reverse(&d->points.y);
    uint32_t *lines = draft_lines(d);
    for (size_t i = 0, j = d->lines.length / sizeof(uint32_t); i + 1 < j; i++, j--) {
        uint32_t kept = lines[i];
        lines[i] = lines[j - 1];
        lines[j - 1] = kept;
    }
}

void draft_drop_repeats(draft *d) {
    size_t kept = 0;
    for (size_t i = 0, count = points_count(&d->points); i < count; i++) {
        if (kept == 0 || !points_same(&d->points, kept - 1, &d->points, i)) {
            draft_move(d, kept++, i);
        }
    }
    draft_shorten(d, kept);
}

atg_status draft_blame(atg_context *context, const draft *d, size_t index) {
    int length = (int)d->name.length;
    if (length > 0 && index < d->lines.length / sizeof(uint32_t)) {
        context_say(context, "%.*s:%u: %s", length, d->name.bytes, draft_lines(d)[index],
                    context->message);
    } else if (length > 0) {
        context_say(context, "%.*s: %s", length, d->name.bytes, context->message);
    }
    return ATG_ERROR_INPUT;
}
