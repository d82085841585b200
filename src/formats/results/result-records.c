/* A result's figures as tables for CSV files. */
#include "formats/results/result-records.h"

#include "formats/results/precision.h"

const char *
gs_record_kind_code (GsRecordKind kind)
{
  static const char *const codes[] = { "summary", "phases", "lane-groups" };

  return codes[kind];
}

static GsRecords *
new_records (const GsResultLabel *label, const char *headings)
{
  GsRecords *records =
      label->file != NULL ? gs_records_new ("file", "scenario", NULL) : gs_records_new ("scenario", NULL);
  g_auto (GStrv) names = g_strsplit (headings, " ", -1);

  if (label->parameter != NULL)
    {
      gs_records_add_text (records, "parameter");
      gs_records_add_text (records, "value");
    }
  for (guint i = 0; names[i] != NULL; i++)
    gs_records_add_text (records, names[i]);
  return records;
}

GsRecords *
gs_result_records_new (GsRecordKind kind, const GsResultLabel *label)
{
  static const char *const headings[] = {
    [GS_RECORDS_SUMMARY] = "status cycle phase_count delay los critical_vc flow total_capacity reserve "
                           "shortest_cycle EBL WBL NBL SBL warnings",
    [GS_RECORDS_PHASES] =
        "status cycle number ring barrier start split leading_interval green yellow red walk "
        "flashing_dont_walk protected permitted crosswalks",
    [GS_RECORDS_LANE_GROUPS] =
        "status cycle lane_group lanes flow saturation_flow effective_green capacity "
        "capacity_protected capacity_permitted capacity_clearance vc max_vc critical "
        "delay los queue_50 queue_95 queue_50_length queue_95_length storage length_unit",
  };

  return new_records (label, headings[kind]);
}

static void
begin_row (GsRecords *records, const GsResultLabel *label)
{
  gs_records_add_row (records);
  if (label->file != NULL)
    gs_records_add_text (records, label->file);
  gs_records_add_text (records, label->scenario);
  if (label->parameter != NULL)
    {
      gs_records_add_text (records, label->parameter);
      gs_records_add_number (records, label->value, GS_VALUE_DECIMALS);
    }
}

/* Every row carries the status, so that none of a closest plan can pass for a valid one. */
static void
begin_result_row (GsRecords *records, const GsResultLabel *label, const GsResult *result)
{
  begin_row (records, label);
  gs_records_add_text (records, gs_status_code (result->status));
  gs_records_add_number (records, result->plan.cycle_s, GS_TIME_DECIMALS);
}

static void
add_los (GsRecords *records, char los)
{
  const char text[] = { los, '\0' };

  gs_records_add_text (records, g_ascii_isalpha (los) ? text : "");
}

static void
add_left_turns (GsRecords *records, const GsTreatment *left_turns)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    gs_records_add_text (records,
                         left_turns[d] != GS_TREATMENT_AUTO ? gs_treatment_code (left_turns[d]) : "");
}

static void
append_word (GString *words, const char *word)
{
  g_string_append_printf (words, "%s%s", words->len > 0 ? " " : "", word);
}

static void
add_summary (GsRecords *records, const GsResultLabel *label, const GsResult *result)
{
  g_autoptr (GString) warnings = g_string_new (NULL);

  begin_result_row (records, label, result);
  gs_records_add_number (records, result->plan.n_phases, 0);
  gs_records_add_number (records, result->rating.delay_s, GS_DELAY_DECIMALS);
  add_los (records, result->rating.los);
  gs_records_add_number (records, result->rating.critical_vc, GS_RATIO_DECIMALS);
  gs_records_add_number (records, result->rating.flow_vph, GS_FLOW_DECIMALS);
  gs_records_add_number (records, result->rating.total_capacity_vph, GS_FLOW_DECIMALS);
  gs_records_add_number (records, result->rating.reserve_percent, GS_RESERVE_DECIMALS);
  gs_records_add_number (records, result->shortest_cycle_s, GS_TIME_DECIMALS);
  add_left_turns (records, result->left_turns);
  for (guint i = 0; i < result->warnings->len; i++)
    append_word (warnings, ((const GsWarning *) result->warnings->pdata[i])->text);
  gs_records_add_text (records, warnings->str);
}

static void
add_movements (GsRecords *records, GsMovementSet movements)
{
  g_autoptr (GString) codes = g_string_new (NULL);

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (movements & GS_BIT (m))
      append_word (codes, gs_movement_code (m));
  gs_records_add_text (records, codes->str);
}

static void
add_phases (GsRecords *records, const GsResultLabel *label, const GsResult *result)
{
  const GsPlan plan = gs_plan_for_data (&result->plan);

  for (const GsPhase *phase = plan.phases; phase < plan.phases + plan.n_phases; phase++)
    {
      const double figures[] = { phase->number,
                                 phase->ring,
                                 phase->barrier,
                                 phase->start_s,
                                 gs_phase_split_s (phase),
                                 phase->leading_interval_s,
                                 phase->green_s,
                                 phase->yellow_s,
                                 phase->red_s,
                                 phase->walk_s,
                                 phase->flashing_dont_walk_s };
      g_autoptr (GString) crosswalks = g_string_new (NULL);

      begin_result_row (records, label, result);
      for (guint i = 0; i < G_N_ELEMENTS (figures); i++)
        gs_records_add_number (records, figures[i], GS_TIME_DECIMALS);
      add_movements (records, phase->protected_movements);
      add_movements (records, phase->permitted_movements);
      for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
        if (phase->crosswalks & GS_BIT (leg))
          append_word (crosswalks, gs_direction_code (leg));
      gs_records_add_text (records, crosswalks->str);
    }
}

static void
add_lane_group (GsRecords *records, const GsLaneGroup *group, const GsGroupRating *rating, GsUnits units)
{
  const double lengths_ft[] = { rating->queue_50_ft, rating->queue_95_ft, group->storage_ft };

  gs_records_add_text (records, group->name);
  gs_records_add_number (records, group->n_lanes, 0);
  gs_records_add_number (records, rating->flow_vph, GS_FLOW_DECIMALS);
  gs_records_add_number (records, rating->saturation_vph, GS_FLOW_DECIMALS);
  gs_records_add_number (records, rating->green_s, GS_TIME_DECIMALS);
  gs_records_add_number (records, rating->capacity_vph, GS_FLOW_DECIMALS);
  gs_records_add_number (records, rating->protected_capacity_vph, GS_FLOW_DECIMALS);
  gs_records_add_number (records, rating->permitted_capacity_vph, GS_FLOW_DECIMALS);
  gs_records_add_number (records, rating->clearance_capacity_vph, GS_FLOW_DECIMALS);
  gs_records_add_number (records, rating->vc, GS_RATIO_DECIMALS);
  gs_records_add_number (records, group->max_vc, GS_RATIO_DECIMALS);
  gs_records_add_text (records, rating->is_critical ? "true" : "false");
  gs_records_add_number (records, rating->delay_s, GS_DELAY_DECIMALS);
  add_los (records, rating->los);
  gs_records_add_number (records, rating->queue_50_veh, GS_QUEUE_DECIMALS);
  gs_records_add_number (records, rating->queue_95_veh, GS_QUEUE_DECIMALS);
  for (guint i = 0; i < G_N_ELEMENTS (lengths_ft); i++)
    gs_records_add_number (records, gs_quantity_to_user (GS_QUANTITY_STORAGE, units, lengths_ft[i]),
                           GS_LENGTH_DECIMALS);
  gs_records_add_text (records, units == GS_UNITS_METRIC ? "m" : "ft");
}

void
gs_result_records_add (GsRecords *records, GsRecordKind kind, const GsResultLabel *label,
                       const GsResult *result)
{
  if (kind == GS_RECORDS_SUMMARY)
    add_summary (records, label, result);
  else if (kind == GS_RECORDS_PHASES)
    add_phases (records, label, result);
  else
    for (guint i = 0; i < result->site.n_groups; i++)
      {
        begin_result_row (records, label, result);
        add_lane_group (records, &result->site.groups[i], &result->rating.groups[i], label->units);
      }
}

GsRecords *
gs_alternative_records_new (const GsResultLabel *label)
{
  return new_records (label, "rank EBL WBL NBL SBL current cycle phase_count delay reserve");
}

void
gs_alternative_records_add (GsRecords *records, const GsResultLabel *label, const GPtrArray *alternatives)
{
  for (guint i = 0; i < alternatives->len; i++)
    {
      const GsAlternative *alternative = alternatives->pdata[i];

      begin_row (records, label);
      gs_records_add_number (records, i + 1, 0);
      add_left_turns (records, alternative->left_turns);
      gs_records_add_text (records, alternative->is_current ? "true" : "false");
      gs_records_add_number (records, alternative->cycle_s, GS_TIME_DECIMALS);
      gs_records_add_number (records, alternative->has_plan ? alternative->phase_count : GS_UNSET, 0);
      gs_records_add_number (records, alternative->delay_s, GS_DELAY_DECIMALS);
      gs_records_add_number (records, alternative->reserve_percent, GS_RESERVE_DECIMALS);
    }
}

GsRecords *
gs_result_records_for_project (GsRecordKind kind, const GsProject *project, const GPtrArray *results)
{
  GsResultLabel label = { .units = project->units };
  GsRecords *records = gs_result_records_new (kind, &label);

  for (guint i = 0; i < results->len; i++)
    {
      label.scenario = gs_project_scenario (project, i)->name;
      gs_result_records_add (records, kind, &label, results->pdata[i]);
    }
  return records;
}
