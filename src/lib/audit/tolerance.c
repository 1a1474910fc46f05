#include "audit/tolerance.h"

#include "exact/rounding.h"
#include "solve/shorten.h"

typedef struct {
    deadline *deadline;
    const series *places;
    mpq_srcptr tolerance;
    precision precision;
    bool rounded;
    point guard;
    mpq_t last, bound, place, start;
} attempt;

static int compare_guard(attempt *t, size_t index, mpq_srcptr value) {
    series_get_unreduced(t->places, index, mpq_numref(t->place), mpq_denref(t->place));
    frame_book(t->deadline->frame,
               2 * steps_to_multiply(rational_words(t->place), rational_words(value)));
    return mpq_cmp(t->place, value);
}

/* Puts the deadline in `last`, and passes over the guards that cannot get beyond it. */
static atg_status pass_short_guards(attempt *t, size_t *next) {
    point_place(&t->deadline->at, t->last);
    mpq_sub(t->bound, t->last, t->tolerance);
    while (*next < series_count(t->places) && compare_guard(t, *next, t->bound) <= 0) {
        TRY(frame_poll(t->deadline->frame, ++*next));
    }
    return ATG_OK;
}

/* Moves the next useful guard as far right as it may go, into `last`, and passes over it. Of the
 * guards from `first` on that fall short, only the last is useful, since it gets farthest. */
static bool move_next(attempt *t, size_t first, size_t *next, int direction) {
    size_t count = series_count(t->places);
    if (*next > first) {
        series_get(t->places, *next - 1, t->place);
        mpq_add(t->place, t->place, t->tolerance);
        if (mpq_cmp(t->place, t->start) >= 0) {
            mpq_swap(t->last, t->place);
            return true;
        }
    }
    mpq_add(t->bound, t->last, t->tolerance);
    if (*next == count || compare_guard(t, (*next)++, t->bound) > 0) {
        return false;
    }
    t->rounded |= shorten_deadline(t->deadline, &t->precision, direction, t->last);
    return true;
}

/* Later deadlines only grow with a guard's place. So if the guards cover when long places are
 * rounded left, they cover; and if they fail when those are rounded right, they fail. */
static atg_status run(attempt *t, int direction, bool *covers) {
    deadline *d = t->deadline;
    size_t next = 0;
    t->rounded = false;
    *covers = false;
    TRY(deadline_first(d));
    while (!*covers) {
        size_t first = next;
        TRY(pass_short_guards(t, &next));
        if (!move_next(t, first, &next, direction)) {
            break;
        }
        TRY(number_within_limit(d->frame->context, t->last));
        TRY(frame_keep(d->frame, t->last, 0));
        point_on_line(d->frame, &t->guard, t->last);
        TRY(deadline_after(d, &t->guard, covers));
    }
    return ATG_OK;
}

static atg_status decide(attempt *t, bool *covers) {
    for (;; precision_raise(&t->precision)) {
        TRY(run(t, LEFTWARD, covers));
        if (*covers || !t->rounded) {
            return ATG_OK;
        }
        TRY(run(t, RIGHTWARD, covers));
        if (!*covers) {
            return ATG_OK;
        }
    }
}

atg_status covers_within(deadline *d, const sorted_guards *p, mpq_srcptr tolerance, bool *covers) {
    attempt t = {.deadline = d,
                 .places = &p->places,
                 .tolerance = tolerance,
                 .precision = precision_for(d->frame)};
    point_init(&t.guard);
    mpq_inits(t.last, t.bound, t.place, t.start, NULL);
    point_place(&d->frame->start, t.start);
    atg_status status = decide(&t, covers);
    mpq_clears(t.last, t.bound, t.place, t.start, NULL);
    point_clear(&t.guard);
    return status;
}

/* The numbers of two significant digits, in order: rung 0 is 1.0, rung 1 is 1.1, rung 90 is 10. */
enum { RUNGS_A_DECADE = 90 };

static void set_rung(mpq_ptr value, long rung) {
    long step = (rung % RUNGS_A_DECADE + RUNGS_A_DECADE) % RUNGS_A_DECADE;
    rational_ten_power(value, (rung - step) / RUNGS_A_DECADE - 1);
    mpz_mul_si(mpq_numref(value), mpq_numref(value), 10 + step);
    mpq_canonicalize(value);
}

/* Strides outward from rung 0 until it has one that fails and one that covers, then halves. */
atg_status least_tolerance(deadline *d, const sorted_guards *p, mpq_ptr tolerance) {
    long known[2] = {0, 0}; /* to fail, and to cover */
    bool have[2] = {false, false};
    long rung = 0;
    for (long stride = 4L * RUNGS_A_DECADE; !have[0] || !have[1] || known[0] + 1 < known[1];) {
        bool covers;
        set_rung(tolerance, rung);
        TRY(number_within_limit(d->frame->context, tolerance));
        TRY(covers_within(d, p, tolerance, &covers));
        known[covers] = rung;
        have[covers] = true;
        if (have[!covers]) {
            rung = known[0] + (known[1] - known[0]) / 2;
        } else {
            rung += covers ? -stride : stride;
            stride *= 2;
        }
    }
    set_rung(tolerance, known[1]);
    return ATG_OK;
}
