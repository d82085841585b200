/* A ring-barrier diagram on screen, with a focusable widget over each phase.
 *
 * In an editable one, the end of a phase is dragged, or moved with Left and Right: by a second, or with
 * Shift by a tenth. Signal "plan-edited" (const GsPlan *): the user has moved a boundary. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

#define GS_TYPE_DIAGRAM_VIEW (gs_diagram_view_get_type ())
G_DECLARE_FINAL_TYPE (GsDiagramView, gs_diagram_view, GS, DIAGRAM_VIEW, GtkWidget)

typedef struct
{
  double scale_s;    /* the time across the width; 0: the plan's cycle */
  gboolean is_given; /* not of the design's phase structure, so its ring setting says nothing about it */
  gboolean is_editable;
  gboolean hide_legend;
} GsDiagramViewOptions;

void gs_diagram_view_show (GsDiagramView *self, GsDocument *document, const GsPlan *plan,
                           GsDiagramViewOptions options);
