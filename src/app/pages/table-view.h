/* A table as a section of a page: its title, a button that copies it, its cells and its notes.
 *
 * Properties "title", and "header-suffix" for a widget beside the button.
 * Signal "row-activated" (guint row), as in table-grid.h. */
#pragma once

#include "app/document.h"
#include "draw/table/table.h"

#include <gtk/gtk.h>

#define GS_TYPE_TABLE_VIEW (gs_table_view_get_type ())
G_DECLARE_FINAL_TYPE (GsTableView, gs_table_view, GS, TABLE_VIEW, GtkBox)

/* Takes the table. `plan` is the one whose phases the rows name, or NULL. */
void gs_table_view_show (GsTableView *self, GsDocument *document, GsTable *table, const GsPlan *plan);

/* NULL before the first is shown. */
const GsTable *gs_table_view_get_table (GsTableView *self);
