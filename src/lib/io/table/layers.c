/* A column of labels can show that a table holds several profiles. */
#include "io/disorder.h"
#include "io/table/guess.h"
#include "io/table/names.h"
#include "io/table/values.h"

/* Whether some unused column keeps its first cell down to this line, and changes there. */
static bool changes_on(const table *t, size_t line) {
    bool changed[LIMIT_COLUMNS] = {false};
    cursor at = t->body;
    row current;
    while (row_next_cells(&at, t->delimiter, &current) && current.line <= line) {
        for (size_t i = 0; i < t->first.count; i++) {
            if (!changed[i] && !span_alike(row_cell(&current, i), t->first.cells[i])) {
                if (current.line == line && table_leaves(t, i)) {
                    return true;
                }
                changed[i] = true;
            }
        }
    }
    return false;
}

/* Whether the column goes round and round the same few labels, from its first row on. */
static bool takes_turns(const span *labels, size_t count) {
    enum { FEWEST_ROUNDS = 4 };
    size_t period = 1;
    while (period < count && !span_alike(labels[period], labels[0])) {
        period++;
    }
    bool turns = period > 1 && count >= FEWEST_ROUNDS * period;
    for (size_t i = period; turns && i < count; i++) {
        turns = span_alike(labels[i], labels[i - period]);
    }
    return turns;
}

/* Whether each of the first points lies beyond the one before. */
static bool advances(const series *x, size_t count) {
    for (size_t i = 1; i < count && i < series_count(x); i++) {
        if (series_compare(x, i, x, i - 1) * series_compare(x, 1, x, 0) <= 0) {
            return false;
        }
    }
    return true;
}

/* Peaks and valleys take turns too, so where x advances only the words can tell. */
static bool speaks_of_layers(span name, const span *labels, size_t count) {
    bool layers = span_among(name, "layer layers series source dataset variable surface profile");
    for (size_t i = 0; i < count && !layers; i++) {
        layers = name_hints_at_height(labels[i]) || name_means(labels[i], MEANS_SIGHT);
    }
    return layers;
}

static void doubt_turns(const table *t) {
    enum { ROWS = 40, COLUMNS = 16 };
    span labels[COLUMNS][ROWS];
    size_t count = 0;
    cursor at = t->body;
    row current;
    for (; count < ROWS && row_next_cells(&at, t->delimiter, &current); count++) {
        for (size_t i = 0; i < COLUMNS; i++) {
            labels[i][count] = row_cell(&current, i);
        }
    }
    for (size_t i = 0; i < COLUMNS && i < t->first.count; i++) {
        if (table_leaves(t, i) && !t->numeric[i] && takes_turns(labels[i], count) &&
            (!advances(&t->r->draft.points.x, count) ||
             speaks_of_layers(row_cell(&t->header, i), labels[i], count))) {
            reader_doubt_axes(t->r, t->first.line,
                              "the labels in %s take turns, so the file seems to hold several "
                              "profiles or layers, row by row; keep one of them",
                              column_phrase(t, i).text);
            return;
        }
    }
}

void table_find_layers(const table *t) {
    const draft *d = &t->r->draft;
    if (t->first.count <= table_axes(t)) {
        return;
    }
    size_t turn = end_of_run(&d->points.x, 0);
    t->r->relabelled =
        turn > 2 && turn < points_count(&d->points) && changes_on(t, draft_lines(d)[turn]);
    if (!t->r->doubted_axes && !option_is(t->r->context, OPTION_KEEP_HIGHEST, "yes")) {
        doubt_turns(t);
    }
}
