/* Lays out the legs in feet and fits them to the area. */
#include "draw/intersection/streets.h"

#include "draw/intersection/curbs.h"

#include <string.h>

#define PARKING_LANE_FT 8
#define STOP_LINE_SETBACK_FT 4
#define TAPER_FT 16
#define ABSENT_LEG_RUN_FT 12
#define LEAST_SCALE 1e-3

GsPoint
gs_leg_point (const GsStreets *streets, GsDirection leg, double out_ft, double right_ft)
{
  GsPoint on_axis = gs_point_along (streets->center, streets->legs[leg].out, out_ft * streets->scale);

  return gs_point_along (on_axis, streets->legs[leg].right, right_ft * streets->scale);
}

GsQuad
gs_leg_quad (const GsStreets *streets, GsDirection leg, double near_ft, double far_ft, double left_ft,
             double right_ft)
{
  return (GsQuad){
    { gs_leg_point (streets, leg, near_ft, left_ft), gs_leg_point (streets, leg, near_ft, right_ft),
      gs_leg_point (streets, leg, far_ft, right_ft), gs_leg_point (streets, leg, far_ft, left_ft) }
  };
}

gboolean
gs_lane_closes (const GsLeg *leg, guint lane)
{
  return lane < leg->n_left_bays || lane + leg->n_right_bays >= leg->n_lanes;
}

GsQuad
gs_lane_quad (const GsStreets *streets, GsDirection leg, guint lane)
{
  const GsLeg *shape = &streets->legs[leg];
  double far_ft =
      gs_lane_closes (shape, lane) ? shape->bay_end_ft[lane] + shape->taper_ft / 2 : shape->end_ft;

  return gs_leg_quad (streets, leg, shape->stop_ft, MIN (far_ft, shape->end_ft), shape->edges_ft[lane],
                      shape->edges_ft[lane + 1]);
}

double
gs_lane_middle_ft (const GsLeg *leg, guint lane)
{
  return (leg->edges_ft[lane] + leg->edges_ft[lane + 1]) / 2;
}

double
gs_exit_lane_middle_ft (const GsLeg *leg, guint lane)
{
  return leg->exit_inner_ft
         + (leg->left_curb.right_ft - leg->exit_inner_ft) * (lane + 0.5) / leg->n_exit_lanes;
}

void
gs_leg_transform (cairo_t *cr, const GsStreets *streets, GsDirection leg)
{
  cairo_translate (cr, streets->center.x, streets->center.y);
  cairo_rotate (cr, gs_leg_heading_rad (&streets->legs[leg]));
  cairo_scale (cr, streets->scale, streets->scale);
}

double
gs_leg_heading_rad (const GsLeg *leg)
{
  return atan2 (leg->right.y, leg->right.x);
}

static double
lanes_width_ft (const GsApproach *approach, guint count)
{
  double width_ft = 0;

  for (guint i = 0; i < count; i++)
    width_ft += approach->lanes[i].width_ft;
  return width_ft;
}

static double
left_lanes_ft (const GsApproach *approach)
{
  guint count = 0;

  while (count < approach->n_lanes && approach->lanes[count].use == GS_USE_L)
    count++;
  return lanes_width_ft (approach, count);
}

/* How far right of the axis the through lanes begin. Median and left lanes straddle the axis, so that
 * through lanes face the lanes that receive them. */
static double
through_offset_ft (const GsIntersection *intersection, GsDirection direction)
{
  const GsApproach *approach = &intersection->approaches[direction];
  const GsApproach *opposite = &intersection->approaches[gs_opposite (direction)];

  if (gs_intersection_exit_lanes (intersection, direction) > 0)
    return (approach->median_ft + left_lanes_ft (approach)) / 2;
  if (opposite->present && opposite->n_lanes > 0
      && gs_intersection_exit_lanes (intersection, gs_opposite (direction)) > 0)
    return (opposite->median_ft + left_lanes_ft (opposite)) / 2;
  return left_lanes_ft (approach) - lanes_width_ft (approach, approach->n_lanes) / 2;
}

static void
lay_out_section (GsLeg *leg, const GsIntersection *intersection, GsDirection direction)
{
  const GsApproach *approach = &intersection->approaches[direction];
  GsDirection opposite = gs_opposite (direction);
  double width_ft = gs_intersection_leg_width_ft (intersection, direction);

  leg->n_lanes = leg->n_signal_lanes = approach->n_lanes;
  leg->n_exit_lanes = gs_intersection_exit_lanes (intersection, direction);
  if (leg->n_lanes > 0)
    leg->edges_ft[0] = through_offset_ft (intersection, direction) - left_lanes_ft (approach);
  else if (gs_intersection_count_lanes (intersection, gs_movement (opposite, GS_THROUGH)) > 0)
    leg->edges_ft[0] = -through_offset_ft (intersection, opposite);
  else
    leg->edges_ft[0] = width_ft / 2;

  for (guint i = 0; i < leg->n_lanes; i++)
    leg->edges_ft[i + 1] = leg->edges_ft[i] + approach->lanes[i].width_ft;
  while (approach->right_turn == GS_RIGHT_FREE && leg->n_signal_lanes > 0
         && approach->lanes[leg->n_signal_lanes - 1].use == GS_USE_R)
    leg->n_signal_lanes--;

  leg->has_parking = leg->n_lanes > 0 && gs_is_set (approach->parking_maneuvers_per_h);
  leg->exit_inner_ft =
      leg->edges_ft[0] - (leg->n_lanes > 0 && leg->n_exit_lanes > 0 ? approach->median_ft : 0);
  leg->left_curb.right_ft = leg->edges_ft[leg->n_lanes] - width_ft;
  leg->right_curb.right_ft = leg->edges_ft[leg->n_lanes] + (leg->has_parking ? PARKING_LANE_FT : 0);
}

/* An absent leg would continue the one that faces it. */
static double
drawn_bearing_deg (const GsIntersection *intersection, GsDirection direction)
{
  if (!intersection->approaches[direction].present
      && intersection->approaches[gs_opposite (direction)].present)
    return gs_intersection_bearing_deg (intersection, gs_opposite (direction)) + 180;
  return gs_intersection_bearing_deg (intersection, direction);
}

static void
set_least_lengths (GsStreets *streets, const GsIntersection *intersection, double run_ft)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsLeg *leg = &streets->legs[d];
      gboolean has_crosswalk = leg->present && intersection->approaches[d].crosswalk.present;

      leg->stop_ft = leg->mouth_ft + STOP_LINE_SETBACK_FT + (has_crosswalk ? GS_CROSSWALK_FT : 0);
      leg->end_ft = leg->stop_ft + (leg->present ? run_ft : ABSENT_LEG_RUN_FT);
      leg->end_ft = MAX (leg->end_ft, MAX (leg->left_curb.start_ft, leg->right_curb.start_ft));
    }
}

static GsQuad
leg_outline (const GsStreets *streets, GsDirection direction)
{
  const GsLeg *leg = &streets->legs[direction];

  return gs_leg_quad (streets, direction, 0, leg->end_ft, leg->left_curb.right_ft - GS_SIDEWALK_FT,
                      leg->right_curb.right_ft + GS_SIDEWALK_FT);
}

static void
choose_scale (GsStreets *streets, const GsStreetsFit *fit)
{
  GsPoint low = { -1, -1 };
  GsPoint high = { 1, 1 };

  streets->scale = 1;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (streets->legs[d].present || (fit->absent_legs & GS_BIT (d)))
      {
        GsQuad outline = leg_outline (streets, d);
        cairo_rectangle_t box = gs_quad_bounds (&outline);

        low = (GsPoint){ MIN (low.x, box.x), MIN (low.y, box.y) };
        high = (GsPoint){ MAX (high.x, box.x + box.width), MAX (high.y, box.y + box.height) };
      }

  double scale = MIN (fit->area.width / (high.x - low.x), fit->area.height / (high.y - low.y));

  streets->scale = MAX (MIN (scale, fit->max_scale), LEAST_SCALE);
  streets->center = (GsPoint){ fit->area.x + (fit->area.width - (low.x + high.x) * streets->scale) / 2,
                               fit->area.y + (fit->area.height - (low.y + high.y) * streets->scale) / 2 };
}

static double
room_ahead (double from, double direction, double low, double size)
{
  if (fabs (direction) < 1e-6)
    return G_MAXDOUBLE;
  return ((direction > 0 ? low + size : low) - from) / direction;
}

/* Legs grow to the edge of the area, but not so far that the plan looks stretched. */
static void
extend_leg (GsStreets *streets, GsDirection direction, const GsStreetsFit *fit)
{
  GsLeg *leg = &streets->legs[direction];
  GsQuad outline = leg_outline (streets, direction);
  double room = 1.5 * fit->run_ft * streets->scale;

  for (guint i = 2; i < 4; i++)
    {
      room = fmin (room, room_ahead (outline.corners[i].x, leg->out.x, fit->area.x, fit->area.width));
      room = fmin (room, room_ahead (outline.corners[i].y, leg->out.y, fit->area.y, fit->area.height));
    }
  leg->end_ft += MAX (room, 0) / streets->scale;
}

double
gs_streets_shortest_run_ft (const GsStreets *streets)
{
  double run_ft = G_MAXDOUBLE;

  for (const GsLeg *leg = streets->legs; leg < streets->legs + GS_N_DIRECTIONS; leg++)
    if (leg->n_lanes > 0)
      run_ft = MIN (run_ft, leg->end_ft - leg->stop_ft);
  return run_ft;
}

/* The lanes of one side close one after the other, from `first` in steps of `step`. */
static void
end_bays (GsLeg *leg, const GsApproach *approach, int first, int step, guint count, double shrink)
{
  double least_ft = step > 0 ? leg->stop_ft : MAX (leg->stop_ft, leg->right_curb.start_ft);

  for (guint n = 0; n < count; n++)
    {
      int i = first + step * (int) n;
      double storage_ft = approach->lanes[i].storage_ft;
      double latest_ft = leg->end_ft - (count - n) * leg->taper_ft - 3;
      double end_ft = shrink > 0 ? leg->stop_ft + storage_ft * shrink
                                 : MIN (leg->stop_ft + MAX (storage_ft, GS_ARROW_ZONE_FT), latest_ft);

      leg->bay_end_ft[i] = MAX (end_ft, least_ft);
      least_ft = leg->bay_end_ft[i] + leg->taper_ft;
    }
}

static void
lay_out_bays (GsLeg *leg, const GsApproach *approach, double shrink)
{
  const GsLane *lanes = approach->lanes;

  /* One lane always stays open. */
  while (leg->n_left_bays + 1 < leg->n_lanes && gs_is_set (lanes[leg->n_left_bays].storage_ft)
         && (lanes[leg->n_left_bays].use & GS_USE_L))
    leg->n_left_bays++;
  while (leg->n_left_bays + leg->n_right_bays + 1 < leg->n_lanes
         && gs_is_set (lanes[leg->n_lanes - 1 - leg->n_right_bays].storage_ft))
    leg->n_right_bays++;

  leg->taper_ft = (double) TAPER_FT / MAX (1, MAX (leg->n_left_bays, leg->n_right_bays));
  end_bays (leg, approach, 0, 1, leg->n_left_bays, shrink);
  end_bays (leg, approach, (int) leg->n_lanes - 1, -1, leg->n_right_bays, shrink);
}

void
gs_streets_init (GsStreets *streets, const GsIntersection *intersection, const GsStreetsFit *fit)
{
  memset (streets, 0, sizeof *streets);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsLeg *leg = &streets->legs[d];
      double bearing_rad = drawn_bearing_deg (intersection, d) * GS_RADIANS_PER_DEGREE;

      leg->present = intersection->approaches[d].present;
      leg->right = (GsPoint){ cos (bearing_rad), sin (bearing_rad) };
      leg->out = (GsPoint){ -leg->right.y, leg->right.x };
      if (leg->present)
        lay_out_section (leg, intersection, d);
    }
  gs_curbs_find_corners (streets);
  set_least_lengths (streets, intersection, fit->run_ft);
  choose_scale (streets, fit);

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (streets->legs[d].present)
      extend_leg (streets, d, fit);

  double shrink = fit->queue_reach_ft > 0 ? gs_streets_shortest_run_ft (streets) / fit->queue_reach_ft : 0;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    lay_out_bays (&streets->legs[d], &intersection->approaches[d], shrink);
  gs_curbs_trace (streets);
}
