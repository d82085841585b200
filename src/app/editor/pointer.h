/* What the pointer does on the canvas: pointing, clicks, context menus and turning a leg. */
#pragma once

#include "app/editor/canvas.h"

/* Clicks go to the action "editor.open". `on_menu` gets each request for a context menu. */
typedef void (*GsMenuFunc) (gpointer data, GsSpot spot, const GsPoint *point);

void gs_street_pointer_attach (GsStreetCanvas *canvas, GsMenuFunc on_menu, gpointer data);
