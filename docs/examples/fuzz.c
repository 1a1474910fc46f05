/* Fuzzes a function in the same process, and writes each shrunk failure to standard output.
 *     cc fuzz.c $(pkg-config --cflags --libs atg) -o fuzz && ./fuzz */
#include <atg/atg.h>

/* The solver under test puts a guard above each vertex. That covers, but is seldom optimal. */
static atg_status solver(void *data, const atg_case *asked, atg_answer *answer) {
    (void)data;
    size_t count;
    const double *xy = atg_case_points(asked, &count);
    for (size_t i = 0; i < count; i++)
        atg_answer_add_doubles(answer, &xy[2 * i], 1);
    return ATG_OK;
}

int main(void) {
    atg_context *context = atg_context_new();
    atg_campaign *campaign = NULL;
    bool ok = context && atg_context_set(context, "count", "100") == ATG_OK &&
              atg_campaign_new(context, solver, NULL, &campaign) == ATG_OK &&
              atg_campaign_run(context, campaign) == ATG_OK;

    const atg_trial *failure;
    for (size_t i = 0; ok && (failure = atg_campaign_failure(campaign, i)); i++)
        ok = atg_trial_write(context, failure, NULL, stdout) == ATG_OK;
    if (!ok)
        fprintf(stderr, "%s\n", context ? atg_context_message(context) : "no memory");

    int status = !ok ? 2 : atg_campaign_passed(campaign) ? 0 : 1;
    atg_campaign_free(campaign);
    atg_context_free(context);
    return status;
}
