/* The six rules of docs/format.md. The numbered facts are proved in docs/checker.md.
 * A rule that fails does not return: check_reject ends the check. */
#include "geometry.h"

enum { LEFT = -1, RIGHT = 1, NOBODY = -1 }; /* an index fits an int: the parser limits each count */

/* The vertices with a point's place are first, ..., beyond - 1: none if the two are equal. */
typedef struct {
    int first, beyond;
} stack;

/* A guard sees the part of an edge that is on or above its sight line over the horizon vertex. */
typedef struct {
    int guard, horizon;
} view;

/* The widest view yet of each edge, by its end nearer to the guards, from vertex `origin` on. */
typedef struct {
    view *rightward, *leftward;
    int origin;
} views;

#define VERTEX(i) (&job->vertices.items[i].at)
#define GUARD(i) (&job->guards.items[i].at)
#define WITNESS(i) (&job->witnesses.items[i].at)
#define COUNT(list) ((int)job->list.count)

static void begin(check_job *job, const char *task, const point_list *list) {
    job->task = task, job->done = 0, job->total = list->count;
}

static _Noreturn void reject(check_job *job, const char *rule, const char *format, const point *p) {
    check_reject(job, rule, p->line, format, &p->at, NULL, NULL);
}

/* Drops each vertex that lies strictly between its neighbours, which leaves the same terrain. Else
 * a long number that nearly ties with one straight run would be multiplied into all of it. */
static void drop_straight_vertices(check_job *job) {
    point *v = job->vertices.items;
    size_t n = job->vertices.count, kept = 0;
    for (size_t i = 0; i != n; job->done = ++i)
        if (i == 0 || i == n - 1 || turn(job, &v[i - 1].at, &v[i].at, &v[i + 1].at) != 0 ||
            compare(job, &v[i - 1].at, &v[i].at) != compare(job, &v[i].at, &v[i + 1].at))
            v[kept++] = v[i];
    job->vertices.count = kept;
}

/* Rule 1. */
static void instance_is_valid(check_job *job) {
    const point *v = job->vertices.items;
    size_t n = job->vertices.count;
    if (job->hand == 0)
        check_reject(job, "instance", job->a.line, "the line and 'up' are parallel, or one is zero",
                     NULL, NULL, NULL);
    if (n == 0)
        check_reject(job, "instance", 0, "there are no vertices", NULL, NULL, NULL);
    if (compare_places(job, &v[0].at, &job->a.at) != 0)
        reject(job, "instance", "the first vertex " POINT " is not under the line's first end", v);
    if (compare_places(job, &v[n - 1].at, &job->b.at) != 0)
        reject(job, "instance", "the last vertex " POINT " is not under the line's second end",
               &v[n - 1]);
    int wall = 0; /* 1 or -1 if the edge before is vertical, as it rises or falls */
    for (size_t i = 0; i != n; job->done = ++i) {
        int step = i == 0 ? 1 : compare_places(job, &v[i].at, &v[i - 1].at);
        if (step < 0)
            reject(job, "instance", "the terrain runs backwards to " POINT, &v[i]);
        int rise = step == 0 ? compare(job, &v[i].at, &v[i - 1].at) : 0;
        if (rise * wall < 0)
            reject(job, "instance", "a vertical run turns back to " POINT, &v[i]);
        wall = rise;
        if (height_sign(job, &v[i].at) > 0)
            reject(job, "instance", "the vertex " POINT " is above the line", &v[i]);
    }
}

/* Rule 2. */
static void guards_are_on_the_line(check_job *job) {
    for (size_t i = 0; i != job->guards.count; job->done = ++i) {
        const point *g = &job->guards.items[i];
        if (height_sign(job, &g->at) != 0)
            reject(job, "guard", "the guard " POINT " is not on the line", g);
        if (compare_places(job, &g->at, &job->a.at) < 0 ||
            compare_places(job, &g->at, &job->b.at) > 0)
            reject(job, "guard", "the guard " POINT " is past an end of the line", g);
    }
}

/* A merge sort, which takes linear time on points that are in order. `spare` holds n / 2. */
static void sort(check_job *job, point *p, size_t n, point *spare) { /* NOLINT(misc-no-recursion) */
    size_t half = n / 2;
    if (half == 0)
        return;
    sort(job, p, half, spare);
    sort(job, p + half, n - half, spare);
    if (compare(job, &p[half - 1].at, &p[half].at) != 1)
        return;
    memcpy(spare, p, half * sizeof *p);
    for (size_t i = 0, j = half, to = 0; i != half; to++)
        p[to] = j != n && compare(job, &spare[i].at, &p[j].at) == 1 ? p[j++] : spare[i++];
}

/* Rule 3. */
static void witness_is_on_the_terrain(check_job *job, const point *witness, stack s) {
    const triple *w = &witness->at;
    bool on = s.first != s.beyond
                  ? compare(job, VERTEX(s.first), w) * compare(job, w, VERTEX(s.beyond - 1)) >= 0
                  : s.first != 0 && s.first != COUNT(vertices) &&
                        turn(job, VERTEX(s.first - 1), VERTEX(s.first), w) == 0;
    if (!on)
        reject(job, "witness", "the witness " POINT " is not on the terrain", witness);
}

/* Sorts the points, and finds their stacks in one merge with the vertices. Rule 3 rides along. */
static const stack *locate(check_job *job, point_list *points) {
    sort(job, points->items, points->count, check_allocate(job, points->count / 2 * sizeof(point)));
    stack *stacks = check_allocate(job, points->count * sizeof *stacks), s = {0, 0};
    int n = COUNT(vertices);
    for (size_t i = 0; i != points->count; job->done = ++i) {
        const triple *p = &points->items[i].at;
        while (s.first != n && compare_places(job, VERTEX(s.first), p) < 0)
            s.first++;
        s.beyond = MAX(s.beyond, s.first);
        while (s.beyond != n && compare_places(job, VERTEX(s.beyond), p) == 0)
            s.beyond++;
        stacks[i] = s;
        if (points == &job->witnesses)
            witness_is_on_the_terrain(job, &points->items[i], s);
    }
    return stacks;
}

/* The view holds the edge from the point returned to its far end (fact 2). */
static triple view_start(check_job *job, triple_room room, view seen, int near, int far) {
    if (seen.guard == NOBODY)
        return *VERTEX(far);
    if (seen.horizon == near)
        return *VERTEX(near);
    triple edge = cross_product(&job->math, job->edge, *VERTEX(near), *VERTEX(far));
    return meet(job, room, GUARD(seen.guard), VERTEX(seen.horizon), edge);
}

static bool sees_more(check_job *job, view one, view other, int near, int far) {
    triple p = view_start(job, job->p, one, near, far);
    triple q = view_start(job, job->q, other, near, far);
    return compare(job, &p, &q) == compare(job, VERTEX(near), VERTEX(far));
}

static void forget(views *best, int from, int to) {
    best->origin = from;
    for (int i = 0; i <= to - from; i++)
        best->rightward[i] = best->leftward[i] = (view){NOBODY, NOBODY};
}

/* Follows guard g's horizon from the vertex `from` to the vertex `to`, if that lies ahead. */
static void look(check_job *job, int g, int ahead, int from, int to, views *best) {
    view seen = {g, from};
    for (int near = from; ahead * (to - near) > 0; near += ahead) {
        int far = near + ahead;
        if (ahead * turn(job, GUARD(g), VERTEX(seen.horizon), VERTEX(far)) < 0)
            continue;
        view *kept = &(ahead == RIGHT ? best->rightward : best->leftward)[near - best->origin];
        if (kept->guard == NOBODY || sees_more(job, seen, *kept, near, far))
            *kept = seen;
        seen.horizon = far;
    }
}

/* The edge from vertex i to the next, which is under no guard. */
static void edge_is_covered(check_job *job, const views *best, int i) {
    int j = i + 1;
    view rightward = best->rightward[i - best->origin], leftward = best->leftward[j - best->origin];
    if (rightward.horizon == i || leftward.horizon == j)
        return;
    if (rightward.guard != NOBODY && leftward.guard != NOBODY &&
        views_meet(job, GUARD(rightward.guard), VERTEX(rightward.horizon), GUARD(leftward.guard),
                   VERTEX(leftward.horizon), VERTEX(i), VERTEX(j)))
        return;
    /* Guards on the right see from vertex i to p, and those on the left from q to vertex j. */
    triple p = view_start(job, job->p, leftward, j, i);
    triple q = view_start(job, job->q, rightward, i, j);
    check_reject(job, "coverage", 0,
                 job->guards.count == 0 ? "the file has no guards, so none sees the terrain "
                                          "between " POINT " and " POINT
                                        : "no guard sees the terrain between " POINT " and " POINT,
                 &p, &q, NULL);
}

/* Rule 4. A guard sees the edges under it (fact 2), which leaves those between neighbouring guards.
 * In the default mode only those two guards look at them (fact 4). */
static void guards_cover(check_job *job, const stack *s) {
    int last = COUNT(vertices) - 1, k = COUNT(guards);
    view *room = check_allocate(job, 2 * job->vertices.count * sizeof *room);
    views best = {room, room + job->vertices.count, 0};
    if (job->request->exhaustive) {
        forget(&best, 0, last);
        for (int g = 0; g != k; job->done = (size_t)++g) {
            look(job, g, LEFT, s[g].first - 1, 0, &best);
            look(job, g, RIGHT, s[g].beyond, last, &best);
        }
    }
    for (int g = 0; g <= k; job->done = (size_t)g++) {
        int from = g == 0 ? 0 : s[g - 1].beyond, to = g == k ? last : s[g].first - 1;
        if (!job->request->exhaustive) {
            forget(&best, from, to);
            if (g != 0)
                look(job, g - 1, RIGHT, from, to, &best);
            if (g != k)
                look(job, g, LEFT, to, from, &best);
        }
        for (int i = from; i < to; i++)
            edge_is_covered(job, &best, i);
    }
    job->report->upper = job->guards.count;
}

/* The first vertex that can hide a witness from one side: in its stack, the outermost. */
static int nearest(stack s, int ahead) {
    int in_stack = s.first != s.beyond;
    return ahead == LEFT ? s.first - 1 + in_stack : s.beyond - in_stack;
}

/* The farthest point of the line that sees witness w past the vertices `from` to `to` (fact 3). */
static triple intercept(check_job *job, triple_room room, const triple *w, int ahead, int from,
                        int to) {
    const triple *end = ahead == LEFT ? &job->a.at : &job->b.at, *steepest = end;
    for (int i = from; ahead * (to - i) >= 0; i += ahead)
        if (ahead * turn(job, steepest, VERTEX(i), w) > 0) /* a tie is quick if the vertex is w */
            steepest = VERTEX(i);
    return steepest == end ? *end : meet(job, room, w, steepest, job->guard_line);
}

/* The line sees witness w up to `until`, and the later witness `next` from `since` on. */
static void are_apart(check_job *job, const triple *w, const triple *until, const triple *next,
                      triple since) {
    if (compare_places(job, until, &since) < 0)
        return;
    if (compare_places(job, &since, w) < 0) /* then the point over w sees both */
        since = meet(job, job->q, w, &job->up, job->guard_line);
    check_reject(job, "disjointness", 0,
                 "the witnesses " POINT " and " POINT " are both seen from " POINT, w, next,
                 &since);
}

/* Rule 5, by neighbours and the vertices between them (fact 5). */
static void neighbours_are_apart(check_job *job, const stack *s) {
    for (int i = 0, j = 1; j < COUNT(witnesses); i++, job->done = (size_t)j++) {
        int from = nearest(s[i], RIGHT), to = nearest(s[j], LEFT);
        triple until = intercept(job, job->p, WITNESS(i), RIGHT, from, to);
        triple since = intercept(job, job->q, WITNESS(j), LEFT, to, from);
        are_apart(job, WITNESS(i), &until, WITNESS(j), since);
    }
}

/* Rule 5, by every vertex and every pair. */
static void all_pairs_are_apart(check_job *job, const stack *s) {
    triple *until = check_allocate(job, job->witnesses.count * sizeof *until);
    int last = COUNT(vertices) - 1;
    for (int j = 0; j != COUNT(witnesses); job->done = (size_t)++j) {
        const triple *w = WITNESS(j);
        triple since = intercept(job, job->q, w, LEFT, nearest(s[j], LEFT), 0);
        for (int i = j; i-- != 0;)
            are_apart(job, WITNESS(i), &until[i], w, since);
        until[j] = intercept(job, job->p, w, RIGHT, nearest(s[j], RIGHT), last);
        check_keep(job, &until[j]);
    }
}

/* Rule 6, once the other five hold. */
static _Noreturn void compare_counts(check_job *job) {
    size_t guards = job->guards.count, witnesses = job->witnesses.count;
    job->report->lower = witnesses;
    if (witnesses == guards)
        check_conclude(job, CHECK_VERIFIED, 0,
                       "the optimum is %zu: the guards see the whole terrain, and each witness "
                       "needs a guard of its own",
                       guards);
    job->report->rule = "count";
    check_conclude(job, CHECK_REJECTED, 0,
                   "the guards see the whole terrain, but the witnesses are fewer: the optimum is "
                   "at least %zu and at most %zu",
                   witnesses, guards);
}

void check_rules(check_job *job) {
    begin(job, "checking the terrain", &job->vertices);
    orient(job);
    if (job->longest.digits)
        drop_straight_vertices(job);
    instance_is_valid(job);
    begin(job, "checking the guards", &job->guards);
    guards_are_on_the_line(job);
    const stack *guards = locate(job, &job->guards);
    begin(job, "checking the witnesses", &job->witnesses);
    const stack *witnesses = locate(job, &job->witnesses);
    begin(job, "checking the coverage", &job->guards);
    guards_cover(job, guards);
    begin(job, "checking the disjointness", &job->witnesses);
    (job->request->exhaustive ? all_pairs_are_apart : neighbours_are_apart)(job, witnesses);
    compare_counts(job);
}
