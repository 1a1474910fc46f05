#include "crosscheck/shell.h"

#include <stdlib.h>
#include <string.h>

static bool is_plain(const char *text) {
    static const char harmless[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                   "0123456789_-+./:,@";
    return *text != '\0' && text[strspn(text, harmless)] == '\0';
}

static bool is_control(char c) {
    return (unsigned char)c < ' ' || c == 0x7f;
}

/* With `one_line`, a control character is spelt as $'\ooo', which not every /bin/sh knows. */
static void print_quoted(FILE *stream, const char *text, bool one_line) {
    fputc('\'', stream);
    for (; *text != '\0'; text++) {
        if (*text == '\'') {
            fputs("'\\''", stream);
        } else if (one_line && is_control(*text)) {
            fprintf(stream, "'$'\\%03o''", (unsigned)*text);
        } else {
            fputc(*text, stream);
        }
    }
    fputc('\'', stream);
}

void shell_print_word(FILE *stream, const char *text) {
    if (is_plain(text)) {
        fputs(text, stream);
    } else {
        print_quoted(stream, text, true);
    }
}

/* The user may have put quotes of their own round {terrain}; step out of them and back in. */
static void print_path(FILE *stream, const char *path, const char *open_quote) {
    if (is_plain(path)) {
        fputs(path, stream);
        return;
    }
    fputs(open_quote, stream);
    print_quoted(stream, path, false);
    fputs(open_quote, stream);
}

static bool take(const char **text, const char *word) {
    bool found = strncmp(*text, word, strlen(word)) == 0;
    *text += found ? strlen(word) : 0;
    return found;
}

char *shell_fill(const char *command, const char *path, const sketch *s) {
    char *text = NULL;
    size_t length;
    FILE *stream = open_memstream(&text, &length);
    char quote[2] = "";
    while (stream != NULL && *command != '\0') {
        if (take(&command, "{terrain}")) {
            print_path(stream, path, quote);
        } else if (take(&command, "{altitude}")) {
            sketch_print_altitude(stream, s);
        } else {
            char c = *command++;
            fputc(c, stream);
            if (c == '\\' && quote[0] != '\'' && *command != '\0') {
                fputc(*command++, stream);
            } else if (c == quote[0]) {
                quote[0] = '\0';
            } else if (quote[0] == '\0' && (c == '\'' || c == '"')) {
                quote[0] = c;
            }
        }
    }
    return finish_text(stream, &text);
}

char *finish_text(FILE *stream, char **text) {
    if (stream == NULL) {
        return NULL;
    }
    bool whole = !ferror(stream);
    if (fclose(stream) != 0 || !whole) {
        free(*text);
        return NULL;
    }
    return *text;
}
