#include "support.h"

#include <stdlib.h>
#include <string.h>

#include "io/write_atg.h"
#include "terrain/instance.h"

void assert_fails(atg_status got, atg_status status, const char *words) {
    const char *message = atg_context_message(context);
    ck_assert_msg(got == status, "status %d, not %d: %s", got, status, message);
    ck_assert_msg(strstr(message, words) != NULL, "'%s' lacks '%s'", message, words);
}

size_t trials(size_t base) {
    const char *scale = getenv("ATG_TEST_SCALE");
    return scale == NULL ? base : 1 + (size_t)((double)base * strtod(scale, NULL));
}

/* A 64-bit linear congruential generator; its upper halves are the good ones. */
static uint64_t upper_half(void) {
    static uint64_t state = 2019;
    state = state * 6364136223846793005U + 1442695040888963407U;
    return state >> 32;
}

uint64_t random_bits(void) {
    uint64_t high = upper_half();
    return high << 32 | upper_half();
}

long random_between(long least, long most) {
    return least + (long)(random_bits() % (uint64_t)(most - least + 1));
}

atg_points *points_of(const char *text) {
    atg_points *points = atg_points_new();
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    for (int used; gmp_sscanf(text, "%Qd %Qd%n", x, y, &used) == 2; text += used) {
        mpq_canonicalize(x);
        mpq_canonicalize(y);
        assert_ok(atg_points_add(context, points, x, y));
    }
    require(text[strspn(text, " ")] == '\0', "cannot read '%s'", text);
    mpq_clears(x, y, NULL);
    return points;
}

const char *text_of(const atg_points *points) {
    static char texts[4][900];
    static size_t turn;
    char *text = texts[turn++ % 4];
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    text[0] = '\0';
    for (size_t i = 0; i < atg_points_count(points); i++) {
        size_t used = strlen(text);
        atg_points_get(points, i, x, y);
        gmp_snprintf(text + used, sizeof texts[0] - used, "%s%Qd %Qd", i > 0 ? "  " : "", x, y);
    }
    mpq_clears(x, y, NULL);
    return text;
}

atg_instance *instance_of(const char *vertices, const char *altitude) {
    atg_points *points = points_of(vertices);
    atg_instance *instance;
    assert_ok(atg_instance_from_terrain(context, points, &instance));
    mpq_t height;
    mpq_init(height);
    mpq_set_str(height, altitude, 10);
    mpq_canonicalize(height);
    assert_ok(atg_instance_set_altitude(context, instance, height, height));
    mpq_clear(height);
    atg_points_free(points);
    return instance;
}

atg_instance *random_instance(long most) {
    long count = random_between(2, most);
    long top = random_between(1, 9);
    long widest = random_between(1, 3);
    bool walls = random_between(0, 2) == 0;
    long x = 0;
    long y = random_between(0, top);
    long wall = 0;
    atg_points *points = atg_points_new();
    for (long i = 1; i <= count; i++) {
        assert_ok(atg_points_add_doubles(context, points, (double)x, (double)y));
        long next = random_between(0, top);
        bool needs_width = x == 0 && i + 1 >= count;
        if (walls && !needs_width && random_between(0, 2) == 0 && (next - y) * wall >= 0) {
            wall = next == y ? wall : next - y;
        } else {
            x += random_between(1, widest);
            wall = 0;
        }
        y = next;
    }
    atg_instance *instance;
    assert_ok(atg_instance_from_terrain(context, points, &instance));
    mpq_t clearance;
    mpq_init(clearance);
    mpq_set_si(clearance, random_between(0, 6), (unsigned long)random_between(1, 3));
    mpq_canonicalize(clearance);
    assert_ok(atg_instance_set_clearance(context, instance, clearance));
    mpq_clear(clearance);
    atg_points_free(points);
    return instance;
}

void affine_point(mpq_ptr x, mpq_ptr y, const long m[6], long w) {
    mpq_t image[2];
    mpq_t term;
    mpq_inits(image[0], image[1], term, NULL);
    for (size_t row = 0; row < 2; row++) {
        mpq_set_si(image[row], m[4 + row] * w, 1);
        for (size_t k = 0; k < 2; k++) {
            mpq_set_si(term, m[2 * row + k], 1);
            mpq_mul(term, term, k == 0 ? x : y);
            mpq_add(image[row], image[row], term);
        }
    }
    mpq_swap(x, image[0]);
    mpq_swap(y, image[1]);
    mpq_clears(image[0], image[1], term, NULL);
}

void random_affine_map(long m[6]) {
    do {
        for (size_t i = 0; i < 6; i++) {
            m[i] = random_between(-2, 2);
        }
    } while (m[0] * m[3] == m[1] * m[2]);
}

atg_instance *random_affine_image(const atg_instance *instance) {
    long m[6];
    random_affine_map(m);
    return affine_image(instance, m);
}

atg_instance *affine_image(const atg_instance *instance, const long m[6]) {
    draft d = {0};
    atg_points line = {0};
    const atg_points *from[2] = {atg_instance_vertices(instance), atg_instance_line(instance)};
    atg_points *to[2] = {&d.points, &line};
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    for (size_t list = 0; list < 2; list++) {
        for (size_t i = 0; i < atg_points_count(from[list]); i++) {
            atg_points_get(from[list], i, x, y);
            affine_point(x, y, m, 1);
            assert_ok(atg_points_add(context, to[list], x, y));
        }
    }
    atg_instance_up(instance, x, y);
    affine_point(x, y, m, 0);
    atg_instance *image;
    assert_ok(instance_of_parts(context, &d, &line, x, y, false, &image));
    mpq_clears(x, y, NULL);
    points_clear(&line);
    return image;
}

const char *describe(const atg_instance *instance) {
    static char description[2000];
    buffer text = {0};
    assert_ok(write_atg(context, instance, NULL, NULL, NULL, &text));
    snprintf(description, sizeof description, "%s", buffer_text(&text));
    buffer_clear(&text);
    return description;
}
