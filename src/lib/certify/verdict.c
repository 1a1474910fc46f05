/* The bridge to the independent checker. It is only ever handed the text of a certificate, so what
 * it verifies is exactly what a file would say. */
#include <atg/check.h>

#include <stdlib.h>
#include <string.h>

#include "base/arithmetic.h"
#include "base/pages.h"
#include "base/stream.h"
#include "check/check.h"
#include "io/write_atg.h"

struct atg_verdict {
    check_report report;
};

void atg_verdict_free(atg_verdict *verdict) {
    if (verdict != NULL) {
        free(verdict->report.message);
        free(verdict);
    }
}

static atg_status status_of(atg_context *context, const check_report *report, const char *name) {
    if (report->outcome == CHECK_VERIFIED || report->outcome == CHECK_REJECTED) {
        return ATG_OK;
    }
    if (report->outcome == CHECK_NO_MEMORY) {
        return no_memory(context);
    }
    if (report->outcome == CHECK_STOPPED) {
        return FAIL(context, ATG_STOPPED, "%s", report->message);
    }
    atg_status status = report->outcome == CHECK_LIMIT ? ATG_ERROR_LIMIT : ATG_ERROR_INPUT;
    return report->line == 0
               ? FAIL(context, status, "%s: %s", name, report->message)
               : FAIL(context, status, "%s:%zu: %s", name, report->line, report->message);
}

static atg_status reword(atg_context *context, check_report *report, const char *format, ...) {
    buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    bool made = buffer_vformat(&text, format, arguments);
    va_end(arguments);
    if (!made) {
        return no_memory(context);
    }
    free(report->message);
    report->message = text.bytes;
    return ATG_OK;
}

/* The certificate is read as written, whatever options the other file was read with. */
static atg_status confirm_subject(atg_context *context, buffer *text, const char *name,
                                  const atg_instance *about, atg_verdict *verdict) {
    FILE *stream = fmemopen(text->bytes, text->length, "r");
    if (stream == NULL) {
        return no_memory(context);
    }
    atg_context plain = {0};
    atg_instance *subject;
    atg_status status = atg_instance_read(&plain, stream, name, &subject);
    fclose(stream);
    if (status != ATG_OK) {
        return FAIL(context, status, "%s", plain.message);
    }
    if (!instance_same(&plain, subject, about)) {
        check_report *report = &verdict->report;
        report->outcome = CHECK_REJECTED;
        report->rule = "about";
        report->lower = report->upper = report->line = 0;
        status =
            reword(context, report, "the certificate is about another instance: %s", plain.message);
    }
    atg_instance_free(subject);
    return status;
}

/* A line number means something only to a caller who has the text. */
static atg_status add_line(atg_context *context, check_report *report) {
    return report->line == 0
               ? ATG_OK
               : reword(context, report, "%s (line %zu)", report->message, report->line);
}

/* What the checker's callbacks work with. */
typedef struct {
    atg_context *context;
    buffer text;       /* all of it, or else the writer's latest piece */
    atg_writer writer; /* has no instance if the text is whole */
    size_t pauses;
    const char *task; /* the latest that was reported; or NULL */
} source;

/* A short check reports no progress, which would only interrupt that of a longer task. */
enum { QUIET_PAUSES = 128 };

static size_t next_piece(void *data, const char **text) {
    source *s = data;
    s->text.length = 0;
    bool written = write_atg_piece(&s->writer, &s->text) && !s->text.failed;
    *text = s->text.bytes;
    return written ? s->text.length : 0;
}

static void end_task(const source *s) {
    if (s->task != NULL) {
        context_progress(s->context, s->task, 1, 1);
    }
}

static bool proceed(void *data, const char *task, size_t done, size_t total) {
    source *s = data;
    if (++s->pauses > QUIET_PAUSES && done < total) {
        if (task != s->task) {
            end_task(s);
            s->task = task;
        }
        context_progress(s->context, task, done, total);
    }
    return context_poll(s->context) == ATG_OK;
}

static atg_status run_checker(source *s, const char *name, check_report *report) {
    check_request request = {.text = buffer_text(&s->text),
                             .length = s->text.length,
                             .exhaustive = option_is(s->context, OPTION_EXHAUSTIVE, "yes"),
                             .unbounded = option_is(s->context, OPTION_UNBOUNDED, "yes"),
                             .more = s->writer.instance != NULL ? next_piece : NULL,
                             .proceed = proceed,
                             .data = s,
                             .allocate = pages_allocate};
    check_run(&request, report);
    end_task(s);
    return s->text.failed ? no_memory(s->context) : status_of(s->context, report, name);
}

static atg_status judge(source *s, const char *name, const atg_instance *about,
                        atg_verdict **verdict) {
    atg_verdict *made = calloc(1, sizeof *made);
    if (made == NULL) {
        return no_memory(s->context);
    }
    atg_status status = run_checker(s, name, &made->report);
    bool valid = made->report.rule == NULL || strcmp(made->report.rule, "instance") != 0;
    if (status == ATG_OK && about != NULL && valid) {
        status = confirm_subject(s->context, &s->text, name, about, made);
    }
    if (status == ATG_OK) {
        *verdict = made;
    } else {
        atg_verdict_free(made);
    }
    return status;
}

atg_status atg_check(atg_context *context, const atg_instance *instance, const atg_points *guards,
                     const atg_points *witnesses, atg_verdict **verdict) {
    DEFAULT_FLOATS;
    double start = clock_seconds();
    source s = {.context = context,
                .writer = {.instance = instance, .guards = guards, .witnesses = witnesses}};
    *verdict = NULL;
    TRY(instance_need_line(context, instance));
    atg_status status = judge(&s, "the certificate", NULL, verdict);
    buffer_clear(&s.text);
    context_time(context, STAT_CHECK, start);
    return status;
}

atg_status atg_check_stream(atg_context *context, FILE *stream, const char *name,
                            const atg_instance *about, atg_verdict **verdict) {
    DEFAULT_FLOATS;
    double start = clock_seconds();
    source s = {.context = context};
    *verdict = NULL;
    atg_status status = stream_read(context, stream, name, &s.text);
    if (status == ATG_OK) {
        status = judge(&s, name, about, verdict);
    }
    if (status == ATG_OK && (status = add_line(context, &(*verdict)->report)) != ATG_OK) {
        atg_verdict_free(*verdict);
        *verdict = NULL;
    }
    buffer_clear(&s.text);
    context_time(context, STAT_CHECK, start);
    return status;
}

bool atg_verdict_verified(const atg_verdict *verdict) {
    return verdict != NULL && verdict->report.outcome == CHECK_VERIFIED;
}

const char *atg_verdict_rule(const atg_verdict *verdict) {
    return verdict->report.rule;
}

const char *atg_verdict_message(const atg_verdict *verdict) {
    return verdict->report.message;
}

void atg_verdict_bounds(const atg_verdict *verdict, size_t *lower, size_t *upper) {
    *lower = verdict->report.lower;
    *upper = verdict->report.upper;
}

void atg_verdict_counts(const atg_verdict *verdict, size_t *vertices, size_t *guards,
                        size_t *witnesses) {
    *vertices = verdict->report.vertices;
    *guards = verdict->report.guards;
    *witnesses = verdict->report.witnesses;
}
