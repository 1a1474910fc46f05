#include "terrain/effort.h"

#include "base/limits.h"

static bool is_longest(const effort *e, size_t words) {
    return words > ORDINARY_WORDS && words > e->longest;
}

/* GMP may count one digit too many, so the message says "about". */
static void set_longest(effort *e, mpq_srcptr value, size_t words) {
    size_t above = mpz_sizeinbase(mpq_numref(value), 10);
    size_t below = mpz_sizeinbase(mpq_denref(value), 10);
    e->longest = words;
    e->digits = above > below ? above : below;
}

void effort_count_number(effort *e, mpq_srcptr value, const char *name) {
    size_t words = rational_words(value);
    e->numbers++;
    e->words += words;
    if (is_longest(e, words)) {
        set_longest(e, value, words);
        snprintf(e->name, sizeof e->name, "%s", name);
    }
}

void effort_count_series(effort *e, const series *s, const char *name) {
    size_t longest = 0;
    size_t most = 0;
    for (size_t i = 0, count = series_count(s); i < count; i++) {
        size_t words = series_words(s, i);
        e->words += words;
        if (words > most) {
            most = words;
            longest = i;
        }
    }
    e->numbers += series_count(s);
    if (is_longest(e, most)) {
        mpq_t value;
        mpq_init(value);
        series_get_unreduced(s, longest, mpq_numref(value), mpq_denref(value));
        set_longest(e, value, most);
        snprintf(e->name, sizeof e->name, "%s %zu", name, longest + 1);
        mpq_clear(value);
    }
}

void effort_count_points(effort *e, const atg_points *points, const char *noun) {
    char name[sizeof e->name / 2];
    snprintf(name, sizeof name, "the x of %s", noun);
    effort_count_series(e, &points->x, name);
    snprintf(name, sizeof name, "the y of %s", noun);
    effort_count_series(e, &points->y, name);
}

atg_status effort_check(atg_context *context, const effort *e) {
    if (e->steps <= LIMIT_STEPS + LIMIT_STEPS_A_WORD * e->words ||
        e->longest * e->numbers <= LIMIT_LENGTH_RATIO * e->words ||
        option_is(context, OPTION_UNBOUNDED, "yes")) {
        return ATG_OK;
    }
    return FAIL(context, ATG_ERROR_LIMIT,
                "%s has about %zu digits, far more than the other numbers, and multiplying it into "
                "them passes the limit on such work; shorten it, or give --unbounded to go on at "
                "any cost",
                e->name, e->digits);
}
