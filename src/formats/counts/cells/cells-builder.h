/* Filling a table, for the readers of the file types. */
#pragma once

#include "formats/counts/cells/cells.h"

/* What one file may still take up. Its sheets share it. */
typedef struct
{
  gsize cells;
  gsize rows;
  gsize text_bytes;
} GsCellsBudget;

GsCellsBudget gs_cells_budget (void);

GsCells *gs_cells_new (const char *name);

/* `text` is valid UTF-8 and is copied. Cells may come in any order. Fails past a limit. */
gboolean gs_cells_set (GsCells *table, guint row, guint column, const char *text, gsize length,
                       GsCellsBudget *budget, GError **error);

/* For a row of delimited text that exists. */
void gs_cells_set_line (GsCells *table, guint row, guint line, guint n_fields);
void gs_cells_merge (GsCells *table, guint row, guint column, guint last_column);

/* Makes the comma the decimal mark unless the table's numbers show otherwise. */
void gs_cells_expect_decimal_comma (GsCells *table);

/* Sets the error for a file past the limits of cells.h, and returns FALSE. */
gboolean gs_cells_refuse_size (GError **error);
