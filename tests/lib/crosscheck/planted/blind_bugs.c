/* The catalogue of the bugs that are planted in blind.c. */
#include "blind_bugs.h"

#include "blind.h"

const blind_bug blind_bugs[] = {
    [BLIND_NONE] = {"none", "no bug"},
    [BLIND_WHOLE_EDGES] = {"whole-edges", "two guards never share an edge"},
    [BLIND_LEFT_END_OPENS] = {"left-end-opens", "an edge counts as seen once its left end is"},
    [BLIND_FIRST_SHADOW_ONLY] = {"first-shadow-only",
                                 "the search for a deadline ends at the first shadow"},
    [BLIND_BORROWED_TANGENT] = {"borrowed-tangent",
                                "a shadow's end reuses the tangent of its edge's left end"},
    [BLIND_HULL_POPS_ONCE] = {"hull-pops-once",
                              "the hull is mended with an `if` where a `while` is needed"},
    [BLIND_GRAZING_BLOCKS] = {"grazing-blocks", "a vertex exactly on the horizon counts as hidden"},
    [BLIND_ABSOLUTE_EPSILON] = {"absolute-epsilon", "a cross product under 1e-9 counts as zero"},
    [BLIND_INT32_PRODUCTS] = {"int32-products", "cross products of integer points wrap at 32 bits"},
    [BLIND_FLOAT_INPUT] = {"float-input", "vertices are stored in single precision"},
    [BLIND_EXPANDED_DETERMINANT] = {"expanded-determinant",
                                    "turns are multiplied out in doubles, with no common origin"},
    [BLIND_FULL_STACK] = {"full-stack",
                          "the hull's stack holds 64 vertices and ignores further pushes (large)"},
    [BLIND_SMALL_INFINITY] = {"small-infinity", "the search for a deadline starts from 1e9"},
    [BLIND_NEGATIVE_MEANS_NONE] = {"negative-means-none",
                                   "a negative deadline is taken for the mark that none is left"},
    [BLIND_EVEN_SPACING] = {"even-spacing",
                            "the edge under a guard is found by dividing by the mean spacing"},
    [BLIND_SIX_DIGITS] = {"six-digits", "guards are printed with %g"},
    [BLIND_INTEGER_ALTITUDE] = {"integer-altitude", "the altitude is read as an integer"},
    [BLIND_LAST_EDGE_SKIPPED] = {"last-edge-skipped", "the scan stops one edge early"},
    [BLIND_THINNED] = {"thinned", "vertices where the slope changes by under 0.001 are dropped"},
    [BLIND_UNCLAMPED] = {"unclamped", "a deadline may lie past the line's right end"},
    [BLIND_LEVEL_RAY] =
        {"level-ray", "to avoid dividing by zero, a level ray ends at the vertex that it grazes"},
};

const size_t blind_bug_count = BLIND_BUG_COUNT;
