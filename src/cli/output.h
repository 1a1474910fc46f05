/* The files that a command writes. An int that is returned is an exit code. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "cli/command.h"

/* Whether the path is "-", or the file that `> FILE` has given to standard output alone. */
bool takes_standard_output(const char *path);

/* Refuses a standard output that leads to an input, as in `atg convert FILE >> FILE`. */
int check_standard_output(const invocation *call);

/* Before any work is done: refuses --certificate or --picture if it is an input, or the other, or
 * cannot be written. */
int check_outputs(const invocation *call);

/* As atg_save, with "-" for standard output. Refuses a file that the command reads, or writes under
 * another name. A writer that has reported its own failure returns ATG_STOPPED, for which nothing
 * more is printed. */
int save_file(const invocation *call, const char *path, atg_write_fn *writer, void *data);

/* Makes a folder and its parents, unless they exist. Links are followed, even if they dangle. */
int make_folder(const char *path);

#endif
