/* The day's volume as bars, with the peak hours marked. Pointer and keys move them.
 *
 * Signal "moved": one of the peaks is now another hour. */
#pragma once

#include "formats/counts/peaks.h"

#include <gtk/gtk.h>

#define GS_TYPE_VOLUME_PLOT (gs_volume_plot_get_type ())
G_DECLARE_FINAL_TYPE (GsVolumePlot, gs_volume_plot, GS, VOLUME_PLOT, GtkDrawingArea)

/* Borrows both, or takes two NULLs. `peaks` is of GsPeak, has at least one, and is changed in place. */
void gs_volume_plot_show (GsVolumePlot *self, const GsCount *count, GArray *peaks);

/* To the next complete hour in the direction of `step`, which is 1 or -1. */
void gs_volume_plot_step (GsVolumePlot *self, guint peak, int step);
