/* The six rules of docs/format.md. The numbered facts are proved in docs/checker.md. */
#include "job.h"

#include <stdint.h>
#include <stdlib.h>

enum { LEFT = -1, RIGHT = 1, NOBODY = -1 };

/* Indices fit in 32 bits, since the parser limits every count. */
typedef int32_t number;

/* The vertices with a point's place are first, ..., beyond - 1: none if the two are equal. */
typedef struct {
    number first, beyond;
} column;

/* A guard sees the part of an edge that is on or above its sight line over the horizon vertex. */
typedef struct {
    number guard, horizon;
} view;

static int places(check_job *job, const triple *p, const triple *q) {
    return check_compare_places(&job->scratch, p, q);
}

static int order(check_job *job, const triple *p, const triple *q) {
    return check_compare(&job->scratch, p, q);
}

static int side(check_job *job, const triple *line, const triple *p) {
    return check_side(&job->scratch, line, p);
}

static bool reject_point(check_job *job, const char *rule, const char *format, const triple *p) {
    return check_reject(job, rule, p->source, format, p, NULL, NULL);
}

/* Rule 1. */
static bool instance_is_valid(check_job *job) {
    const triple *v = job->vertices.at;
    size_t n = job->vertices.count;
    if (places(job, &job->a, &job->b) == 0)
        return check_reject(job, "instance", job->a.source,
                            "the line and 'up' are parallel, or one is zero", NULL, NULL, NULL);
    if (n == 0)
        return check_reject(job, "instance", 0, "there are no vertices", NULL, NULL, NULL);
    if (places(job, &v[0], &job->a) != 0)
        return reject_point(job, "instance",
                            "the first vertex " POINT " is not under the line's first end", &v[0]);
    if (places(job, &v[n - 1], &job->b) != 0)
        return reject_point(job, "instance",
                            "the last vertex " POINT " is not under the line's second end",
                            &v[n - 1]);
    int wall = 0; /* 1 or -1 if the edge before is vertical, as it rises or falls */
    for (size_t i = 0; i != n; i++) {
        int step = i == 0 ? 1 : places(job, &v[i], &v[i - 1]);
        if (step < 0)
            return reject_point(job, "instance", "the terrain runs backwards to " POINT, &v[i]);
        int rise = step == 0 ? order(job, &v[i], &v[i - 1]) : 0;
        if (rise * wall < 0)
            return reject_point(job, "instance", "a vertical run turns back to " POINT, &v[i]);
        wall = rise;
        if (side(job, &job->ceiling, &v[i]) > 0)
            return reject_point(job, "instance", "the vertex " POINT " is above the line", &v[i]);
    }
    return true;
}

/* Rule 2. */
static bool guards_are_on_the_line(check_job *job) {
    for (size_t i = 0; i != job->guards.count; i++) {
        const triple *g = &job->guards.at[i];
        if (side(job, &job->ceiling, g) != 0)
            return reject_point(job, "guard", "the guard " POINT " is not on the line", g);
        if (places(job, g, &job->a) < 0 || places(job, g, &job->b) > 0)
            return reject_point(job, "guard", "the guard " POINT " is past an end of the line", g);
    }
    return true;
}

static int compare_for_qsort(const void *p, const void *q) {
    triple scratch;
    mpz_inits(scratch.x, scratch.y, NULL);
    int result = check_compare(&scratch, p, q);
    mpz_clears(scratch.x, scratch.y, NULL);
    return result;
}

/* Sorts the points, and finds their columns in one merge with the vertices. */
static void locate(check_job *job, point_list *points, column *columns) {
    for (size_t i = 1; i < points->count; i++)
        if (order(job, &points->at[i - 1], &points->at[i]) == 1) {
            qsort(points->at, points->count, sizeof *points->at, compare_for_qsort);
            break;
        }
    const triple *v = job->vertices.at;
    number n = (number)job->vertices.count;
    column c = {0, 0};
    for (size_t i = 0; i != points->count; i++) {
        while (c.first != n && places(job, &v[c.first], &points->at[i]) < 0)
            c.first++;
        if (c.beyond < c.first)
            c.beyond = c.first;
        while (c.beyond != n && places(job, &v[c.beyond], &points->at[i]) == 0)
            c.beyond++;
        columns[i] = c;
    }
}

static bool is_on_terrain(check_job *job, const triple *p, column c) {
    const triple *v = job->vertices.at;
    if (c.first != c.beyond)
        return order(job, &v[c.first], p) * order(job, p, &v[c.beyond - 1]) >= 0;
    if (c.first == 0 || c.first == (number)job->vertices.count)
        return false;
    check_join(&job->sight, &v[c.first - 1], &v[c.first]);
    return side(job, &job->sight, p) == 0;
}

/* Rule 3. */
static bool witnesses_are_on_the_terrain(check_job *job, const column *columns) {
    const triple *w = job->witnesses.at;
    for (size_t i = 0; i != job->witnesses.count; i++)
        if (!is_on_terrain(job, &w[i], columns[i]))
            return reject_point(job, "witness", "the witness " POINT " is not on the terrain",
                                &w[i]);
    return true;
}

/* The view holds the edge from the point returned to its far end (fact 2). */
static const triple *view_start(check_job *job, view seen, number near, number far, triple *room) {
    const triple *v = job->vertices.at;
    if (seen.guard == NOBODY)
        return &v[far];
    if (seen.horizon == near)
        return &v[near];
    check_join(&job->scratch, &job->guards.at[seen.guard], &v[seen.horizon]);
    check_join(&job->edge, &v[near], &v[far]);
    check_meet(room, &job->scratch, &job->edge);
    return room;
}

static bool sees_more(check_job *job, view one, view other, number near, number far) {
    const triple *p = view_start(job, one, near, far, &job->p);
    const triple *q = view_start(job, other, near, far, &job->q);
    return order(job, p, q) == order(job, &job->vertices.at[near], &job->vertices.at[far]);
}

/* Follows a guard's horizon from the vertex `from` to the vertex `to`, if that lies ahead.
 * best[i] keeps the widest view yet of the edge whose end nearer to the guards is vertex i. */
static void look(check_job *job, number guard, int ahead, number from, number to, view *best) {
    const triple *v = job->vertices.at, *g = &job->guards.at[guard];
    view seen = {guard, from};
    for (number near = from; ahead * (to - near) > 0; near += ahead) {
        number far = near + ahead;
        if (seen.horizon == near)
            check_join(&job->sight, g, &v[near]);
        if (ahead * side(job, &job->sight, &v[far]) < 0)
            continue;
        if (best[near].guard == NOBODY || sees_more(job, seen, best[near], near, far))
            best[near] = seen;
        seen.horizon = far;
    }
}

/* Rule 4. The default mode lets a guard look only as far as its neighbours (fact 4). */
static bool guards_cover(check_job *job, const column *c, view *rightward, view *leftward) {
    const triple *v = job->vertices.at;
    number n = (number)job->vertices.count, k = (number)job->guards.count;
    for (number i = 0; i != n; i++)
        rightward[i] = leftward[i] = (view){NOBODY, NOBODY};
    for (number g = 0; g != k; g++) {
        number left = job->exhaustive || g == 0 ? 0 : c[g - 1].beyond;
        number right = job->exhaustive || g == k - 1 ? n - 1 : c[g + 1].first - 1;
        look(job, g, LEFT, c[g].first - 1, left, leftward);
        look(job, g, RIGHT, c[g].beyond, right, rightward);
    }
    for (number i = 0, j = 1, g = 0; j != n; i++, j++) {
        while (g != k && c[g].beyond <= i)
            g++;
        bool under_a_guard = g != k && c[g].first <= j;
        if (under_a_guard || rightward[i].horizon == i || leftward[j].horizon == j)
            continue;
        /* Guards on the right see from vertex i to p, and those on the left from q to vertex j. */
        const triple *p = view_start(job, leftward[j], j, i, &job->p);
        const triple *q = view_start(job, rightward[i], i, j, &job->q);
        if (order(job, p, q) == order(job, &v[i], &v[j]))
            return check_reject(job, "coverage", 0,
                                k == 0 ? "the file has no guards, so none sees the terrain "
                                         "between " POINT " and " POINT
                                       : "no guard sees the terrain between " POINT " and " POINT,
                                p, q, NULL);
    }
    job->report->upper = job->guards.count;
    return true;
}

/* The first vertex that can hide a witness from one side: in its column, the outermost. */
static number nearest(column c, int ahead) {
    number in_column = c.first != c.beyond;
    return ahead == LEFT ? c.first - 1 + in_column : c.beyond - in_column;
}

/* The farthest point of the line that sees witness w past the vertices `from` to `to` (fact 3). */
static const triple *reach(check_job *job, const triple *w, int ahead, number from, number to,
                           triple *room) {
    const triple *v = job->vertices.at, *end = ahead == LEFT ? &job->a : &job->b;
    bool blocked = false;
    check_join(&job->sight, w, end);
    for (number i = from; ahead * (to - i) >= 0; i += ahead)
        if (ahead * side(job, &job->sight, &v[i]) > 0) {
            check_join(&job->sight, w, &v[i]);
            blocked = true;
        }
    if (!blocked)
        return end;
    check_meet(room, &job->sight, &job->ceiling);
    return room;
}

/* The line sees witness w up to `until`, and the later witness `next` from `since` on. */
static bool are_apart(check_job *job, const triple *w, const triple *until, const triple *next,
                      const triple *since) {
    if (places(job, until, since) < 0)
        return true;
    if (places(job, since, w) < 0) { /* `since` may not see w, but the point over w sees both */
        mpz_neg(job->sight.x, w->w);
        mpz_set_ui(job->sight.y, 0);
        mpz_set(job->sight.w, w->x);
        check_meet(&job->edge, &job->sight, &job->ceiling);
        since = &job->edge;
    }
    return check_reject(job, "disjointness", 0,
                        "the witnesses " POINT " and " POINT " are both seen from " POINT, w, next,
                        since);
}

/* Rule 5, by neighbours and the vertices between them (fact 5). */
static bool neighbours_are_apart(check_job *job, const column *c) {
    const triple *w = job->witnesses.at;
    for (size_t i = 0, j = 1; j < job->witnesses.count; i++, j++) {
        number from = nearest(c[i], RIGHT), to = nearest(c[j], LEFT);
        const triple *until = reach(job, &w[i], RIGHT, from, to, &job->p);
        const triple *since = reach(job, &w[j], LEFT, to, from, &job->q);
        if (!are_apart(job, &w[i], until, &w[j], since))
            return false;
    }
    return true;
}

/* Rule 5, by every vertex and every pair. */
static bool all_pairs_are_apart(check_job *job, const column *c) {
    const triple *w = job->witnesses.at;
    number last = (number)job->vertices.count - 1;
    for (size_t j = 0; j != job->witnesses.count; j++) {
        const triple *since = reach(job, &w[j], LEFT, nearest(c[j], LEFT), 0, &job->q);
        for (size_t i = j; i-- != 0;)
            if (!are_apart(job, &w[i], &job->reaches.at[i], &w[j], since))
                return false;
        const triple *until = reach(job, &w[j], RIGHT, nearest(c[j], RIGHT), last, &job->p);
        if (!check_store(job, &job->reaches, until))
            return false;
    }
    return true;
}

/* Rule 6, once the other five hold. */
static void compare_counts(check_job *job) {
    size_t guards = job->guards.count, witnesses = job->witnesses.count;
    job->report->lower = witnesses;
    if (witnesses == guards) {
        check_conclude(job, CHECK_VERIFIED, 0,
                       "the optimum is %zu: the guards see the whole terrain, and each witness "
                       "needs a guard of its own",
                       guards);
        return;
    }
    job->report->rule = "count";
    check_conclude(job, CHECK_REJECTED, 0,
                   "the guards see the whole terrain, but the witnesses are fewer: the optimum is "
                   "at least %zu and at most %zu",
                   witnesses, guards);
}

void check_rules(check_job *job) {
    if (!instance_is_valid(job) || !guards_are_on_the_line(job))
        return;
    size_t n = job->vertices.count, k = job->guards.count;
    column *guards = calloc(k + job->witnesses.count + 1, sizeof *guards);
    view *views = calloc(2 * n, sizeof *views);
    if (guards && views) {
        column *witnesses = guards + k;
        locate(job, &job->guards, guards);
        locate(job, &job->witnesses, witnesses);
        if (witnesses_are_on_the_terrain(job, witnesses) &&
            guards_cover(job, guards, views, views + n) &&
            (job->exhaustive ? all_pairs_are_apart : neighbours_are_apart)(job, witnesses))
            compare_counts(job);
    }
    free(guards);
    free(views);
}
