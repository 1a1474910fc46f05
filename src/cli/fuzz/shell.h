/* Text for the shell. */
#ifndef CLI_FUZZ_SHELL_H
#define CLI_FUZZ_SHELL_H

#include <atg/crosscheck.h>

/* Prints `text` as one word on one line, for a person to paste. */
void shell_print_word(FILE *stream, const char *text);

/* Whether `text` is one word as it stands, inside any quotes. */
bool shell_is_plain(const char *text);

/* The command with the case's placeholders filled in, to free; NULL if memory ran out. `path`
 * stands for {terrain} or {polygon}. */
char *shell_fill(const char *command, const char *path, const atg_case *asked);

/* These print numbers in full, so that any reader gets the same doubles: a number, the value of
 * {altitude}, and the file behind {terrain} or {polygon}. */
void print_double(FILE *stream, double value);
void print_altitude(FILE *stream, const double altitude[2]);
void print_points(FILE *stream, const atg_case *asked);

/* Closes a stream from open_memstream, and returns its text; NULL if memory ran out. */
char *finish_text(FILE *stream, char **text);

#endif
