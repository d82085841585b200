/* Plans for one scenario, side by side. */
#include "draw/table/result-tables.h"

#include "draw/table/rating-cells.h"

#include <glib/gi18n.h>

typedef enum
{
  CYCLE,
  PHASES,
  DELAY,
  LOS,
  HIGHEST_VC,
  CRITICAL_VC,
  CAPACITY,
  RESERVE,
  LONGEST_QUEUE,
  LIMITS,
  N_MEASURES
} Measure;

static const struct
{
  const char *heading;
  const char *unit;
} measures[N_MEASURES] = {
  [CYCLE] = { N_ ("Cycle"), N_ ("s") },
  [PHASES] = { N_ ("Phases"), NULL },
  [DELAY] = { N_ ("Control delay"), N_ ("s/veh") },
  [LOS] = { N_ ("LOS"), NULL },
  [HIGHEST_VC] = { N_ ("Highest v/c"), NULL },
  [CRITICAL_VC] = { N_ ("Critical v/c"), NULL },
  [CAPACITY] = { N_ ("Total capacity"), N_ ("veh/h") },
  [RESERVE] = { N_ ("Reserve"), N_ ("%") },
  [LONGEST_QUEUE] = { N_ ("Longest queue"), NULL },
  [LIMITS] = { N_ ("Meets the limits"), NULL },
};

static void
add_worst_group (GsTable *table, const GsResult *result, Measure measure, GsUnits units)
{
  const GsGroupRating *groups = result->rating.groups;
  guint worst = 0;

  for (guint i = 1; i < result->site.n_groups; i++)
    if (measure == HIGHEST_VC ? groups[i].vc > groups[worst].vc
                              : groups[i].is_unserved || groups[i].queue_95_ft > groups[worst].queue_95_ft)
      worst = i;

  GsGroupRating rating = groups[worst];

  rating.is_critical = FALSE;
  if (measure == HIGHEST_VC)
    gs_table_add_vc (table, &result->site.groups[worst], &rating);
  else
    gs_table_add_longest_queue (table, &rating, units);
}

static void
add_verdict (GsTable *table, const GsResult *result)
{
  if (gs_warnings_reach (result->warnings, GS_SEVERITY_UNSAFE))
    gs_table_add_text (table, _ ("No, unsafe"));
  else
    gs_table_add_text (table, gs_result_is_sound (result) ? _ ("Yes") : _ ("No"));
  if (!gs_result_is_sound (result))
    gs_table_mark (table, GS_MARK_OVER_LIMIT);
}

static void
add_measure (GsTable *table, const GsResult *result, Measure measure, GsUnits units)
{
  const GsRating *rating = &result->rating;

  switch (measure)
    {
    case CYCLE:
      gs_table_add_figure (table, result->plan.cycle_s, gs_figure_time (result->plan.cycle_s));
      break;
    case PHASES:
      gs_table_add_number (table, result->plan.n_phases, 0);
      break;
    case DELAY:
      gs_table_add_number (table, gs_shown_delay_s (result), 1);
      break;
    case LOS:
      gs_table_add_los (table, rating->los);
      break;
    case CRITICAL_VC:
      gs_table_add_number (table, rating->critical_vc, 2);
      break;
    case CAPACITY:
      gs_table_add_number (table, rating->total_capacity_vph, 0);
      break;
    case RESERVE:
      gs_table_add_number (table, rating->reserve_percent, 1);
      break;
    case LIMITS:
      add_verdict (table, result);
      break;
    default:
      add_worst_group (table, result, measure, units);
    }
}

static void
add_treatment_rows (GsTable *table, const GsComparedPlan *plans, guint n_plans)
{
  for (GsDirection direction = GS_EB; direction < GS_N_DIRECTIONS; direction++)
    {
      GsMovement left = gs_movement (direction, GS_LEFT);
      gboolean has_left = FALSE;

      for (guint i = 0; i < n_plans; i++)
        has_left |= plans[i].result != NULL && plans[i].result->left_turns[direction] != GS_TREATMENT_AUTO;
      if (!has_left)
        continue;
      gs_table_add_row (table, GS_BIT (left));
      gs_table_add_text (table, gs_movement_label (left));
      for (guint i = 0; i < n_plans; i++)
        if (plans[i].result != NULL)
          gs_table_add_text (table, gs_treatment_abbreviation (plans[i].result->left_turns[direction]));
    }
}

GsTable *
gs_comparison_table (const GsComparedPlan *plans, guint n_plans, GsUnits units)
{
  GsTable *table = gs_table_new ();

  gs_table_add_column (table, "measure", _ ("Measure"), NULL, GS_ALIGN_START);
  for (guint i = 0; i < n_plans; i++)
    if (plans[i].result != NULL)
      gs_table_add_column (table, "plan", plans[i].name, NULL, GS_ALIGN_END);

  for (Measure measure = CYCLE; measure < N_MEASURES; measure++)
    {
      const char *unit = measures[measure].unit != NULL ? _ (measures[measure].unit) : NULL;

      if (measure == LONGEST_QUEUE)
        unit = gs_quantity_unit (GS_QUANTITY_STORAGE, units);

      g_autofree char *label = gs_label_with_unit (_ (measures[measure].heading), unit);

      gs_table_add_row (table, 0);
      gs_table_add_text (table, label);
      for (guint i = 0; i < n_plans; i++)
        if (plans[i].result != NULL)
          add_measure (table, plans[i].result, measure, units);
    }
  add_treatment_rows (table, plans, n_plans);
  gs_table_explain_marks (table, GS_MARK_NONE);
  return table;
}

static void
add_plan_columns (GsTable *table, const char *name, GsUnits units)
{
  gs_table_add_column (table, "vc", _ ("v/c"), NULL, GS_ALIGN_END);
  gs_table_group (table, name);
  gs_table_add_column (table, "delay", _ ("Delay"), _ ("s/veh"), GS_ALIGN_END);
  gs_table_group (table, name);
  gs_table_add_column (table, "los", _ ("LOS"), NULL, GS_ALIGN_CENTER);
  gs_table_group (table, name);
  gs_table_add_column (table, "queue-95", _ ("Queue"), gs_quantity_unit (GS_QUANTITY_STORAGE, units),
                       GS_ALIGN_END);
  gs_table_group (table, name);
}

GsTable *
gs_group_comparison_table (const GsComparedPlan *plans, guint n_plans, GsUnits units)
{
  GsTable *table = gs_table_new ();
  const GsSite *site = NULL;

  gs_table_add_column (table, "group", _ ("Lane group"), NULL, GS_ALIGN_START);
  for (guint i = 0; i < n_plans; i++)
    if (plans[i].result != NULL)
      {
        site = &plans[i].result->site;
        add_plan_columns (table, plans[i].name, units);
      }

  for (guint group = 0; site != NULL && group < site->n_groups; group++)
    {
      gs_table_add_row (table, site->groups[group].movements);
      gs_table_add_text (table, site->groups[group].name);
      for (guint i = 0; i < n_plans; i++)
        if (plans[i].result != NULL)
          {
            const GsGroupRating *rating = &plans[i].result->rating.groups[group];

            gs_table_add_vc (table, &site->groups[group], rating);
            gs_table_add_number (table, rating->is_unserved ? GS_UNSET : rating->delay_s, 1);
            gs_table_add_los (table, rating->los);
            gs_table_add_longest_queue (table, rating, units);
          }
    }
  gs_table_explain_marks (table, GS_MARK_NONE);
  return table;
}
