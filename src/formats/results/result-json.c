/* A result as members of a JSON object. */
#include "formats/results/result-json.h"

#include "formats/results/json-writer.h"
#include "formats/results/precision.h"

static void
add_movements (GString *json, const char *key, GsMovementSet movements)
{
  gs_json_begin_array (json, key);
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (movements & GS_BIT (m))
      gs_json_add_text (json, NULL, gs_movement_code (m));
  gs_json_end_array (json);
}

static void
add_los (GString *json, char los)
{
  const char text[] = { los, '\0' };

  gs_json_add_text (json, "los", g_ascii_isalpha (los) ? text : NULL);
}

static void
add_left_turns (GString *json, const GsTreatment *left_turns)
{
  gs_json_begin_object (json, "left_turns");
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (left_turns[d] != GS_TREATMENT_AUTO)
      gs_json_add_text (json, gs_movement_code (gs_movement (d, GS_LEFT)), gs_treatment_code (left_turns[d]));
  gs_json_end_object (json);
}

static void
add_phase (GString *json, const GsPhase *phase)
{
  gs_json_begin_object (json, NULL);
  gs_json_add_number (json, "number", phase->number, 0);
  gs_json_add_number (json, "ring", phase->ring, 0);
  gs_json_add_number (json, "barrier", phase->barrier, 0);
  gs_json_add_number (json, "start", phase->start_s, GS_TIME_DECIMALS);
  gs_json_add_number (json, "green", phase->green_s, GS_TIME_DECIMALS);
  gs_json_add_number (json, "yellow", phase->yellow_s, GS_TIME_DECIMALS);
  gs_json_add_number (json, "red", phase->red_s, GS_TIME_DECIMALS);
  gs_json_add_number (json, "split", gs_phase_split_s (phase), GS_TIME_DECIMALS);
  gs_json_add_number (json, "leading_interval", phase->leading_interval_s, GS_TIME_DECIMALS);
  gs_json_add_number (json, "walk", phase->walk_s, GS_TIME_DECIMALS);
  gs_json_add_number (json, "flashing_dont_walk", phase->flashing_dont_walk_s, GS_TIME_DECIMALS);
  add_movements (json, "protected", phase->protected_movements);
  add_movements (json, "permitted", phase->permitted_movements);
  gs_json_begin_array (json, "crosswalks");
  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    if (phase->crosswalks & GS_BIT (leg))
      gs_json_add_text (json, NULL, gs_direction_code (leg));
  gs_json_end_array (json);
  gs_json_end_object (json);
}

static void
add_saturation_factors (GString *json, const GsLaneGroup *group, const GsGroupRating *rating)
{
  if (group->n_given == group->n_lanes)
    {
      gs_json_add_text (json, "saturation_factors", NULL);
      return;
    }
  gs_json_begin_object (json, "saturation_factors");
  gs_json_add_number (json, "base", group->factors.base_vph, GS_FLOW_DECIMALS);
  gs_json_add_number (json, "width", group->factors.width, GS_RATIO_DECIMALS);
  gs_json_add_number (json, "heavy_vehicles_and_grade", group->factors.heavy_and_grade, GS_RATIO_DECIMALS);
  gs_json_add_number (json, "parking", group->factors.parking, GS_RATIO_DECIMALS);
  gs_json_add_number (json, "buses", group->factors.buses, GS_RATIO_DECIMALS);
  gs_json_add_number (json, "area", group->factors.area, GS_RATIO_DECIMALS);
  gs_json_add_number (json, "utilization", group->factors.utilization, GS_RATIO_DECIMALS);
  gs_json_add_number (json, "left_pedestrians", rating->left_pedestrian_factor, GS_RATIO_DECIMALS);
  gs_json_add_number (json, "right_pedestrians", rating->right_pedestrian_factor, GS_RATIO_DECIMALS);
  gs_json_end_object (json);
}

static void
add_length (GString *json, const char *key, double length_ft, GsUnits units)
{
  gs_json_add_number (json, key, gs_quantity_to_user (GS_QUANTITY_STORAGE, units, length_ft),
                      GS_LENGTH_DECIMALS);
}

static void
add_lane_group (GString *json, const GsLaneGroup *group, const GsGroupRating *rating, GsUnits units)
{
  gs_json_begin_object (json, NULL);
  gs_json_add_text (json, "name", group->name);
  gs_json_add_text (json, "approach", gs_direction_code (group->direction));
  add_movements (json, "movements", group->movements);
  gs_json_add_number (json, "lanes", group->n_lanes, 0);
  gs_json_add_boolean (json, "free", group->is_free);
  gs_json_add_number (json, "flow", rating->flow_vph, GS_FLOW_DECIMALS);
  gs_json_add_number (json, "saturation_flow", rating->saturation_vph, GS_FLOW_DECIMALS);
  gs_json_add_number (json, "permitted_saturation_flow", rating->permitted_saturation_vph, GS_FLOW_DECIMALS);
  add_saturation_factors (json, group, rating);
  gs_json_add_number (json, "effective_green", rating->green_s, GS_TIME_DECIMALS);
  gs_json_add_number (json, "capacity", rating->capacity_vph, GS_FLOW_DECIMALS);
  gs_json_add_number (json, "capacity_protected", rating->protected_capacity_vph, GS_FLOW_DECIMALS);
  gs_json_add_number (json, "capacity_permitted", rating->permitted_capacity_vph, GS_FLOW_DECIMALS);
  gs_json_add_number (json, "capacity_clearance", rating->clearance_capacity_vph, GS_FLOW_DECIMALS);
  gs_json_add_number (json, "flow_ratio", rating->flow_ratio, GS_RATIO_DECIMALS);
  gs_json_add_number (json, "vc", rating->vc, GS_RATIO_DECIMALS);
  gs_json_add_number (json, "max_vc", group->max_vc, GS_RATIO_DECIMALS);
  gs_json_add_boolean (json, "critical", rating->is_critical);
  gs_json_add_boolean (json, "over_limit", rating->breaks_limit);
  gs_json_add_boolean (json, "unserved", rating->is_unserved);
  gs_json_add_number (json, "delay", rating->delay_s, GS_DELAY_DECIMALS);
  gs_json_add_number (json, "uniform_delay", rating->uniform_delay_s, GS_DELAY_DECIMALS);
  gs_json_add_number (json, "incremental_delay", rating->incremental_delay_s, GS_DELAY_DECIMALS);
  add_los (json, rating->los);
  gs_json_add_number (json, "queue_50", rating->queue_50_veh, GS_QUEUE_DECIMALS);
  gs_json_add_number (json, "queue_95", rating->queue_95_veh, GS_QUEUE_DECIMALS);
  add_length (json, "queue_50_length", rating->queue_50_ft, units);
  add_length (json, "queue_95_length", rating->queue_95_ft, units);
  add_length (json, "storage", group->storage_ft, units);
  gs_json_add_boolean (json, "overflows", rating->overflows);
  gs_json_end_object (json);
}

static void
add_approaches (GString *json, const GsResult *result)
{
  gs_json_begin_array (json, "approaches");
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (result->site.approaches[d].n_groups > 0)
      {
        gs_json_begin_object (json, NULL);
        gs_json_add_text (json, "approach", gs_direction_code (d));
        gs_json_add_number (json, "flow", result->rating.approaches[d].flow_vph, GS_FLOW_DECIMALS);
        gs_json_add_number (json, "delay", result->rating.approaches[d].delay_s, GS_DELAY_DECIMALS);
        add_los (json, result->rating.approaches[d].los);
        gs_json_end_object (json);
      }
  gs_json_end_array (json);
}

static void
add_crosswalks (GString *json, const GsResult *result, GsUnits units)
{
  gs_json_begin_array (json, "crosswalks");
  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    if (result->site.approaches[leg].crosswalk.present)
      {
        gs_json_begin_object (json, NULL);
        gs_json_add_text (json, "approach", gs_direction_code (leg));
        add_length (json, "length", result->site.approaches[leg].crosswalk.length_ft, units);
        gs_json_add_number (json, "pedestrians", result->site.approaches[leg].pedestrians_per_h,
                            GS_FLOW_DECIMALS);
        gs_json_add_number (json, "pedestrian_delay", result->rating.approaches[leg].pedestrian_delay_s,
                            GS_DELAY_DECIMALS);
        gs_json_end_object (json);
      }
  gs_json_end_array (json);
}

static void
add_main_figures (GString *json, const GsResult *result)
{
  gs_json_add_number (json, "cycle", result->plan.cycle_s, GS_TIME_DECIMALS);
  gs_json_add_number (json, "phase_count", result->plan.n_phases, 0);
  gs_json_add_number (json, "delay", result->rating.delay_s, GS_DELAY_DECIMALS);
  add_los (json, result->rating.los);
  gs_json_add_number (json, "critical_vc", result->rating.critical_vc, GS_RATIO_DECIMALS);
  gs_json_add_number (json, "total_capacity", result->rating.total_capacity_vph, GS_FLOW_DECIMALS);
  gs_json_add_number (json, "reserve", result->rating.reserve_percent, GS_RESERVE_DECIMALS);
  gs_json_add_boolean (json, "meets_vc_limits", result->rating.meets_vc_limits);
}

void
gs_json_add_result (GString *json, const GsProject *project, guint scenario, const GsResult *result)
{
  const GsPlan plan = gs_plan_for_data (&result->plan);
  double growth_rate_percent = gs_project_scenario (project, scenario)->growth_rate_percent;

  gs_json_add_text (json, "status", gs_status_code (result->status));
  add_main_figures (json, result);
  gs_json_add_number (json, "reserve_years",
                      gs_reserve_years (result->rating.reserve_percent, growth_rate_percent),
                      GS_RESERVE_DECIMALS);
  gs_json_add_number (json, "flow", result->rating.flow_vph, GS_FLOW_DECIMALS);
  gs_json_add_number (json, "lost_time", result->rating.lost_time_s, GS_TIME_DECIMALS);
  gs_json_add_text (json, "objective",
                    result->status == GS_STATUS_EVALUATED ? NULL : gs_objective_code (result->objective));
  gs_json_add_number (json, "shortest_cycle", result->shortest_cycle_s, GS_TIME_DECIMALS);
  gs_json_add_boolean (json, "reached_time_limit", result->reached_time_limit);
  gs_json_add_text (json, "units", project->units == GS_UNITS_METRIC ? "metric" : "us");
  add_left_turns (json, result->left_turns);

  gs_json_begin_array (json, "phases");
  for (guint i = 0; i < plan.n_phases; i++)
    add_phase (json, &plan.phases[i]);
  gs_json_end_array (json);

  gs_json_begin_array (json, "lane_groups");
  for (guint i = 0; i < result->site.n_groups; i++)
    add_lane_group (json, &result->site.groups[i], &result->rating.groups[i], project->units);
  gs_json_end_array (json);

  add_approaches (json, result);
  add_crosswalks (json, result, project->units);
  gs_json_add_boolean (json, "unsafe", gs_warnings_reach (result->warnings, GS_SEVERITY_UNSAFE));
  gs_json_begin_array (json, "warnings");
  for (guint i = 0; i < result->warnings->len; i++)
    gs_json_add_text (json, NULL, ((const GsWarning *) result->warnings->pdata[i])->text);
  gs_json_end_array (json);
}

void
gs_json_add_baseline (GString *json, const char *key, const GsResult *result)
{
  if (result == NULL)
    {
      gs_json_add_text (json, key, NULL);
      return;
    }
  gs_json_begin_object (json, key);
  add_main_figures (json, result);
  gs_json_end_object (json);
}

void
gs_json_add_reasons (GString *json, const GPtrArray *reasons)
{
  gs_json_begin_array (json, "reasons");
  for (guint i = 0; i < reasons->len; i++)
    gs_json_add_text (json, NULL, ((const GsReason *) reasons->pdata[i])->text);
  gs_json_end_array (json);
}

void
gs_json_add_remedies (GString *json, const GPtrArray *remedies)
{
  gs_json_begin_array (json, "remedies");
  for (guint i = 0; i < remedies->len; i++)
    {
      const GsRemedy *remedy = remedies->pdata[i];

      gs_json_begin_object (json, NULL);
      gs_json_add_text (json, "change", gs_remedy_code (remedy->kind));
      if (remedy->kind == GS_REMEDY_TREATMENT || remedy->kind == GS_REMEDY_LANE)
        gs_json_add_text (json, "movement", gs_movement_code (remedy->movement));
      if (remedy->kind == GS_REMEDY_TREATMENT)
        gs_json_add_text (json, "treatment", gs_treatment_code (remedy->treatment));
      if (remedy->value > 0)
        gs_json_add_number (json, "value", remedy->value, GS_VALUE_DECIMALS);
      gs_json_add_number (json, "cycle", remedy->cycle_s, GS_TIME_DECIMALS);
      gs_json_add_text (json, "text", remedy->text);
      gs_json_end_object (json);
    }
  gs_json_end_array (json);
}

void
gs_json_add_alternatives (GString *json, const GPtrArray *alternatives)
{
  gs_json_begin_array (json, "alternatives");
  for (guint i = 0; i < alternatives->len; i++)
    {
      const GsAlternative *alternative = alternatives->pdata[i];

      gs_json_begin_object (json, NULL);
      add_left_turns (json, alternative->left_turns);
      gs_json_add_boolean (json, "current", alternative->is_current);
      gs_json_add_boolean (json, "has_plan", alternative->has_plan);
      gs_json_add_number (json, "cycle", alternative->cycle_s, GS_TIME_DECIMALS);
      gs_json_add_number (json, "phase_count", alternative->has_plan ? alternative->phase_count : GS_UNSET,
                          0);
      gs_json_add_number (json, "delay", alternative->delay_s, GS_DELAY_DECIMALS);
      gs_json_add_number (json, "reserve", alternative->reserve_percent, GS_RESERVE_DECIMALS);
      gs_json_end_object (json);
    }
  gs_json_end_array (json);
}
