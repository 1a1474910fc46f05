#include "cli/fuzz/trial_report.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "cli/fuzz/shell.h"
#include "cli/messages.h"
#include "cli/number.h"

enum { COLUMNS = 3, MOST_ROWS = 16, CELL_SIZE = 2 * ATG_NUMBER_SIZE };

typedef struct {
    size_t count; /* of all its rows, which may be more than are shown */
    int width;
    char cells[1 + MOST_ROWS + 1][CELL_SIZE]; /* a heading, the rows, and word of any more */
} column;

size_t trial_vertices(const atg_trial *trial) {
    const atg_case *asked = atg_trial_case(trial);
    size_t count;
    atg_case_points(asked, &count);
    return count > 0 ? count : atg_points_count(atg_instance_vertices(atg_case_instance(asked)));
}

/* The fewest digits that read back as this double. The program never sets a locale. */
static number_text double_text(double value) {
    number_text out;
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(out.text, sizeof out.text, "%.*g", digits, value);
        if (strtod(out.text, NULL) == value) {
            break;
        }
    }
    return out;
}

static void finish_column(column *c, const char *heading) {
    snprintf(c->cells[0], CELL_SIZE, "%s", heading);
    if (c->count > MOST_ROWS) {
        snprintf(c->cells[1 + MOST_ROWS], CELL_SIZE, "(%zu more)", c->count - MOST_ROWS);
    } else if (c->count == 0) {
        snprintf(c->cells[1], CELL_SIZE, "(none)");
    }
    for (size_t row = 0; row < 1 + MOST_ROWS + 1; row++) {
        int width = (int)strlen(c->cells[row]);
        c->width = width > c->width ? width : c->width;
    }
}

static void fill_input(column *c, const atg_case *asked) {
    const double *xy = atg_case_points(asked, &c->count);
    for (size_t i = 0; i < c->count && i < MOST_ROWS; i++) {
        snprintf(c->cells[1 + i], CELL_SIZE, "%s %s", double_text(xy[2 * i]).text,
                 double_text(xy[2 * i + 1]).text);
    }
    finish_column(c, atg_case_is_ring(asked) ? "polygon" : "terrain");
}

/* A double as a program would print it, and any other number exactly if that is short. */
static number_text answer_text(mpq_srcptr exact, double nearest) {
    enum { SHORT = 7 };
    mpq_t rounded;
    mpq_init(rounded);
    mpq_set_d(rounded, isfinite(nearest) ? nearest : 0);
    bool is_double = mpq_equal(rounded, exact) != 0;
    mpq_clear(rounded);
    number_text out = number_brief(exact);
    if (is_double) {
        out = double_text(nearest);
    } else if (strlen(out.text) > SHORT && isfinite(nearest)) {
        snprintf(out.text, sizeof out.text, "~%.17g", nearest);
    }
    return out;
}

static void fill_answer(column *c, const atg_points *rows, bool with_y, const char *heading) {
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    c->count = atg_points_count(rows);
    for (size_t i = 0; i < c->count && i < MOST_ROWS; i++) {
        double near_x;
        double near_y;
        atg_points_get(rows, i, x, y);
        atg_points_get_doubles(rows, i, &near_x, &near_y);
        snprintf(c->cells[1 + i], CELL_SIZE, "%s%s%s", answer_text(x, near_x).text,
                 with_y ? " " : "", with_y ? answer_text(y, near_y).text : "");
    }
    mpq_clears(x, y, NULL);
    finish_column(c, heading);
}

static void print_table(const atg_trial *trial) {
    const atg_case *asked = atg_trial_case(trial);
    bool views = atg_case_eye(asked) != NULL;
    bool with_y =
        views ? atg_case_is_ring(asked)
              : atg_case_altitude(asked) == NULL || strcmp(atg_trial_kind(trial), "off-line") == 0;
    column columns[COLUMNS] = {0};
    fill_input(&columns[0], asked);
    fill_answer(&columns[1], atg_trial_answer(trial), with_y, views ? "its view" : "its guards");
    fill_answer(&columns[2], atg_trial_right_answer(trial), with_y,
                views ? "right view" : "right guards");
    for (size_t row = 0; row < 1 + MOST_ROWS + 1; row++) {
        int shown = COLUMNS;
        while (shown > 0 && columns[shown - 1].cells[row][0] == '\0') {
            shown--;
        }
        for (int i = 0; i < shown; i++) {
            printf("    %-*s%s", i + 1 < shown ? columns[i].width : 0, columns[i].cells[row],
                   i + 1 < shown ? "" : "\n");
        }
    }
}

static void print_field(const char *name, const char *text) {
    if (*text != '\0') {
        printf("  %-11s", name);
        print_text(stdout, text);
        putchar('\n');
    }
}

static void print_input(const atg_trial *trial) {
    const double *altitude = atg_case_altitude(atg_trial_case(trial));
    const double *eye = atg_case_eye(atg_trial_case(trial));
    if (altitude != NULL) {
        bool slanted = altitude[0] != altitude[1];
        printf("  altitude:  %s%s%s\n", double_text(altitude[0]).text, slanted ? ":" : "",
               slanted ? double_text(altitude[1]).text : "");
    }
    if (eye != NULL) {
        printf("  eye:       %s %s\n", double_text(eye[0]).text, double_text(eye[1]).text);
    }
    print_table(trial);
}

char *solver_command(const invocation *call, const atg_trial *trial, const saved *files) {
    const char *path = files->path[SAVED_POINTS];
    return *path != '\0' ? shell_fill(flag(call, "against"), path, atg_trial_case(trial)) : NULL;
}

void report_trial(const invocation *call, const atg_trial *trial, const saved *files) {
    print_field("fault:", atg_trial_message(trial));
    if (flag(call, "against") != NULL) {
        print_input(trial);
    }
    printf("  saved:     ");
    print_text(stdout, files->path[SAVED_CASE]);
    printf(", %zu vertices\n", trial_vertices(trial));
    print_field("picture:", files->path[SAVED_PICTURE]);
    char *run = solver_command(call, trial, files);
    print_field("run:", run != NULL ? run : "");
    free(run);
    printf("  reproduce: ");
    print_replay(stdout, call, files->path[SAVED_CASE]);
    putchar('\n');
}
