/* Reading the view that a program printed, and saying what to change in its layout. */
#include "crosscheck/free_tasks.h"

#include "io/reader.h"

/* Programs print lists and pairs with these. */
static bool is_separator(char c) {
    return is_blank(c) || (c != '\0' && strchr(",;[]()", c) != NULL);
}

static bool is_in_entry(char c) {
    return !is_separator(c) && c != '#';
}

static span take_entry(span *line) {
    take_while(line, is_separator);
    return take_while(line, is_in_entry);
}

static atg_status read_corner(reader *r, span line, atg_points *rows) {
    span rest = line;
    span x = take_entry(&rest);
    span y = take_entry(&rest);
    size_t count;
    if (span_empty(x)) {
        return ATG_OK;
    }
    if (span_empty(y) && points_count(rows) == 0 && span_count(x, &count)) {
        return READ_FAIL(r, "the first number seems to count the vertices; leave it out");
    }
    if (span_empty(y) || !span_empty(take_entry(&rest))) {
        return reader_expected(r, "one vertex a line, as 'x y'", line);
    }
    if (points_count(rows) == 0 && span_alike(x, span_of("x"))) {
        return READ_FAIL(r, "the output has a header; leave it out, or send it to standard error");
    }
    return reader_point(r, x, y, rows);
}

/* Any number of them may share a line. */
static atg_status read_marks(reader *r, span line, atg_points *rows) {
    for (span mark = take_entry(&line); !span_empty(mark); mark = take_entry(&line)) {
        if (!is_digit(*mark.at) ||
            (span_length(mark) > 1 && *mark.at == '0' && mark.at[1] != '.')) {
            return reader_expected(r, "1 (seen) or 0 for each vertex, one a line", mark);
        }
        TRY(reader_point(r, mark, span_of("0"), rows));
    }
    return ATG_OK;
}

atg_status read_printed_view(atg_context *context, const atg_case *asked, FILE *printed,
                             atg_points **rows, verdict *doubt) {
    (void)doubt;
    *rows = atg_points_new();
    if (*rows == NULL) {
        return no_memory(context);
    }
    reader r;
    atg_status status = reader_open(&r, context, printed, "<stdout>");
    for (span line; status == ATG_OK && reader_next_line(&r, &line);) {
        status = (asked->profile.ring ? read_corner : read_marks)(&r, line, *rows);
    }
    reader_close(&r);
    return status;
}
