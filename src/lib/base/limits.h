/* The stated limits. Past one, the answer is ATG_ERROR_LIMIT. */
#ifndef BASE_LIMITS_H
#define BASE_LIMITS_H

#include <stddef.h>

/* Points in one list. Indices therefore fit 32 bits. */
#define LIMIT_POINTS ((size_t)100000000)

/* Digits in a numerator, a denominator or a decimal. */
#define LIMIT_DIGITS ((size_t)1000000)

/* The size of a written exponent. */
#define LIMIT_EXPONENT 10000

/* The sum of a file's exponents that are larger than any double needs. Each stands for many digits,
 * so without this a small file could fill the memory. */
#define LIMIT_EXPONENT_SUM ((size_t)10000000)

/* Lines in a file. Their numbers therefore fit 32 bits. */
#define LIMIT_LINES ((size_t)4000000000)

/* Columns of a table that can be read. Any further ones are passed over. */
#define LIMIT_COLUMNS ((size_t)500)

/* Bits in a numerator or denominator of an Ipe matrix. Every vertex grows by as many. */
#define LIMIT_MATRIX_BITS ((size_t)4096)

/* Places where the boxes of an audit's tolerance meet the terrain, besides a few for each guard. */
#define LIMIT_BOX_CROSSINGS ((size_t)4000000)

/* Bits in a numerator or denominator at either end of a track. Every distance grows by as many. */
#define LIMIT_TRACK_BITS ((size_t)256)

/* Characters in the number that marks missing data. Every height is compared with it. */
#define LIMIT_NODATA ((size_t)400)

/* Elements inside one another in an Ipe drawing. */
#define LIMIT_NESTING ((size_t)200)

/* The most bits that a computed integer may have: any such integer is within LIMIT_DIGITS. */
#define LIMIT_BITS ((size_t)3321928)

/* Bits in all the long numbers of one computed list. Exact guards can need quadratic space. */
#define LIMIT_TOTAL_BITS ((size_t)1 << 30)

/* The work that one number may cause, if it is over LIMIT_LENGTH_RATIO times as long as the input's
 * mean: so many steps, and so many more for each word of the input. See terrain/effort.h. */
#define LIMIT_LENGTH_RATIO 32
#define LIMIT_STEPS ((size_t)1500000000)
#define LIMIT_STEPS_A_WORD 500

#endif
