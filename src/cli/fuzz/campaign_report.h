/* What a campaign found, for a person or as JSON. */
#ifndef CLI_FUZZ_CAMPAIGN_REPORT_H
#define CLI_FUZZ_CAMPAIGN_REPORT_H

#include "cli/fuzz/cases.h"

/* A failure of the campaign, and where it is saved. */
typedef struct finding {
    const atg_trial *trial;
    saved files;
    struct finding *next;
} finding;

static inline uint64_t campaign_count(const atg_campaign *campaign, const char *name) {
    return (uint64_t)atg_campaign_figure(campaign, name);
}

void report_campaign(const invocation *call, const atg_campaign *campaign, const finding *found);

#endif
