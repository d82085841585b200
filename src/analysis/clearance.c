/* Change and pedestrian intervals by NCHRP Report 731 and the MUTCD. */
#include "analysis/clearance.h"

#include <math.h>

#define FPS_PER_MPH 1.47
#define REACTION_S 1.0
#define DECELERATION_FPS2 10.0
#define GRAVITY_FPS2 32.2
#define VEHICLE_FT 20.0
#define CONFLICTING_START_UP_S 1.0
#define SLOW_WALKER_FPS 3.0

double
gs_yellow_s (double speed_mph, double grade_percent)
{
  return REACTION_S
         + FPS_PER_MPH * speed_mph / (2 * (DECELERATION_FPS2 + GRAVITY_FPS2 * grade_percent / 100));
}

double
gs_red_clearance_s (double clearing_ft, double speed_mph)
{
  return (clearing_ft + VEHICLE_FT) / (FPS_PER_MPH * speed_mph) - CONFLICTING_START_UP_S;
}

/* The slack keeps a length converted from meters from gaining a second. */
static double
whole_seconds_s (double time_s)
{
  return ceil (time_s - 1e-5);
}

double
gs_pedestrian_clearance_s (double length_ft, double walking_speed_fps)
{
  return whole_seconds_s (length_ft / walking_speed_fps);
}

double
gs_slow_walker_walk_s (double length_ft, double setback_ft, double clearance_s)
{
  return whole_seconds_s ((length_ft + setback_ft) / SLOW_WALKER_FPS) - clearance_s;
}
