/* How a frame's long loops answer to the caller: stops, progress and the limit on work. */
#include "solve/frame.h"

enum {
    /* A loop's cheap step takes about as long as this many products of two words. */
    PRODUCTS_A_STEP = 64,
    /* A pass is long enough to report if it has this many vertices, or denominators this long. */
    SLOW_VERTICES = 1 << 16,
    SLOW_WORDS = 64,
};

void frame_begin(frame *f, const char *task) {
    f->task = f->quiet ? NULL : task;
    f->reported = false;
}

void frame_report(frame *f, size_t done) {
    if (f->task != NULL) {
        context_progress(f->context, f->task, done, f->count);
        f->reported = true;
    }
}

atg_status frame_end(frame *f, atg_status status) {
    if (f->reported) {
        frame_report(f, f->count);
    }
    frame_begin(f, NULL);
    return status;
}

atg_status frame_poll_now(frame *f, size_t done) {
    f->until_poll = FRAME_POLL_STEPS;
    if (f->count >= SLOW_VERTICES) {
        frame_report(f, done);
    }
    TRY(effort_check(f->context, &f->effort));
    return context_poll(f->context);
}

void frame_book(frame *f, uint64_t steps) {
    f->effort.steps += steps;
    f->until_poll -= (int64_t)(steps / PRODUCTS_A_STEP);
}

/* A point of the line is written with the altitude, so that is booked each time too. */
atg_status frame_keep(frame *f, mpq_srcptr value, size_t done) {
    frame_book(f,
               steps_to_keep(rational_words(value)) + steps_to_keep(rational_words(f->altitude)));
    if (mpz_size(mpq_denref(value)) > SLOW_WORDS) {
        frame_report(f, done);
    }
    return frame_poll(f, done);
}
