/* What is decided about one answer. */
#ifndef CROSSCHECK_VERDICT_H
#define CROSSCHECK_VERDICT_H

#include "base/context.h"

typedef enum {
    KIND_PASSED,
    KIND_BEYOND_DOUBLES, /* extra guards, but no more than doubles need: no failure */
    /* Wrong answers, which are marginal or gross. */
    KIND_COUNT,
    KIND_GAP,
    KIND_OFF_LINE,
    KIND_VIEW,
    /* No answer. */
    KIND_CRASH,
    KIND_TIMEOUT,
    KIND_OUTPUT,
    /* The self-test's findings. */
    KIND_SOLVE,
    KIND_PLACEMENT,
    KIND_CHECKER,
    KIND_AUDIT,
    KIND_INVARIANCE,
    KIND_INTERNAL,
    KINDS
} kind;

enum { VERDICT_MESSAGE_SIZE = 400 };

/* Plain bytes, so that it can cross a pipe. Starts as {0}. */
typedef struct {
    kind kind;
    bool marginal;
    size_t optimum; /* of the case; 0 if the task has none, or there was no answer to judge */
    char message[VERDICT_MESSAGE_SIZE];
} verdict;

static inline bool is_fault(kind k) {
    return k >= KIND_COUNT;
}

static inline bool fail_alike(const verdict *a, const verdict *b) {
    return a->kind == b->kind && a->marginal == b->marginal;
}

const char *kind_name(kind k);

/* KINDS if there is none of that name. */
kind kind_named(const char *name);

/* Sets the kind and the message, unless they are set already: the first cause is the one to tell.
 * The format is that of context_say. */
void conclude(verdict *v, kind k, const char *format, ...);

#endif
