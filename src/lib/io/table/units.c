/* The units of a table's x and y, wherever they are written, and the names of its axes. */
#include "io/table/names.h"
#include "io/table/table.h"

static span without_brackets(span entry) {
    if (span_length(entry) >= 2 && (*entry.at == '(' || *entry.at == '[') &&
        (entry.end[-1] == ')' || entry.end[-1] == ']')) {
        return span_trim((span){entry.at + 1, entry.end - 1});
    }
    return entry;
}

bool table_is_unit_row(const row *line) {
    size_t units = 0;
    size_t dashes = 0;
    size_t filled = 0;
    for (size_t i = 0; i < line->count; i++) {
        span entry = line->cells[i];
        span unit = without_brackets(entry);
        bool slip = cell_kind_of(entry) > CELL_WORD && !span_is(entry, "-") &&
                    !span_is(entry, "1") && !span_has(entry, '/');
        role meaning = role_of_name(entry);
        if (slip || (meaning > ROLE_UNKNOWN && meaning != ROLE_INDEX)) {
            return false;
        }
        dashes += span_is(unit, "-");
        filled += !span_empty(entry);
        span word = take_word(&unit);
        units += is_length_unit(word) || unit_is_angle(word);
    }
    return units > 0 || (dashes > 1 && dashes == filled);
}

void table_find_units(table *t) {
    for (size_t axis = 0; axis < 2; axis++) {
        span entry = row_cell(&t->first, t->columns[axis]);
        span next = row_cell(&t->first, t->columns[axis] + 1);
        span unit = cell_take_unit(&entry);
        if (span_empty(unit) && (is_length_unit(next) || (axis == 0 && unit_is_time(next)))) {
            unit = next;
        }
        if (span_empty(unit) && t->unit_row.count == t->header.count) {
            unit = without_brackets(row_cell(&t->unit_row, t->columns[axis]));
        }
        t->units[axis] = span_is(unit, "-") ? span_of("") : unit;
    }
}

void table_name_axes(const table *t) {
    static const char *const plain[2] = {"x", "y"};
    for (size_t axis = t->r->track; axis < 2; axis++) {
        span name = row_cell(&t->header, t->columns[axis]);
        span unit = t->units[axis];
        const char *sign = axis == 1 && option_is(t->r->context, OPTION_DEPTH, "yes") ? "-" : "";
        if (!span_empty(unit) && !span_has(name, '(') && !span_has(name, '[')) {
            snprintf(t->r->axes[axis], AXIS_NAME_SIZE, "%s%s (%s)", sign,
                     span_empty(name) ? plain[axis] : span_excerpt(name).text,
                     span_excerpt(unit).text);
        } else if (!span_empty(name)) {
            snprintf(t->r->axes[axis], AXIS_NAME_SIZE, "%s%s", sign, span_excerpt(name).text);
        }
    }
}
