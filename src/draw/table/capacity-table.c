/* Capacity, delay and queues by lane group and by approach. */
#include "draw/table/result-tables.h"

#include "draw/phasing.h"
#include "draw/table/rating-cells.h"

#include <glib/gi18n.h>

/* The columns of the capacity table, inputs before results. */
typedef enum
{
  LANES,
  VOLUME,
  PHF,
  HEAVY,
  FLOW,
  TURN_TYPE,
  PROTECTED_PHASES,
  PERMITTED_PHASES,
  SATURATION,
  PERMITTED_SATURATION,
  GREEN,
  GREEN_RATIO,
  CAPACITY,
  PROTECTED,
  PERMITTED,
  SNEAKERS,
  FLOW_RATIO,
  VC,
  UNIFORM_DELAY,
  INCREMENTAL_DELAY,
  DELAY,
  LOS,
  QUEUE_50,
  QUEUE_95,
  STORAGE,
  N_FIELDS
} Field;

static const struct
{
  const char *id;
  const char *heading;
  const char *brief_heading; /* NULL: only in the full table */
  const char *unit;
  guint decimals;
} fields[N_FIELDS] = {
  [LANES] = { "lanes", N_ ("Lanes"), NULL, NULL, 0 },
  [VOLUME] = { "volume", N_ ("Volume as counted"), NULL, N_ ("veh/h"), 0 },
  [PHF] = { "phf", N_ ("Peak hour factor"), NULL, NULL, 2 },
  [HEAVY] = { "heavy", N_ ("Heavy vehicles"), NULL, N_ ("%"), 0 },
  [FLOW] = { "flow", N_ ("Adjusted flow"), N_ ("Flow"), N_ ("veh/h"), 0 },
  [TURN_TYPE] = { "turn-type", N_ ("Turn type"), NULL, NULL, 0 },
  [PROTECTED_PHASES] = { "protected-phases", N_ ("Protected phases"), NULL, NULL, 0 },
  [PERMITTED_PHASES] = { "permitted-phases", N_ ("Permitted phases"), NULL, NULL, 0 },
  [SATURATION] = { "saturation", N_ ("Saturation flow"), NULL, N_ ("veh/h"), 0 },
  [PERMITTED_SATURATION] = { "permitted-saturation", N_ ("Permitted saturation flow"), NULL, N_ ("veh/h"),
                             0 },
  [GREEN] = { "green", N_ ("Effective green"), NULL, N_ ("s"), 1 },
  [GREEN_RATIO] = { "green-ratio", N_ ("g/C"), NULL, NULL, 2 },
  [CAPACITY] = { "capacity", N_ ("Capacity"), N_ ("Capacity"), N_ ("veh/h"), 0 },
  [PROTECTED] = { "protected", N_ ("Capacity, protected part"), N_ ("Protected"), N_ ("veh/h"), 0 },
  [PERMITTED] = { "permitted", N_ ("Capacity, permitted part"), N_ ("Permitted"), N_ ("veh/h"), 0 },
  [SNEAKERS] = { "sneakers", N_ ("Capacity, sneakers"), N_ ("Sneakers"), N_ ("veh/h"), 0 },
  [FLOW_RATIO] = { "flow-ratio", N_ ("v/s"), NULL, NULL, 2 },
  [VC] = { "vc", N_ ("v/c"), N_ ("v/c"), NULL, 2 },
  [UNIFORM_DELAY] = { "uniform-delay", N_ ("Uniform delay"), NULL, N_ ("s/veh"), 1 },
  [INCREMENTAL_DELAY] = { "incremental-delay", N_ ("Incremental delay"), NULL, N_ ("s/veh"), 1 },
  [DELAY] = { "delay", N_ ("Control delay"), N_ ("Delay"), N_ ("s/veh"), 1 },
  [LOS] = { "los", N_ ("LOS"), N_ ("LOS"), NULL, 0 },
  [QUEUE_50] = { "queue-50", N_ ("Queue, 50th percentile"), NULL, NULL, 0 },
  [QUEUE_95] = { "queue-95", N_ ("Queue, 95th percentile"), N_ ("Queue"), NULL, 0 },
  [STORAGE] = { "storage", N_ ("Storage"), NULL, NULL, 0 },
};

typedef struct
{
  const GsScenario *scenario;
  const GsResult *result;
  const GsLaneGroup *group;
  const GsGroupRating *rating;
  GsUnits units;
} GroupView;

/* The group's part of a movement that several groups may carry. */
static double
share_of (const GroupView *view, GsTurn turn)
{
  const GsSite *site = &view->result->site;
  GsMovement movement = gs_movement (view->group->direction, turn);
  guint n_lanes = 0;

  if (!(view->group->movements & GS_BIT (movement)))
    return 0;
  if (site->flow_vph[movement] > 0)
    return view->rating->turn_flow_vph[turn] / site->flow_vph[movement];
  for (guint i = 0; i < site->n_groups; i++)
    if (site->groups[i].movements & GS_BIT (movement))
      n_lanes += site->groups[i].n_lanes;
  return (double) view->group->n_lanes / n_lanes;
}

static double
counted_vph (const GroupView *view, gboolean at_peak_rate)
{
  double total_vph = 0;

  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    {
      GsMovement movement = gs_movement (view->group->direction, turn);

      total_vph += share_of (view, turn) * gs_scenario_volume_vph (view->scenario, movement)
                   / (at_peak_rate ? gs_scenario_phf (view->scenario, movement) : 1);
    }
  return total_vph;
}

static double
group_phf (const GroupView *view)
{
  double volume_vph = counted_vph (view, FALSE);

  return volume_vph > 0 ? volume_vph / counted_vph (view, TRUE) : view->scenario->phf;
}

static double
number_of (const GroupView *view, Field field)
{
  const GsGroupRating *rating = view->rating;
  double if_left = view->group->use & GS_USE_L ? 1 : GS_UNSET;
  double if_signalized = view->group->is_free ? GS_UNSET : 1;
  double if_served = rating->is_unserved ? GS_UNSET : 1;
  const double numbers[N_FIELDS] = {
    [LANES] = view->group->n_lanes,
    [VOLUME] = counted_vph (view, FALSE),
    [PHF] = group_phf (view),
    [HEAVY] = view->group->heavy_percent,
    [FLOW] = rating->flow_vph,
    [SATURATION] = rating->saturation_vph,
    [PERMITTED_SATURATION] = rating->permitted_saturation_vph,
    [GREEN] = if_signalized * rating->green_s,
    [GREEN_RATIO] = if_signalized * rating->green_s / view->result->plan.cycle_s,
    [CAPACITY] = rating->capacity_vph,
    [PROTECTED] = if_left * rating->protected_capacity_vph,
    [PERMITTED] = if_left * rating->permitted_capacity_vph,
    [SNEAKERS] = if_left * rating->clearance_capacity_vph,
    [FLOW_RATIO] = rating->flow_ratio,
    [UNIFORM_DELAY] = if_served * rating->uniform_delay_s,
    [INCREMENTAL_DELAY] = if_served * rating->incremental_delay_s,
    [DELAY] = if_served * rating->delay_s,
    [STORAGE] = gs_quantity_to_user (GS_QUANTITY_STORAGE, view->units, view->group->storage_ft),
  };

  return numbers[field];
}

static const char *
turn_type (const GroupView *view)
{
  const GsPlan *plan = &view->result->plan;
  gboolean is_protected = gs_plan_protecting (plan, view->group->movements) != 0;
  gboolean is_permitted = gs_plan_permitting (plan, view->group->movements) != 0;

  if (view->group->is_free)
    /* Translators: a right turn that the signal does not control; keep it short. */
    return C_ ("turn type", "Free");
  if (view->group->use & GS_USE_L)
    return gs_treatment_abbreviation (view->result->left_turns[view->group->direction]);
  if (view->group->use != GS_USE_R || (!is_protected && !is_permitted))
    return GS_NO_FIGURE;
  if (is_protected && is_permitted)
    return gs_treatment_abbreviation (GS_TREATMENT_PROTECTED_PERMITTED);
  return gs_treatment_abbreviation (is_protected ? GS_TREATMENT_PROTECTED : GS_TREATMENT_PERMITTED);
}

static void
add_phases (GsTable *table, const GroupView *view, Field field)
{
  const GsPlan *plan = &view->result->plan;
  GsMovementSet movements = view->group->movements;

  /* A right turn in a through lane simply goes with the through. */
  if (view->group->use & GS_USE_T)
    movements &= ~gs_movements_turning (GS_RIGHT);

  guint phases =
      field == PROTECTED_PHASES ? gs_plan_protecting (plan, movements) : gs_plan_permitting (plan, movements);
  g_autofree char *numbers = gs_plan_phase_numbers (plan, phases, ", ");

  gs_table_add_text (table, numbers);
}

static void
add_field (GsTable *table, const GroupView *view, Field field)
{
  switch (field)
    {
    case TURN_TYPE:
      gs_table_add_text (table, turn_type (view));
      break;
    case PROTECTED_PHASES:
    case PERMITTED_PHASES:
      add_phases (table, view, field);
      break;
    case VC:
      gs_table_add_vc (table, view->group, view->rating);
      break;
    case LOS:
      gs_table_add_los (table, view->rating->los);
      break;
    case QUEUE_50:
      gs_table_add_queue (table, view->rating, view->rating->queue_50_ft, view->units);
      break;
    case QUEUE_95:
      gs_table_add_longest_queue (table, view->rating, view->units);
      break;
    default:
      gs_table_add_number (table, number_of (view, field), fields[field].decimals);
    }
}

static gboolean
is_shown (Field field, GsDetail detail)
{
  return detail == GS_DETAIL_FULL || fields[field].brief_heading != NULL;
}

static void
add_field_column (GsTable *table, Field field, GsDetail detail, GsUnits units)
{
  const char *heading = detail == GS_DETAIL_FULL ? fields[field].heading : fields[field].brief_heading;
  const char *unit = fields[field].unit != NULL ? _ (fields[field].unit) : NULL;

  if (field == QUEUE_50 || field == QUEUE_95 || field == STORAGE)
    unit = gs_quantity_unit (GS_QUANTITY_STORAGE, units);
  gs_table_add_column (table, fields[field].id, _ (heading), unit,
                       field == LOS ? GS_ALIGN_CENTER : GS_ALIGN_END);
}

GsTable *
gs_capacity_table (const GsProject *project, guint scenario, const GsResult *result, GsDetail detail)
{
  GsTable *table = gs_table_new ();

  gs_table_add_column (table, "group", _ ("Lane group"), NULL, GS_ALIGN_START);
  for (Field field = LANES; field < N_FIELDS; field++)
    if (is_shown (field, detail))
      add_field_column (table, field, detail, project->units);

  for (guint i = 0; i < result->site.n_groups; i++)
    {
      GroupView view = { gs_project_scenario (project, scenario), result, &result->site.groups[i],
                         &result->rating.groups[i], project->units };

      gs_table_add_row (table, view.group->movements);
      gs_table_add_text (table, view.group->name);
      for (Field field = LANES; field < N_FIELDS; field++)
        if (is_shown (field, detail))
          add_field (table, &view, field);
    }
  gs_table_explain_marks (table, GS_MARK_NONE);
  return table;
}

GsTable *
gs_approach_table (const GsResult *result)
{
  GsTable *table = gs_table_new ();
  gboolean has_crosswalk = FALSE;

  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    has_crosswalk |= gs_is_set (result->rating.approaches[leg].pedestrian_delay_s);

  gs_table_add_column (table, "approach", _ ("Approach"), NULL, GS_ALIGN_START);
  gs_table_add_column (table, "flow", _ ("Flow"), _ ("veh/h"), GS_ALIGN_END);
  gs_table_add_column (table, "delay", _ ("Delay"), _ ("s/veh"), GS_ALIGN_END);
  gs_table_add_column (table, "los", _ ("LOS"), NULL, GS_ALIGN_CENTER);
  if (has_crosswalk)
    gs_table_add_column (table, "pedestrian-delay", _ ("Pedestrian delay"), _ ("s"), GS_ALIGN_END);

  for (GsDirection direction = GS_EB; direction < GS_N_DIRECTIONS; direction++)
    {
      const GsApproachRating *approach = &result->rating.approaches[direction];
      gboolean has_lanes = result->site.approaches[direction].n_groups > 0;

      if (!has_lanes && !gs_is_set (approach->pedestrian_delay_s))
        continue;
      gs_table_add_row (table, gs_movements_from (direction));
      gs_table_add_text (table, gs_direction_label (direction));
      gs_table_add_number (table, has_lanes ? approach->flow_vph : GS_UNSET, 0);
      gs_table_add_number (table, has_lanes ? gs_shown_approach_delay_s (result, direction) : GS_UNSET, 1);
      gs_table_add_text (table, has_lanes ? gs_figure_los (approach->los).text : GS_NO_FIGURE);
      if (has_crosswalk)
        gs_table_add_number (table, approach->pedestrian_delay_s, 1);
    }

  gs_table_add_row (table, 0)->marks = GS_MARK_TOTAL;
  gs_table_add_text (table, _ ("Intersection"));
  gs_table_add_number (table, result->rating.flow_vph, 0);
  gs_table_add_number (table, gs_shown_delay_s (result), 1);
  gs_table_add_los (table, result->rating.los);
  if (has_crosswalk)
    gs_table_add_number (table, GS_UNSET, 0);
  return table;
}

static void
append_reserve (GString *text, double reserve_percent, double growth_rate_percent)
{
  double years = gs_reserve_years (reserve_percent, growth_rate_percent);

  if (!gs_is_set (reserve_percent))
    return;
  g_string_append_c (text, ' ');
  if (reserve_percent < -0.05)
    g_string_append_printf (text, _ ("Flows would have to fall by %s %% to meet the v/c limits."),
                            gs_figure (-reserve_percent, 1).text);
  else if (years >= 0.05)
    g_string_append_printf (text, _ ("Reserve %s %%, or %s years at %s %% a year."),
                            gs_figure (reserve_percent, 1).text, gs_figure (years, 1).text,
                            gs_figure_trimmed (growth_rate_percent, 0, 2).text);
  else
    g_string_append_printf (text, _ ("Reserve %s %%."), gs_figure (reserve_percent, 1).text);
}

char *
gs_capacity_summary (const GsProject *project, guint scenario, const GsResult *result)
{
  const GsRating *rating = &result->rating;
  GString *text = g_string_new (NULL);

  g_string_printf (
      text, _ ("Cycle %s s, lost time %s s, critical v/c %s, intersection delay %s s/veh, LOS %s."),
      gs_figure_time (result->plan.cycle_s).text, gs_figure_trimmed (rating->lost_time_s, 0, 2).text,
      gs_figure (rating->critical_vc, 2).text, gs_figure (gs_shown_delay_s (result), 1).text,
      gs_figure_los (rating->los).text);
  append_reserve (text, rating->reserve_percent,
                  gs_project_scenario (project, scenario)->growth_rate_percent);
  return g_string_free (text, FALSE);
}
