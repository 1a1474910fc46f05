#include "tour.h"

#include <string.h>

#include "base/context.h"

static void count_piece(void *data, size_t edge, mpq_srcptr from, mpq_srcptr to, size_t guard) {
    *(size_t *)data += edge + guard + (size_t)mpq_cmp_ui(to, 1, 1) + (size_t)mpq_sgn(from);
}

static atg_status write_and_read(atg_context *c, const atg_instance *instance,
                                 const atg_solution *solution, size_t *digest) {
    FILE *file = tmpfile();
    if (file == NULL) {
        return ATG_ERROR_IO;
    }
    atg_verdict *verdict = NULL;
    atg_points *guards = NULL;
    atg_status status = atg_write_certificate(c, instance, atg_solution_guards(solution),
                                              atg_solution_witnesses(solution), file);
    if (status == ATG_OK && fseek(file, 0, SEEK_SET) == 0) {
        status = atg_check_stream(c, file, "proof", instance, &verdict);
    }
    if (status == ATG_OK && fseek(file, 0, SEEK_SET) == 0) {
        status = atg_guards_read(c, instance, file, "proof", &guards);
    }
    if (status == ATG_OK) {
        *digest += atg_points_count(guards);
        status = atg_verdict_verified(verdict) ? ATG_OK : ATG_ERROR_INTERNAL;
    }
    atg_points_free(guards);
    atg_verdict_free(verdict);
    fclose(file);
    return status;
}

/* The witnesses stand in for bad guards, and the windows for redundant ones. */
static atg_status study(atg_context *c, const atg_instance *instance, const atg_solution *solution,
                        size_t *digest) {
    const atg_points *lists[] = {atg_solution_witnesses(solution), atg_solution_windows(solution),
                                 atg_instance_line(instance)};
    for (size_t i = 0; i < 3; i++) {
        atg_findings *findings;
        TRY(atg_audit(c, instance, lists[i], NULL, &findings));
        *digest += atg_points_count(atg_findings_gaps(findings));
        atg_findings_free(findings);
    }
    atg_points *intervals;
    TRY(atg_view_intervals(c, instance, lists[0], &intervals));
    *digest += atg_points_count(intervals);
    atg_points_free(intervals);
    TRY(atg_view_pieces(c, instance, atg_solution_guards(solution), count_piece, digest));
    return write_and_read(c, instance, solution, digest);
}

static atg_status solve_each_way(atg_context *c, const atg_instance *instance, size_t *digest) {
    static const char *const ways[][3] = {{"greedy", "short", "no"},
                                          {"sweep", "leftmost", "no"},
                                          {"greedy", "double", "no"},
                                          {"both", "simple", "yes"}};
    for (size_t i = 0; i < 4; i++) {
        TRY(atg_context_set(c, "algorithm", ways[i][0]));
        TRY(atg_context_set(c, "guards", ways[i][1]));
        TRY(atg_context_set(c, "windows", ways[i][2]));
        atg_solution *solution;
        atg_status status = atg_solve(c, instance, &solution);
        if (status == ATG_OK) {
            *digest += atg_points_count(atg_solution_guards(solution));
            status = i == 3 ? study(c, instance, solution, digest) : ATG_OK;
        }
        atg_solution_free(solution);
        TRY(status == ATG_NO_SOLUTION ? ATG_OK : status);
    }
    size_t needed;
    TRY(atg_doubles_needed(c, instance, &needed));
    *digest += needed;
    return ATG_OK;
}

static atg_status rebuild(atg_context *c, const atg_instance *shared, size_t *digest) {
    atg_instance *copy;
    atg_staircase *staircase = NULL;
    mpq_t left;
    mpq_t right;
    mpq_inits(left, right, NULL);
    atg_status status = atg_instance_from_terrain(c, atg_instance_vertices(shared), &copy);
    if (status == ATG_OK) {
        status = atg_altitude(c, copy, 1, 3, 3, &staircase);
    }
    if (status == ATG_OK) {
        status = atg_parse_number(c, "12.00000000000000000000000000000001", left);
    }
    if (status == ATG_OK) {
        *digest += atg_staircase_steps(staircase);
        mpq_set_ui(right, 11, 1);
        status = atg_instance_set_altitude(c, copy, left, right);
    }
    if (status == ATG_OK) {
        status = solve_each_way(c, copy, digest);
    }
    mpq_clears(left, right, NULL);
    atg_staircase_free(staircase);
    atg_instance_free(copy);
    return status;
}

static atg_status generate_each(atg_context *c, size_t *digest) {
    const char *name;
    const char *summary;
    for (size_t i = 0; atg_family(i, &name, &summary); i++) {
        atg_instance *instance;
        atg_instance *again = NULL;
        TRY(atg_generate(c, name, 12, 5, &instance));
        *digest += atg_points_count(atg_instance_vertices(instance));
        atg_status status =
            strcmp(name, "mountain") == 0
                ? atg_instance_from_polygon(c, atg_instance_vertices(instance), &again)
                : ATG_OK;
        atg_instance_free(again);
        atg_instance_free(instance);
        TRY(status);
    }
    return ATG_OK;
}

/* Few vertices, and a failure that shrinks at once, keep the allocations few. */
static atg_status guard_nothing(void *data, const atg_case *asked, atg_answer *answer) {
    (void)data;
    (void)asked;
    atg_answer_print(answer, "-1e300\n", strlen("-1e300\n"));
    return ATG_OK;
}

static atg_status cross_check(atg_context *c, size_t *digest) {
    atg_campaign *campaign = NULL;
    TRY(atg_context_set(c, "count", "1"));
    TRY(atg_context_set(c, "vertices", "3"));
    atg_status status = atg_campaign_new(c, guard_nothing, NULL, &campaign);
    if (status == ATG_OK) {
        status = atg_campaign_run(c, campaign);
    }
    if (status == ATG_OK) {
        *digest += strlen(atg_trial_message(atg_campaign_failure(campaign, 0)));
    }
    atg_campaign_free(campaign);
    return status;
}

atg_status tour(atg_context *c, const atg_instance *shared, size_t *digest) {
    TRY(solve_each_way(c, shared, digest));
    TRY(rebuild(c, shared, digest));
    TRY(generate_each(c, digest));
    return cross_check(c, digest);
}
