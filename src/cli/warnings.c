#include "cli/warnings.h"

#include <stdlib.h>
#include <string.h>

#include "cli/messages.h"

/* A run has one report, so there is one list. */
static struct {
    bool watched;
    bool lost; /* memory ran out for one of them */
    char **texts;
    size_t count;
} kept;

static void keep_warning(void *unused, const char *text) {
    (void)unused;
    print_warning(text);
    char **texts = realloc(kept.texts, (kept.count + 1) * sizeof *texts);
    char *copy = texts != NULL ? strdup(text) : NULL;
    kept.texts = texts != NULL ? texts : kept.texts;
    kept.lost = kept.lost || copy == NULL;
    if (copy != NULL) {
        kept.texts[kept.count++] = copy;
    }
}

void watch_warnings(atg_context *context) {
    kept.watched = true;
    atg_context_on_warning(context, keep_warning, NULL);
}

bool warnings_watched(void) {
    return kept.watched;
}

const char *kept_warning(size_t index) {
    if (index < kept.count) {
        return kept.texts[index];
    }
    return kept.lost && index == kept.count ? "there are more warnings, on standard error" : NULL;
}

void report_warnings(void) {
    for (size_t i = 0; kept_warning(i) != NULL; i++) {
        fputs(i == 0 ? "\nWARNING: " : "WARNING: ", stdout);
        print_text(stdout, kept_warning(i));
        putchar('\n');
    }
}

void forget_warnings(void) {
    while (kept.count > 0) {
        free(kept.texts[--kept.count]);
    }
    free(kept.texts);
    kept.texts = NULL;
}
