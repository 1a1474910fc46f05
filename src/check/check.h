/* The certificate checker. docs/format.md says what it decides; docs/checker.md argues that it
 * does. It needs only GMP and libc, and shares no code with the solvers. */
#pragma once
#include <stdbool.h>
#include <stddef.h>

typedef enum {
    CHECK_VERIFIED,
    CHECK_REJECTED,
    CHECK_MALFORMED,
    CHECK_LIMIT,
    CHECK_NO_MEMORY,
    CHECK_STOPPED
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

typedef struct {
    const char *text; /* needs no final NUL */
    size_t length;
    bool exhaustive, unbounded;
    /* Unless NULL, gives the further pieces of the text, and their lengths: 0 at the end. Every
     * piece but the last must end with a line feed. */
    size_t (*more)(void *data, const char **text);
    /* Unless NULL, is called every millisecond or so. False ends the check: CHECK_STOPPED. */
    bool (*proceed)(void *data, const char *task, size_t done, size_t total);
    void *data;
    void *(*allocate)(size_t bytes); /* unless NULL, is the malloc for memory that fills densely */
} check_request;

/* Judges a certificate. The caller frees report->message. */
void check_run(const check_request *request, check_report *report);
