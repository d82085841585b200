/* A chart of lines, steps or stacked parts over one axis. Building one needs no fonts and is safe in
 * any thread. Coordinates are pixels or points from its top left corner. */
#pragma once

#include "draw/theme.h"

typedef enum
{
  GS_CHART_LINES,
  GS_CHART_STEPS,   /* for figures that jump, such as the number of phases */
  GS_CHART_STACKED, /* a bar at each x, with a part for each series */
} GsChartStyle;

typedef struct
{
  const char *label;
  const char *unit; /* may be empty */
  guint decimals;   /* of the readout; with 0, ticks are whole numbers */
} GsAxis;

typedef struct
{
  double width;
  double height;
  double font_size; /* 0: the screen's 13 px */
} GsChartSize;

typedef struct GsChart GsChart;

GsChart *gs_chart_new (const char *title, GsChartStyle style, const GsAxis *x, const GsAxis *y);
void gs_chart_free (GsChart *chart);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsChart, gs_chart_free)

/* Points go to the series added last, by rising x. One that breaks a limit is hollow (a bar has a
 * cross over it), and lies on the axis if its y is unset. */
void gs_chart_add_series (GsChart *chart, const char *name);
void gs_chart_add_point (GsChart *chart, double x, double y, gboolean meets_limits);

/* Draws a line at the project's own value. */
void gs_chart_set_current (GsChart *chart, double x);

const char *gs_chart_title (const GsChart *chart);

/* The distinct x values, rising, are the stops of the readout. */
#define GS_NO_STOP (-1)
guint gs_chart_count_stops (const GsChart *chart);

/* The stop nearest to the pointer, or GS_NO_STOP away from the plot. */
int gs_chart_stop_at (const GsChart *chart, const GsChartSize *size, double x, double y);

/* The figures at a stop, one to a line; also for a screen reader. The caller frees it. */
char *gs_chart_readout (const GsChart *chart, guint stop);

/* Title, axes, legend and, unless `stop` is GS_NO_STOP, the readout. Paints no background.
 * On screen it looks best from 300 by 220 px up. */
void gs_chart_draw (const GsChart *chart, cairo_t *cr, const GsTheme *theme, const GsChartSize *size,
                    int stop);
