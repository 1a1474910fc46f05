/* Visibility survives affine maps, reversal and extra vertices on the edges; so must the guards. */
#include "crosscheck/probe.h"

#include <stdlib.h>

#include "crosscheck/shell.h"

typedef struct {
    long matrix[2][2];
    bool reversed; /* rightmost guards then become leftmost */
    bool subdivided;
    mpq_t at[2], other[2], term;
} image;

/* Half are upright, since those take other paths through the library. */
static void choose_map(image *m, dice *d) {
    bool upright = roll(d, 2) == 0;
    m->reversed = roll(d, 2) == 0;
    m->subdivided = roll(d, 2) == 0;
    long(*a)[2] = m->matrix;
    do {
        for (int i = 0; i < 4; i++) {
            a[i / 2][i % 2] = roll_between(d, -3, 3);
        }
        if (upright) {
            a[0][0] = m->reversed ? -labs(a[0][0]) : labs(a[0][0]);
            a[0][1] = 0;
            a[1][0] *= (long)roll(d, 2);
            a[1][1] = labs(a[1][1]);
        }
    } while (a[0][0] * a[1][1] == a[0][1] * a[1][0]);
}

/* Maps m->at, and spoils m->other. */
static void apply(image *m) {
    for (int row = 0; row < 2; row++) {
        mpq_set_si(m->other[row], m->matrix[row][0], 1);
        mpq_mul(m->other[row], m->other[row], m->at[0]);
        mpq_set_si(m->term, m->matrix[row][1], 1);
        mpq_mul(m->term, m->term, m->at[1]);
        mpq_add(m->other[row], m->other[row], m->term);
    }
    mpq_swap(m->at[0], m->other[0]);
    mpq_swap(m->at[1], m->other[1]);
}

static void print_mapped(FILE *stream, image *m, char after) {
    apply(m);
    mpq_out_str(stream, 10, m->at[0]);
    fputc(' ', stream);
    mpq_out_str(stream, 10, m->at[1]);
    fputc(after, stream);
}

static void fetch(const image *m, const atg_points *points, size_t index, mpq_t to[2]) {
    atg_points_get(points, m->reversed ? atg_points_count(points) - 1 - index : index, to[0],
                   to[1]);
}

static void print_vertices(FILE *stream, image *m, const atg_points *vertices, dice *d) {
    size_t count = atg_points_count(vertices);
    fprintf(stream, "vertices %zu\n", m->subdivided ? 2 * count - 1 : count);
    for (size_t i = 0; i < count; i++) {
        if (m->subdivided && i > 0) {
            fetch(m, vertices, i - 1, m->at);
            fetch(m, vertices, i, m->other);
            mpq_set_ui(m->term, 1, 2 + roll(d, 3));
            for (int axis = 0; axis < 2; axis++) {
                mpq_sub(m->other[axis], m->other[axis], m->at[axis]);
                mpq_mul(m->other[axis], m->other[axis], m->term);
                mpq_add(m->at[axis], m->at[axis], m->other[axis]);
            }
            print_mapped(stream, m, '\n');
        }
        fetch(m, vertices, i, m->at);
        print_mapped(stream, m, '\n');
    }
}

/* Text is the only way to an instance with any `up`, and it puts the reader to the test too. */
static atg_instance *make_image(probe *p, image *m) {
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    if (stream != NULL) {
        fputs("atg 1\nline ", stream);
        for (size_t end = 0; end < 2; end++) {
            fetch(m, atg_instance_line(p->instance), end, m->at);
            print_mapped(stream, m, end == 0 ? ' ' : '\n');
        }
        fputs("up ", stream);
        atg_instance_up(p->instance, m->at[0], m->at[1]);
        print_mapped(stream, m, '\n');
        print_vertices(stream, m, atg_instance_vertices(p->instance), &p->dice);
        fputs("end\n", stream);
    }
    text = finish_text(stream, &text);
    stream = text != NULL ? fmemopen(text, length, "r") : NULL;
    atg_instance *instance = NULL;
    if (stream == NULL) {
        conclude(p->out, KIND_TROUBLE, "out of memory");
    } else {
        probe_ok(p, atg_instance_read(p->context, stream, "<image>", &instance));
        fclose(stream);
    }
    free(text);
    return instance;
}

static void compare_guards(probe *p, image *m, const atg_points *guards) {
    bool same = atg_points_count(guards) == p->optimum;
    for (size_t i = 0; same && i < p->optimum; i++) {
        fetch(m, p->windows, 2 * i + 1, m->at);
        apply(m);
        atg_points_get(guards, i, m->other[0], m->other[1]);
        same = mpq_equal(m->at[0], m->other[0]) && mpq_equal(m->at[1], m->other[1]);
    }
    if (!same) {
        conclude(p->out, p->kind, "the guards change under (x, y) -> (%ldx%+ldy, %ldx%+ldy)%s%s",
                 m->matrix[0][0], m->matrix[0][1], m->matrix[1][0], m->matrix[1][1],
                 m->reversed ? ", reversed" : "", m->subdivided ? ", subdivided" : "");
    }
}

void probe_images(probe *p) {
    image m;
    choose_map(&m, &p->dice);
    mpq_inits(m.at[0], m.at[1], m.other[0], m.other[1], m.term, NULL);
    atg_instance *instance = make_image(p, &m);
    atg_solution *solution = NULL;
    if (instance != NULL && probe_set(p, "guards", "rightmost") &&
        probe_set(p, "algorithm", "both") &&
        probe_ok(p, atg_solve(p->context, instance, &solution))) {
        compare_guards(p, &m, atg_solution_guards(solution));
    }
    atg_solution_free(solution);
    atg_instance_free(instance);
    mpq_clears(m.at[0], m.at[1], m.other[0], m.other[1], m.term, NULL);
}
