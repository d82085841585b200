/* Fitting a table's columns to the width of the page. */
#pragma once

#include "draw/table/table.h"

#define GS_CELL_PADDING_PT 3.0

/* The first column with a run of the others. A table too wide for the page is set in several parts. */
typedef struct
{
  guint first;   /* of the run */
  guint end;     /* one past it */
  double *xs;    /* left edges by the table's column index, from 0; then the right edge at `end` */
  double *hangs; /* room kept at the right of each column for the marks' symbols */
} GsTablePart;

/* Of GsTablePart. With a `label_width` above 0, the first column takes that and the others are equal. */
GArray *gs_fit_columns (const GsTable *table, GsPen *pen, double width, double label_width);

/* That holds the table in one part, with its text wrapped. */
double gs_table_least_width (const GsTable *table, GsPen *pen);

/* Without a width or an alignment. */
GsTextStyle gs_cell_style (const GsRow *row, guint column);

/* The cell's text; where it is wider than `width`, with "Prot+Perm" on two lines. The caller frees it. */
char *gs_cell_text_within (const GsCell *cell, GsPen *pen, const GsTextStyle *style, double width);
