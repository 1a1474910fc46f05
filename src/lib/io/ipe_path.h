/* The geometry of an Ipe drawing: matrices, and the operators of one path. */
#ifndef IO_IPE_PATH_H
#define IO_IPE_PATH_H

#include "io/reader.h"

/* Ipe's "a b c d e f" takes (x, y) to (a x + c y + e, b x + d y + f). */
enum { MATRIX_SIZE = 6 };
typedef struct {
    mpq_t at[MATRIX_SIZE];
} matrix;

/* Makes the identity. */
void matrix_init(matrix *m);
void matrix_clear(matrix *m);

/* Makes `m` apply the matrix that is written in `text` first, and then do what it did before. */
atg_status matrix_compose(reader *r, matrix *m, span text);

bool matrix_only_translates(const matrix *m);

/* Reads the reader's text as a path's contents, and puts its image under `m` in the draft. */
atg_status read_ipe_path(reader *r, const matrix *m, bool *closed);

#endif
