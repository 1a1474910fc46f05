#include "cli/json.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "cli/warnings.h"

/* The members of the object and of its lists get a line each; anything deeper stays on one. */
enum { BROKEN_DEPTH = 2 };

static void start_member(json *j, const char *key) {
    if (j->depth > BROKEN_DEPTH) {
        fputs(j->filled ? ", " : "", stdout);
    } else if (j->depth > 0) {
        fputs(j->filled ? ",\n" : "\n", stdout);
        fputs(j->depth == 1 ? "  " : "    ", stdout);
    }
    j->filled = true;
    if (key != NULL) {
        putchar('"');
        fputs(key, stdout);
        fputs("\": ", stdout);
    }
}

void json_open(json *j, const char *key, char bracket) {
    start_member(j, key);
    putchar(bracket);
    j->depth++;
    j->filled = false;
}

static void close_bracket(json *j, char bracket) {
    if (j->filled && j->depth <= BROKEN_DEPTH) {
        fputs(j->depth == 1 ? "\n" : "\n  ", stdout);
    }
    putchar(bracket);
    j->filled = true;
    if (--j->depth == 0) {
        putchar('\n');
    }
}

void json_close(json *j, char bracket) {
    if (j->depth == 1 && warnings_watched()) {
        json_open(j, "warnings", '[');
        for (size_t i = 0; kept_warning(i) != NULL; i++) {
            json_text(j, NULL, kept_warning(i));
        }
        close_bracket(j, ']');
    }
    close_bracket(j, bracket);
}

void json_text(json *j, const char *key, const char *text) {
    start_member(j, key);
    if (text == NULL) {
        fputs("null", stdout);
        return;
    }
    putchar('"');
    for (const unsigned char *s = (const unsigned char *)text; *s != '\0';) {
        size_t length = atg_character_length((const char *)s, strnlen((const char *)s, 4));
        if (length == 0 || *s < ' ' || *s == 0x7f) {
            printf("\\u%04x", length == 0 ? 0xfffdU : *s);
        } else {
            printf("%s%.*s", *s == '"' || *s == '\\' ? "\\" : "", (int)length, (const char *)s);
        }
        s += length == 0 ? 1 : length;
    }
    putchar('"');
}

void json_bool(json *j, const char *key, bool value) {
    start_member(j, key);
    fputs(value ? "true" : "false", stdout);
}

void json_count(json *j, const char *key, uint64_t value) {
    start_member(j, key);
    printf("%" PRIu64, value);
}

void json_count_or_null(json *j, const char *key, uint64_t value) {
    if (value == 0) {
        json_text(j, key, NULL);
    } else {
        json_count(j, key, value);
    }
}

void json_real(json *j, const char *key, double value) {
    start_member(j, key);
    if (isfinite(value)) {
        printf("%.17g", value);
    } else {
        fputs("null", stdout);
    }
}

void json_exact(json *j, const char *key, mpq_srcptr value) {
    if (value == NULL) {
        json_text(j, key, NULL);
        return;
    }
    start_member(j, key);
    putchar('"');
    mpq_out_str(stdout, 10, value);
    putchar('"');
}

static void write_point(json *j, const char *key, const atg_points *points, size_t index, mpq_ptr x,
                        mpq_ptr y) {
    atg_points_get(points, index, x, y);
    start_member(j, key);
    fputs("{\"x\": \"", stdout);
    mpq_out_str(stdout, 10, x);
    fputs("\", \"y\": \"", stdout);
    mpq_out_str(stdout, 10, y);
    fputs("\"}", stdout);
}

void json_point(json *j, const char *key, const atg_points *points, size_t index) {
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    write_point(j, key, points, index, x, y);
    mpq_clears(x, y, NULL);
}

void json_points(json *j, const char *key, const atg_points *points) {
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    json_open(j, key, '[');
    for (size_t i = 0; i < atg_points_count(points); i++) {
        write_point(j, NULL, points, i, x, y);
    }
    json_close(j, ']');
    mpq_clears(x, y, NULL);
}
