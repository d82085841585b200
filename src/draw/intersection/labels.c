/* Paints the labels, each about its own center, and the marks of problems. */
#include "draw/intersection/painter.h"

#include "draw/intersection/captions.h"
#include "draw/intersection/readouts.h"
#include "draw/intersection/lane-arrow.h"
#include "draw/intersection/placement.h"

#define CARD_RADIUS_EM 0.45
#define GLYPH_EM 1.05

/* Puts the top left of the text at (x, y) and returns the y of its bottom. */
static double
show_text (cairo_t *cr, PangoLayout *text, double x, double y, GsColor color)
{
  cairo_rectangle_t box = gs_lettering_extents (text);

  if (text == NULL)
    return y;
  gs_set_color (cr, color);
  cairo_move_to (cr, x - box.x, y - box.y);
  pango_cairo_show_layout (cr, text);
  cairo_new_path (cr);
  return y + box.height;
}

static void
paint_card (const GsStreetPainter *painter, const GsLabel *label, GsColor fill, GsColor border,
            double border_em)
{
  double width = border_em * painter->drawing->font_size;
  cairo_rectangle_t box = { (width - label->width) / 2, (width - label->height) / 2, label->width - width,
                            label->height - width };

  gs_rounded_box_trace (painter->cr, box, CARD_RADIUS_EM * painter->drawing->font_size);
  gs_set_color (painter->cr, fill);
  cairo_fill_preserve (painter->cr);
  gs_set_color (painter->cr, border);
  cairo_set_line_width (painter->cr, width);
  cairo_stroke (painter->cr);
}

static gboolean
has_problem (const GsDrawing *drawing, GsMovement movement)
{
  const GPtrArray *problems = drawing->options.problems;

  for (guint i = 0; problems != NULL && i < problems->len; i++)
    {
      const GsProblem *problem = problems->pdata[i];

      if (problem->place == GS_PLACE_FLOW && problem->movement == movement)
        return TRUE;
    }
  return FALSE;
}

static GsStanding
figure_standing (const GsStreetPainter *painter, GsMovement movement)
{
  const GsDrawing *drawing = painter->drawing;
  int group = gs_readout_find_group (&drawing->options, movement);

  if (has_problem (drawing, movement))
    return GS_STANDING_OVER_LIMIT;
  if (group < 0 || drawing->bar_reach == 0 || drawing->options.is_stale)
    return GS_STANDING_GOOD;
  return gs_group_standing (painter, (guint) group);
}

static void
paint_figure_card (const GsStreetPainter *painter, const GsLabel *label, GsStanding standing,
                   gboolean has_lane)
{
  const GsTheme *theme = painter->theme;
  const double dash = painter->drawing->font_size / 4;

  if (painter->emphasis.movements & GS_BIT (label->index))
    paint_card (painter, label, painter->palette.card, theme->accent, 0.17);
  else if (standing == GS_STANDING_OVER_LIMIT)
    paint_card (painter, label, painter->palette.card, theme->over_limit, 0.17);
  else
    {
      cairo_set_dash (painter->cr, &dash, has_lane ? 0 : 1, 0);
      paint_card (painter, label, has_lane ? painter->palette.card : theme->background,
                  gs_color_faded (theme->rule, theme->is_paper ? 1 : 1.4), 0.08);
      cairo_set_dash (painter->cr, NULL, 0, 0);
    }
}

static void
paint_figure (const GsStreetPainter *painter, const GsLabel *label)
{
  cairo_t *cr = painter->cr;
  const GsDrawing *drawing = painter->drawing;
  const GsTheme *theme = painter->theme;
  const GsLeg *leg = &drawing->streets.legs[gs_movement_direction (label->index)];
  gboolean has_lane = gs_intersection_count_lanes (&drawing->options.project->intersection, label->index) > 0;
  gboolean is_stale = drawing->options.is_stale && drawing->options.figure != GS_FIGURE_VOLUME;
  GsStanding standing = figure_standing (painter, label->index);
  const GsColor inks[] = { has_lane ? theme->text : theme->dim_text, theme->near_limit, theme->over_limit };
  cairo_rectangle_t text = gs_lettering_extents (label->text);
  double em = drawing->font_size;
  GsPoint glyph = { 0, 0.85 * em - label->height / 2 };
  GsPoint corner = { -text.width / 2, label->height / 2 - text.height - 0.1 * em };

  if (fabs (leg->out.x) > fabs (leg->out.y))
    {
      glyph = (GsPoint){ 0.9 * em - label->width / 2, 0 };
      corner = (GsPoint){ label->width / 2 - text.width - 0.4 * em, -text.height / 2 };
    }
  paint_figure_card (painter, label, standing, has_lane);
  show_text (cr, label->text, corner.x, corner.y,
             gs_color_faded (inks[standing], is_stale ? GS_STALE_ALPHA : 1));

  cairo_translate (cr, glyph.x, glyph.y);
  cairo_rotate (cr, gs_leg_heading_rad (leg));
  cairo_scale (cr, GLYPH_EM * em / 10, GLYPH_EM * em / 10);
  gs_set_color (cr, gs_color_faded (theme->dim_text, has_lane ? 1 : 0.5));
  gs_paint_lane_arrow (cr, GS_BIT (gs_movement_turn (label->index)), 10);
}

static void
paint_north (const GsStreetPainter *painter, const GsLabel *label)
{
  cairo_t *cr = painter->cr;
  double em = painter->drawing->font_size;
  double top = show_text (cr, label->text, -gs_lettering_extents (label->text).width / 2, -label->height / 2,
                          painter->theme->dim_text);
  double bottom = label->height / 2 - 0.1 * em;

  cairo_set_line_width (cr, em / 14);
  for (int side = -1; side <= 1; side += 2)
    {
      cairo_move_to (cr, 0, top);
      cairo_line_to (cr, side * 0.55 * em, bottom);
      cairo_line_to (cr, 0, bottom - 0.45 * em);
      cairo_close_path (cr);
      if (side < 0)
        cairo_fill_preserve (cr);
      cairo_stroke (cr);
    }
}

static void
paint_legend (const GsStreetPainter *painter, const GsLabel *label)
{
  const GsDrawing *drawing = painter->drawing;
  double left = -label->width / 2;
  double y = show_text (painter->cr, label->text, left, -label->height / 2, painter->theme->dim_text);

  if (label->detail == NULL)
    return;

  double length = gs_drawing_bar_length (drawing, drawing->bar_reach * GS_LEGEND_BAR_SHARE);
  double height = gs_lettering_extents (label->detail).height;

  show_text (painter->cr, label->detail, left + length + drawing->font_size / 2, y, painter->theme->dim_text);
  cairo_rectangle (painter->cr, left, y + 0.35 * height, length, 0.35 * height);
  cairo_fill (painter->cr);
}

static void
paint_words (const GsStreetPainter *painter, const GsLabel *label, GsColor upper_color, GsColor lower_color)
{
  cairo_rectangle_t upper = gs_lettering_extents (label->text);
  cairo_rectangle_t lower = gs_lettering_extents (label->detail);
  double left = -MAX (upper.width, lower.width) / 2;
  double y = show_text (painter->cr, label->text, left, -(upper.height + lower.height) / 2, upper_color);

  show_text (painter->cr, label->detail, left, y, lower_color);
}

static void
paint_label (const GsStreetPainter *painter, const GsLabel *label)
{
  const GsTheme *theme = painter->theme;
  const GsApproach *approaches = painter->drawing->options.project->intersection.approaches;

  if (label->kind == GS_LABEL_PROBLEM)
    paint_card (painter, label, painter->palette.card, theme->over_limit, 0.1);
  else if (label->covers_pavement && label->kind != GS_LABEL_BAY && label->kind != GS_LABEL_FIGURE)
    paint_card (painter, label, theme->background, theme->background, 0.08);

  switch (label->kind)
    {
    case GS_LABEL_FIGURE:
      paint_figure (painter, label);
      break;
    case GS_LABEL_NORTH:
      paint_north (painter, label);
      break;
    case GS_LABEL_LEGEND:
      paint_legend (painter, label);
      break;
    case GS_LABEL_BAY:
      paint_words (painter, label, painter->palette.white, painter->palette.white);
      break;
    case GS_LABEL_STREET:
      paint_words (painter, label, approaches[label->index].street[0] != '\0' ? theme->text : theme->dim_text,
                   theme->dim_text);
      break;
    default:
      paint_words (painter, label, theme->text, theme->dim_text);
    }
}

/* An outline, and a leader that runs under the labels to the message. */
static void
mark_problem (const GsStreetPainter *painter, guint index)
{
  const GsDrawing *drawing = painter->drawing;
  const GsProblem *problem = drawing->options.problems->pdata[index];
  const GsLabel *message = gs_drawing_find_label (drawing, GS_LABEL_PROBLEM, index);
  GsQuad place;

  if (!gs_drawing_locate_problem (drawing, problem, &place))
    return;
  gs_set_color (painter->cr, painter->palette.over_limit);
  cairo_set_line_width (painter->cr, drawing->font_size / 6);
  if (problem->place != GS_PLACE_FLOW)
    gs_quad_trace (painter->cr, &place);
  if (message != NULL)
    {
      GsPoint from = gs_quad_center (&place);

      for (guint i = 0; problem->place != GS_PLACE_FLOW && i < 4; i++)
        if (gs_point_distance (place.corners[i], message->center) < gs_point_distance (from, message->center))
          from = place.corners[i];
      cairo_move_to (painter->cr, from.x, from.y);
      cairo_line_to (painter->cr, message->center.x, message->center.y);
    }
  cairo_stroke (painter->cr);
}

void
gs_paint_labels (const GsStreetPainter *painter)
{
  const GsDrawing *drawing = painter->drawing;

  for (guint i = 0; drawing->options.problems != NULL && i < drawing->options.problems->len; i++)
    mark_problem (painter, i);
  for (guint i = 0; i < drawing->labels->len; i++)
    {
      const GsLabel *label = &g_array_index (drawing->labels, GsLabel, i);

      cairo_save (painter->cr);
      cairo_translate (painter->cr, label->center.x, label->center.y);
      cairo_rotate (painter->cr, label->angle_rad);
      paint_label (painter, label);
      cairo_restore (painter->cr);
    }
}
