/* The small picture of what moves in a phase, north up. */
#pragma once

#include "model/plan.h"

#include "draw/theme.h"

typedef struct
{
  GsMovementSet movements;
  GsMovementSet dashed;
  GsLegSet crosswalks;
  double bearings_deg[GS_N_DIRECTIONS];
} GsArrows;

/* `intersection` may be NULL, for square legs. */
GsArrows gs_arrows_of_phase (const GsPlan *plan, guint phase, const GsIntersection *intersection);

/* The width of the picture when it is given this height. */
double gs_arrows_width (const GsArrows *arrows, double height);

/* From the box's left edge, with the `lit` movements in the accent color. */
void gs_arrows_draw (const GsArrows *arrows, cairo_t *cr, const GsTheme *theme, GsMovementSet lit,
                     const cairo_rectangle_t *box);

typedef enum
{
  GS_ARROW_SOLID,
  GS_ARROW_DASHED,
  GS_ARROW_PEDESTRIAN,
} GsArrowStyle;

/* A straight arrow across the box in the current color, for a legend. */
void gs_arrow_draw_sample (cairo_t *cr, GsArrowStyle style, const cairo_rectangle_t *box);
