#include "cli/fuzz/campaign_report.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "cli/fuzz/trial_report.h"
#include "cli/json.h"
#include "cli/messages.h"
#include "cli/number.h"
#include "cli/report.h"

/* NULL if it could not be saved. */
static const saved *files_of(const finding *found, const atg_trial *trial) {
    while (found != NULL && found->trial != trial) {
        found = found->next;
    }
    return found != NULL ? &found->files : NULL;
}

static void print_failure(const invocation *call, const atg_trial *trial, const saved *files) {
    size_t count;
    const uint64_t *seeds = atg_trial_seeds(trial, &count);
    printf("%s%s: %zu terrain%s", atg_trial_kind(trial),
           atg_trial_marginal(trial) ? ", marginal" : "", count, plural(count));
    const char *family;
    uint64_t share;
    for (size_t i = 0; atg_trial_family(trial, i, &family, &share); i++) {
        printf("%s%s %" PRIu64, i == 0 ? " (" : ", ", family, share);
    }
    printf(")\n  first:     number %" PRIu64 ", seed %" PRIu64 "\n", atg_trial_number(trial),
           seeds[0]);
    report_trial(call, trial, files);
    putchar('\n');
}

static const char *const covered[] = {"vertices", "optimum", "x", "y"};

static double bound(const atg_campaign *c, const char *end, const char *name) {
    char figure[32];
    snprintf(figure, sizeof figure, "%s_%s", end, name);
    return atg_campaign_figure(c, figure);
}

static void print_covered(const atg_campaign *c) {
    enum { COUNTS = 2 };
    const char *before = "covered: ";
    for (size_t i = 0; i < sizeof covered / sizeof *covered; i++) {
        if (!isnan(bound(c, "least", covered[i]))) {
            int digits = i < COUNTS ? 10 : 3;
            printf("%s%s %.*g to %.*g", before, covered[i], digits, bound(c, "least", covered[i]),
                   digits, bound(c, "most", covered[i]));
            before = ", ";
        }
    }
    if (campaign_count(c, "tried") > 0) {
        putchar('\n');
    }
}

static void print_remarks(const invocation *call, const atg_campaign *c) {
    uint64_t marginal = campaign_count(c, "marginal");
    if (campaign_count(c, "beyond_doubles") > 0) {
        printf("no failure: extra guards, but no more than doubles need: %" PRIu64 "\n",
               campaign_count(c, "beyond_doubles"));
    }
    if (!isnan(atg_campaign_figure(c, "too_slow_at"))) {
        printf("no failure: a time-out on %" PRIu64 " vertices ended the growth of the terrains; "
               "--timeout gives longer\n",
               campaign_count(c, "too_slow_at"));
    }
    if (marginal > 0 && campaign_count(c, "gross") == 0 && campaign_count(c, "failed") > 0) {
        puts("hint: every failure is marginal: suspect rounding or an epsilon, or the handling of "
             "exact ties. --accept marginal passes them");
    }
    if (flag(call, "against") != NULL && flag(call, "allow") == NULL && atg_campaign_passed(c)) {
        puts("hint: --allow all adds wider cases, such as vertical edges");
    }
    if (flag(call, "against") != NULL) {
        print_covered(c);
    }
}

static void print_verdict(const invocation *call, const atg_campaign *c) {
    const char *task = flag(call, "task");
    bool exact = task != NULL && strcmp(task, "viewshed") == 0; /* its answers hold no place */
    uint64_t failed = campaign_count(c, "failed");
    uint64_t marginal = campaign_count(c, "marginal");
    uint64_t gross = campaign_count(c, "gross");
    printf("%s: %" PRIu64 " of %" PRIu64 " terrains failed",
           failed > 0               ? "FAILED"
           : atg_campaign_passed(c) ? "PASSED"
                                    : "UNFINISHED",
           failed, campaign_count(c, "tried"));
    mpq_t tolerance;
    mpq_init(tolerance);
    if (atg_campaign_tolerance(c, tolerance)) {
        if (gross + marginal > 0) {
            printf(" (%" PRIu64 " gross, %" PRIu64 " marginal%s)", gross, marginal,
                   failed < gross + marginal ? " and accepted" : "");
        }
        if (!exact) {
            printf(", at tolerance %s", number_brief(tolerance).text);
        }
        if (!exact && !isnan(atg_campaign_figure(c, "tolerance_ulps"))) {
            printf(" or %" PRIu64 " ulps", campaign_count(c, "tolerance_ulps"));
        }
    } else {
        printf(", testing atg itself");
    }
    mpq_clear(tolerance);
}

static void print_report(const invocation *call, const atg_campaign *c, const finding *found) {
    const atg_trial *trial;
    for (size_t i = 0; (trial = atg_campaign_failure(c, i)) != NULL; i++) {
        if (files_of(found, trial) != NULL) {
            print_failure(call, trial, files_of(found, trial));
        }
    }
    print_remarks(call, c);
    print_verdict(call, c);
    puts(flag(call, "cover-only") != NULL ? "; counts were not judged" : "");
}

static void json_failure(json *j, const invocation *call, const atg_trial *trial,
                         const saved *files) {
    size_t count;
    const uint64_t *seeds = atg_trial_seeds(trial, &count);
    char *run = solver_command(call, trial, files);
    const char *picture = files->path[SAVED_PICTURE];
    json_open(j, NULL, '{');
    json_text(j, "kind", atg_trial_kind(trial));
    json_bool(j, "marginal", atg_trial_marginal(trial));
    json_count(j, "seed", seeds[0]);
    json_text(j, "file", files->path[SAVED_CASE]);
    json_text(j, "picture", *picture != '\0' ? picture : NULL);
    json_text(j, "run", run);
    json_count(j, "number", atg_trial_number(trial));
    json_count(j, "vertices", trial_vertices(trial));
    json_text(j, "detail", atg_trial_message(trial));
    json_count(j, "count", count);
    json_open(j, "families", '{');
    const char *family;
    uint64_t share;
    for (size_t i = 0; atg_trial_family(trial, i, &family, &share); i++) {
        json_count(j, family, share);
    }
    json_close(j, '}');
    json_open(j, "seeds", '[');
    for (size_t i = 0; i < count; i++) {
        json_count(j, NULL, seeds[i]);
    }
    json_close(j, ']');
    json_close(j, '}');
    free(run);
}

static void json_figure(json *j, const char *key, double value) {
    if (isnan(value)) {
        json_text(j, key, NULL);
    } else if (value >= 0 && value < 0x1p53 && value == floor(value)) {
        json_count(j, key, (uint64_t)value);
    } else {
        json_real(j, key, value);
    }
}

static void print_json(const invocation *call, const atg_campaign *c, const finding *found) {
    static const char *const counts[] = {"tried", "failed", "gross", "marginal", "beyond_doubles"};
    json j = {0};
    json_open(&j, NULL, '{');
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++) {
        json_count(&j, counts[i], campaign_count(c, counts[i]));
    }
    json_bool(&j, "complete", campaign_count(c, "tried") == campaign_count(c, "planned"));
    mpq_t tolerance;
    mpq_init(tolerance);
    json_exact(&j, "tolerance", atg_campaign_tolerance(c, tolerance) ? tolerance : NULL);
    mpq_clear(tolerance);
    json_figure(&j, "tolerance_ulps", atg_campaign_figure(c, "tolerance_ulps"));
    json_figure(&j, "too_slow_at", atg_campaign_figure(c, "too_slow_at"));
    json_open(&j, "covered", '{');
    for (size_t i = 0; i < sizeof covered / sizeof *covered; i++) {
        json_open(&j, covered[i], '{');
        json_figure(&j, "least", bound(c, "least", covered[i]));
        json_figure(&j, "most", bound(c, "most", covered[i]));
        json_close(&j, '}');
    }
    json_close(&j, '}');
    json_open(&j, "failures", '[');
    const atg_trial *trial;
    for (size_t i = 0; (trial = atg_campaign_failure(c, i)) != NULL; i++) {
        if (files_of(found, trial) != NULL) {
            json_failure(&j, call, trial, files_of(found, trial));
        }
    }
    json_close(&j, ']');
    json_close(&j, '}');
}

/* Even the quickest case took long, and that added up. */
static void note_slow_start(const invocation *call, const atg_campaign *c) {
    static const double slow = 0.008;
    double least = atg_campaign_figure(c, "least_seconds");
    if (flag(call, "against") != NULL && flag(call, "jobs") == NULL && least >= slow &&
        least * atg_campaign_figure(c, "tried") >= 1) {
        char note[120];
        snprintf(note, sizeof note,
                 "the command takes at least %.0f ms a terrain; --jobs J runs J at once",
                 1000 * least);
        print_note(NULL, note);
    }
}

void report_campaign(const invocation *call, const atg_campaign *campaign, const finding *found) {
    note_slow_start(call, campaign);
    (flag(call, "json") != NULL ? print_json : print_report)(call, campaign, found);
}
