/* The solver under test, as the library's callback: a shell command, or else atg itself. */
#ifndef CLI_FUZZ_SUBJECT_H
#define CLI_FUZZ_SUBJECT_H

#include <limits.h>

#include "cli/command.h"

/* --against, and the flags that say how its answers are judged. */
extern const option subject_options[];

typedef struct {
    const char *command; /* NULL for atg itself */
    double seconds;
    char folder[PATH_MAX]; /* for the command's input */
    atg_campaign *campaign;
} subject;

/* Calls `work` with the subject that the flags describe, and clears up after it. Returns an exit
 * code, as do the others. */
int with_subject(invocation *call, int (*work)(invocation *call, const subject *s));

/* Refuses a command that would get no input for this task, or a placeholder that it lacks. */
int check_placeholders(const invocation *call, const char *task);

/* Reports a failure that is no verdict on the subject. `path` may be NULL. */
int no_verdict(const char *path, atg_status status, const char *message);

#endif
