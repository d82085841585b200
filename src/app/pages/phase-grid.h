/* The existing timing as a controller lists it: a row of fields for each phase, by number.
 *
 * Signal "refused" (const char *why): a value in range does not go with the phase's others. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

#define GS_TYPE_PHASE_GRID (gs_phase_grid_get_type ())
G_DECLARE_FINAL_TYPE (GsPhaseGrid, gs_phase_grid, GS, PHASE_GRID, GtkGrid)

/* The document must outlive the grid. */
void gs_phase_grid_show (GsPhaseGrid *self, GsDocument *document);
