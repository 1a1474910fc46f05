#include "base/context.h"

#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name;
    const char *choices; /* the default first; NULL if the option's user judges the text */
} options[OPTION_COUNT] = {
    [OPTION_ALGORITHM] = {"algorithm", "greedy|sweep|both"},
    [OPTION_GUARDS] = {"guards", "short|rightmost|leftmost|simple|double"},
    [OPTION_WINDOWS] = {"windows", "no|yes"},
    [OPTION_WITNESSES] = {"witnesses", "yes|no"},
    [OPTION_UNBOUNDED] = {"unbounded", "no|yes"},
    [OPTION_CHECK] = {"check", "yes|no"},
    [OPTION_ZOOM] = {"zoom", NULL},
    [OPTION_EXHAUSTIVE] = {"exhaustive", "no|yes"},
    [OPTION_ANYWHERE] = {"anywhere", "no|yes"},
    [OPTION_COVER_ONLY] = {"cover-only", "no|yes"},
    [OPTION_TASK] = {"task", NULL},
    [OPTION_FROM] = {"from", NULL},
    [OPTION_SELF_TEST] = {"self-test", "no|yes"},
    [OPTION_SEED] = {"seed", NULL},
    [OPTION_CASES] = {"count", NULL},
    [OPTION_VERTICES] = {"vertices", NULL},
    [OPTION_FAMILIES] = {"families", NULL},
    [OPTION_EXCEPT] = {"except", NULL},
    [OPTION_ALLOW] = {"allow", NULL},
    [OPTION_SHARD] = {"shard", NULL},
    [OPTION_REGULAR] = {"regular", "no|yes"},
    [OPTION_TOLERANCE] = {"tolerance", NULL},
    [OPTION_ACCEPT] = {"accept", "none|marginal"},
    [OPTION_TIMEOUT] = {"timeout", NULL},
    [OPTION_NUMBERS] = {"numbers", "exact|double"},
    [OPTION_LINE] = {"line", "keep|drop"},
    [OPTION_FORMAT] = {"format", "auto|atg|table|pol|line|wkt|ipe"},
    [OPTION_POLYGON] = {"polygon", "no|yes"},
    [OPTION_COLUMNS] = {"columns", NULL},
    [OPTION_ROWS] = {"rows", NULL},
    [OPTION_DELIMITER] = {"delimiter", "auto|tab|semicolon|bar|comma|space"},
    [OPTION_DECIMAL] = {"decimal", "auto|point|comma"},
    [OPTION_NODATA] = {"nodata", NULL},
    [OPTION_SORT] = {"sort", "no|yes"},
    [OPTION_KEEP_HIGHEST] = {"keep-highest", "no|yes"},
    [OPTION_PATH] = {"path", NULL},
    [OPTION_STRICT] = {"strict", "no|yes"},
    [OPTION_TRACK] = {"track", NULL},
    [OPTION_DEPTH] = {"depth", "no|yes"},
};

static bool first_choice_is(const char *choices, const char *value) {
    size_t length = strcspn(choices, "|");
    return strlen(value) == length && memcmp(choices, value, length) == 0;
}

static bool among(const char *choices, const char *value) {
    while (!first_choice_is(choices, value)) {
        choices = strchr(choices, '|');
        if (choices == NULL) {
            return false;
        }
        choices++;
    }
    return true;
}

atg_status atg_context_set(atg_context *context, const char *name, const char *value) {
    size_t id = 0;
    while (strcmp(options[id].name, name) != 0) {
        if (++id == OPTION_COUNT) {
            return FAIL(context, ATG_ERROR_INPUT, "there is no option '%s'", name);
        }
    }
    char *copy = NULL;
    if (value != NULL) {
        const char *choices = options[id].choices;
        if (choices != NULL && !among(choices, value)) {
            return FAIL(context, ATG_ERROR_INPUT, "--%s takes %s, not '%s'", name, choices, value);
        }
        size_t size = strlen(value) + 1;
        copy = malloc(size);
        if (copy == NULL) {
            return no_memory(context);
        }
        memcpy(copy, value, size);
    }
    free(context->options[id]);
    context->options[id] = copy;
    return ATG_OK;
}

const char *option_text(const atg_context *context, option_id id) {
    return context->options[id];
}

bool option_is(const atg_context *context, option_id id, const char *choice) {
    const char *value = context->options[id];
    return first_choice_is(value != NULL ? value : options[id].choices, choice);
}
