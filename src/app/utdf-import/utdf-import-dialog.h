/* The dialog that reads a Synchro UTDF file and lets the user pick one of its signals. */
#pragma once

#include "model/project.h"

#include <adwaita.h>

#define GS_TYPE_UTDF_IMPORT_DIALOG (gs_utdf_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (GsUtdfImportDialog, gs_utdf_import_dialog, GS, UTDF_IMPORT_DIALOG, AdwWindow)

/* The callee owns `project`. `file_name` is a name to save it under, such as "12.greensplit". */
typedef void (*GsUtdfImportedFunc) (GsProject *project, const char *file_name, gpointer user_data);

/* Presents a modal dialog, which reads `file` in the background and shows its own errors. It calls
 * `imported` at most once, just before it closes, and never after `parent` is gone. The returned
 * dialog belongs to GTK. */
GsUtdfImportDialog *gs_utdf_import_dialog_present (GtkWindow *parent, GFile *file,
                                                   GsUtdfImportedFunc imported, gpointer user_data);
