#include "io/disorder.h"

#include "io/trend.h"

static double x_at(const reader *r, size_t index) {
    return rough_value(&r->draft.points.x, index);
}

static double y_at(const reader *r, size_t index) {
    return rough_value(&r->draft.points.y, index);
}

static int step(const series *s, size_t index) {
    return series_compare(s, index, s, index - 1);
}

static bool blame_steps(diagnosis *found) {
    *found = (diagnosis){.point = 1};
    snprintf(found->text, sizeof found->text,
             "x looks like the length of each step, not the distance from the start; add the steps "
             "up first");
    return true;
}

/* How far the heights of the points before `end` go up and down, in `order` or else the file's. */
static double travel(const reader *r, const uint32_t *order, size_t end) {
    double sum = 0;
    double before = NAN;
    for (size_t i = 0, count = points_count(&r->draft.points); i < count; i++) {
        size_t at = order != NULL ? order[i] : i;
        if (at < end) {
            sum += isnan(before) ? 0 : fabs(y_at(r, at) - before);
            before = y_at(r, at);
        }
    }
    return sum;
}

/* Sorting the points of one profile makes it no rougher. */
static bool sorting_roughens(const reader *r, const uint32_t *order, size_t end) {
    return travel(r, order, end) > 1.5 * travel(r, NULL, end);
}

size_t end_of_run(const series *x, size_t begin) {
    int direction = 0;
    size_t end = begin + 1;
    for (; end < series_count(x) && step(x, end) * direction >= 0; end++) {
        direction = direction != 0 ? direction : step(x, end);
    }
    return end;
}

/* The first two runs cover the same ground, and are not two halves of one profile. */
static bool explain_layers(const reader *r, const uint32_t *order, diagnosis *found) {
    const series *x = &r->draft.points.x;
    size_t second = end_of_run(x, 0);
    size_t end = end_of_run(x, second);
    double a[2] = {x_at(r, 0), x_at(r, second - 1)};
    double b[2] = {x_at(r, second), x_at(r, end - 1)};
    double shared =
        fmin(fmax(a[0], a[1]), fmax(b[0], b[1])) - fmax(fmin(a[0], a[1]), fmin(b[0], b[1]));
    bool restarts = a[0] == b[0];
    bool returns = (a[1] > a[0]) != (b[1] > b[0]);
    size_t fewest = restarts && a[1] == b[1] ? 2 : restarts ? 3 : TELLING_POINTS;
    bool labelled = r->relabelled && b[0] >= fmin(a[0], a[1]) && b[0] <= fmax(a[0], a[1]);
    if (!labelled && (second < fewest || end - second < fewest ||
                      shared < fmin(fabs(a[1] - a[0]), fabs(b[1] - b[0])) / 2 ||
                      !(restarts || a[0] == b[1] || sorting_roughens(r, order, end)))) {
        return false;
    }
    char hint[80] = "keep one of them";
    if (r->by_rows) {
        const uint32_t *lines = draft_lines(&r->draft);
        snprintf(hint, sizeof hint, "--rows %u:%u reads the first", lines[0], lines[second - 1]);
    }
    *found = (diagnosis){.point = second};
    snprintf(found->text, sizeof found->text,
             "x %s here, so the file seems to hold several profiles or layers, one after another; "
             "%s%s",
             returns ? "turns back" : "starts again", hint,
             returns && !r->track ? ", and --polygon reads a ring" : "");
    return true;
}

/* Steps are never negative and go up and down at random. Unlike shuffled distances, they keep away
 * from the 0 of the first or last row, or sorting by them scrambles the heights. */
static bool are_steps(const reader *r, const uint32_t *order) {
    enum { FEWEST = 5, MANY = 12, LONGEST_STEP = 2000 };
    const series *x = &r->draft.points.x;
    size_t count = series_count(x);
    size_t falls = 0;
    size_t rises = 0;
    size_t ties = 0;
    for (size_t i = 1; i < count; i++) {
        falls += step(x, i) < 0;
        rises += step(x, i) > 0;
        ties += series_compare(x, order[i], x, order[i - 1]) == 0;
    }
    if (r->track || count < FEWEST || x_at(r, order[0]) < 0) {
        return false;
    }
    bool from_zero = x_at(r, 0) == 0 || x_at(r, count - 1) == 0;
    double even_step = x_at(r, order[count - 1]) / (double)(count - 1);
    bool apart = x_at(r, order[1]) > 1.5 * even_step;
    bool random = 5 * (falls < rises ? falls : rises) >= falls + rises;
    /* Steps of about one length crowd together, but not evenly, as shuffled stations would. */
    double least = x_at(r, order[1]);
    double band = x_at(r, order[count - 1]) - least;
    bool even = fabs(x_at(r, order[2]) - least - band / (double)(count - 2)) < band / 1e6;
    bool crowded = band < (count > FEWEST ? least : least / 2) && least < LONGEST_STEP && !even &&
                   (count < MANY || travel(r, order, count) > 0.6 * travel(r, NULL, count));
    return (random && crowded) || (2 * ties >= count && (from_zero || random)) ||
           (from_zero && random && apart) ||
           (random && count >= MANY && sorting_roughens(r, order, count));
}

bool explain_wrap(const series *values, diagnosis *found) {
    enum { TURN = 360, LONGEST_STEP = 20 };
    size_t leap = 0;
    bool rises = false;
    bool falls = false;
    double before = rough_value(values, 0);
    double low = before;
    double high = before;
    for (size_t i = 1; i < series_count(values); i++) {
        double value = rough_value(values, i);
        double size = fabs(value - before);
        if (size > LONGEST_STEP && size < TURN - LONGEST_STEP) {
            return false;
        }
        leap = leap == 0 && size > LONGEST_STEP ? i : leap;
        rises = rises || value > before;
        falls = falls || value < before;
        low = fmin(low, value);
        high = fmax(high, value);
        before = value;
    }
    double least = low < 0 ? -TURN / 2.0 : 0;
    if (leap == 0 || !rises || !falls || low < least || high > least + TURN) {
        return false;
    }
    *found = (diagnosis){.point = leap};
    snprintf(found->text, sizeof found->text,
             "the longitude seems to wrap round here, at the %s meridian; add 360 to each one %s",
             low < 0 ? "180th" : "prime", low < 0 ? "that is negative" : "below 180");
    return true;
}

bool explain_unsorted(const reader *r, const uint32_t *order, diagnosis *found) {
    return (!r->track && explain_wrap(&r->draft.points.x, found)) ||
           explain_layers(r, order, found) || (are_steps(r, order) && blame_steps(found));
}

/* Whether each x has the same few heights, which keep their order, and are not just a comb. */
static bool are_interleaved(const atg_points *points) {
    enum { FEWEST_DISTINCT_X = 4 };
    size_t count = points_count(points);
    size_t layers = 1;
    while (layers < count && step(&points->x, layers) == 0) {
        layers++;
    }
    if (layers == 1 || count % layers != 0 || count / layers < FEWEST_DISTINCT_X) {
        return false;
    }
    size_t varied = 0;
    size_t level = 0;
    for (size_t i = layers; i < count; i++) {
        bool starts = i % layers == 0;
        if (starts != (step(&points->x, i) != 0) ||
            (i % layers == 1 && step(&points->y, i) * step(&points->y, 1) < 0)) {
            return false;
        }
        level += step(&points->y, i) == 0;
        varied += series_compare(&points->y, i, &points->y, i - layers) != 0;
    }
    /* Steps and buildings have a level edge between each two walls; doubled rows have one too. */
    return 2 * level < count / layers && varied > 0;
}

bool explain_walls(const reader *r, diagnosis *found) {
    const series *x = &r->draft.points.x;
    size_t count = series_count(x);
    /* All but a 0 at one end and the last, shorter step are equal. */
    if (!r->track && count > TELLING_POINTS && series_compare(x, 1, x, count - 2) == 0 &&
        x_at(r, 1) > 0 && (x_at(r, 0) == 0 || x_at(r, count - 1) == 0 || step(x, 1) == 0) &&
        (step(x, 1) == 0 || step(x, count - 1) == 0)) {
        return blame_steps(found);
    }
    if (!are_interleaved(&r->draft.points)) {
        return false;
    }
    *found = (diagnosis){.point = 1, .layers = true};
    snprintf(found->text, sizeof found->text,
             "every x has several heights, so the file seems to hold several profiles or layers, "
             "row by row; keep one of them");
    return true;
}
