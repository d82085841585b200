/* How each signal interval is painted, and the legend that explains it. */
#include "draw/diagram/intervals.h"

#include "draw/diagram/arrows.h"
#include "draw/phasing.h"

#include <glib/gi18n.h>

#define SAMPLE_WIDTH_EM 1.2
#define ARROW_WIDTH_EM 1.9

/* The legend's keys are the intervals and then the arrows. */
#define ARROW_KEY(style) (GS_N_INTERVALS + (style))

static const char *const key_names[] = {
  [GS_INTERVAL_GREEN] = N_ ("Green"),
  [GS_INTERVAL_YELLOW] = N_ ("Yellow"),
  [GS_INTERVAL_RED] = N_ ("Red"),
  [GS_INTERVAL_LEADING] = N_ ("Leading interval"),
  [GS_INTERVAL_WALK] = N_ ("Walk"),
  [GS_INTERVAL_FLASHING] = N_ ("Flashing don’t walk"),
  [ARROW_KEY (GS_ARROW_SOLID)] = N_ ("Protected"),
  [ARROW_KEY (GS_ARROW_DASHED)] = N_ ("Permitted"),
  [ARROW_KEY (GS_ARROW_PEDESTRIAN)] = N_ ("Crosswalk"),
};

/* In grayscale the paper's green is mid gray, its yellow white and its red black. */
static const struct
{
  guint light;
  guint dark;
  guint paper;
  guint hatch; /* 0: none */
} paints[GS_N_INTERVALS] = {
  [GS_INTERVAL_GREEN] = { 0x2ec27e, 0x26a269, 0x62c48c, 0 },
  [GS_INTERVAL_YELLOW] = { 0xf8e45c, 0xf6d32d, 0xfff7a8, 0x6b5300 },
  [GS_INTERVAL_RED] = { 0xc01c28, 0xe01b24, 0x70000a, 0 },
  [GS_INTERVAL_LEADING] = { 0xc5d9f2, 0x4a607c, 0xd5e3f5, 0 },
  [GS_INTERVAL_WALK] = { 0x1a5fb4, 0x99c1f1, 0x1a4f94, 0 },
  [GS_INTERVAL_FLASHING] = { 0xffe3c2, 0x5a3a1c, 0xffffff, 0xe66100 },
};

GsColor
gs_interval_color (GsInterval interval, const GsTheme *theme)
{
  if (theme->is_paper)
    return gs_color (paints[interval].paper, 1);
  return gs_color (theme->is_dark ? paints[interval].dark : paints[interval].light, 1);
}

/* Lines, since a cairo pattern would reach a PDF as an image. */
static void
hatch (cairo_t *cr, const cairo_rectangle_t *box, double spacing, gboolean leans_back)
{
  guint n_lines = (guint) ((box->width + box->height) / spacing) + 1;

  cairo_save (cr);
  cairo_rectangle (cr, box->x, box->y, box->width, box->height);
  cairo_clip (cr);
  for (guint i = 0; i < n_lines; i++)
    {
      cairo_move_to (cr, box->x + i * spacing, leans_back ? box->y + box->height : box->y);
      cairo_rel_line_to (cr, -box->height, leans_back ? -box->height : box->height);
    }
  cairo_stroke (cr);
  cairo_restore (cr);
}

void
gs_interval_paint (GsInterval interval, cairo_t *cr, const GsTheme *theme, double em,
                   const cairo_rectangle_t *box)
{
  gboolean needs_no_color = theme->is_paper || theme->is_high_contrast;

  if (box->width <= 0)
    return;
  gs_set_color (cr, gs_interval_color (interval, theme));
  cairo_rectangle (cr, box->x, box->y, box->width, box->height);
  cairo_fill (cr);

  cairo_set_line_width (cr, em / 16);
  if (paints[interval].hatch != 0 && (needs_no_color || interval == GS_INTERVAL_FLASHING))
    {
      gs_set_color (cr, gs_color (paints[interval].hatch, 1));
      hatch (cr, box, 0.36 * em, interval == GS_INTERVAL_FLASHING);
    }
  if (needs_no_color)
    {
      gs_set_color (cr, theme->text);
      cairo_rectangle (cr, box->x, box->y, box->width, box->height);
      cairo_stroke (cr);
    }
}

static guint
keys_in_use (const GsPlan *plan)
{
  guint keys = GS_BIT (GS_INTERVAL_GREEN) | GS_BIT (GS_INTERVAL_YELLOW) | GS_BIT (ARROW_KEY (GS_ARROW_SOLID));

  for (guint i = 0; i < plan->n_phases; i++)
    {
      const GsPhase *phase = &plan->phases[i];

      if (phase->red_s > 0)
        keys |= GS_BIT (GS_INTERVAL_RED);
      if (phase->leading_interval_s > 0)
        keys |= GS_BIT (GS_INTERVAL_LEADING);
      if (phase->crosswalks != 0)
        keys |= GS_BIT (GS_INTERVAL_WALK) | GS_BIT (GS_INTERVAL_FLASHING)
                | GS_BIT (ARROW_KEY (GS_ARROW_PEDESTRIAN));
      if (gs_phase_yielding (plan, i) != 0)
        keys |= GS_BIT (ARROW_KEY (GS_ARROW_DASHED));
    }
  return keys;
}

static double
text_offset (guint key, double em)
{
  return ((key < GS_N_INTERVALS ? SAMPLE_WIDTH_EM : ARROW_WIDTH_EM) + 0.35) * em;
}

GsLegend
gs_legend_lay_out (const GsPlan *plan, GsPen *pen, double em, double width)
{
  GsLegend legend = { .em = em, .height = GS_LEGEND_LINE_EM * em };
  GsTextStyle style = { .size = gs_small_font_size (em) };
  guint keys = keys_in_use (plan);
  double x = 0;

  for (guint key = 0; key < G_N_ELEMENTS (key_names); key++)
    {
      if (!(keys & GS_BIT (key)))
        continue;

      double entry_width = text_offset (key, em) + gs_pen_measure (pen, &style, _ (key_names[key])).width;

      if (x > 0 && x + entry_width > width)
        {
          x = 0;
          legend.height += GS_LEGEND_LINE_EM * em;
        }
      legend.entries[legend.n_entries].key = key;
      legend.entries[legend.n_entries].x = x;
      legend.entries[legend.n_entries++].y = legend.height - GS_LEGEND_LINE_EM * em / 2;
      x += entry_width + 0.9 * em;
      legend.last_line_width = x;
    }
  return legend;
}

void
gs_legend_draw (const GsLegend *legend, GsPen *pen, cairo_t *cr, const GsTheme *theme, double x, double y)
{
  double em = legend->em;
  GsTextStyle style = { .size = gs_small_font_size (em) };

  for (guint i = 0; i < legend->n_entries; i++)
    {
      guint key = legend->entries[i].key;
      double middle = y + legend->entries[i].y;
      cairo_rectangle_t box = { x + legend->entries[i].x, middle - 0.35 * em, SAMPLE_WIDTH_EM * em,
                                0.7 * em };

      gs_set_color (cr, theme->dim_text);
      gs_pen_show_middle (pen, cr, &style, box.x + text_offset (key, em), middle, _ (key_names[key]));
      if (key < GS_N_INTERVALS)
        gs_interval_paint ((GsInterval) key, cr, theme, em, &box);
      else
        {
          box.width = ARROW_WIDTH_EM * em;
          gs_set_color (cr, theme->text);
          gs_arrow_draw_sample (cr, (GsArrowStyle) (key - GS_N_INTERVALS), &box);
        }
    }
}
