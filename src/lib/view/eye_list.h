/* Guards that may stand anywhere, as eyes. */
#ifndef VIEW_EYE_LIST_H
#define VIEW_EYE_LIST_H

#include "view/eye.h"

/* Starts as {0}. */
typedef struct {
    buffer eyes;
    buffer guards; /* a uint32_t for each eye: the guard that it belongs to */
} eye_list;

void eye_list_clear(eye_list *list);

static inline size_t eye_count(const eye_list *list) {
    return list->eyes.length / sizeof(eye);
}

static inline const eye *eye_at(const eye_list *list, size_t index) {
    return (const eye *)(const void *)list->eyes.bytes + index;
}

static inline uint32_t eye_guard(const eye_list *list, size_t index) {
    return ((const uint32_t *)(const void *)list->guards.bytes)[index];
}

/* Appends an eye if a guard may stand there: on or above the terrain, within its width, and, if
 * `capped`, not above the frame's line. */
atg_status eye_list_add(eye_list *list, frame *f, bool capped, mpq_srcptr place, mpq_srcptr height,
                        size_t guard);

#endif
