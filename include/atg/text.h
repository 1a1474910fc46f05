/* Numbers and characters as text, for reports. Nothing here depends on the locale. */
#ifndef ATG_TEXT_H
#define ATG_TEXT_H

#include <atg/context.h>

/* The room that the next two functions need. Each fills `text` and returns it. */
#define ATG_NUMBER_SIZE 96

/* A decimal of at most `digits` significant digits (1 to 60), with an exponent only if it is very
 * large or small. It is rounded down, to nearest or up, as `direction` is below, at or above 0. */
ATG_API char *atg_number_decimal(char *text, mpq_srcptr value, size_t digits, int direction);

/* The exact value if that is short: a decimal if it ends, else a fraction. Otherwise "~" and 17
 * digits. */
ATG_API char *atg_number_brief(char *text, mpq_srcptr value);

/* Whether the value's decimal ends. */
ATG_API bool atg_number_is_decimal(mpq_srcptr value);

/* Writes the exact value at any length: a decimal if it ends, else a fraction. A failure shows in
 * ferror(stream). */
ATG_API void atg_number_write(mpq_srcptr value, FILE *stream);

/* Messages quote users' files, which may hold any bytes. This gives the length of the UTF-8
 * character that begins the `length` bytes at `text`, or 0 if none does. */
ATG_API size_t atg_character_length(const char *text, size_t length);

#endif
