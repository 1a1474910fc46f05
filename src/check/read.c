/* The parser: the "Syntax" section of docs/format.md, and nothing more. */
#include "job.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_COUNT = 100000000, MAX_DIGITS = 1000000, MAX_WORDS = 6, QUOTED = 40 };
enum { SHORT_DIGITS = sizeof(unsigned long) / 4 * 19 / 2 }; /* 19 fit in 64 bits, 9 in 32 */

typedef struct {
    const char *at, *end;
} span;

typedef struct {
    check_job *job;
    span rest;             /* the text after the current line */
    size_t line, count;    /* the current line's number, and its words: none at the file's end */
    span words[MAX_WORDS]; /* one more than any line may have */
    char *digits;          /* room for the longest number, with a NUL */
} reader;

static size_t length_of(span s) {
    return (size_t)(s.end - s.at);
}

static bool equals(span s, const char *text) {
    return length_of(s) == strlen(text) && memcmp(s.at, text, strlen(text)) == 0;
}

/* Consumes the character c, if it comes next. */
static bool take(span *s, char c) {
    if (s->at == s->end || *s->at != c)
        return false;
    s->at++;
    return true;
}

static span take_digits(span *s) {
    const char *start = s->at;
    while (s->at != s->end && *s->at >= '0' && *s->at <= '9')
        s->at++;
    return (span){start, s->at};
}

/* Moves to the next line that is not ignored. */
static void advance(reader *r) {
    r->count = 0;
    while (r->count == 0 && r->rest.at != r->rest.end) {
        const char *feed = memchr(r->rest.at, '\n', length_of(r->rest));
        span s = {r->rest.at, feed ? feed : r->rest.end};
        r->rest.at = feed ? feed + 1 : r->rest.end;
        r->line++;
        if (feed && s.at != s.end && s.end[-1] == '\r')
            s.end--;
        while (s.at != s.end && r->count != MAX_WORDS) {
            if (take(&s, ' ') || take(&s, '\t'))
                continue;
            if (r->count == 0 && *s.at == '#')
                break;
            const char *start = s.at;
            while (s.at != s.end && *s.at != ' ' && *s.at != '\t')
                s.at++;
            r->words[r->count++] = (span){start, s.at};
        }
    }
}

/* Refuses the file, quoting the start of the offending text in printable ASCII. */
static bool refuse(reader *r, check_outcome outcome, const char *expected, span found) {
    char quote[QUOTED + 1] = "";
    const char *hint = "";
    for (size_t i = 0; i != QUOTED && found.at != found.end; i++, found.at++) {
        bool printable = *found.at >= ' ' && *found.at <= '~';
        quote[i] = (char)(printable ? *found.at : *found.at == '\t' ? ' ' : '?');
        if (!printable && quote[i] == '?')
            hint = " (? is an odd byte: write plain ASCII, with LF or CRLF line ends)";
    }
    return check_conclude(r->job, outcome, r->line, "expected %s, but found '%s%s'%s", expected,
                          quote, found.at == found.end ? "" : "...", hint);
}

static bool refuse_line(reader *r, const char *expected) {
    if (r->count == 0)
        return check_conclude(r->job, CHECK_MALFORMED, r->line ? r->line : 1,
                              "expected %s, but the file ends", expected);
    return refuse(r, CHECK_MALFORMED, expected, (span){r->words[0].at, r->words[r->count - 1].end});
}

static bool starts_with(const reader *r, const char *keyword) {
    return r->count != 0 && equals(r->words[0], keyword);
}

static bool expect(reader *r, const char *keyword, size_t words, const char *form) {
    return (r->count == words && starts_with(r, keyword)) || refuse_line(r, form);
}

static unsigned long append_digits(unsigned long value, span digits) {
    for (; digits.at != digits.end; digits.at++)
        value = 10 * value + (unsigned long)(*digits.at - '0');
    return value;
}

/* Sets z to the integer written as the digits of `high` and then those of `low`. */
static void set_digits(reader *r, mpz_t z, span high, span low) {
    size_t length = length_of(high) + length_of(low);
    if (length <= SHORT_DIGITS) {
        mpz_set_ui(z, append_digits(append_digits(0, high), low));
        return;
    }
    memcpy(r->digits, high.at, length_of(high));
    memcpy(r->digits + length_of(high), low.at, length_of(low));
    r->digits[length] = '\0';
    mpz_set_str(z, r->digits, 10);
}

/* Reads the number top / (bottom * 10^decimals). */
static bool read_number(reader *r, span word, mpz_t top, mpz_t bottom, size_t *decimals) {
    span s = word, none = {s.at, s.at};
    bool negative = !take(&s, '+') && take(&s, '-');
    span whole = take_digits(&s);
    bool fraction = take(&s, '/');
    span divisor = fraction ? take_digits(&s) : none;
    span tail = !fraction && take(&s, '.') ? take_digits(&s) : none;
    size_t digits = length_of(whole) + length_of(tail);
    if (s.at != s.end || digits == 0 || (fraction && length_of(divisor) == 0))
        return refuse(r, CHECK_MALFORMED, "an integer, a fraction or a plain decimal", word);
    if (digits > MAX_DIGITS || length_of(divisor) > MAX_DIGITS)
        return refuse(r, CHECK_LIMIT, "a number within the limit of 1000000 digits", word);
    set_digits(r, top, whole, tail);
    if (negative)
        mpz_neg(top, top);
    if (fraction)
        set_digits(r, bottom, divisor, none);
    else
        mpz_set_ui(bottom, 1);
    *decimals = length_of(tail);
    return mpz_sgn(bottom) != 0 || refuse(r, CHECK_MALFORMED, "a denominator above zero", word);
}

static void shift_decimal(mpz_t z, size_t decimals, mpz_t scratch) {
    if (decimals != 0) {
        mpz_ui_pow_ui(scratch, 10, decimals);
        mpz_mul(z, z, scratch);
    }
}

/* Reads two words as a point, over one denominator. */
static bool read_point(reader *r, const span *words, triple *p) {
    triple *bottom = &r->job->scratch;
    size_t x_decimals = 0, y_decimals = 0;
    if (!read_number(r, words[0], p->x, p->w, &x_decimals) ||
        !read_number(r, words[1], p->y, bottom->y, &y_decimals))
        return false;
    if (mpz_cmp(p->w, bottom->y) != 0) {
        mpz_mul(p->x, p->x, bottom->y);
        mpz_mul(p->y, p->y, p->w);
        mpz_mul(p->w, p->w, bottom->y);
    }
    size_t decimals = x_decimals > y_decimals ? x_decimals : y_decimals;
    shift_decimal(p->x, decimals - x_decimals, bottom->w);
    shift_decimal(p->y, decimals - y_decimals, bottom->w);
    shift_decimal(p->w, decimals, bottom->w);
    p->source = r->line;
    return true;
}

static bool read_count(reader *r, span word, unsigned long *count) {
    span s = word, digits = take_digits(&s);
    if (s.at != s.end)
        return refuse(r, CHECK_MALFORMED, "a count", word);
    for (*count = 0; digits.at != digits.end; digits.at++) {
        *count = append_digits(*count, (span){digits.at, digits.at + 1});
        if (*count > MAX_COUNT)
            return refuse(r, CHECK_LIMIT, "a count within the limit of 100000000", word);
    }
    return true;
}

/* The list grows with the rows that are really there, whatever the count declares. */
static bool read_list(reader *r, const char *keyword, const char *form, point_list *list) {
    check_job *job = r->job;
    unsigned long count = 0;
    if (!expect(r, keyword, 2, form) || !read_count(r, r->words[1], &count))
        return false;
    for (advance(r); count != 0; count--, advance(r)) {
        if (r->count != 2 || starts_with(r, "guards") || starts_with(r, "witnesses"))
            return refuse_line(r, "another row 'x y'");
        if (!read_point(r, r->words, &job->p))
            return false;
        check_to_frame(job, &job->p);
        bool repeated = list == &job->vertices && list->count != 0 &&
                        check_compare(&job->scratch, &list->at[list->count - 1], &job->p) == 0;
        if (!repeated && !check_store(job, list, &job->p))
            return false;
    }
    return true;
}

static bool read_frame(reader *r) {
    check_job *job = r->job;
    if (!expect(r, "line", 5, "'line x1 y1 x2 y2'") || !read_point(r, r->words + 1, &job->a) ||
        !read_point(r, r->words + 3, &job->b))
        return false;
    advance(r);
    mpz_set_ui(job->up.y, 1);
    if (starts_with(r, "up")) {
        if (!expect(r, "up", 3, "'up ux uy'") || !read_point(r, r->words + 1, &job->up))
            return false;
        advance(r);
    }
    check_choose_frame(job);
    return true;
}

static bool read_file(reader *r) {
    check_job *job = r->job;
    advance(r);
    if (r->count != 2 || !starts_with(r, "atg") || !equals(r->words[1], "1"))
        return refuse_line(r, "'atg 1'");
    advance(r);
    if (!read_frame(r) || !read_list(r, "vertices", "'vertices N'", &job->vertices))
        return false;
    if (starts_with(r, "guards") && !read_list(r, "guards", "'guards N'", &job->guards))
        return false;
    if (starts_with(r, "witnesses") && !read_list(r, "witnesses", "'witnesses N'", &job->witnesses))
        return false;
    if (!expect(r, "end", 1, "the next section or 'end'"))
        return false;
    advance(r);
    return r->count == 0 || refuse_line(r, "nothing after 'end'");
}

bool check_read(check_job *job, const char *text, size_t length) {
    reader r = {.job = job, .rest = {text, length ? text + length : text}};
    if (length >= 3 && memcmp(text, "\xEF\xBB\xBF", 3) == 0)
        r.rest.at += 3;
    r.digits = malloc((length < MAX_DIGITS ? length : MAX_DIGITS) + 1);
    bool read = r.digits && read_file(&r);
    free(r.digits);
    return read;
}
