/* What came of one terrain. */
#ifndef CROSSCHECK_OUTCOME_H
#define CROSSCHECK_OUTCOME_H

#include <atg/atg.h>

typedef enum {
    KIND_PASSED,
    KIND_BEYOND_DOUBLES, /* extra guards, where no doubles are optimal: no failure */
    /* The other program's failures. */
    KIND_COUNT,
    KIND_GAP,
    KIND_OFF_LINE,
    KIND_CRASH,
    KIND_TIMEOUT,
    KIND_OUTPUT,
    /* Our own. */
    KIND_SOLVE,
    KIND_PLACEMENT,
    KIND_CHECKER,
    KIND_AUDIT,
    KIND_INVARIANCE,
    KIND_INTERNAL,
    /* No verdict, and no use in going on. */
    KIND_STOPPED,  /* by a signal */
    KIND_UNUSABLE, /* the command or the instance */
    KIND_TROUBLE,  /* with memory, files or processes */
    KINDS
} kind;

/* Plain bytes, so that it can cross a pipe. Starts as {0}. */
typedef struct {
    kind kind;
    char detail[500];
} outcome;

static inline bool is_failure(kind k) {
    return k >= KIND_COUNT && k < KIND_STOPPED;
}

static inline bool is_verdict(kind k) {
    return k < KIND_STOPPED;
}

const char *kind_name(kind k);

/* Sets the outcome, unless it is set already: the first cause is the one to tell. */
__attribute__((format(printf, 3, 4))) void conclude(outcome *out, kind k, const char *format, ...);

/* Whether `status` is ATG_OK. If not, concludes with the context's message: as kind `k`, unless
 * the cause is a lack of resources. */
bool succeeded(outcome *out, kind k, const atg_context *context, atg_status status);

/* Concludes with `what` and the text for errno. */
void system_trouble(outcome *out, const char *what);

#endif
