/* The life of one check: its memory and its report. */
#include "job.h"

#include <stdlib.h>

enum { BLOCK_LIMBS = 8192 };

/* Makes `view` a read-only copy of `value`, without an allocation of its own. */
static bool keep(check_job *job, mpz_t view, const mpz_t value) {
    static const mp_limb_t one = 1;
    size_t size = mpz_size(value);
    if (size == 0 || (size == 1 && mpz_getlimbn(value, 0) == one)) {
        mpz_roinit_n(view, &one, mpz_sgn(value));
        return true;
    }
    limb_block *block = job->blocks;
    if (!block || block->used + size > block->room) {
        block = malloc(sizeof *block + (BLOCK_LIMBS + size) * sizeof one);
        if (!block)
            return false;
        *block = (limb_block){.next = job->blocks, .room = BLOCK_LIMBS + size};
        job->blocks = block;
    }
    mpn_copyi(block->limbs + block->used, mpz_limbs_read(value), (mp_size_t)size);
    mpz_roinit_n(view, block->limbs + block->used, mpz_sgn(value) * (mp_size_t)size);
    block->used += size;
    return true;
}

bool check_store(check_job *job, point_list *list, const triple *p) {
    if (list->count == list->room) {
        size_t room = list->room + list->room / 2 + 16;
        triple *at = realloc(list->at, room * sizeof *at);
        if (!at)
            return false;
        *list = (point_list){at, list->count, room};
    }
    triple *copy = &list->at[list->count++];
    copy->source = p->source;
    return keep(job, copy->x, p->x) && keep(job, copy->y, p->y) && keep(job, copy->w, p->w);
}

/* Sets the outcome and its message. Always returns false, which ends the check. */
bool check_conclude(check_job *job, check_outcome outcome, size_t line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)gmp_vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    job->report->message = malloc(size);
    if (job->report->message) {
        va_start(arguments, format);
        gmp_vsnprintf(job->report->message, size, format, arguments);
        va_end(arguments);
        job->report->outcome = outcome;
        job->report->line = line;
    }
    return false;
}

/* Rejects, naming up to three points in the user's coordinates. */
bool check_reject(check_job *job, const char *rule, size_t line, const char *format,
                  const triple *p, const triple *q, const triple *r) {
    const triple *points[] = {p, q, r};
    mpq_t x[3], y[3];
    for (int i = 0; i != 3; i++) {
        mpq_inits(x[i], y[i], NULL);
        if (points[i])
            check_from_frame(job, points[i], x[i], y[i]);
    }
    job->report->rule = rule;
    check_conclude(job, CHECK_REJECTED, line, format, x[0], y[0], x[1], y[1], x[2], y[2]);
    mpq_clears(x[0], y[0], x[1], y[1], x[2], y[2], NULL);
    return false;
}

static void each_number(check_job *job, void (*apply)(mpz_ptr, ...)) {
    triple *all[] = {&job->across, &job->up, &job->a, &job->b,       &job->ceiling, &job->sight,
                     &job->edge,   &job->p,  &job->q, &job->scratch, NULL};
    for (triple **t = all; *t; t++)
        apply((*t)->x, (*t)->y, (*t)->w, NULL);
}

void check_certificate(const char *text, size_t length, bool exhaustive, check_report *report) {
    /* Only check_conclude changes the outcome, so a failed allocation has only to return. */
    *report = (check_report){.outcome = CHECK_NO_MEMORY};
    check_job job = {.report = report, .exhaustive = exhaustive};
    each_number(&job, mpz_inits);
    if (check_read(&job, text, length)) {
        report->vertices = job.vertices.count;
        report->guards = job.guards.count;
        report->witnesses = job.witnesses.count;
        check_rules(&job);
    }
    if (!report->message)
        report->rule = NULL;
    each_number(&job, mpz_clears);
    free(job.vertices.at);
    free(job.guards.at);
    free(job.witnesses.at);
    free(job.reaches.at);
    while (job.blocks) {
        limb_block *next = job.blocks->next;
        free(job.blocks);
        job.blocks = next;
    }
}
