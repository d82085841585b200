/* Paints the streets. Markings follow the MUTCD: yellow between opposing traffic, white within it.
 * Each leg is painted in its own feet, with x to the driver's right and y away from the center. */
#include "draw/intersection/pavement.h"

#include "draw/intersection/lane-arrow.h"

#define LINE_FT 0.6
#define STOP_LINE_FT 1.8
#define CURB_FT 0.9
#define ZEBRA_PITCH_FT 4
#define HATCH_PITCH_FT 6
#define ARROW_LENGTH_FT 16
#define PARKING_STALL_FT 20
#define BUS_STOP_FT 24
#define LEAST_RAISED_MEDIAN_FT 2.5

static void
trace_curbs (cairo_t *cr, const GsStreets *streets)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      cairo_new_sub_path (cr);
      gs_line_trace (cr, &streets->legs[d].curb);
    }
}

void
gs_paint_pavement (cairo_t *cr, const GsStreets *streets, const GsPalette *palette)
{
  GsDirection leg = GS_EB;
  GsLegSet traced = 0;

  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  if (palette->sidewalk.alpha > 0)
    {
      trace_curbs (cr, streets);
      gs_set_color (cr, palette->sidewalk);
      cairo_set_line_width (cr, 2 * GS_SIDEWALK_FT * streets->scale);
      cairo_stroke (cr);
    }

  while (leg < GS_SB && !streets->legs[leg].present)
    leg++;
  for (; !(traced & GS_BIT (leg)); leg = streets->legs[leg].next)
    {
      gs_line_trace (cr, &streets->legs[leg].curb);
      traced |= GS_BIT (leg);
    }
  gs_set_color (cr, palette->asphalt);
  cairo_fill (cr);

  trace_curbs (cr, streets);
  gs_set_color (cr, palette->curb);
  cairo_set_line_width (cr, CURB_FT * streets->scale);
  cairo_stroke (cr);
}

static void
stroke_along (cairo_t *cr, double right_ft, double near_ft, double far_ft, gboolean is_broken)
{
  static const double dashes_ft[] = { 6, 7 };

  if (far_ft <= near_ft)
    return;
  cairo_set_dash (cr, dashes_ft, is_broken ? G_N_ELEMENTS (dashes_ft) : 0, dashes_ft[0]);
  cairo_move_to (cr, right_ft, near_ft);
  cairo_line_to (cr, right_ft, far_ft);
  cairo_stroke (cr);
  cairo_set_dash (cr, NULL, 0, 0);
}

static void
paint_lane_lines (cairo_t *cr, const GsLeg *leg, const GsApproach *approach)
{
  double solid_ft = leg->stop_ft + GS_ARROW_ZONE_FT;

  for (guint i = 1; i < leg->n_exit_lanes; i++)
    stroke_along (cr, (gs_exit_lane_middle_ft (leg, i - 1) + gs_exit_lane_middle_ft (leg, i)) / 2,
                  leg->stop_ft - 4, leg->end_ft, TRUE);

  for (guint i = 1; i < leg->n_lanes; i++)
    {
      gboolean inner_closes = i - 1 < leg->n_left_bays;

      if (inner_closes || gs_lane_closes (leg, i))
        stroke_along (cr, leg->edges_ft[i], leg->stop_ft, leg->bay_end_ft[inner_closes ? i - 1 : i], FALSE);
      else
        {
          gboolean both_through = (approach->lanes[i - 1].use & approach->lanes[i].use & GS_USE_T) != 0;

          stroke_along (cr, leg->edges_ft[i], leg->stop_ft, solid_ft, FALSE);
          stroke_along (cr, leg->edges_ft[i], solid_ft, leg->end_ft, both_through);
        }
    }
}

/* Outlines the current path and fills it with diagonal stripes. */
static void
hatch (cairo_t *cr, const GsLeg *leg)
{
  double width_ft = leg->right_curb.right_ft - leg->edges_ft[0];

  cairo_stroke_preserve (cr);
  cairo_save (cr);
  cairo_clip (cr);
  for (guint i = 0; leg->stop_ft + i * HATCH_PITCH_FT < leg->end_ft + width_ft; i++)
    {
      cairo_move_to (cr, leg->edges_ft[0], leg->stop_ft + i * HATCH_PITCH_FT);
      cairo_rel_line_to (cr, width_ft, -width_ft);
    }
  cairo_stroke (cr);
  cairo_restore (cr);
}

/* Continues the path along the open side of the left bays, to beyond the leg's end. */
static void
trace_left_bays (cairo_t *cr, const GsLeg *leg)
{
  for (guint i = 0; i < leg->n_left_bays; i++)
    {
      cairo_line_to (cr, leg->edges_ft[i], leg->bay_end_ft[i]);
      cairo_line_to (cr, leg->edges_ft[i + 1], leg->bay_end_ft[i] + leg->taper_ft);
    }
  cairo_line_to (cr, leg->edges_ft[leg->n_left_bays], leg->end_ft + GS_ARROW_ZONE_FT);
}

static void
paint_raised_median (cairo_t *cr, const GsLeg *leg, const GsPalette *palette)
{
  double width_ft = leg->edges_ft[0] - leg->exit_inner_ft;
  double nose_ft = MIN (width_ft / 2, GS_CROSSWALK_FT);
  double near_ft = leg->stop_ft - STOP_LINE_FT + nose_ft;

  cairo_move_to (cr, leg->exit_inner_ft, leg->end_ft + GS_ARROW_ZONE_FT);
  cairo_arc (cr, leg->exit_inner_ft + nose_ft, near_ft, nose_ft, G_PI, 3 * G_PI_2);
  cairo_arc (cr, leg->edges_ft[0] - nose_ft, near_ft, nose_ft, 3 * G_PI_2, 2 * G_PI);
  trace_left_bays (cr, leg);
  gs_set_color (cr, palette->island);
  cairo_fill_preserve (cr);
  gs_set_color (cr, palette->yellow);
  cairo_stroke (cr);
}

static void
paint_center (cairo_t *cr, const GsLeg *leg, const GsPalette *palette)
{
  if (leg->edges_ft[0] - leg->exit_inner_ft >= LEAST_RAISED_MEDIAN_FT)
    {
      paint_raised_median (cr, leg, palette);
      return;
    }
  gs_set_color (cr, palette->yellow);
  if (leg->n_exit_lanes > 0)
    {
      stroke_along (cr, leg->exit_inner_ft - LINE_FT, leg->stop_ft - STOP_LINE_FT, leg->end_ft, FALSE);
      stroke_along (cr, leg->edges_ft[0] + LINE_FT, leg->stop_ft - STOP_LINE_FT,
                    leg->n_left_bays > 0 ? leg->bay_end_ft[0] : leg->end_ft, FALSE);
    }
  if (leg->n_left_bays > 0)
    {
      trace_left_bays (cr, leg);
      cairo_line_to (cr, leg->edges_ft[0] - LINE_FT, leg->end_ft + GS_ARROW_ZONE_FT);
      hatch (cr, leg);
    }
}

static void
paint_parking (cairo_t *cr, const GsLeg *leg, const GsPalette *palette)
{
  double edge_ft = leg->edges_ft[leg->n_lanes];
  double width_ft = leg->right_curb.right_ft - edge_ft;
  double first_ft = MAX (leg->stop_ft, leg->right_curb.start_ft) + 4;

  gs_set_color (cr, palette->white);
  stroke_along (cr, edge_ft, first_ft, leg->end_ft, FALSE);
  for (guint i = 0; first_ft + i * PARKING_STALL_FT < leg->end_ft; i++)
    {
      double near_ft = first_ft + i * PARKING_STALL_FT;

      gs_set_color (cr, palette->white);
      cairo_move_to (cr, edge_ft, near_ft);
      cairo_rel_line_to (cr, width_ft, 0);
      cairo_stroke (cr);
      gs_set_color (cr, palette->parked_car);
      gs_rounded_box_trace (cr, (cairo_rectangle_t){ edge_ft + 1.3, near_ft + 3, width_ft - 2.8, 14 }, 1.8);
      cairo_fill (cr);
    }

  gs_set_color (cr, palette->white);
  for (guint n = 1; n <= leg->n_right_bays; n++)
    {
      guint i = leg->n_lanes - n;

      cairo_line_to (cr, leg->edges_ft[i + 1], leg->bay_end_ft[i]);
      cairo_line_to (cr, leg->edges_ft[i], leg->bay_end_ft[i] + leg->taper_ft);
    }
  if (leg->n_right_bays > 0)
    {
      cairo_line_to (cr, leg->edges_ft[leg->n_lanes - leg->n_right_bays], leg->end_ft + GS_ARROW_ZONE_FT);
      cairo_line_to (cr, edge_ft, leg->end_ft + GS_ARROW_ZONE_FT);
      hatch (cr, leg);
    }
}

/* A shelter on the sidewalk. */
static void
paint_bus_stop (cairo_t *cr, const GsLeg *leg, const GsPalette *palette)
{
  cairo_rectangle_t shelter = { leg->right_curb.right_ft + 1,
                                MAX (leg->stop_ft, leg->right_curb.start_ft) + 2, GS_SIDEWALK_FT - 1,
                                BUS_STOP_FT };

  gs_rounded_box_trace (cr, shelter, 1.2);
  gs_set_color (cr, palette->accent);
  cairo_fill (cr);
  gs_set_color (cr, palette->card);
  for (guint i = 0; i < 4; i++)
    cairo_rectangle (cr, shelter.x + 1, shelter.y + 2 + i * 5.3, shelter.width - 2, 4);
  cairo_fill (cr);
}

static void
crosswalk_ends (const GsLeg *leg, double *left_ft, double *right_ft)
{
  double far_ft = leg->mouth_ft + GS_CROSSWALK_FT;

  *left_ft = leg->left_curb.right_ft - gs_curb_flare_ft (&leg->left_curb, far_ft);
  *right_ft = leg->right_curb.right_ft + gs_curb_flare_ft (&leg->right_curb, far_ft);
}

GsQuad
gs_crosswalk_quad (const GsStreets *streets, GsDirection leg)
{
  const GsLeg *shape = &streets->legs[leg];
  double left_ft = 0;
  double right_ft = 0;

  crosswalk_ends (shape, &left_ft, &right_ft);
  return gs_leg_quad (streets, leg, shape->mouth_ft, shape->mouth_ft + GS_CROSSWALK_FT, left_ft, right_ft);
}

static void
paint_crosswalk (cairo_t *cr, const GsLeg *leg, const GsPalette *palette)
{
  double left_ft = 0;
  double right_ft = 0;

  crosswalk_ends (leg, &left_ft, &right_ft);

  guint n_bars = (guint) ((right_ft - left_ft - 1) / ZEBRA_PITCH_FT);

  for (guint i = 0; i < n_bars; i++)
    cairo_rectangle (cr, (left_ft + right_ft) / 2 + (i + 0.25 - n_bars / 2.0) * ZEBRA_PITCH_FT,
                     leg->mouth_ft + 0.5, ZEBRA_PITCH_FT / 2.0, GS_CROSSWALK_FT - 1);
  gs_set_color (cr, gs_color_faded (palette->white, palette->sidewalk.alpha > 0 ? 0.85 : 0.5));
  cairo_fill (cr);
}

static void
paint_arrow (cairo_t *cr, GsPoint at_ft, double turn_rad, GsLaneUse use, double lane_width_ft)
{
  double size = MIN (1, lane_width_ft / GS_DEFAULT_LANE_WIDTH_FT);

  cairo_save (cr);
  cairo_translate (cr, at_ft.x, at_ft.y);
  cairo_rotate (cr, turn_rad);
  cairo_scale (cr, size, size);
  gs_paint_lane_arrow (cr, use, ARROW_LENGTH_FT);
  cairo_restore (cr);
}

static void
paint_arrows (cairo_t *cr, const GsLeg *leg, const GsApproach *approach)
{
  double out_ft = leg->stop_ft + GS_ARROW_ZONE_FT - 3 - ARROW_LENGTH_FT / 2.0;

  for (guint i = 0; i < leg->n_lanes; i++)
    {
      gboolean curves = i >= leg->n_signal_lanes && leg->island.n_points > 0;
      double flare_ft = curves ? gs_curb_flare_ft (&leg->right_curb, out_ft) : 0;

      paint_arrow (cr, (GsPoint){ gs_lane_middle_ft (leg, i) + flare_ft, out_ft },
                   curves ? acos (1 - flare_ft / leg->right_curb.radius_ft) * 0.8 : 0, approach->lanes[i].use,
                   approach->lanes[i].width_ft);
    }

  /* Nothing else would tell which way a street runs that only leaves. */
  for (guint i = 0; leg->n_lanes == 0 && i < leg->n_exit_lanes; i++)
    paint_arrow (cr, (GsPoint){ gs_exit_lane_middle_ft (leg, i), leg->end_ft - ARROW_LENGTH_FT }, G_PI,
                 GS_USE_T, GS_DEFAULT_LANE_WIDTH_FT);
}

static void
paint_leg (cairo_t *cr, const GsLeg *leg, const GsApproach *approach, const GsPalette *palette)
{
  if (approach->crosswalk.present)
    paint_crosswalk (cr, leg, palette);
  if (approach->buses_per_h > 0 && leg->n_lanes > 0)
    paint_bus_stop (cr, leg, palette);

  /* Bays and medians run past the end, where they are cut with the pavement. */
  cairo_rectangle (cr, leg->left_curb.right_ft - 1, 0,
                   2 * (leg->right_curb.right_ft - leg->left_curb.right_ft) + 24, leg->end_ft);
  cairo_clip (cr);
  cairo_set_line_width (cr, LINE_FT);
  if (leg->n_lanes > 0)
    paint_center (cr, leg, palette);
  if (leg->has_parking)
    paint_parking (cr, leg, palette);

  gs_set_color (cr, palette->white);
  paint_lane_lines (cr, leg, approach);
  cairo_rectangle (cr, leg->edges_ft[0], leg->stop_ft - STOP_LINE_FT,
                   leg->edges_ft[leg->n_signal_lanes] - leg->edges_ft[0], STOP_LINE_FT);
  cairo_fill (cr);
}

void
gs_paint_markings (cairo_t *cr, const GsStreets *streets, const GsIntersection *intersection,
                   const GsPalette *palette)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (streets->legs[d].present)
      {
        cairo_save (cr);
        gs_leg_transform (cr, streets, d);
        paint_leg (cr, &streets->legs[d], &intersection->approaches[d], palette);
        cairo_restore (cr);
      }

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (streets->legs[d].island.n_points > 0)
      {
        gs_line_trace (cr, &streets->legs[d].island);
        cairo_close_path (cr);
        gs_set_color (cr, palette->island);
        cairo_fill_preserve (cr);
        gs_set_color (cr, palette->white);
        cairo_set_line_width (cr, LINE_FT * streets->scale);
        cairo_stroke (cr);
      }
}

void
gs_paint_pavement_arrows (cairo_t *cr, const GsStreets *streets, const GsIntersection *intersection,
                          const GsPalette *palette)
{
  gs_set_color (cr, palette->white);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      cairo_save (cr);
      gs_leg_transform (cr, streets, d);
      paint_arrows (cr, &streets->legs[d], &intersection->approaches[d]);
      cairo_restore (cr);
    }
}
