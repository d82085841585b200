/* The volume grid on screen: it paints the cells in view, scrolls, and holds one child at the cursor. */
#pragma once

#include "app/document.h"
#include "app/pages/volume-canvas.h"

#define GS_TYPE_VOLUME_GRID (gs_volume_grid_get_type ())
G_DECLARE_FINAL_TYPE (GsVolumeGrid, gs_volume_grid, GS, VOLUME_GRID, GtkWidget)

/* The entry that lies on the cursor's cell. It belongs to the grid. */
GtkEntry *gs_volume_grid_get_entry (GsVolumeGrid *self);

/* The selection reaches from `cursor` to `far_corner`. `problems` are those of the whole project. */
void gs_volume_grid_show (GsVolumeGrid *self, GsDocument *document, GsVolumeCell cursor,
                          GsVolumeCell far_corner, GPtrArray *problems);

/* Scrolls no more than it takes, at the next layout. */
void gs_volume_grid_reveal (GsVolumeGrid *self, GsVolumeCell cell);

/* The nearest cell to a point. */
GsVolumeCell gs_volume_grid_cell_at (GsVolumeGrid *self, double x, double y);
