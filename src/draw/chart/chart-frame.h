/* What surrounds a chart's data: title, scales and the room for its legend. */
#pragma once

#include "draw/chart/chart-private.h"
#include "draw/pen.h"

typedef struct
{
  double low;
  double high;
  double step; /* between ticks */
} GsScale;

typedef struct
{
  double em;
  GsTextStyle small;
  GsChartSize size;
  cairo_rectangle_t plot;
  GsScale x;
  GsScale y;
  double legend_top;
} GsChartFrame;

/* The legend lists the series, but for one named as the axis is, and then the marks in use. */
#define GS_KEY_BREAKS_LIMIT (-1)
#define GS_KEY_CURRENT (-2)
#define GS_KEY_SAMPLE_EM 1.5

typedef struct
{
  int key; /* a series or one of the above */
  const char *name;
  double x;
  double y; /* of its middle, from the legend's top */
} GsLegendKey;

/* Of GsLegendKey. */
GArray *gs_chart_legend (const GsChart *chart, const GsChartFrame *frame, GsPen *pen);

GsChartFrame gs_chart_frame (const GsChart *chart, const GsChartSize *size, GsPen *pen);
double gs_chart_frame_x (const GsChartFrame *frame, double x);
double gs_chart_frame_y (const GsChartFrame *frame, double y);

/* Title, grid, ticks and the axes' names. */
void gs_chart_frame_draw (const GsChart *chart, const GsChartFrame *frame, GsPen *pen, cairo_t *cr,
                          const GsTheme *theme);
