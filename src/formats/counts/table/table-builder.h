/* Filling a table, for the readers of the file types. */
#pragma once

#include "formats/counts/table/table.h"

/* What one file may still take up. Its sheets share it. */
typedef struct
{
  gsize cells;
  gsize rows;
  gsize text_bytes;
} GsTableBudget;

GsTableBudget gs_table_budget (void);

GsTable *gs_table_new (const char *name);

/* `text` is valid UTF-8 and is copied. Cells may come in any order. Fails past a limit. */
gboolean gs_table_set (GsTable *table, guint row, guint column, const char *text, gsize length,
                       GsTableBudget *budget, GError **error);

/* For a row that exists and whose line is not its number. */
void gs_table_set_line (GsTable *table, guint row, guint line);
void gs_table_merge (GsTable *table, guint row, guint column, guint last_column);

/* Makes the comma the decimal mark unless the table's numbers show otherwise. */
void gs_table_expect_decimal_comma (GsTable *table);

/* Sets the error for a file past the limits of table.h, and returns FALSE. */
gboolean gs_table_refuse_size (GError **error);
