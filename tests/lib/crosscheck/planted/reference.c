/* The paper's greedy in exact arithmetic. bugs.txt quotes this file, so change the two together. */
#include "reference.h"

#include <stdbool.h>
#include <stdlib.h>

#include "rational.h"

enum { ROOM = 4096 };

typedef struct {
    number x, y;
} point;

static point vertices[ROOM];
static int successor[ROOM]; /* on the upper hull of a vertex and all those after it */
static int count;
static number altitude;

static point at(int v) {
    if (v < 0 || v >= count) {
        abort();
    }
    return vertices[v];
}

/* Positive if c lies above the line from a to b. */
static number cross(point a, point b, point c) {
    return minus(times(minus(b.x, a.x), minus(c.y, a.y)), times(minus(b.y, a.y), minus(c.x, a.x)));
}

/* Which of the vertices from v on is highest, seen from p. */
static int tangent(point p, int v) {
    while (v + 1 < count && sign(cross(p, at(v), at(successor[v]))) >= 0) {
        v = successor[v];
    }
    return v;
}

/* The last x on the line that sees p over the point ahead of it. */
static number reach(point p, point ahead) {
    number end = at(count - 1).x;
    if (compare(ahead.y, p.y) <= 0) {
        return end;
    }
    number run = over(minus(ahead.x, p.x), minus(ahead.y, p.y));
    return least(end, plus(p.x, times(run, minus(altitude, p.y))));
}

/* The last x that sees an edge from its start as far as p. */
static number closing(int edge, point p) {
    number last = reach(at(edge), at(edge + 1));
    if (edge + 2 < count) {
        last = least(last, reach(p, at(tangent(p, edge + 2))));
    }
    return last;
}

static point between(point t, point q, number share) {
    number x = plus(t.x, times(share, minus(q.x, t.x)));
    number y = plus(t.y, times(share, minus(q.y, t.y)));
    return (point){x, y};
}

/* Sets `end` to that of the edge's unseen part. False if there is none. */
static bool is_unseen(point eye, int *horizon, int edge, point *end) {
    number start = cross(eye, at(*horizon), at(edge));
    if (sign(start) > 0) {
        *horizon = edge;
        start = exactly(0);
    }
    number finish = cross(eye, at(*horizon), at(edge + 1));
    if (sign(start) >= 0 && sign(finish) >= 0) {
        return false;
    }
    if (sign(finish) > 0) {
        *end = between(at(edge), at(edge + 1), over(start, minus(start, finish)));
    }
    return true;
}

/* The last place for the guard after this one, or NULL if none is needed. The first guard follows
 * NULL. `first` is the first vertex past the guard. */
static number deadline(number guard, int first) {
    number last = NULL;
    int horizon = first;
    for (int edge = first; edge + 1 < count; edge++) {
        if (last != NULL && compare(at(edge).x, last) >= 0) {
            break;
        }
        point end = at(edge + 1);
        if (guard == NULL || is_unseen((point){guard, altitude}, &horizon, edge, &end)) {
            number own = closing(edge, end);
            last = last == NULL ? own : least(last, own);
        }
    }
    return last;
}

static int place_guards(double guards[ROOM]) {
    for (int v = count - 2; v >= 0; v--) {
        successor[v] = tangent(at(v), v + 1);
    }
    int placed = 0;
    int first = 0;
    for (number guard = deadline(NULL, first); guard != NULL; guard = deadline(guard, first)) {
        if (placed == count) {
            abort();
        }
        guards[placed++] = nearest(guard);
        while (first < count && compare(at(first).x, guard) <= 0) {
            first++;
        }
    }
    return placed;
}

static double read_number(FILE *terrain) {
    char word[2000];
    return fscanf(terrain, "%1999s", word) == 1 ? strtod(word, NULL) : 0;
}

void reference(FILE *terrain, const char *height, FILE *output) {
    count = (int)read_number(terrain);
    for (int v = 0; v < count; v++) {
        double x = read_number(terrain);
        double y = read_number(terrain);
        vertices[v] = (point){exactly(x), exactly(y)};
    }
    altitude = exactly(strtod(height, NULL));
    double guards[ROOM];
    int placed = place_guards(guards);
    for (int i = 0; i < placed; i++) {
        fprintf(output, "%.17g\n", guards[i]);
    }
}
