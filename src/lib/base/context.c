#include "base/context.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

const char *atg_version(void) {
    return ATG_VERSION;
}

atg_context *atg_context_new(void) {
    return calloc(1, sizeof(atg_context));
}

void atg_context_free(atg_context *context) {
    if (context == NULL) {
        return;
    }
    for (size_t i = 0; i < OPTION_COUNT; i++) {
        free(context->options[i]);
    }
    free(context);
}

const char *atg_context_message(const atg_context *context) {
    return context->message;
}

/* Users' text must not reach a terminal as control codes, nor start a line of its own. */
void compose_message(char text[MESSAGE_SIZE], const char *format, va_list arguments) {
    static const char cut[] = "...";
    if (gmp_vsnprintf(text, MESSAGE_SIZE, format, arguments) >= MESSAGE_SIZE) {
        memcpy(text + MESSAGE_SIZE - sizeof cut, cut, sizeof cut);
    }
    for (char *c = text; *c != '\0'; c++) {
        if ((unsigned char)*c < ' ' || *c == 0x7f) {
            *c = '?';
        }
    }
}

void context_say(atg_context *context, const char *format, ...) {
    char text[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    compose_message(text, format, arguments);
    va_end(arguments);
    memcpy(context->message, text, strlen(text) + 1);
}

atg_status io_failure(atg_context *context, const char *what) {
    char cause[128];
    bool known = errno != 0 && strerror_r(errno, cause, sizeof cause) == 0;
    return FAIL(context, ATG_ERROR_IO, "%s: %s", what, known ? cause : "the stream failed");
}

void atg_context_on_note(atg_context *context, atg_note_fn *note, void *data) {
    context->note = note;
    context->note_data = data;
}

void context_note(const atg_context *context, const char *format, ...) {
    if (context->note == NULL) {
        return;
    }
    char text[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    compose_message(text, format, arguments);
    va_end(arguments);
    context->note(context->note_data, text);
}

void atg_context_on_warning(atg_context *context, atg_note_fn *warning, void *data) {
    context->warning = warning;
    context->warning_data = data;
}

void context_warn(const atg_context *context, const char *text) {
    if (context->warning != NULL) {
        context->warning(context->warning_data, text);
    } else {
        context_note(context, "%s", text);
    }
}

void atg_context_on_progress(atg_context *context, atg_progress_fn *progress, void *data) {
    context->progress = progress;
    context->progress_data = data;
}

void context_progress(const atg_context *context, const char *task, size_t done, size_t total) {
    if (context->progress != NULL) {
        context->progress(context->progress_data, task, done, total);
    }
}

void atg_context_on_stop(atg_context *context, atg_stop_fn *stop, void *data) {
    context->stop = stop;
    context->stop_data = data;
}

atg_status context_poll(atg_context *context) {
    bool stop = context->stop != NULL && context->stop(context->stop_data);
    return stop ? FAIL(context, ATG_STOPPED, "stopped on request") : ATG_OK;
}

double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

void context_time(atg_context *context, stat_id phase, double start) {
    context->stats[phase] += clock_seconds() - start;
}

bool atg_context_statistic(const atg_context *context, size_t index, const char **name,
                           double *value) {
    static const char *const names[STAT_COUNT] = {
        [STAT_READ] = "read_seconds",
        [STAT_GUARDS] = "guards_seconds",
        [STAT_WITNESSES] = "witnesses_seconds",
        [STAT_PLACEMENT] = "placement_seconds",
        [STAT_CHECK] = "check_seconds",
        [STAT_BY_FILTER] = "filter_hits",
        [STAT_BY_INTEGERS] = "integer_fallbacks",
        [STAT_BY_GMP] = "gmp_fallbacks",
        [STAT_LONGEST] = "longest_number_bits",
    };
    if (index >= STAT_COUNT) {
        return false;
    }
    *name = names[index];
    *value = context->stats[index];
    return true;
}
