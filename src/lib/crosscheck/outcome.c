#include "crosscheck/outcome.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>

const char *kind_name(kind k) {
    static const char *const names[KINDS] = {
        [KIND_PASSED] = "passed",         [KIND_BEYOND_DOUBLES] = "beyond-doubles",
        [KIND_COUNT] = "count",           [KIND_GAP] = "gap",
        [KIND_OFF_LINE] = "off-line",     [KIND_CRASH] = "crash",
        [KIND_TIMEOUT] = "timeout",       [KIND_OUTPUT] = "output",
        [KIND_SOLVE] = "solve",           [KIND_PLACEMENT] = "placement",
        [KIND_CHECKER] = "checker",       [KIND_AUDIT] = "audit",
        [KIND_INVARIANCE] = "invariance", [KIND_INTERNAL] = "internal",
        [KIND_STOPPED] = "stopped",       [KIND_UNUSABLE] = "unusable",
        [KIND_TROUBLE] = "trouble",
    };
    return names[k];
}

void conclude(outcome *out, kind k, const char *format, ...) {
    if (out->kind != KIND_PASSED) {
        return;
    }
    out->kind = k;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(out->detail, sizeof out->detail, format, arguments);
    va_end(arguments);
}

bool succeeded(outcome *out, kind k, const atg_context *context, atg_status status) {
    if (status != ATG_OK) {
        bool resources = status == ATG_ERROR_MEMORY || status == ATG_ERROR_IO ||
                         (status == ATG_ERROR_LIMIT && k != KIND_OUTPUT);
        conclude(out, resources ? KIND_TROUBLE : k, "%s", atg_context_message(context));
    }
    return status == ATG_OK;
}

void system_trouble(outcome *out, const char *what) {
    conclude(out, KIND_TROUBLE, "%s: %s", what, strerror(errno));
}
