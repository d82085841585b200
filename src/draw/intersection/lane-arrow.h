/* Pavement arrows. */
#pragma once

#include "draw/intersection/plane.h"
#include "model/intersection.h"

/* Paints the arrow of a lane in the current color, pointing up and centered on the origin. It is 11 units
 * wide at most and `length`, 10 or more, long. */
void gs_paint_lane_arrow (cairo_t *cr, GsLaneUse use, double length);

/* Fills a head whose base is centered on `base` and that points along the unit vector `direction`. */
void gs_paint_arrowhead (cairo_t *cr, GsPoint base, GsPoint direction, double length, double width);
