/* The audit of guards that may stand anywhere. See "Many eyes" in docs/visibility.md. */
#include <stdlib.h>

#include "audit/box.h"
#include "audit/findings.h"
#include "certify/certify.h"

typedef struct {
    audit_job *job;
    frame frame;
    eye_list eyes;
    uint32_t *order;
    size_t *marks;  /* the length of the history before each eye of the order was added */
    buffer history; /* of `all` */
    coverage all;   /* by every eye; then by those that are not yet weighed */
    coverage kept;
} inquiry;

static atg_status place_eyes(inquiry *q) {
    audit_job *job = q->job;
    for (size_t i = 0; i < points_count(job->guards); i++) {
        size_t before = eye_count(&q->eyes);
        frame_book(&q->frame, eye_map_steps(job->instance));
        eye_map(job->instance, job->guards, i, job->x, job->y);
        TRY(eye_list_add(&q->eyes, &q->frame, instance_has_line(job->instance), job->x, job->y, i));
        job->findings->off_line[i] = eye_count(&q->eyes) == before;
    }
    return ATG_OK;
}

/* Whether the other eyes, those not yet weighed and those kept, see a piece between them. */
static bool others_see(inquiry *q, size_t slot, cut piece) {
    size_t before = slot - slot % 2;
    const cut *others[2] = {q->all.cuts, q->kept.cuts};
    if (cut_is_whole(others[0][before]) || cut_is_whole(others[1][before])) {
        return true;
    }
    for (size_t i = 0; i < 2; i++) {
        if ((!cut_is_whole(piece) && cut_reaches(&q->all, slot, others[i][slot], piece)) ||
            cut_reaches(&q->all, before, others[i][before], others[0][before + 1]) ||
            cut_reaches(&q->all, before, others[i][before], others[1][before + 1])) {
            return true;
        }
    }
    return false;
}

/* Takes the last eye out of `all`. It is needed only if something that it added is then lost. */
static atg_status take_back(inquiry *q, size_t mark, bool *needed) {
    *needed = false;
    while (q->history.length > mark) {
        TRY(frame_poll(&q->frame, q->all.steps++));
        q->history.length -= sizeof(replaced_cut);
        const replaced_cut *record = (const void *)(q->history.bytes + q->history.length);
        cut piece = q->all.cuts[record->slot];
        q->all.cuts[record->slot] = record->old;
        *needed = *needed || !others_see(q, record->slot, piece);
    }
    return ATG_OK;
}

static atg_status weigh_eyes(inquiry *q) {
    static const char task[] = "finding what the guards see";
    size_t count = eye_count(&q->eyes);
    q->all.history = &q->history;
    for (size_t i = 0; i < count; i++) {
        context_progress(q->job->context, task, i, 2 * count);
        q->marks[i] = q->history.length;
        TRY(coverage_add(&q->all, q->order[i]));
    }
    for (size_t i = count; i-- > 0;) {
        bool needed;
        TRY(take_back(q, q->marks[i], &needed));
        q->job->findings->redundant[eye_guard(&q->eyes, q->order[i])] = !needed;
        TRY(needed ? coverage_add(&q->kept, q->order[i]) : ATG_OK);
        context_progress(q->job->context, task, 2 * count - i, 2 * count);
    }
    return coverage_survey(&q->kept, audit_add_gap, q->job);
}

static atg_status find_gaps(inquiry *q) {
    q->order = coverage_order(&q->eyes);
    q->marks = calloc(eye_count(&q->eyes) + 1, sizeof(size_t));
    atg_status status = coverage_init(&q->all, &q->frame, &q->eyes);
    atg_status second = coverage_init(&q->kept, &q->frame, &q->eyes);
    if (status == ATG_OK && second == ATG_OK && q->order != NULL && q->marks != NULL) {
        status = weigh_eyes(q);
    } else {
        status = no_memory(q->job->context);
    }
    coverage_clear(&q->all);
    coverage_clear(&q->kept);
    buffer_clear(&q->history);
    free(q->order);
    free(q->marks);
    return status;
}

/* Raising a guard loses nothing, so they could all stand on the level of the highest. */
static atg_status find_lower_bound(inquiry *q) {
    audit_job *job = q->job;
    const series *heights = &job->guards->y;
    size_t highest = SIZE_MAX;
    for (size_t i = 0; i < eye_count(&q->eyes); i++) {
        size_t guard = eye_guard(&q->eyes, i);
        if (highest == SIZE_MAX || series_compare(heights, guard, heights, highest) > 0) {
            highest = guard;
        }
    }
    mpq_set(job->y, q->frame.altitude);
    if (highest != SIZE_MAX) {
        series_get(heights, highest, job->y);
    }
    mpq_srcptr altitude = mpq_cmp(job->y, q->frame.altitude) > 0 ? job->y : q->frame.altitude;
    atg_instance *level;
    TRY(atg_instance_from_terrain(job->context, instance_vertices(job->instance), &level));
    atg_status status = atg_instance_set_altitude(job->context, level, altitude, altitude);
    if (status == ATG_OK) {
        status = certified_optimum(job->context, level, &job->findings->lower_bound);
    }
    atg_instance_free(level);
    return status;
}

static atg_status examine(inquiry *q) {
    audit_job *job = q->job;
    atg_findings *findings = job->findings;
    effort_count_points(&q->frame.effort, job->guards, "guard");
    effort_count_number(&q->frame.effort, job->tolerance, "the tolerance");
    TRY(place_eyes(q));
    TRY(find_gaps(q));
    TRY(instance_has_line(job->instance) ? ATG_OK : find_lower_bound(q));
    bool covers = atg_findings_covers(findings);
    size_t kept = eye_count(&q->eyes);
    for (size_t i = 0; i < findings->count; i++) {
        kept -= findings->redundant[i];
    }
    if (covers && kept < findings->lower_bound) {
        return FAIL(job->context, ATG_ERROR_INTERNAL, "fewer guards seem to cover than can");
    }
    findings->has_least_tolerance = findings->covers_within_tolerance = covers;
    if (mpq_sgn(job->tolerance) == 0 || (covers && eye_count(&q->eyes) == findings->count)) {
        return ATG_OK;
    }
    box_rule rule = {.reach = {job->tolerance, job->tolerance}};
    TRY(boxes_cover(&q->frame, job->instance, job->guards, rule, findings->off_line,
                    &findings->covers_within_tolerance));
    /* Whatever the boxes see, too few guards cannot cover. */
    size_t usable = findings->count;
    for (size_t i = 0; i < findings->count; i++) {
        usable -= findings->off_line[i];
    }
    findings->covers_within_tolerance &= usable >= findings->optimum;
    return ATG_OK;
}

atg_status audit_anywhere(audit_job *job) {
    inquiry q = {.job = job};
    atg_status status = frame_for_eyes(&q.frame, job->context, job->instance);
    if (status == ATG_OK) {
        status = examine(&q);
    }
    eye_list_clear(&q.eyes);
    frame_clear(&q.frame);
    return status;
}
