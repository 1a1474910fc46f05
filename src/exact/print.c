#include "exact/print.h"

#include <string.h>

#include "exact/rounding.h"

/* Appends mantissa / 10^places, for at most 40 places. */
static void print_small(buffer *text, int64_t mantissa, int places) {
    char digits[64];
    char *end = digits + sizeof digits;
    char *start = end;
    uint64_t rest = magnitude64(mantissa);
    do {
        *--start = (char)('0' + rest % 10);
        rest /= 10;
        if (--places == 0) {
            *--start = '.';
        }
    } while (rest > 0 || places >= 0);
    if (mantissa < 0) {
        *--start = '-';
    }
    buffer_add(text, start, (size_t)(end - start));
}

static void print_integer(buffer *text, mpz_srcptr value) {
    char *room = buffer_room(text, mpz_sizeinbase(value, 10) + 2);
    if (room != NULL) {
        text->length += strlen(mpz_get_str(room, 10, value));
    }
}

static void print_fraction(buffer *text, mpq_srcptr value) {
    print_integer(text, mpq_numref(value));
    if (mpz_cmp_ui(mpq_denref(value), 1) != 0) {
        buffer_add(text, "/", 1);
        print_integer(text, mpq_denref(value));
    }
}

void column_print(buffer *text, const column *c, size_t index) {
    cell value = column_cells(c)[index];
    mpq_t exact;
    if (value.tag > 0) {
        int64_t common =
            value.tag == 1 ? 1 : (int64_t)gcd64(magnitude64(value.mantissa), (uint64_t)value.tag);
        print_small(text, value.mantissa / common, 0);
        if (value.tag != common) {
            buffer_add(text, "/", 1);
            print_small(text, value.tag / common, 0);
        }
    } else if (value.tag == 0) {
        column_view(c, index, exact);
        print_fraction(text, exact);
    } else if (cell_is_decimal(value) && cell_exponent(value) < 0 && cell_exponent(value) >= -40) {
        print_small(text, value.mantissa, -cell_exponent(value));
    } else {
        mpq_init(exact);
        column_get(c, index, exact);
        print_fraction(text, exact);
        mpq_clear(exact);
    }
}

/* Whether the decimal ends; if so, the value is whole + part / 10^places in size. */
static bool split_decimal(mpq_srcptr value, mpz_ptr whole, mpz_ptr part, int *places) {
    mp_bitcnt_t twos = mpz_scan1(mpq_denref(value), 0);
    mpz_set_ui(whole, 5);
    mp_bitcnt_t fives = mpz_remove(part, mpq_denref(value), whole);
    if (mpz_sizeinbase(part, 2) != twos + 1) {
        return false;
    }
    *places = (int)(twos > fives ? twos : fives);
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(power, 10, (unsigned long)*places);
    mpz_abs(whole, mpq_numref(value));
    mpz_tdiv_qr(whole, part, whole, mpq_denref(value));
    mpz_mul(part, part, power);
    mpz_divexact(part, part, mpq_denref(value));
    mpz_clear(power);
    return true;
}

bool rational_print_decimal(buffer *text, mpq_srcptr value) {
    mpz_t whole;
    mpz_t part;
    mpz_inits(whole, part, NULL);
    int places;
    bool ends = split_decimal(value, whole, part, &places);
    if (ends) {
        buffer_add_text(text, mpq_sgn(value) < 0 ? "-" : "");
        print_integer(text, whole);
        if (places > 0) {
            buffer_format(text, ".%0*Zd", places, part);
        }
    }
    mpz_clears(whole, part, NULL);
    return ends;
}

static bool brief_exactly(brief *out, mpq_srcptr value) {
    enum { SHORT = 40 };
    if (mpz_size(mpq_numref(value)) + mpz_size(mpq_denref(value)) > 4) {
        return false;
    }
    mpz_t whole;
    mpz_t part;
    mpz_inits(whole, part, NULL);
    int places;
    int length = split_decimal(value, whole, part, &places) && places > 0
                     ? gmp_snprintf(out->text, sizeof out->text, "%s%Zd.%0*Zd",
                                    mpq_sgn(value) < 0 ? "-" : "", whole, places, part)
                     : gmp_snprintf(out->text, sizeof out->text, "%Qd", value);
    mpz_clears(whole, part, NULL);
    return length <= SHORT;
}

brief rational_brief(mpq_srcptr value) {
    enum { DIGITS = 17 };
    brief out;
    if (brief_exactly(&out, value)) {
        return out;
    }
    mpq_t scaled;
    mpq_t unit;
    mpq_inits(scaled, unit, NULL);
    rational_round(scaled, value, DIGITS, ROUND_NEAREST);
    long decade = rational_decade(scaled);
    bool plain = decade > -6 && decade < DIGITS;
    rational_ten_power(unit, plain ? 0 : decade);
    mpq_div(scaled, scaled, unit);
    brief digits;
    brief_exactly(&digits, scaled);
    gmp_snprintf(out.text, sizeof out.text, plain ? "about %s" : "about %se%ld", digits.text,
                 decade);
    mpq_clears(scaled, unit, NULL);
    return out;
}

brief column_brief(const column *c, size_t index) {
    mpq_t value;
    mpq_init(value);
    column_get(c, index, value);
    brief out = rational_brief(value);
    mpq_clear(value);
    return out;
}
