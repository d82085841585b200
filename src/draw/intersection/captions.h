/* The words around the pavement: steps of gs_drawing_new(), the more important first. */
#pragma once

#include "draw/intersection/layout.h"

void gs_drawing_add_street_names (GsDrawing *drawing);
void gs_drawing_add_problems (GsDrawing *drawing);

/* Bay lengths, parking and buses. */
void gs_drawing_add_notes (GsDrawing *drawing);

/* The north arrow, and the caption with the scale of the bars. */
void gs_drawing_add_legend (GsDrawing *drawing);

/* The legend shows a bar for this share of the reach. */
#define GS_LEGEND_BAR_SHARE 0.5
double gs_drawing_bar_length (const GsDrawing *drawing, double value);
