/* Solves a terrain given in doubles, and writes its certificate to standard output.
 *     cc certify.c $(pkg-config --cflags --libs atg) -o certify && ./certify | atg-check - */
#include <atg/atg.h>

int main(void) {
    const double xy[4][2] = {{0, 0}, {2, 3}, {3, 3}, {4, 0}};
    atg_context *context = atg_context_new();
    atg_points *vertices = atg_points_new();
    atg_instance *instance = NULL;
    atg_solution *solution = NULL;
    mpq_t clearance;
    mpq_init(clearance);
    mpq_set_ui(clearance, 1, 1);

    bool ok = context && vertices;
    for (size_t i = 0; ok && i < 4; i++)
        ok = atg_points_add_doubles(context, vertices, xy[i][0], xy[i][1]) == ATG_OK;
    ok = ok && atg_instance_from_terrain(context, vertices, &instance) == ATG_OK &&
         atg_instance_set_clearance(context, instance, clearance) == ATG_OK &&
         atg_solve(context, instance, &solution) == ATG_OK &&
         atg_write_certificate(context, instance, atg_solution_guards(solution),
                               atg_solution_witnesses(solution), stdout) == ATG_OK;
    if (!ok)
        fprintf(stderr, "%s\n", context && vertices ? atg_context_message(context) : "no memory");

    mpq_clear(clearance);
    atg_solution_free(solution);
    atg_instance_free(instance);
    atg_points_free(vertices);
    atg_context_free(context);
    return ok ? 0 : 1;
}
