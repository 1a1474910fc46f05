/* A slow second opinion on tiny certificates, with `up 0 1` and a level line. It has no horizons
 * and no sight lines: it asks of single pairs of points whether their segment dips under an edge.
 */
#ifndef ATG_TESTS_CHECKER_ORACLE_H
#define ATG_TESTS_CHECKER_ORACLE_H

enum { MAX_POINTS = 12, MAX_STOPS = MAX_POINTS * MAX_POINTS + MAX_POINTS + 2 };

/* In lowest terms, with bottom > 0. Arithmetic aborts on overflow. */
typedef struct {
    long long top, bottom;
} ratio;

typedef struct {
    ratio x, y;
} point;

typedef struct {
    int count;
    point at[MAX_POINTS];
} points;

typedef struct {
    point a, b;
    points vertices, guards, witnesses;
} claim;

typedef enum { INSTANCE, GUARD, WITNESS, COVERAGE, DISJOINTNESS, UNEQUAL, PROVED } finding;

typedef struct {
    finding found;
    points named; /* the gap's ends, or two witnesses and the point that sees both */
} verdict;

ratio ratio_of(long long top, long long bottom);
point between(point p, point q, ratio t);

/* The sorted fractions of the way from p to q at which some eye's view of pq may change. */
int find_stops(const claim *c, const points *eyes, point p, point q, ratio stops[MAX_STOPS]);

verdict oracle(const claim *c);

#endif
