#include "crosscheck/trial.h"

#include <stdlib.h>

#include "base/arithmetic.h"
#include "crosscheck/answer.h"
#include "crosscheck/tiny_edges.h"

void trial_clear(atg_trial *trial) {
    case_clear(&trial->asked);
    points_clear(&trial->answer);
    points_clear(&trial->right);
    buffer_clear(&trial->log);
    buffer_clear(&trial->alike.seeds);
}

void trial_exchange(atg_trial *a, atg_trial *b) {
    atg_trial kept = *a;
    *a = *b;
    *b = kept;
    b->alike = a->alike;
    a->alike = kept.alike;
}

static atg_status call_solver(const rules *r, atg_answer *answer) {
    DEFAULT_FLOATS;
    fesetround(r->rounding);
    return r->solver(r->data, answer->asked, answer);
}

static atg_status ask(const rules *r, atg_answer *answer, verdict *doubt, double *seconds) {
    atg_context *context = answer->context;
    TRY(context_poll(context));
    double start = clock_seconds();
    atg_status status = call_solver(r, answer);
    *seconds = clock_seconds() - start;
    if (status != ATG_OK) {
        return FAIL(context, status, "%s",
                    answer->fault.kind != KIND_PASSED ? answer->fault.message
                                                      : "the solver ended the work");
    }
    return answer_finish(answer, doubt);
}

/* A terrain that needs three guards, at x that are too large to be a count. The layout of an answer
 * to it admits of no doubt, so what is wrong with that replaces `doubt`. */
static atg_status confirm_doubt(atg_context *context, const rules *r, const task *t,
                                verdict *doubt) {
    enum { GUARDS = 3 };
    double pits[][2] = {{100, 0}, {101, 8}, {103, 8}, {104, 0}, {105, 8}, {107, 8}, {108, 0}};
    profile p = {
        .has_line = true, .count = sizeof pits / sizeof *pits, .at = pits, .altitude = {9, 9}};
    if (t != &guards_task) {
        return ATG_OK;
    }
    atg_case plain = {0};
    atg_answer answer = {.context = context, .asked = &plain};
    *doubt = (verdict){0};
    double seconds;
    atg_status status = case_of_profile(context, t, &p, &plain);
    if (status == ATG_OK) {
        status = ask(r, &answer, doubt, &seconds);
    }
    if (answer.fault.kind == KIND_OUTPUT && answer.log.length > 0) {
        *doubt = answer.fault;
    } else if (points_count(&answer.rows) < GUARDS) {
        *doubt = (verdict){0};
    }
    answer_clear(&answer);
    case_clear(&plain);
    return status;
}

static atg_status judge(atg_context *context, const rules *r, atg_trial *trial, bool terse) {
    mpq_t tolerance;
    mpq_t tolerance_y;
    mpq_inits(tolerance, tolerance_y, NULL);
    rules_tolerance(r, &trial->asked, X, tolerance);
    rules_tolerance(r, &trial->asked, Y, tolerance_y);
    trial->tolerance = mpq_get_d(tolerance);
    leeway allowed = {.tolerance = tolerance,
                      .tolerance_y = tolerance_y,
                      .cover_only = r->cover_only,
                      .terse = terse};
    verdict v = {0};
    atg_status status =
        trial->asked.task->judge(context, &trial->asked, &trial->answer, &allowed, &v);
    if (status == ATG_OK) {
        status = excuse_tiny_edges(context, &trial->asked, &trial->answer, &allowed, &v);
    }
    if (status == ATG_OK) {
        trial->verdict = v;
    }
    mpq_clears(tolerance, tolerance_y, NULL);
    return status;
}

static atg_status run(atg_context *context, const rules *r, atg_trial *trial) {
    atg_answer answer = {.context = context, .asked = &trial->asked};
    verdict doubt = {0};
    points_clear(&trial->answer);
    points_clear(&trial->right);
    buffer_clear(&trial->log);
    atg_status status = ask(r, &answer, &doubt, &trial->seconds);
    buffer_text(&answer.log);
    trial->answer = answer.rows;
    trial->log = answer.log;
    trial->verdict = answer.fault;
    trial->explained = false;
    TRY(status);
    if (trial->verdict.kind == KIND_PASSED && trial->asked.task->judge != NULL) {
        TRY(judge(context, r, trial, true));
    }
    if (doubt.kind != KIND_PASSED && trial->verdict.kind != KIND_PASSED) {
        TRY(confirm_doubt(context, r, trial->asked.task, &doubt));
        if (doubt.kind != KIND_PASSED) {
            trial->verdict = doubt;
            points_clear(&trial->answer);
        }
    }
    trial->has_run = true;
    trial->failed = rules_fail(r, &trial->verdict);
    return ATG_OK;
}

atg_status trial_run(atg_context *context, const rules *r, atg_trial *trial) {
    atg_context *inner = task_context(context);
    return inner == NULL ? ATG_ERROR_MEMORY
                         : task_context_end(context, inner, run(inner, r, trial));
}

static atg_status explain(atg_context *context, const rules *r, atg_trial *trial) {
    if (trial->has_run && trial->verdict.kind < KIND_CRASH) {
        TRY(judge(context, r, trial, false));
    }
    points_clear(&trial->right);
    const task *t = trial->asked.task;
    return t->solve != NULL ? t->solve(context, &trial->asked, &trial->right) : ATG_OK;
}

/* This is not cut short, since it is how a stopped campaign keeps what it found. */
atg_status trial_explain(atg_context *context, const rules *r, atg_trial *trial) {
    if (trial->explained || !is_fault(trial->verdict.kind)) {
        return ATG_OK;
    }
    atg_context *inner = task_context(context);
    if (inner == NULL) {
        return ATG_ERROR_MEMORY;
    }
    atg_context_on_stop(inner, NULL, NULL);
    trial->explained = true;
    return task_context_end(context, inner, explain(inner, r, trial));
}

void atg_trial_free(atg_trial *trial) {
    if (trial != NULL) {
        trial_clear(trial);
        free(trial);
    }
}

bool atg_trial_failed(const atg_trial *trial) {
    return trial->failed;
}

const char *atg_trial_kind(const atg_trial *trial) {
    return kind_name(trial->verdict.kind);
}

bool atg_trial_marginal(const atg_trial *trial) {
    return trial->verdict.marginal;
}

const char *atg_trial_message(const atg_trial *trial) {
    return trial->verdict.message;
}

const char *atg_trial_log(const atg_trial *trial) {
    return trial->log.length > 0 && !trial->log.failed ? trial->log.bytes : "";
}

const atg_case *atg_trial_case(const atg_trial *trial) {
    return &trial->asked;
}

const atg_points *atg_trial_answer(const atg_trial *trial) {
    return &trial->answer;
}

const atg_points *atg_trial_right_answer(const atg_trial *trial) {
    return &trial->right;
}

const uint64_t *atg_trial_seeds(const atg_trial *trial, size_t *count) {
    *count = trial->alike.seeds.length / sizeof(uint64_t);
    return (const uint64_t *)(const void *)trial->alike.seeds.bytes;
}

uint64_t atg_trial_number(const atg_trial *trial) {
    return trial->alike.number;
}

bool atg_trial_family(const atg_trial *trial, size_t index, const char **name, uint64_t *count) {
    for (size_t i = 0; family_name(i) != NULL; i++) {
        if (trial->alike.by_family[i] > 0 && index-- == 0) {
            *name = family_name(i);
            *count = trial->alike.by_family[i];
            return true;
        }
    }
    return false;
}

atg_status atg_trial_write(atg_context *context, const atg_trial *trial, const char *reproduce,
                           FILE *stream) {
    DEFAULT_FLOATS;
    char heading[VERDICT_MESSAGE_SIZE + 64];
    snprintf(heading, sizeof heading, "%s: %s%s", atg_trial_kind(trial), trial->verdict.message,
             trial->verdict.marginal ? " (marginal)" : "");
    return case_write(context, &trial->asked, heading, reproduce, stream);
}
