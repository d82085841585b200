/* A chart's data and its readout. */
#include "draw/chart/chart-private.h"

#include "draw/figures.h"

#include <glib/gi18n.h>

#define SAME_X 1e-9
#define MOST_X_DECIMALS 4

static GsChartAxis
copy_axis (const GsAxis *axis)
{
  return (GsChartAxis){ g_strdup (axis->label), g_strdup (axis->unit != NULL ? axis->unit : ""),
                        axis->decimals };
}

static void
clear_series (gpointer data)
{
  GsSeries *series = data;

  g_free (series->name);
  g_array_unref (series->points);
}

GsChart *
gs_chart_new (const char *title, GsChartStyle style, const GsAxis *x, const GsAxis *y)
{
  GsChart *chart = g_new (GsChart, 1);

  *chart = (GsChart){
    .title = g_strdup (title),
    .style = style,
    .x = copy_axis (x),
    .y = copy_axis (y),
    .series = g_array_new (FALSE, FALSE, sizeof (GsSeries)),
    .stops = g_array_new (FALSE, FALSE, sizeof (double)),
    .current_x = GS_UNSET,
  };
  g_array_set_clear_func (chart->series, clear_series);
  return chart;
}

void
gs_chart_free (GsChart *chart)
{
  g_free (chart->title);
  g_free (chart->x.label);
  g_free (chart->x.unit);
  g_free (chart->y.label);
  g_free (chart->y.unit);
  g_array_unref (chart->series);
  g_array_unref (chart->stops);
  g_free (chart);
}

void
gs_chart_add_series (GsChart *chart, const char *name)
{
  GsSeries series = { g_strdup (name), g_array_new (FALSE, FALSE, sizeof (GsChartPoint)) };

  g_array_append_val (chart->series, series);
}

const GsSeries *
gs_chart_series (const GsChart *chart, guint index)
{
  return &g_array_index (chart->series, GsSeries, index);
}

double
gs_chart_stop_x (const GsChart *chart, guint stop)
{
  return g_array_index (chart->stops, double, stop);
}

/* Serves stops and points alike: a point begins with its x. */
static int
compare_x (gconstpointer first, gconstpointer second)
{
  double difference = *(const double *) first - *(const double *) second;

  return (difference > SAME_X) - (difference < -SAME_X);
}

void
gs_chart_add_point (GsChart *chart, double x, double y, gboolean meets_limits)
{
  GsChartPoint point = { x, isfinite (y) ? y : GS_UNSET, meets_limits };
  guint place = chart->stops->len;

  g_array_append_val (gs_chart_series (chart, chart->series->len - 1)->points, point);
  chart->breaks_limits |= !meets_limits;
  if (g_array_binary_search (chart->stops, &x, compare_x, NULL))
    return;
  while (place > 0 && gs_chart_stop_x (chart, place - 1) > x)
    place--;
  g_array_insert_val (chart->stops, place, x);
}

void
gs_chart_set_current (GsChart *chart, double x)
{
  chart->current_x = x;
}

const char *
gs_chart_title (const GsChart *chart)
{
  return chart->title;
}

guint
gs_chart_count_stops (const GsChart *chart)
{
  return chart->stops->len;
}

const GsChartPoint *
gs_series_point_at (const GsSeries *series, double x)
{
  guint index = 0;

  if (!g_array_binary_search (series->points, &x, compare_x, &index))
    return NULL;
  return &g_array_index (series->points, GsChartPoint, index);
}

double
gs_chart_stack_at (const GsChart *chart, double x, guint n_series)
{
  double sum = 0;

  for (guint i = 0; i < n_series; i++)
    {
      const GsChartPoint *point = gs_series_point_at (gs_chart_series (chart, i), x);

      sum += point != NULL ? gs_value_or (point->y, 0) : 0;
    }
  return sum;
}

static void
append_figure (GString *text, const char *name, GsFigureText figure, const char *unit)
{
  g_string_append_printf (text, "%s%s: %s%s%s", text->len > 0 ? "\n" : "", name, figure.text,
                          unit[0] != '\0' ? " " : "", unit);
}

char *
gs_chart_readout (const GsChart *chart, guint stop)
{
  GString *text = g_string_new (NULL);
  double x = gs_chart_stop_x (chart, stop);
  gboolean is_stacked = chart->style == GS_CHART_STACKED;
  gboolean meets_limits = TRUE;

  append_figure (text, chart->x.label, gs_figure_trimmed (x, 0, MOST_X_DECIMALS), chart->x.unit);
  for (guint i = 0; i < chart->series->len; i++)
    {
      const GsSeries *series = gs_chart_series (chart, i);
      const GsChartPoint *point = gs_series_point_at (series, x);

      if (point == NULL)
        continue;
      append_figure (text, series->name, gs_figure (point->y, chart->y.decimals),
                     gs_is_set (point->y) ? chart->y.unit : "");
      meets_limits &= point->meets_limits;
      if (!point->meets_limits && !is_stacked)
        g_string_append_printf (text, " (%s)", _ ("breaks a limit"));
    }
  if (is_stacked)
    append_figure (text, _ ("Total"),
                   gs_figure (gs_chart_stack_at (chart, x, chart->series->len), chart->y.decimals),
                   chart->y.unit);
  if (is_stacked && !meets_limits)
    g_string_append_printf (text, " (%s)", _ ("breaks a limit"));
  return g_string_free (text, FALSE);
}
