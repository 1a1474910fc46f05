/* The warning about heights that are likely to stand for missing data. It decides nothing, so
 * approximate values do. */
#include <math.h>

#include "exact/print.h"
#include "exact/rounding.h"
#include "io/table/table.h"

static bool is_customary(double height) {
    static const double customary[] = {-999, -9999, -99999, -999999, -32767, -32768,
                                       9999, 99999, 999999, 32767,   65535};
    double size = fabs(height);
    if (size < 999 || size > 1e6) {
        return size > 3.4e38 && size < 3.41e38; /* the largest float */
    }
    double whole = (double)(long)height;
    for (size_t i = 0; i < sizeof customary / sizeof *customary; i++) {
        if (whole == customary[i]) {
            return true;
        }
    }
    return false;
}

/* A terrain that merely passes through such a height is near it on both sides. */
static bool stands_out(const series *y, size_t index, double height) {
    for (size_t i = index > 0 ? index - 1 : 1; i <= index + 1 && i < series_count(y); i++) {
        if (fabs(series_approximate(y, i) - height) > fabs(height) / 2) {
            return true;
        }
    }
    return false;
}

void warn_of_nodata(reader *r) {
    const series *y = &r->draft.points.y;
    for (size_t i = 0, count = series_count(y); i < count; i++) {
        double height = series_approximate(y, i);
        if (is_customary(height) && stands_out(y, i, height)) {
            brief shown = series_brief(y, i);
            reader_warn(r, draft_lines(&r->draft)[i],
                        "the height %s looks like a no-data value, but is read as it "
                        "stands; --nodata %s drops such rows",
                        shown.text, shown.text);
            return;
        }
    }
}
