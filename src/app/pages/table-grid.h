/* The cells of a GsTable as labels, with rows that light up and set the document's highlight.
 *
 * A table's only "vc" column gets bars. In a column "action", a cell that has a value is a button.
 *
 * Signal "row-activated" (guint row): the row's button was pressed. */
#pragma once

#include "app/document.h"
#include "draw/table/table.h"

#include <gtk/gtk.h>

#define GS_TYPE_TABLE_GRID (gs_table_grid_get_type ())
G_DECLARE_FINAL_TYPE (GsTableGrid, gs_table_grid, GS, TABLE_GRID, GtkWidget)

/* `plan` is the one whose phases the rows name, or NULL. Keeps no pointer to the table or the plan,
 * and keeps its widgets while the table keeps its shape. */
void gs_table_grid_show (GsTableGrid *self, GsDocument *document, const GsTable *table, const GsPlan *plan);
