/* A grid of cells, all as text: a file of delimited text, or one sheet of a workbook. */
#pragma once

#include <glib.h>

#define GS_CELLS_MAX_FILE_BYTES ((gsize) 64 * 1024 * 1024)
#define GS_CELLS_MAX_ROWS 2000000
#define GS_CELLS_MAX_COLUMNS 16384
#define GS_CELLS_MAX_CELLS 16000000 /* in a whole file, with the blanks between values */

typedef struct _GsCells GsCells;

void gs_cells_free (GsCells *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsCells, gs_cells_free)

/* Rows and columns count from 0. A blank line is a row without cells. */
guint gs_cells_n_rows (const GsCells *table);
guint gs_cells_n_columns (const GsCells *table);

/* Up to the row's last cell that is not blank: 0 for a blank row. */
guint gs_cells_row_length (const GsCells *table, guint row);

/* How many cells a row of delimited text was written with, blank ones too. 0 in a workbook. */
guint gs_cells_n_fields (const GsCells *table, guint row);

/* Valid UTF-8 without spaces around it; ="0700" gives 0700. Blank, or outside the table: "". */
const char *gs_cells_text (const GsCells *table, guint row, guint column);

/* The line of the file on which the row starts, or its number in the sheet, from 1. */
guint gs_cells_line (const GsCells *table, guint row);

/* The sheet's name; "" for delimited text. */
const char *gs_cells_name (const GsCells *table);

/* The last column of the merged range that starts at this cell; `column` if there is none. */
guint gs_cells_merge_end (const GsCells *table, guint row, guint column);

/* Reads a cell's text as a number, with a decimal point or comma and with or without thousands
 * separators. Where "1,234" could be either, the table's other numbers decide. */
gboolean gs_cells_parse_number (const GsCells *table, const char *text, double *value);

typedef struct
{
  char text[24];
} GsCellName;

/* As a spreadsheet shows them: "C12" and "C". */
GsCellName gs_cell_name (guint row, guint column);
GsCellName gs_column_name (guint column);
