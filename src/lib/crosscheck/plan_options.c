/* The options that choose a campaign's cases. */
#include "crosscheck/plan.h"

#include <inttypes.h>
#include <string.h>

#include "crosscheck/families.h"

/* Returns the text after the digits. A number that is missing or too long reads as UINT64_MAX. */
static const char *read_digits(const char *text, uint64_t *number) {
    size_t digits = strspn(text, "0123456789");
    *number = digits > 0 ? 0 : UINT64_MAX;
    for (size_t i = 0; i < digits; i++) {
        *number = *number > MOST_SEED ? UINT64_MAX : *number * 10 + (uint64_t)(text[i] - '0');
    }
    return text + digits;
}

/* Like all the readers here, it leaves its result alone if the option is not set. */
static atg_status read_integer(atg_context *context, option_id id, const char *name, uint64_t least,
                               uint64_t most, uint64_t *value) {
    const char *text = option_text(context, id);
    if (text != NULL && (*read_digits(text, value) != '\0' || *value < least || *value > most)) {
        return FAIL(context, ATG_ERROR_INPUT,
                    "--%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'", name,
                    least, most, text);
    }
    return ATG_OK;
}

static atg_status read_shard(atg_context *context, plan *p) {
    enum { MOST_SHARDS = 999999999 };
    const char *text = option_text(context, OPTION_SHARD);
    if (text == NULL) {
        return ATG_OK;
    }
    const char *slash = read_digits(text, &p->shard);
    if (*slash != '/' || *read_digits(slash + 1, &p->shards) != '\0' || p->shard == 0 ||
        p->shard > p->shards || p->shards > MOST_SHARDS) {
        return FAIL(context, ATG_ERROR_INPUT, "--shard takes I/N, with I from 1 to N, not '%s'",
                    text);
    }
    p->shard--;
    return ATG_OK;
}

typedef const char *name_fn(size_t index);

static atg_status refuse_name(atg_context *context, const char *option, const char *word,
                              size_t length, name_fn *name_of) {
    context_say(context, "--%s: '%.*s' is none of", option, (int)length, word);
    for (size_t i = 0; name_of(i) != NULL; i++) {
        context_say(context, "%s%s %s", context->message, i > 0 ? "," : "", name_of(i));
    }
    return ATG_ERROR_INPUT;
}

/* Sets bit i for each name_of(i) in the option's list. */
static atg_status read_names(atg_context *context, option_id id, const char *option,
                             name_fn *name_of, uint32_t *set) {
    const char *word = option_text(context, id);
    for (uint32_t named = 0; word != NULL; *set = named) {
        size_t length = strcspn(word, ",");
        size_t i = 0;
        while (name_of(i) != NULL &&
               (strlen(name_of(i)) != length || strncmp(name_of(i), word, length) != 0)) {
            i++;
        }
        if (name_of(i) == NULL) {
            return refuse_name(context, option, word, length, name_of);
        }
        named |= UINT32_C(1) << i;
        word = word[length] == ',' ? word + length + 1 : NULL;
    }
    return ATG_OK;
}

static const char *wider_name(size_t index) {
    static const char *const names[] = {"walls", "touching", "slanted", "all", "none", NULL};
    return names[index];
}

enum { NAMED_ALL = 8 }; /* the names before it are in the order of the WIDER_ bits */

static atg_status read_families(atg_context *context, plan *p) {
    bool self = p->task == &self_task;
    uint32_t allowed = self ? NAMED_ALL : 0;
    uint32_t excepted = 0;
    TRY(read_names(context, OPTION_ALLOW, "allow", wider_name, &allowed));
    p->wider = (allowed & NAMED_ALL) != 0 ? WIDER_ALL : allowed & WIDER_ALL;
    p->wider &= p->regular ? ~(unsigned)WIDER_WALLS : WIDER_ALL;
    p->wider |= p->task->ring ? WIDER_WALLS | WIDER_SLANTED : 0; /* ordinary in a polygon */
    p->families = families_within(p->wider, self);
    TRY(read_names(context, OPTION_FAMILIES, "families", family_name, &p->families));
    TRY(read_names(context, OPTION_EXCEPT, "except", family_name, &excepted));
    p->families &= ~excepted;
    if (p->families == 0) {
        return FAIL(context, ATG_ERROR_INPUT, "--except leaves no family to try");
    }
    if ((p->families & ~families_within(WIDER_ALL, self)) != 0) {
        return FAIL(context, ATG_ERROR_INPUT, "%s",
                    p->task->ring ? "this task tilts the polygons of every other family itself"
                                  : "a tilted mountain cannot be given as {terrain} and "
                                    "{altitude}; --allow touching,slanted comes nearest");
    }
    return ATG_OK;
}

atg_status plan_init(plan *p, atg_context *context, const rules *r) {
    enum { USUAL_COUNT = 1000, MOST_VERTICES = 1000000 };
    const task *t = r->task;
    *p = (plan){.task = t,
                .seed = 1,
                .count = USUAL_COUNT,
                .shards = 1,
                .vertices = t == &self_task ? SMALL_VERTICES : 0, /* its checks are quadratic */
                .tolerance = r->tolerance_given ? mpq_get_d(r->tolerance) : 0,
                .top_band = BANDS - 1,
                .regular = option_is(context, OPTION_REGULAR, "yes")};
    if (p->regular && t->ring) {
        return FAIL(context, ATG_ERROR_INPUT,
                    "--regular is for terrains, and the task %s has polygons", t->name);
    }
    TRY(read_integer(context, OPTION_SEED, "seed", 0, MOST_SEED, &p->seed));
    TRY(read_integer(context, OPTION_CASES, "count", 1, MOST_SEED, &p->count));
    TRY(read_integer(context, OPTION_VERTICES, "vertices", 3, MOST_VERTICES, &p->vertices));
    if (p->vertices != 0 && p->vertices <= SMALL_VERTICES) {
        p->top_band = 1;
    }
    TRY(read_shard(context, p));
    return read_families(context, p);
}
