/* A chart's data, shared by the files that build it and draw it. */
#pragma once

#include "draw/chart/chart.h"

typedef struct
{
  double x;
  double y;
  gboolean meets_limits;
} GsChartPoint;

typedef struct
{
  char *name;
  GArray *points; /* of GsChartPoint */
} GsSeries;

typedef struct
{
  char *label;
  char *unit;
  guint decimals;
} GsChartAxis;

struct GsChart
{
  char *title;
  GsChartStyle style;
  GsChartAxis x;
  GsChartAxis y;
  GArray *series; /* of GsSeries */
  GArray *stops;  /* of double */
  double current_x;
  gboolean breaks_limits; /* at any point */
};

const GsSeries *gs_chart_series (const GsChart *chart, guint index);
double gs_chart_stop_x (const GsChart *chart, guint stop);

/* NULL if the series has no point there. */
const GsChartPoint *gs_series_point_at (const GsSeries *series, double x);

/* The sum of the first `n_series` at x. */
double gs_chart_stack_at (const GsChart *chart, double x, guint n_series);
