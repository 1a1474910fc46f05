#include "io/table/rivals.h"

#include "io/table/names.h"

/* A flight level or a line of sight may wobble or sag, but far less than the ground below it. */
static bool is_smooth_beside(const trend *y, const trend *ground) {
    return trend_is_straight(y) ||
           (y->count >= TELLING_POINTS && y->low > ground->high && y->bend < ground->bend / 4);
}

/* The flag that reads the ground in place of y. */
static phrase ground_flag(const table *t, guess g, size_t ground) {
    phrase others = {"; --columns chooses others"};
    if (g.ground != ground) {
        return others;
    }
    if (g.location[0] != t->columns[0] && g.location[1] != t->columns[0]) {
        g.distance = t->columns[0];
    }
    phrase flag = guess_flag(t, &g);
    if (t->header.count == 0 && g.distance == 0 && t->columns[1] == 1 && ground == 2) {
        size_t used = strlen(flag.text);
        snprintf(flag.text + used, sizeof flag.text - used,
                 ", and --track 1,2,3 reads points on a map");
    }
    return flag;
}

atg_status table_judge_straight(const table *t, const sample *s, const guess *g) {
    const trend *y = &s->trends[t->columns[1]];
    size_t ground = table_leaves(t, g->ground) ? g->ground : NO_COLUMN;
    for (size_t i = 0; i < s->width && ground == NO_COLUMN; i++) {
        ground = table_leaves(t, i) && may_be_ground(t, s, i) ? i : NO_COLUMN;
    }
    span name = table_axis_name(t, 1);
    if (ground == NO_COLUMN || !may_be_ground(t, s, ground) || name_means(name, MEANS_GROUND)) {
        return ATG_OK;
    }
    bool named = role_of_name(name) == ROLE_ELEVATION;
    if (named && s->trends[ground].low >= -1 && s->trends[ground].high <= 1) {
        return ATG_OK; /* that is a ratio */
    }
    bool on_map = !named && (g->location[1] == t->columns[1] || trend_is_projected(y));
    bool smooth = is_smooth_beside(y, &s->trends[ground]);
    if (!smooth && !on_map) {
        return ATG_OK;
    }
    phrase flag = ground_flag(t, *g, ground);
    phrase used = column_phrase(t, t->columns[1]);
    phrase other = column_phrase(t, ground);
    if (on_map && smooth && trend_range(y) > 0) {
        return TABLE_FAIL(t, table_top_line(t),
                          "%s looks like a map coordinate: it is nearly a straight function of x, "
                          "and %s is not%s",
                          used.text, other.text, flag.text);
    }
    if (on_map) {
        reader_doubt_axes(t->r, table_top_line(t),
                          "%s is read as the ground, but looks like a map coordinate, and %s does "
                          "not%s",
                          used.text, other.text, flag.text);
    } else {
        reader_doubt_axes(t->r, table_top_line(t),
                          "%s is read as the ground, but is nearly a straight function of x, like "
                          "a flight level, a line of sight or a map coordinate, and %s is not%s",
                          used.text, other.text, flag.text);
    }
    return ATG_OK;
}

/* Whether the two columns differ by more than a unit of length or a rounding. */
static bool differ(const sample *s, size_t a, size_t b) {
    const trend *first = &s->trends[a];
    const trend *second = &s->trends[b];
    double scale = trend_range(first) / trend_range(second);
    double slack = trend_range(first) / 100;
    for (size_t i = 0; i < s->count; i++) {
        double value = sample_column(s, a)[i];
        double other = sample_column(s, b)[i];
        if (fabs(value - other) > slack && fabs(value - scale * other) > slack) {
            return true;
        }
    }
    return false;
}

static bool have_like_relief(const trend *a, const trend *b) {
    enum { RATIO = 4 };
    return fmax(trend_range(a), trend_range(b)) <= RATIO * fmin(trend_range(a), trend_range(b));
}

/* Whether the column stays close to y, on either side. */
static bool follows(const table *t, const sample *s, size_t column) {
    double reach = trend_range(&s->trends[t->columns[1]]) / 4;
    for (size_t i = 0; i < s->count; i++) {
        if (fabs(sample_column(s, column)[i] - sample_column(s, t->columns[1])[i]) > reach) {
            return false;
        }
    }
    return true;
}

/* Whether y is plainly named as the ground, and the column as something other than a height. */
static bool names_settle(const table *t, size_t column) {
    span name = table_axis_name(t, 1);
    span other = row_cell(&t->header, column);
    return (name_means(name, MEANS_GROUND) || name_means(name, MEANS_PLAIN)) &&
           role_of_name(other) == ROLE_UNKNOWN && !name_hints_at_height(other);
}

/* Whether the unused column could be the ground as well as y: it lies within y's reach, or y keeps
 * above it, as a flight does. */
static bool rivals(const table *t, const sample *s, size_t column) {
    enum { LEAST_HEIGHT = 10, LEAST_UNNAMED = 200 }; /* above most other quantities */
    const trend *y = &s->trends[t->columns[1]];
    const trend *other = &s->trends[column];
    if (name_means(row_cell(&t->header, column), MEANS_GROUND)) {
        return other->high >= LEAST_HEIGHT;
    }
    if (names_settle(t, column)) {
        return follows(t, s, column);
    }
    double reach = fmax(trend_range(y), trend_range(other));
    bool near = y->low <= other->high + reach && other->low <= y->high + reach;
    bool above = y->low > other->low && y->high > other->high && other->high >= LEAST_UNNAMED &&
                 !name_means(table_axis_name(t, 1), MEANS_GROUND);
    return (near && have_like_relief(y, other)) ||
           (above && trend_range(y) < 10 * trend_range(other));
}

void table_doubt_second_ground(const table *t, const sample *s) {
    size_t used = t->columns[1];
    for (size_t i = 0; i < s->width && !t->r->doubted_axes; i++) {
        if (table_leaves(t, i) && s->trends[i].count >= TELLING_POINTS && may_be_ground(t, s, i) &&
            rivals(t, s, i) && differ(s, used, i)) {
            reader_doubt_axes(t->r, table_top_line(t),
                              "%s is read as the ground, but %s could be the ground too; choose "
                              "with --columns %zu,%zu or --columns %zu,%zu",
                              column_phrase(t, used).text, column_phrase(t, i).text,
                              t->columns[0] + 1, used + 1, t->columns[0] + 1, i + 1);
        }
    }
}

/* Whether a column keeps close to y, and on this side of it. */
static bool hugs(const table *t, const sample *s, size_t column, double side) {
    double reach = trend_range(&s->trends[t->columns[1]]) / 10;
    for (size_t i = 0; i < s->count; i++) {
        double gap = side * (sample_column(s, column)[i] - sample_column(s, t->columns[1])[i]);
        if (isnan(gap) || gap < 0 || gap > reach) {
            return false;
        }
    }
    return true;
}

/* Whether a long table's values bear out that y is the ground: the other columns are mere codes, or
 * y is the middle of a swath, between its least and its greatest heights. */
static bool is_borne_out(const table *t, const sample *s) {
    if (s->count < SAMPLE_ROWS || s->along != t->columns[0] || t->counts ||
        !may_be_ground(t, s, t->columns[1])) {
        return false;
    }
    bool alone = true;
    bool below = false;
    bool above = false;
    for (size_t i = 0; i < s->width; i++) {
        if (table_leaves(t, i)) {
            alone = alone && trend_is_code(&s->trends[i]);
            below = below || hugs(t, s, i, -1);
            above = above || hugs(t, s, i, 1);
        }
    }
    return alone || (below && above);
}

void table_doubt_unnamed(const table *t, const sample *s) {
    size_t numeric = 0;
    for (size_t i = 0; i < s->width; i++) {
        numeric += t->numeric[i];
    }
    if (may_be_matrix(s)) {
        reader_doubt_axes(
            t->r, t->first.line,
            "no header names the %zu numeric columns, so x and y are columns 1 and 2; "
            "but they look like a grid of heights, and a raster is no table",
            numeric);
    } else if (numeric > 2 && t->counts) {
        reader_doubt_axes(t->r, t->first.line,
                          "column 1 counts the rows, and is read as x because column 2 is in no "
                          "order; --columns chooses others");
    } else if (numeric > 2) {
        phrase choice;
        snprintf(choice.text, sizeof choice.text,
                 "no header names the %zu numeric columns, so x and y are columns %zu and %zu; "
                 "--columns chooses others",
                 numeric, t->columns[0] + 1, t->columns[1] + 1);
        if (is_borne_out(t, s)) {
            context_note(t->r->context, "%s:%zu: %s", t->r->name, t->first.line, choice.text);
        } else {
            reader_doubt_axes(t->r, t->first.line, "%s", choice.text);
        }
    }
}
