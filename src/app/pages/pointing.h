/* Widgets that set the document's highlight while the pointer or the focus is on them. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

/* Gives a widget its highlight, or another one. */
void gs_pointing_set (GtkWidget *widget, GsDocument *document, GsHighlight highlight);

/* A phase with its whole right of way. */
GsHighlight gs_highlight_for_phase (const GsPhase *phase);
