/* Text for the shell. */
#ifndef CROSSCHECK_SHELL_H
#define CROSSCHECK_SHELL_H

#include "crosscheck/sketch.h"

/* Prints `text` as one word on one line, for a person to paste. */
void shell_print_word(FILE *stream, const char *text);

/* The command with {terrain} and {altitude} filled in, to free; NULL if memory ran out. */
char *shell_fill(const char *command, const char *path, const sketch *s);

/* Closes a stream from open_memstream, and returns its text; NULL if memory ran out. */
char *finish_text(FILE *stream, char **text);

#endif
