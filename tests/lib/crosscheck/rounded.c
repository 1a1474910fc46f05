/* A correct solver whose guards are rounded to doubles. Usage: rounded TERRAIN H[:H2] */
#include <stdlib.h>
#include <string.h>

#include <atg/atg.h>

static bool read_line(atg_context *context, atg_instance *instance, char *text) {
    mpq_t heights[2];
    mpq_inits(heights[0], heights[1], NULL);
    char *colon = strchr(text, ':');
    if (colon != NULL) {
        *colon = '\0';
    }
    bool read = atg_parse_number(context, text, heights[0]) == ATG_OK &&
                atg_parse_number(context, colon != NULL ? colon + 1 : text, heights[1]) == ATG_OK &&
                atg_instance_set_altitude(context, instance, heights[0], heights[1]) == ATG_OK;
    mpq_clears(heights[0], heights[1], NULL);
    return read;
}

int main(int argc, char **argv) {
    FILE *file = argc == 3 ? fopen(argv[1], "r") : NULL;
    if (file == NULL) {
        return EXIT_FAILURE;
    }
    atg_context *context = atg_context_new();
    atg_instance *instance = NULL;
    atg_solution *solution = NULL;
    bool solved = atg_instance_read(context, file, argv[1], &instance) == ATG_OK &&
                  read_line(context, instance, argv[2]) &&
                  atg_solve(context, instance, &solution) == ATG_OK;
    for (size_t i = 0; solved && i < atg_points_count(atg_solution_guards(solution)); i++) {
        double x;
        double y;
        atg_points_get_doubles(atg_solution_guards(solution), i, &x, &y);
        printf("%.17g %.17g\n", x, y);
    }
    fputs(atg_context_message(context), stderr);
    atg_solution_free(solution);
    atg_instance_free(instance);
    atg_context_free(context);
    fclose(file);
    return solved ? EXIT_SUCCESS : EXIT_FAILURE;
}
