/* The stated limits. Past one, the answer is ATG_ERROR_LIMIT. */
#ifndef BASE_LIMITS_H
#define BASE_LIMITS_H

#include <stddef.h>

/* Points in one list. Indices therefore fit 32 bits. */
#define LIMIT_POINTS ((size_t)100000000)

/* Digits in a numerator, a denominator or a decimal. */
#define LIMIT_DIGITS ((size_t)1000000)

/* The most bits that a computed integer may have: any such integer is within LIMIT_DIGITS. */
#define LIMIT_BITS ((size_t)3321928)

/* Bits in all the long numbers of one computed list. Exact guards can need quadratic space. */
#define LIMIT_TOTAL_BITS ((size_t)1 << 30)

#endif
