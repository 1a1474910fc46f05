#include "io/numeral.h"

#include "base/limits.h"

#define UNICODE_MINUS "\xE2\x88\x92"

bool take_sign(span *s, number_syntax syntax) {
    if (span_empty(*s) || is_digit(*s->at) || take_char(s, '+')) {
        return false;
    }
    return take_char(s, '-') || (syntax != SYNTAX_ATG && take_text(s, UNICODE_MINUS));
}

static bool is_hex_digit(char c) {
    return is_digit(c) || (lower_case(c) >= 'a' && lower_case(c) <= 'f');
}

static inline span take_digits(span *s, numeral *n) {
    if (n->hex) {
        return take_while(s, is_hex_digit);
    }
    span taken = {s->at, s->at};
    uint64_t digits = n->digits;
    for (; taken.end != s->end && is_digit(*taken.end); taken.end++) {
        digits = digits * 10 + (uint64_t)(*taken.end - '0');
    }
    n->digits = digits;
    s->at = taken.end;
    return taken;
}

/* Fortran marks the exponent of a double with D. */
static bool scan_exponent(span s, numeral *n) {
    char mark = lower_case(*s.at++);
    if (n->hex ? mark != 'p' : mark != 'e' && mark != 'd') {
        return false;
    }
    bool negative = take_sign(&s, SYNTAX_POINT);
    size_t size;
    if (!span_count(s, &size)) {
        return false;
    }
    n->exponent = (size > LIMIT_EXPONENT ? LIMIT_EXPONENT + 1 : (long)size) * (negative ? -1 : 1);
    return true;
}

bool numeral_scan(span word, number_syntax syntax, numeral *n) {
    span s = word;
    n->negative = take_sign(&s, syntax);
    n->hex = syntax != SYNTAX_ATG && (take_text(&s, "0x") || take_text(&s, "0X"));
    n->exponent = 0;
    n->digits = 0;
    n->whole = take_digits(&s, n);
    n->tail = n->divisor = (span){s.at, s.at};
    if (!n->hex && take_char(&s, '/')) {
        n->divisor = take_while(&s, is_digit);
        return span_empty(s) && !span_empty(n->whole) && !span_empty(n->divisor);
    }
    if (take_char(&s, syntax == SYNTAX_COMMA ? ',' : '.')) {
        n->tail = take_digits(&s, n);
        if (syntax == SYNTAX_COMMA && span_empty(n->tail)) {
            return false; /* that comma parts two cells */
        }
    }
    if (span_empty(n->whole) && span_empty(n->tail)) {
        return false;
    }
    return span_empty(s) || (syntax != SYNTAX_ATG && scan_exponent(s, n));
}
