/* Which two columns hold x and y. */
#include "io/table/names.h"
#include "io/table/values.h"

static size_t width_of(const table *t) {
    return t->header.count > t->first.count ? t->header.count : t->first.count;
}

/* Adds the header's names, with their numbers, to the message of a refusal. */
static void list_names(const table *t) {
    enum { LISTED = 12 };
    atg_context *context = t->r->context;
    for (size_t i = 0; i < t->header.count && i < LISTED; i++) {
        context_say(context, "%s%s %zu \"%s\"", context->message, i == 0 ? ":" : ",", i + 1,
                    span_excerpt(t->header.cells[i]).text);
    }
    if (t->header.count > LISTED) {
        context_say(context, "%s, ...", context->message);
    }
}

static const char *flag_of(const table *t) {
    return t->r->track ? "--track" : "--columns";
}

static size_t count_matches(const table *t, span wanted, bool without_unit, size_t *index) {
    size_t matches = 0;
    for (size_t i = 0; i < t->header.count; i++) {
        if (name_matches(t->header.cells[i], wanted, without_unit)) {
            matches++;
            *index = i;
        }
    }
    return matches;
}

static atg_status find_wanted(table *t, span wanted, size_t *index) {
    if (span_count(wanted, index)) {
        size_t width = width_of(t) > t->widest ? width_of(t) : t->widest;
        if (*index == 0 || *index > width) {
            return TABLE_FAIL(t, t->first.line, "there is no column %s: %s takes 1 to %zu",
                              span_excerpt(wanted).text, flag_of(t), width);
        }
        --*index;
        return ATG_OK;
    }
    if (t->header.count == 0) {
        return TABLE_FAIL(t, t->first.line,
                          "no header that fits these rows names '%s'; give %s %s numbers",
                          span_excerpt(wanted).text, flag_of(t), t->r->track ? "three" : "two");
    }
    size_t matches = count_matches(t, wanted, false, index);
    if (matches == 0) {
        matches = count_matches(t, wanted, true, index);
    }
    if (matches == 1) {
        return ATG_OK;
    }
    context_say(t->r->context, "%s named '%s'; %s can choose from",
                matches == 0 ? "no column is" : "several columns are", span_excerpt(wanted).text,
                flag_of(t));
    list_names(t);
    return TABLE_FAIL(t, t->header.line, "%s", t->r->context->message);
}

static atg_status choose_wanted(table *t) {
    for (size_t axis = 0; axis < table_axes(t); axis++) {
        TRY(find_wanted(t, t->wanted[axis], &t->columns[axis]));
        for (size_t other = 0; other < axis; other++) {
            if (t->columns[other] == t->columns[axis]) {
                return TABLE_FAIL(t, 0, "%s names column %zu twice", flag_of(t),
                                  t->columns[axis] + 1);
            }
        }
    }
    return ATG_OK;
}

/* Takes the first two numeric columns, and returns how many there are. */
static size_t choose_by_position(table *t) {
    size_t found = 0;
    t->columns[0] = 0;
    t->columns[1] = 1;
    for (size_t i = 0; i < width_of(t); i++) {
        if (t->numeric[i] && found++ < 2) {
            t->columns[found - 1] = i;
        }
    }
    if (t->columns[1] <= t->columns[0]) {
        t->columns[1] = t->columns[0] + 1;
    }
    return found;
}

/* How many columns have each role, and where the last of them is. */
typedef struct {
    size_t count[ROLE_COUNT];
    size_t at[ROLE_COUNT];
    size_t strangers; /* numeric columns that could be anything */
} cast;

static cast cast_roles(const table *t) {
    cast c = {0};
    for (size_t i = 0; i < t->header.count; i++) {
        role meaning = role_of_name(t->header.cells[i]);
        /* A "station" may be a place's name, not a distance. */
        if (meaning == ROLE_DISTANCE && !t->numeric[i]) {
            continue;
        }
        c.count[meaning]++;
        c.at[meaning] = i;
        bool index = meaning == ROLE_INDEX || (i == 0 && (meaning == ROLE_BLANK || t->counts));
        c.strangers += t->numeric[i] && !index && meaning != ROLE_X && meaning != ROLE_Y;
    }
    return c;
}

static bool choose_roles(table *t, const cast *c, role x, role y) {
    bool clear = c->count[x] == 1 && c->count[y] == 1;
    if (clear) {
        t->columns[0] = c->at[x];
        t->columns[1] = c->at[y];
    }
    return clear;
}

/* The one numeric column whose name has this meaning, against the one distance or x. */
static bool choose_meaning(table *t, const cast *c, meaning_id meaning) {
    role x = c->count[ROLE_DISTANCE] == 0 && c->count[ROLE_MAP] + c->count[ROLE_Y] == 0
                 ? ROLE_X
                 : ROLE_DISTANCE;
    size_t count = 0;
    for (size_t i = 0; i < t->header.count; i++) {
        if (t->numeric[i] && name_means(t->header.cells[i], meaning)) {
            count++;
            t->columns[1] = i;
        }
    }
    t->columns[0] = c->at[x];
    return count == 1 && c->count[x] == 1;
}

/* A layer's export has X, Y and Z for every point, beside the profile's own columns. */
static void pass_over_z(const table *t, cast *c) {
    if (c->count[ROLE_X] != 1 || c->count[ROLE_Y] != 1 || c->count[ROLE_ELEVATION] != 2) {
        return;
    }
    size_t others = 0;
    for (size_t i = 0; i < t->header.count; i++) {
        span name = t->header.cells[i];
        if (role_of_name(name) == ROLE_ELEVATION && !name_matches(name, span_of("z"), true)) {
            c->at[ROLE_ELEVATION] = i;
            others++;
        }
    }
    c->count[ROLE_ELEVATION] = others == 1 ? 1 : 2;
}

/* Beside a third coordinate, X and Y are a location on a map. */
static bool choose_coordinates(table *t, const cast *c) {
    if (c->count[ROLE_X] > 0 && c->count[ROLE_Y] > 0) {
        bool ring = option_is(t->r->context, OPTION_POLYGON, "yes");
        return (ring || c->strangers == 0) && choose_roles(t, c, ROLE_X, ROLE_Y);
    }
    return c->count[ROLE_MAP] == 0 &&
           (c->count[ROLE_DISTANCE] == 0
                ? choose_roles(t, c, ROLE_X, ROLE_ELEVATION)
                : c->count[ROLE_ELEVATION] == 0 && choose_roles(t, c, ROLE_DISTANCE, ROLE_Y));
}

static bool choose_by_name(table *t) {
    cast c = cast_roles(t);
    pass_over_z(t, &c);
    /* Beside coordinates, a "station" with no unit may be a point's number. */
    station unused;
    if (c.count[ROLE_DISTANCE] == 1 && c.count[ROLE_X] + c.count[ROLE_MAP] > 0 &&
        !cell_is_station(row_cell(&t->first, c.at[ROLE_DISTANCE]), &unused) &&
        name_matches(t->header.cells[c.at[ROLE_DISTANCE]], span_of("station"), false)) {
        return false;
    }
    return (option_is(t->r->context, OPTION_DEPTH, "yes") && choose_meaning(t, &c, MEANS_DEPTH)) ||
           choose_roles(t, &c, ROLE_DISTANCE, ROLE_ELEVATION) || choose_coordinates(t, &c) ||
           (c.count[ROLE_ELEVATION] == 0 && choose_meaning(t, &c, MEANS_GROUND));
}

/* Whether the names speak against reading the only two numeric columns as x and y. */
static bool names_object(const table *t) {
    role x = role_of_name(row_cell(&t->header, t->columns[0]));
    role y = role_of_name(row_cell(&t->header, t->columns[1]));
    if (x == ROLE_MAP && y == ROLE_MAP) {
        return !option_is(t->r->context, OPTION_POLYGON, "yes");
    }
    /* Between blanks, "Elevation data" is a title. */
    bool title = t->delimiter == ' ' && y <= ROLE_UNKNOWN;
    return y == ROLE_DISTANCE || y == ROLE_X ||
           ((x == ROLE_ELEVATION || x == ROLE_Y) && x != y && !title);
}

static atg_status choose_under_header(table *t) {
    if (choose_by_name(t) || (choose_by_position(t) <= 2 && !names_object(t))) {
        return ATG_OK;
    }
    context_say(t->r->context, "the header does not say which columns hold distance and elevation; "
                               "choose two with --columns, from");
    list_names(t);
    return table_refuse_columns(t, t->header.line);
}

static atg_status choose_without_header(table *t) {
    enum { FEW_ROWS = 3 };
    atg_context *context = t->r->context;
    size_t numeric = choose_by_position(t);
    if (t->sampled <= FEW_ROWS && numeric > t->sampled + 1 && numeric > 2 + (t->sampled > 1)) {
        context_say(context,
                    "the numbers run along %zu long row%s, but a table has one point a row; "
                    "if this one does, say so with --columns X,Y",
                    t->sampled, t->sampled == 1 ? "" : "s");
        return table_refuse_columns(t, t->first.line);
    }
    if (numeric > 2 && t->counts &&
        (t->second_in_order || option_is(context, OPTION_POLYGON, "yes") ||
         option_is(context, OPTION_SORT, "yes"))) {
        context_say(context, "column 1 counts the rows, so it may be an index or x; give "
                             "--columns 2,3 or --columns 1,2");
        return table_refuse_columns(t, t->first.line);
    }
    return ATG_OK;
}

atg_status table_choose_columns(table *t) {
    if (t->has_wanted) {
        return choose_wanted(t);
    }
    if (t->misfit_line != 0) {
        return TABLE_FAIL(t, t->misfit_line,
                          "the header '%s' does not match the %zu cells of line %zu; choose two of "
                          "them by number, with --columns X,Y",
                          span_excerpt(t->misfit).text, t->first.count, t->first.line);
    }
    return t->header.count > 0 ? choose_under_header(t) : choose_without_header(t);
}
