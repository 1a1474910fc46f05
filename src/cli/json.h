/* Writes one JSON object to standard output, minding the commas and the layout. */
#ifndef CLI_JSON_H
#define CLI_JSON_H

#include <atg/atg.h>

/* Starts as {0}. In each function `key` is the member's name, or NULL outside an object. */
typedef struct {
    int depth;
    bool filled; /* the open object or list has a member */
} json;

/* `bracket` is '{' or '[', and then '}' or ']'. If the command reads files, the outermost object
 * gains `warnings` as it closes. */
void json_open(json *j, const char *key, char bracket);
void json_close(json *j, char bracket);

/* NULL gives null. Bytes that are not UTF-8 become U+FFFD. */
void json_text(json *j, const char *key, const char *text);
void json_bool(json *j, const char *key, bool value);
void json_count(json *j, const char *key, uint64_t value);
/* 0 gives null. */
void json_count_or_null(json *j, const char *key, uint64_t value);
void json_real(json *j, const char *key, double value);

/* An integer or a fraction, as a string. NULL gives null. */
void json_exact(json *j, const char *key, mpq_srcptr value);

/* {"x": ..., "y": ...} */
void json_point(json *j, const char *key, const atg_points *points, size_t index);
void json_points(json *j, const char *key, const atg_points *points);

#endif
