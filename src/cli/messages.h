/* Errors, notes and progress: all that goes to standard error. */
#ifndef CLI_MESSAGES_H
#define CLI_MESSAGES_H

#include "cli/command.h"

#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))

/* Prints users' text with each control character as '?', so that it cannot start a line. */
void print_text(FILE *stream, const char *text);

/* Prints "atg: " and the message, and returns `code`. */
PRINTF_LIKE(2, 3) int complain(int code, const char *format, ...);

/* The same, with a pointer to the command's help. Returns EXIT_USAGE. */
PRINTF_LIKE(2, 3) int usage_error(const invocation *call, const char *format, ...);

/* Prints the fault and how to report it. Returns EXIT_BUG. */
int report_bug(const char *fault);

/* The exit code for a status. Prints the context's message unless that is ATG_OK. */
int exit_code(const invocation *call, atg_status status);

/* An atg_note_fn. */
void print_note(void *unused, const char *text);

void print_warning(const char *text);

/* An atg_progress_fn. It shows only on a terminal, and only once a task has taken a while. */
void print_progress(void *unused, const char *task, size_t done, size_t total);

/* The same, but it takes the meter from any task that has it. */
void replace_progress(const char *task, size_t done, size_t total);

#endif
