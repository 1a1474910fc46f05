#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/fuzz/campaign_report.h"
#include "cli/fuzz/pool.h"
#include "cli/fuzz/replay.h"
#include "cli/input.h"
#include "cli/messages.h"
#include "cli/output.h"

typedef struct {
    const invocation *call;
    atg_campaign *campaign;
    pool pool;
    finding *found;
    atg_status ending; /* of a campaign that could not go on */
} conductor;

static void try_case(const void *data, uint64_t index, result *out) {
    const conductor *c = data;
    out->status = atg_campaign_try(c->call->context, c->campaign, index, &out->outcome);
    if (out->status != ATG_OK) {
        snprintf(out->message, sizeof out->message, "%s", atg_context_message(c->call->context));
    }
}

static int give_up(conductor *c, atg_status status, const char *message) {
    c->ending = status;
    if (status != ATG_ERROR_INTERNAL) {
        return no_verdict(NULL, status, message);
    }
    char doing[80];
    snprintf(doing, sizeof doing, "cannot %s the terrain of seed %" PRIu64,
             flag(c->call, "against") != NULL ? "try" : "make",
             atg_campaign_seed(c->campaign, campaign_count(c->campaign, "tried")));
    return no_verdict(doing, status, message);
}

/* Each finding is on disk before the campaign goes on, so that not even SIGKILL loses it. */
static int keep(conductor *c, atg_trial *trial) {
    atg_status shrunk = atg_campaign_shrink(c->call->context, c->campaign, trial);
    int code = EXIT_DONE;
    if (shrunk != ATG_OK) {
        c->ending = shrunk;
        code = no_verdict("while shrinking", shrunk, atg_context_message(c->call->context));
    }
    finding *f = malloc(sizeof *f);
    if (f == NULL) {
        return complain(EXIT_LIMIT, "out of memory");
    }
    size_t count;
    char tag[32];
    snprintf(tag, sizeof tag, "seed%" PRIu64, *atg_trial_seeds(trial, &count));
    const char *folder = flag(c->call, "out");
    int saving =
        save_case(c->call, trial, folder != NULL ? folder : "atg-failures", tag, &f->files);
    if (saving != EXIT_DONE) {
        free(f);
        return saving;
    }
    f->trial = trial;
    f->next = c->found;
    c->found = f;
    return code;
}

static int step(conductor *c) {
    result r = pool_next(&c->pool);
    if (r.status != ATG_OK) {
        return give_up(c, r.status, r.message);
    }
    atg_trial *first;
    atg_status status = atg_campaign_record(c->call->context, c->campaign, &r.outcome, &first);
    if (status != ATG_OK) {
        return give_up(c, status, atg_context_message(c->call->context));
    }
    uint64_t tried = campaign_count(c->campaign, "tried");
    char task[48];
    snprintf(task, sizeof task, "%" PRIu64 " failed; tried", campaign_count(c->campaign, "failed"));
    replace_progress(task, tried, c->pool.count);
    /* The workers rest during shrinking, so that no more than `jobs` commands ever run at once; and
     * when the growth ends, so that new ones learn of it. */
    if (first != NULL || tried < c->pool.next) {
        pool_rest(&c->pool);
        c->pool.next = tried;
        replace_progress("", 1, 1);
    }
    return first != NULL ? keep(c, first) : EXIT_DONE;
}

static int conduct(conductor *c) {
    int code = EXIT_DONE;
    while (code == EXIT_DONE && atg_campaign_continues(c->campaign)) {
        code = step(c);
    }
    pool_rest(&c->pool);
    replace_progress("", 1, 1);
    uint64_t tried = campaign_count(c->campaign, "tried");
    if (code == EXIT_DONE && tried < c->pool.count) {
        print_note(NULL, "stopped early, since the command keeps running out of time; --timeout "
                         "gives it longer");
    }
    bool stopped = c->ending == ATG_STOPPED;
    if (code == EXIT_DONE || stopped || tried > 0) {
        report_campaign(c->call, c->campaign, c->found);
    }
    return (code == EXIT_DONE || stopped) && c->found != NULL ? EXIT_FALSE : code;
}

static int run_campaign(invocation *call, const subject *s) {
    uint64_t jobs = 1;
    int code = check_placeholders(call, flag(call, "task") != NULL ? flag(call, "task") : "guards");
    if (code == EXIT_DONE) {
        code = flag_integer(call, "jobs", 1, MOST_JOBS, &jobs);
    }
    if (code == EXIT_DONE && flag(call, "out") != NULL) {
        code = make_folder(flag(call, "out")); /* a bad name should not wait for a finding */
    }
    if (code != EXIT_DONE) {
        return code;
    }
    conductor c = {.call = call, .campaign = s->campaign};
    c.pool = (pool){.work = try_case,
                    .data = &c,
                    .count = campaign_count(s->campaign, "planned"),
                    .jobs = jobs};
    code = conduct(&c);
    while (c.found != NULL) {
        finding *next = c.found->next;
        free(c.found);
        c.found = next;
    }
    return code;
}

static const option plan_options[] = {
    {"seed", "S", "which campaign (default 1)", true},
    {"count", "N", "how many terrains, over all shards (default 1000)", true},
    {"vertices", "N",
     "the most vertices in a terrain. By default they grow to 1100, or until the command times out "
     "on more than 30",
     true},
    {"families", "A,B,...",
     "only these families: those of `atg gen list`, and ramps, comb, arcs, vista, knoll, pinned, "
     "uneven, jitter and rough",
     true},
    {"except", "A,B,...", "all but these families", true},
    {"allow", "A,B,...",
     "cases that the paper leaves out: walls (vertical edges), touching (a vertex on the line), "
     "slanted ({altitude} becomes H1:H2), all or none. The default is none with --against, and "
     "otherwise all",
     true},
    {"shard", "I/N", "try only share I of N, counted from 1", true},
    {0},
};

/* The first of these flags that was given, other than --numbers; or NULL. */
static const char *any_given(const invocation *call, const option *table) {
    for (const option *o = table; o->name != NULL; o++) {
        if (flag(call, o->name) != NULL && strcmp(o->name, "numbers") != 0) {
            return o->name;
        }
    }
    return NULL;
}

static int run(invocation *call) {
    if (flag(call, "replay") != NULL) {
        const char *needless = any_given(call, plan_options);
        return needless != NULL
                   ? usage_error(call, "--replay tries saved cases, so --%s has no use", needless)
                   : with_subject(call, replay);
    }
    const option *const for_files[] = {eye_option, line_options, reading_options};
    for (size_t i = 0; i < sizeof for_files / sizeof for_files[0]; i++) {
        if (any_given(call, for_files[i]) != NULL) {
            return usage_error(call, "--%s is for the files of --replay",
                               any_given(call, for_files[i]));
        }
    }
    return with_subject(call, run_campaign);
}

static const option options[] = {
    {"jobs", "J", "how many terrains to try at once (default 1)", false},
    {"out", "DIR", "where to save failures (default atg-failures)", false},
    {"replay", "DIR", "try the terrains there, or that one file, instead of new ones", false},
    {0},
};

const command fuzz_command = {
    .name = "fuzz",
    .summary = "test another program, or atg itself, on random terrains",
    .about = "Runs the command on seeded terrains and judges its answers exactly. A wrong count, a "
             "gap, a guard off the line, a crash, a time-out and unreadable output are separate "
             "kinds of failure. A wrong answer is marginal if a change as small as rounding would "
             "make it right, and otherwise gross. The first of each kind and class is shrunk and "
             "saved, with a picture and the command that reproduces it. Exits with 1 if there is "
             "any. Ctrl-C keeps what was found.\n\n"
             "With no --against, it holds atg's own solvers, checker and audit against each other.",
    .example = "atg fuzz --against 'python3 solver.py {terrain} {altitude}'",
    .options = {subject_options, plan_options, options, eye_option, line_options, reading_options,
                json_option},
    .run = run,
};
