#include "io/table/names.h"

/* A '?' stands for one letter outside ASCII, so that the code page does not matter. */
static const char *const vocabulary[ROLE_COUNT] = {
    [ROLE_BLANK] = "m km cm mm ft mi meter meters metre metres kilometers kilometres feet miles "
                   "deg degrees in "
                   "a s l asl amsl msl masl above sea level mean ground gnd terrain surface from "
                   "first start along the of track profile path cumulative cum horizontal",
    [ROLE_DISTANCE] =
        "distance distances dist d chainage station range distancia dist?ncia distanz "
        "entfernung strecke distanza dystans odleg?o?? afstand avst?nd",
    [ROLE_ELEVATION] = "elevation elevations elev ele height heights hgt h altitude alt z topo "
                       "topography elevacion elevaci?n altura altitud cota eleva??o h?he hoehe "
                       "?l?vation hauteur quota altitudine wysoko?? hoogte h?jd",
    [ROLE_X] = "x",
    [ROLE_Y] = "y",
    [ROLE_MAP] = "lon long lng longitude lat latitude easting northing east north",
    [ROLE_INDEX] = "id fid objectid index idx i n no nr num number row point vertex unnamed date "
                   "time timestamp",
};

/* The next run of letters, folded into `word`; empty if there is none. A capital after a small
 * letter starts a new word. */
static span take_name_word(span *s, char *word, size_t room) {
    size_t length = 0;
    bool small = false;
    while (!span_empty(*s)) {
        char c = *s->at;
        bool letter = is_letter(c) || (unsigned char)c >= 0x80;
        if (length > 0 && (!letter || (small && lower_case(c) != c))) {
            break;
        }
        take_utf8(s);
        small = is_letter(c) && lower_case(c) == c;
        if (letter && length < room) {
            word[length++] = (char)(is_letter(c) ? c : '?');
        }
    }
    return (span){word, word + length};
}

static role take_role(span *s) {
    char room[16];
    span word = take_name_word(s, room, sizeof room);
    for (role r = 0; r < ROLE_COUNT && !span_empty(word); r++) {
        if (vocabulary[r] != NULL && span_among(word, vocabulary[r])) {
            return r;
        }
    }
    return span_empty(word) ? ROLE_BLANK : ROLE_UNKNOWN;
}

static bool is_not_bracket(char c) {
    return c != '(' && c != '[';
}

static span before_unit(span name) {
    return span_trim(take_while(&name, is_not_bracket));
}

role role_of_name(span name) {
    enum { LONGEST = 200 };
    span rest = before_unit(name);
    if (span_length(rest) > LONGEST) {
        return ROLE_UNKNOWN;
    }
    role found = ROLE_BLANK;
    while (!span_empty(rest)) {
        role next = take_role(&rest);
        /* "Distance from first point" is no index, and neither is "POINT_X". */
        if (next == ROLE_BLANK || (next == ROLE_INDEX && found != ROLE_BLANK)) {
            continue;
        }
        found = found == ROLE_BLANK || found == ROLE_INDEX || found == next ? next : ROLE_UNKNOWN;
    }
    return found;
}

static const char *const meanings[MEANS_COUNT] = {
    [MEANS_GROUND] =
        "ground gnd terrain dem dtm srtm terreno gel?nde gelaende maaiveld suelo boden",
    [MEANS_LEVEL] = "level levels lvl rl surface dsm bed bedrock floor canopy roof roofs lidar",
    [MEANS_PLAIN] = "elevation elevations elev ele topo topography elevacion elevaci?n eleva??o "
                    "?l?vation",
    [MEANS_DEPTH] = "depth depths sounding soundings bathymetry tiefe wassertiefe profondeur "
                    "profundidad profundidade profondit? diepte djup dybde g??boko?? syvyys",
    [MEANS_TIME] = "time times timestamp datetime date epoch elapsed duration secs seconds minutes "
                   "hours zeit uhrzeit zeitstempel temps heure tiempo hora fecha tempo czas tijd",
    [MEANS_STEP] = "step steps segment seg leg delta dx ds interval increment incremental spacing "
                   "previous prev partial",
    [MEANS_SIGHT] = "los sight sightline fresnel beam ray flight aircraft drone uav",
    [MEANS_OTHER] = "slope grade gradient angle azimuth bearing heading aspect speed velocity temp "
                    "temperature pressure code class zone type flag quality error std sd sigma "
                    "accuracy count intensity weight cadence heart hr bpm power loss gain clutter "
                    "cover curvature hdop pdop satellites offset clearance length step "
                    "width moisture humidity rainfall precipitation ndvi rssi",
};

/* Whole names: those that mean something else beside another word, and the commonest in other
 * scripts, where counting the letters would tell nothing. */
static const char *const whole_names[MEANS_COUNT] = {
    [MEANS_DEPTH] = "Глубина глубина 水深 深度",
    [MEANS_TIME] = ("t_s t_ms t_sec sec ms minute hour day days month year years utc unix datum "
                    "tid Время время 时间 時間"),
};

/* Whether one word of a name undoes what another means. */
static bool undoes(span word, meaning_id meaning) {
    switch (meaning) {
    case MEANS_GROUND:
    case MEANS_PLAIN:
        return !span_among(word, vocabulary[ROLE_BLANK]) &&
               !span_among(word, vocabulary[ROLE_ELEVATION]);
    case MEANS_DEPTH:
        return span_among(word, meanings[MEANS_OTHER]);
    case MEANS_TIME:
        return span_among(word, vocabulary[ROLE_DISTANCE]) ||
               span_among(word, vocabulary[ROLE_ELEVATION]) || span_among(word, "x y");
    case MEANS_STEP:
        return span_among(word, "cumulative cum total along start");
    case MEANS_OTHER:
        return span_among(word, "existing natural finished proposed");
    default:
        return false;
    }
}

bool name_means(span name, meaning_id meaning) {
    enum { LONGEST = 200 };
    span rest = before_unit(name);
    if (span_length(rest) > LONGEST) {
        return false;
    }
    if (whole_names[meaning] != NULL && span_among(rest, whole_names[meaning])) {
        return true;
    }
    bool hit = false;
    while (!span_empty(rest)) {
        char room[16];
        span word = take_name_word(&rest, room, sizeof room);
        if (span_among(word, meanings[meaning])) {
            hit = true;
        } else if (!span_empty(word) && undoes(word, meaning)) {
            return false;
        }
    }
    return hit;
}

bool unit_is_time(span unit) {
    return span_among(unit, "s sec ms min h hr seconds minutes hours days");
}

bool unit_is_angle(span unit) {
    return span_among(unit, "deg deg. degree degrees rad radians ° \xB0");
}

bool name_is_time(span name) {
    return name_means(name, MEANS_TIME) || unit_is_time(name_unit(name));
}

static bool has_word(span name, const char *words) {
    for (name = span_opening(name); !span_empty(name);) {
        char room[16];
        span word = take_name_word(&name, room, sizeof room);
        if (!span_empty(word) && span_among(word, words)) {
            return true;
        }
    }
    return false;
}

bool name_is_angle(span name) {
    return has_word(name, "deg degree degrees radians") || span_contains(name, "°");
}

bool name_hints_at_height(span name) {
    return has_word(name, vocabulary[ROLE_ELEVATION]) || has_word(name, meanings[MEANS_GROUND]) ||
           has_word(name, meanings[MEANS_LEVEL]);
}

span name_unit(span name) {
    take_while(&name, is_not_bracket);
    name.at += !span_empty(name);
    return take_while(&name, is_letter);
}

unsigned roles_in_line(span line, role *first) {
    unsigned roles = 0;
    *first = ROLE_BLANK;
    for (line = span_opening(line); !span_empty(line);) {
        role next = take_role(&line);
        if (next > ROLE_UNKNOWN && next != ROLE_INDEX) {
            *first = roles == 0 ? next : *first;
            roles |= 1U << next;
        }
    }
    return roles;
}

/* A byte that is not UTF-8 is taken for Latin-1. */
static long take_folded(span *s) {
    unsigned char byte = (unsigned char)lower_case(*s->at);
    long code = take_utf8(s);
    code = code < 0x80 ? byte : code;
    return code >= 0xC0 && code <= 0xDE ? code + ('a' - 'A') : code;
}

bool name_matches(span entry, span wanted, bool without_unit) {
    if (without_unit) {
        entry = before_unit(entry);
    }
    while (!span_empty(entry) && !span_empty(wanted)) {
        if (take_folded(&entry) != take_folded(&wanted)) {
            return false;
        }
    }
    return span_empty(entry) && span_empty(wanted);
}
