/* The corners between legs, and the ways that vehicles take across them. */
#include "draw/intersection/curbs.h"

/* From where two straight curbs would meet to where the return begins. */
#define RETURN_FT 18
#define FREE_RETURN_FT 46
#define MOUTH_SETBACK_FT 10
#define LEAST_MOUTH_FT 3
#define LONGEST_FLARE_FT 24
#define ARC_SEGMENTS 20

/* Outside these angles two curbs meet too far away to make a corner. */
#define LEAST_CORNER_RAD (5 * GS_RADIANS_PER_DEGREE)
#define GREATEST_CORNER_RAD (145 * GS_RADIANS_PER_DEGREE)

static void
find_next_leg (GsStreets *streets, GsDirection direction)
{
  GsLeg *leg = &streets->legs[direction];

  leg->next = direction;
  leg->corner_rad = 2 * G_PI;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      /* The last term orders legs that share a bearing. */
      double angle_rad = gs_leg_heading_rad (leg) - gs_leg_heading_rad (&streets->legs[d])
                         + 1e-9 * ((int) direction - (int) d);

      angle_rad = fmod (angle_rad + 4 * G_PI, 2 * G_PI);
      if (d != direction && streets->legs[d].present && angle_rad < leg->corner_rad)
        {
          leg->next = d;
          leg->corner_rad = angle_rad;
        }
    }
}

/* How far out along `leg` a line `right_ft` from its axis meets the left curb of the next leg. */
static double
meeting_ft (const GsLeg *leg, const GsLeg *next, double right_ft)
{
  return (right_ft * cos (leg->corner_rad) - next->left_curb.right_ft) / sin (leg->corner_rad);
}

static void
round_corner (GsLeg *leg, GsLeg *next)
{
  double angle_rad = leg->corner_rad;
  double return_ft = leg->n_signal_lanes < leg->n_lanes ? FREE_RETURN_FT : RETURN_FT;
  double own_ft = meeting_ft (leg, next, leg->right_curb.right_ft);
  double next_ft = (leg->right_curb.right_ft - next->left_curb.right_ft * cos (angle_rad)) / sin (angle_rad);

  leg->right_curb.radius_ft = next->left_curb.radius_ft = return_ft * tan (angle_rad / 2);
  leg->right_curb.start_ft = own_ft + return_ft;
  next->left_curb.start_ft = next_ft + return_ft;
  leg->mouth_ft = MAX (leg->mouth_ft, own_ft + MOUTH_SETBACK_FT);
  next->mouth_ft = MAX (next->mouth_ft, next_ft + MOUTH_SETBACK_FT);
}

/* With no corner between them, the narrower leg flares out to meet the wider. */
static void
join_curbs (GsLeg *leg, GsLeg *next)
{
  double step_ft = leg->right_curb.right_ft + next->left_curb.right_ft;

  leg->right_curb.start_ft = leg->mouth_ft + CLAMP (-2 * step_ft, 0, LONGEST_FLARE_FT);
  next->left_curb.start_ft = next->mouth_ft + CLAMP (2 * step_ft, 0, LONGEST_FLARE_FT);
}

static double
widest_side_ft (const GsStreets *streets, GsStreet street)
{
  double widest_ft = 0;

  for (guint side = 0; side < 2; side++)
    {
      const GsLeg *leg = &streets->legs[gs_street_direction (street, side)];

      widest_ft = MAX (widest_ft, MAX (-leg->left_curb.right_ft, leg->right_curb.right_ft));
    }
  return widest_ft;
}

void
gs_curbs_find_corners (GsStreets *streets)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    streets->legs[d].mouth_ft = LEAST_MOUTH_FT;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsLeg *leg = &streets->legs[d];

      find_next_leg (streets, d);
      if (!leg->present)
        leg->mouth_ft =
            MOUTH_SETBACK_FT
            + widest_side_ft (streets, gs_street_of (d) == GS_EAST_WEST ? GS_NORTH_SOUTH : GS_EAST_WEST);
      else if (leg->corner_rad >= LEAST_CORNER_RAD && leg->corner_rad <= GREATEST_CORNER_RAD)
        round_corner (leg, &streets->legs[leg->next]);
    }

  for (GsLeg *leg = streets->legs; leg < streets->legs + GS_N_DIRECTIONS; leg++)
    if (leg->present && leg->right_curb.radius_ft == 0)
      join_curbs (leg, &streets->legs[leg->next]);
}

double
gs_curb_flare_ft (const GsCurbReturn *curb, double out_ft)
{
  double into_ft = CLAMP (curb->start_ft - out_ft, 0, curb->radius_ft);

  return curb->radius_ft - sqrt (curb->radius_ft * curb->radius_ft - into_ft * into_ft);
}

/* A point of the arc that leaves the straight at `right_ft`, concentric with the right curb's return. */
static GsPoint
arc_point (const GsStreets *streets, GsDirection direction, double right_ft, double turned_rad)
{
  const GsCurbReturn *curb = &streets->legs[direction].right_curb;
  double center_ft = curb->right_ft + curb->radius_ft;

  return gs_leg_point (streets, direction, curb->start_ft - (center_ft - right_ft) * sin (turned_rad),
                       center_ft - (center_ft - right_ft) * cos (turned_rad));
}

static void
add_arc (GsLine *line, const GsStreets *streets, GsDirection direction, double right_ft, double turn_rad)
{
  for (guint i = 0; i <= ARC_SEGMENTS; i++)
    gs_line_add (line, arc_point (streets, direction, right_ft, turn_rad * i / ARC_SEGMENTS));
}

/* A smooth curve from a point on one leg to a point on another, along both at its ends. */
static void
add_bend (GsLine *line, GsPoint from, GsPoint from_out, GsPoint to, GsPoint to_out)
{
  double chord = gs_point_distance (from, to);
  double cross = from_out.x * to_out.y - from_out.y * to_out.x;
  double from_reach = 0.4 * chord;
  double to_reach = 0.4 * chord;

  if (fabs (cross) > 0.3)
    {
      /* Toward where the two lines meet, as a circular arc would go. */
      from_reach = -0.6 * ((to.x - from.x) * to_out.y - (to.y - from.y) * to_out.x) / cross;
      to_reach = -0.6 * ((to.x - from.x) * from_out.y - (to.y - from.y) * from_out.x) / cross;
    }

  const GsPoint control[] = { from,
                              gs_point_along (from, from_out, -CLAMP (from_reach, 0.15 * chord, 2 * chord)),
                              gs_point_along (to, to_out, -CLAMP (to_reach, 0.15 * chord, 2 * chord)), to };

  gs_line_add_curve (line, control);
}

/* From the leg's end inward. Beside parking the curb stays straight and a closed bay is hatched. */
static void
add_right_bays (GsLine *line, const GsStreets *streets, GsDirection direction)
{
  const GsLeg *leg = &streets->legs[direction];
  guint first = leg->n_lanes - (leg->has_parking ? 0 : leg->n_right_bays);

  for (guint i = first; i < leg->n_lanes; i++)
    {
      double open = (leg->end_ft - leg->bay_end_ft[i]) / leg->taper_ft;
      double right_ft = leg->edges_ft[i + 1] - MIN (open, 1) * (leg->edges_ft[i + 1] - leg->edges_ft[i]);

      if (open <= 0)
        continue;
      if (line->n_points == 0)
        gs_line_add (line, gs_leg_point (streets, direction, leg->end_ft, right_ft));
      if (open > 1)
        gs_line_add (line, gs_leg_point (streets, direction, leg->bay_end_ft[i] + leg->taper_ft, right_ft));
      gs_line_add (line, gs_leg_point (streets, direction, leg->bay_end_ft[i], leg->edges_ft[i + 1]));
    }
  if (line->n_points == 0)
    gs_line_add (line, gs_leg_point (streets, direction, leg->end_ft, leg->right_curb.right_ft));
}

static void
trace_island (GsStreets *streets, GsDirection direction)
{
  GsLeg *leg = &streets->legs[direction];
  double inner_ft = leg->edges_ft[leg->n_signal_lanes];
  double radius_ft = leg->right_curb.radius_ft;
  double outer_radius_ft = radius_ft + leg->right_curb.right_ft - inner_ft;

  /* The slip lane's inner edge meets the next street before it has made the whole turn. */
  double turn_rad = G_PI - leg->corner_rad - acos (radius_ft / outer_radius_ft);

  if (turn_rad <= 0)
    return;
  add_arc (&leg->island, streets, direction, inner_ft, turn_rad);
  gs_line_add (&leg->island, gs_leg_point (streets, direction,
                                           meeting_ft (leg, &streets->legs[leg->next], inner_ft), inner_ft));
}

void
gs_curbs_trace (GsStreets *streets)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsLeg *leg = &streets->legs[d];
      const GsLeg *next = &streets->legs[leg->next];

      if (!leg->present)
        continue;
      add_right_bays (&leg->curb, streets, d);
      if (leg->right_curb.radius_ft > 0)
        add_arc (&leg->curb, streets, d, leg->right_curb.right_ft, G_PI - leg->corner_rad);
      else
        add_bend (&leg->curb, gs_leg_point (streets, d, leg->right_curb.start_ft, leg->right_curb.right_ft),
                  leg->out,
                  gs_leg_point (streets, leg->next, next->left_curb.start_ft, next->left_curb.right_ft),
                  next->out);
      gs_line_add (&leg->curb, gs_leg_point (streets, leg->next, next->end_ft, next->left_curb.right_ft));
      if (leg->n_signal_lanes < leg->n_lanes && leg->right_curb.radius_ft > 0)
        trace_island (streets, d);
    }
}

/* Lefts and throughs fill the exit from its inside, rights from its curb. */
static double
receiving_ft (const GsLeg *exit, const GsIntersection *intersection, GsMovement movement, double lane)
{
  const GsApproach *approach = &intersection->approaches[gs_movement_direction (movement)];
  double rank = lane;

  for (guint i = 0; i < approach->n_lanes && !(approach->lanes[i].use & GS_BIT (gs_movement_turn (movement)));
       i++)
    rank--;
  if (gs_movement_turn (movement) == GS_RIGHT)
    rank += (double) exit->n_exit_lanes - gs_intersection_count_lanes (intersection, movement);
  rank = CLAMP (rank, 0, exit->n_exit_lanes - 1);
  return (gs_exit_lane_middle_ft (exit, (guint) floor (rank))
          + gs_exit_lane_middle_ft (exit, (guint) ceil (rank)))
         / 2;
}

GsLine
gs_streets_path (const GsStreets *streets, const GsIntersection *intersection, GsMovement movement,
                 double lane)
{
  GsDirection from = gs_movement_direction (movement);
  GsDirection to = gs_exit_leg (movement);
  const GsLeg *leg = &streets->legs[from];
  const GsLeg *exit = &streets->legs[to];
  double right_ft =
      (gs_lane_middle_ft (leg, (guint) floor (lane)) + gs_lane_middle_ft (leg, (guint) ceil (lane))) / 2;
  double exit_ft = receiving_ft (exit, intersection, movement, lane);
  double arrival_ft = exit->stop_ft;
  GsLine path = { 0 };

  if (lane >= leg->n_signal_lanes && leg->island.n_points > 0 && leg->next == to)
    {
      add_arc (&path, streets, from, right_ft, G_PI - leg->corner_rad);
      arrival_ft = exit->left_curb.start_ft;
    }
  else
    {
      /* Around a blunt corner a turn that began at the stop line would cut across the curb. */
      gboolean hugs_curb = leg->next == to && leg->right_curb.radius_ft > 0;
      double from_ft = hugs_curb ? MIN (leg->stop_ft, leg->right_curb.start_ft) : leg->stop_ft;
      double to_ft = hugs_curb ? MIN (arrival_ft, exit->left_curb.start_ft) : arrival_ft;

      gs_line_add (&path, gs_leg_point (streets, from, leg->stop_ft, right_ft));
      add_bend (&path, gs_leg_point (streets, from, from_ft, right_ft), leg->out,
                gs_leg_point (streets, to, to_ft, exit_ft), exit->out);
      gs_line_add (&path, gs_leg_point (streets, to, arrival_ft, exit_ft));
    }
  gs_line_add (&path, gs_leg_point (streets, to, arrival_ft + GS_CROSSWALK_FT, exit_ft));
  return path;
}
