#include "crosscheck/sketch.h"

#include <math.h>
#include <stdlib.h>

#include "exact/print.h"

void sketch_clear(sketch *s) {
    free(s->at);
    *s = (sketch){0};
}

static bool get_doubles(const atg_points *points, size_t index, double to[2], outcome *out) {
    mpq_t exact[2];
    mpq_t rounded;
    mpq_inits(exact[0], exact[1], rounded, NULL);
    atg_points_get(points, index, exact[0], exact[1]);
    atg_points_get_doubles(points, index, &to[0], &to[1]);
    for (int axis = 0; axis < 2; axis++) {
        mpq_set_d(rounded, isfinite(to[axis]) ? to[axis] : 0);
        if (!mpq_equal(rounded, exact[axis])) {
            conclude(out, KIND_UNUSABLE,
                     "%s is not a double, so the other program would solve another instance; give "
                     "--numbers double to round every number first",
                     rational_label(exact[axis]).text);
        }
    }
    mpq_clears(exact[0], exact[1], rounded, NULL);
    return out->kind == KIND_PASSED;
}

static bool is_upright(const atg_instance *instance) {
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    atg_instance_up(instance, x, y);
    bool upright = mpq_sgn(x) == 0 && mpq_sgn(y) > 0;
    mpq_clears(x, y, NULL);
    return upright;
}

bool sketch_of(const atg_instance *instance, sketch *s, outcome *out) {
    const atg_points *line = atg_instance_line(instance);
    const atg_points *vertices = atg_instance_vertices(instance);
    double ends[2][2];
    *s = (sketch){0};
    if (!is_upright(instance)) {
        conclude(out, KIND_UNUSABLE,
                 "the line is not straight above the terrain, and the other program cannot be told "
                 "of another `up`");
        return false;
    }
    if (!get_doubles(line, 0, ends[0], out) || !get_doubles(line, 1, ends[1], out)) {
        return false;
    }
    bool backward = ends[0][0] > ends[1][0];
    size_t count = atg_points_count(vertices);
    *s = (sketch){count, calloc(count, sizeof *s->at), {ends[backward][1], ends[!backward][1]}};
    if (s->at == NULL) {
        conclude(out, KIND_TROUBLE, "out of memory");
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        if (!get_doubles(vertices, i, s->at[backward ? count - 1 - i : i], out)) {
            sketch_clear(s);
            return false;
        }
    }
    return true;
}

static atg_status add_line(atg_context *context, const sketch *s, atg_instance *instance) {
    mpq_t left;
    mpq_t right;
    mpq_inits(left, right, NULL);
    mpq_set_d(left, s->altitude[0]);
    mpq_set_d(right, s->altitude[1]);
    atg_status status = atg_instance_set_altitude(context, instance, left, right);
    mpq_clears(left, right, NULL);
    return status;
}

atg_status sketch_instance(atg_context *context, const sketch *s, atg_instance **instance) {
    *instance = NULL;
    if (!isfinite(s->altitude[0]) || !isfinite(s->altitude[1])) {
        return ATG_ERROR_INPUT;
    }
    atg_points *vertices = atg_points_new();
    atg_status status = vertices != NULL ? ATG_OK : ATG_ERROR_MEMORY;
    for (size_t i = 0; status == ATG_OK && i < s->count; i++) {
        status = atg_points_add_doubles(context, vertices, s->at[i][0], s->at[i][1]);
    }
    if (status == ATG_OK) {
        status = atg_instance_from_terrain(context, vertices, instance);
    }
    atg_points_free(vertices);
    if (status == ATG_OK) {
        status = add_line(context, s, *instance);
    }
    if (status != ATG_OK) {
        atg_instance_free(*instance);
        *instance = NULL;
    }
    return status;
}

/* Multiplies `product` by a - b. */
static void times_difference(mpq_ptr product, double a, double b) {
    mpq_t first;
    mpq_t second;
    mpq_inits(first, second, NULL);
    mpq_set_d(first, a);
    mpq_set_d(second, b);
    mpq_sub(first, first, second);
    mpq_mul(product, product, first);
    mpq_clears(first, second, NULL);
}

static bool touches(const sketch *s, const double vertex[2]) {
    mpq_t left;
    mpq_t right;
    mpq_inits(left, right, NULL);
    mpq_set_ui(left, 1, 1);
    mpq_set_ui(right, 1, 1);
    times_difference(left, vertex[1], s->altitude[0]);
    times_difference(left, s->at[s->count - 1][0], s->at[0][0]);
    times_difference(right, s->altitude[1], s->altitude[0]);
    times_difference(right, vertex[0], s->at[0][0]);
    bool equal = mpq_equal(left, right) != 0;
    mpq_clears(left, right, NULL);
    return equal;
}

unsigned sketch_wider(const sketch *s) {
    unsigned wider = s->altitude[0] != s->altitude[1] ? WIDER_SLANTED : 0;
    for (size_t i = 0; i < s->count; i++) {
        if (i > 0 && s->at[i][0] == s->at[i - 1][0]) {
            wider |= WIDER_WALLS;
        }
        if (s->at[i][1] >= fmin(s->altitude[0], s->altitude[1]) && touches(s, s->at[i])) {
            wider |= WIDER_TOUCHING;
        }
    }
    return wider;
}

static void print_double(FILE *stream, double value, const char *after) {
    mpq_t exact;
    mpq_init(exact);
    mpq_set_d(exact, value);
    atg_number_write(exact, stream);
    fputs(after, stream);
    mpq_clear(exact);
}

void sketch_print_terrain(FILE *stream, const sketch *s) {
    fprintf(stream, "%zu\n", s->count);
    for (size_t i = 0; i < s->count; i++) {
        print_double(stream, s->at[i][0], " ");
        print_double(stream, s->at[i][1], "\n");
    }
}

void sketch_print_altitude(FILE *stream, const sketch *s) {
    if (s->altitude[0] != s->altitude[1]) {
        print_double(stream, s->altitude[0], ":");
    }
    print_double(stream, s->altitude[1], "");
}
