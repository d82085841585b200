/* Laying out the ring-barrier diagram, and finding what lies at a point. */
#include "draw/diagram/diagram-private.h"

#include "draw/figures.h"

#include <glib/gi18n.h>

#define PADDING_EM 0.3
#define ARROWS_EM 2.6
#define SMALLEST_ARROWS_EM 1.55
#define ABOVE_ROW_EM 1.3
#define LEADER_EM 0.35
#define LABEL_GAP_EM 0.7
#define RING_GAP_EM 0.4
#define BOUNDARY_REACH_EM 0.45

char *
gs_diagram_ring_name (guint ring)
{
  return g_strdup_printf (_ ("Ring %u"), ring);
}

const char *
gs_diagram_single_ring_note (void)
{
  return _ ("Single ring, not NEMA numbers");
}

double
gs_diagram_x (const GsDiagram *diagram, double time_s)
{
  return diagram->left + time_s * diagram->px_per_s;
}

double
gs_diagram_time_s (const GsDiagram *diagram, double x)
{
  return (x - diagram->left) / diagram->px_per_s;
}

/* Fits the label into the bar, with smaller arrows if need be. Else the text goes above the bar, and
 * the arrows too if the bar cannot hold them alone. Leaves the heights to the caller. */
static void
fit_label (GsPhaseLayout *layout, const GsPhase *phase, GsPen *pen, double em)
{
  double number_width =
      gs_pen_measure (pen, &(GsTextStyle){ .size = em, .bold = TRUE }, gs_figure_phase (phase->number).text)
          .width;
  double split_width =
      gs_pen_measure (pen, &(GsTextStyle){ .size = em }, gs_figure_seconds (gs_phase_split_s (phase)).text)
          .width;
  double text_width = fmax (number_width, split_width);
  double padding = PADDING_EM * em;
  double aspect = fmax (gs_arrows_width (&layout->arrows, 1), 0.01);
  double height = fmin (ARROWS_EM * em, (layout->bar.width - text_width - 2.5 * padding) / aspect);

  layout->is_text_above = height < SMALLEST_ARROWS_EM * em;
  if (layout->is_text_above)
    {
      text_width = number_width + padding + split_width;
      height = fmin (ARROWS_EM * em, (layout->bar.width - padding) / aspect);
      layout->are_arrows_above = height < SMALLEST_ARROWS_EM * em;
      height = fmax (height, SMALLEST_ARROWS_EM * em);
    }

  double spare = layout->bar.width - aspect * height - (layout->is_text_above ? 0 : text_width);
  double inset = layout->is_text_above ? spare / 2 : fmin (spare * 0.35, 1.5 * padding);

  layout->arrows_box =
      (cairo_rectangle_t){ layout->bar.x + inset, (GS_CARD_EM * em - height) / 2, aspect * height, height };
  layout->text_box =
      (cairo_rectangle_t){ layout->bar.x + 1.8 * inset + aspect * height, 0, text_width, GS_CARD_EM * em };
}

static double
width_above (const GsPhaseLayout *layout)
{
  return layout->text_box.width
         + (layout->are_arrows_above ? layout->arrows_box.width + 0.1 * layout->arrows_box.height : 0);
}

/* Centers each label over its bar, then pushes them apart and back inside the diagram. */
static void
spread_row (const GsDiagram *diagram, GsPhaseLayout **labels, guint n_labels, double top, double height)
{
  double gap = LABEL_GAP_EM * diagram->em;
  double xs[GS_MAX_PHASES];
  double edge = diagram->left;

  for (guint i = 0; i < n_labels; i++)
    {
      xs[i] = fmax (edge, labels[i]->bar.x + (labels[i]->bar.width - width_above (labels[i])) / 2);
      edge = xs[i] + width_above (labels[i]) + gap;
    }
  edge = diagram->width;
  for (guint i = n_labels; i-- > 0;)
    {
      GsPhaseLayout *label = labels[i];
      double x = fmin (xs[i], edge - width_above (label));

      if (label->are_arrows_above)
        {
          label->arrows_box.x = x;
          label->arrows_box.y = top;
        }
      label->text_box.x = x + width_above (label) - label->text_box.width;
      label->text_box.y = top;
      label->text_box.height = height;
      edge = x - gap;
    }
}

/* Returns the height that the labels above a ring take. */
static double
place_labels_above (GsDiagram *diagram, guint ring, double top)
{
  GsPhaseLayout *labels[GS_MAX_PHASES];
  guint n_labels = 0;
  double row_height = ABOVE_ROW_EM * diagram->em;
  double height = 0;

  for (guint i = 0; i < diagram->plan.n_phases; i++)
    if (diagram->plan.phases[i].ring == ring && diagram->phases[i].is_text_above)
      {
        labels[n_labels++] = &diagram->phases[i];
        if (diagram->phases[i].are_arrows_above)
          row_height = SMALLEST_ARROWS_EM * diagram->em;
      }

  for (guint first = 0, n_in_row = 0; first < n_labels; first += n_in_row)
    {
      double room = diagram->width - diagram->left;

      for (n_in_row = 0; first + n_in_row < n_labels; n_in_row++)
        {
          room -= width_above (labels[first + n_in_row]) + LABEL_GAP_EM * diagram->em;
          if (room < 0 && n_in_row > 0)
            break;
        }
      spread_row (diagram, labels + first, n_in_row, top + height, row_height);
      height += row_height;
    }
  return n_labels > 0 ? height + LEADER_EM * diagram->em : 0;
}

/* Returns the ring's bottom. */
static double
place_ring (GsDiagram *diagram, guint ring, double top)
{
  double em = diagram->em;
  double bar_top = round (top + place_labels_above (diagram, ring, top));
  double bar_height = round ((GS_CARD_EM + GS_BAND_EM) * em);
  gboolean has_crosswalk = FALSE;

  diagram->ring_top[ring - 1] = bar_top;
  for (guint i = 0; i < diagram->plan.n_phases; i++)
    {
      GsPhaseLayout *layout = &diagram->phases[i];

      if (diagram->plan.phases[i].ring != ring)
        continue;
      layout->bar.y = bar_top;
      layout->bar.height = bar_height;
      layout->arrows_box.y += layout->are_arrows_above ? 0 : bar_top;
      layout->text_box.y += layout->is_text_above ? 0 : bar_top;
      has_crosswalk |= diagram->plan.phases[i].crosswalks != 0;
    }
  return bar_top + bar_height + (has_crosswalk ? (GS_STRIP_GAP_EM + GS_STRIP_EM) * em : 0);
}

static void
place_rows (GsDiagram *diagram, GsPen *pen, gboolean has_legend)
{
  double em = diagram->em;
  double y = 0;

  for (guint ring = 1; ring <= diagram->n_rings; ring++)
    y = place_ring (diagram, ring, y + (ring > 1 ? RING_GAP_EM : 0.25) * em);
  diagram->rings_bottom = y + 0.25 * em;
  diagram->axis_top = round (diagram->rings_bottom + (diagram->n_overlaps * GS_OVERLAP_EM + 0.3) * em);
  y = diagram->axis_top + GS_AXIS_EM * em;

  diagram->legend_top = y;
  if (has_legend)
    diagram->legend = gs_legend_lay_out (&diagram->plan, pen, em, diagram->width - diagram->left);
  y += diagram->legend.height;

  /* The note shares the legend's last line where it can. */
  GsTextExtent note =
      gs_pen_measure (pen, &(GsTextStyle){ .size = gs_small_font_size (em) }, gs_diagram_single_ring_note ());

  if (diagram->is_single_ring
      && (!has_legend || diagram->left + diagram->legend.last_line_width + note.width > diagram->width))
    y += GS_LEGEND_LINE_EM * em;
  diagram->height = ceil (y);
  diagram->note_middle = y - GS_LEGEND_LINE_EM * em / 2;
}

GsDiagram *
gs_diagram_new (const GsPlan *plan, const GsDiagramOptions *options)
{
  g_autoptr (GsPen) pen = gs_pen_new (options->is_paper);
  g_autofree char *ring_name = gs_diagram_ring_name (GS_MAX_RINGS);
  GsDiagram *diagram = g_new0 (GsDiagram, 1);
  double em = options->font_size > 0 ? options->font_size : GS_SCREEN_FONT_SIZE;
  GsTextStyle small = { .size = gs_small_font_size (em) };

  diagram->plan = gs_plan_for_display (plan);
  diagram->is_paper = options->is_paper;
  diagram->em = em;
  diagram->left = ceil (gs_pen_measure (pen, &small, ring_name).width + 0.6 * em);
  diagram->width = fmax (options->width, diagram->left + 2 * em);
  diagram->scale_s = fmax (fmax (options->scale_s, plan->cycle_s), 1);
  diagram->px_per_s = (diagram->width - diagram->left - 0.25 * em) / diagram->scale_s;
  diagram->n_rings = gs_plan_count_rings (plan);
  diagram->is_single_ring = options->rings == GS_RINGS_SINGLE && diagram->n_rings == 1;
  diagram->n_overlaps = gs_plan_overlaps (plan, diagram->overlaps);

  for (guint i = 0; i < plan->n_phases; i++)
    {
      const GsPhase *phase = &diagram->plan.phases[i];
      GsPhaseLayout *layout = &diagram->phases[i];

      layout->bar.x = gs_diagram_x (diagram, gs_phase_begin_s (phase));
      layout->bar.width = gs_phase_split_s (phase) * diagram->px_per_s;
      layout->arrows = gs_arrows_of_phase (plan, i, options->intersection);
      fit_label (layout, phase, pen, em);
    }
  if (plan->n_phases > 0)
    place_rows (diagram, pen, !options->hide_legend);
  return diagram;
}

void
gs_diagram_free (GsDiagram *diagram)
{
  g_free (diagram);
}

double
gs_diagram_height (const GsDiagram *diagram)
{
  return diagram->height;
}

cairo_rectangle_t
gs_diagram_phase_bar (const GsDiagram *diagram, guint phase)
{
  return diagram->phases[phase].bar;
}

static gboolean
contains (const cairo_rectangle_t *box, double x, double y)
{
  return x >= box->x && x < box->x + box->width && y >= box->y && y < box->y + box->height;
}

int
gs_diagram_phase_at (const GsDiagram *diagram, double x, double y)
{
  for (guint i = 0; i < diagram->plan.n_phases; i++)
    {
      const GsPhaseLayout *layout = &diagram->phases[i];

      if (contains (&layout->bar, x, y) || contains (&layout->text_box, x, y)
          || contains (&layout->arrows_box, x, y))
        return (int) i;
    }
  return GS_NO_PHASE;
}

int
gs_diagram_boundary_at (const GsDiagram *diagram, double x, double y)
{
  double reach = BOUNDARY_REACH_EM * diagram->em;
  int nearest = GS_NO_PHASE;

  for (guint i = 0; i < diagram->plan.n_phases; i++)
    {
      const cairo_rectangle_t *bar = &diagram->phases[i].bar;
      double distance = fabs (x - bar->x - bar->width);

      if (y >= bar->y && y < bar->y + bar->height && distance <= reach)
        {
          reach = distance;
          nearest = (int) i;
        }
    }
  return nearest;
}

static void
describe_movements (GString *text, const GsPlan *plan, guint phase)
{
  GsMovementSet yielding = gs_phase_yielding (plan, phase);

  for (GsMovement movement = GS_EBL; movement < GS_N_MOVEMENTS; movement++)
    {
      if (!(gs_phase_movements (&plan->phases[phase]) & GS_BIT (movement)))
        continue;
      g_string_append_c (text, '\n');
      if (yielding & GS_BIT (movement))
        /* Translators: %s is a movement, such as "Westbound left". */
        g_string_append_printf (text, _ ("%s, permitted"), gs_movement_label (movement));
      else
        g_string_append (text, gs_movement_label (movement));
    }
}

char *
gs_diagram_describe_phase (const GsDiagram *diagram, guint phase)
{
  const GsPhase *timing = &diagram->plan.phases[phase];
  GString *text = g_string_new (NULL);

  g_string_printf (text, _ ("Phase %u, split %s s: green %s s, yellow %s s, red %s s"), timing->number,
                   gs_figure_time (gs_phase_split_s (timing)).text, gs_figure_time (timing->green_s).text,
                   gs_figure_clearance (timing->yellow_s).text, gs_figure_clearance (timing->red_s).text);
  describe_movements (text, &diagram->plan, phase);
  if (timing->leading_interval_s > 0)
    {
      g_string_append_c (text, '\n');
      g_string_append_printf (text, _ ("Leading pedestrian interval %s s"),
                              gs_figure_time (timing->leading_interval_s).text);
    }
  if (timing->crosswalks != 0)
    {
      g_string_append_c (text, '\n');
      g_string_append_printf (text, _ ("Walk %s s, flashing don’t walk %s s"),
                              gs_figure_time (timing->walk_s).text,
                              gs_figure_time (timing->flashing_dont_walk_s).text);
    }
  return g_string_free (text, FALSE);
}
