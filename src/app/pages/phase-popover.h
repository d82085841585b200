/* What one phase of the existing timing serves, and where it stands in the rings. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

#define GS_TYPE_PHASE_POPOVER (gs_phase_popover_get_type ())
G_DECLARE_FINAL_TYPE (GsPhasePopover, gs_phase_popover, GS, PHASE_POPOVER, GtkPopover)

/* Shows the phase of this number as it is now. The document must outlive the popover. */
void gs_phase_popover_show (GsPhasePopover *self, GsDocument *document, guint number);
