#include "io/table/guess.h"

#include "io/table/names.h"

static span name_of(const table *t, size_t column) {
    return row_cell(&t->header, column);
}

static role role_of(const table *t, size_t column) {
    return role_of_name(name_of(t, column));
}

static bool is_named_height(const table *t, size_t column) {
    span name = name_of(t, column);
    return role_of_name(name) == ROLE_ELEVATION || name_means(name, MEANS_GROUND);
}

bool may_be_ground(const table *t, const sample *s, size_t column) {
    const trend *values = &s->trends[column];
    span name = name_of(t, column);
    role meaning = role_of_name(name);
    if (values->count < 2 || trend_is_straight(values) || column == s->along) {
        return false;
    }
    if (is_named_height(t, column)) {
        return true;
    }
    bool counts_up = trend_in_order(values) && trend_has_zero_end(values);
    return meaning <= ROLE_UNKNOWN && !name_means(name, MEANS_OTHER) &&
           !name_means(name, MEANS_SIGHT) && !name_means(name, MEANS_DEPTH) &&
           !name_means(name, MEANS_TIME) && !trend_is_code(values) && !counts_up &&
           !trend_is_clock(values);
}

static bool is_location(const table *t, const sample *s, size_t a, size_t b) {
    role first = role_of(t, a);
    role second = role_of(t, b);
    if (s->trends[a].count == 0 || s->trends[b].count == 0) {
        return false;
    }
    if (first <= ROLE_UNKNOWN && second <= ROLE_UNKNOWN) {
        return trends_are_map(&s->trends[a], &s->trends[b]);
    }
    return (first == ROLE_MAP && second == ROLE_MAP) || (first == ROLE_X && second == ROLE_Y) ||
           (first == ROLE_Y && second == ROLE_X);
}

/* Remembers the best column for one part, unless another is as good. */
typedef struct {
    size_t column;
    int merit;
} contest;

static void enter(contest *c, size_t column, int merit) {
    if (merit > 0 && merit >= c->merit) {
        *c = (contest){merit > c->merit ? column : NO_COLUMN, merit};
    }
}

static bool is_clock(const table *t, const sample *s, size_t column) {
    span name = name_of(t, column);
    return name_is_time(name) ||
           (role_of(t, column) != ROLE_DISTANCE && trend_is_clock(&s->trends[column]));
}

guess guess_columns(const table *t, const sample *s) {
    guess g = {.location = {NO_COLUMN, NO_COLUMN}, .clock = NO_COLUMN};
    for (size_t i = 1; i < s->width && g.location[0] == NO_COLUMN; i++) {
        if (is_location(t, s, i - 1, i)) {
            g.location[0] = i - 1;
            g.location[1] = i;
        }
    }
    contest distance = {NO_COLUMN, 0};
    contest ground = {NO_COLUMN, 0};
    for (size_t i = 0; i < s->width; i++) {
        const trend *values = &s->trends[i];
        role meaning = role_of(t, i);
        bool index = meaning == ROLE_INDEX || (i == 0 && t->counts);
        if (values->count == 0 && cell_is_clock(row_cell(&t->first, i))) {
            g.clock = i;
        }
        if (values->count == 0 || i == g.location[0] || i == g.location[1]) {
            continue;
        }
        if (is_clock(t, s, i)) {
            g.clock = i;
        } else if (is_named_height(t, i) || may_be_ground(t, s, i)) {
            bool rough = may_be_ground(t, s, i);
            enter(&ground, i, 1 + 4 * rough + 2 * is_named_height(t, i) + !trend_in_order(values));
            g.grounds++;
        } else if (name_means(name_of(t, i), MEANS_DEPTH)) {
            enter(&ground, i, 1);
            g.grounds++;
        } else if (trend_in_order(values) && !index) {
            enter(&distance, i, trend_has_zero_end(values) ? 1 + (meaning == ROLE_DISTANCE) : 0);
            g.rising++;
        }
    }
    g.distance = distance.column;
    g.ground = ground.column;
    g.downwards = g.ground != NO_COLUMN && name_means(name_of(t, g.ground), MEANS_DEPTH) &&
                  s->trends[g.ground].high > -s->trends[g.ground].low;
    return g;
}

/* In a list of cells, one coordinate runs and starts again while the other stands still. */
static bool runs_within(const sample *s, size_t fast, size_t slow) {
    enum { FEWEST = 3 };
    const double *running = sample_column(s, fast);
    const double *standing = sample_column(s, slow);
    size_t run = 1;
    while (run < s->count && standing[run] == standing[0] && running[run] != running[run - 1]) {
        run++;
    }
    return run >= FEWEST && run + 1 < s->count && standing[run] != standing[0] &&
           standing[run + 1] == standing[run] && running[run] == running[0] &&
           running[run + 1] == running[1];
}

/* Whether each column from this one on is full, and within reach of the one before. */
static bool are_akin(const sample *s, size_t first) {
    for (size_t i = first; i < s->width; i++) {
        const trend *other = &s->trends[i];
        const trend *before = &s->trends[i > first ? i - 1 : i];
        double reach = fmax(trend_range(before), trend_range(other));
        if (other->count < s->count || other->low > before->high + reach ||
            other->high < before->low - reach) {
            return false;
        }
    }
    return true;
}

bool may_be_matrix(const sample *s) {
    enum { WIDE = 6 };
    return s->width >= WIDE
               ? are_akin(s, 1)
               : s->width > 2 && are_akin(s, 0) && !trend_has_zero_end(&s->trends[0]) &&
                     trend_offset(&s->trends[0]) > trend_range(&s->trends[0]);
}

/* In a matrix, every column has the same kind of value, and none could be x. */
static bool is_matrix(const sample *s) {
    enum { WIDE = 8 };
    const trend *first = &s->trends[0];
    bool ordered = false;
    if (!are_akin(s, 0)) {
        return false;
    }
    for (size_t i = 0; i < s->width; i++) {
        ordered = ordered || trend_in_order(&s->trends[i]);
    }
    bool distances = trend_in_order(first) && trend_has_zero_end(first);
    return s->width >= WIDE ? !distances && trend_range(first) < 2 * trend_range(&s->trends[1])
                            : first->rises && first->falls && (!ordered || s->width > 3);
}

bool is_raster(const table *t, const sample *s) {
    if (s->width < 3 || s->count < 3) {
        return false;
    }
    bool cells = t->header.count == 0 ? s->width == 3 : is_location(t, s, 0, 1);
    return (cells && (runs_within(s, 0, 1) || runs_within(s, 1, 0))) ||
           (t->header.count == 0 && is_matrix(s));
}

/* A name that can be typed as it stands, and that no other column has. */
static bool is_handy(const table *t, size_t column) {
    enum { LONGEST = 20 };
    span name = name_of(t, column);
    span rest = name;
    size_t alike = 0;
    for (size_t i = 0; i < t->header.count; i++) {
        alike += span_alike(t->header.cells[i], name);
    }
    take_while(&rest, is_letter);
    return !span_empty(name) && span_empty(rest) && span_length(name) <= LONGEST && alike == 1;
}

phrase guess_flag(const table *t, const guess *g) {
    phrase out = {""};
    const size_t *location = g->location;
    const char *depth = g->downwards ? " --depth" : "";
    if (g->ground == NO_COLUMN) {
        return out;
    }
    if (g->distance != NO_COLUMN) {
        snprintf(out.text, sizeof out.text,
                 "; --columns %zu,%zu%s reads those that look like distance and ground",
                 g->distance + 1, g->ground + 1, depth);
    } else if (location[0] == NO_COLUMN) {
        return out;
    } else if (is_handy(t, location[0]) && is_handy(t, location[1]) && is_handy(t, g->ground)) {
        snprintf(out.text, sizeof out.text, "; --track %s,%s,%s%s reads a straight track's profile",
                 span_excerpt(name_of(t, location[0])).text,
                 span_excerpt(name_of(t, location[1])).text,
                 span_excerpt(name_of(t, g->ground)).text, depth);
    } else {
        snprintf(out.text, sizeof out.text,
                 "; --track %zu,%zu,%zu%s reads a straight track's profile", location[0] + 1,
                 location[1] + 1, g->ground + 1, depth);
    }
    return out;
}

phrase column_phrase(const table *t, size_t column) {
    phrase out;
    span name = name_of(t, column);
    snprintf(out.text, sizeof out.text, span_empty(name) ? "column %zu" : "column %zu \"%s\"",
             column + 1, span_excerpt(name).text);
    return out;
}
