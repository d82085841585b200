/* The drawing as a widget: it paints the document, carries the handles and floats a card over them. */
#pragma once

#include "app/document.h"
#include "app/editor/spot.h"

#include <gtk/gtk.h>

#define GS_TYPE_STREET_CANVAS (gs_street_canvas_get_type ())
G_DECLARE_FINAL_TYPE (GsStreetCanvas, gs_street_canvas, GS, STREET_CANVAS, GtkWidget)

/* `card` becomes its child, and is shown while a spot is selected. */
GsStreetCanvas *gs_street_canvas_new (GsDocument *document, GtkWidget *card);

GsDocument *gs_street_canvas_get_document (GsStreetCanvas *self);

/* Lasts until the main loop runs or the document changes. */
const GsDrawing *gs_street_canvas_get_drawing (GsStreetCanvas *self);

void gs_street_canvas_set_figure (GsStreetCanvas *self, GsFigure figure);

/* Takes a project to show in place of the document's, as during a drag; NULL ends that. */
void gs_street_canvas_set_preview (GsStreetCanvas *self, GsProject *preview);

/* The spot that the card is about, and the one under the pointer. Both feed the document's highlight. */
void gs_street_canvas_select (GsStreetCanvas *self, GsSpot spot);
void gs_street_canvas_point_at (GsStreetCanvas *self, GsSpot spot);

/* Focuses the spot's handle, or the nearest thing if the spot is gone. */
void gs_street_canvas_focus_spot (GsStreetCanvas *self, GsSpot spot);

/* Pops a menu up at the point, or with NULL at the handle that it belongs to. */
void gs_street_canvas_show_menu (GsStreetCanvas *self, GMenuModel *menu, GsSpot spot, const GsPoint *point);
