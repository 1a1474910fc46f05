#include "terrain/standard.h"

void standard_init(standard_form *form) {
    *form = (standard_form){0};
    mpq_inits(form->place.a, form->place.b, form->place.c, form->height.a, form->height.b,
              form->height.c, form->altitude, form->slope, form->base, NULL);
}

void standard_clear(standard_form *form) {
    mpq_clears(form->place.a, form->place.b, form->place.c, form->height.a, form->height.b,
               form->height.c, form->altitude, form->slope, form->base, NULL);
    points_clear(&form->image);
}

/* `value` is neither x nor y. */
static void evaluate(mpq_ptr value, const linear *f, mpq_srcptr x, mpq_srcptr y, mpq_ptr scratch) {
    mpq_mul(value, f->a, x);
    mpq_mul(scratch, f->b, y);
    mpq_add(value, value, scratch);
    mpq_add(value, value, f->c);
}

/* With p the coordinate that places follow and q the other, the line is q = slope p + base. A point
 * is h times `up` from it, where h = (q - slope p - base) / (up_q - slope up_p), and so meets it at
 * p - h up_p. */
static bool define_by_axes(standard_form *form, const series *p, const series *q, mpq_srcptr up_p,
                           mpq_srcptr up_q) {
    mpq_ptr place_p = form->vertical ? form->place.b : form->place.a;
    mpq_ptr place_q = form->vertical ? form->place.a : form->place.b;
    mpq_ptr height_p = form->vertical ? form->height.b : form->height.a;
    mpq_ptr height_q = form->vertical ? form->height.a : form->height.b;
    mpq_t start;
    mpq_t t;
    mpq_inits(start, t, NULL);
    series_get(p, 0, start);
    series_get(p, 1, t);
    mpq_sub(t, t, start);
    series_get(q, 0, form->base);
    series_get(q, 1, form->slope);
    mpq_sub(form->slope, form->slope, form->base);
    mpq_div(form->slope, form->slope, t);
    mpq_mul(t, form->slope, start);
    mpq_sub(form->base, form->base, t);
    mpq_mul(t, form->slope, up_p);
    mpq_sub(t, up_q, t);
    bool crosses = mpq_sgn(t) != 0;
    if (crosses) {
        mpq_inv(height_q, t);
        mpq_neg(t, height_q);
        mpq_mul(height_p, t, form->slope);
        mpq_mul(form->height.c, t, form->base);
        mpq_neg(t, up_p);
        mpq_mul(place_p, t, height_p);
        mpz_add(mpq_numref(place_p), mpq_numref(place_p), mpq_denref(place_p));
        mpq_mul(place_q, t, height_q);
        mpq_mul(form->place.c, t, form->height.c);
    }
    mpq_clears(start, t, NULL);
    return crosses;
}

/* Only the direction of `up` matters, so the length of a long one is divided out, once. */
static bool define_by_direction(standard_form *form, const series *p, const series *q,
                                mpq_srcptr up_p, mpq_srcptr up_q) {
    if (rational_words(up_p) + rational_words(up_q) <= ORDINARY_WORDS) {
        return define_by_axes(form, p, q, up_p, up_q);
    }
    mpq_t along;
    mpq_t across;
    mpq_inits(along, across, NULL);
    mpq_abs(across, mpq_sgn(up_q) != 0 ? up_q : up_p);
    mpq_div(along, up_p, across);
    mpq_set_si(across, mpq_sgn(up_q), 1);
    bool crosses = define_by_axes(form, p, q, along, across);
    mpq_clears(along, across, NULL);
    return crosses;
}

bool standard_define(standard_form *form, const atg_points *line, mpq_srcptr up_x,
                     mpq_srcptr up_y) {
    form->vertical = series_compare(&line->x, 0, &line->x, 1) == 0;
    const series *p = form->vertical ? &line->y : &line->x;
    const series *q = form->vertical ? &line->x : &line->y;
    int order = series_compare(p, 0, p, 1);
    if (order == 0 || !define_by_direction(form, p, q, form->vertical ? up_y : up_x,
                                           form->vertical ? up_x : up_y)) {
        return false;
    }
    form->backward = order > 0;
    form->identity =
        !form->backward && mpq_sgn(form->slope) == 0 && mpq_sgn(up_x) == 0 && mpq_sgn(up_y) > 0;
    if (form->backward) {
        mpq_neg(form->place.a, form->place.a);
        mpq_neg(form->place.b, form->place.b);
        mpq_neg(form->place.c, form->place.c);
        mpq_neg(form->slope, form->slope);
    }
    if (form->identity) {
        mpq_set(form->altitude, form->base);
        mpq_set_ui(form->height.b, 1, 1);
        mpq_set_ui(form->height.c, 0, 1);
    }
    return true;
}

void standard_map(const standard_form *form, const atg_points *points, size_t index, mpq_ptr place,
                  mpq_ptr height) {
    if (form->identity) {
        atg_points_get(points, index, place, height);
        return;
    }
    mpq_t x;
    mpq_t y;
    mpq_t scratch;
    mpq_inits(x, y, scratch, NULL);
    atg_points_get(points, index, x, y);
    evaluate(place, &form->place, x, y, scratch);
    evaluate(height, &form->height, x, y, scratch);
    mpq_clears(x, y, scratch, NULL);
}

static uint64_t steps_to_evaluate(const linear *f) {
    return steps_to_keep(rational_words(f->a)) + steps_to_keep(rational_words(f->b)) +
           steps_to_keep(rational_words(f->c));
}

uint64_t standard_steps(const standard_form *form) {
    return steps_to_evaluate(&form->place) + steps_to_evaluate(&form->height);
}

uint64_t standard_line_steps(const standard_form *form) {
    return steps_to_keep(rational_words(form->slope)) + steps_to_keep(rational_words(form->base));
}

atg_status standard_map_vertices(atg_context *context, standard_form *form,
                                 const atg_points *vertices) {
    static const char task[] = "levelling the line";
    enum { BETWEEN_POLLS = 1 << 12 };
    const size_t count = points_count(vertices);
    TRY(effort_spend(context, &form->effort, count * standard_steps(form)));
    const size_t between_polls = standard_steps(form) > 0 ? 1 : BETWEEN_POLLS;
    mpq_t place;
    mpq_t height;
    mpq_inits(place, height, NULL);
    atg_status status = ATG_OK;
    for (size_t i = 0; status == ATG_OK && i < count; i++) {
        standard_map(form, vertices, i, place, height);
        status = atg_points_add(context, &form->image, place, height);
        if (status == ATG_OK && (i + 1) % between_polls == 0) {
            context_progress(context, task, i, count);
            status = context_poll(context);
        }
    }
    if (count >= between_polls) {
        context_progress(context, task, count, count);
    }
    mpq_clears(place, height, NULL);
    return status;
}

atg_status standard_add_line_point(atg_context *context, const standard_form *form,
                                   mpq_srcptr place, atg_points *points) {
    if (form->identity) {
        return atg_points_add(context, points, place, form->altitude);
    }
    mpq_t p;
    mpq_t q;
    mpq_inits(p, q, NULL);
    mpq_mul(q, form->slope, place);
    mpq_add(q, q, form->base);
    (form->backward ? mpq_neg : mpq_set)(p, place);
    atg_status status =
        atg_points_add(context, points, form->vertical ? q : p, form->vertical ? p : q);
    mpq_clears(p, q, NULL);
    return status;
}

/* The places are the x already, and every y is one number, stored once. */
static bool take_as_x(const standard_form *form, series *places, atg_points *points) {
    bool stored = series_count(places) == 0 || series_push_mpq(&points->y, form->altitude);
    while (stored && series_count(&points->y) < series_count(places)) {
        stored = series_push(&points->y, series_items(&points->y)[0]);
    }
    points->x = *places;
    *places = (series){0};
    return stored;
}

atg_status standard_take_line_points(atg_context *context, const standard_form *form,
                                     series *places, atg_points *points) {
    if (form->identity) {
        return take_as_x(form, places, points) ? ATG_OK : no_memory(context);
    }
    mpq_t place;
    mpq_init(place);
    atg_status status = ATG_OK;
    for (size_t i = 0; status == ATG_OK && i < series_count(places); i++) {
        series_get_unreduced(places, i, mpq_numref(place), mpq_denref(place));
        status = standard_add_line_point(context, form, place, points);
    }
    mpq_clear(place);
    return status;
}
