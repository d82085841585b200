/* What surrounds a chart's data. */
#include "draw/chart/chart-frame.h"

#include "draw/figures.h"

#include <glib/gi18n.h>

#define LINE_EM 1.35
#define TICK_SLACK 1e-9
#define MOST_TICK_DECIMALS 6

static void
find_y_range (const GsChart *chart, double *low, double *high)
{
  *low = INFINITY;
  *high = -INFINITY;
  for (guint i = 0; i < chart->series->len; i++)
    for (guint j = 0; j < gs_chart_series (chart, i)->points->len; j++)
      {
        const GsChartPoint *point = &g_array_index (gs_chart_series (chart, i)->points, GsChartPoint, j);
        double y = chart->style == GS_CHART_STACKED ? gs_chart_stack_at (chart, point->x, i + 1) : point->y;

        *low = fmin (*low, y);
        *high = fmax (*high, y);
      }
  /* Bars are read by their length, and need their zero. */
  if (chart->style == GS_CHART_STACKED || !isfinite (*low))
    *low = 0;
  *high = fmax (*high, *low);
}

static GsScale
fit_y (const GsChart *chart, double n_ticks)
{
  double low = 0;
  double high = 0;

  find_y_range (chart, &low, &high);

  /* Room for the markers, and for the crosses above the bars. */
  double margin = fmax (0.05 * (high - low), pow (10, -(double) chart->y.decimals) / 2);
  double step =
      gs_tick_step (fmax ((high - low + 2 * margin) / n_ticks, pow (10, -(double) chart->y.decimals)));

  low = low >= 0 ? fmax (low - margin, 0) : low - margin;
  return (GsScale){ floor (low / step) * step, ceil ((high + margin) / step) * step, step };
}

static GsScale
fit_x (const GsChart *chart, double n_ticks)
{
  guint n_stops = chart->stops->len;
  double low = n_stops > 0 ? gs_chart_stop_x (chart, 0) : 0;
  double high = n_stops > 0 ? gs_chart_stop_x (chart, n_stops - 1) : 0;
  double margin = n_stops > 1 ? (high - low) * fmax (0.5 / (n_stops - 1), 0.02) : 1;

  return (GsScale){ low - margin, high + margin, gs_tick_step ((high - low + 2 * margin) / n_ticks) };
}

static GsFigureText
tick_text (const GsScale *scale, double value)
{
  return gs_figure (value, (guint) CLAMP (-floor (log10 (scale->step) + TICK_SLACK), 0, MOST_TICK_DECIMALS));
}

static gboolean
shows_current (const GsChart *chart)
{
  return chart->stops->len > 0 && chart->current_x >= gs_chart_stop_x (chart, 0) - TICK_SLACK
         && chart->current_x <= gs_chart_stop_x (chart, chart->stops->len - 1) + TICK_SLACK;
}

static void
add_key (GArray *keys, int key, const char *name)
{
  g_array_append_vals (keys, &(GsLegendKey){ .key = key, .name = name }, 1);
}

GArray *
gs_chart_legend (const GsChart *chart, const GsChartFrame *frame, GsPen *pen)
{
  GArray *keys = g_array_new (FALSE, FALSE, sizeof (GsLegendKey));
  double x = 0;
  double y = LINE_EM * frame->em / 2;

  for (guint i = 0; i < chart->series->len; i++)
    if (!g_str_equal (gs_chart_series (chart, i)->name, chart->y.label))
      add_key (keys, (int) i, gs_chart_series (chart, i)->name);
  if (chart->breaks_limits)
    add_key (keys, GS_KEY_BREAKS_LIMIT,
             chart->style == GS_CHART_STACKED ? _ ("Breaks a limit") : _ ("Hollow: breaks a limit"));
  if (shows_current (chart))
    add_key (keys, GS_KEY_CURRENT, _ ("This project"));

  for (guint i = 0; i < keys->len; i++)
    {
      GsLegendKey *key = &g_array_index (keys, GsLegendKey, i);
      double width =
          (GS_KEY_SAMPLE_EM + 0.3) * frame->em + gs_pen_measure (pen, &frame->small, key->name).width;

      if (x > 0 && x + width > frame->size.width)
        {
          x = 0;
          y += LINE_EM * frame->em;
        }
      key->x = x;
      key->y = y;
      x += width + 0.8 * frame->em;
    }
  return keys;
}

GsChartFrame
gs_chart_frame (const GsChart *chart, const GsChartSize *size, GsPen *pen)
{
  double em = size->font_size > 0 ? size->font_size : GS_SCREEN_FONT_SIZE;
  GsChartFrame frame = { .em = em, .small = { .size = gs_small_font_size (em) }, .size = *size };
  g_autoptr (GArray) keys = gs_chart_legend (chart, &frame, pen);
  double legend_height = keys->len > 0 ? g_array_index (keys, GsLegendKey, keys->len - 1).y + 0.7 * em : 0;

  frame.legend_top = size->height - legend_height;
  frame.plot.y = round ((2 * LINE_EM + 0.7) * em);
  frame.plot.height = fmax (round (frame.legend_top - (2 * LINE_EM + 0.4) * em - frame.plot.y), em);
  frame.y = fit_y (chart, fmax (frame.plot.height / (1.7 * em), 2));

  /* A fixed width, so that the pointer finds the same plot whatever the typeface. */
  frame.plot.x = round (3.3 * em);
  frame.plot.width = fmax (size->width - frame.plot.x - 0.6 * em, em);
  frame.x = fit_x (chart, fmax (frame.plot.width / (2.8 * em), 2));
  return frame;
}

double
gs_chart_frame_x (const GsChartFrame *frame, double x)
{
  return frame->plot.x + (x - frame->x.low) / (frame->x.high - frame->x.low) * frame->plot.width;
}

double
gs_chart_frame_y (const GsChartFrame *frame, double y)
{
  return frame->plot.y + (frame->y.high - y) / (frame->y.high - frame->y.low) * frame->plot.height;
}

int
gs_chart_stop_at (const GsChart *chart, const GsChartSize *size, double x, double y)
{
  g_autoptr (GsPen) pen = gs_pen_new (FALSE);
  GsChartFrame frame = gs_chart_frame (chart, size, pen);
  const cairo_rectangle_t *plot = &frame.plot;
  int nearest = GS_NO_STOP;
  double least = INFINITY;

  if (x < plot->x || x > plot->x + plot->width || y < plot->y || y > plot->y + plot->height + frame.em)
    return GS_NO_STOP;
  for (guint i = 0; i < chart->stops->len; i++)
    {
      double distance = fabs (gs_chart_frame_x (&frame, gs_chart_stop_x (chart, i)) - x);

      if (distance < least)
        {
          least = distance;
          nearest = (int) i;
        }
    }
  return nearest;
}

static void
draw_ticks (const GsChartFrame *frame, GsPen *pen, cairo_t *cr, const GsTheme *theme)
{
  const cairo_rectangle_t *plot = &frame->plot;
  GsTextStyle style = { .size = frame->small.size, .align = GS_ALIGN_END };
  double nudge = theme->is_paper ? 0 : 0.5;

  cairo_set_line_width (cr, theme->is_paper ? 0.3 : 1);
  for (long i = lround (frame->y.low / frame->y.step); i <= lround (frame->y.high / frame->y.step); i++)
    {
      double value = (double) i * frame->y.step;
      double y = gs_chart_frame_y (frame, value);
      gboolean is_axis = i == 0 || value < frame->y.low + frame->y.step / 2;

      gs_set_color (cr, is_axis ? theme->dim_text : theme->rule);
      cairo_move_to (cr, plot->x, theme->is_paper ? y : round (y) + nudge);
      cairo_rel_line_to (cr, plot->width, 0);
      cairo_stroke (cr);
      gs_set_color (cr, theme->dim_text);
      gs_pen_show_middle (pen, cr, &style, plot->x - 0.35 * frame->em, y, tick_text (&frame->y, value).text);
    }

  style.align = GS_ALIGN_CENTER;
  for (long i = (long) ceil (frame->x.low / frame->x.step); (double) i * frame->x.step <= frame->x.high; i++)
    {
      GsFigureText text = tick_text (&frame->x, (double) i * frame->x.step);
      double x = gs_chart_frame_x (frame, (double) i * frame->x.step);

      cairo_move_to (cr, theme->is_paper ? x : floor (x) + nudge, plot->y + plot->height);
      cairo_rel_line_to (cr, 0, 0.3 * frame->em);
      cairo_stroke (cr);
      if (x + gs_pen_measure (pen, &style, text.text).width / 2 <= frame->size.width)
        gs_pen_show (pen, cr, &style, x, plot->y + plot->height + 0.35 * frame->em, text.text);
    }
}

void
gs_chart_frame_draw (const GsChart *chart, const GsChartFrame *frame, GsPen *pen, cairo_t *cr,
                     const GsTheme *theme)
{
  g_autofree char *x_name = gs_label_with_unit (chart->x.label, chart->x.unit);
  g_autofree char *y_name = gs_label_with_unit (chart->y.label, chart->y.unit);
  GsTextStyle style = { .size = frame->em, .bold = TRUE, .width = frame->size.width, .max_lines = 1 };

  gs_set_color (cr, theme->text);
  gs_pen_show (pen, cr, &style, 0, 0, chart->title);

  style.size = frame->small.size;
  style.bold = FALSE;
  gs_set_color (cr, theme->dim_text);
  gs_pen_show (pen, cr, &style, 0, LINE_EM * frame->em, y_name);
  style.width = frame->plot.width;
  style.align = GS_ALIGN_CENTER;
  gs_pen_show (pen, cr, &style, frame->plot.x,
               frame->plot.y + frame->plot.height + (LINE_EM + 0.2) * frame->em, x_name);
  draw_ticks (frame, pen, cr, theme);
}
