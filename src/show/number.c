#include "show/number.h"

#include <stdbool.h>
#include <string.h>

enum { MOST_DIGITS = 60, SHORT = 44 };

/* The value is 0.DIGITS times 10^point. `digits` may start with a minus sign. */
static shown lay_out(const char *digits, long point) {
    static const char zeros[] = "00000000000000000000";
    shown out;
    char *end = out.text;
    if (*digits == '-') {
        *end++ = *digits++;
    }
    size_t count = strlen(digits);
    while (count > 1 && digits[count - 1] == '0') {
        count--;
    }
    bool plain = point > -6 && point <= 20;
    if (plain && point <= 0) {
        end = stpncpy(stpcpy(end, "0."), zeros, (size_t)-point);
        end = stpncpy(end, digits, count);
    } else {
        size_t whole = plain ? (size_t)point : 1;
        end = stpncpy(end, digits, whole < count ? whole : count);
        end = whole < count ? stpncpy(stpcpy(end, "."), digits + whole, count - whole)
                            : stpncpy(end, zeros, whole - count);
    }
    *end = '\0';
    if (!plain) {
        snprintf(end, 24, "e%ld", point - 1);
    }
    return out;
}

/* If the denominator is 2^a 5^b, sets `places` to the larger of a and b. */
static bool count_places(mpq_srcptr value, unsigned long *places) {
    mp_limb_t five = 5;
    mpz_t factor;
    mpz_t rest;
    mpz_init(rest);
    mp_bitcnt_t twos = mpz_scan1(mpq_denref(value), 0);
    mp_bitcnt_t fives = mpz_remove(rest, mpq_denref(value), mpz_roinit_n(factor, &five, 1));
    bool ends = mpz_sizeinbase(rest, 2) == twos + 1;
    mpz_clear(rest);
    *places = twos > fives ? twos : fives;
    return ends;
}

bool decimal_ends(mpq_srcptr value) {
    unsigned long places;
    return count_places(value, &places);
}

/* Rounding twice is harmless unless a decimal of `digits` + 1 digits lies between the value and its
 * binary form. At this precision one can only if it equals the value. So nudge the binary form to
 * the side from which that decimal rounds to itself. */
shown show_decimal(mpq_srcptr value, size_t digits, mpfr_rnd_t direction) {
    if (mpq_sgn(value) == 0) {
        return (shown){"0"};
    }
    size_t bits = mpz_sizeinbase(mpq_numref(value), 2) + mpz_sizeinbase(mpq_denref(value), 2);
    mpfr_t binary;
    mpfr_init2(binary, (mpfr_prec_t)(bits + 4 * digits + 16));
    mpfr_set_q(binary, value, direction == MPFR_RNDD ? MPFR_RNDU : MPFR_RNDD);
    char text[MOST_DIGITS + 8];
    mpfr_exp_t point;
    mpfr_get_str(text, &point, 10, digits < MOST_DIGITS ? digits : MOST_DIGITS, binary, direction);
    mpfr_clear(binary);
    return lay_out(text, point);
}

shown show_number(mpq_srcptr value) {
    shown out;
    size_t length =
        mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10) + 2;
    unsigned long places = 0;
    if (length <= SHORT) {
        bool fraction = mpz_cmp_ui(mpq_denref(value), 1) == 0 || !count_places(value, &places);
        if (fraction || length + places > MOST_DIGITS) {
            mpq_get_str(out.text, 10, value);
            return out;
        }
        return show_decimal(value, length + places, MPFR_RNDN);
    }
    snprintf(out.text, sizeof out.text, "~%.40s", show_decimal(value, 17, MPFR_RNDN).text);
    return out;
}

void print_exact(FILE *stream, mpq_srcptr value) {
    unsigned long places;
    if (!count_places(value, &places) || places == 0) {
        mpq_out_str(stream, 10, value);
        return;
    }
    mpz_t whole;
    mpz_t part;
    mpz_inits(whole, part, NULL);
    mpz_ui_pow_ui(part, 10, places);
    mpz_mul(whole, mpq_numref(value), part);
    mpz_divexact(whole, whole, mpq_denref(value));
    mpz_abs(whole, whole);
    mpz_tdiv_qr(whole, part, whole, part);
    gmp_fprintf(stream, "%s%Zd.%0*Zd", mpq_sgn(value) < 0 ? "-" : "", whole, (int)places, part);
    mpz_clears(whole, part, NULL);
}
