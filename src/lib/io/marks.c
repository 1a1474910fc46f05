/* A mark is a value or two beyond a wide gap, with all the ground on the other side. The ratios
 * below hold in any unit. The sizes assume metres or feet; they keep cliffs and masts quiet, and
 * the generated families too, whose heights have no gap as wide as these ask for. */
#include "io/marks.h"

#include <float.h>
#include <stdlib.h>

#include "base/arithmetic.h"
#include "exact/print.h"
#include "io/trend.h"

enum {
    MOST_MARKS = 2,    /* different ones, on each side of the ground */
    FEWEST_GROUND = 3, /* vertices */
    LEAST_GAP = 99,
    VOID_GAP = 300,    /* no pit so deep ends at just 0 or -1 */
    MAST_GAP = 1000,   /* masts, and cliffs at the sea, are lower */
    CANYON_GAP = 2000, /* no wall on land is as high */
    EARTH_GAP = 9000   /* nor is any mountain */
};

/* The vertices to judge. */
typedef struct {
    const atg_points *points;
    size_t begin, end;
    double sign; /* that turns a height into the number in the file */
} stretch;

static double height(const stretch *s, size_t index) {
    return s->sign * rough_value(&s->points->y, index);
}

static bool is_among(double value, const double *list, size_t count) {
    while (count > 0 && list[count - 1] != trunc(value)) {
        count--;
    }
    return count > 0;
}

static inline bool is_customary(double value) {
    static const double customary[] = {-999, -9999, -99999, -999999, -32767, -32768,
                                       9999, 99999, 999999, 32767,   65535};
    double size = fabs(value);
    if (size < 999 || size > 1e6) {
        return size > 3.4e38 && size < 3.41e38; /* the largest float */
    }
    return is_among(value, customary, sizeof customary / sizeof *customary);
}

/* Rarer marks, which real ground has too. They count only beyond a gap. */
static bool is_suspect(double value) {
    static const double suspect[] = {-99,   -888,   -9998,   -8888,    7777,   8888,
                                     -7777, -10000, -100000, -1000000, -32000, -65535,
                                     32768, 65536,  100000,  1000000};
    return is_among(value, suspect, sizeof suspect / sizeof *suspect);
}

/* An end of a machine's range, or just about a great power of ten. Other long numbers may well be
 * part of an exact construction. */
static bool is_huge(const stretch *s, size_t index) {
    double size = fabs(series_approximate(&s->points->y, index));
    if (size < 9.9e19) {
        return size == INT32_MAX || size == INT32_MAX + 1.0 || size == UINT32_MAX;
    }
    if (size >= 1e38) {
        return size < 3.41e38 || (size > 1.79e308 && size <= DBL_MAX);
    }
    return fabs(log10(size) - round(log10(size))) < 0.005;
}

/* A terrain that merely passes through such a height is near it on both sides. */
static bool stands_out(const stretch *s, size_t index, double value) {
    for (size_t i = index > s->begin ? index - 1 : index; i <= index + 1 && i < s->end; i++) {
        if (fabs(height(s, i) - value) > fabs(value) / 2) {
            return true;
        }
    }
    return false;
}

/* Keeps the least different values, in order. */
static void keep_least(double least[MOST_MARKS + 1], double value) {
    for (size_t i = 0; i <= MOST_MARKS && value != least[i]; i++) {
        if (value < least[i]) {
            double displaced = least[i];
            least[i] = value;
            value = displaced;
        }
    }
}

/* What is left if all heights outside [low, high] are marks. */
typedef struct {
    double low, high;
    size_t count;
    double step;    /* the greatest between its vertices */
    size_t mark;    /* the first */
    bool measured;  /* some of its heights are not whole */
    bool sheer;     /* some mark is reached more steeply than at 45 degrees */
    bool scattered; /* marks are the minority, and form no shelf at either end */
} ground;

static bool is_mark(const stretch *s, const ground *g, size_t index) {
    double value = height(s, index);
    return value < g->low || value > g->high;
}

static void measure(const stretch *s, ground *g) {
    double before = NAN;
    g->mark = SIZE_MAX;
    for (size_t i = s->begin; i < s->end; i++) {
        double value = height(s, i);
        bool mark = is_mark(s, g, i);
        if (!mark) {
            g->step = g->count++ == 0 ? 0 : fmax(g->step, fabs(value - before));
            g->measured = g->measured || value != trunc(value);
            before = value;
        } else if (g->mark == SIZE_MAX) {
            g->mark = i;
        }
        if (i > s->begin && mark != is_mark(s, g, i - 1)) {
            double run = rough_value(&s->points->x, i) - rough_value(&s->points->x, i - 1);
            g->sheer = g->sheer || fabs(value - height(s, i - 1)) > fabs(run);
        }
    }
    bool shelf = (is_mark(s, g, s->begin) && is_mark(s, g, s->begin + 1)) ||
                 (is_mark(s, g, s->end - 1) && is_mark(s, g, s->end - 2));
    g->scattered = !shelf && 2 * g->count > s->end - s->begin;
}

/* Whether this height, the nearest to the ground of `marks` different ones, is absurd. */
static bool is_absurd(const ground *g, double value, size_t marks) {
    double edge = value < g->low ? g->low : g->high;
    double gap = fabs(value - edge);
    double size = fmax(fabs(g->low), fabs(g->high));
    if (g->low == g->high && !g->scattered) {
        return false;
    }
    if (is_suspect(value) && gap > fabs(value) / 2 && gap > 2 * g->step) {
        return true;
    }
    /* A trench in a deep sea, or a pit in a high plain, keeps the ground's sign and its size. */
    bool blank = value == 0 || value == -1;
    bool alien =
        blank || (value < 0 && edge > 0) || (value > 0 && edge < 0) || fabs(value) >= 3 * size;
    if (!alien || gap <= 10 * g->step || gap < g->high - g->low) {
        return false;
    }
    if (gap >= EARTH_GAP && value != 0) {
        return true;
    }
    bool dwarfs = blank || fabs(value) >= 100 * size;
    bool void_like = blank && (g->measured || (value < 0 && edge > 0));
    double least = void_like ? VOID_GAP : dwarfs ? MAST_GAP : CANYON_GAP;
    return marks == 1 && g->scattered && g->sheer && gap >= least;
}

/* The first mark if so many of the `lows` and of the negated `highs` are marks; or SIZE_MAX. */
static size_t try_marks(const stretch *s, const double *lows, size_t below, const double *highs,
                        size_t above) {
    ground g = {.low = lows[below], .high = -highs[above]};
    double least = fmax(LEAST_GAP, (g.high - g.low) / 2);
    if (g.low > g.high || (below > 0 && g.low - lows[below - 1] < least) ||
        (above > 0 && -highs[above - 1] - g.high < least)) {
        return SIZE_MAX;
    }
    measure(s, &g);
    bool known = is_suspect(height(s, g.mark)) && g.low < g.high;
    bool absurd = (g.count >= FEWEST_GROUND || known) &&
                  (below == 0 || is_absurd(&g, lows[below - 1], below)) &&
                  (above == 0 || is_absurd(&g, -highs[above - 1], above));
    return absurd ? g.mark : SIZE_MAX;
}

static int compare_doubles(const void *a, const void *b) {
    double first = *(const double *)a;
    double second = *(const double *)b;
    return (first > second) - (first < second);
}

/* Resampling blends a mark with the ground beside it, which leaves many values and no gap. So this
 * holds the extreme height against the middle half of a sample. Returns its index, or SIZE_MAX. */
static size_t try_blended(const stretch *s, double extreme) {
    enum { SAMPLED = 257, SPREADS = 30 };
    double sorted[SAMPLED];
    size_t all = s->end - s->begin;
    size_t count = all < SAMPLED ? all : SAMPLED;
    for (size_t i = 0; i < count; i++) {
        sorted[i] = height(s, s->begin + (size_t)((uint64_t)i * all / count));
    }
    qsort(sorted, count, sizeof *sorted, compare_doubles);
    double low = sorted[count / 4];
    double high = sorted[count - 1 - count / 4];
    double gap = fmax(low - extreme, extreme - high);
    if (low == high || fmax(-low, high) > EARTH_GAP || gap < SPREADS * (high - low) ||
        gap < (extreme < low ? EARTH_GAP : 4 * EARTH_GAP)) {
        return SIZE_MAX;
    }
    size_t mark = SIZE_MAX;
    bool sudden = false;
    for (size_t i = s->begin; i < s->end; i++) {
        mark = mark == SIZE_MAX && height(s, i) == extreme ? i : mark;
        if (i > s->begin && fabs(height(s, i) - height(s, i - 1)) > gap / 3) {
            double run = rough_value(&s->points->x, i) - rough_value(&s->points->x, i - 1);
            sudden = sudden || fabs(run) < gap / 3;
        }
    }
    return sudden ? mark : SIZE_MAX;
}

/* With next to no ground, there are no steps to hold a gap against. So the `extreme` height must be
 * huge, or fill most of the profile below any sea floor. All others lie from `near` to `far`. */
static size_t try_unearthly(const stretch *s, double extreme, double near, double far) {
    double others = fmax(fabs(near), fabs(far));
    if (others > 1e7 || fabs(extreme - near) < EARTH_GAP || s->end - s->begin < FEWEST_GROUND) {
        return SIZE_MAX;
    }
    size_t mark = SIZE_MAX;
    size_t count = 0;
    for (size_t i = s->begin; i < s->end; i++) {
        if (height(s, i) == extreme && count++ == 0) {
            mark = i;
        }
    }
    bool abyss = extreme < -EARTH_GAP && others < EARTH_GAP && count >= FEWEST_GROUND &&
                 2 * count > s->end - s->begin;
    return abyss || is_huge(s, mark) ? mark : SIZE_MAX;
}

static bool is_level(const stretch *s) {
    size_t i = s->begin;
    while (i < s->end && height(s, i) == height(s, s->begin)) {
        i++;
    }
    return i == s->end;
}

/* With one height throughout, only its value can tell. */
static size_t try_level(const stretch *s) {
    double value = height(s, s->begin);
    bool mark =
        is_customary(value) || is_huge(s, s->begin) || (is_suspect(value) && value < -CANYON_GAP);
    return mark ? s->begin : SIZE_MAX;
}

static size_t find_mark(const stretch *s) {
    double lows[MOST_MARKS + 1] = {INFINITY, INFINITY, INFINITY};
    double highs[MOST_MARKS + 1] = {INFINITY, INFINITY, INFINITY};
    for (size_t i = s->begin; i < s->end; i++) {
        double value = height(s, i);
        if (is_customary(value) && stands_out(s, i, value)) {
            return i;
        }
        if (value < lows[MOST_MARKS]) {
            keep_least(lows, value);
        }
        if (-value < highs[MOST_MARKS]) {
            keep_least(highs, -value);
        }
    }
    size_t mark = lows[0] < highs[0] ? try_unearthly(s, lows[0], lows[1], -highs[0])
                                     : try_unearthly(s, -highs[0], -highs[1], lows[0]);
    for (size_t below = 0; below <= MOST_MARKS; below++) {
        for (size_t above = below == 0; above <= MOST_MARKS && mark == SIZE_MAX; above++) {
            mark = try_marks(s, lows, below, highs, above);
        }
    }
    if (mark == SIZE_MAX) {
        mark = try_blended(s, lows[0] < highs[0] ? lows[0] : -highs[0]);
    }
    return mark;
}

/* The height as the option "nodata" must name it. */
static brief spell(const stretch *s, size_t index, bool doubles) {
    enum { DOUBLE_DIGITS = 17, FLOAT_DIGITS = 39 }; /* of the largest float, written out */
    mpq_t value;
    mpq_init(value);
    series_get(&s->points->y, index, value);
    if (s->sign < 0) {
        mpq_neg(value, value);
    }
    brief text = rational_label(value);
    if (text.text[0] == '~' || fabs(height(s, index)) > 1e15) {
        text = rational_decimal(value, doubles ? DOUBLE_DIGITS : FLOAT_DIGITS, ROUND_NEAREST);
    }
    mpq_clear(value);
    return text;
}

typedef struct {
    size_t vertex; /* SIZE_MAX if none is in doubt */
    bool all;      /* every height is the same */
    brief height;
} finding;

static finding judge(const atg_instance *instance, bool negated, bool doubles) {
    const atg_points *vertices = instance_vertices(instance);
    stretch s = {.points = vertices, .end = points_count(vertices), .sign = negated ? -1 : 1};
    finding found = {.vertex = SIZE_MAX};
    /* A polygon's walls rise to its base, however far that is. */
    if (instance_has_line(instance)) {
        s.begin += points_same(vertices, 0, &instance->line, 0);
        s.end -= points_same(vertices, s.end - 1, &instance->line, 1);
    }
    bool upright = mpq_sgn(instance->up[0]) == 0; /* otherwise y is no height */
    if (!upright || s.end < s.begin + 2) {
        return found;
    }
    found.all = is_level(&s);
    found.vertex = found.all ? try_level(&s) : find_mark(&s);
    if (found.vertex != SIZE_MAX) {
        found.height = spell(&s, found.vertex, doubles);
    }
    return found;
}

static const char NO_GROUND[] = "looks like a no-data value, so there may be no ground at all";
static const char KEPT[] = "looks like a no-data value, but is read as it stands";

void doubt_heights(reader *r, const atg_instance *instance) {
    const draft *d = &instance->terrain;
    finding found = judge(instance, option_is(r->context, OPTION_DEPTH, "yes"), r->numbers.doubles);
    if (found.vertex == SIZE_MAX) {
        return;
    }
    size_t line = d->lines.length > 0 ? draft_lines(d)[found.vertex] : 0;
    const char *shown = found.height.text;
    if (found.all) {
        reader_warn(r, line, "every height is %s, which %s", shown, NO_GROUND);
    } else {
        reader_warn(r, line, "the height %s %s; --nodata %s drops such points", shown, KEPT, shown);
    }
}

void atg_instance_doubt(atg_context *context, const atg_instance *instance) {
    DEFAULT_FLOATS;
    finding found = judge(instance, false, true);
    if (found.vertex == SIZE_MAX) {
        return;
    }
    char doubt[MESSAGE_SIZE];
    if (found.all) {
        snprintf(doubt, sizeof doubt, "every height is %s, which %s", found.height.text, NO_GROUND);
    } else {
        snprintf(doubt, sizeof doubt,
                 "the height %s, at x = %s, %s; if it is one, drop such points", found.height.text,
                 series_brief(&instance_vertices(instance)->x, found.vertex).text, KEPT);
    }
    context_warn(context, doubt);
}
