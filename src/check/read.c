/* The parser: the "Syntax" section of docs/format.md, and nothing more. */
#include "job.h"

enum { MAX_COUNT = 100000000, MAX_DIGITS = 1000000, LONG_DIGITS = 600, MAX_WORDS = 6 };

typedef struct {
    const char *at, *end;
} span;

typedef struct {
    check_job *job;
    span rest;             /* the current piece of text, after the current line */
    size_t line, count;    /* the current line's number, and its words: none at the file's end */
    span words[MAX_WORDS]; /* one more than any line may have */
    char *digits;          /* room for a number that is not small, with a NUL */
    size_t digits_room;
} reader;

/* top / (bottom * 10^decimals) */
typedef struct {
    integer top, bottom;
    size_t decimals;
} number;

static size_t length_of(span s) {
    return (size_t)(s.end - s.at);
}

/* Consumes the character c, if it comes next. */
static bool take(span *s, char c) {
    if (s->at == s->end || *s->at != c)
        return false;
    s->at++;
    return true;
}

/* Consumes digits, and appends them to `value`, which is right for up to SMALL_DIGITS. */
static inline span take_digits(span *s, uint64_t *value) {
    const char *start = s->at;
    for (; s->at != s->end && *s->at >= '0' && *s->at <= '9'; s->at++)
        *value = 10 * *value + (uint64_t)(*s->at - '0');
    return (span){start, s->at};
}

static bool has_text(reader *r) {
    const check_request *request = r->job->request;
    if (r->rest.at == r->rest.end && request->more) {
        size_t length = request->more(request->data, &r->rest.at);
        r->rest.end = length ? r->rest.at + length : r->rest.at;
        r->job->bytes += length;
    }
    return r->rest.at != r->rest.end;
}

/* Moves to the next line that is not ignored. */
static void advance(reader *r) {
    r->count = 0;
    while (r->count == 0 && has_text(r)) {
        check_step(r->job);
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
            while (s.at != s.end && (*s.at > ' ' || (*s.at != ' ' && *s.at != '\t')))
                s.at++;
            r->words[r->count++] = (span){start, s.at};
        }
    }
}

/* Refuses the file, quoting the start of the offending text in printable ASCII. */
static _Noreturn void refuse(reader *r, check_outcome outcome, const char *expected, span found) {
    char quote[QUOTED + 1] = "";
    const char *hint = "";
    for (size_t i = 0; i != QUOTED && found.at != found.end; i++, found.at++) {
        bool printable = *found.at >= ' ' && *found.at <= '~';
        quote[i] = (char)(printable ? *found.at : *found.at == '\t' ? ' ' : '?');
        if (!printable && quote[i] == '?')
            hint = " (? is an odd byte: write plain ASCII, with LF or CRLF line ends)";
    }
    check_conclude(r->job, outcome, r->line, "expected %s, but found '%s%s'%s", expected, quote,
                   found.at == found.end ? "" : "...", hint);
}

static _Noreturn void refuse_line(reader *r, const char *expected) {
    if (r->count == 0)
        check_conclude(r->job, CHECK_MALFORMED, r->line ? r->line : 1,
                       "expected %s, but the file ends", expected);
    refuse(r, CHECK_MALFORMED, expected, (span){r->words[0].at, r->words[r->count - 1].end});
}

static inline bool has_word(const reader *r, size_t i, const char *word) {
    return i < r->count && length_of(r->words[i]) == strlen(word) &&
           memcmp(r->words[i].at, word, strlen(word)) == 0;
}

static void expect(reader *r, const char *keyword, size_t words, const char *form) {
    if (r->count != words || !has_word(r, 0, keyword))
        refuse_line(r, form);
}

/* The integer written as the digits of `high` and then those of `low`, which are in `word`. */
static integer many_digits(reader *r, mpz_ptr room, span word, span high, span low) {
    check_job *job = r->job;
    size_t length = length_of(high) + length_of(low);
    if (length >= r->digits_room)
        r->digits = check_allocate(job, r->digits_room = 2 * length + 1);
    memcpy(r->digits, high.at, length_of(high));
    memcpy(r->digits + length_of(high), low.at, length_of(low));
    r->digits[length] = '\0';
    mpz_set_str(room, r->digits, 10);
    if (length > LONG_DIGITS && length > job->longest.digits) {
        job->longest.digits = length;
        job->longest.line = r->line;
        memcpy(job->longest.start, word.at, QUOTED);
    }
    return from_gmp(room);
}

static bool ends_in_zero(span digits) {
    return length_of(digits) > 1 && digits.end[-1] == '0';
}

static inline number read_number(reader *r, span word, mpz_ptr top_room, mpz_ptr bottom_room) {
    span s = word, none = {s.at, s.at};
    uint64_t top = 0, bottom = 0;
    bool negative = !take(&s, '+') && take(&s, '-');
    span whole = take_digits(&s, &top);
    bool fraction = take(&s, '/');
    span divisor = fraction ? take_digits(&s, &bottom) : none;
    span tail = !fraction && take(&s, '.') ? take_digits(&s, &top) : none;
    size_t digits = length_of(whole) + length_of(tail);
    if (s.at != s.end || digits == 0 || (fraction && length_of(divisor) == 0))
        refuse(r, CHECK_MALFORMED, "an integer, a fraction or a plain decimal", word);
    if (digits > MAX_DIGITS || length_of(divisor) > MAX_DIGITS)
        refuse(r, CHECK_LIMIT, "a number within the limit of 1000000 digits", word);
    number n = {.bottom = SMALL(1)};
    if (digits <= SMALL_DIGITS && length_of(divisor) <= SMALL_DIGITS) {
        n.top = SMALL(top);
        n.bottom = fraction ? SMALL(bottom) : n.bottom;
    } else { /* zeros that only pad would make a short number long */
        while (ends_in_zero(tail))
            tail.end--;
        for (; ends_in_zero(whole) && ends_in_zero(divisor); whole.end--)
            divisor.end--;
        n.top = many_digits(r, top_room, word, whole, tail);
        n.bottom = fraction ? many_digits(r, bottom_room, word, divisor, none) : n.bottom;
    }
    if (sign(n.bottom) == 0)
        refuse(r, CHECK_MALFORMED, "a denominator above zero", word);
    n.top = negative ? product(&r->job->math, top_room, n.top, SMALL(-1)) : n.top;
    n.decimals = length_of(tail);
    return n;
}

/* a * 10^decimals */
static inline integer shift_decimal(check_job *job, mpz_ptr room, integer a, size_t decimals) {
    if (decimals > SMALL_DIGITS) {
        mpz_ui_pow_ui(job->q[0], 10, decimals);
        return product(&job->math, room, a, from_gmp(job->q[0]));
    }
    return decimals == 0 ? a : product(&job->math, room, a, SMALL(job->tens[decimals]));
}

/* Reads two words as a point, over one denominator. If its products overflow, it is kept. */
static void read_point(reader *r, const span *words, point *read) {
    check_job *job = r->job;
    mpz_t *room = job->p;
    number x = read_number(r, words[0], room[0], room[2]);
    number y = read_number(r, words[1], room[1], job->q[2]);
    triple p = {x.top, y.top, x.bottom, NULL};
    if (cross_sign(&job->math, x.bottom, SMALL(1), y.bottom, SMALL(1)) != 0) {
        p.x = product(&job->math, room[0], x.top, y.bottom);
        p.y = product(&job->math, room[1], y.top, x.bottom);
        p.w = product(&job->math, room[2], x.bottom, y.bottom);
    }
    size_t decimals = MAX(x.decimals, y.decimals);
    p.x = shift_decimal(job, room[0], p.x, decimals - x.decimals);
    p.y = shift_decimal(job, room[1], p.y, decimals - y.decimals);
    p.w = shift_decimal(job, room[2], p.w, decimals);
    *read = (point){p, r->line};
    if (!small_cross_product((int64_t[3]){0}, &p, &p))
        check_keep(job, &read->at);
}

static size_t read_count(reader *r, span word) {
    span s = word;
    uint64_t count = 0;
    while (take(&s, '0'))
        continue;
    span digits = take_digits(&s, &count);
    if (s.at != s.end)
        refuse(r, CHECK_MALFORMED, "a count", word);
    if (length_of(digits) > SMALL_DIGITS || count > MAX_COUNT)
        refuse(r, CHECK_LIMIT, "a count within the limit of 100000000", word);
    return count;
}

static void read_list(reader *r, const char *keyword, const char *form, point_list *list) {
    check_job *job = r->job;
    expect(r, keyword, 2, form);
    job->total = read_count(r, r->words[1]);
    job->done = 0;
    for (advance(r); job->done != job->total; job->done++, advance(r)) {
        if (r->count != 2 || has_word(r, 0, "guards") || has_word(r, 0, "witnesses"))
            refuse_line(r, "another row 'x y'");
        point *q = check_append(job, list), *p = q - (list->count != 1);
        read_point(r, r->words, q);
        if (list == &job->vertices && p != q && x_sign(&job->math, &p->at, &q->at) == 0 &&
            cross_sign(&job->math, p->at.y, q->at.w, p->at.w, q->at.y) == 0)
            list->count--; /* a vertex repeated at once */
    }
}

void check_read(check_job *job) {
    const char *text = job->request->text;
    size_t length = job->bytes = job->request->length;
    reader r = {.job = job, .rest = {text, length ? text + length : text}};
    job->task = "reading the certificate";
    for (int i = 0; i <= SMALL_DIGITS; i++)
        job->tens[i] = i == 0 ? 1 : 10 * job->tens[i - 1];
    if (length >= 3 && memcmp(text, "\xEF\xBB\xBF", 3) == 0)
        r.rest.at += 3;
    advance(&r);
    if (r.count != 2 || !has_word(&r, 0, "atg") || !has_word(&r, 1, "1"))
        refuse_line(&r, "'atg 1'");
    advance(&r);
    expect(&r, "line", 5, "'line x1 y1 x2 y2'");
    read_point(&r, r.words + 1, &job->a);
    read_point(&r, r.words + 3, &job->b);
    choose_scale(&job->math, job->a.at, job->b.at);
    check_keep(job, &job->a.at), check_keep(job, &job->b.at); /* again, now at that scale */
    advance(&r);
    job->given_up.at.y = SMALL(1);
    if (has_word(&r, 0, "up")) {
        expect(&r, "up", 3, "'up ux uy'");
        read_point(&r, r.words + 1, &job->given_up);
        advance(&r);
    }
    read_list(&r, "vertices", "'vertices N'", &job->vertices);
    if (has_word(&r, 0, "guards"))
        read_list(&r, "guards", "'guards N'", &job->guards);
    if (has_word(&r, 0, "witnesses"))
        read_list(&r, "witnesses", "'witnesses N'", &job->witnesses);
    expect(&r, "end", 1, "the next section or 'end'");
    advance(&r);
    if (r.count != 0)
        refuse_line(&r, "nothing after 'end'");
}
