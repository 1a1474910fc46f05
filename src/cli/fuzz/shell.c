#include "cli/fuzz/shell.h"

#include <stdlib.h>
#include <string.h>

#include <atg/text.h>

bool shell_is_plain(const char *text) {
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
    if (shell_is_plain(text)) {
        fputs(text, stream);
    } else {
        print_quoted(stream, text, true);
    }
}

/* The user may have put quotes of their own round {terrain}; step out of them and back in. */
static void print_path(FILE *stream, const char *path, const char *open_quote) {
    if (shell_is_plain(path)) {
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

void print_double(FILE *stream, double value) {
    mpq_t exact;
    mpq_init(exact);
    mpq_set_d(exact, value);
    atg_number_write(exact, stream);
    mpq_clear(exact);
}

void print_altitude(FILE *stream, const double altitude[2]) {
    print_double(stream, altitude[0]);
    if (altitude[0] != altitude[1]) {
        fputc(':', stream);
        print_double(stream, altitude[1]);
    }
}

void print_points(FILE *stream, const atg_case *asked) {
    size_t count;
    const double *xy = atg_case_points(asked, &count);
    fprintf(stream, "%zu\n", count);
    for (size_t i = 0; i < 2 * count; i++) {
        print_double(stream, xy[i]);
        fputc(i % 2 == 0 ? ' ' : '\n', stream);
    }
}

char *shell_fill(const char *command, const char *path, const atg_case *asked) {
    const double *altitude = atg_case_altitude(asked);
    const double *eye = atg_case_eye(asked);
    char *text = NULL;
    size_t length;
    FILE *stream = open_memstream(&text, &length);
    char quote[2] = "";
    while (stream != NULL && *command != '\0') {
        if (take(&command, atg_case_is_ring(asked) ? "{polygon}" : "{terrain}")) {
            print_path(stream, path, quote);
        } else if (altitude != NULL && take(&command, "{altitude}")) {
            print_altitude(stream, altitude);
        } else if (eye != NULL && take(&command, "{eye_x}")) {
            print_double(stream, eye[0]);
        } else if (eye != NULL && take(&command, "{eye_y}")) {
            print_double(stream, eye[1]);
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
