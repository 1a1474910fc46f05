#include "io/nodata.h"

#include "base/limits.h"
#include "io/table/cell.h"

atg_status nodata_read_option(nodata *mark, number_reader *numbers) {
    const char *text = option_text(numbers->context, OPTION_NODATA);
    if (text == NULL) {
        return ATG_OK;
    }
    mark->given = true;
    mark->text = span_trim(span_of(text));
    if (!cell_is_bare_number(mark->text)) {
        return ATG_OK;
    }
    if (span_length(mark->text) > LIMIT_NODATA) {
        return FAIL(numbers->context, ATG_ERROR_LIMIT,
                    "--nodata: '%s' passes the limit of %zu characters",
                    span_excerpt(mark->text).text, LIMIT_NODATA);
    }
    atg_status status = number_push(numbers, mark->text, &mark->value);
    if (status != ATG_OK) {
        context_say(numbers->context, "--nodata: %s", numbers->context->message);
    }
    return status;
}

void nodata_describe(const nodata *mark, buffer *source) {
    if (mark->given) {
        buffer_format(source, ", %zu dropped as no data", mark->dropped);
    }
}
