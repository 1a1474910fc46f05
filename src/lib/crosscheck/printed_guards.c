/* Reading the guards that a program printed, and saying what to change in their layout. */
#include "crosscheck/task.h"

#include "io/guards.h"
#include "terrain/instance.h"

/* What the reader passed over as a count may have been a stray guard. */
static atg_status restore_count(atg_context *context, const atg_case *asked, atg_points *guards) {
    mpq_t x;
    mpq_init(x);
    mpq_set_ui(x, points_count(guards), 1);
    atg_status status = atg_guards_add(context, asked->instance, guards, x);
    mpq_clear(x);
    return status;
}

static double x_of(const atg_points *rows, size_t index) {
    double x;
    atg_points_get_doubles(rows, index, &x, NULL);
    return x;
}

/* Whether x runs 0, 1, 2, ... or 1, 2, 3, ... */
static bool are_numbered(const atg_points *rows) {
    bool numbered = points_count(rows) > 0 && (x_of(rows, 0) == 0 || x_of(rows, 0) == 1);
    for (size_t i = 1; numbered && i < points_count(rows); i++) {
        numbered = x_of(rows, i) == x_of(rows, i - 1) + 1;
    }
    return numbered;
}

/* Layouts that the reader takes for guards. Only a task with a plain case can confirm them. */
static void doubt_numbers(const atg_points *rows, verdict *doubt) {
    size_t count = points_count(rows);
    if (count > 1 && x_of(rows, count - 1) == (double)(count - 1) && !are_numbered(rows)) {
        conclude(doubt, KIND_OUTPUT, "the last number counts the guards; leave it out");
    } else if (are_numbered(rows)) {
        conclude(doubt, KIND_OUTPUT, "the rows are numbered; print each guard's x, not an index");
    }
}

atg_status read_printed_guards(atg_context *context, const atg_case *asked, FILE *printed,
                               atg_points **rows, verdict *doubt) {
    static const char count[] = "the first number counts the guards; leave it out";
    static const char one_row[] = "the guards are all on one row; print one guard a line";
    guards_layout layout;
    TRY(guards_read(context, asked->instance, printed, "<stdout>", rows, &layout));
    if (layout.header) {
        return FAIL(context, ATG_ERROR_INPUT,
                    "the output has a header; leave it out, or send it to standard error");
    }
    if (layout.one_row) {
        return FAIL(context, ATG_ERROR_INPUT, "%s%s", one_row,
                    layout.count || layout.may_count ? ", and no count" : "");
    }
    if (layout.count && asked->task->columns == 2) {
        return FAIL(context, ATG_ERROR_INPUT, "%s", count);
    }
    if (layout.count || layout.may_count || layout.may_be_row) {
        conclude(doubt, KIND_OUTPUT, "%s", layout.may_be_row ? one_row : count);
    }
    if (asked->task == &guards_task) {
        doubt_numbers(*rows, doubt);
    }
    return layout.count ? restore_count(context, asked, *rows) : ATG_OK;
}
