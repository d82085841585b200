/* Pavement arrows. */
#include "draw/intersection/lane-arrow.h"

#define STEM_WIDTH 1.35
#define HEAD_LENGTH 3.0
#define HEAD_WIDTH 4.1

void
gs_paint_arrowhead (cairo_t *cr, GsPoint base, GsPoint direction, double length, double width)
{
  GsPoint across = { -direction.y, direction.x };
  GsLine head = { 3,
                  { gs_point_along (base, across, width / 2), gs_point_along (base, direction, length),
                    gs_point_along (base, across, -width / 2) } };

  cairo_new_path (cr);
  gs_line_trace (cr, &head);
  cairo_fill (cr);
}

/* `side` is -1 for a left and 1 for a right. */
static void
paint_branch (cairo_t *cr, double stem_x, double y, double side, double reach)
{
  GsPoint base = { stem_x + side * reach, y };

  cairo_move_to (cr, stem_x, y + 3.4);
  cairo_curve_to (cr, stem_x, y + 1.2, stem_x + side * reach * 0.3, y, base.x + side * 0.1, y);
  cairo_stroke (cr);
  gs_paint_arrowhead (cr, base, (GsPoint){ side, 0 }, HEAD_LENGTH, HEAD_WIDTH);
}

void
gs_paint_lane_arrow (cairo_t *cr, GsLaneUse use, double length)
{
  double top = -length / 2;
  double lean = ((use & GS_USE_L) ? 1 : 0) - ((use & GS_USE_R) ? 1 : 0);
  double stem_x = lean * ((use & GS_USE_T) ? 1.9 : 3);
  double branch_y = top + ((use & GS_USE_T) ? 8.8 : HEAD_WIDTH / 2 + (length - 10) / 3);
  double reach = lean == 0 ? 2.5 : (use & GS_USE_T) ? 2.6 : 3.6;

  cairo_set_line_width (cr, STEM_WIDTH);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_BUTT);
  cairo_move_to (cr, stem_x, length / 2);
  cairo_line_to (cr, stem_x, (use & GS_USE_T) ? top + 4 : branch_y + 3.2);
  cairo_stroke (cr);
  if (use & GS_USE_T)
    gs_paint_arrowhead (cr, (GsPoint){ stem_x, top + 4.4 }, (GsPoint){ 0, -1 }, 4.4, HEAD_WIDTH);
  if (use & GS_USE_L)
    paint_branch (cr, stem_x, branch_y, -1, reach);
  if (use & GS_USE_R)
    paint_branch (cr, stem_x, branch_y, 1, reach);
}
