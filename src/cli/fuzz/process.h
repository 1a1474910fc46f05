/* Running somebody else's program, which may hang, crash or never stop talking. */
#ifndef CLI_FUZZ_PROCESS_H
#define CLI_FUZZ_PROCESS_H

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    PROCESS_SUCCEEDED,
    PROCESS_CRASHED, /* by a signal, or an exit status other than 0 */
    PROCESS_TIMED_OUT,
    PROCESS_FLOODED,
    PROCESS_INTERRUPTED,
    PROCESS_NOT_STARTED
} process_ending;

/* Starts as {0}, but for the first three members. */
typedef struct {
    double seconds; /* that it may take */
    char *output;   /* receives standard output */
    size_t room;    /* in `output`; to fill it is a failure */
    size_t length;
    char errors[4096]; /* the end of standard error */
    process_ending ending;
    char cause[128]; /* of any other ending than success */
    int exit_status; /* 0 unless it exited by itself */
} process;

/* Runs `command` with /bin/sh in a process group of its own, and ends whatever is left of that
 * group. */
void process_run(process *p, const char *text);

/* A pipe that no command inherits. */
bool private_pipe(int ends[2]);

#endif
