/* A small solver in doubles, with a bug of the caller's choice for a campaign to find.
 * Usage: planted BUG TERRAIN ALTITUDE, where BUG is one of
 *   none     no bug but rounding;
 *   opening  an edge counts as seen once its left end is;
 *   closing  an edge closes only when its right end does;
 *   unsplit  two guards never share an edge;
 *   epsilon  what is within 1e-9 of the horizon counts as seen. */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST = 2000 };

typedef struct {
    double x, y;
} point;

static const char *bug;
static point terrain[MOST];
static int count;
static double altitude;

static bool planted(const char *name) {
    return strcmp(bug, name) == 0;
}

static double hit(point p, point over) {
    return over.y > p.y ? p.x + (over.x - p.x) * (altitude - p.y) / (over.y - p.y) : INFINITY;
}

static double closing(int edge, point end) {
    double last = terrain[count - 1].x;
    for (int v = edge + 2; v < count; v++) {
        last = fmin(last, hit(end, terrain[v]));
    }
    return planted("closing") ? fmin(last, hit(end, terrain[edge + 1]))
                              : fmin(last, hit(terrain[edge], terrain[edge + 1]));
}

static double over_horizon(double guard, point horizon, point p) {
    double cross = (horizon.x - guard) * (p.y - altitude) - (horizon.y - altitude) * (p.x - guard);
    return planted("epsilon") && fabs(cross) < 1e-9 ? 0 : cross;
}

/* The last place for the next guard, as far as this edge goes. */
static double edge_deadline(double guard, point horizon, int edge) {
    point t = terrain[edge];
    point q = terrain[edge + 1];
    double start = over_horizon(guard, horizon, t);
    double end = over_horizon(guard, horizon, q);
    if (start >= 0 && (end >= 0 || planted("opening"))) {
        return INFINITY;
    }
    if (end > 0 && !planted("unsplit")) {
        double share = start / (start - end);
        q = (point){t.x + share * (q.x - t.x), t.y + share * (q.y - t.y)};
    }
    return closing(edge, q);
}

static double deadline(double guard) {
    double last = INFINITY;
    int horizon = -1;
    for (int edge = 0; edge + 1 < count && terrain[edge].x < last; edge++) {
        if (isinf(guard)) {
            last = fmin(last, closing(edge, terrain[edge + 1]));
        } else if (terrain[edge].x > guard) {
            if (horizon < 0 || over_horizon(guard, terrain[horizon], terrain[edge]) >= 0) {
                horizon = edge;
            }
            last = fmin(last, edge_deadline(guard, terrain[horizon], edge));
        }
    }
    return last;
}

int main(int argc, char **argv) {
    FILE *file = argc == 4 ? fopen(argv[2], "r") : NULL;
    if (file == NULL) {
        return EXIT_FAILURE;
    }
    bug = argv[1];
    altitude = strtod(argv[3], NULL);
    char row[4096];
    for (bool first = true; count < MOST && fgets(row, sizeof row, file) != NULL; first = false) {
        char *rest;
        terrain[count].x = strtod(row, &rest);
        terrain[count].y = strtod(rest, NULL);
        count += !first;
    }
    fclose(file);
    double guard = deadline(-INFINITY);
    while (isfinite(guard)) {
        printf("%.17g\n", guard);
        guard = deadline(guard);
    }
    return EXIT_SUCCESS;
}
