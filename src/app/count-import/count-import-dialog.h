/* Import Counts: from a turning-movement count to scenarios of the open project. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

/* Presents a modal dialog that reads `file` (CSV, TSV, xls or xlsx) in the background and shows its own
 * errors. Importing makes one commit to `document` and selects the first imported scenario. The dialog
 * destroys itself; the pointer returned is for those who want to watch for that. */
GtkWindow *gs_count_import_dialog_present (GtkWindow *parent, GsDocument *document, GFile *file);
