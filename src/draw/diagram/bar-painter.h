/* Painting spans of time on the diagram's scale. */
#pragma once

#include "draw/diagram/diagram-private.h"

typedef struct
{
  const GsDiagram *diagram;
  cairo_t *cr;
  const GsTheme *theme;
  GsPen *pen;
  GsDiagramHighlight highlight;
  double em;
  double hairline;
  GsTextStyle small;
} GsBarPainter;

/* On screen, edges fall on whole pixels and stay sharp. */
double gs_bar_x (const GsBarPainter *painter, double time_s);

/* Paints the part of an interval that lies between 0 and `limit_s`, and returns its end. */
double gs_bar_paint_span (const GsBarPainter *painter, GsInterval interval, double from_s, double length_s,
                          double limit_s, const cairo_rectangle_t *row);

/* An overlap's row, with its name. */
void gs_bar_paint_overlap (const GsBarPainter *painter, const GsOverlap *overlap, double top);
