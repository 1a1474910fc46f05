/* How a command is declared. Its option tables drive both parsing and help. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include <atg/atg.h>

enum {
    EXIT_DONE = 0,
    EXIT_FALSE = 1, /* the claim is false */
    EXIT_USAGE = 2, /* or malformed input */
    EXIT_LIMIT = 3, /* or memory or I/O failed */
    EXIT_BUG = 4
};

/* A table of options ends with {0}. */
typedef struct {
    const char *name;  /* without its dashes */
    const char *value; /* what help calls its value; NULL for a switch */
    const char *help;
    bool library; /* handed on to atg_context_set */
} option;

enum { MOST_TABLES = 7, MOST_OPERANDS = 2, MOST_FLAGS = 48 };

typedef struct invocation invocation;

typedef struct {
    const char *name;
    const char *operands[MOST_OPERANDS]; /* their names; all are required */
    const char *summary;                 /* one line */
    const char *about;                   /* a paragraph or two; help wraps them */
    const char *example;
    const option *options[MOST_TABLES];
    int (*run)(invocation *call); /* returns the exit code */
} command;

struct invocation {
    const command *command;
    atg_context *context;
    const char *operands[MOST_OPERANDS];
    size_t flag_count;
    struct {
        const char *name;
        const char *value;
    } flags[MOST_FLAGS];
};

/* Ends with NULL. */
extern const command *const commands[];

/* --json */
extern const option json_option[];

/* Fills `call` from the words after the command's name. Returns an exit code. */
int parse_arguments(invocation *call, int count, char **words);

/* A flag's value, "yes" for a switch, or NULL if it was not given. */
const char *flag(const invocation *call, const char *name);

/* These leave `value` alone if the flag was not given, and return an exit code. */
int flag_integer(const invocation *call, const char *name, uint64_t least, uint64_t most,
                 uint64_t *value);
int flag_number(const invocation *call, const char *name, mpq_ptr value);

/* The same for a flag that was given, with two numbers parted by `mark`. One alone sets both. */
int flag_pair(const invocation *call, const char *name, const char *mark, mpq_ptr first,
              mpq_ptr second);

void print_overview(FILE *stream);
void print_help(const command *c);

#endif
