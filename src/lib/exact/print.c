#include "exact/print.h"

#include <stdlib.h>
#include <string.h>

#include "base/arithmetic.h"

enum { MOST_DIGITS = 60, DOUBLE_DIGITS = 17, SHORT_LENGTH = 44 };

/* A packed decimal with more decimals is printed as a fraction. Any other packed number, and a byte
 * after it, fit in SMALL_ROOM. */
enum { MOST_DECIMALS = 40, SMALL_ROOM = 64 };

/* Writes the last `count` digits of `value`, up to `end`. Returns the digits before them. */
static inline uint64_t put_digits(char *end, uint64_t value, int count) {
    static const char pairs[] = "00010203040506070809101112131415161718192021222324"
                                "25262728293031323334353637383940414243444546474849"
                                "50515253545556575859606162636465666768697071727374"
                                "75767778798081828384858687888990919293949596979899";
    /* Groups of four make half as many divisions wait for each other. */
    for (; count >= 4; count -= 4, value /= 10000) {
        size_t group = value % 10000;
        memcpy(end -= 2, &pairs[2 * (group % 100)], 2);
        memcpy(end -= 2, &pairs[2 * (size_t)((uint32_t)group / 100)], 2);
    }
    if (count >= 2) {
        memcpy(end -= 2, &pairs[2 * (value % 100)], 2);
        value /= 100;
    }
    if (count % 2 == 1) {
        end[-1] = (char)('0' + value % 10);
        value /= 10;
    }
    return value;
}

/* Of a size below 2^63; zero has none. */
static inline int count_digits(uint64_t size) {
    /* 1233 / 4096 is just under log10(2), so this is the count, or one less. */
    int digits = (64 - __builtin_clzll(size | 1)) * 1233 >> 12;
    return digits + (size >= (uint64_t)ten_powers[digits]);
}

/* Writes mantissa / 10^decimals, and returns its end. */
static inline char *put_decimal(char *at, int64_t mantissa, int decimals) {
    uint64_t size = magnitude64(mantissa);
    int digits = count_digits(size);
    int whole = digits > decimals ? digits - decimals : 1;
    *at = '-';
    char *point = at + (mantissa < 0) + whole;
    char *end = point + (decimals > 0) + decimals;
    *point = '.';
    put_digits(point, put_digits(end, size, decimals), whole);
    return end;
}

static char *put_fraction(char *at, packed value) {
    int64_t common = (int64_t)gcd64(magnitude64(value.mantissa), (uint64_t)value.tag);
    at = put_decimal(at, value.mantissa / common, 0);
    *at = '/';
    return value.tag == common ? at : put_decimal(at + 1, value.tag / common, 0);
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

static void print_by_gmp(buffer *text, const series *s, size_t index) {
    mpq_t exact;
    if (series_items(s)[index].tag == 0) {
        series_view(s, index, exact);
        print_fraction(text, exact);
    } else {
        mpq_init(exact);
        series_get(s, index, exact);
        print_fraction(text, exact);
        mpq_clear(exact);
    }
}

void series_print_then(buffer *text, const series *s, size_t index, char after) {
    packed value = series_items(s)[index];
    int decimals = packed_is_decimal(value) ? -packed_exponent(value) : 0;
    if (value.tag <= 0 && (decimals <= 0 || decimals > MOST_DECIMALS)) {
        print_by_gmp(text, s, index);
        buffer_add(text, &after, 1);
        return;
    }
    char *at = buffer_room(text, SMALL_ROOM);
    if (at != NULL) {
        at = value.tag > 1 ? put_fraction(at, value) : put_decimal(at, value.mantissa, decimals);
        *at = after;
        text->length = (size_t)(at + 1 - text->bytes);
    }
}

void series_print(buffer *text, const series *s, size_t index) {
    series_print_then(text, s, index, '\0');
    text->length -= !text->failed;
}

/* If the denominator is 2^a 5^b, sets `decimals` to the larger of a and b. */
static bool count_decimals(mpq_srcptr value, unsigned long *decimals) {
    mp_bitcnt_t twos = mpz_scan1(mpq_denref(value), 0);
    mp_bitcnt_t fives = 0;
    bool ends;
    if (mpz_size(mpq_denref(value)) == 1) {
        mp_limb_t rest = mpz_getlimbn(mpq_denref(value), 0) >> twos;
        for (; rest % 5 == 0; rest /= 5) {
            fives++;
        }
        ends = rest == 1;
    } else {
        mp_limb_t five = 5;
        mpz_t factor;
        mpz_t rest;
        mpz_init(rest);
        fives = mpz_remove(rest, mpq_denref(value), mpz_roinit_n(factor, &five, 1));
        ends = mpz_sizeinbase(rest, 2) == twos + 1;
        mpz_clear(rest);
    }
    *decimals = twos > fives ? twos : fives;
    return ends;
}

/* Whether the decimal ends; if so, the value is whole + part / 10^decimals in size. */
static bool split_decimal(mpq_srcptr value, mpz_ptr whole, mpz_ptr part, int *decimals) {
    unsigned long count;
    if (!count_decimals(value, &count)) {
        return false;
    }
    *decimals = (int)count;
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(power, 10, count);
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
    int decimals;
    bool ends = split_decimal(value, whole, part, &decimals);
    if (ends) {
        buffer_add_text(text, mpq_sgn(value) < 0 ? "-" : "");
        print_integer(text, whole);
        if (decimals > 0) {
            buffer_format(text, ".%0*Zd", decimals, part);
        }
    }
    mpz_clears(whole, part, NULL);
    return ends;
}

/* The value is 0.DIGITS times 10^point. `digits` may start with a minus sign. */
static brief lay_out(const char *digits, long point) {
    static const char zeros[] = "00000000000000000000";
    brief out;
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

/* Rounds and lays out a number of size (whole + rest / unit) / 10^decimals, with rest < unit. */
static brief round_off(bool positive, int64_t whole, int128 rest, int64_t unit, long decimals,
                       rounding direction) {
    whole += direction == ROUND_NEAREST ? 2 * rest + whole % 2 > unit
                                        : rest != 0 && (direction == ROUND_UP) == positive;
    char text[SMALL_ROOM];
    *put_decimal(text, positive ? whole : -whole, 0) = '\0';
    return lay_out(text, count_digits((uint64_t)whole) - decimals);
}

/* rational_decimal in machine integers, or false. The value is not zero. */
static bool small_decimal(brief *out, mpq_srcptr value, int digits, rounding direction) {
    int64_t top;
    int64_t bottom;
    if (digits >= TEN_POWERS || !mpz_as_small(mpq_numref(value), &top) ||
        !mpz_as_small(mpq_denref(value), &bottom)) {
        return false;
    }
    /* The decimals that leave `digits` digits are this many, or one less. */
    int decimals = digits - count_digits(magnitude64(top)) + count_digits((uint64_t)bottom);
    if (decimals < 1 || decimals >= TEN_POWERS) {
        return false;
    }
    int128 size = magnitude64(top);
    decimals -= size * ten_powers[decimals] >= (int128)bottom * ten_powers[digits];
    size *= ten_powers[decimals];
    int64_t whole = (int64_t)(size / bottom);
    *out = round_off(top > 0, whole, size - (int128)whole * bottom, bottom, decimals, direction);
    return true;
}

/* rational_decimal with one division, or false if the digits are too many. The value is not zero.
 * GMP may count a digit too many of either part, so the quotient has 1 to SPARE more than needed.
 */
static bool few_digits(brief *out, mpq_srcptr value, int digits, rounding direction) {
    enum { SPARE = 4 };
    if (digits + SPARE >= TEN_POWERS) {
        return false;
    }
    long decimals = digits + 2 - (long)mpz_sizeinbase(mpq_numref(value), 10) +
                    (long)mpz_sizeinbase(mpq_denref(value), 10);
    mpz_t scaled;
    mpz_t quotient;
    mpz_inits(scaled, quotient, NULL);
    mpz_ui_pow_ui(quotient, 10, (unsigned long)labs(decimals));
    mpz_mul(scaled, quotient, decimals < 0 ? mpq_denref(value) : mpq_numref(value));
    mpz_tdiv_qr(quotient, scaled, decimals < 0 ? mpq_numref(value) : scaled,
                decimals < 0 ? scaled : mpq_denref(value));
    int64_t size = (int64_t)mpz_getlimbn(quotient, 0);
    int spare = count_digits((uint64_t)size) - digits;
    int64_t unit = ten_powers[spare];
    /* Any remainder rounds as half of the last spare digit would. */
    int64_t halves = 2 * (size % unit) + (mpz_sgn(scaled) != 0);
    mpz_clears(scaled, quotient, NULL);
    *out =
        round_off(mpq_sgn(value) > 0, size / unit, halves, 2 * unit, decimals - spare, direction);
    return true;
}

brief rational_decimal(mpq_srcptr value, size_t digits, rounding direction) {
    brief out = {"0"};
    digits = digits < 1 ? 1 : digits < MOST_DIGITS ? digits : MOST_DIGITS;
    if (mpq_sgn(value) == 0 || small_decimal(&out, value, (int)digits, direction) ||
        few_digits(&out, value, (int)digits, direction)) {
        return out;
    }
    mpq_t rounded;
    mpq_t unit;
    mpq_inits(rounded, unit, NULL);
    rational_round(rounded, value, digits, direction);
    long point = rational_decade(rounded) + 1;
    rational_ten_power(unit, point - (long)digits);
    mpq_div(rounded, rounded, unit);
    char text[MOST_DIGITS + sizeof "-0"];
    mpz_get_str(text, 10, mpq_numref(rounded));
    mpq_clears(rounded, unit, NULL);
    return lay_out(text, point);
}

brief rational_label(mpq_srcptr value) {
    brief out;
    size_t length =
        mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10) + 2;
    unsigned long decimals = 0;
    if (length > SHORT_LENGTH) {
        snprintf(out.text, sizeof out.text, "~%.40s",
                 rational_decimal(value, DOUBLE_DIGITS, ROUND_NEAREST).text);
    } else if (count_decimals(value, &decimals) && decimals > 0 &&
               length + decimals <= MOST_DIGITS) {
        out = rational_decimal(value, length + decimals, ROUND_NEAREST);
    } else {
        mpq_get_str(out.text, 10, value);
    }
    return out;
}

static bool brief_exactly(brief *out, mpq_srcptr value) {
    enum { SHORT = 40 };
    if (mpz_size(mpq_numref(value)) + mpz_size(mpq_denref(value)) > 4) {
        return false;
    }
    mpz_t whole;
    mpz_t part;
    mpz_inits(whole, part, NULL);
    int decimals;
    int length = split_decimal(value, whole, part, &decimals) && decimals > 0
                     ? gmp_snprintf(out->text, sizeof out->text, "%s%Zd.%0*Zd",
                                    mpq_sgn(value) < 0 ? "-" : "", whole, decimals, part)
                     : gmp_snprintf(out->text, sizeof out->text, "%Qd", value);
    mpz_clears(whole, part, NULL);
    return length <= SHORT;
}

brief rational_brief(mpq_srcptr value) {
    brief out;
    if (!brief_exactly(&out, value)) {
        snprintf(out.text, sizeof out.text, "about %.40s",
                 rational_decimal(value, DOUBLE_DIGITS, ROUND_NEAREST).text);
    }
    return out;
}

brief series_brief(const series *s, size_t index) {
    mpq_t value;
    mpq_init(value);
    series_get(s, index, value);
    brief out = rational_brief(value);
    mpq_clear(value);
    return out;
}

char *atg_number_decimal(char *text, mpq_srcptr value, size_t digits, int direction) {
    DEFAULT_FLOATS;
    rounding way = direction < 0 ? ROUND_DOWN : direction > 0 ? ROUND_UP : ROUND_NEAREST;
    stpcpy(text, rational_decimal(value, digits, way).text);
    return text;
}

char *atg_number_brief(char *text, mpq_srcptr value) {
    DEFAULT_FLOATS;
    stpcpy(text, rational_label(value).text);
    return text;
}

bool atg_number_is_decimal(mpq_srcptr value) {
    unsigned long decimals;
    return count_decimals(value, &decimals);
}

void atg_number_write(mpq_srcptr value, FILE *stream) {
    mpz_t whole;
    mpz_t part;
    mpz_inits(whole, part, NULL);
    int decimals;
    if (split_decimal(value, whole, part, &decimals) && decimals > 0) {
        gmp_fprintf(stream, "%s%Zd.%0*Zd", mpq_sgn(value) < 0 ? "-" : "", whole, decimals, part);
    } else {
        mpq_out_str(stream, 10, value);
    }
    mpz_clears(whole, part, NULL);
}
