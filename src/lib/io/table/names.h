/* What a column's name says about the column. */
#ifndef IO_TABLE_NAMES_H
#define IO_TABLE_NAMES_H

#include "io/span.h"

typedef enum {
    ROLE_BLANK, /* no name, or only a unit */
    ROLE_UNKNOWN,
    ROLE_DISTANCE,
    ROLE_ELEVATION,
    ROLE_X,
    ROLE_Y,
    ROLE_MAP, /* a longitude, a northing and so on */
    ROLE_INDEX,
    ROLE_COUNT
} role;

/* A name has a role only if all its words agree: "ground height (m)" has one, and "antenna height"
 * has none. */
role role_of_name(span name);

/* What a name may say beside its role. */
typedef enum {
    MEANS_GROUND, /* the ground itself, not just some height */
    MEANS_LEVEL,  /* a height of anything, by a word that has no role */
    MEANS_PLAIN,  /* an elevation; unlike an altitude or a height, nothing in the air has one */
    MEANS_DEPTH,
    MEANS_TIME,
    MEANS_STEP,  /* the way from the point before */
    MEANS_SIGHT, /* a line of sight or of flight */
    MEANS_OTHER, /* a quantity that is no height */
    MEANS_COUNT
} meaning_id;

bool name_means(span name, meaning_id meaning);

/* The first word in a name's brackets; or empty. */
span name_unit(span name);

bool unit_is_time(span unit);
bool unit_is_angle(span unit);

/* By its words or by its unit. */
bool name_is_time(span name);
bool name_is_angle(span name);

/* Whether some word of the name speaks of a height. */
bool name_hints_at_height(span name);

/* The roles of the separate words of a line, as a set of bits; and the first such role. */
unsigned roles_in_line(span line, role *first);

/* Whether a header's cell has the name that the user asks for, in any case, with or without its
 * bracketed unit. */
bool name_matches(span entry, span wanted, bool without_unit);

#endif
