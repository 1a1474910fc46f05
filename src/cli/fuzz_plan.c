#include "cli/fuzz_plan.h"

#include <stdlib.h>
#include <string.h>

#include "cli/messages.h"
#include "crosscheck/sketch.h"

const option plan_options[] = {
    {"seed", "S", "which campaign (default 1)", false},
    {"count", "N", "how many terrains, over all shards (default 1000)", false},
    {"vertices", "N", "the most vertices in a terrain (default 30)", false},
    {"families", "A,B,...", "only these families of `atg gen list`", false},
    {"except", "A,B,...", "all but these families", false},
    {"allow", "A,B,...",
     "cases that the paper leaves out: walls (vertical edges), touching (a vertex on the line), "
     "slanted ({altitude} becomes H1:H2), all or none. The default is none with --against, and "
     "otherwise all",
     false},
    {"shard", "I/N", "try only share I of N, counted from 1", false},
    {0},
};

static const char *wider_name(size_t index) {
    static const char *const names[] = {"walls", "touching", "slanted", "all", "none", NULL};
    return names[index];
}

enum { NAMED_ALL = 8 }; /* the names before it are in the order of the WIDER_ bits */

static int refuse_name(const invocation *call, const char *option_name, const char *word,
                       size_t length, const char *(*name_of)(size_t)) {
    char choices[512] = "";
    for (size_t i = 0; name_of(i) != NULL; i++) {
        size_t used = strlen(choices);
        snprintf(choices + used, sizeof choices - used, "%s%s", i > 0 ? ", " : "", name_of(i));
    }
    return usage_error(call, "--%s: '%.*s' is none of %s", option_name, (int)length, word, choices);
}

/* Sets bit i for each name_of(i) in the flag's list; leaves `set` alone if there is no flag. */
static int read_names(const invocation *call, const char *option_name,
                      const char *(*name_of)(size_t), uint32_t *set) {
    const char *word = flag(call, option_name);
    for (uint32_t named = 0; word != NULL; *set = named) {
        size_t length = strcspn(word, ",");
        size_t i = 0;
        while (name_of(i) != NULL &&
               (strlen(name_of(i)) != length || strncmp(name_of(i), word, length) != 0)) {
            i++;
        }
        if (name_of(i) == NULL) {
            return refuse_name(call, option_name, word, length, name_of);
        }
        named |= UINT32_C(1) << i;
        word = word[length] == ',' ? word + length + 1 : NULL;
    }
    return EXIT_DONE;
}

static int read_cases(const invocation *call, plan *p) {
    bool own = flag(call, "against") == NULL;
    uint32_t allowed = own ? NAMED_ALL : 0;
    int code = read_names(call, "allow", wider_name, &allowed);
    p->wider = (allowed & NAMED_ALL) != 0 ? WIDER_ALL : allowed & WIDER_ALL;
    p->families = plan_families(p->wider, own);
    if (code == EXIT_DONE) {
        code = read_names(call, "families", family_name, &p->families);
    }
    uint32_t excepted = 0;
    if (code == EXIT_DONE) {
        code = read_names(call, "except", family_name, &excepted);
    }
    p->families &= ~excepted;
    if (code == EXIT_DONE && p->families == 0) {
        return usage_error(call, "--except leaves no family to try");
    }
    if (code == EXIT_DONE && (p->families & ~plan_families(WIDER_ALL, own)) != 0) {
        return usage_error(call, "a tilted mountain cannot be given as {terrain} and {altitude}; "
                                 "--allow touching,slanted comes nearest");
    }
    return code;
}

/* At most nine digits, so there is no overflow. */
static const char *read_digits(const char *text, uint64_t *number) {
    size_t digits = strspn(text, "0123456789");
    *number = digits > 0 && digits < 10 ? strtoull(text, NULL, 10) : 0;
    return text + digits;
}

static int read_shard(const invocation *call, plan *p) {
    const char *text = flag(call, "shard");
    if (text == NULL) {
        return EXIT_DONE;
    }
    const char *slash = read_digits(text, &p->shard);
    if (*slash != '/' || *read_digits(slash + 1, &p->shards) != '\0' || p->shard == 0 ||
        p->shard > p->shards) {
        return usage_error(call, "--shard takes I/N, with I from 1 to N, not '%s'", text);
    }
    p->shard--;
    return EXIT_DONE;
}

int read_plan(const invocation *call, plan *p) {
    enum { MOST_VERTICES = 1000000 };
    *p = (plan){.seed = 1, .count = 1000, .shards = 1, .vertices = 30};
    int code = flag_integer(call, "seed", 0, MOST_SEED, &p->seed);
    if (code == EXIT_DONE) {
        code = flag_integer(call, "count", 1, MOST_SEED, &p->count);
    }
    if (code == EXIT_DONE) {
        code = flag_integer(call, "vertices", 3, MOST_VERTICES, &p->vertices);
    }
    if (code == EXIT_DONE) {
        code = read_shard(call, p);
    }
    return code == EXIT_DONE ? read_cases(call, p) : code;
}
