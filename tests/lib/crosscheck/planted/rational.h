/* Exact numbers as values, so that the reference solver's formulas fit on a line. They last until
 * rational_forget. A division by 0 or an endless stream of numbers aborts. */
#ifndef ATG_TESTS_RATIONAL_H
#define ATG_TESTS_RATIONAL_H

#pragma GCC visibility push(default)

typedef const struct rational *number;

number exactly(double value);
double nearest(number a);

number plus(number a, number b);
number minus(number a, number b);
number times(number a, number b);
number over(number a, number b);
number least(number a, number b);
number most(number a, number b);

/* -1, 0 or 1. */
int sign(number a);
int compare(number a, number b);

/* The length of the denominator. */
int denominator_bits(number a);

#pragma GCC visibility pop

void rational_forget(void);

#endif
