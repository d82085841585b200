/* Printing the timing sheet through GtkPrintOperation. */
#pragma once

#include "draw/sheet/sheet.h"

#include <gtk/gtk.h>

/* Takes the sheet, which was laid out for `paper`, and shows the print dialog or the preview. Shows its
 * own errors. */
void gs_print_sheet (GtkWindow *parent, GsSheet *sheet, GsPaper paper, const char *job_name,
                     gboolean is_preview);
