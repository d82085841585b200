/* Points, convex quadrilaterals and polylines. */
#include "draw/intersection/plane.h"

#include <math.h>

#define CURVE_SEGMENTS 24
#define TOUCH_SLACK 1e-6

double
gs_point_distance (GsPoint a, GsPoint b)
{
  return hypot (a.x - b.x, a.y - b.y);
}

GsQuad
gs_quad_from_box (GsPoint center, double width, double height, double angle_rad)
{
  GsPoint across = { cos (angle_rad), sin (angle_rad) };
  GsPoint down = { -across.y, across.x };
  GsPoint left = gs_point_along (center, across, -width / 2);
  GsPoint right = gs_point_along (center, across, width / 2);

  return (GsQuad){ { gs_point_along (left, down, -height / 2), gs_point_along (right, down, -height / 2),
                     gs_point_along (right, down, height / 2), gs_point_along (left, down, height / 2) } };
}

GsPoint
gs_quad_center (const GsQuad *quad)
{
  const GsPoint *c = quad->corners;

  return (GsPoint){ (c[0].x + c[2].x) / 2, (c[0].y + c[2].y) / 2 };
}

typedef struct
{
  double low;
  double high;
} Span;

static Span
project (const GsQuad *quad, GsPoint axis)
{
  Span span = { G_MAXDOUBLE, -G_MAXDOUBLE };

  for (guint i = 0; i < 4; i++)
    {
      double along = quad->corners[i].x * axis.x + quad->corners[i].y * axis.y;

      span.low = MIN (span.low, along);
      span.high = MAX (span.high, along);
    }
  return span;
}

cairo_rectangle_t
gs_quad_bounds (const GsQuad *quad)
{
  Span x = project (quad, (GsPoint){ 1, 0 });
  Span y = project (quad, (GsPoint){ 0, 1 });

  return (cairo_rectangle_t){ x.low, y.low, x.high - x.low, y.high - y.low };
}

gboolean
gs_quad_is_inside (const GsQuad *quad, cairo_rectangle_t area)
{
  cairo_rectangle_t box = gs_quad_bounds (quad);

  return box.x >= area.x - TOUCH_SLACK && box.y >= area.y - TOUCH_SLACK
         && box.x + box.width <= area.x + area.width + TOUCH_SLACK
         && box.y + box.height <= area.y + area.height + TOUCH_SLACK;
}

static gboolean
has_separating_edge (const GsQuad *a, const GsQuad *b)
{
  for (guint i = 0; i < 4; i++)
    {
      GsPoint from = a->corners[i];
      GsPoint to = a->corners[(i + 1) % 4];
      GsPoint normal = { from.y - to.y, to.x - from.x };
      Span first = project (a, normal);
      Span second = project (b, normal);

      if ((normal.x != 0 || normal.y != 0)
          && (first.high <= second.low + TOUCH_SLACK || second.high <= first.low + TOUCH_SLACK))
        return TRUE;
    }
  return FALSE;
}

gboolean
gs_quads_overlap (const GsQuad *a, const GsQuad *b)
{
  return !has_separating_edge (a, b) && !has_separating_edge (b, a);
}

gboolean
gs_quad_contains (const GsQuad *quad, GsPoint point)
{
  const GsQuad dot = { { point, point, point, point } };

  return !has_separating_edge (quad, &dot);
}

void
gs_line_add (GsLine *line, GsPoint point)
{
  g_assert (line->n_points < GS_MAX_LINE_POINTS);
  line->points[line->n_points++] = point;
}

void
gs_line_add_curve (GsLine *line, const GsPoint control[4])
{
  for (guint i = 0; i <= CURVE_SEGMENTS; i++)
    {
      double t = (double) i / CURVE_SEGMENTS;
      double s = 1 - t;
      const double weights[] = { s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t };
      GsPoint point = { 0, 0 };

      for (guint k = 0; k < 4; k++)
        point = gs_point_along (point, control[k], weights[k]);
      gs_line_add (line, point);
    }
}

void
gs_line_trace (cairo_t *cr, const GsLine *line)
{
  for (guint i = 0; i < line->n_points; i++)
    cairo_line_to (cr, line->points[i].x, line->points[i].y);
}

void
gs_quad_trace (cairo_t *cr, const GsQuad *quad)
{
  cairo_new_sub_path (cr);
  for (guint i = 0; i < 4; i++)
    cairo_line_to (cr, quad->corners[i].x, quad->corners[i].y);
  cairo_close_path (cr);
}

void
gs_rounded_box_trace (cairo_t *cr, cairo_rectangle_t box, double radius)
{
  cairo_new_sub_path (cr);
  cairo_arc (cr, box.x + box.width - radius, box.y + radius, radius, -G_PI_2, 0);
  cairo_arc (cr, box.x + box.width - radius, box.y + box.height - radius, radius, 0, G_PI_2);
  cairo_arc (cr, box.x + radius, box.y + box.height - radius, radius, G_PI_2, G_PI);
  cairo_arc (cr, box.x + radius, box.y + radius, radius, G_PI, 3 * G_PI_2);
  cairo_close_path (cr);
}
