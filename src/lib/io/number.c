#include "io/number.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "base/arithmetic.h"
#include "base/limits.h"
#include "exact/rounding.h"
#include "io/plain.h"
#include "terrain/points.h"

/* This many digits always fit 64 bits without a sign. */
enum { SHORT_DIGITS = 19 };

void number_reader_init(number_reader *numbers, atg_context *context) {
    *numbers = (number_reader){.context = context,
                               .doubles = option_is(context, OPTION_NUMBERS, "double")};
    mpq_init(numbers->large);
}

void number_reader_clear(number_reader *numbers) {
    mpq_clear(numbers->large);
    buffer_clear(&numbers->digits);
}

static atg_status refuse(const number_reader *numbers, span word) {
    span rest = word;
    take_sign(&rest, SYNTAX_POINT);
    const char *cause = "a number";
    if (span_among(rest, "nan inf infinity")) {
        cause = "a finite number";
    } else if (numbers->syntax == SYNTAX_ATG) {
        cause = "an integer, a fraction or a plain decimal";
    }
    return FAIL(numbers->context, ATG_ERROR_INPUT, "'%s' is not %s", span_excerpt(word).text,
                cause);
}

static bool is_zero(char c) {
    return c == '0';
}

static span without_zeros(span digits) {
    take_while(&digits, is_zero);
    return digits;
}

static atg_status count_exponent(number_reader *numbers, span word, const numeral *n) {
    enum { DOUBLE_DECADES = 400, DOUBLE_OCTAVES = 1200 };
    long size = labs(n->exponent);
    if (size > LIMIT_EXPONENT) {
        return FAIL(numbers->context, ATG_ERROR_LIMIT,
                    "the exponent of '%s' passes the limit of %d", span_excerpt(word).text,
                    LIMIT_EXPONENT);
    }
    if (size > (n->hex ? DOUBLE_OCTAVES : DOUBLE_DECADES)) {
        numbers->exponent_sum += (size_t)size;
    }
    if (numbers->exponent_sum > LIMIT_EXPONENT_SUM) {
        return FAIL(numbers->context, ATG_ERROR_LIMIT,
                    "the file's large exponents pass the limit of %zu in all", LIMIT_EXPONENT_SUM);
    }
    return ATG_OK;
}

static inline atg_status scan(number_reader *numbers, span word, numeral *n) {
    if (!numeral_scan(word, numbers->syntax, n)) {
        return refuse(numbers, word);
    }
    if (span_length(n->whole) + span_length(n->tail) > LIMIT_DIGITS ||
        span_length(n->divisor) > LIMIT_DIGITS) {
        return FAIL(numbers->context, ATG_ERROR_LIMIT, "'%s' passes the limit of %zu digits",
                    span_excerpt(word).text, LIMIT_DIGITS);
    }
    if (!span_empty(n->divisor) && span_empty(without_zeros(n->divisor))) {
        return FAIL(numbers->context, ATG_ERROR_INPUT, "'%s' divides by zero",
                    span_excerpt(word).text);
    }
    return n->exponent == 0 ? ATG_OK : count_exponent(numbers, word, n);
}

atg_status number_check(number_reader *numbers, span word) {
    numeral n;
    return scan(numbers, word, &n);
}

static bool has_few_digits(const numeral *n) {
    enum { FEW_ZEROS = 400 }; /* more would bring the denominator near its limit unchecked */
    if (span_length(n->whole) + span_length(n->tail) <= SHORT_DIGITS) {
        return true;
    }
    span whole = without_zeros(n->whole);
    span tail = span_empty(whole) ? without_zeros(n->tail) : n->tail;
    return span_length(whole) + span_length(tail) <= SHORT_DIGITS &&
           span_length(n->tail) <= FEW_ZEROS;
}

static inline bool as_packed(const numeral *n, packed *value) {
    enum { PADDED = 9 };
    if (n->hex || !has_few_digits(n)) {
        return false;
    }
    uint64_t digits = n->digits;
    int exponent = digits == 0 ? 0 : (int)n->exponent - (int)span_length(n->tail);
    /* A fixed format pads with zeros, which would make a short number slow to compute with. */
    if (span_length(n->tail) > PADDED) {
        for (; exponent < 0 && digits % 10 == 0; exponent++) {
            digits /= 10;
        }
    }
    size_t divisor = 0;
    if (digits > INT64_MAX ||
        (!span_empty(n->divisor) && span_count(n->divisor, &divisor) && divisor > INT64_MAX)) {
        return false;
    }
    int64_t mantissa = n->negative ? -(int64_t)digits : (int64_t)digits;
    *value = divisor > 0 ? packed_fraction(mantissa, (int64_t)divisor)
                         : packed_decimal(mantissa, exponent);
    packed integer;
    if (exponent > 0 && packed_as_fraction(*value, &integer)) {
        *value = integer;
    }
    return true;
}

/* Sets `value` to the integer written as the digits of `high` and then those of `low`. */
static bool set_digits(buffer *digits, mpz_ptr value, span high, span low, int base) {
    digits->length = 0;
    buffer_add(digits, high.at, span_length(high));
    return buffer_add(digits, low.at, span_length(low)) &&
           mpz_set_str(value, buffer_text(digits), base) == 0;
}

static atg_status set_large(number_reader *numbers, const numeral *n) {
    mpz_ptr top = mpq_numref(numbers->large);
    mpz_ptr bottom = mpq_denref(numbers->large);
    bool fraction = !span_empty(n->divisor);
    if (!set_digits(&numbers->digits, top, n->whole, n->tail, n->hex ? 16 : 10) ||
        (fraction && !set_digits(&numbers->digits, bottom, n->divisor, n->tail, 10))) {
        return no_memory(numbers->context);
    }
    if (!fraction) {
        long exponent = n->exponent - (long)span_length(n->tail) * (n->hex ? 4 : 1);
        mpz_ui_pow_ui(bottom, n->hex ? 2 : 10, (unsigned long)labs(exponent));
        if (exponent > 0) {
            mpz_mul(top, top, bottom);
            mpz_set_ui(bottom, 1);
        }
    }
    if (n->negative) {
        mpz_neg(top, top);
    }
    mpq_canonicalize(numbers->large);
    return numbers->syntax == SYNTAX_ATG ? ATG_OK
                                         : number_within_limit(numbers->context, numbers->large);
}

/* A series that holds just this number. It borrows the number, and needs no clearing. */
static series series_of(packed *value) {
    return (series){.items = {.bytes = (char *)value, .length = sizeof *value}};
}

static double nearest_double(packed value) {
    packed fraction;
    if (!packed_as_fraction(value, &fraction)) {
        series alone = series_of(&value);
        return series_to_double(&alone, 0);
    }
    /* Such a quotient is neither subnormal nor too large, so it is rounded only once. */
    WIDEST_MPFR;
    MPFR_DECL_INIT(top, 64);
    MPFR_DECL_INIT(quotient, DBL_MANT_DIG);
    mpfr_set_si(top, fraction.mantissa, MPFR_RNDN);
    mpfr_div_si(quotient, top, fraction.tag, MPFR_RNDN);
    return mpfr_get_d(quotient, MPFR_RNDN);
}

/* A tag of 0 says that the value is in numbers->large. */
static inline atg_status evaluate(number_reader *numbers, span word, packed *value) {
    numeral n;
    TRY(scan(numbers, word, &n));
    if (!as_packed(&n, value)) {
        *value = (packed){0, 0};
        TRY(set_large(numbers, &n));
    }
    if (numbers->doubles) {
        double nearest = value->tag == 0 ? rational_to_double(numbers->large, ROUND_NEAREST)
                                         : nearest_double(*value);
        if (isinf(nearest)) {
            return FAIL(numbers->context, ATG_ERROR_INPUT, "'%s' is too large for a double",
                        span_excerpt(word).text);
        }
        *value = packed_of_double(nearest);
    }
    return ATG_OK;
}

atg_status number_push(number_reader *numbers, span word, series *to) {
    packed value;
    span rest = word;
    if (numbers->doubles || numbers->syntax == SYNTAX_COMMA || !take_plain(&rest, &value) ||
        !span_empty(rest)) {
        TRY(evaluate(numbers, word, &value));
    }
    bool stored = value.tag == 0 ? series_push_mpq(to, numbers->large) : series_push(to, value);
    return stored ? ATG_OK : no_memory(numbers->context);
}

atg_status number_get(number_reader *numbers, span word, mpq_ptr value) {
    packed small;
    TRY(evaluate(numbers, word, &small));
    if (small.tag == 0) {
        mpq_set(value, numbers->large);
    } else {
        series alone = series_of(&small);
        series_get(&alone, 0, value);
    }
    return ATG_OK;
}

atg_status atg_parse_number(atg_context *context, const char *text, mpq_ptr value) {
    DEFAULT_FLOATS;
    number_reader numbers;
    number_reader_init(&numbers, context);
    atg_status status = number_get(&numbers, span_of(text), value);
    number_reader_clear(&numbers);
    return status;
}
