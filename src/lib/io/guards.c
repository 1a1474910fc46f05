#include "io/guards.h"

#include "base/arithmetic.h"
#include "io/detect.h"
#include "io/formats.h"
#include "io/guard_rows.h"

/* Sets y to the height of the line, extended, at x. */
static atg_status height_at(atg_context *context, const atg_instance *instance, mpq_srcptr x,
                            mpq_ptr y) {
    TRY(instance_need_line(context, instance));
    const standard_form *form = &instance->form;
    if (form->vertical) {
        return FAIL(context, ATG_ERROR_INPUT,
                    "the line is vertical, so an x alone places no guard: give 'x y'");
    }
    mpq_mul(y, form->slope, x);
    if (form->backward) {
        mpq_neg(y, y);
    }
    mpq_add(y, y, form->base);
    return ATG_OK;
}

atg_status atg_guards_add(atg_context *context, const atg_instance *instance, atg_points *guards,
                          mpq_srcptr x) {
    DEFAULT_FLOATS;
    mpq_t y;
    mpq_init(y);
    atg_status status = height_at(context, instance, x, y);
    if (status == ATG_OK) {
        status = atg_points_add(context, guards, x, y);
    }
    mpq_clear(y);
    return status;
}

static atg_status read_either_format(reader *r, const atg_instance *instance,
                                     guards_layout *layout) {
    format_id format;
    TRY(detect_guards_format(r, &format));
    return format == FORMAT_ATG ? read_atg_guards(r) : read_guard_rows(r, instance, layout);
}

atg_status guards_read(atg_context *context, const atg_instance *instance, FILE *stream,
                       const char *name, atg_points **guards, guards_layout *layout) {
    double start = clock_seconds();
    reader r;
    *layout = (guards_layout){0};
    atg_status status = reader_open(&r, context, stream, name);
    if (status == ATG_OK) {
        status = reader_conclude(&r, read_either_format(&r, instance, layout));
    }
    *guards = status == ATG_OK ? atg_points_new() : NULL;
    if (*guards != NULL) {
        **guards = r.draft.points;
        r.draft.points = (atg_points){0};
    } else if (status == ATG_OK) {
        status = no_memory(context);
    }
    reader_close(&r);
    context_time(context, STAT_READ, start);
    return status;
}

atg_status atg_guards_read(atg_context *context, const atg_instance *instance, FILE *stream,
                           const char *name, atg_points **guards) {
    DEFAULT_FLOATS;
    guards_layout layout;
    return guards_read(context, instance, stream, name, guards, &layout);
}
