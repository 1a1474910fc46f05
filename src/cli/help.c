#include <string.h>

#include "cli/command.h"

enum { WIDTH = 80, HELP_INDENT = 24 };

/* Prints `text` `indent` characters in, broken at spaces, and ends the line. */
static void print_wrapped(const char *text, int indent) {
    int cursor = indent;
    while (*text != '\0') {
        int length = (int)strcspn(text, " \n");
        if (cursor > indent) {
            bool fits = cursor + 1 + length <= WIDTH;
            printf(fits ? "%*s" : "\n%*s", fits ? 1 : indent, "");
            cursor = fits ? cursor + 1 : indent;
        }
        cursor += printf("%.*s", length, text);
        for (text += length; *text == ' ' || *text == '\n'; text++) {
            if (*text == '\n') {
                printf("\n%*s", indent, "");
                cursor = indent;
            }
        }
    }
    putchar('\n');
}

static void print_option(const option *o) {
    int cursor = printf("  --%s", o->name);
    if (o->value != NULL) {
        cursor += printf(" %s", o->value);
    }
    if (cursor + 2 > HELP_INDENT) {
        putchar('\n');
        cursor = 0;
    }
    printf("%*s", HELP_INDENT - cursor, "");
    print_wrapped(o->help, HELP_INDENT);
}

void print_help(const command *c) {
    printf("Usage: atg %s", c->name);
    for (size_t i = 0; i < MOST_OPERANDS && c->operands[i] != NULL; i++) {
        printf(" %s", c->operands[i]);
    }
    printf(" [OPTIONS]\n\n");
    print_wrapped(c->about, 0);
    printf("\nOptions:\n");
    for (size_t table = 0; table < MOST_TABLES && c->options[table] != NULL; table++) {
        for (const option *o = c->options[table]; o->name != NULL; o++) {
            print_option(o);
        }
    }
    print_option(&(option){"help", NULL, "show this help", false});
    printf("\nExample:\n  %s\n", c->example);
}

void print_overview(FILE *stream) {
    fputs("Usage: atg COMMAND [ARGUMENTS]\n\n"
          "Places the fewest guards on a line that see all of the terrain below it, in\n"
          "exact arithmetic, and proves that no fewer will do.\n\nCommands:\n",
          stream);
    for (size_t i = 0; commands[i] != NULL; i++) {
        fprintf(stream, "  %-10s%s\n", commands[i]->name, commands[i]->summary);
    }
    fputs("\n`atg COMMAND --help` describes a command, and `atg --version` gives the version.\n"
          "A file named - is standard input or output.\n\n"
          "Exit status:\n"
          "  0  done; for a claim, it is proved\n"
          "  1  the claim is false\n"
          "  2  bad usage or malformed input\n"
          "  3  a stated limit was passed, or memory or I/O failed\n"
          "  4  a result failed the program's own check: a bug\n\n"
          "Example:\n  atg solve profile.csv --clearance 10\n",
          stream);
}
