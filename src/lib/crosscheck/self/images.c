/* Visibility survives affine maps, reversal and extra vertices on the edges; so must the guards. */
#include "crosscheck/self/self_test.h"

#include <stdlib.h>

#include "base/buffer.h"

typedef struct {
    long matrix[2][2];
    bool reversed; /* rightmost guards then become leftmost */
    bool subdivided;
    mpq_t at[2], other[2], term;
} image;

/* Half are upright, since those take other paths through the library. */
static void choose_map(image *m, random_source *d) {
    bool upright = random_index(d, 2) == 0;
    m->reversed = random_index(d, 2) == 0;
    m->subdivided = random_index(d, 2) == 0;
    long(*a)[2] = m->matrix;
    do {
        for (int i = 0; i < 4; i++) {
            a[i / 2][i % 2] = random_in(d, -3, 3);
        }
        if (upright) {
            a[0][0] = m->reversed ? -labs(a[0][0]) : labs(a[0][0]);
            a[0][1] = 0;
            a[1][0] *= (long)random_index(d, 2);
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

static void print_mapped(buffer *text, image *m, char after) {
    apply(m);
    buffer_format(text, "%Qd %Qd%c", m->at[0], m->at[1], after);
}

static void fetch(const image *m, const atg_points *points, size_t index, mpq_t to[2]) {
    atg_points_get(points, m->reversed ? atg_points_count(points) - 1 - index : index, to[0],
                   to[1]);
}

static void print_vertices(buffer *text, image *m, const atg_points *vertices, random_source *d) {
    size_t count = atg_points_count(vertices);
    buffer_format(text, "vertices %zu\n", m->subdivided ? 2 * count - 1 : count);
    for (size_t i = 0; i < count; i++) {
        if (m->subdivided && i > 0) {
            fetch(m, vertices, i - 1, m->at);
            fetch(m, vertices, i, m->other);
            mpq_set_ui(m->term, 1, 2 + random_index(d, 3));
            for (int axis = 0; axis < 2; axis++) {
                mpq_sub(m->other[axis], m->other[axis], m->at[axis]);
                mpq_mul(m->other[axis], m->other[axis], m->term);
                mpq_add(m->at[axis], m->at[axis], m->other[axis]);
            }
            print_mapped(text, m, '\n');
        }
        fetch(m, vertices, i, m->at);
        print_mapped(text, m, '\n');
    }
}

/* Text is the only way to an instance with any `up`, and it puts the reader to the test too. */
static atg_instance *make_image(self_test *p, image *m) {
    buffer text = {0};
    buffer_add_text(&text, "atg 1\nline ");
    for (size_t end = 0; end < 2; end++) {
        fetch(m, atg_instance_line(p->instance), end, m->at);
        print_mapped(&text, m, end == 0 ? ' ' : '\n');
    }
    buffer_add_text(&text, "up ");
    atg_instance_up(p->instance, m->at[0], m->at[1]);
    print_mapped(&text, m, '\n');
    print_vertices(&text, m, atg_instance_vertices(p->instance), &p->random);
    FILE *stream = buffer_add_text(&text, "end\n") ? fmemopen(text.bytes, text.length, "r") : NULL;
    atg_instance *instance = NULL;
    if (stream == NULL) {
        self_ok(p, no_memory(p->context));
    } else {
        self_ok(p, atg_instance_read(p->context, stream, "<image>", &instance));
        fclose(stream);
    }
    buffer_clear(&text);
    return instance;
}

static void compare_guards(self_test *p, image *m, const atg_points *guards) {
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

void self_images(self_test *p) {
    image m;
    choose_map(&m, &p->random);
    mpq_inits(m.at[0], m.at[1], m.other[0], m.other[1], m.term, NULL);
    atg_instance *instance = make_image(p, &m);
    atg_solution *solution = NULL;
    if (instance != NULL && self_set(p, "guards", "rightmost") &&
        self_set(p, "algorithm", "both") &&
        self_ok(p, atg_solve(p->context, instance, &solution))) {
        compare_guards(p, &m, atg_solution_guards(solution));
    }
    atg_solution_free(solution);
    atg_instance_free(instance);
    mpq_clears(m.at[0], m.at[1], m.other[0], m.other[1], m.term, NULL);
}
