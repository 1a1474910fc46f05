#include "view/eye_list.h"

void eye_list_clear(eye_list *list) {
    eye *eyes = (eye *)(void *)list->eyes.bytes;
    for (size_t i = 0; i < eye_count(list); i++) {
        point_clear(&eyes[i].at);
    }
    buffer_clear(&list->eyes);
    buffer_clear(&list->guards);
}

atg_status eye_list_add(eye_list *list, frame *f, bool capped, mpq_srcptr place, mpq_srcptr height,
                        size_t guard) {
    TRY(frame_poll(f, 0));
    eye made = {0};
    point_init(&made.at);
    eye_standing standing = eye_place(&made, f, place, height);
    bool stands = standing == EYE_BELOW_LINE || (standing == EYE_ABOVE_LINE && !capped);
    uint32_t index = (uint32_t)guard;
    if (stands && buffer_add(&list->guards, &index, sizeof index) &&
        buffer_add(&list->eyes, &made, sizeof made)) {
        return ATG_OK;
    }
    point_clear(&made.at);
    return stands ? no_memory(f->context) : ATG_OK;
}
