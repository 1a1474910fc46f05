/* Opening the files that a command reads. */
#ifndef CLI_INPUT_H
#define CLI_INPUT_H

#include "cli/command.h"

/* --altitude and --clearance */
extern const option line_options[];

/* --numbers, --format, --columns and the other flags that steer the readers. */
extern const option reading_options[];

/* Opens `path`, or standard input for "-", and sets what messages should call it. Returns an exit
 * code. */
int input_open(const char *path, FILE **stream, const char **name);
void input_close(FILE *stream);

/* Gives an instance the line that the flags ask for, if any. Returns an exit code. */
int apply_line_flags(const invocation *call, atg_instance *instance);

/* Reads an instance, and gives it the line that the flags ask for, if any. Returns an exit code. */
int load_instance(const invocation *call, const char *path, atg_instance **instance);

#endif
