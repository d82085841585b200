/* How pedestrians and bicycles slow permitted turns (HCM 7, chapter 31). */
#include "analysis/pedestrians.h"

#define MAX_PEDESTRIANS_PER_GREEN_H 5000
#define MAX_BICYCLES_PER_GREEN_H 1900

static double
pedestrians_per_h (const GsSite *site, GsMovement turn)
{
  return site->approaches[gs_exit_leg (turn)].pedestrians_per_h;
}

double
gs_crossing_in_the_way_s (const GsSite *site, GsMovement turn, const GsWindows *green, const GsGreens *greens)
{
  const GsWindows *crossing = &greens->crossing[gs_exit_leg (turn)];

  if (pedestrians_per_h (site, turn) <= 0)
    return 0;
  if (crossing->n == 0)
    return site->approaches[gs_exit_leg (turn)].crosswalk.present && site->exclusive_crossing.present
               ? 0
               : INFINITY;
  return gs_windows_meet (crossing, green, greens->cycle_s) ? gs_windows_total_s (crossing) : 0;
}

/* The share of the pedestrian green in which the crosswalk is occupied. */
static double
occupancy (double per_h, double pedestrian_green_s, double cycle_s)
{
  double per_green_h = fmin (per_h * cycle_s / pedestrian_green_s, MAX_PEDESTRIANS_PER_GREEN_H);

  return per_green_h <= 1000 ? per_green_h / 2000 : 0.4 + per_green_h / 10000;
}

/* With a spare receiving lane, drivers steer around people. */
static double
factor_of (const GsSite *site, GsMovement turn, double occupied)
{
  const GsSiteApproach *approach = &site->approaches[gs_movement_direction (turn)];
  GsTurn side = gs_movement_turn (turn);

  return 1 - (approach->n_receiving[side] > approach->n_turning[side] ? 0.6 : 1) * occupied;
}

double
gs_unopposed_turn_factor (const GsSite *site, GsMovement turn, double crossing_s, double green_s,
                          double cycle_s)
{
  double bicycles_per_h = site->approaches[gs_movement_direction (turn)].bicycles_per_h;
  double pedestrian_green_s = MIN (green_s, crossing_s);
  double on_foot = 0;
  double on_bicycle = 0;

  if (pedestrian_green_s > 0)
    on_foot = occupancy (pedestrians_per_h (site, turn), pedestrian_green_s, cycle_s) * pedestrian_green_s
              / green_s;
  if (gs_movement_turn (turn) == GS_RIGHT && bicycles_per_h > 0 && green_s > 0)
    on_bicycle = 0.02 + fmin (bicycles_per_h * cycle_s / green_s, MAX_BICYCLES_PER_GREEN_H) / 2700;
  return factor_of (site, turn, on_foot + on_bicycle - on_foot * on_bicycle);
}

/* The chance that no opposing vehicle screens the crosswalk. */
static double
unscreened_share (const GsSite *site, GsDirection direction)
{
  return exp (-site->approaches[direction].opposing_vph / 720);
}

double
gs_filtering_left_factor (const GsApproachLoad *load, double green_s, double unblocked_s)
{
  GsMovement left = gs_movement (load->direction, GS_LEFT);
  double pedestrian_green_s = MIN (green_s, load->left_crossing_s);
  double blocked_s = green_s - unblocked_s;

  if (blocked_s >= pedestrian_green_s)
    return 1;
  return factor_of (load->site, left,
                    occupancy (pedestrians_per_h (load->site, left), pedestrian_green_s, load->cycle_s)
                        * (1 - 0.5 * blocked_s / pedestrian_green_s)
                        * unscreened_share (load->site, load->direction) * (pedestrian_green_s - blocked_s)
                        / unblocked_s);
}

/* A second less of opposing queue gains a second, and exposes at most 1.5 times the occupancy. */
gboolean
gs_pedestrians_outweigh_gaps (const GsSite *site, GsDirection direction, double cycle_s)
{
  GsMovement left = gs_movement (direction, GS_LEFT);
  const GsCrosswalkTimes *crosswalk = &site->approaches[gs_exit_leg (left)].crosswalk;
  double shortest_s = site->approaches[gs_opposite (direction)].phases[GS_ROLE_THROUGH].min_green_s;

  if (crosswalk->present)
    shortest_s = crosswalk->walk_s + crosswalk->flashing_dont_walk_s;

  double occupied = occupancy (pedestrians_per_h (site, left), shortest_s, cycle_s);

  return factor_of (site, left, 1.5 * occupied * unscreened_share (site, direction)) < 0;
}
