#include "solve/guards.h"

void guards_clear(guard_list *guards) {
    series_clear(&guards->places);
    buffer_clear(&guards->causes);
    guards->rounded = 0;
}

atg_status guards_add(atg_context *context, guard_list *guards, mpq_srcptr place, cause why) {
    TRY(number_within_limit(context, place));
    if (!series_push_mpq(&guards->places, place) ||
        !buffer_add(&guards->causes, &why, sizeof why)) {
        return no_memory(context);
    }
    if (series_within_limit(context, &guards->places) != ATG_OK) {
        return FAIL(context, ATG_ERROR_LIMIT,
                    "%s, all of them guards. The default, --guards short, keeps them short, if "
                    "neither --windows nor the sweep is asked for",
                    context->message);
    }
    return ATG_OK;
}
