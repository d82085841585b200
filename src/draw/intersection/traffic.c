/* Paints traffic on the pavement: volumes, bars and rights of way. */
#include "draw/intersection/painter.h"

#include "draw/intersection/captions.h"
#include "draw/intersection/readouts.h"
#include "draw/intersection/lane-arrow.h"
#include "draw/intersection/pavement.h"

#define WIDEST_BAND_FT 13
#define LEAST_FULL_BAND_VPH 900
#define BAR_INSET_FT 1.2
#define WAY_WIDTH_FT 1.7

GsStanding
gs_group_standing (const GsStreetPainter *painter, guint group)
{
  const GsDrawingOptions *options = &painter->drawing->options;
  const GsGroupRating *rating = &options->result->rating.groups[group];

  if (options->figure == GS_FIGURE_QUEUE)
    return rating->overflows ? GS_STANDING_OVER_LIMIT : GS_STANDING_GOOD;
  if (options->figure == GS_FIGURE_DELAY)
    return rating->los == 'F'   ? GS_STANDING_OVER_LIMIT
           : rating->los == 'E' ? GS_STANDING_NEAR_LIMIT
                                : GS_STANDING_GOOD;
  if (rating->breaks_limit)
    return GS_STANDING_OVER_LIMIT;

  /* The theme decides what is near, so that the tables agree. */
  GsColor color = gs_theme_vc_color (painter->theme, rating->vc, options->result->site.groups[group].max_vc);

  return color.red == painter->theme->good.red ? GS_STANDING_GOOD : GS_STANDING_NEAR_LIMIT;
}

void
gs_paint_bars (const GsStreetPainter *painter)
{
  const GsDrawing *drawing = painter->drawing;
  const GsSite *site = &drawing->options.result->site;
  const GsColor colors[] = { painter->palette.good, painter->palette.near_limit,
                             painter->palette.over_limit };

  for (guint g = 0; g < site->n_groups; g++)
    {
      const GsLaneGroup *group = &site->groups[g];
      const GsLeg *leg = &drawing->streets.legs[group->direction];
      double length_ft = gs_drawing_bar_length (drawing, gs_readout_bar_value (&drawing->options, g))
                         / drawing->streets.scale;

      /* A stale result may know of lanes that are gone. */
      guint last = MIN (group->first_lane + group->n_lanes, leg->n_lanes);

      for (guint i = group->first_lane; gs_is_set (length_ft) && i < last; i++)
        {
          GsQuad bar = gs_leg_quad (&drawing->streets, group->direction, leg->stop_ft,
                                    MIN (leg->stop_ft + length_ft, leg->end_ft),
                                    leg->edges_ft[i] + BAR_INSET_FT, leg->edges_ft[i + 1] - BAR_INSET_FT);

          gs_quad_trace (painter->cr, &bar);
        }
      gs_set_color (painter->cr, gs_color_faded (colors[gs_group_standing (painter, g)],
                                                 drawing->options.is_stale ? GS_STALE_ALPHA / 2 : 0.62));
      cairo_fill (painter->cr);
    }
}

/* Bit i is set if lane i serves the movement and there is a way out. */
static guint
lanes_of (const GsDrawing *drawing, GsMovement movement)
{
  GsDirection direction = gs_movement_direction (movement);
  const GsApproach *approach = &drawing->options.project->intersection.approaches[direction];
  guint lanes = 0;

  for (guint i = 0; i < drawing->streets.legs[direction].n_lanes; i++)
    if (approach->lanes[i].use & GS_BIT (gs_movement_turn (movement)))
      lanes |= GS_BIT (i);
  return drawing->streets.legs[gs_exit_leg (movement)].n_exit_lanes > 0 ? lanes : 0;
}

static GsPoint
last_direction (const GsLine *line)
{
  GsPoint from = line->points[line->n_points - 2];
  GsPoint to = line->points[line->n_points - 1];
  double length = MAX (gs_point_distance (from, to), 1e-9);

  return (GsPoint){ (to.x - from.x) / length, (to.y - from.y) / length };
}

static void
paint_bands (const GsStreetPainter *painter)
{
  const GsDrawing *drawing = painter->drawing;
  const GsProject *project = drawing->options.project;
  const GsScenario *scenario = gs_project_scenario (project, drawing->options.scenario);
  double full_vph = LEAST_FULL_BAND_VPH;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    full_vph = MAX (full_vph, scenario->flows[m].volume_vph);
  gs_set_color (painter->cr, gs_color_faded (painter->palette.accent, painter->emphasis.movements != 0 ? 0.16
                                                                      : painter->theme->is_paper       ? 0.25
                                                                                                 : 0.36));
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      guint lanes = lanes_of (drawing, m);
      double width = WIDEST_BAND_FT * scenario->flows[m].volume_vph / full_vph * drawing->streets.scale;

      if (lanes == 0 || width == 0)
        continue;

      double middle = (g_bit_nth_lsf (lanes, -1) + g_bit_nth_msf (lanes, -1)) / 2.0;
      GsLine way = gs_streets_path (&drawing->streets, &project->intersection, m, middle);
      GsPoint direction = last_direction (&way);

      way.n_points--;
      gs_line_trace (painter->cr, &way);
      cairo_set_line_width (painter->cr, width);
      cairo_stroke (painter->cr);
      gs_paint_arrowhead (painter->cr, way.points[way.n_points - 1], direction,
                          0.5 * width + 3 * drawing->streets.scale, width + 3.5 * drawing->streets.scale);
    }
}

static void
tint_lanes (const GsStreetPainter *painter)
{
  const GsDrawing *drawing = painter->drawing;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      guint lanes = (painter->emphasis.movements & GS_BIT (m)) ? lanes_of (drawing, m) : 0;

      for (int i = g_bit_nth_lsf (lanes, -1); i >= 0; i = g_bit_nth_lsf (lanes, i))
        {
          GsQuad lane = gs_lane_quad (&drawing->streets, gs_movement_direction (m), (guint) i);

          gs_quad_trace (painter->cr, &lane);
        }
    }
  gs_set_color (
      painter->cr,
      gs_color_faded (painter->emphasis.is_phase ? painter->palette.good : painter->palette.accent, 0.3));
  cairo_fill (painter->cr);
}

void
gs_paint_traffic (const GsStreetPainter *painter)
{
  const GsDrawing *drawing = painter->drawing;

  if (drawing->bar_reach == 0)
    tint_lanes (painter);
  if (drawing->options.figure == GS_FIGURE_VOLUME && !drawing->options.is_thumbnail
      && !painter->emphasis.is_phase)
    paint_bands (painter);
}

static void
paint_way (const GsStreetPainter *painter, const GsLine *way, GsColor color, gboolean is_dashed)
{
  cairo_t *cr = painter->cr;
  double width = MAX (WAY_WIDTH_FT * painter->drawing->streets.scale, 2);
  const double dashes[] = { 2.4 * width, 1.6 * width };

  /* A casing keeps crossing ways apart. */
  gs_line_trace (cr, way);
  gs_set_color (cr, painter->palette.asphalt);
  cairo_set_line_width (cr, 1.8 * width);
  cairo_stroke_preserve (cr);
  gs_set_color (cr, color);
  cairo_set_line_width (cr, width);
  cairo_set_dash (cr, dashes, is_dashed ? G_N_ELEMENTS (dashes) : 0, 0);
  cairo_stroke (cr);
  cairo_set_dash (cr, NULL, 0, 0);
  gs_paint_arrowhead (cr, way->points[way->n_points - 1], last_direction (way), 3.4 * width, 3.4 * width);
}

static GsMovementSet
never_protected (const GsResult *result)
{
  GsMovementSet protected_movements = 0;
  GsMovementSet permitted_movements = 0;

  for (guint i = 0; result != NULL && i < result->plan.n_phases; i++)
    {
      protected_movements |= result->plan.phases[i].protected_movements;
      permitted_movements |= result->plan.phases[i].permitted_movements;
    }
  return permitted_movements & ~protected_movements;
}

static void
paint_walk (const GsStreetPainter *painter, GsDirection direction)
{
  const GsStreets *streets = &painter->drawing->streets;
  const GsLeg *leg = &streets->legs[direction];
  double out_ft = leg->mouth_ft + GS_CROSSWALK_FT / 2;
  GsPoint middle =
      gs_leg_point (streets, direction, out_ft, (leg->left_curb.right_ft + leg->right_curb.right_ft) / 2);
  GsLine leftward = { 2, { middle, gs_leg_point (streets, direction, out_ft, leg->left_curb.right_ft + 4) } };
  GsLine rightward = { 2,
                       { middle, gs_leg_point (streets, direction, out_ft, leg->right_curb.right_ft - 4) } };
  GsQuad crosswalk = gs_crosswalk_quad (streets, direction);

  gs_quad_trace (painter->cr, &crosswalk);
  gs_set_color (painter->cr, gs_color_faded (painter->palette.asphalt, 0.6));
  cairo_fill (painter->cr);
  paint_way (painter, &leftward, painter->palette.accent, TRUE);
  paint_way (painter, &rightward, painter->palette.accent, TRUE);
}

static void
outline_spot (const GsStreetPainter *painter)
{
  const GsStreets *streets = &painter->drawing->streets;
  GsSpot spot = painter->emphasis.spot;
  const GsLeg *leg = &streets->legs[spot.leg];
  GsQuad quad;

  if (spot.part == GS_PART_LANE && spot.lane < leg->n_lanes)
    quad = gs_lane_quad (streets, spot.leg, spot.lane);
  else if (spot.part == GS_PART_CROSSWALK && leg->present)
    quad = gs_crosswalk_quad (streets, spot.leg);
  else if (spot.part == GS_PART_LEG && leg->present)
    quad = gs_leg_quad (streets, spot.leg, leg->mouth_ft, leg->end_ft, leg->left_curb.right_ft,
                        leg->right_curb.right_ft);
  else
    return;
  gs_quad_trace (painter->cr, &quad);
  gs_set_color (painter->cr, painter->palette.accent);
  cairo_set_line_width (painter->cr, painter->drawing->font_size / 6);
  cairo_stroke (painter->cr);
}

void
gs_paint_emphasis (const GsStreetPainter *painter)
{
  const GsDrawing *drawing = painter->drawing;
  const GsEmphasis *emphasis = &painter->emphasis;
  GsMovementSet dashed = emphasis->is_phase ? emphasis->permitted : never_protected (drawing->options.result);

  outline_spot (painter);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if ((emphasis->crosswalks & GS_BIT (d)) && drawing->streets.legs[d].present)
      paint_walk (painter, d);

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      guint lanes = (emphasis->movements & GS_BIT (m)) ? lanes_of (drawing, m) : 0;
      gboolean is_dashed = (dashed & GS_BIT (m)) != 0;
      GsColor phase_color = is_dashed ? painter->palette.near_limit : painter->palette.good;

      for (int i = g_bit_nth_lsf (lanes, -1); i >= 0; i = g_bit_nth_lsf (lanes, i))
        {
          GsLine way = gs_streets_path (&drawing->streets, &drawing->options.project->intersection, m, i);

          paint_way (painter, &way, emphasis->is_phase ? phase_color : painter->palette.accent, is_dashed);
        }
    }
}
