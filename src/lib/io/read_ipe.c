/* Ipe's XML. Expat finds the chosen path and the groups round it; ipe_path.c reads the path. */
#include <errno.h>
#include <stdlib.h>

#include <expat.h>

#include "base/limits.h"
#include "io/formats.h"
#include "io/ipe_path.h"
#include "io/ipe_text.h"
#include "io/order.h"

enum { LISTED = 8 };

/* An open element. */
typedef struct {
    size_t line;
    size_t matrix; /* where its matrix starts in `matrices`; it has none if nothing is there */
    bool drawn;    /* it is a page, or a group on one */
    bool rigid;    /* Ipe applies only part of the matrices to it */
} element;

typedef struct {
    reader *r;
    XML_Parser parser;
    atg_status status;
    element open[LIMIT_NESTING];
    size_t depth;
    buffer matrices; /* those of the open elements, as strings */
    size_t paths;
    size_t path_lines[LISTED];
    size_t wanted;       /* the chosen path's number, from 1 */
    size_t wanted_depth; /* while it is open; otherwise 0 */
    size_t wanted_line;  /* where its contents start */
    matrix map;
    buffer contents;
    buffer xml;
} drawing;

bool looks_like_ipe(span text) {
    span start = span_opening(text);
    return !span_empty(start) && *start.at == '<' &&
           (span_contains(start, "<ipe") || span_contains(start, "<!DOCTYPE ipe"));
}

static void find_line(const drawing *d) {
    d->r->line = XML_GetCurrentLineNumber(d->parser);
}

static void stop_unless_ok(drawing *d, atg_status status) {
    if (status != ATG_OK) {
        d->status = status;
        XML_StopParser(d->parser, XML_FALSE);
    }
}

static const char *attribute(const XML_Char **attributes, const char *name) {
    for (; *attributes != NULL; attributes += 2) {
        if (strcmp(attributes[0], name) == 0) {
            return attributes[1];
        }
    }
    return NULL;
}

static atg_status refuse_entities(const reader *r) {
    return READ_FAIL(r, "an Ipe drawing has no entities or declarations of its own, so an entity "
                        "here is undefined");
}

static atg_status compose_open_matrices(drawing *d) {
    for (size_t i = 0; i < d->depth; i++) {
        const element *e = &d->open[i];
        size_t end = i + 1 < d->depth ? e[1].matrix : d->matrices.length;
        d->r->line = e->line;
        if (end > e->matrix) {
            if (strchr(d->matrices.bytes + e->matrix, '&') != NULL) {
                return refuse_entities(d->r);
            }
            TRY(matrix_compose(d->r, &d->map, span_of(d->matrices.bytes + e->matrix)));
        }
        if (e->rigid && !matrix_only_translates(&d->map)) {
            return READ_FAIL(d->r, "Ipe draws this object without part of its matrix; set its "
                                   "transformations to affine");
        }
    }
    return ATG_OK;
}

static atg_status count_path(drawing *d) {
    if (d->paths < LISTED) {
        d->path_lines[d->paths] = d->r->line;
    }
    if (++d->paths != d->wanted) {
        return ATG_OK;
    }
    d->wanted_depth = d->depth;
    d->wanted_line = d->r->line;
    return compose_open_matrices(d);
}

static atg_status open_element(drawing *d, span name, const XML_Char **attributes) {
    find_line(d);
    if (d->depth == 0 && !span_is(name, "ipe") && !span_is(name, "ipeselection")) {
        return reader_expected(d->r, "the element 'ipe'", name);
    }
    if (d->depth == LIMIT_NESTING) {
        return READ_LIMIT(d->r, "elements are nested past the limit of %zu", LIMIT_NESTING);
    }
    if (d->wanted_depth != 0) {
        return reader_expected(d->r, "no element inside a path", name);
    }
    bool on_page = d->depth > 0 && d->open[d->depth - 1].drawn;
    element *e = &d->open[d->depth++];
    *e = (element){.line = d->r->line, .matrix = d->matrices.length};
    e->drawn = on_page ? span_is(name, "group")
                       : d->depth <= 2 && span_is(name, d->depth == 1 ? "ipeselection" : "page");
    if (!on_page) {
        return ATG_OK;
    }
    const char *text = attribute(attributes, "matrix");
    if (text != NULL && !buffer_add(&d->matrices, text, strlen(text) + 1)) {
        return no_memory(d->r->context);
    }
    text = attribute(attributes, "transformations");
    if (text != NULL && strchr(text, '&') != NULL) {
        return refuse_entities(d->r);
    }
    e->rigid = text != NULL && strcmp(text, "affine") != 0;
    return span_is(name, "path") ? count_path(d) : ATG_OK;
}

/* Expat may still call a handler after it was told to stop. */
static void on_start(void *data, const XML_Char *name, const XML_Char **attributes) {
    drawing *d = data;
    if (d->status == ATG_OK) {
        stop_unless_ok(d, open_element(d, span_of(name), attributes));
    }
}

static void on_end(void *data, const XML_Char *name) {
    drawing *d = data;
    (void)name;
    if (d->status == ATG_OK) {
        d->wanted_depth = 0;
        d->matrices.length = d->open[--d->depth].matrix;
    }
}

static void on_text(void *data, const XML_Char *text, int length) {
    drawing *d = data;
    if (d->status != ATG_OK || d->wanted_depth == 0) {
        return;
    }
    if (d->contents.length == 0) {
        d->wanted_line = XML_GetCurrentLineNumber(d->parser);
    }
    if (memchr(text, '&', (size_t)length) != NULL) {
        find_line(d);
        stop_unless_ok(d, refuse_entities(d->r));
    } else if (!buffer_add(&d->contents, text, (size_t)length)) {
        stop_unless_ok(d, no_memory(d->r->context));
    }
}

/* With no declarations in the file, and no handler that fetches any, no entity can expand. */
static void on_doctype(void *data, const XML_Char *name, const XML_Char *system_id,
                       const XML_Char *public_id, int has_declarations) {
    (void)name;
    (void)system_id;
    (void)public_id;
    drawing *d = data;
    if (has_declarations && d->status == ATG_OK) {
        find_line(d);
        stop_unless_ok(d, refuse_entities(d->r));
    }
}

static atg_status refuse_xml(const drawing *d) {
    enum XML_Error error = XML_GetErrorCode(d->parser);
    /* Expat reports some failed allocations as other errors. */
    if (error == XML_ERROR_NO_MEMORY || errno == ENOMEM) {
        return no_memory(d->r->context);
    }
    find_line(d);
    return READ_FAIL(d->r, "malformed XML: %s", XML_ErrorString(error));
}

static atg_status parse(drawing *d) {
    enum { BLOCK = 1 << 24 };
    XML_SetUserData(d->parser, d);
    XML_SetElementHandler(d->parser, on_start, on_end);
    XML_SetCharacterDataHandler(d->parser, on_text);
    XML_SetStartDoctypeDeclHandler(d->parser, on_doctype);
    if (!escape_drawing(d->r->text, &d->xml)) {
        return no_memory(d->r->context);
    }
    span text = {d->xml.bytes, d->xml.bytes + d->xml.length};
    do {
        int length = span_length(text) > BLOCK ? BLOCK : (int)span_length(text);
        const char *block = text.at;
        text.at += length;
        TRY(context_poll(d->r->context));
        errno = 0;
        if (XML_Parse(d->parser, block, length, span_empty(text)) != XML_STATUS_OK) {
            return d->status != ATG_OK ? d->status : refuse_xml(d);
        }
    } while (!span_empty(text));
    return ATG_OK;
}

static atg_status check_choice(const drawing *d, bool chosen) {
    d->r->line = 0;
    if (d->paths == 0) {
        return READ_FAIL(d->r, "the drawing has no path");
    }
    if (chosen ? d->wanted <= d->paths : d->paths == 1) {
        return ATG_OK;
    }
    char list[LISTED * 48] = "";
    for (size_t i = 0; i < d->paths && i < LISTED; i++) {
        size_t used = strlen(list);
        snprintf(list + used, sizeof list - used, "%s%zu on line %zu", i > 0 ? ", " : "", i + 1,
                 d->path_lines[i]);
    }
    return READ_FAIL(d->r, "the drawing has %zu path%s; choose one with --path N: %s%s", d->paths,
                     d->paths == 1 ? "" : "s", list, d->paths > LISTED ? ", ..." : "");
}

static atg_status read_drawing(drawing *d, atg_instance **instance) {
    reader *r = d->r;
    const char *choice = option_text(r->context, OPTION_PATH);
    if (choice != NULL && (!span_count(span_of(choice), &d->wanted) || d->wanted == 0)) {
        return FAIL(r->context, ATG_ERROR_INPUT, "--path takes a number from 1, not '%s'",
                    span_excerpt(span_of(choice)).text);
    }
    TRY(parse(d));
    TRY(check_choice(d, choice != NULL));
    r->text = span_of(buffer_text(&d->contents));
    r->line = d->wanted_line;
    bool closed;
    TRY(read_ipe_path(r, &d->map, &closed));
    buffer_format(&r->draft.source, "ipe, path %zu of %zu", d->wanted, d->paths);
    return finish_instance(r, closed, instance);
}

atg_status read_ipe(reader *r, atg_instance **instance) {
    /* Named here, so that whatever replaces the library's allocator at link time covers expat. */
    static const XML_Memory_Handling_Suite memory = {malloc, realloc, free};
    /* The text is decoded already, whatever it declares. Any code page does for the labels. */
    const char *encoding = span_is_utf8(r->text) ? "UTF-8" : "ISO-8859-1";
    drawing d = {.r = r, .wanted = 1, .parser = XML_ParserCreate_MM(encoding, &memory, NULL)};
    if (d.parser == NULL) {
        return no_memory(r->context);
    }
    matrix_init(&d.map);
    atg_status status = read_drawing(&d, instance);
    matrix_clear(&d.map);
    buffer_clear(&d.matrices);
    buffer_clear(&d.contents);
    buffer_clear(&d.xml);
    XML_ParserFree(d.parser);
    return status;
}
