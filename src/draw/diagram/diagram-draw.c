/* Painting the ring-barrier diagram. */
#include "draw/diagram/diagram-private.h"

#include "analysis/greens.h"
#include "draw/figures.h"

#include <glib/gi18n.h>

typedef struct
{
  const GsDiagram *diagram;
  cairo_t *cr;
  const GsTheme *theme;
  GsPen *pen;
  GsDiagramHighlight highlight;
  double em;
  double hairline;
  GsTextStyle small;
} Painter;

static GsColor
faded (GsColor color, double alpha)
{
  color.alpha *= alpha;
  return color;
}

static void
stroke_line (cairo_t *cr, double x0, double y0, double x1, double y1)
{
  cairo_move_to (cr, x0, y0);
  cairo_line_to (cr, x1, y1);
  cairo_stroke (cr);
}

/* On screen, edges fall on whole pixels and stay sharp. */
static double
x_at (const Painter *painter, double time_s)
{
  double x = gs_diagram_x (painter->diagram, time_s);

  return painter->theme->is_paper ? x : round (x);
}

/* Paints the part of an interval that lies between 0 and `limit_s`, and returns its end. */
static double
paint_span (const Painter *painter, GsInterval interval, double from_s, double length_s, double limit_s,
            const cairo_rectangle_t *row)
{
  double left = x_at (painter, fmax (from_s, 0));
  cairo_rectangle_t box = { left, row->y, x_at (painter, fmin (from_s + length_s, limit_s)) - left,
                            row->height };

  gs_interval_paint (interval, painter->cr, painter->theme, painter->em, &box);
  return from_s + length_s;
}

static gboolean
stops_all_vehicles (const GsPlan *plan, const GsPhase *phase)
{
  for (guint i = 0; i < plan->n_phases; i++)
    if (gs_phase_movements (&plan->phases[i]) != 0 && gs_phases_coincide (phase, &plan->phases[i]))
      return FALSE;
  return phase->crosswalks != 0;
}

static void
paint_band (const Painter *painter, const GsPhase *phase, const cairo_rectangle_t *bar)
{
  double height = round (GS_BAND_EM * painter->em);
  cairo_rectangle_t row = { .y = bar->y + bar->height - height, .height = height };
  double end_s = gs_phase_end_s (phase);
  double time_s = gs_phase_begin_s (phase);

  time_s = paint_span (painter, GS_INTERVAL_LEADING, time_s, phase->leading_interval_s, end_s, &row);
  if (stops_all_vehicles (&painter->diagram->plan, phase))
    {
      paint_span (painter, GS_INTERVAL_RED, time_s, end_s - time_s, end_s, &row);
      return;
    }
  time_s = paint_span (painter, GS_INTERVAL_GREEN, time_s, phase->green_s, end_s, &row);
  time_s = paint_span (painter, GS_INTERVAL_YELLOW, time_s, phase->yellow_s, end_s, &row);
  paint_span (painter, GS_INTERVAL_RED, time_s, phase->red_s, end_s, &row);
}

static void
paint_pedestrians (const Painter *painter, const GsPhase *phase, const cairo_rectangle_t *bar)
{
  double em = painter->em;
  cairo_rectangle_t row = { .y = bar->y + bar->height + round (GS_STRIP_GAP_EM * em),
                            .height = floor (GS_STRIP_EM * em) };
  double end_s = gs_phase_end_s (phase);
  double walk_end_s =
      paint_span (painter, GS_INTERVAL_WALK, gs_phase_begin_s (phase), phase->walk_s, end_s, &row);
  double flashing_end_s =
      paint_span (painter, GS_INTERVAL_FLASHING, walk_end_s, phase->flashing_dont_walk_s, end_s, &row);

  /* Translators: the pedestrian signal of a phase, as in "P2". */
  g_autofree char *name = g_strdup_printf (_ ("P%u"), phase->number);
  double width = gs_pen_measure (painter->pen, &painter->small, name).width + 0.3 * em;
  double x = bar->x;

  gs_set_color (painter->cr, painter->theme->background);
  if (x + width > x_at (painter, fmin (walk_end_s, end_s)))
    {
      /* The name goes after the strip, or on a patch over its end. */
      x = fmin (x_at (painter, flashing_end_s), bar->x + bar->width - width);
      if (x < bar->x)
        return;
      cairo_rectangle (painter->cr, x + painter->hairline, row.y, width - painter->hairline, row.height);
      cairo_fill (painter->cr);
      gs_set_color (painter->cr, painter->theme->text);
    }
  gs_pen_show_middle (painter->pen, painter->cr, &painter->small, x + 0.2 * em, row.y + row.height / 2, name);
}

static void
paint_label (const Painter *painter, const GsPhase *phase, const GsPhaseLayout *layout)
{
  const cairo_rectangle_t *box = &layout->text_box;
  double middle = box->y + box->height / 2;
  double line_offset = layout->is_text_above ? 0 : 0.58 * painter->em;
  GsTextStyle number = { .size = painter->em, .bold = TRUE };
  GsTextStyle split = { .size = painter->em, .align = layout->is_text_above ? GS_ALIGN_END : GS_ALIGN_START };

  gs_arrows_draw (&layout->arrows, painter->cr, painter->theme, painter->highlight.movements,
                  &layout->arrows_box);
  gs_set_color (painter->cr, painter->theme->text);
  gs_pen_show_middle (painter->pen, painter->cr, &number, box->x, middle - line_offset,
                      gs_figure_phase (phase->number).text);
  gs_pen_show_middle (painter->pen, painter->cr, &split, box->x + (layout->is_text_above ? box->width : 0),
                      middle + line_offset, gs_figure_seconds (gs_phase_split_s (phase)).text);
  if (layout->is_text_above)
    {
      double bar_middle = layout->bar.x + layout->bar.width / 2;
      double left = layout->are_arrows_above ? layout->arrows_box.x : box->x;

      gs_set_color (painter->cr, painter->theme->dim_text);
      cairo_set_line_width (painter->cr, painter->hairline);
      stroke_line (painter->cr, CLAMP (bar_middle, left, box->x + box->width), box->y + box->height,
                   bar_middle, layout->bar.y);
    }
}

static gboolean
is_lit (const Painter *painter, guint index)
{
  return (painter->highlight.phases & GS_BIT (index))
         || (painter->highlight.movements & gs_phase_movements (&painter->diagram->plan.phases[index]));
}

static void
trace_bar (const Painter *painter, double from_s, double to_s, double top, double inset)
{
  double left = x_at (painter, from_s);

  cairo_rectangle (painter->cr, left + inset, top + inset, fmax (x_at (painter, to_s) - left - 2 * inset, 0),
                   round ((GS_CARD_EM + GS_BAND_EM) * painter->em) - 2 * inset);
}

static void
paint_phase (const Painter *painter, guint index)
{
  const GsPhase *phase = &painter->diagram->plan.phases[index];
  const GsPhaseLayout *layout = &painter->diagram->phases[index];
  const GsTheme *theme = painter->theme;
  cairo_t *cr = painter->cr;

  if (!theme->is_paper)
    {
      gs_set_color (cr, is_lit (painter, index) ? faded (theme->accent, 0.16)
                                                : gs_color (0xffffff, theme->is_dark ? 0.08 : 1));
      trace_bar (painter, gs_phase_begin_s (phase), gs_phase_end_s (phase), layout->bar.y, 0);
      cairo_fill (cr);
    }
  paint_band (painter, phase, &layout->bar);
  paint_label (painter, phase, layout);
  if (phase->crosswalks != 0)
    paint_pedestrians (painter, phase, &layout->bar);

  double line_width = is_lit (painter, index) ? 2 * painter->hairline : painter->hairline;

  gs_set_color (cr, is_lit (painter, index) ? theme->accent : theme->is_paper ? theme->text : theme->rule);
  cairo_set_line_width (cr, line_width);
  trace_bar (painter, gs_phase_begin_s (phase), gs_phase_end_s (phase), layout->bar.y,
             theme->is_paper ? 0 : line_width / 2);
  cairo_stroke (cr);
}

static void
paint_idle (const Painter *painter, double from_s, double to_s, double top)
{
  const double dashes[] = { 0.25 * painter->em, 0.25 * painter->em };
  g_autofree char *text = g_strdup_printf (_ ("Idle %s s"), gs_figure_time (to_s - from_s).text);
  GsTextStyle style = { .size = painter->small.size, .align = GS_ALIGN_CENTER };

  if (to_s - from_s <= GS_TIME_SLACK_S)
    return;
  cairo_save (painter->cr);
  gs_set_color (painter->cr, faded (painter->theme->dim_text, painter->theme->is_paper ? 1 : 0.6));
  cairo_set_line_width (painter->cr, painter->hairline);
  cairo_set_dash (painter->cr, dashes, G_N_ELEMENTS (dashes), 0);
  trace_bar (painter, from_s, to_s, top, painter->hairline / 2);
  cairo_stroke (painter->cr);
  cairo_restore (painter->cr);

  gs_set_color (painter->cr, painter->theme->dim_text);
  if (gs_pen_measure (painter->pen, &style, text).width + painter->em / 2
      < (to_s - from_s) * painter->diagram->px_per_s)
    gs_pen_show_middle (painter->pen, painter->cr, &style, x_at (painter, (from_s + to_s) / 2),
                        top + (GS_CARD_EM + GS_BAND_EM) * painter->em / 2, text);
}

static void
paint_ring (const Painter *painter, guint ring)
{
  const GsPlan *plan = &painter->diagram->plan;
  double top = painter->diagram->ring_top[ring - 1];
  g_autofree char *name = gs_diagram_ring_name (ring);
  double time_s = 0;

  gs_set_color (painter->cr, painter->theme->dim_text);
  gs_pen_show_middle (painter->pen, painter->cr, &painter->small, 0,
                      top + (GS_CARD_EM + GS_BAND_EM) * painter->em / 2, name);
  for (guint barrier = 1; barrier <= GS_MAX_BARRIERS; barrier++)
    {
      for (guint i = 0; i < plan->n_phases; i++)
        if (plan->phases[i].ring == ring && plan->phases[i].barrier == barrier)
          {
            paint_idle (painter, time_s, gs_phase_begin_s (&plan->phases[i]), top);
            paint_phase (painter, i);
            time_s = gs_phase_end_s (&plan->phases[i]);
          }
      paint_idle (painter, time_s, gs_plan_barrier_end_s (plan, barrier), top);
      time_s = gs_plan_barrier_end_s (plan, barrier);
    }
}

/* Each ring has its own piece, so that no barrier runs through a label above a bar. */
static void
paint_barrier (const Painter *painter, double time_s)
{
  const GsDiagram *diagram = painter->diagram;
  double x = x_at (painter, time_s);
  double y = diagram->ring_top[0] - 0.25 * painter->em;

  gs_set_color (painter->cr, gs_color (painter->theme->is_dark ? 0xffffff : 0x000000, 1));
  cairo_set_line_width (painter->cr, painter->theme->is_paper ? 0.28 * painter->em : 2);
  for (guint i = 0; i < diagram->plan.n_phases; i++)
    {
      const GsPhaseLayout *layout = &diagram->phases[i];
      const cairo_rectangle_t *box = &layout->text_box;
      double left = layout->are_arrows_above ? layout->arrows_box.x : box->x;

      if (layout->is_text_above && box->y > y && x > left - 2 && x < box->x + box->width + 2)
        {
          stroke_line (painter->cr, x, y, x, box->y);
          y = box->y + box->height;
        }
    }
  stroke_line (painter->cr, x, y, x, diagram->rings_bottom);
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
paint_overlap_name (const Painter *painter, const GsOverlap *overlap, const GsWindow *stretch, double middle)
{
  g_autofree char *formula = gs_overlap_formula (&painter->diagram->plan, overlap);
  g_autofree char *text = g_strdup_printf ("%s · %s", formula, gs_movement_label (overlap->movement));
  double left = x_at (painter, stretch->start_s) + 0.3 * painter->em;
  GsTextStyle style = painter->small;

  style.bold = (painter->highlight.movements & GS_BIT (overlap->movement)) != 0;

  gboolean fits = left + gs_pen_measure (painter->pen, &style, text).width < x_at (painter, stretch->end_s);

  left = fmin (left, painter->diagram->width - gs_pen_measure (painter->pen, &style, formula).width);
  gs_set_color (painter->cr, painter->theme->text);
  gs_pen_show_middle (painter->pen, painter->cr, &style, left, middle, fits ? text : formula);
}

static void
paint_overlap (const Painter *painter, const GsOverlap *overlap, double top)
{
  double cycle_s = painter->diagram->plan.cycle_s;
  GsWindows windows = overlap_windows (painter->diagram->plan, overlap);
  cairo_rectangle_t row = { .y = round (top + 0.2 * painter->em),
                            .height = round (GS_OVERLAP_BAND_EM * painter->em) };
  GsWindow longest = { 0 };
  double time_s = 0;

  gs_set_color (painter->cr, faded (painter->theme->rule, painter->theme->is_paper ? 0.2 : 0.5));
  cairo_rectangle (painter->cr, x_at (painter, 0), row.y, x_at (painter, cycle_s) - x_at (painter, 0),
                   row.height);
  cairo_fill (painter->cr);

  /* The lap before brings in what wraps around the end of the cycle. */
  for (int lap = -1; lap <= 0; lap++)
    for (const GsWindow *window = windows.at; window < windows.at + windows.n; window++)
      {
        double start_s = window->start_s + lap * cycle_s;

        keep_longer (&longest, time_s, start_s, cycle_s);
        time_s =
            paint_span (painter, GS_INTERVAL_GREEN, start_s, window->end_s - window->start_s, cycle_s, &row);
        keep_longer (&longest, start_s, time_s, cycle_s);
        time_s = paint_span (painter, GS_INTERVAL_YELLOW, time_s, window->yellow_s, cycle_s, &row);
        time_s = paint_span (painter, GS_INTERVAL_RED, time_s, window->red_s, cycle_s, &row);
      }
  keep_longer (&longest, time_s, cycle_s, cycle_s);
  paint_overlap_name (painter, overlap, &longest, row.y + row.height / 2);
}

static void
paint_axis (const Painter *painter)
{
  const GsDiagram *diagram = painter->diagram;
  cairo_t *cr = painter->cr;
  double em = painter->em;
  double nudge = painter->theme->is_paper ? 0 : 0.5;
  double y = diagram->axis_top + nudge;
  double end = x_at (painter, diagram->plan.cycle_s);
  double step_s = gs_tick_step (fmax (2.6 * em / diagram->px_per_s, 5));
  GsTextStyle style = { .size = painter->small.size, .bold = TRUE };
  GsFigureText cycle = gs_figure_seconds (diagram->plan.cycle_s);
  double cycle_width = gs_pen_measure (painter->pen, &style, cycle.text).width;
  double cycle_left = fmin (end - cycle_width / 2, diagram->width - cycle_width);

  gs_set_color (cr, painter->theme->text);
  gs_pen_show (painter->pen, cr, &style, cycle_left, y + 0.35 * em, cycle.text);

  style = (GsTextStyle){ .size = painter->small.size, .align = GS_ALIGN_CENTER };
  gs_set_color (cr, painter->theme->dim_text);
  cairo_set_line_width (cr, painter->hairline);
  stroke_line (cr, diagram->left, y, end, y);
  stroke_line (cr, end - nudge, y, end - nudge, y + 0.3 * em);
  for (guint i = 0; i * step_s < diagram->plan.cycle_s; i++)
    {
      double x = x_at (painter, i * step_s) + nudge;

      stroke_line (cr, x, y, x, y + 0.3 * em);
      if (x + 1.2 * em < cycle_left)
        gs_pen_show (painter->pen, cr, &style, x, y + 0.35 * em, gs_figure (i * step_s, 0).text);
    }
}

static void
paint_handle (const Painter *painter, const cairo_rectangle_t *bar)
{
  double x = round (bar->x + bar->width);

  gs_set_color (painter->cr, painter->theme->accent);
  cairo_set_line_cap (painter->cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_width (painter->cr, 0.46 * painter->em);
  stroke_line (painter->cr, x, bar->y, x, bar->y + bar->height);
}

void
gs_diagram_draw (const GsDiagram *diagram, cairo_t *cr, const GsTheme *theme,
                 const GsDiagramHighlight *highlight)
{
  if (diagram->plan.n_phases == 0)
    return;

  g_autoptr (GsPen) pen = gs_pen_new (diagram->is_paper);
  double em = diagram->em;
  Painter painter = { diagram,
                      cr,
                      theme,
                      pen,
                      highlight != NULL ? *highlight : (GsDiagramHighlight){ 0 },
                      em,
                      theme->is_paper ? em / 16 : 1,
                      { .size = gs_small_font_size (em) } };

  cairo_save (cr);
  for (guint ring = 1; ring <= diagram->n_rings; ring++)
    paint_ring (&painter, ring);
  for (guint barrier = 1; barrier <= GS_MAX_BARRIERS; barrier++)
    if (gs_plan_barrier_end_s (&diagram->plan, barrier) > gs_plan_barrier_end_s (&diagram->plan, barrier - 1))
      paint_barrier (&painter, gs_plan_barrier_end_s (&diagram->plan, barrier));
  for (guint i = 0; i < diagram->n_overlaps; i++)
    paint_overlap (&painter, &diagram->overlaps[i], diagram->rings_bottom + i * GS_OVERLAP_EM * em);
  paint_axis (&painter);
  gs_legend_draw (&diagram->legend, pen, cr, theme, diagram->left, diagram->legend_top);
  gs_set_color (cr, theme->dim_text);
  if (diagram->is_single_ring)
    gs_pen_show_middle (pen, cr, &(GsTextStyle){ .size = painter.small.size, .align = GS_ALIGN_END },
                        diagram->width - 0.25 * em, diagram->note_middle, gs_diagram_single_ring_note ());
  for (guint i = 0; i < diagram->plan.n_phases; i++)
    if (painter.highlight.boundaries & GS_BIT (i))
      paint_handle (&painter, &diagram->phases[i].bar);
  cairo_restore (cr);
}
