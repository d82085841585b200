/* Painting the ring-barrier diagram. */
#include "draw/diagram/bar-painter.h"

#include "draw/figures.h"

#include <glib/gi18n.h>

static void
stroke_line (cairo_t *cr, double x0, double y0, double x1, double y1)
{
  cairo_move_to (cr, x0, y0);
  cairo_line_to (cr, x1, y1);
  cairo_stroke (cr);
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
paint_band (const GsBarPainter *painter, const GsPhase *phase, const cairo_rectangle_t *bar)
{
  double height = round (GS_BAND_EM * painter->em);
  cairo_rectangle_t row = { .y = bar->y + bar->height - height, .height = height };
  double end_s = gs_phase_end_s (phase);
  double time_s = gs_phase_begin_s (phase);

  time_s = gs_bar_paint_span (painter, GS_INTERVAL_LEADING, time_s, phase->leading_interval_s, end_s, &row);
  if (stops_all_vehicles (&painter->diagram->plan, phase))
    {
      gs_bar_paint_span (painter, GS_INTERVAL_RED, time_s, end_s - time_s, end_s, &row);
      return;
    }
  time_s = gs_bar_paint_span (painter, GS_INTERVAL_GREEN, time_s, phase->green_s, end_s, &row);
  time_s = gs_bar_paint_span (painter, GS_INTERVAL_YELLOW, time_s, phase->yellow_s, end_s, &row);
  gs_bar_paint_span (painter, GS_INTERVAL_RED, time_s, phase->red_s, end_s, &row);
}

static void
paint_pedestrians (const GsBarPainter *painter, const GsPhase *phase, const cairo_rectangle_t *bar)
{
  double em = painter->em;
  cairo_rectangle_t row = { .y = bar->y + bar->height + round (GS_STRIP_GAP_EM * em),
                            .height = floor (GS_STRIP_EM * em) };
  double end_s = gs_phase_end_s (phase);
  double walk_end_s =
      gs_bar_paint_span (painter, GS_INTERVAL_WALK, gs_phase_begin_s (phase), phase->walk_s, end_s, &row);
  double flashing_end_s =
      gs_bar_paint_span (painter, GS_INTERVAL_FLASHING, walk_end_s, phase->flashing_dont_walk_s, end_s, &row);

  /* Translators: the pedestrian signal of a phase, as in "P2". */
  g_autofree char *name = g_strdup_printf (_ ("P%u"), phase->number);
  double width = gs_pen_measure (painter->pen, &painter->small, name).width + 0.3 * em;
  double x = bar->x;

  gs_set_color (painter->cr, painter->theme->background);
  if (x + width > gs_bar_x (painter, fmin (walk_end_s, end_s)))
    {
      /* The name goes after the strip, or on a patch over its end. */
      x = fmin (gs_bar_x (painter, flashing_end_s), bar->x + bar->width - width);
      if (x < bar->x)
        return;
      cairo_rectangle (painter->cr, x + painter->hairline, row.y, width - painter->hairline, row.height);
      cairo_fill (painter->cr);
      gs_set_color (painter->cr, painter->theme->text);
    }
  gs_pen_show_middle (painter->pen, painter->cr, &painter->small, x + 0.2 * em, row.y + row.height / 2, name);
}

static void
paint_label (const GsBarPainter *painter, const GsPhase *phase, const GsPhaseLayout *layout)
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
is_lit (const GsBarPainter *painter, guint index)
{
  return (painter->highlight.phases & GS_BIT (index))
         || (painter->highlight.movements & gs_phase_movements (&painter->diagram->plan.phases[index]));
}

static void
trace_bar (const GsBarPainter *painter, double from_s, double to_s, double top, double inset)
{
  double left = gs_bar_x (painter, from_s);

  cairo_rectangle (painter->cr, left + inset, top + inset,
                   fmax (gs_bar_x (painter, to_s) - left - 2 * inset, 0),
                   round ((GS_CARD_EM + GS_BAND_EM) * painter->em) - 2 * inset);
}

static void
paint_phase (const GsBarPainter *painter, guint index)
{
  const GsPhase *phase = &painter->diagram->plan.phases[index];
  const GsPhaseLayout *layout = &painter->diagram->phases[index];
  const GsTheme *theme = painter->theme;
  cairo_t *cr = painter->cr;

  if (!theme->is_paper)
    {
      gs_set_color (cr, is_lit (painter, index) ? gs_color_faded (theme->accent, 0.16)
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
paint_idle (const GsBarPainter *painter, double from_s, double to_s, double top)
{
  const double dashes[] = { 0.25 * painter->em, 0.25 * painter->em };
  g_autofree char *text = g_strdup_printf (_ ("Idle %s s"), gs_figure_time (to_s - from_s).text);
  GsTextStyle style = { .size = painter->small.size, .align = GS_ALIGN_CENTER };

  if (to_s - from_s <= GS_TIME_SLACK_S)
    return;
  cairo_save (painter->cr);
  gs_set_color (painter->cr, gs_color_faded (painter->theme->dim_text, painter->theme->is_paper ? 1 : 0.6));
  cairo_set_line_width (painter->cr, painter->hairline);
  cairo_set_dash (painter->cr, dashes, G_N_ELEMENTS (dashes), 0);
  trace_bar (painter, from_s, to_s, top, painter->hairline / 2);
  cairo_stroke (painter->cr);
  cairo_restore (painter->cr);

  gs_set_color (painter->cr, painter->theme->dim_text);
  if (gs_pen_measure (painter->pen, &style, text).width + painter->em / 2
      < (to_s - from_s) * painter->diagram->px_per_s)
    gs_pen_show_middle (painter->pen, painter->cr, &style, gs_bar_x (painter, (from_s + to_s) / 2),
                        top + (GS_CARD_EM + GS_BAND_EM) * painter->em / 2, text);
}

static void
paint_ring (const GsBarPainter *painter, guint ring)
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
paint_barrier (const GsBarPainter *painter, double time_s)
{
  const GsDiagram *diagram = painter->diagram;
  double x = gs_bar_x (painter, time_s);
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

static void
paint_axis (const GsBarPainter *painter)
{
  const GsDiagram *diagram = painter->diagram;
  cairo_t *cr = painter->cr;
  double em = painter->em;
  double nudge = painter->theme->is_paper ? 0 : 0.5;
  double y = diagram->axis_top + nudge;
  double end = gs_bar_x (painter, diagram->plan.cycle_s);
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
      double x = gs_bar_x (painter, i * step_s) + nudge;

      stroke_line (cr, x, y, x, y + 0.3 * em);
      if (x + 1.2 * em < cycle_left)
        gs_pen_show (painter->pen, cr, &style, x, y + 0.35 * em, gs_figure (i * step_s, 0).text);
    }
}

static void
paint_handle (const GsBarPainter *painter, const cairo_rectangle_t *bar)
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
  GsBarPainter painter = { diagram,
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
    gs_bar_paint_overlap (&painter, &diagram->overlaps[i], diagram->rings_bottom + i * GS_OVERLAP_EM * em);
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
