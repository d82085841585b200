/* Where the card floats: beside its spot, so that what is being edited stays in sight. */
#pragma once

#include "draw/intersection/layout.h"

#include <gtk/gtk.h>

/* The box that the card should not cover. */
cairo_rectangle_t gs_card_anchor (const GsDrawing *drawing, GsSpot spot);

/* Allocates the card within its parent's size. */
void gs_card_allocate (GtkWidget *card, cairo_rectangle_t anchor, int parent_width, int parent_height);
