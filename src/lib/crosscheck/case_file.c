/* A case as an .atg file, whose comments hold what the format has no place for. */
#include "base/arithmetic.h"
#include "crosscheck/case.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/stream.h"
#include "exact/print.h"
#include "io/write_atg.h"
#include "terrain/instance.h"

static void add_double(buffer *text, const char *before, double value) {
    mpq_t exact;
    mpq_init(exact);
    mpq_set_d(exact, value);
    buffer_add_text(text, before);
    rational_print_decimal(text, exact);
    mpq_clear(exact);
}

static void add_line_of_text(buffer *text, const char *before, const char *line) {
    buffer_add_text(text, before);
    for (; *line != '\0'; line++) {
        buffer_add(text, (unsigned char)*line < ' ' ? "?" : line, 1);
    }
}

static void add_comments(buffer *text, const atg_case *asked) {
    const profile *p = &asked->profile;
    if (asked->task != &guards_task && asked->task != &self_task) {
        add_line_of_text(text, "\n# task: ", asked->task->name);
    }
    if (p->has_line) { /* the format may give it as a fraction, which a solver need not read */
        add_double(text, "\n# altitude: ", p->altitude[0]);
    }
    if (p->has_line && p->altitude[0] != p->altitude[1]) {
        add_double(text, ":", p->altitude[1]);
    }
    if (p->has_eye) {
        add_double(text, "\n# eye: ", p->eye[X]);
        add_double(text, ",", p->eye[Y]);
    }
    if (p->ring) {
        add_double(text, "\n# first: ", p->at[0][X]);
        add_double(text, ",", p->at[0][Y]);
    }
}

/* The format demands a line, so a case with none gets one above all else. */
static atg_status add_instance(atg_context *context, const atg_case *asked, buffer *text) {
    if (instance_has_line(asked->instance)) {
        return write_atg(context, asked->instance, NULL, NULL, NULL, text);
    }
    profile lined = asked->profile;
    range heights = profile_range(&lined, Y);
    double room = heights.most > heights.least ? heights.most - heights.least : 1;
    lined.altitude[0] = lined.altitude[1] = fmin(heights.most + room, DBL_MAX);
    lined.has_line = true;
    atg_instance *instance;
    TRY(profile_instance(context, &lined, &instance));
    atg_status status = write_atg(context, instance, NULL, NULL, NULL, text);
    atg_instance_free(instance);
    return status;
}

atg_status case_write(atg_context *context, const atg_case *asked, const char *heading,
                      const char *reproduce, FILE *stream) {
    buffer plain = {0};
    buffer text = {0};
    atg_status status = add_instance(context, asked, &plain);
    if (status == ATG_OK) {
        size_t header = strcspn(buffer_text(&plain), "\n");
        buffer_add(&text, plain.bytes, header);
        add_line_of_text(&text, "\n# ", heading);
        add_comments(&text, asked);
        if (reproduce != NULL) {
            add_line_of_text(&text, "\n# reproduce: ", reproduce);
        }
        buffer_add_text(&text, buffer_text(&plain) + header);
        status = plain.failed ? no_memory(context) : stream_drain(context, stream, &text);
    }
    buffer_clear(&plain);
    buffer_clear(&text);
    return status;
}

/* Puts in `value` the option, or else the rest of the line that starts with `key`, or nothing. */
static atg_status look_up(atg_context *context, const char *option, const char *saved,
                          const char *key, buffer *value) {
    const char *found = saved != NULL ? strstr(saved, key) : NULL;
    value->length = 0;
    if (option != NULL) {
        buffer_add_text(value, option);
    } else if (found != NULL) {
        found += strlen(key);
        buffer_add(value, found, strcspn(found, "\r\n"));
    }
    buffer_text(value);
    return value->failed ? no_memory(context) : ATG_OK;
}

static atg_status parse_point(atg_context *context, buffer *text, const char *name, double at[2]) {
    char *comma = strchr(text->bytes, ',');
    if (comma == NULL) {
        return FAIL(context, ATG_ERROR_INPUT, "%s must be given as X,Y, not '%s'", name,
                    text->bytes);
    }
    *comma = '\0';
    mpq_t value;
    mpq_init(value);
    atg_status status = ATG_OK;
    for (int axis = X; status == ATG_OK && axis <= Y; axis++) {
        status = atg_parse_number(context, axis == X ? text->bytes : comma + 1, value);
        at[axis] = rational_to_double(value, ROUND_NEAREST);
        if (status == ATG_OK && !isfinite(at[axis])) {
            status = FAIL(context, ATG_ERROR_INPUT, "it is too large for a double");
        }
    }
    mpq_clear(value);
    return status == ATG_OK ? status : FAIL(context, status, "%s: %s", name, context->message);
}

static atg_status start_ring_at(atg_context *context, profile *p, const double first[2]) {
    size_t start = 0;
    while (start < p->count && (p->at[start][X] != first[X] || p->at[start][Y] != first[Y])) {
        start++;
    }
    start = start < p->count ? start : 0;
    for (size_t i = 0; i < start; i++) {
        TRY(profile_insert(context, p, p->count, p->at[i][X], p->at[i][Y]));
    }
    profile_remove(p, 0, start);
    return ATG_OK;
}

static atg_status read_case(atg_context *context, const atg_instance *instance, const char *saved,
                            buffer *value, profile *p, atg_case *asked) {
    const task *t = &guards_task;
    const char *from = option_text(context, OPTION_FROM);
    TRY(look_up(context, option_text(context, OPTION_TASK), saved, "\n# task: ", value));
    if (value->length > 0) {
        TRY(task_named(context, value->bytes, &t));
    }
    *p = (profile){.ring = t->ring, .has_line = t->has_line, .has_eye = t->has_eye};
    TRY(profile_of(context, instance, option_is(context, OPTION_NUMBERS, "double"), p));
    TRY(look_up(context, from, saved, "\n# eye: ", value));
    if (t->has_eye ? value->length == 0 : from != NULL) {
        return FAIL(context, ATG_ERROR_INPUT, "the task %s %s", t->name,
                    t->has_eye ? "needs an eye: give --from X,Y"
                               : "has no eye, so --from has no use");
    }
    if (t->has_eye) {
        TRY(parse_point(context, value, "the eye", p->eye));
    }
    TRY(look_up(context, NULL, saved, "\n# first: ", value));
    if (t->ring && value->length > 0) {
        double first[2];
        TRY(parse_point(context, value, "the first vertex", first));
        TRY(start_ring_at(context, p, first));
    }
    return case_of_profile(context, t, p, asked);
}

atg_status atg_case_new(atg_context *context, const atg_instance *instance, const char *saved,
                        atg_case **made) {
    DEFAULT_FLOATS;
    *made = calloc(1, sizeof **made);
    if (*made == NULL) {
        return no_memory(context);
    }
    buffer value = {0};
    profile p = {0};
    atg_status status = option_is(context, OPTION_SELF_TEST, "yes")
                            ? case_for_self(context, instance, *made)
                            : read_case(context, instance, saved, &value, &p, *made);
    buffer_clear(&value);
    profile_clear(&p);
    if (status != ATG_OK) {
        atg_case_free(*made);
        *made = NULL;
    }
    return status;
}
