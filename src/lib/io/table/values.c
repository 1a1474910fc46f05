#include "io/table/values.h"

#include "io/plausible.h"
#include "io/table/guess.h"
#include "io/table/names.h"
#include "io/table/rivals.h"

static const char NO_TIME[] = "time is no distance, so this is no profile";
static const char NO_HEIGHT[] = "a track on a map with no height, which is no profile";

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
    bool on_map = g.location[0] != NO_COLUMN;
    size_t heightless = 2 + (size_t)(g.clock != NO_COLUMN && s->trends[g.clock].count > 0) +
                        (size_t)(t->counts && g.location[0] > 0);
    if (on_map && numeric_columns(s) <= heightless &&
        role_of_name(row_cell(&t->header, g.location[0])) == ROLE_MAP) {
        return TABLE_FAIL(t, line, "%s and %s are %s", column_phrase(t, g.location[0]).text,
                          column_phrase(t, g.location[1]).text, NO_HEIGHT);
    }
    if (!on_map && g.clock != NO_COLUMN && g.rising == 0 && g.grounds > 0) {
        return TABLE_FAIL(t, line, "%s is a time, and no other could be a distance; %s",
                          column_phrase(t, g.clock).text, NO_TIME);
    }
    if (on_map && flag.text[0] != '\0') {
        return TABLE_FAIL(t, line,
                          "%s and %s look like a place on a map, not distance and height%s, and "
                          "--columns chooses any other two",
                          column_phrase(t, g.location[0]).text,
                          column_phrase(t, g.location[1]).text, flag.text);
    }
    if (flag.text[0] == '\0' && numeric_columns(s) == 2 &&
        name_means(table_axis_name(t, 0), MEANS_LEVEL) &&
        role_of_name(table_axis_name(t, 1)) == ROLE_DISTANCE) {
        return TABLE_FAIL(t, line, "%s; if the ground comes first, give --columns %zu,%zu",
                          context->message, t->columns[1] + 1, t->columns[0] + 1);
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
    span name = table_axis_name(t, 1);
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

static bool is_in_degrees(const table *t, size_t axis) {
    return unit_is_angle(t->units[axis]) || name_is_angle(table_axis_name(t, axis));
}

static atg_status judge_names(const table *t, const trend *y) {
    span x_name = table_axis_name(t, 0);
    span name = table_axis_name(t, 1);
    /* Between blanks, "Day one" is a title. */
    bool title =
        t->delimiter == ' ' && role_of_name(name) <= ROLE_UNKNOWN && !name_hints_at_height(name);
    if ((name_means(x_name, MEANS_TIME) && !title) || unit_is_time(t->units[0]) ||
        unit_is_time(name_unit(x_name))) {
        return TABLE_FAIL(t, table_top_line(t), "%s is a time; %s",
                          column_phrase(t, t->columns[0]).text, NO_TIME);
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
    } else if (is_in_degrees(t, 0) && is_in_degrees(t, 1)) {
        reader_doubt_axes(t->r, table_top_line(t), "x and y are both angles, like %s", NO_HEIGHT);
    } else if (is_in_degrees(t, 1)) {
        reader_doubt_axes(t->r, table_top_line(t),
                          "%s is read as the ground, but its unit is that of an angle",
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
        return TABLE_FAIL(t, table_top_line(t),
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
        reader_doubt_axes(t->r, table_top_line(t),
                          "%s is read as the height, but runs more like a distance than %s does; "
                          "if they are the other way round, give --columns %zu,%zu",
                          column_phrase(t, t->columns[1]).text,
                          column_phrase(t, t->columns[0]).text, t->columns[1] + 1,
                          t->columns[0] + 1);
    }
    return ATG_OK;
}

static atg_status judge_terrain(const table *t, const sample *s, const trend *x, const trend *y) {
    reader *r = t->r;
    span name = table_axis_name(t, 1);
    role x_role = role_of_name(table_axis_name(t, 0));
    assurance named = {.distance = x_role == ROLE_DISTANCE,
                       .height = role_of_name(name) == ROLE_ELEVATION ||
                                 name_means(name, MEANS_GROUND) || name_means(name, MEANS_DEPTH)};
    if (!option_is(r->context, OPTION_SORT, "yes") && is_raster(t, s)) {
        return refuse_raster(t);
    }
    guess g = guess_columns(t, s);
    TRY(table_judge_straight(t, s, &g));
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
        table_doubt_second_ground(t, s);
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
        if (!ring && !r->track && role_of_name(table_axis_name(t, 0)) == ROLE_MAP &&
            role_of_name(table_axis_name(t, 1)) == ROLE_MAP) {
            reader_doubt_axes(r, t->header.line, "the chosen columns are %s", NO_HEIGHT);
        }
        return ATG_OK;
    }
    TRY(sample_measure(s, t));
    if (!ring) {
        TRY(judge_terrain(t, s, &x, &y));
    }
    if (t->header.count == 0 && !r->doubted_axes) {
        table_doubt_unnamed(t, s);
    }
    return ATG_OK;
}
