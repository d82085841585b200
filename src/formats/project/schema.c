/* The elements of a project file and their attributes. */
#include "formats/project/schema.h"

#include <stddef.h>

#define MAX_PLAN_TIME_S 999
#define MAX_PHASE_NUMBER 99

static const char *
units_keyword (guint value)
{
  return value == GS_UNITS_METRIC ? "metric" : "us";
}

static const char *
direction_keyword (guint value)
{
  return gs_direction_code (value);
}

static const char *
treatment_keyword (guint value)
{
  return gs_treatment_code (value);
}

static const char *
right_turn_keyword (guint value)
{
  static const char *const codes[] = { "with-through", "overlap", "free" };

  return codes[value];
}

static const char *
use_keyword (guint value)
{
  return gs_lane_use_code (value);
}

static const char *
objective_keyword (guint value)
{
  return gs_objective_code (value);
}

static const char *
rings_keyword (guint value)
{
  return value == GS_RINGS_SINGLE ? "single" : "dual";
}

static const char *
model_keyword (guint value)
{
  return value == GS_PERMITTED_LINEAR ? "linear" : "gap-acceptance";
}

static const char *
status_keyword (guint value)
{
  return gs_status_code (value);
}

const char *
gs_flow_code (guint flow)
{
  static const char *const u_turns[] = { "EBU", "WBU", "NBU", "SBU" };

  return flow < GS_N_MOVEMENTS ? gs_movement_code (flow) : u_turns[flow - GS_N_MOVEMENTS];
}

/* clang-format off */
#define FIELD(record, member, kind) .offset = offsetof (record, member), .type = GS_ATTRIBUTE_##kind
#define NUMBER(record, member, name) FIELD (record, member, QUANTITY), .quantity = GS_QUANTITY_##name
#define CHOICE(record, member, function, count) FIELD (record, member, KEYWORD), .keyword = (function), .max = (count)
#define SET(record, member, function, count) FIELD (record, member, KEYWORD_SET), .keyword = (function), .max = (count)
#define TIME(record, member) FIELD (record, member, SECONDS), .max = MAX_PLAN_TIME_S
#define REQUIRED .presence = GS_PRESENCE_REQUIRED
#define EXPLICIT .presence = GS_PRESENCE_EXPLICIT
#define ATTRIBUTES(...) (const GsAttribute[]){ __VA_ARGS__, { 0 } }

static const GsAttribute phase_attributes[] = {
  { "number", FIELD (GsPhase, number, ORDINAL), .max = MAX_PHASE_NUMBER, REQUIRED },
  { "ring", FIELD (GsPhase, ring, ORDINAL), .max = GS_MAX_RINGS, EXPLICIT },
  { "barrier", FIELD (GsPhase, barrier, ORDINAL), .max = GS_MAX_BARRIERS, EXPLICIT },
  { "start", TIME (GsPhase, start_s) },
  { "leading-interval", TIME (GsPhase, leading_interval_s) },
  { "green", TIME (GsPhase, green_s), REQUIRED },
  { "yellow", TIME (GsPhase, yellow_s), REQUIRED },
  { "red", TIME (GsPhase, red_s), EXPLICIT },
  { "protected", SET (GsPhase, protected_movements, gs_flow_code, GS_N_MOVEMENTS) },
  { "permitted", SET (GsPhase, permitted_movements, gs_flow_code, GS_N_MOVEMENTS) },
  { "crosswalks", SET (GsPhase, crosswalks, direction_keyword, GS_N_DIRECTIONS) },
  { "walk", TIME (GsPhase, walk_s) },
  { "flashing-dont-walk", TIME (GsPhase, flashing_dont_walk_s) },
  { 0 },
};

static const GsAttribute no_attributes[] = { { 0 } };

static const GsElement elements[GS_N_ELEMENTS] = {
  [GS_ELEMENT_DOCUMENT] = { "", GS_N_ELEMENTS, FALSE, no_attributes },
  [GS_ELEMENT_ROOT] = { "greensplit", GS_ELEMENT_DOCUMENT, FALSE, ATTRIBUTES (
    { "units", CHOICE (GsProject, units, units_keyword, 2), EXPLICIT }) },
  [GS_ELEMENT_TITLE_BLOCK] = { "title-block", GS_ELEMENT_ROOT, FALSE, ATTRIBUTES (
    { "signal-number", FIELD (GsProject, title_block.signal_number, TEXT) },
    { "agency", FIELD (GsProject, title_block.agency, TEXT) },
    { "controller", FIELD (GsProject, title_block.controller, TEXT) },
    { "effective-date", FIELD (GsProject, title_block.effective_date, TEXT) },
    { "revision", FIELD (GsProject, title_block.revision, TEXT) },
    { "prepared-by", FIELD (GsProject, title_block.prepared_by, TEXT) },
    { "checked-by", FIELD (GsProject, title_block.checked_by, TEXT) },
    { "approved-by", FIELD (GsProject, title_block.approved_by, TEXT) },
    { "notes", FIELD (GsProject, title_block.notes, TEXT) }) },

  [GS_ELEMENT_INTERSECTION] = { "intersection", GS_ELEMENT_ROOT, FALSE, ATTRIBUTES (
    { "name", FIELD (GsProject, intersection.name, TEXT) },
    { "central-business-district", FIELD (GsProject, intersection.central_business_district, BOOLEAN) },
    { "base-saturation-flow", NUMBER (GsProject, intersection.base_saturation_vph, SATURATION_FLOW) }) },
  [GS_ELEMENT_APPROACH] = { "approach", GS_ELEMENT_INTERSECTION, TRUE, ATTRIBUTES (
    { "direction", CHOICE (GsApproachRecord, direction, direction_keyword, GS_N_DIRECTIONS), REQUIRED },
    { "present", FIELD (GsApproachRecord, approach.present, BOOLEAN) },
    { "implied", FIELD (GsApproachRecord, approach.implied, BOOLEAN) },
    { "street", FIELD (GsApproachRecord, approach.street, TEXT) },
    { "bearing", NUMBER (GsApproachRecord, approach.bearing_deg, BEARING) },
    { "speed", NUMBER (GsApproachRecord, approach.speed_mph, SPEED) },
    { "measured-speed", NUMBER (GsApproachRecord, approach.measured_speed_mph, SPEED) },
    { "grade", NUMBER (GsApproachRecord, approach.grade_percent, GRADE) },
    { "median", NUMBER (GsApproachRecord, approach.median_ft, MEDIAN) },
    { "exit-lanes", NUMBER (GsApproachRecord, approach.exit_lanes, EXIT_LANES) },
    { "parking-maneuvers", NUMBER (GsApproachRecord, approach.parking_maneuvers_per_h, PARKING) },
    { "buses", NUMBER (GsApproachRecord, approach.buses_per_h, BUSES) },
    { "left-turn", CHOICE (GsApproachRecord, approach.left_turn, treatment_keyword, GS_N_TREATMENTS) },
    { "left-lags", FIELD (GsApproachRecord, approach.left_lags, BOOLEAN) },
    { "flashing-yellow-arrow", FIELD (GsApproachRecord, approach.flashing_yellow_arrow, BOOLEAN) },
    { "sight-distance", NUMBER (GsApproachRecord, approach.sight_distance_ft, SIGHT_DISTANCE) },
    { "left-crashes-one-year", NUMBER (GsApproachRecord, approach.left_crashes_one_year, CRASHES) },
    { "left-crashes-two-years", NUMBER (GsApproachRecord, approach.left_crashes_two_years, CRASHES) },
    { "right-turn", CHOICE (GsApproachRecord, approach.right_turn, right_turn_keyword, GS_RIGHT_FREE + 1) }) },
  [GS_ELEMENT_LANE] = { "lane", GS_ELEMENT_APPROACH, TRUE, ATTRIBUTES (
    { "use", CHOICE (GsLane, use, use_keyword, GS_USE_LTR + 1), REQUIRED },
    { "saturation-flow", NUMBER (GsLane, saturation_vph, SATURATION_FLOW) },
    { "base-saturation-flow", NUMBER (GsLane, base_saturation_vph, SATURATION_FLOW) },
    { "width", NUMBER (GsLane, width_ft, LANE_WIDTH) },
    { "storage", NUMBER (GsLane, storage_ft, STORAGE) }) },
  [GS_ELEMENT_CROSSWALK] = { "crosswalk", GS_ELEMENT_APPROACH, FALSE, ATTRIBUTES (
    { "length", NUMBER (GsApproachRecord, approach.crosswalk.length_ft, CROSSING) },
    { "button-setback", NUMBER (GsApproachRecord, approach.crosswalk.button_setback_ft, SETBACK) },
    { "walk", NUMBER (GsApproachRecord, approach.crosswalk.walk_s, WALK) },
    { "flashing-dont-walk", NUMBER (GsApproachRecord, approach.crosswalk.flashing_dont_walk_s, FLASHING_DONT_WALK) },
    { "leading-interval", NUMBER (GsApproachRecord, approach.crosswalk.leading_interval_s, LEADING_INTERVAL) }) },
  [GS_ELEMENT_PHASE_NUMBER] = { "phase-number", GS_ELEMENT_APPROACH, FALSE, ATTRIBUTES (
    { "left", NUMBER (GsApproachRecord, approach.phases[GS_ROLE_LEFT].number, PHASE_NUMBER) },
    { "through", NUMBER (GsApproachRecord, approach.phases[GS_ROLE_THROUGH].number, PHASE_NUMBER) }) },
  [GS_ELEMENT_APPROACH_MIN_GREEN] = { "min-green", GS_ELEMENT_APPROACH, FALSE, ATTRIBUTES (
    { "left", NUMBER (GsApproachRecord, approach.phases[GS_ROLE_LEFT].min_green_s, MIN_GREEN) },
    { "through", NUMBER (GsApproachRecord, approach.phases[GS_ROLE_THROUGH].min_green_s, MIN_GREEN) }) },
  [GS_ELEMENT_APPROACH_CHANGE_INTERVAL] = { "change-interval", GS_ELEMENT_APPROACH, FALSE, ATTRIBUTES (
    { "yellow", NUMBER (GsApproachRecord, yellow_s, YELLOW) },
    { "red", NUMBER (GsApproachRecord, red_s, RED) },
    { "left-yellow", NUMBER (GsApproachRecord, approach.phases[GS_ROLE_LEFT].yellow_s, YELLOW) },
    { "left-red", NUMBER (GsApproachRecord, approach.phases[GS_ROLE_LEFT].red_s, RED) },
    { "through-yellow", NUMBER (GsApproachRecord, approach.phases[GS_ROLE_THROUGH].yellow_s, YELLOW) },
    { "through-red", NUMBER (GsApproachRecord, approach.phases[GS_ROLE_THROUGH].red_s, RED) }) },
  [GS_ELEMENT_APPROACH_MAX_VC] = { "max-vc", GS_ELEMENT_APPROACH, FALSE, ATTRIBUTES (
    { "left", NUMBER (GsApproachRecord, approach.phases[GS_ROLE_LEFT].max_vc, MAX_VC) },
    { "through", NUMBER (GsApproachRecord, approach.phases[GS_ROLE_THROUGH].max_vc, MAX_VC) }) },
  [GS_ELEMENT_CLEARING_DISTANCE] = { "clearing-distance", GS_ELEMENT_APPROACH, FALSE, ATTRIBUTES (
    { "left", NUMBER (GsApproachRecord, approach.phases[GS_ROLE_LEFT].clearing_ft, CROSSING) },
    { "through", NUMBER (GsApproachRecord, approach.phases[GS_ROLE_THROUGH].clearing_ft, CROSSING) }) },
  [GS_ELEMENT_LOST_TIME_ADJUSTMENT] = { "lost-time-adjustment", GS_ELEMENT_APPROACH, FALSE, ATTRIBUTES (
    { "left", NUMBER (GsApproachRecord, approach.lost_time_adjust_s[GS_LEFT], LOST_TIME_ADJUST) },
    { "through", NUMBER (GsApproachRecord, approach.lost_time_adjust_s[GS_THROUGH], LOST_TIME_ADJUST) },
    { "right", NUMBER (GsApproachRecord, approach.lost_time_adjust_s[GS_RIGHT], LOST_TIME_ADJUST) }) },

  [GS_ELEMENT_DESIGN] = { "design", GS_ELEMENT_ROOT, FALSE, ATTRIBUTES (
    { "objective", CHOICE (GsProject, design.objective, objective_keyword, GS_N_OBJECTIVES) },
    { "rings", CHOICE (GsProject, design.rings, rings_keyword, 2) },
    { "resolution", FIELD (GsProject, design.resolution_s, RESOLUTION) },
    { "same-treatments", FIELD (GsProject, design.same_treatments, BOOLEAN) }) },
  [GS_ELEMENT_CYCLE] = { "cycle", GS_ELEMENT_DESIGN, FALSE, ATTRIBUTES (
    { "min", NUMBER (GsProject, design.min_cycle_s, CYCLE) },
    { "max", NUMBER (GsProject, design.max_cycle_s, CYCLE) },
    { "step", NUMBER (GsProject, design.cycle_step_s, CYCLE_STEP) }) },
  [GS_ELEMENT_MIN_GREEN] = { "min-green", GS_ELEMENT_DESIGN, FALSE, ATTRIBUTES (
    { "left", NUMBER (GsProject, design.min_green_s[GS_ROLE_LEFT], MIN_GREEN) },
    { "through", NUMBER (GsProject, design.min_green_s[GS_ROLE_THROUGH], MIN_GREEN) }) },
  [GS_ELEMENT_CHANGE_INTERVAL] = { "change-interval", GS_ELEMENT_DESIGN, FALSE, ATTRIBUTES (
    { "yellow", NUMBER (GsProject, design.yellow_s, YELLOW) },
    { "red", NUMBER (GsProject, design.red_s, RED) }) },
  [GS_ELEMENT_MAX_VC] = { "max-vc", GS_ELEMENT_DESIGN, FALSE, ATTRIBUTES (
    { "left", NUMBER (GsProject, design.max_vc[GS_ROLE_LEFT], MAX_VC) },
    { "through", NUMBER (GsProject, design.max_vc[GS_ROLE_THROUGH], MAX_VC) }) },
  [GS_ELEMENT_PERMITTED_LEFT] = { "permitted-left", GS_ELEMENT_DESIGN, FALSE, ATTRIBUTES (
    { "model", CHOICE (GsProject, design.permitted_model, model_keyword, 2) },
    { "base-flow", NUMBER (GsProject, design.base_flow_vph, SATURATION_FLOW) },
    { "sneakers", NUMBER (GsProject, design.sneakers, SNEAKERS) },
    { "ignore-exclusive-rights", FIELD (GsProject, design.ignore_exclusive_rights, BOOLEAN) }) },
  [GS_ELEMENT_PEDESTRIAN_TIMING] = { "pedestrian-timing", GS_ELEMENT_DESIGN, FALSE, ATTRIBUTES (
    { "walk", NUMBER (GsProject, design.walk_s, WALK) },
    { "walking-speed", NUMBER (GsProject, design.walking_speed_fps, WALKING_SPEED) },
    { "exclusive-phase", FIELD (GsProject, design.exclusive_pedestrian_phase, BOOLEAN) },
    { "diagonal-crossing", NUMBER (GsProject, design.diagonal_crossing_ft, CROSSING) }) },

  [GS_ELEMENT_SCENARIO] = { "scenario", GS_ELEMENT_ROOT, TRUE, ATTRIBUTES (
    { "name", FIELD (GsScenario, name, TEXT) },
    { "days", FIELD (GsScenario, days, TEXT) },
    { "start", FIELD (GsScenario, start_minute, CLOCK) },
    { "phf", NUMBER (GsScenario, phf, PHF) },
    { "heavy-vehicles", NUMBER (GsScenario, heavy_percent, HEAVY_VEHICLES) },
    { "growth-rate", NUMBER (GsScenario, growth_rate_percent, GROWTH_RATE) },
    { "growth-years", NUMBER (GsScenario, growth_years, YEARS) },
    { "fixed-cycle", NUMBER (GsScenario, fixed_cycle_s, CYCLE) },
    { "count-note", FIELD (GsScenario, count_note, TEXT) }) },
  [GS_ELEMENT_FLOW] = { "flow", GS_ELEMENT_SCENARIO, TRUE, ATTRIBUTES (
    { "movement", CHOICE (GsFlowRecord, movement, gs_flow_code, GS_N_FLOWS), REQUIRED },
    { "volume", NUMBER (GsFlowRecord, flow.volume_vph, VOLUME) },
    { "on-red", NUMBER (GsFlowRecord, on_red_vph, VOLUME) },
    { "phf", NUMBER (GsFlowRecord, flow.phf, PHF) },
    { "heavy-vehicles", NUMBER (GsFlowRecord, flow.heavy_percent, HEAVY_VEHICLES) },
    { "growth", NUMBER (GsFlowRecord, flow.growth_percent, GROWTH) }) },
  [GS_ELEMENT_PEDESTRIANS] = { "pedestrians", GS_ELEMENT_SCENARIO, TRUE, ATTRIBUTES (
    { "approach", CHOICE (GsLegRecord, direction, direction_keyword, GS_N_DIRECTIONS), REQUIRED },
    { "per-hour", NUMBER (GsLegRecord, per_h, PEDESTRIANS) }) },
  [GS_ELEMENT_BICYCLES] = { "bicycles", GS_ELEMENT_SCENARIO, TRUE, ATTRIBUTES (
    { "approach", CHOICE (GsLegRecord, direction, direction_keyword, GS_N_DIRECTIONS), REQUIRED },
    { "per-hour", NUMBER (GsLegRecord, per_h, BICYCLES) }) },
  [GS_ELEMENT_LOCKED_SPLIT] = { "locked-split", GS_ELEMENT_SCENARIO, TRUE, ATTRIBUTES (
    { "approach", CHOICE (GsLegRecord, direction, direction_keyword, GS_N_DIRECTIONS), REQUIRED },
    { "left", NUMBER (GsLegRecord, split_s[GS_ROLE_LEFT], SPLIT) },
    { "through", NUMBER (GsLegRecord, split_s[GS_ROLE_THROUGH], SPLIT) }) },
  [GS_ELEMENT_EXISTING_TIMING] = { "existing-timing", GS_ELEMENT_SCENARIO, FALSE, ATTRIBUTES (
    { "cycle", TIME (GsScenario, existing.cycle_s), REQUIRED }) },
  [GS_ELEMENT_EXISTING_PHASE] = { "phase", GS_ELEMENT_EXISTING_TIMING, TRUE, phase_attributes },
  [GS_ELEMENT_PLAN] = { "plan", GS_ELEMENT_SCENARIO, FALSE, ATTRIBUTES (
    { "status", CHOICE (GsScenario, saved_status, status_keyword, GS_STATUS_FEASIBLE + 1), REQUIRED },
    { "cycle", TIME (GsScenario, saved.cycle_s), REQUIRED },
    { "fingerprint", FIELD (GsScenario, saved_fingerprint, FINGERPRINT) }) },
  [GS_ELEMENT_PLAN_PHASE] = { "phase", GS_ELEMENT_PLAN, TRUE, phase_attributes },

  [GS_ELEMENT_IMPORT_NOTE] = { "import-note", GS_ELEMENT_ROOT, TRUE, ATTRIBUTES (
    { "text", .type = GS_ATTRIBUTE_TEXT, REQUIRED }) },
  [GS_ELEMENT_LOGO] = { "logo", GS_ELEMENT_ROOT, FALSE, no_attributes },
};
/* clang-format on */

const GsElement *
gs_element (GsElementId id)
{
  return &elements[id];
}

GsApproachRecord
gs_approach_record_default (void)
{
  GsApproachRecord record = { .yellow_s = GS_UNSET, .red_s = GS_UNSET };

  gs_approach_init (&record.approach);
  record.approach.present = TRUE;
  return record;
}

GsFlowRecord
gs_flow_record_default (void)
{
  return (GsFlowRecord){ .flow = { .phf = GS_UNSET, .heavy_percent = GS_UNSET } };
}

GsLegRecord
gs_leg_record_default (void)
{
  return (GsLegRecord){ .split_s = { GS_UNSET, GS_UNSET } };
}

GsPhase
gs_phase_record_default (void)
{
  return (GsPhase){ .ring = 1, .barrier = 1, .start_s = GS_UNSET };
}

gboolean
gs_project_feeds_leg (const GsProject *project, GsDirection leg)
{
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (gs_exit_leg (m) == leg && gs_intersection_count_lanes (&project->intersection, m) > 0)
      for (guint i = 0; i < project->scenarios->len; i++)
        if (gs_project_scenario (project, i)->flows[m].volume_vph > 0)
          return TRUE;
  return FALSE;
}
