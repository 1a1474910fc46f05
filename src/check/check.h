/* The certificate checker. docs/format.md says what it decides; docs/checker.md proves that it
 * does. It needs only GMP and libc, and shares no code with the solvers. */
#ifndef ATG_CHECK_CHECK_H
#define ATG_CHECK_CHECK_H

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    CHECK_VERIFIED,
    CHECK_REJECTED,
    CHECK_MALFORMED,
    CHECK_LIMIT,
    CHECK_NO_MEMORY
} check_outcome;

typedef struct {
    check_outcome outcome;
    const char *rule;                   /* static short name of the failed rule, NULL if none */
    size_t line;                        /* 0 if none */
    size_t vertices, guards, witnesses; /* a vertex repeated at once counts once */
    size_t lower, upper;                /* proved bounds on the optimum, 0 if not proved */
    char *message; /* malloc'd, one ASCII line, without verdict word or file prefix; NULL only
                      with CHECK_NO_MEMORY */
} check_report;

/* Judges `length` bytes of text, which need no final NUL. The caller frees report->message. */
void check_certificate(const char *text, size_t length, bool exhaustive, check_report *report);

#endif
