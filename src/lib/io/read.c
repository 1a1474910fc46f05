/* From a stream to the reader for its format. */
#include "base/arithmetic.h"
#include "io/detect.h"
#include "io/formats.h"
#include "io/marks.h"

enum {
    TABLES = 1 << FORMAT_TABLE,
    CHAINS = TABLES | 1 << FORMAT_LINE | 1 << FORMAT_WKT | 1 << FORMAT_IPE
};

static const struct {
    const char *flag;
    const char *idle; /* the choice that asks for nothing, if the option has choices */
    option_id id;
    unsigned formats;
} uses[] = {
    {"polygon", "no", OPTION_POLYGON, CHAINS | 1 << FORMAT_POL},
    {"columns", NULL, OPTION_COLUMNS, TABLES},
    {"rows", NULL, OPTION_ROWS, TABLES},
    {"delimiter", "auto", OPTION_DELIMITER, TABLES},
    {"decimal", "auto", OPTION_DECIMAL, TABLES},
    {"track", NULL, OPTION_TRACK, TABLES},
    {"depth", "no", OPTION_DEPTH, CHAINS | 1 << FORMAT_POL},
    {"sort", "no", OPTION_SORT, CHAINS},
    {"keep-highest", "no", OPTION_KEEP_HIGHEST, CHAINS},
    {"path", NULL, OPTION_PATH, 1 << FORMAT_IPE},
};

static atg_status refuse_idle_flags(const reader *r, format_id format) {
    for (size_t i = 0; i < sizeof uses / sizeof *uses; i++) {
        bool given = option_text(r->context, uses[i].id) != NULL &&
                     (uses[i].idle == NULL || !option_is(r->context, uses[i].id, uses[i].idle));
        if (given && (uses[i].formats >> format & 1) == 0) {
            return READ_FAIL(r, "--%s does not apply to this file, whose format is %s",
                             uses[i].flag, format_names[format]);
        }
    }
    return ATG_OK;
}

static atg_status read_any(reader *r, atg_instance **instance) {
    static atg_status (*const readers[FORMAT_COUNT])(reader *, atg_instance **) = {
        [FORMAT_ATG] = read_atg,   [FORMAT_TABLE] = read_table, [FORMAT_POL] = read_pol,
        [FORMAT_LINE] = read_line, [FORMAT_WKT] = read_wkt,     [FORMAT_IPE] = read_ipe,
    };
    format_id format;
    TRY(detect_format(r, &format));
    if (span_empty(span_opening(r->text))) {
        return READ_FAIL(r, "the file is empty");
    }
    TRY(refuse_idle_flags(r, format));
    TRY(nodata_read_option(&r->nodata, &r->numbers));
    TRY(readers[format](r, instance));
    doubt_heights(r, *instance);
    return ATG_OK;
}

atg_status atg_instance_read(atg_context *context, FILE *stream, const char *name,
                             atg_instance **instance) {
    DEFAULT_FLOATS;
    double start = clock_seconds();
    reader r;
    *instance = NULL;
    atg_status status = reader_open(&r, context, stream, name);
    if (status == ATG_OK) {
        status = read_any(&r, instance);
    }
    status = reader_conclude(&r, status);
    if (status == ATG_OK && *instance != NULL) {
        (*instance)->warnings = r.warnings;
        r.warnings = (buffer){0};
        memcpy((*instance)->axes, r.axes, sizeof r.axes);
    } else {
        atg_instance_free(*instance);
        *instance = NULL;
    }
    reader_close(&r);
    context_time(context, STAT_READ, start);
    return status;
}
