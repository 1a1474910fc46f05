/* The life of one check: its memory, its limit on work, and its report. */
#include "job.h"

#include <stdlib.h>

enum { BLOCK_LIMBS = 8192, GROWTH = 8, STEPS_BETWEEN_PAUSES = 1 << 16 };
enum { FREE_WORK = 1 << 29, WORK_PER_BYTE = 1 << 9 }; /* see "Cost" in docs/checker.md */

/* The outcome is CHECK_NO_MEMORY until check_conclude changes it. */
static void *need(check_job *job, size_t bytes, bool dense) {
    void *allocated = (dense && job->request->allocate ? job->request->allocate : malloc)(bytes);
    if (!allocated)
        longjmp(job->end, 1);
    return allocated;
}

/* Memory that lasts as long as the job. */
void *check_allocate(check_job *job, size_t bytes) {
    size_t size = (bytes + sizeof(mp_limb_t) - 1) / sizeof(mp_limb_t);
    block *b = job->blocks;
    bool shared = size < BLOCK_LIMBS; /* or else it gets a block of its own */
    if (!b || !shared || b->used + size > b->room) {
        size_t room = shared ? BLOCK_LIMBS + 4 * job->vertices.count : size;
        b = need(job, sizeof *b + room * sizeof(mp_limb_t), shared);
        *b = (block){.next = job->blocks, .room = room};
        job->blocks = b;
    }
    b->used += size;
    return b->limbs + b->used - size;
}

static integer keep(check_job *job, integer a) {
    if (!IS_BIG(a))
        return a;
    size_t size = mpz_size(BIG(a));
    mpz_ptr copy = check_allocate(job, sizeof(mpz_t) + size * sizeof(mp_limb_t));
    mp_limb_t *limbs = memcpy(copy + 1, mpz_limbs_read(BIG(a)), size * sizeof *limbs);
    return from_gmp(mpz_roinit_n(copy, limbs, sign(a) * (mp_size_t)size));
}

/* Makes p last as long as the job, and gives it its rough value. */
void check_keep(check_job *job, triple *p) {
    p->rough = roughen(&job->math, check_allocate(job, 2 * sizeof *p->rough), p);
    p->x = keep(job, p->x), p->y = keep(job, p->y), p->w = keep(job, p->w);
}

/* The list grows towards the declared total with the rows that are really there. */
point *check_append(check_job *job, point_list *list) {
    if (list->count == list->room) {
        for (list->room = job->total; list->room / GROWTH > list->count;)
            list->room /= GROWTH;
        point *items = need(job, list->room * sizeof *items, true), *old = list->items;
        list->items = old ? memcpy(items, old, list->count * sizeof *items) : items;
        free(old);
    }
    return &list->items[list->count++];
}

void check_pause(check_job *job) {
    const check_request *request = job->request;
    uint64_t passes = request->exhaustive ? 1 + job->guards.count + job->witnesses.count : 1;
    bool limited = job->longest.digits && !request->unbounded;
    if (limited && job->math.work / passes > FREE_WORK + WORK_PER_BYTE * job->bytes)
        check_conclude(job, CHECK_LIMIT, job->longest.line,
                       "long numbers take part in so many ties and near ties that the check passes "
                       "its limit on work, which --unbounded lifts; the longest is '%s...', with "
                       "%zu digits",
                       job->longest.start, job->longest.digits);
    if (request->proceed && !request->proceed(request->data, job->task, job->done, job->total))
        check_conclude(job, CHECK_STOPPED, 0, "stopped on request");
    job->next_pause = job->steps + job->math.work + STEPS_BETWEEN_PAUSES;
}

/* Sets the outcome and its message, and ends the check. */
void check_conclude(check_job *job, check_outcome outcome, size_t line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)gmp_vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    job->report->message = need(job, size, false);
    va_start(arguments, format);
    gmp_vsnprintf(job->report->message, size, format, arguments);
    va_end(arguments);
    job->report->outcome = outcome;
    job->report->line = line;
    longjmp(job->end, 1);
}

static mpq_srcptr quotient(mpq_ptr room, integer top, integer bottom) {
    mpq_set_num(room, GMP(top));
    mpq_set_den(room, GMP(bottom));
    mpq_canonicalize(room);
    return room;
}

/* Rejects, naming up to three points. */
void check_reject(check_job *job, const char *rule, size_t line, const char *format,
                  const triple *p, const triple *q, const triple *r) {
    const triple *points[] = {p, q, r};
    mpq_srcptr x[3] = {0}, y[3] = {0};
    for (size_t i = 0; i != 3 && points[i]; i++) {
        x[i] = quotient(job->named[2 * i], points[i]->x, points[i]->w);
        y[i] = quotient(job->named[2 * i + 1], points[i]->y, points[i]->w);
    }
    job->report->rule = rule;
    check_conclude(job, CHECK_REJECTED, line, format, x[0], y[0], x[1], y[1], x[2], y[2]);
}

static void each_number(check_job *job, void (*integers)(mpz_ptr, ...),
                        void (*fractions)(mpq_ptr, ...)) {
    mpq_t *named = job->named;
    fractions(named[0], named[1], named[2], named[3], named[4], named[5], NULL);
    integers(job->math.sum, NULL);
    for (int i = 0; i != 3; i++) {
        integers(job->p[i], job->q[i], job->sight[i], job->edge[i], NULL);
        for (int j = 0; j != 6; j++)
            integers(job->math.cut[j][i], job->math.crossed[j][i], NULL);
    }
}

/* Apart from check_run, since longjmp may undo changes to the locals of setjmp's caller. */
OUT_OF_LINE void run_to_the_end(check_job *job) {
    if (setjmp(job->end))
        return;
    check_read(job);
    job->report->vertices = job->vertices.count;
    job->report->guards = job->guards.count;
    job->report->witnesses = job->witnesses.count;
    check_rules(job);
}

void check_run(const check_request *request, check_report *report) {
    *report = (check_report){.outcome = CHECK_NO_MEMORY};
    check_job job = {.request = request, .report = report, .next_pause = STEPS_BETWEEN_PAUSES};
    each_number(&job, mpz_inits, mpq_inits);
    run_to_the_end(&job);
    report->rule = report->message ? report->rule : NULL;
    each_number(&job, mpz_clears, mpq_clears);
    free(job.vertices.items), free(job.guards.items), free(job.witnesses.items);
    while (job.blocks) {
        block *next = job.blocks->next;
        free(job.blocks);
        job.blocks = next;
    }
}
