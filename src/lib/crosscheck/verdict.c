#include "crosscheck/verdict.h"

#include <string.h>

static const char *const names[KINDS] = {
    [KIND_PASSED] = "passed",       [KIND_BEYOND_DOUBLES] = "beyond-doubles",
    [KIND_COUNT] = "count",         [KIND_GAP] = "gap",
    [KIND_OFF_LINE] = "off-line",   [KIND_VIEW] = "view",
    [KIND_CRASH] = "crash",         [KIND_TIMEOUT] = "timeout",
    [KIND_OUTPUT] = "output",       [KIND_SOLVE] = "solve",
    [KIND_PLACEMENT] = "placement", [KIND_CHECKER] = "checker",
    [KIND_AUDIT] = "audit",         [KIND_INVARIANCE] = "invariance",
    [KIND_INTERNAL] = "internal",
};

const char *kind_name(kind k) {
    return names[k];
}

kind kind_named(const char *name) {
    kind k = KIND_PASSED;
    while (k < KINDS && strcmp(names[k], name) != 0) {
        k++;
    }
    return k;
}

void conclude(verdict *v, kind k, const char *format, ...) {
    if (v->kind != KIND_PASSED) {
        return;
    }
    char text[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    compose_message(text, format, arguments);
    va_end(arguments);
    size_t length = strnlen(text, sizeof v->message - 1);
    while (length > 0 && (text[length] & 0xc0) == 0x80) { /* no character is cut in two */
        length--;
    }
    memcpy(v->message, text, length);
    v->message[length] = '\0';
    v->kind = k;
}
