/* The layers that gs_drawing_paint() puts on the pavement. */
#pragma once

#include "draw/intersection/layout.h"
#include "draw/intersection/palette.h"

#define GS_STALE_ALPHA 0.35

typedef struct
{
  cairo_t *cr;
  const GsDrawing *drawing;
  const GsTheme *theme;
  GsPalette palette;
  GsEmphasis emphasis;
} GsStreetPainter;

/* Under the markings: volumes as bands across the intersection, and the emphasized lanes. */
void gs_paint_traffic (const GsStreetPainter *painter);

/* Over them, so that a queue shows beyond the end of its bay: other figures as bars in the lanes. */
void gs_paint_bars (const GsStreetPainter *painter);

/* Over the markings: the ways of the emphasized movements and crosswalks, and the outline of the spot. */
void gs_paint_emphasis (const GsStreetPainter *painter);

void gs_paint_labels (const GsStreetPainter *painter);

/* How a lane group stands against the limit of the figure on show. */
typedef enum
{
  GS_STANDING_GOOD,
  GS_STANDING_NEAR_LIMIT,
  GS_STANDING_OVER_LIMIT,
} GsStanding;

GsStanding gs_group_standing (const GsStreetPainter *painter, guint group);
