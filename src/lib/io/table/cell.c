#include "io/table/cell.h"

static bool take_group_mark(span *s, number_syntax syntax) {
    return take_char(s, syntax == SYNTAX_COMMA ? '.' : ',') || take_char(s, ' ') ||
           take_char(s, '\'') || take_text(s, "\xC2\xA0") || take_char(s, '\xA0') ||
           take_text(s, "\xE2\x80\xAF") || take_text(s, "\xE2\x80\x89") ||
           take_text(s, "\xE2\x80\x99");
}

bool cell_is_grouped(span entry, number_syntax syntax) {
    take_sign(&entry, syntax);
    span head = take_while(&entry, is_digit);
    if (span_empty(head) || span_length(head) > 3 || *head.at == '0' ||
        !take_group_mark(&entry, syntax)) {
        return false;
    }
    do {
        if (span_length(take_while(&entry, is_digit)) != 3) {
            return false;
        }
    } while (take_group_mark(&entry, syntax));
    if (take_char(&entry, syntax == SYNTAX_COMMA ? ',' : '.')) {
        take_while(&entry, is_digit);
    }
    return span_empty(entry);
}

static bool names_no_value(span entry) {
    take_sign(&entry, SYNTAX_POINT);
    if (span_length(entry) > strlen("infinity")) {
        return false;
    }
    return span_empty(entry) ||
           span_among(entry, "nan inf infinity na n/a #n/a #nv #div/0! #value! #ref! #name? #null! "
                             "#num! null none nil missing nodata - ? . \xE2\x88\x9E");
}

/* In UTF-8, C2 and E2 lead signs and dashes. */
static bool starts_letter(char c) {
    return is_letter(c) || ((unsigned char)c > 0xC2 && c != '\xE2');
}

/* Digits, with few letters among them. A label such as "P12" starts with its letters, and a unit
 * with a bracket; but O and l are the usual slips for 0 and 1. */
static bool is_mistyped(span entry) {
    enum { FEW = 2 };
    size_t letters = 0;
    bool digits = false;
    for (const char *c = entry.at; c != entry.end; c++) {
        bool letter = starts_letter(*c);
        if (!digits && (letter ? *c != 'O' && *c != 'l' : *c == '(' || *c == '[')) {
            return false;
        }
        letters += letter;
        digits = digits || is_digit(*c);
    }
    return digits && letters <= FEW;
}

bool cell_is_bare_number(span entry) {
    numeral n;
    return numeral_scan(entry, SYNTAX_POINT, &n) || numeral_scan(entry, SYNTAX_COMMA, &n) ||
           cell_is_grouped(entry, SYNTAX_POINT) || cell_is_grouped(entry, SYNTAX_COMMA);
}

bool is_length_unit(span word) {
    return span_among(word,
                      "m km cm mm ft mi ft. m. km. feet foot meter meters metre metres mile miles "
                      "kilometer kilometers kilometre kilometres yd yds yards inch inches nm nmi "
                      "um µm μm masl mamsl maod mahd ftus м км см мм 米");
}

/* A height's unit may go on to name its datum, as in "m a.s.l." or "ft MSL". */
static bool is_cell_unit(span unit) {
    span word = take_word(&unit);
    unit = span_trim(unit);
    if (span_empty(unit)) {
        return is_length_unit(word) || span_among(word, "in in. ' ° \xB0");
    }
    return is_length_unit(word) &&
           (span_among(unit, "asl a.s.l. a.s.l msl amsl aod ahd nap nn nhn ngf s.l.m. ü.M. ü.NN") ||
            span_is(unit, "ü. M.") || span_is(unit, "ü. NN") || span_is(unit, "ü. NHN"));
}

span cell_take_unit(span *entry) {
    enum { LONGEST = 12 };
    span none = {entry->end, entry->end};
    span unit = none;
    while (unit.at != entry->at && !is_digit(unit.at[-1]) && span_length(unit) <= LONGEST) {
        unit.at--;
    }
    span number = {entry->at, unit.at};
    if (span_empty(unit) || span_empty(number) || !is_digit(number.end[-1])) {
        return none;
    }
    take_while(&unit, is_blank);
    if (!take_text(&unit, "\xC2\xA0") && !take_text(&unit, "\xE2\x80\xAF")) {
        take_char(&unit, '\xA0');
    }
    if (span_empty(unit) || !is_cell_unit(unit)) {
        return none;
    }
    *entry = number;
    return unit;
}

bool cell_is_station(span entry, station *found) {
    span prefix = take_while(&entry, is_letter);
    if (!span_empty(prefix)) {
        take_char(&entry, '.');
        take_while(&entry, is_blank);
    }
    found->negative = take_char(&entry, '-');
    found->head = take_while(&entry, is_digit);
    if (span_empty(found->head) || !take_char(&entry, '+')) {
        return false;
    }
    found->tail = entry;
    found->digits = span_length(take_while(&entry, is_digit));
    if ((take_char(&entry, '.') || take_char(&entry, ',')) &&
        span_empty(take_while(&entry, is_digit))) {
        return false;
    }
    return span_empty(entry) && (found->digits == 2 || found->digits == 3) &&
           (span_empty(prefix) || span_among(prefix, "k km pk sta ch"));
}

bool cell_is_clock(span entry) {
    size_t head = span_length(take_while(&entry, is_digit));
    if (head == 0 || span_empty(entry)) {
        return false;
    }
    char mark = *entry.at++;
    size_t middle = span_length(take_while(&entry, is_digit));
    if (mark == ':') {
        return head <= 2 && middle == 2;
    }
    return (mark == '-' || mark == '/' || mark == '.') && middle > 0 && middle <= 2 &&
           take_char(&entry, mark) && (head == 4 || span_length(take_while(&entry, is_digit)) == 4);
}

cell_kind cell_kind_of(span entry) {
    if (span_empty(entry)) {
        return CELL_EMPTY;
    }
    span number = entry;
    station unused;
    if (cell_is_bare_number(entry) ||
        (!span_empty(cell_take_unit(&number)) && cell_is_bare_number(number)) ||
        cell_is_station(number, &unused)) {
        return CELL_NUMBER;
    }
    return is_mistyped(entry) || names_no_value(entry) ? CELL_FAULTY : CELL_WORD;
}
