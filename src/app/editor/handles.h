/* The buttons that lie over the drawing, so that each part can be focused, named and clicked. */
#pragma once

#include "app/editor/spot.h"

#include <gtk/gtk.h>

typedef struct
{
  GtkWidget *movements[GS_N_MOVEMENTS];
  GtkWidget *streets[GS_N_DIRECTIONS];
  GtkWidget *adders[GS_N_DIRECTIONS]; /* add a lane, or the leg itself */
  GtkWidget *lanes[GS_N_DIRECTIONS][GS_MAX_LANES];
} GsHandles;

/* Makes them children of `parent`, in the order that Tab visits them. */
void gs_handles_init (GsHandles *handles, GtkWidget *parent);

/* Shows and names those that the project has. The focus moves on from one that goes. */
void gs_handles_update (GsHandles *handles, const GsProject *project, guint scenario,
                        const GPtrArray *problems);
void gs_handles_allocate (GsHandles *handles, const GsDrawing *drawing);

/* Lane handles are seen only on the leg under the pointer, or with the focus. */
void gs_handles_reveal (GsHandles *handles, GsSpot pointed);

GtkWidget *gs_handles_find (GsHandles *handles, GsSpot spot);

/* GS_PART_NONE if the widget, which may be NULL, is no handle. */
GsSpot gs_handle_get_spot (GtkWidget *widget);
