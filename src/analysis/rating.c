/* The evaluator: capacity, delay and queues of any plan, from its greens alone. */
#include "analysis/rating.h"
#include "analysis/critical.h"
#include "analysis/delay.h"

#include <string.h>

static void
rate_capacity (const GsApproachLoad *load, const GsGroupLoad *group, const GsDischarge *discharge,
               GsGroupRating *rated)
{
  gboolean has_right = (group->group->use & GS_USE_R) && !group->group->is_free;
  double moving_vph = discharge->protected_vph + discharge->permitted_vph;

  rated->flow_vph = discharge->flow_vph;
  memcpy (rated->turn_flow_vph, group->flow_vph, sizeof rated->turn_flow_vph);
  rated->saturation_vph = gs_unopposed_saturation_vph (load, group);
  rated->permitted_saturation_vph = discharge->permitted_saturation_vph;
  rated->green_s = discharge->green_s;
  rated->protected_green_s = discharge->protected_green_s;
  rated->unblocked_green_s = discharge->unblocked_s;
  rated->left_pedestrian_factor = discharge->left_factor;
  rated->right_pedestrian_factor = has_right ? load->right_factor : 1;
  rated->capacity_vph = discharge->capacity_vph;
  rated->protected_capacity_vph = discharge->protected_vph;
  rated->permitted_capacity_vph = discharge->permitted_vph;
  rated->clearance_capacity_vph = discharge->clearance_vph;
  rated->vc = gs_discharge_vc (discharge);
  rated->breaks_limit = rated->vc > group->group->max_vc + GS_VC_SLACK;
  rated->is_unserved = rated->flow_vph > 0 && rated->capacity_vph <= GS_LEAST_CAPACITY_VPH;

  /* The saturation flow that the group has for most of its green. */
  double typical_vph = rated->saturation_vph;

  if (group->group->use == GS_USE_L && discharge->protected_green_s == 0
      && discharge->permitted_saturation_vph > 0)
    typical_vph = discharge->permitted_saturation_vph;
  else if (group->group->use != GS_USE_L && gs_is_set (discharge->permitted_saturation_vph) && moving_vph > 0)
    typical_vph = discharge->capacity_vph * load->cycle_s / discharge->green_s;
  rated->flow_ratio = rated->flow_vph / typical_vph;
}

static void
rate_delay (const GsApproachLoad *load, const GsLaneGroup *group, const GsDischarge *discharge,
            GsGroupRating *rated)
{
  if (rated->capacity_vph > GS_LEAST_CAPACITY_VPH)
    {
      double speed_mph = load->site->approaches[load->direction].speed_mph;
      GsQueuePolygon polygon = gs_queue_polygon (discharge, load->cycle_s, gs_stop_delay_s (speed_mph));

      rated->uniform_delay_s = polygon.uniform_delay_s;
      rated->incremental_delay_s = gs_incremental_delay_s (rated->vc, rated->capacity_vph);
      if (rated->flow_vph > 0)
        rated->queue_50_veh =
            (polygon.stopped_veh + rated->capacity_vph * rated->incremental_delay_s / 3600) / group->n_lanes;
    }
  else if (rated->is_unserved)
    {
      rated->incremental_delay_s = GS_UNSERVED_DELAY_S;
      rated->queue_50_veh = rated->flow_vph * GS_ANALYSIS_PERIOD_H / 2 / group->n_lanes;
    }
  rated->delay_s = rated->uniform_delay_s + rated->incremental_delay_s;
  rated->los = gs_level_of_service (rated->vc > 1 + GS_VC_SLACK ? INFINITY : rated->delay_s);
  rated->queue_95_veh = gs_queue_95_veh (rated->queue_50_veh, rated->vc, rated->green_s / load->cycle_s);
  rated->queue_50_ft = gs_queue_length_ft (rated->queue_50_veh, group->heavy_percent);
  rated->queue_95_ft = gs_queue_length_ft (rated->queue_95_veh, group->heavy_percent);
  rated->overflows = rated->queue_95_ft > group->storage_ft;
}

static void
rate_approach (const GsApproachLoad *load, GsRating *rating)
{
  GsApproachRating *approach = &rating->approaches[load->direction];
  double delay_veh_s = 0;

  for (guint i = 0; i < load->n_groups; i++)
    {
      GsGroupRating *rated = &rating->groups[load->site->approaches[load->direction].first_group + i];
      GsDischarge discharge;

      gs_discharge (load, &load->groups[i], 1, &discharge);
      rate_capacity (load, &load->groups[i], &discharge, rated);
      rate_delay (load, load->groups[i].group, &discharge, rated);
      approach->flow_vph += rated->flow_vph;
      delay_veh_s += rated->flow_vph * rated->delay_s;
      rating->total_capacity_vph += rated->capacity_vph;
      rating->meets_vc_limits &= !rated->breaks_limit;
    }
  approach->delay_s = approach->flow_vph > 0 ? delay_veh_s / approach->flow_vph : 0;
  approach->los = gs_level_of_service (approach->delay_s);
  rating->flow_vph += approach->flow_vph;
  rating->delay_s += delay_veh_s;
}

static double
crosswalk_delay_s (const GsPlan *plan, GsDirection leg)
{
  double walk_s = 0;

  for (guint i = 0; i < plan->n_phases; i++)
    if (plan->phases[i].crosswalks & GS_BIT (leg))
      walk_s = fmax (walk_s, plan->phases[i].walk_s);
  return walk_s > 0 ? gs_pedestrian_delay_s (walk_s, plan->cycle_s) : GS_UNSET;
}

static void
mark_critical (const GsSite *site, const GsPlan *plan, GsRating *rating)
{
  guint groups = gs_find_critical_groups (site, plan, rating);
  GsCriticalPath path;

  gs_find_critical_path (site, plan, rating, &path);
  rating->lost_time_s = path.lost_s;
  rating->critical_vc = path.ratio * plan->cycle_s / fmax (plan->cycle_s - path.lost_s, 1);
  for (guint i = 0; i < site->n_groups; i++)
    rating->groups[i].is_critical = (groups & GS_BIT (i)) != 0;
}

void
gs_rate_plan (const GsSite *site, const GsPlan *plan, GsRating *rating)
{
  GsGreens greens;

  memset (rating, 0, sizeof *rating);
  rating->meets_vc_limits = TRUE;
  gs_greens_init (&greens, plan);
  for (GsStreet street = GS_EAST_WEST; street < GS_N_STREETS; street++)
    {
      GsApproachLoad loads[2];

      gs_load_street (loads, site, street, &greens);
      rate_approach (&loads[0], rating);
      rate_approach (&loads[1], rating);
    }
  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    rating->approaches[leg].pedestrian_delay_s = crosswalk_delay_s (plan, leg);

  rating->delay_s = rating->flow_vph > 0 ? rating->delay_s / rating->flow_vph : 0;
  rating->los = gs_level_of_service (rating->delay_s);
  rating->reserve_percent = 100 * (gs_plan_flow_factor (site, plan) - 1);
  mark_critical (site, plan, rating);
}
