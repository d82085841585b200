/* The intersection as a street plan, north up: the same drawing on screen, on paper and in SVG. */
#pragma once

#include "draw/theme.h"
#include "model/validate.h"
#include "solver/result.h"

/* What is written at each movement. Those that need a result show a dash without one. */
typedef enum
{
  GS_FIGURE_VOLUME, /* as counted, U-turns included */
  GS_FIGURE_VC,
  GS_FIGURE_DELAY,
  GS_FIGURE_QUEUE, /* 95th percentile */
  GS_FIGURE_PHASE, /* phase numbers; a left's permitted phase stands in parentheses */
  GS_FIGURE_NONE,
} GsFigure;

/* What to draw. Only `project` is required; zero is a sound value for every other field. */
typedef struct
{
  const GsProject *project;
  guint scenario;
  const GsResult *result;
  gboolean is_stale; /* the result belongs to earlier inputs, and is dimmed */
  GsFigure figure;
  gboolean is_thumbnail;     /* pavement and markings only, with no text */
  gboolean is_plain;         /* no words but figures, street names and the north arrow */
  gboolean is_editable;      /* leaves room for the editor's handles, and shows movements without flow */
  const GPtrArray *problems; /* of GsProblem, marked in place */
  const char *font_family;   /* NULL: "Sans" */
  double font_size;          /* of the smallest text, in the units of the area; 0: grows with the area */
} GsDrawingOptions;

/* Lays the plan out in the rectangle and paints it. Nothing is drawn outside the rectangle, and the
 * ground between the streets is left unpainted. With 8 pt text, allow 250 x 250 pt or more. */
void gs_draw_intersection (cairo_t *cr, const GsDrawingOptions *options, const GsTheme *theme,
                           cairo_rectangle_t area);
