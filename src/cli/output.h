/* Writing a file whole or not at all. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "cli/command.h"

/* One may be open at a time. */
typedef struct {
    FILE *stream;
    const char *name;
    char *target; /* the regular file to replace; NULL if `stream` is the destination itself */
} output;

/* Opens `path`, or standard output for "-". Refuses a file that the command reads. An older file
 * stays as it is until output_close succeeds. Returns an exit code. */
int output_open(const invocation *call, const char *path, output *out);

/* Puts the file in place if `code` is EXIT_DONE, and discards it otherwise. Returns `code`, or the
 * exit code of its own failure. */
int output_close(output *out, int code);

/* For a sudden exit. Safe in a signal handler. */
void output_remove_unfinished(void);

/* Makes a folder and its parents, unless they exist. Returns an exit code. */
int make_folder(const char *path);

#endif
