/* Points, convex quadrilaterals and polylines, in the units of the drawing's area with y down. */
#pragma once

#include <cairo.h>
#include <glib.h>

#define GS_MAX_LINE_POINTS 64
#define GS_RADIANS_PER_DEGREE (G_PI / 180)

typedef struct
{
  double x;
  double y;
} GsPoint;

/* Corners in order around it. */
typedef struct
{
  GsPoint corners[4];
} GsQuad;

typedef struct
{
  guint n_points;
  GsPoint points[GS_MAX_LINE_POINTS];
} GsLine;

static inline GsPoint
gs_point_along (GsPoint from, GsPoint direction, double distance)
{
  return (GsPoint){ from.x + direction.x * distance, from.y + direction.y * distance };
}

double gs_point_distance (GsPoint a, GsPoint b);

/* A rectangle turned clockwise about its center. */
GsQuad gs_quad_from_box (GsPoint center, double width, double height, double angle_rad);
GsPoint gs_quad_center (const GsQuad *quad);
cairo_rectangle_t gs_quad_bounds (const GsQuad *quad);
gboolean gs_quad_is_inside (const GsQuad *quad, cairo_rectangle_t area);
gboolean gs_quad_contains (const GsQuad *quad, GsPoint point);

/* Quads that only touch do not overlap. */
gboolean gs_quads_overlap (const GsQuad *a, const GsQuad *b);

void gs_line_add (GsLine *line, GsPoint point);

/* Adds the cubic Bézier curve with these control points. */
void gs_line_add_curve (GsLine *line, const GsPoint control[4]);

/* These add to the current path; a line continues from the current point, if there is one. */
void gs_line_trace (cairo_t *cr, const GsLine *line);
void gs_quad_trace (cairo_t *cr, const GsQuad *quad);
void gs_rounded_box_trace (cairo_t *cr, cairo_rectangle_t box, double radius);
