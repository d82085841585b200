/* Painting spans of time on the diagram's scale. */
#include "draw/diagram/bar-painter.h"

#include "analysis/greens.h"

double
gs_bar_x (const GsBarPainter *painter, double time_s)
{
  double x = gs_diagram_x (painter->diagram, time_s);

  return painter->theme->is_paper ? x : round (x);
}

double
gs_bar_paint_span (const GsBarPainter *painter, GsInterval interval, double from_s, double length_s,
                   double limit_s, const cairo_rectangle_t *row)
{
  double left = gs_bar_x (painter, fmax (from_s, 0));
  cairo_rectangle_t box = { left, row->y, gs_bar_x (painter, fmin (from_s + length_s, limit_s)) - left,
                            row->height };

  gs_interval_paint (interval, painter->cr, painter->theme, painter->em, &box);
  return from_s + length_s;
}

static GsWindows
overlap_windows (GsPlan plan, const GsOverlap *overlap)
{
  GsGreens greens;

  /* As one kind of green, the parents' windows join. */
  for (guint i = 0; i < plan.n_phases; i++)
    {
      plan.phases[i].protected_movements = overlap->parents & GS_BIT (i) ? GS_BIT (overlap->movement) : 0;
      plan.phases[i].permitted_movements = 0;
    }
  gs_greens_init (&greens, &plan);
  return greens.protected_green[overlap->movement];
}

static void
keep_longer (GsWindow *longest, double from_s, double to_s, double cycle_s)
{
  GsWindow stretch = { .start_s = fmax (from_s, 0), .end_s = fmin (to_s, cycle_s) };

  if (stretch.end_s - stretch.start_s > longest->end_s - longest->start_s)
    *longest = stretch;
}

/* In the longest stretch of one color. */
static void
paint_overlap_name (const GsBarPainter *painter, const GsOverlap *overlap, const GsWindow *stretch,
                    double middle)
{
  g_autofree char *formula = gs_overlap_formula (&painter->diagram->plan, overlap);
  g_autofree char *text = g_strdup_printf ("%s · %s", formula, gs_movement_label (overlap->movement));
  double left = gs_bar_x (painter, stretch->start_s) + 0.3 * painter->em;
  GsTextStyle style = painter->small;

  style.bold = (painter->highlight.movements & GS_BIT (overlap->movement)) != 0;

  gboolean fits =
      left + gs_pen_measure (painter->pen, &style, text).width < gs_bar_x (painter, stretch->end_s);

  left = fmin (left, painter->diagram->width - gs_pen_measure (painter->pen, &style, formula).width);
  gs_set_color (painter->cr, painter->theme->text);
  gs_pen_show_middle (painter->pen, painter->cr, &style, left, middle, fits ? text : formula);
}

void
gs_bar_paint_overlap (const GsBarPainter *painter, const GsOverlap *overlap, double top)
{
  double cycle_s = painter->diagram->plan.cycle_s;
  GsWindows windows = overlap_windows (painter->diagram->plan, overlap);
  cairo_rectangle_t row = { .y = round (top + 0.2 * painter->em),
                            .height = round (GS_OVERLAP_BAND_EM * painter->em) };
  GsWindow longest = { 0 };
  double time_s = 0;

  gs_set_color (painter->cr, gs_color_faded (painter->theme->rule, painter->theme->is_paper ? 0.2 : 0.5));
  cairo_rectangle (painter->cr, gs_bar_x (painter, 0), row.y,
                   gs_bar_x (painter, cycle_s) - gs_bar_x (painter, 0), row.height);
  cairo_fill (painter->cr);

  /* The lap before brings in what wraps around the end of the cycle. */
  for (int lap = -1; lap <= 0; lap++)
    for (const GsWindow *window = windows.at; window < windows.at + windows.n; window++)
      {
        double start_s = window->start_s + lap * cycle_s;

        keep_longer (&longest, time_s, start_s, cycle_s);
        time_s = gs_bar_paint_span (painter, GS_INTERVAL_GREEN, start_s, window->end_s - window->start_s,
                                    cycle_s, &row);
        keep_longer (&longest, start_s, time_s, cycle_s);
        time_s = gs_bar_paint_span (painter, GS_INTERVAL_YELLOW, time_s, window->yellow_s, cycle_s, &row);
        time_s = gs_bar_paint_span (painter, GS_INTERVAL_RED, time_s, window->red_s, cycle_s, &row);
      }
  keep_longer (&longest, time_s, cycle_s, cycle_s);
  paint_overlap_name (painter, overlap, &longest, row.y + row.height / 2);
}
