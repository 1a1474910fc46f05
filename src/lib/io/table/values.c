#include "io/table/values.h"

#include "io/plausible.h"
#include "io/table/guess.h"
#include "io/table/names.h"

static const char NO_TIME[] = "time is no distance, so this is no profile";
static const char NO_HEIGHT[] = "a track on a map with no height, which is no profile";

static span axis_name(const table *t, size_t axis) {
    return row_cell(&t->header, t->columns[axis]);
}

static size_t top_line(const table *t) {
    return t->header.count > 0 ? t->header.line : t->first.line;
}

static atg_status refuse_raster(const table *t) {
    return TABLE_FAIL(t, t->first.line, "the numbers look like a grid of heights, and %s",
                      "a raster is no table; cut a profile from it in a GIS");
}

static size_t numeric_columns(const sample *s) {
    size_t count = 0;
    for (size_t i = 0; i < s->width; i++) {
        count += s->trends[i].count > 0;
    }
    return count;
}

static atg_status explain_refusal(table *t, const sample *s, size_t line) {
    atg_context *context = t->r->context;
    if (option_is(context, OPTION_POLYGON, "yes")) {
        return TABLE_FAIL(t, line, "%s", context->message);
    }
    if (is_raster(t, s)) {
        return refuse_raster(t);
    }
    guess g = guess_columns(t, s);
    phrase flag = guess_flag(t, &g);
    bool on_map = g.place[0] != NO_COLUMN;
    size_t heightless = 2 + (size_t)(g.clock != NO_COLUMN && s->trends[g.clock].count > 0) +
                        (size_t)(t->counts && g.place[0] > 0);
    if (on_map && numeric_columns(s) <= heightless &&
        role_of_name(row_cell(&t->header, g.place[0])) == ROLE_MAP) {
        return TABLE_FAIL(t, line, "%s and %s are %s", column_phrase(t, g.place[0]).text,
                          column_phrase(t, g.place[1]).text, NO_HEIGHT);
    }
    if (!on_map && g.clock != NO_COLUMN && g.rising == 0 && g.grounds > 0) {
        return TABLE_FAIL(t, line, "%s is a time, and no other could be a distance; %s",
                          column_phrase(t, g.clock).text, NO_TIME);
    }
    if (on_map && flag.text[0] != '\0') {
        return TABLE_FAIL(t, line,
                          "%s and %s look like a place on a map, not distance and height%s, and "
                          "--columns chooses any other two",
                          column_phrase(t, g.place[0]).text, column_phrase(t, g.place[1]).text,
                          flag.text);
    }
    if (may_be_matrix(s)) {
        return TABLE_FAIL(t, line, "%s; if this is a grid of heights, a raster is no table",
                          context->message);
    }
    return TABLE_FAIL(t, line, "%s%s", context->message,
                      t->counts && t->header.count == 0 ? "" : flag.text);
}

atg_status table_refuse_columns(table *t, size_t line) {
    sample s = {0};
    atg_status status = sample_all(&s, t);
    if (status == ATG_OK) {
        status = sample_measure(&s, t);
    }
    if (status == ATG_OK) {
        status = explain_refusal(t, &s, line);
    }
    sample_clear(&s);
    return status;
}

/* Depths that are written as negative numbers are heights already. */
static void doubt_depth(const table *t, const trend *y) {
    span name = axis_name(t, 1);
    bool negated = option_is(t->r->context, OPTION_DEPTH, "yes");
    if (negated && y->high <= 0 && y->low < 0) {
        reader_warn(t->r, t->first.line,
                    "no depth is positive, so they may be heights already, which --depth turns "
                    "upside down");
    } else if (!negated && name_means(name, MEANS_DEPTH) && y->high > -y->low) {
        reader_warn(t->r, t->header.line,
                    "'%s' is read as a height, so that a greater value is higher; if it grows "
                    "downwards, give --depth",
                    span_excerpt(name).text);
    }
}

/* What the name of x suggests in place of a distance; or NULL. */
static const char *other_than_distance(span name) {
    if (name_means(name, MEANS_STEP)) {
        return "the length of each step; if it is, add the steps up first";
    }
    if (name_means(name, MEANS_TIME) || span_among(name, "t")) {
        return "a time, and time is no distance";
    }
    return role_of_name(name) == ROLE_INDEX
               ? "an index, which will do only for evenly spaced points"
               : NULL;
}

static atg_status judge_names(const table *t, const trend *y) {
    span x_name = axis_name(t, 0);
    span name = axis_name(t, 1);
    /* Between blanks, "Day one" is a title. */
    bool title = t->delimiter == ' ' && role_of_name(name) <= ROLE_UNKNOWN;
    if ((name_means(x_name, MEANS_TIME) && !title) || unit_is_time(t->units[0]) ||
        unit_is_time(name_unit(x_name))) {
        return TABLE_FAIL(t, top_line(t), "%s is a time; %s", column_phrase(t, t->columns[0]).text,
                          NO_TIME);
    }
    const char *other = other_than_distance(x_name);
    if (other != NULL) {
        reader_doubt_axes(t->r, t->header.line, "%s is read as the distance, but is named like %s",
                          column_phrase(t, t->columns[0]).text, other);
    } else if (role_of_name(name) == ROLE_MAP || name_means(name, MEANS_TIME) ||
               name_means(name, MEANS_OTHER) ||
               (name_means(name, MEANS_SIGHT) && trend_is_straight(y))) {
        reader_doubt_axes(t->r, t->header.line,
                          "%s is read as the ground, but its name says otherwise",
                          column_phrase(t, t->columns[1]).text);
    }
    return ATG_OK;
}

/* Distances start at 0 or go in even steps, and heights seldom do either. */
static atg_status judge_swap(const table *t, const sample *s, const trend *x, const trend *y) {
    const trend *by_row = &s->trends[t->columns[1]];
    if (y->count < TELLING_POINTS || !trend_in_order(y) || y->stays || x->first == 0) {
        return ATG_OK;
    }
    bool unsorted = x->rises && x->falls && (trend_has_zero_end(y) || trend_is_straight(by_row));
    if (unsorted && !option_is(t->r->context, OPTION_SORT, "yes")) {
        return TABLE_FAIL(t, top_line(t),
                          "%s is out of order, while %s runs like a distance; if they are the "
                          "other way round, give --columns %zu,%zu",
                          column_phrase(t, t->columns[0]).text,
                          column_phrase(t, t->columns[1]).text, t->columns[1] + 1,
                          t->columns[0] + 1);
    }
    trend steps = trend_of(sample_column(s, t->columns[1]), sample_column(s, s->width), s->count);
    bool even = steps.bend <= trend_range(&steps) / (double)(1000 * steps.count);
    bool spans = trend_offset(y) < trend_range(y) / 10 && trend_range(y) > 2 * trend_range(x) &&
                 trend_offset(x) > trend_range(x) / 2;
    if (unsorted || (trend_in_order(x) && !trend_is_straight(x) && x->last != 0 &&
                     (even || y->first == 0 || spans))) {
        reader_doubt_axes(t->r, top_line(t),
                          "%s is read as the height, but runs more like a distance than %s does; "
                          "if they are the other way round, give --columns %zu,%zu",
                          column_phrase(t, t->columns[1]).text,
                          column_phrase(t, t->columns[0]).text, t->columns[1] + 1,
                          t->columns[0] + 1);
    }
    return ATG_OK;
}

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
    if (g.place[0] != t->columns[0] && g.place[1] != t->columns[0]) {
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

static atg_status judge_straight(const table *t, const sample *s, const guess *g) {
    const trend *y = &s->trends[t->columns[1]];
    size_t ground = table_leaves(t, g->ground) ? g->ground : NO_COLUMN;
    for (size_t i = 0; i < s->width && ground == NO_COLUMN; i++) {
        ground = table_leaves(t, i) && may_be_ground(t, s, i) ? i : NO_COLUMN;
    }
    span name = axis_name(t, 1);
    if (ground == NO_COLUMN || !may_be_ground(t, s, ground) || name_means(name, MEANS_GROUND)) {
        return ATG_OK;
    }
    bool named = role_of_name(name) == ROLE_ELEVATION;
    bool on_map = !named && (g->place[1] == t->columns[1] || trend_is_projected(y));
    bool smooth = is_smooth_beside(y, &s->trends[ground]);
    if (!smooth && !on_map) {
        return ATG_OK;
    }
    phrase flag = ground_flag(t, *g, ground);
    phrase used = column_phrase(t, t->columns[1]);
    phrase other = column_phrase(t, ground);
    if (on_map && smooth && trend_range(y) > 0) {
        return TABLE_FAIL(t, top_line(t),
                          "%s looks like a map coordinate: it is nearly a straight function of x, "
                          "and %s is not%s",
                          used.text, other.text, flag.text);
    }
    if (on_map) {
        reader_doubt_axes(t->r, top_line(t),
                          "%s is read as the ground, but looks like a map coordinate, and %s does "
                          "not%s",
                          used.text, other.text, flag.text);
    } else {
        reader_doubt_axes(t->r, top_line(t),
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

/* Whether the unused column could be the ground as well as y: it lies within y's reach, or y keeps
 * above it, as a flight does. */
static bool rivals(const table *t, const sample *s, size_t column) {
    enum { LEAST_HEIGHT = 10, LEAST_UNNAMED = 200 }; /* above most other quantities */
    const trend *y = &s->trends[t->columns[1]];
    const trend *other = &s->trends[column];
    if (name_means(row_cell(&t->header, column), MEANS_GROUND)) {
        return other->high >= LEAST_HEIGHT;
    }
    double reach = fmax(trend_range(y), trend_range(other));
    bool near = y->low <= other->high + reach && other->low <= y->high + reach;
    bool above = y->low > other->low && y->high > other->high && other->high >= LEAST_UNNAMED &&
                 !name_means(axis_name(t, 1), MEANS_GROUND);
    return (near && have_like_relief(y, other)) ||
           (above && trend_range(y) < 10 * trend_range(other));
}

static void doubt_second_ground(const table *t, const sample *s) {
    size_t used = t->columns[1];
    for (size_t i = 0; i < s->width && !t->r->doubted_axes; i++) {
        if (table_leaves(t, i) && s->trends[i].count >= TELLING_POINTS && may_be_ground(t, s, i) &&
            rivals(t, s, i) && differ(s, used, i)) {
            reader_doubt_axes(t->r, top_line(t),
                              "%s is read as the ground, but %s could be the ground too; choose "
                              "with --columns %zu,%zu or --columns %zu,%zu",
                              column_phrase(t, used).text, column_phrase(t, i).text,
                              t->columns[0] + 1, used + 1, t->columns[0] + 1, i + 1);
        }
    }
}

static void doubt_unnamed(const table *t, const sample *s) {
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
        reader_doubt_axes(t->r, t->first.line,
                          "no header names the %zu numeric columns, so x and y are columns %zu "
                          "and %zu; --columns chooses others",
                          numeric, t->columns[0] + 1, t->columns[1] + 1);
    }
}

static atg_status judge_terrain(const table *t, const sample *s, const trend *x, const trend *y) {
    reader *r = t->r;
    span name = axis_name(t, 1);
    role x_role = role_of_name(axis_name(t, 0));
    assurance named = {.distance = x_role == ROLE_DISTANCE,
                       .height = role_of_name(name) == ROLE_ELEVATION ||
                                 name_means(name, MEANS_GROUND) || name_means(name, MEANS_DEPTH)};
    if (!option_is(r->context, OPTION_SORT, "yes") && is_raster(t, s)) {
        return refuse_raster(t);
    }
    guess g = guess_columns(t, s);
    TRY(judge_straight(t, s, &g));
    if (!r->doubted_axes) {
        TRY(judge_names(t, y));
    }
    if (!r->doubted_axes) {
        doubt_coordinates(r, named);
    }
    if (!r->doubted_axes && !named.distance && !named.height && x_role != ROLE_X) {
        TRY(judge_swap(t, s, x, y));
    }
    if (t->header.count > 0) {
        doubt_second_ground(t, s);
    }
    return ATG_OK;
}

atg_status table_judge_values(table *t, sample *s) {
    reader *r = t->r;
    if (points_count(&r->draft.points) == 0) {
        return ATG_OK;
    }
    trend x;
    trend y;
    draft_trends(&r->draft, &x, &y);
    doubt_depth(t, &y);
    bool ring = table_is_ring(t) || option_is(r->context, OPTION_POLYGON, "yes");
    if (!ring) {
        table_find_layers(t);
    }
    if (t->has_wanted) {
        if (!ring && !r->track && role_of_name(axis_name(t, 0)) == ROLE_MAP &&
            role_of_name(axis_name(t, 1)) == ROLE_MAP) {
            reader_doubt_axes(r, t->header.line, "the chosen columns are %s", NO_HEIGHT);
        }
        return ATG_OK;
    }
    TRY(sample_measure(s, t));
    if (!ring) {
        TRY(judge_terrain(t, s, &x, &y));
    }
    if (t->header.count == 0 && !r->doubted_axes) {
        doubt_unnamed(t, s);
    }
    return ATG_OK;
}
