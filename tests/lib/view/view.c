/* What one eye sees, against the definition. */
#include "slow_sight.h"

static samples along;

/* The maximal runs of seen samples along a chain. Each must be closed. */
static atg_points *slow_stretches(const land *l, spot eye, const spot *chain, size_t count) {
    atg_points *ends = atg_points_new();
    bool inside = false;
    for (size_t edge = 0; edge + 1 < count; edge++) {
        sample(l, &eye, 1, chain[edge], chain[edge + 1], &along);
        for (size_t i = 0; i < along.count; i++) {
            if (along.seen[i] != inside) {
                require(i % 2 == inside, "a stretch is not closed\n%s", describe(l->instance));
                add_spot(l, ends, along.at[i - inside]);
                inside = !inside;
            }
        }
    }
    if (inside) {
        add_spot(l, ends, chain[count - 1]);
    }
    return ends;
}

static void expect_points(const land *l, const atg_view *view, const char *what,
                          const atg_points *found, atg_points *right) {
    require(same_points(found, right), "%s from %s: %s, not %s\n%s", what,
            text_of(atg_view_eye(view)), text_of(found), text_of(right), describe(l->instance));
    atg_points_free(right);
}

static void expect_vertices(const land *l, spot eye, const atg_view *view) {
    bool seen[MOST_VERTICES] = {false};
    for (size_t i = 0; i < atg_points_count(atg_view_seen(view)) / 2; i++) {
        size_t v;
        size_t last;
        for (atg_view_seen_vertices(view, i, &v, &last); v <= last; v++) {
            seen[v] = true;
        }
    }
    for (size_t v = 0; v < l->count; v++) {
        require(seen[v] == sees(l, eye, l->at[v]), "vertex %zu from %s\n%s", v + 1,
                text_of(atg_view_eye(view)), describe(l->instance));
    }
}

/* The seen pieces of the region's boundary, in order, without the points that are no corners. */
static size_t slow_polygon(const land *l, spot eye, spot *ring) {
    spot boundary[MOST_VERTICES + 3];
    memcpy(boundary, l->at, l->count * sizeof(spot));
    boundary[l->count] = (spot){l->at[l->count - 1].x, l->altitude, 1};
    boundary[l->count + 1] = (spot){l->at[0].x, l->altitude, 1};
    boundary[l->count + 2] = l->at[0];
    size_t count = 0;
    for (size_t edge = 0; edge < l->count + 2; edge++) {
        sample(l, &eye, 1, boundary[edge], boundary[edge + 1], &along);
        for (size_t i = 1; i < along.count; i += 2) {
            if (along.seen[i]) {
                require(count + 2 <= MOST_SAMPLES, "too many corners");
                ring[count++] = along.at[i - 1];
                ring[count++] = along.at[i + 1];
            }
        }
    }
    for (size_t i = 0; count >= 3 && i < count;) {
        if (area_of(ring[(i + count - 1) % count], ring[i], ring[(i + 1) % count]) == 0) {
            memmove(&ring[i], &ring[i + 1], (--count - i) * sizeof(spot));
            i = 0;
        } else {
            i++;
        }
    }
    return count >= 3 ? count : 0;
}

static void expect_polygon(const land *l, spot eye, const atg_view *view) {
    static spot ring[MOST_SAMPLES];
    size_t count = slow_polygon(l, eye, ring);
    bool mirrored = l->map[0] * l->map[3] < l->map[1] * l->map[2];
    for (size_t first = 0;; first++) {
        atg_points *right = atg_points_new();
        for (size_t i = 0; i < count; i++) {
            add_spot(l, right, ring[(first + (mirrored ? count - i : i)) % count]);
        }
        if (first + 1 >= count || same_points(atg_view_polygon(view), right)) {
            expect_points(l, view, "the polygon", atg_view_polygon(view), right);
            return;
        }
        atg_points_free(right);
    }
}

static void expect_view(const land *l, spot eye, const atg_view *view) {
    expect_points(l, view, "the terrain", atg_view_seen(view),
                  slow_stretches(l, eye, l->at, l->count));
    expect_vertices(l, eye, view);
    require((atg_view_seen_line(view) != NULL) == l->has_line, "the line");
    require((atg_view_polygon(view) != NULL) == (l->has_line && may_stand(l, eye)), "the polygon");
    const spot line[2] = {{l->at[0].x, l->altitude, 1}, {l->at[l->count - 1].x, l->altitude, 1}};
    if (l->has_line) {
        expect_points(l, view, "the line", atg_view_seen_line(view),
                      slow_stretches(l, eye, line, 2));
    }
    if (atg_view_polygon(view) != NULL) {
        expect_polygon(l, eye, view);
    }
}

START_TEST(views_agree_with_the_definition) {
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    for (size_t agreed = 0; agreed < trials(5000);) {
        land l;
        random_land(&l, agreed % 16 == 0 ? 40 : 10, true);
        spot eye = random_eye(&l);
        atg_points *given = atg_points_new();
        add_spot(&l, given, eye);
        atg_points_get(given, 0, x, y);
        atg_view *view;
        atg_status status = atg_view_from(context, l.instance, x, y, &view);
        require(status == (is_in_the_open(&l, eye) ? ATG_OK : ATG_ERROR_INPUT), "the eye %s\n%s",
                text_of(given), describe(l.instance));
        if (status == ATG_OK) {
            expect_view(&l, eye, view);
            agreed++;
        }
        atg_view_free(view);
        atg_points_free(given);
        atg_instance_free(l.instance);
    }
    mpq_clears(x, y, NULL);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, views_agree_with_the_definition);
}
