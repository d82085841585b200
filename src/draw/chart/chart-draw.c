/* Painting a chart's data, legend and readout. Series differ in shape or shade, never in color alone. */
#include "draw/chart/chart-frame.h"

#include "model/value.h"

#define N_LOOKS 7
#define MARKER_EM 0.22

typedef struct
{
  const GsChart *chart;
  GsChartFrame frame;
  GsPen *pen;
  cairo_t *cr;
  const GsTheme *theme;
} Painter;

static GsColor
series_color (const Painter *painter, guint series)
{
  static const guint light[N_LOOKS] = {
    0x1c71d8, 0xe66100, 0x26a269, 0x9141ac, 0x986a44, 0x5e5c64, 0xc88800
  };
  static const guint dark[N_LOOKS] = { 0x78aeed, 0xffa348, 0x57e389, 0xdc8add, 0xcdab8f, 0xc0bfbc, 0xf8e45c };
  static const guint parts[] = { 0x1a5fb4, 0x8db9ee, 0xffe3c2 };
  static const guint parts_on_screen[] = { 0x1c71d8, 0x99c1f1, 0xff7800 };

  if (painter->chart->style == GS_CHART_STACKED && series < G_N_ELEMENTS (parts))
    return gs_color (painter->theme->is_paper ? parts[series] : parts_on_screen[series], 1);
  return gs_color (painter->theme->is_dark ? dark[series % N_LOOKS] : light[series % N_LOOKS], 1);
}

static void
draw_marker (const Painter *painter, guint series, double x, double y, gboolean is_filled)
{
  static const struct
  {
    guint n_corners;
    double turn_deg;
    double scale;
  } shapes[N_LOOKS] = { { 16, 0, 1 },   { 4, 45, 1.25 }, { 3, -90, 1.4 }, { 4, 0, 1.3 },
                        { 3, 90, 1.4 }, { 3, 0, 1.4 },   { 3, 180, 1.4 } };
  guint look = series % N_LOOKS;
  double radius = MARKER_EM * painter->frame.em;

  for (guint i = 0; i < shapes[look].n_corners; i++)
    {
      double angle = shapes[look].turn_deg * G_PI / 180 + 2 * G_PI * i / shapes[look].n_corners;

      cairo_line_to (painter->cr, x + radius * shapes[look].scale * cos (angle),
                     y + radius * shapes[look].scale * sin (angle));
    }
  cairo_close_path (painter->cr);
  cairo_save (painter->cr);
  if (!is_filled)
    gs_set_color (painter->cr, painter->theme->background);
  cairo_fill_preserve (painter->cr);
  cairo_restore (painter->cr);
  cairo_set_line_width (painter->cr, 0.07 * painter->frame.em);
  cairo_stroke (painter->cr);
}

static void
draw_cross (const Painter *painter, double x, double y, double radius)
{
  cairo_set_line_width (painter->cr, 0.1 * painter->frame.em);
  cairo_move_to (painter->cr, x - radius, y - radius);
  cairo_rel_line_to (painter->cr, 2 * radius, 2 * radius);
  cairo_move_to (painter->cr, x - radius, y + radius);
  cairo_rel_line_to (painter->cr, 2 * radius, -2 * radius);
  cairo_stroke (painter->cr);
}

static void
draw_dashed_upright (const Painter *painter, double x, double top, double height)
{
  const double dash = 0.25 * painter->frame.em;

  gs_set_color (painter->cr, painter->theme->text);
  cairo_set_line_width (painter->cr, painter->frame.em / 13);
  cairo_set_dash (painter->cr, &dash, 1, 0);
  cairo_move_to (painter->cr, x, top);
  cairo_rel_line_to (painter->cr, 0, height);
  cairo_stroke (painter->cr);
  cairo_set_dash (painter->cr, NULL, 0, 0);
}

static double
stop_spacing (const Painter *painter)
{
  return painter->frame.plot.width / MAX (painter->chart->stops->len, 1);
}

/* A line is thin where either end breaks a limit. */
static void
draw_segment (const Painter *painter, const GsChartPoint *from, const GsChartPoint *to)
{
  const GsChartFrame *frame = &painter->frame;
  double middle = gs_chart_frame_x (frame, (from->x + to->x) / 2);

  cairo_set_line_width (painter->cr, (from->meets_limits && to->meets_limits ? 0.15 : 0.05) * frame->em);
  cairo_move_to (painter->cr, gs_chart_frame_x (frame, from->x), gs_chart_frame_y (frame, from->y));
  if (painter->chart->style == GS_CHART_STEPS)
    {
      cairo_line_to (painter->cr, middle, gs_chart_frame_y (frame, from->y));
      cairo_line_to (painter->cr, middle, gs_chart_frame_y (frame, to->y));
    }
  cairo_line_to (painter->cr, gs_chart_frame_x (frame, to->x), gs_chart_frame_y (frame, to->y));
  cairo_stroke (painter->cr);
}

static void
draw_line (const Painter *painter, guint series)
{
  const GArray *points = gs_chart_series (painter->chart, series)->points;
  double radius = MARKER_EM * painter->frame.em;
  guint stride = (guint) ceil (2.4 * radius / stop_spacing (painter));

  gs_set_color (painter->cr, series_color (painter, series));
  for (guint i = 0; i < points->len; i++)
    {
      const GsChartPoint *point = &g_array_index (points, GsChartPoint, i);
      double x = gs_chart_frame_x (&painter->frame, point->x);
      double y = gs_chart_frame_y (&painter->frame, gs_value_or (point->y, painter->frame.y.low));

      if (i + 1 < points->len && gs_is_set (point->y) && gs_is_set (point[1].y))
        draw_segment (painter, point, point + 1);
      if (i % stride != 0)
        continue;
      if (gs_is_set (point->y) || !point->meets_limits)
        draw_marker (painter, series, x, y, point->meets_limits);
    }
}

static void
draw_part (const Painter *painter, guint series, const cairo_rectangle_t *box)
{
  gs_set_color (painter->cr, series_color (painter, series));
  cairo_rectangle (painter->cr, box->x, box->y, box->width, box->height);
  if (painter->theme->is_paper && box->width > 2)
    {
      cairo_fill_preserve (painter->cr);
      gs_set_color (painter->cr, painter->theme->text);
      cairo_set_line_width (painter->cr, 0.3);
      cairo_stroke (painter->cr);
    }
  else
    cairo_fill (painter->cr);
}

static void
draw_stack (const Painter *painter, double x)
{
  const GsChartFrame *frame = &painter->frame;
  double width = fmin (0.72 * stop_spacing (painter), 3 * frame->em);
  double bottom = gs_chart_frame_y (frame, 0);
  gboolean meets_limits = TRUE;

  for (guint i = 0; i < painter->chart->series->len; i++)
    {
      const GsChartPoint *point = gs_series_point_at (gs_chart_series (painter->chart, i), x);
      double top = gs_chart_frame_y (frame, gs_chart_stack_at (painter->chart, x, i + 1));

      if (top < bottom)
        draw_part (painter, i,
                   &(cairo_rectangle_t){ gs_chart_frame_x (frame, x) - width / 2, top, width, bottom - top });
      meets_limits &= point == NULL || point->meets_limits;
      bottom = top;
    }
  gs_set_color (painter->cr, painter->theme->text);
  if (!meets_limits)
    draw_cross (painter, gs_chart_frame_x (frame, x), bottom - 0.45 * frame->em,
                0.85 * MARKER_EM * frame->em);
}

static void
draw_key (const Painter *painter, const GsLegendKey *key)
{
  const GsChartFrame *frame = &painter->frame;
  double width = GS_KEY_SAMPLE_EM * frame->em;
  double y = frame->legend_top + key->y;

  gs_set_color (painter->cr, painter->theme->dim_text);
  gs_pen_show_middle (painter->pen, painter->cr, &frame->small, key->x + width + 0.3 * frame->em, y,
                      key->name);
  if (key->key == GS_KEY_BREAKS_LIMIT && painter->chart->style == GS_CHART_STACKED)
    draw_cross (painter, key->x + width * 0.7, y, MARKER_EM * frame->em);
  else if (key->key == GS_KEY_BREAKS_LIMIT)
    draw_marker (painter, 0, key->x + width * 0.7, y, FALSE);
  else if (key->key == GS_KEY_CURRENT)
    {
      draw_dashed_upright (painter, key->x + width * 0.8, y - 0.6 * frame->em, 1.25 * frame->em);
      draw_dashed_upright (painter, gs_chart_frame_x (frame, painter->chart->current_x), frame->plot.y,
                           frame->plot.height);
    }
  else if (painter->chart->style == GS_CHART_STACKED)
    draw_part (
        painter, (guint) key->key,
        &(cairo_rectangle_t){ key->x + width * 0.3, y - 0.35 * frame->em, width * 0.7, 0.7 * frame->em });
  else
    {
      gs_set_color (painter->cr, series_color (painter, (guint) key->key));
      cairo_rectangle (painter->cr, key->x, y - 0.07 * frame->em, width, 0.14 * frame->em);
      cairo_fill (painter->cr);
      draw_marker (painter, (guint) key->key, key->x + width / 2, y, TRUE);
    }
}

static void
draw_readout (const Painter *painter, guint stop)
{
  const GsChartFrame *frame = &painter->frame;
  g_autofree char *text = gs_chart_readout (painter->chart, stop);
  double padding = 0.5 * frame->em;
  GsTextStyle style = { .size = frame->small.size, .width = frame->size.width - 2 * padding - 2 };
  GsTextExtent extent = gs_pen_measure (painter->pen, &style, text);
  double x = round (gs_chart_frame_x (frame, gs_chart_stop_x (painter->chart, stop)));
  double width = ceil (extent.width + 2 * padding);
  double height = ceil (extent.height + padding);
  double left = x < frame->plot.x + frame->plot.width / 2 ? x + padding : x - padding - width;
  double top = fmax (fmin (frame->plot.y, frame->size.height - height - 1), 0);

  left = floor (fmax (fmin (left, frame->size.width - width - 1), 0));
  gs_set_color (painter->cr, painter->theme->accent);
  cairo_rectangle (painter->cr, x - 0.5, frame->plot.y, 1, frame->plot.height);
  cairo_fill (painter->cr);

  gs_set_color (painter->cr, gs_color (painter->theme->is_dark ? 0x383838 : 0xffffff, 1));
  cairo_rectangle (painter->cr, left + 0.5, top + 0.5, width, height);
  cairo_fill_preserve (painter->cr);
  gs_set_color (painter->cr, painter->theme->rule);
  cairo_set_line_width (painter->cr, 1);
  cairo_stroke (painter->cr);
  gs_set_color (painter->cr, painter->theme->text);
  gs_pen_show (painter->pen, painter->cr, &style, left + padding, top + padding / 2, text);
}

void
gs_chart_draw (const GsChart *chart, cairo_t *cr, const GsTheme *theme, const GsChartSize *size, int stop)
{
  g_autoptr (GsPen) pen = gs_pen_new (theme->is_paper);
  Painter painter = { chart, gs_chart_frame (chart, size, pen), pen, cr, theme };
  g_autoptr (GArray) keys = gs_chart_legend (chart, &painter.frame, pen);

  cairo_save (cr);
  cairo_new_path (cr);
  gs_chart_frame_draw (chart, &painter.frame, pen, cr, theme);
  if (chart->style == GS_CHART_STACKED)
    for (guint i = 0; i < chart->stops->len; i++)
      draw_stack (&painter, gs_chart_stop_x (chart, i));
  else
    for (guint i = 0; i < chart->series->len; i++)
      draw_line (&painter, i);
  for (guint i = 0; i < keys->len; i++)
    draw_key (&painter, &g_array_index (keys, GsLegendKey, i));
  if (stop >= 0 && (guint) stop < chart->stops->len)
    draw_readout (&painter, (guint) stop);
  cairo_restore (cr);
}
