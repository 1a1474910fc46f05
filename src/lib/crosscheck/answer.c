#include "crosscheck/answer.h"

#include <math.h>
#include <string.h>

#include <atg/audit.h>

#include "base/arithmetic.h"

/* What is malformed or too long is the solver's fault; a lack of memory is not. */
static void note_status(atg_answer *answer, atg_status status) {
    if (status == ATG_ERROR_INPUT || status == ATG_ERROR_LIMIT) {
        conclude(&answer->fault, KIND_OUTPUT, "%s", answer->context->message);
    } else if (answer->status == ATG_OK) {
        answer->status = status;
    }
}

static bool takes_row(atg_answer *answer, size_t count) {
    static const char *const wanted[] = {"1 or 2", "1", "2"};
    size_t columns = answer->asked->task->columns;
    if (columns == 0 ? count != 1 && count != 2 : count != columns) {
        conclude(&answer->fault, KIND_OUTPUT, "row %zu has %zu number%s, not %s",
                 points_count(&answer->rows) + 1, count, count == 1 ? "" : "s", wanted[columns]);
    }
    return answer->fault.kind == KIND_PASSED && answer->status == ATG_OK;
}

void atg_answer_add(atg_answer *answer, mpq_srcptr x, mpq_srcptr y) {
    if (!takes_row(answer, y == NULL ? 1 : 2)) {
        return;
    }
    mpq_t zero;
    mpq_init(zero);
    note_status(answer,
                y == NULL && answer->asked->task->has_line
                    ? atg_guards_add(answer->context, answer->asked->instance, &answer->rows, x)
                    : atg_points_add(answer->context, &answer->rows, x, y != NULL ? y : zero));
    mpq_clear(zero);
}

void atg_answer_add_doubles(atg_answer *answer, const double *row, size_t count) {
    DEFAULT_FLOATS;
    if (!takes_row(answer, count)) {
        return;
    }
    if (!isfinite(row[0]) || !isfinite(row[count - 1])) {
        conclude(&answer->fault, KIND_OUTPUT, "row %zu holds %s", points_count(&answer->rows) + 1,
                 isnan(row[0]) || isnan(row[count - 1]) ? "a NaN" : "an infinity");
        return;
    }
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    mpq_set_d(x, row[0]);
    mpq_set_d(y, row[count - 1]);
    atg_answer_add(answer, x, count == 2 ? y : NULL);
    mpq_clears(x, y, NULL);
}

void atg_answer_print(atg_answer *answer, const char *text, size_t length) {
    if (answer->fault.kind == KIND_PASSED) {
        answer->printed = true;
        if (length > 0) {
            buffer_add(&answer->log, text, length);
        }
    }
}

void atg_answer_fail(atg_answer *answer, const char *kind_text, const char *message,
                     const char *log) {
    if (answer->fault.kind != KIND_PASSED) {
        return;
    }
    kind k = kind_text != NULL ? kind_named(kind_text) : KINDS;
    kind last = answer->asked->task == &self_task ? KIND_INTERNAL : KIND_OUTPUT;
    conclude(&answer->fault, k >= KIND_CRASH && k <= last ? k : KIND_CRASH, "%s",
             message != NULL ? message : "");
    answer->log.length = 0;
    buffer_add_text(&answer->log, log != NULL ? log : "");
}

static void read_printed(atg_answer *answer, verdict *doubt) {
    if (points_count(&answer->rows) > 0) {
        conclude(&answer->fault, KIND_OUTPUT, "the answer is given both as rows and as text");
        return;
    }
    if (answer->log.length == 0) {
        conclude(&answer->fault, KIND_OUTPUT, "nothing was printed");
        return;
    }
    FILE *stream = fmemopen(answer->log.bytes, answer->log.length, "r");
    if (stream == NULL) {
        answer->status = no_memory(answer->context);
        return;
    }
    atg_points *rows = NULL;
    const atg_case *asked = answer->asked;
    note_status(answer, asked->task->read(answer->context, asked, stream, &rows, doubt));
    if (rows != NULL) {
        points_clear(&answer->rows);
        answer->rows = *rows;
        *rows = (atg_points){0};
    }
    atg_points_free(rows);
    fclose(stream);
}

atg_status answer_finish(atg_answer *answer, verdict *doubt) {
    if (answer->log.failed) {
        return no_memory(answer->context);
    }
    if (answer->status == ATG_OK && answer->fault.kind == KIND_PASSED && answer->printed &&
        answer->asked->task->read != NULL) {
        read_printed(answer, doubt);
    }
    if (answer->fault.kind != KIND_PASSED) {
        points_clear(&answer->rows);
    }
    return answer->status;
}

void answer_clear(atg_answer *answer) {
    points_clear(&answer->rows);
    buffer_clear(&answer->log);
}
