#include "crosscheck/answer.h"

#include <math.h>

#include "exact/print.h"

typedef struct {
    char text[2 * sizeof(brief) + 4];
} label;

static label label_of(const atg_points *points, size_t index) {
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    atg_points_get(points, index, x, y);
    label out;
    snprintf(out.text, sizeof out.text, "(%s, %s)", rational_decimal(x, 17, ROUND_NEAREST).text,
             rational_decimal(y, 17, ROUND_NEAREST).text);
    mpq_clears(x, y, NULL);
    return out;
}

/* The others may be mere rounding. */
static size_t longest_gap(const atg_points *gaps) {
    size_t longest = 0;
    double most = 0;
    for (size_t i = 0; i < atg_points_count(gaps); i += 2) {
        double from[2];
        double to[2];
        atg_points_get_doubles(gaps, i, &from[0], &from[1]);
        atg_points_get_doubles(gaps, i + 1, &to[0], &to[1]);
        double length = fabs(to[0] - from[0]) + fabs(to[1] - from[1]);
        if (length > most) {
            most = length;
            longest = i;
        }
    }
    return longest;
}

static void describe_gap(const atg_findings *findings, size_t count, outcome *out) {
    const atg_points *gaps = atg_findings_gaps(findings);
    size_t gap = longest_gap(gaps);
    mpq_t least;
    mpq_init(least);
    char remedy[sizeof(brief) + 40];
    if (atg_findings_least_tolerance(findings, least)) {
        snprintf(remedy, sizeof remedy, "the guards must move by %s",
                 rational_decimal(least, 2, ROUND_NEAREST).text);
    } else {
        snprintf(remedy, sizeof remedy, "%zu guard%s, but %zu are needed", count,
                 count == 1 ? "" : "s", atg_findings_optimum(findings));
    }
    mpq_clear(least);
    if (atg_points_count(gaps) == 0) {
        conclude(out, KIND_GAP, "%s", remedy);
    } else {
        conclude(out, KIND_GAP, "%s to %s is unseen; %s", label_of(gaps, gap).text,
                 label_of(gaps, gap + 1).text, remedy);
    }
}

static void describe_surplus(atg_context *context, const atg_instance *instance, size_t count,
                             size_t optimum, outcome *out) {
    size_t in_doubles = 0;
    if (succeeded(out, KIND_INTERNAL, context,
                  atg_doubles_needed(context, instance, &in_doubles))) {
        conclude(out, in_doubles == optimum ? KIND_COUNT : KIND_BEYOND_DOUBLES,
                 "%zu guards, but the optimum is %zu", count, optimum);
    }
}

static void judge_guards(atg_context *context, const atg_instance *instance,
                         const atg_points *guards, mpq_srcptr tolerance, outcome *out) {
    atg_findings *findings;
    if (!succeeded(out, KIND_INTERNAL, context,
                   atg_audit(context, instance, guards, tolerance, &findings))) {
        return;
    }
    size_t count = atg_points_count(guards);
    for (size_t i = 0; i < count && out->kind == KIND_PASSED; i++) {
        if (atg_findings_off_line(findings, i)) {
            conclude(out, KIND_OFF_LINE, "the guard %s is off the line", label_of(guards, i).text);
        }
    }
    if (!atg_findings_covers_within_tolerance(findings)) {
        describe_gap(findings, count, out);
    } else if (!atg_findings_passed(findings)) {
        describe_surplus(context, instance, count, atg_findings_optimum(findings), out);
    }
    atg_findings_free(findings);
}

void judge_answer(atg_context *context, const atg_instance *instance, char *text, size_t length,
                  mpq_srcptr tolerance, outcome *out) {
    if (length == 0) {
        conclude(out, KIND_OUTPUT, "nothing was printed");
        return;
    }
    FILE *stream = fmemopen(text, length, "r");
    if (stream == NULL) {
        system_trouble(out, "cannot read the output");
        return;
    }
    atg_points *guards;
    if (succeeded(out, KIND_OUTPUT, context,
                  atg_guards_read(context, instance, stream, "<stdout>", &guards))) {
        judge_guards(context, instance, guards, tolerance, out);
    }
    atg_points_free(guards);
    fclose(stream);
}
