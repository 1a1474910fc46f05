/* Exact plane geometry in homogeneous integer coordinates. */
#include "job.h"

/* The line from p to q: their cross product. `line` must be neither of them. */
void check_join(triple *line, const triple *p, const triple *q) {
    mpz_mul(line->x, p->y, q->w);
    mpz_submul(line->x, p->w, q->y);
    mpz_mul(line->y, p->w, q->x);
    mpz_submul(line->y, p->x, q->w);
    mpz_mul(line->w, p->x, q->y);
    mpz_submul(line->w, p->y, q->x);
}

/* The point where two lines cross. They must not be parallel. */
void check_meet(triple *point, const triple *l, const triple *m) {
    check_join(point, l, m);
    if (mpz_sgn(point->w) == -1) {
        mpz_neg(point->x, point->x);
        mpz_neg(point->y, point->y);
        mpz_neg(point->w, point->w);
    }
}

static void dot_xy(mpz_t result, const triple *p, const triple *q) {
    mpz_mul(result, p->x, q->x);
    mpz_addmul(result, p->y, q->y);
}

/* 1 if p is to the left of the line: that is above it, if the line runs from left to right. */
int check_side(triple *scratch, const triple *line, const triple *p) {
    dot_xy(scratch->x, line, p);
    mpz_addmul(scratch->x, line->w, p->w);
    return mpz_sgn(scratch->x);
}

/* The sign of a/b - c/d, for positive b and d. */
static int compare_ratios(triple *scratch, const mpz_t a, const mpz_t b, const mpz_t c,
                          const mpz_t d) {
    if (mpz_cmp(b, d) != 0) {
        mpz_mul(scratch->x, a, d);
        mpz_mul(scratch->y, c, b);
        a = scratch->x;
        c = scratch->y;
    }
    int order = mpz_cmp(a, c);
    return (order > 0) - (order < 0);
}

int check_compare_places(triple *scratch, const triple *p, const triple *q) {
    return compare_ratios(scratch, p->x, p->w, q->x, q->w);
}

/* Orders by place, then by height. Along any segment this order only rises or only falls. */
int check_compare(triple *scratch, const triple *p, const triple *q) {
    int order = check_compare_places(scratch, p, q);
    return order != 0 ? order : compare_ratios(scratch, p->y, p->w, q->y, q->w);
}

void check_to_frame(check_job *job, triple *p) {
    dot_xy(job->scratch.x, &job->across, p);
    dot_xy(job->scratch.y, &job->up, p);
    mpz_swap(p->x, job->scratch.x);
    mpz_swap(p->y, job->scratch.y);
}

/* Takes `across` at a right angle to `up`, on the side that makes the line run left to right. */
void check_choose_frame(check_job *job) {
    mpz_set(job->across.x, job->up.y);
    mpz_neg(job->across.y, job->up.x);
    check_to_frame(job, &job->a);
    check_to_frame(job, &job->b);
    if (check_compare_places(&job->scratch, &job->a, &job->b) == 1) {
        mpz_neg(job->across.x, job->across.x);
        mpz_neg(job->across.y, job->across.y);
        mpz_neg(job->a.x, job->a.x);
        mpz_neg(job->b.x, job->b.x);
    }
    check_join(&job->ceiling, &job->a, &job->b);
}

/* For messages only. The axes are orthogonal and equally long, so the inverse is the transpose. */
void check_from_frame(check_job *job, const triple *p, mpq_t x, mpq_t y) {
    mpz_mul(mpq_numref(x), p->x, job->across.x);
    mpz_addmul(mpq_numref(x), p->y, job->up.x);
    mpz_mul(mpq_numref(y), p->x, job->across.y);
    mpz_addmul(mpq_numref(y), p->y, job->up.y);
    dot_xy(mpq_denref(y), &job->up, &job->up);
    mpz_mul(mpq_denref(x), mpq_denref(y), p->w);
    mpz_set(mpq_denref(y), mpq_denref(x));
    mpq_canonicalize(x);
    mpq_canonicalize(y);
}
