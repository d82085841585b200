/* The evaluator: capacity, delay and queues of any plan, from its greens alone. */
#pragma once

#include "analysis/site.h"

/* Stands for the v/c and the delay of traffic that gets no green, so that no figure is infinite. */
#define GS_UNSERVED_VC 99.0
#define GS_UNSERVED_DELAY_S 9999.0
#define GS_LEAST_CAPACITY_VPH 1e-3

/* A v/c this close to its limit meets it: the rest is the error of arithmetic. */
#define GS_VC_SLACK 1e-9

/* Matches the site's lane group of the same index. */
typedef struct
{
  double flow_vph;
  double turn_flow_vph[GS_N_TURNS];
  double saturation_vph;           /* of the group, unopposed */
  double permitted_saturation_vph; /* of the group while its lefts filter; else unset */
  double green_s;                  /* effective, in all */
  double protected_green_s;
  double unblocked_green_s;
  double left_pedestrian_factor;
  double right_pedestrian_factor;

  double capacity_vph;
  double protected_capacity_vph; /* all of it, for a group without a left */
  double permitted_capacity_vph;
  double clearance_capacity_vph;
  double flow_ratio; /* v/s */
  double vc;
  gboolean is_critical;
  gboolean breaks_limit;
  gboolean is_unserved; /* has flow and no capacity */

  double uniform_delay_s;
  double incremental_delay_s;
  double delay_s;
  char los;

  double queue_50_veh; /* a lane */
  double queue_95_veh;
  double queue_50_ft;
  double queue_95_ft;
  gboolean overflows; /* the 95th percentile is longer than the bay */
} GsGroupRating;

typedef struct
{
  double flow_vph;
  double delay_s;
  char los;
  double pedestrian_delay_s; /* at the crosswalk over this leg; unset without one */
} GsApproachRating;

typedef struct
{
  GsGroupRating groups[GS_MAX_GROUPS];
  GsApproachRating approaches[GS_N_DIRECTIONS];
  double flow_vph;
  double total_capacity_vph;
  double delay_s;
  char los;
  double lost_time_s; /* on the critical path */
  double critical_vc;
  gboolean meets_vc_limits;

  /* How much all flows can grow before a group reaches its limit; negative when one is past it.
   * Unset without traffic. */
  double reserve_percent;
} GsRating;

void gs_rate_plan (const GsSite *site, const GsPlan *plan, GsRating *rating);

/* The largest factor on all flows at which the plan keeps every v/c limit. Unset without traffic. */
double gs_plan_flow_factor (const GsSite *site, const GsPlan *plan);

/* How long the reserve lasts at a yearly growth rate. Unset without reserve or without growth. */
double gs_reserve_years (double reserve_percent, double growth_rate_percent);
