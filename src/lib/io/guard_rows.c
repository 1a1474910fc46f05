#include "io/guard_rows.h"

#include <math.h>

#include "exact/rounding.h"
#include "io/table/cell.h"
#include "io/table/names.h"
#include "io/table/row.h"

typedef struct {
    reader *r;
    const atg_instance *instance;
    guards_layout *layout;
    bool needs_y; /* no line gives an x its y */
    row current;

    size_t columns[2]; /* that a header names x and y; SIZE_MAX if it does not */
    size_t names;      /* in the header */
    size_t first;      /* the first row, if that is a whole number alone; else 0 */
    size_t first_line;
    size_t rows, pairs; /* below the header and such a number */
} listing;

static bool is_opening(char c) {
    return c == '[' || c == '(' || c == '{' || is_blank(c);
}

static bool is_closing(char c) {
    return c == ']' || c == ')' || c == '}' || is_blank(c);
}

/* Programs print lists and pairs in brackets. */
static void drop_brackets(row *guard) {
    size_t kept = 0;
    for (size_t i = 0; i < guard->count; i++) {
        span entry = guard->cells[i];
        take_while(&entry, is_opening);
        while (!span_empty(entry) && is_closing(entry.end[-1])) {
            entry.end--;
        }
        if (!span_empty(entry) || span_empty(guard->cells[i])) {
            guard->cells[kept++] = entry;
        }
    }
    guard->count = kept;
}

/* Moves to the next line that holds anything but a comment. */
static bool next_row(reader *r, row *guard) {
    span line;
    while (reader_next_line(r, &line)) {
        cursor at = {.text = line, .last = 1};
        const char *delimiter = ";, ";
        while (*delimiter != ' ' && !span_has(line, *delimiter)) {
            delimiter++;
        }
        if (row_next_cells(&at, *delimiter, guard)) {
            drop_brackets(guard);
            if (guard->count > 0) {
                return true;
            }
        }
    }
    return false;
}

/* How many cells there are up to the last that holds anything. */
static size_t filled_width(const row *guard) {
    size_t width = guard->count;
    while (width > 0 && span_empty(guard->cells[width - 1])) {
        width--;
    }
    return width;
}

/* A header names x once and y at most once, or is one word for the guards. */
static bool take_header(listing *l) {
    const row *names = &l->current;
    size_t found[2] = {0, 0};
    size_t columns[2] = {0, SIZE_MAX};
    for (size_t i = 0; i < names->count; i++) {
        role first;
        unsigned roles = roles_in_line(names->cells[i], &first);
        if (cell_kind_of(names->cells[i]) > CELL_WORD || (roles & (roles - 1)) != 0) {
            return false;
        }
        if (roles != 0) {
            bool is_y = first != ROLE_X && first != ROLE_DISTANCE;
            found[is_y]++;
            columns[is_y] = i;
        }
    }
    bool word = names->count == 1 && span_among(names->cells[0], "guard guards guards: position");
    if (!word && (found[0] != 1 || found[1] > 1)) {
        return false;
    }
    l->layout->header = true;
    l->names = names->count;
    memcpy(l->columns, columns, sizeof columns);
    return true;
}

/* Leaves the reader before the first row that is neither a header nor perhaps a count. */
static void read_top(listing *l) {
    reader *r = l->r;
    for (;;) {
        span text = r->text;
        size_t line = r->line;
        size_t whole;
        if (!next_row(r, &l->current)) {
            return;
        }
        if (l->first == 0 && l->current.count == 1 && span_count(l->current.cells[0], &whole) &&
            whole > 0 && whole < SIZE_MAX && *l->current.text.at != '\t') {
            l->first = whole;
            l->first_line = r->line;
        } else if (l->layout->header || !take_header(l)) {
            r->text = text;
            r->line = line;
            return;
        }
    }
}

/* Counts the remaining rows, and leaves the first of them current. */
static atg_status look_ahead(listing *l) {
    reader *r = l->r;
    span text = r->text;
    size_t line = r->line;
    row later;
    for (row *guard = &l->current; next_row(r, guard); guard = &later) {
        TRY(context_poll_at(r->context, l->rows++));
        l->pairs += guard->count > 1;
    }
    r->text = text;
    r->line = line;
    return ATG_OK;
}

static atg_status add_by_x(const listing *l, span word) {
    reader *r = l->r;
    mpq_t x;
    mpq_init(x);
    atg_status status = number_get(&r->numbers, word, x);
    if (status == ATG_OK && l->needs_y) {
        status = FAIL(r->context, ATG_ERROR_INPUT, "%s, so an x alone places no guard: give 'x y'",
                      instance_has_line(l->instance) ? "guards may stand anywhere"
                                                     : "there is no guard line");
    }
    if (status == ATG_OK) {
        status = atg_guards_add(r->context, l->instance, &r->draft.points, x);
    }
    mpq_clear(x);
    if (status == ATG_OK) {
        status = series_within_limit(r->context, &r->draft.points.y);
    }
    TRY(reader_locate(r, status));
    return reader_mark_vertex(r);
}

/* Whether the last guard is on the line; if not `exactly`, as nearly as a printed number can be.
 * That only chooses how to read a file. */
static bool last_is_on_line(const listing *l, bool exactly) {
    static const double printed = 1e-5;
    const atg_points *guards = &l->r->draft.points;
    const standard_form *form = &l->instance->form;
    mpq_t place;
    mpq_t height;
    mpq_inits(place, height, NULL);
    standard_map(form, guards, points_count(guards) - 1, place, height);
    mpq_sub(height, height, form->altitude);
    bool on =
        mpq_sgn(height) == 0 ||
        (!exactly && fabs(rational_to_double(height, ROUND_NEAREST)) <
                         printed * fabs(series_to_double(&guards->y, points_count(guards) - 1)));
    mpq_clears(place, height, NULL);
    return on;
}

static atg_status add_by_point(const listing *l) {
    const row *guard = &l->current;
    if (filled_width(guard) != 2 || span_empty(guard->cells[0])) {
        return reader_expected(l->r, "one guard, as 'x' or 'x y'", guard->text);
    }
    TRY(reader_vertex(l->r, guard->cells[0], guard->cells[1]));
    numeral n;
    if (!l->needs_y && numeral_scan(span_trim(guard->text), SYNTAX_COMMA, &n) &&
        !last_is_on_line(l, true)) {
        return READ_FAIL(l->r,
                         "'%s' may be an x with a decimal comma, or a point off the line: write "
                         "it with a decimal point, or with a space between x and y",
                         span_excerpt(guard->text).text);
    }
    return ATG_OK;
}

static atg_status add_by_names(const listing *l) {
    const row *guard = &l->current;
    if (guard->count < l->names || filled_width(guard) > l->names) {
        return reader_expected(l->r, "a cell for each name in the header", guard->text);
    }
    span x = guard->cells[l->columns[0]];
    return l->columns[1] == SIZE_MAX ? add_by_x(l, x)
                                     : reader_vertex(l->r, x, guard->cells[l->columns[1]]);
}

static atg_status read_each_row(listing *l) {
    reader *r = l->r;
    size_t indented = 0; /* a line with one number after a tab */
    while (next_row(r, &l->current)) {
        if (l->names > 1) {
            TRY(add_by_names(l));
        } else if (l->current.count > 1) {
            TRY(add_by_point(l));
        } else {
            indented = *l->current.text.at == '\t' ? r->line : indented;
            TRY(add_by_x(l, l->current.cells[0]));
        }
    }
    if (l->pairs > 0 && indented != 0) {
        r->line = indented;
        return READ_FAIL(r, "the number after the tab may be a y whose x is missing");
    }
    return ATG_OK;
}

/* Whether a guard on the line can have this x. */
static bool is_over_line(const listing *l, double x) {
    if (l->needs_y || l->instance->form.vertical) {
        return false;
    }
    const series *ends = &l->instance->line.x;
    double from = series_to_double(ends, 0);
    double to = series_to_double(ends, 1);
    return x >= fmin(from, to) && x <= fmax(from, to);
}

/* Decides whether a leading whole number counts the `others`, and otherwise reads it as an x. If
 * they are `alike`, that is x alone, it can be either. */
static atg_status settle_first(const listing *l, size_t first, size_t line, size_t others,
                               bool alike) {
    reader *r = l->r;
    bool counts = first == others;
    l->layout->count = counts && !(alike && is_over_line(l, (double)first));
    l->layout->may_count = counts && !l->layout->count;
    if (l->layout->may_count) {
        reader_warn(r, line,
                    "%zu is read as a guard's x, but it also counts the other guards; if it is a "
                    "count, remove it, and if not, write %zu.0",
                    first, first);
    } else if (counts && alike) {
        reader_warn(r, line, "%zu is read as a count, since no guard on the line has that x",
                    first);
    }
    if (l->layout->count) {
        return ATG_OK;
    }
    char digits[sizeof "18446744073709551615"];
    snprintf(digits, sizeof digits, "%zu", first);
    size_t resumed = r->line;
    r->line = line;
    TRY(add_by_x(l, span_of(digits)));
    r->line = resumed;
    return ATG_OK;
}

/* Reads the current row's cells from `start` on as points, if all are such as guards can be. */
static atg_status try_points(const listing *l, size_t start, bool *points) {
    const row *all = &l->current;
    size_t width = filled_width(all);
    *points = (width - start) % 2 == 0;
    for (size_t i = start; *points && i < width; i += 2) {
        TRY(reader_vertex(l->r, all->cells[i], all->cells[i + 1]));
        *points = l->needs_y || last_is_on_line(l, false);
    }
    if (!*points) {
        draft_shorten(&l->r->draft, 0);
    }
    return ATG_OK;
}

/* The only row has several numbers: points or x, perhaps after a count. */
static atg_status read_one_row(listing *l) {
    reader *r = l->r;
    const row *all = &l->current;
    next_row(r, &l->current);
    size_t width = filled_width(all);
    if (all->count >= LIMIT_COLUMNS) {
        return READ_FAIL(r, "all the guards seem to be on one row; write one guard a line");
    }
    size_t start = 0;
    size_t count = l->first;
    if (count == 0 && span_count(all->cells[0], &count)) {
        start = count == width - 1 || (count < width && 2 * count == width - 1);
    }
    bool points = false;
    if ((start == 0 && l->first == 0) || 2 * count == width - start) {
        TRY(try_points(l, start, &points));
    }
    l->layout->one_row = !points || width - start > 2;
    l->layout->count = points && (start > 0 || l->first > 0);
    if (!points && l->first > 0) {
        TRY(settle_first(l, l->first, l->first_line, width, false));
    } else if (!points && start > 0) {
        TRY(settle_first(l, count, r->line, width - 1, true));
    }
    for (size_t i = start; !points && i < width; i++) {
        TRY(add_by_x(l, all->cells[i]));
    }
    if (!points || l->needs_y) {
        reader_warn(r, r->line, "this row is read as %zu guards, each as '%s'; write one a line",
                    points_count(&r->draft.points), points ? "x y" : "x");
    }
    return ATG_OK;
}

/* Whether a point of the standard form lies on or above an edge that spans its place. */
static bool is_over_terrain(const atg_points *image, mpq_srcptr place, mpq_srcptr height) {
    mpq_t from;
    mpq_t to;
    mpq_t share;
    mpq_inits(from, to, share, NULL);
    bool over = false;
    for (size_t i = 0; i + 1 < points_count(image) && !over; i++) {
        series_get(&image->x, i, from);
        series_get(&image->x, i + 1, to);
        if (mpq_cmp(from, place) <= 0 && mpq_cmp(place, to) <= 0 && !mpq_equal(from, to)) {
            mpq_sub(share, place, from);
            mpq_sub(to, to, from);
            mpq_div(share, share, to);
            points_between(image, i, share, from, to);
            over = mpq_cmp(height, to) >= 0;
        }
    }
    mpq_clears(from, to, share, NULL);
    return over;
}

static bool first_is_in_polygon(const listing *l) {
    const atg_instance *instance = l->instance;
    if (!instance->polygon) {
        return false;
    }
    mpq_t place;
    mpq_t height;
    mpq_inits(place, height, NULL);
    standard_map(&instance->form, &l->r->draft.points, 0, place, height);
    bool inside = mpq_cmp(height, instance->form.altitude) <= 0 &&
                  is_over_terrain(instance_image(instance), place, height);
    mpq_clears(place, height, NULL);
    return inside;
}

static void doubt_only_point(const listing *l) {
    const draft *d = &l->r->draft;
    l->layout->may_be_row = l->pairs == 1 && l->names < 2 && points_count(&d->points) == 1 &&
                            is_over_line(l, series_to_double(&d->points.y, 0));
    if (l->layout->may_be_row && !last_is_on_line(l, false) && !first_is_in_polygon(l)) {
        reader_warn(l->r, draft_lines(d)[0],
                    "this row is read as one guard 'x y', which is off the line; if it holds the x "
                    "of two guards, write one a line");
    }
}

atg_status read_guard_rows(reader *r, const atg_instance *instance, guards_layout *layout) {
    listing l = {.r = r, .instance = instance, .layout = layout};
    l.needs_y = !instance_has_line(instance) || option_is(r->context, OPTION_ANYWHERE, "yes");
    read_top(&l);
    TRY(look_ahead(&l));
    size_t width = l.rows == 1 && l.names < 2 ? filled_width(&l.current) : 0;
    bool pair_of_x = width == 2 && l.first == 2 && !l.needs_y;
    if (width > 2 || pair_of_x) {
        return read_one_row(&l);
    }
    if (l.first > 0) {
        TRY(settle_first(&l, l.first, l.first_line, l.rows, l.pairs < l.rows));
    }
    TRY(read_each_row(&l));
    doubt_only_point(&l);
    return ATG_OK;
}
