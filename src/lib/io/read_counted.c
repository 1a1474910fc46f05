/* The formats that are a count and then so many points: .pol and .line. */
#include "io/formats.h"
#include "io/order.h"
#include "io/plausible.h"

bool looks_like_pol(span text) {
    enum { TRIANGLE = 6 };
    span opening = span_opening(text);
    span line = take_line(&opening);
    size_t count;
    bool fits = span_count(take_word(&line), &count);
    for (size_t i = 0; fits && i < TRIANGLE; i++) {
        numeral n;
        fits = numeral_scan(take_word(&line), SYNTAX_ATG, &n) && !span_empty(n.divisor);
    }
    /* A wide table of fractions goes on for more lines. */
    return fits && span_empty(span_opening(opening));
}

static bool at_line_end(const reader *r) {
    span rest = r->text;
    take_while(&rest, is_blank);
    return span_empty(rest) || is_line_end(*rest.at) || *rest.at == '#';
}

/* In `rows`, the count and each point have a line of their own. */
static atg_status read_points(reader *r, bool rows) {
    size_t count = 0;
    TRY(refuse_counted_chains(r));
    r->line = 1;
    TRY(reader_count(r, reader_next_word(r), &count));
    if (rows && !at_line_end(r)) {
        return READ_FAIL(r, "a .line file starts with a count on a line of its own; for rows with "
                            "no count, use --format table");
    }
    for (size_t i = 0; i < count; i++) {
        span x = reader_next_word(r);
        bool alone = rows && at_line_end(r);
        span y = alone ? x : reader_next_word(r);
        if (span_empty(y)) {
            return READ_FAIL(r, "the count is %zu, but the file ends after %zu points", count, i);
        }
        if (alone || (rows && !at_line_end(r))) {
            return READ_FAIL(r, "point %zu of %zu is not a row of two numbers", i + 1, count);
        }
        TRY(reader_vertex(r, x, y));
    }
    return ATG_OK;
}

static atg_status refuse_surplus(reader *r, size_t line, span word) {
    r->line = line;
    return READ_FAIL(r, "the count is %zu, but '%s' follows the last of those points",
                     points_count(&r->draft.points) + r->nodata.dropped, span_excerpt(word).text);
}

/* Whether `word` is a count, and so many points follow it. */
static bool skip_chain(reader *scout, span word) {
    size_t size = 0;
    if (!span_count(word, &size) || size < 2 || size > span_length(scout->text)) {
        return false;
    }
    for (size_t i = 0; i < 2 * size; i++) {
        if (span_empty(reader_next_word(scout))) {
            return false;
        }
    }
    return true;
}

static bool starts_chain(span word, span text) {
    reader scout = {.text = text};
    return skip_chain(&scout, word);
}

static atg_status refuse_chains(reader *r, size_t line) {
    r->line = line;
    return READ_FAIL(r, "the file holds several counted chains, and the second starts here; give "
                        "each a file of its own");
}

atg_status refuse_counted_chains(reader *r) {
    reader scout = {.text = r->text, .line = 1};
    size_t chains = 0;
    if (!span_count(reader_next_word(&scout), &chains) || chains < 2 || !at_line_end(&scout)) {
        return ATG_OK;
    }
    size_t line = scout.line;
    for (size_t i = 0; i < chains; i++) {
        span count = reader_next_word(&scout);
        if (!at_line_end(&scout) || !skip_chain(&scout, count)) {
            return ATG_OK;
        }
    }
    r->line = line;
    return READ_FAIL(r,
                     "the file holds several counted chains, %zu by this count; give each a "
                     "file of its own",
                     chains);
}

/* After the ring may come the number of holes, and then each hole as a ring. */
atg_status read_pol(reader *r, atg_instance **instance) {
    TRY(read_points(r, false));
    span word = reader_next_word(r);
    size_t line = r->line;
    span rest = r->text;
    span next = reader_next_word(r);
    if (!span_empty(word) && !(span_is(word, "0") && span_empty(next))) {
        size_t holes = 0;
        size_t size = 0;
        span x = reader_next_word(r);
        span y = reader_next_word(r);
        bool hole = span_count(word, &holes) && span_count(next, &size) && holes > 0 && size >= 3;
        if (hole && !span_empty(y)) {
            return refuse_hole(r, x, y);
        }
        return starts_chain(word, rest) ? refuse_chains(r, line) : refuse_surplus(r, line, word);
    }
    buffer_add_text(&r->draft.source, "pol");
    return finish_instance(r, true, instance);
}

/* Further chains would follow the first, each with its count. */
atg_status read_line(reader *r, atg_instance **instance) {
    TRY(read_points(r, true));
    span word = reader_next_word(r);
    if (!span_empty(word)) {
        size_t line = r->line;
        size_t size;
        bool counted = span_count(word, &size) && at_line_end(r);
        if (counted && !is_closed(&r->draft) && starts_chain(word, r->text)) {
            return refuse_chains(r, line);
        }
        bool chain = counted && is_closed(&r->draft);
        span x = reader_next_word(r);
        span y = reader_next_word(r);
        return chain && !span_empty(y) ? refuse_hole(r, x, y) : refuse_surplus(r, line, word);
    }
    buffer_add_text(&r->draft.source, "line");
    if (!is_closed(&r->draft)) {
        doubt_coordinates(r, (assurance){0});
    }
    return finish_instance(r, is_closed(&r->draft), instance);
}
