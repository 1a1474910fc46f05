#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/fuzz_plan.h"
#include "cli/json.h"
#include "cli/messages.h"
#include "cli/number.h"
#include "cli/output.h"
#include "cli/replay.h"
#include "crosscheck/campaign.h"

typedef struct {
    outcome outcome;
    size_t vertices;
    char file[PATH_MAX];
} saved;

typedef struct {
    campaign campaign;
    saved cases[KINDS]; /* one for each kind, in the order of finding */
    size_t case_count;
} results;

static void print_families(const tally *t) {
    const char *separator = " (";
    for (size_t i = 0; family_name(i) != NULL; i++) {
        if (t->by_family[i] > 0) {
            printf("%s%s %" PRIu64, separator, family_name(i), t->by_family[i]);
            separator = ", ";
        }
    }
    puts(")");
}

static void print_case(const invocation *call, const campaign *c, const saved *s) {
    const tally *t = &c->tallies[s->outcome.kind];
    printf("%s: %" PRIu64 " terrain%s", kind_name(s->outcome.kind), t->count,
           t->count == 1 ? "" : "s");
    print_families(t);
    printf("  first:     number %" PRIu64 ", seed %" PRIu64 "\n", t->number, t->seed);
    printf("  saved:     ");
    print_text(stdout, s->file);
    printf(", %zu vertices\n  fault:     ", s->vertices);
    print_text(stdout, s->outcome.detail);
    printf("\n  reproduce: ");
    print_replay(stdout, call, s->file);
    putchar('\n');
}

static bool fails_only_on_near_ties(const campaign *c) {
    uint64_t count = 0;
    for (size_t i = 0; family_name(i) != NULL; i++) {
        if (strcmp(family_name(i), "near-tie") == 0) {
            count = c->tallies[KIND_GAP].by_family[i] + c->tallies[KIND_COUNT].by_family[i];
        }
    }
    return count > 0 && count == campaign_failures(c);
}

static void print_report(const invocation *call, const results *r) {
    const campaign *c = &r->campaign;
    for (size_t i = 0; i < r->case_count; i++) {
        print_case(call, c, &r->cases[i]);
    }
    if (flag(call, "families") == NULL && fails_only_on_near_ties(c)) {
        puts("hint: only near-tie fails, where a few ulps decide: suspect rounding or an epsilon");
    }
    const tally *apart = &c->tallies[KIND_BEYOND_DOUBLES];
    if (apart->count > 0) {
        printf("no failure: extra guards where no doubles are optimal: %" PRIu64, apart->count);
        print_families(apart);
    }
    printf("%s: %" PRIu64 " of %" PRIu64 " terrains failed",
           campaign_failures(c) > 0          ? "FAILED"
           : c->tried < plan_share(&c->plan) ? "UNFINISHED"
                                             : "PASSED",
           campaign_failures(c), c->tried);
    if (c->judge->command != NULL) {
        printf(", at tolerance %s\n", number_brief(c->judge->tolerance).text);
    } else {
        puts(", testing atg itself");
    }
}

static void json_case(json *j, const campaign *c, const saved *s) {
    const tally *t = &c->tallies[s->outcome.kind];
    json_open(j, NULL, '{');
    json_text(j, "kind", kind_name(s->outcome.kind));
    json_count(j, "seed", t->seed);
    json_text(j, "file", s->file);
    json_count(j, "number", t->number);
    json_count(j, "vertices", s->vertices);
    json_text(j, "detail", s->outcome.detail);
    json_count(j, "count", t->count);
    json_open(j, "families", '{');
    for (size_t i = 0; family_name(i) != NULL; i++) {
        if (t->by_family[i] > 0) {
            json_count(j, family_name(i), t->by_family[i]);
        }
    }
    json_close(j, '}');
    json_close(j, '}');
}

static void print_json(const results *r) {
    const campaign *c = &r->campaign;
    json j = {0};
    json_open(&j, NULL, '{');
    json_count(&j, "tried", c->tried);
    json_count(&j, "failed", campaign_failures(c));
    json_count(&j, "beyond_doubles", c->tallies[KIND_BEYOND_DOUBLES].count);
    json_bool(&j, "complete", c->tried == plan_share(&c->plan));
    json_exact(&j, "tolerance", c->judge->command != NULL ? c->judge->tolerance : NULL);
    json_open(&j, "failures", '[');
    for (size_t i = 0; i < r->case_count; i++) {
        json_case(&j, c, &r->cases[i]);
    }
    json_close(&j, ']');
    json_close(&j, '}');
}

/* Each finding is on disk before the campaign goes on, so that not even SIGKILL loses it. */
static int keep(const invocation *call, results *r, const finding *f) {
    saved *s = &r->cases[r->case_count];
    s->outcome = f->outcome;
    s->vertices = atg_points_count(atg_instance_vertices(f->instance));
    char tag[32];
    snprintf(tag, sizeof tag, "seed%" PRIu64, r->campaign.tallies[f->outcome.kind].seed);
    const char *folder = flag(call, "out");
    int code = save_case(call, f, folder != NULL ? folder : "atg-failures", tag, s->file);
    r->case_count += code == EXIT_DONE;
    return code;
}

static int conduct(const invocation *call, results *r) {
    campaign *c = &r->campaign;
    int code = EXIT_DONE;
    for (finding f; code == EXIT_DONE && campaign_next(c, &f); atg_instance_free(f.instance)) {
        code = keep(call, r, &f);
    }
    if (c->ending.kind != KIND_PASSED) {
        code = no_verdict(NULL, &c->ending);
    } else if (code == EXIT_DONE && c->tried < plan_share(&c->plan)) {
        print_note(NULL, "stopped early, since the command keeps running out of time; --timeout "
                         "gives it longer");
    }
    bool stopped = c->ending.kind == KIND_STOPPED;
    if (code == EXIT_DONE || stopped || c->tried > 0) {
        flag(call, "json") != NULL ? print_json(r) : print_report(call, r);
    }
    return (code == EXIT_DONE || stopped) && r->case_count > 0 ? EXIT_FALSE : code;
}

static int run_campaign(invocation *call, const judge *j) {
    plan p;
    uint64_t jobs = 1;
    int code = read_plan(call, &p);
    if (code == EXIT_DONE) {
        code = flag_integer(call, "jobs", 1, MOST_JOBS, &jobs);
    }
    if (code == EXIT_DONE && flag(call, "out") != NULL) {
        code = make_folder(flag(call, "out")); /* a bad name should not wait for a finding */
    }
    if (code != EXIT_DONE) {
        return code;
    }
    results *r = calloc(1, sizeof *r);
    if (r == NULL) {
        return complain(EXIT_LIMIT, "out of memory");
    }
    r->campaign = (campaign){.judge = j, .plan = p, .jobs = jobs, .progress = print_progress};
    code = conduct(call, r);
    free(r);
    return code;
}

static int run(invocation *call) {
    if (flag(call, "against") == NULL && flag(call, "tolerance") != NULL) {
        return usage_error(call, "--tolerance needs --against: atg itself is tested exactly");
    }
    if (flag(call, "replay") == NULL) {
        return with_judge(call, run_campaign);
    }
    for (const option *o = plan_options; o->name != NULL; o++) {
        if (flag(call, o->name) != NULL) {
            return usage_error(call, "--replay tries saved cases, so --%s has no use", o->name);
        }
    }
    return with_judge(call, replay);
}

static const option options[] = {
    {"jobs", "J", "how many terrains to try at once (default 1)", false},
    {"out", "DIR", "where to save failures (default atg-failures)", false},
    {"replay", "DIR", "try the .atg files there, or that one file, instead of new terrains", false},
    {"numbers", "exact|double", "read replayed files as written, or as the nearest doubles", true},
    {0},
};

const command fuzz_command = {
    .name = "fuzz",
    .summary = "test another program, or atg itself, on random terrains",
    .about = "Runs the command on seeded terrains and judges its guards exactly. A wrong count, a "
             "gap, a guard off the line, a crash, a time-out and unreadable output are separate "
             "kinds of failure. The first of each kind is shrunk and saved, with the command that "
             "reproduces it. Exits with 1 if there is any. Ctrl-C keeps what was found.\n\n"
             "With no --against, it holds atg's own solvers, checker and audit against each other.",
    .example = "atg fuzz --against 'python3 solver.py {terrain} {altitude}'",
    .options = {judge_options, plan_options, options, json_option},
    .run = run,
};
