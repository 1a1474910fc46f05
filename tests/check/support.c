#include "support.h"

#include <stdlib.h>
#include <string.h>

check_report judge_bytes(const char *text, size_t length) {
    /* A block of exactly this length lets ASan see any read past the end. */
    char *copy = length ? malloc(length) : NULL;
    if (copy)
        memcpy(copy, text, length);
    check_report fast, full;
    check_run(&(check_request){.text = copy, .length = length}, &fast);
    check_run(&(check_request){.text = copy, .length = length, .exhaustive = true}, &full);
    bool untouched = !copy || memcmp(copy, text, length) == 0;
    free(copy);
    bool same = fast.outcome == full.outcome && fast.line == full.line &&
                fast.lower == full.lower && fast.upper == full.upper &&
                strcmp(fast.message, full.message) == 0;
    ck_assert_msg(untouched && same, "default: %.300s\nexhaustive: %.300s\n%.*s", fast.message,
                  full.message, length < 1000 ? (int)length : 1000, text);
    free(full.message);
    return fast;
}

check_report judge(const char *text) {
    return judge_bytes(text, strlen(text));
}

char *repeated(const char *before, const char *piece, size_t count, const char *after) {
    size_t start = strlen(before), step = strlen(piece);
    char *text = malloc(start + count * step + strlen(after) + 1);
    ck_assert_ptr_nonnull(text);
    memcpy(text, before, start + 1);
    for (size_t i = 0; i < count * step; i++)
        text[start + i] = piece[i % step];
    memcpy(text + start + count * step, after, strlen(after) + 1);
    return text;
}
