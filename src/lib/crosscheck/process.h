/* Running somebody else's program, which may hang, crash or never stop talking. */
#ifndef CROSSCHECK_PROCESS_H
#define CROSSCHECK_PROCESS_H

#include "crosscheck/outcome.h"

/* Starts as {0}, but for the first three members. */
typedef struct {
    double seconds; /* that it may take */
    char *output;   /* receives standard output */
    size_t room;    /* in `output`; to fill it is a failure */
    size_t length;
    char errors[1024]; /* the end of standard error */
    int exit_status;   /* 0 unless it exited by itself */
} process;

/* Runs `command` with /bin/sh in a process group of its own, and ends whatever is left of that
 * group. Concludes unless the command exits with 0 within its limits. */
void process_run(process *p, const char *command, outcome *out);

/* A pipe that no command inherits. */
bool private_pipe(int ends[2]);

#endif
