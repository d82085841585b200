/* The window that shows a print operation's pages, one at a time. */
#pragma once

#include <adwaita.h>

#define GS_TYPE_PRINT_PREVIEW (gs_print_preview_get_type ())
G_DECLARE_FINAL_TYPE (GsPrintPreview, gs_print_preview, GS, PRINT_PREVIEW, AdwWindow)

/* For the operation's "preview" signal. The window ends the preview when it closes. Its Print button
 * activates the parent's "win.print". */
void gs_print_preview_present (GtkWindow *parent, GtkPrintOperation *operation, GtkPrintContext *context);
