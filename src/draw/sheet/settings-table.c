/* The settings of each phase, in the order of a controller's menus. */
#include "draw/sheet/controller-tables.h"

#include "analysis/review.h"
#include "draw/phasing.h"
#include "draw/table/rating-cells.h"

#include <glib/gi18n.h>
#include <string.h>

typedef enum
{
  MOVEMENT,
  PERMITTED_LEFT,
  LEFT_TURN_MODE,
  SEQUENCE,
  MIN_GREEN,
  YELLOW,
  RED,
  CROSSWALK,
  LEADING_INTERVAL,
  WALK,
  FLASHING_DONT_WALK,
  RECALL,
  N_SETTINGS
} Setting;

static const struct
{
  const char *label;
  gboolean is_time;
  gboolean is_optional; /* left out where no phase has it */
} settings[N_SETTINGS] = {
  [MOVEMENT] = { N_ ("Movement"), FALSE, FALSE },
  [PERMITTED_LEFT] = { N_ ("Permitted left"), FALSE, TRUE },
  [LEFT_TURN_MODE] = { N_ ("Left-turn mode"), FALSE, FALSE },
  [SEQUENCE] = { N_ ("Lead or lag"), FALSE, FALSE },
  [MIN_GREEN] = { N_ ("Minimum green (s)"), TRUE, FALSE },
  [YELLOW] = { N_ ("Yellow (s)"), TRUE, FALSE },
  [RED] = { N_ ("Red clearance (s)"), TRUE, FALSE },
  [CROSSWALK] = { N_ ("Crosswalk over"), FALSE, TRUE },
  [LEADING_INTERVAL] = { N_ ("Leading pedestrian interval (s)"), TRUE, TRUE },
  [WALK] = { N_ ("Walk (s)"), TRUE, FALSE },
  [FLASHING_DONT_WALK] = { N_ ("Flashing don’t walk (s)"), TRUE, FALSE },
  [RECALL] = { N_ ("Recall"), FALSE, FALSE },
};

/* Plans that agree on a setting in every phase that they share. */
typedef struct
{
  GArray *plans;                     /* of guint */
  char *texts[GS_MAX_PHASE_COLUMNS]; /* NULL where none of them runs the phase */
} Variant;

static void
append_word (GString *text, const char *separator, const char *word)
{
  g_string_append_printf (text, "%s%s", text->len > 0 ? separator : "", word);
}

static GsMovementSet
yielding_lefts (const GsPhase *phase)
{
  return phase->permitted_movements & gs_movements_turning (GS_LEFT);
}

static void
describe_permitted_lefts (GString *text, const GsSite *site, const GsPhase *phase)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (yielding_lefts (phase) & gs_movements_from (d))
      {
        append_word (text, " ", gs_movement_code (gs_movement (d, GS_LEFT)));
        if (site->approaches[d].flashing_yellow_arrow)
          /* Translators: short for flashing yellow arrow. */
          append_word (text, " ", _ ("(FYA)"));
      }
}

/* A left's mode stands under its arrow, or without one under the phase in which it turns. */
static void
describe_mode (GString *text, const GsResult *result, const GsPhase *phase)
{
  GsTreatment first = GS_TREATMENT_AUTO;
  g_autoptr (GString) by_movement = g_string_new (NULL);
  gboolean differ = FALSE;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsTreatment treatment = result->left_turns[d];
      GsMovement left = gs_movement (d, GS_LEFT);

      if (!((treatment == GS_TREATMENT_PERMITTED ? phase->permitted_movements : phase->protected_movements)
            & GS_BIT (left)))
        continue;
      first = first == GS_TREATMENT_AUTO ? treatment : first;
      differ |= treatment != first;
      append_word (by_movement, ", ", gs_movement_code (left));
      append_word (by_movement, " ", gs_treatment_abbreviation (treatment));
    }
  g_string_append (text, differ ? by_movement->str : gs_treatment_abbreviation (first));
}

/* An arrow leads or lags the through movement that it crosses. */
static const char *
sequence_of (const GsResult *result, const GsPlan *plan, const GsPhase *phase)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsMovementSet crossed = gs_movements_from (gs_opposite (d)) & ~gs_movements_turning (GS_LEFT);

      if (!(phase->protected_movements & GS_BIT (gs_movement (d, GS_LEFT)))
          || result->left_turns[d] == GS_TREATMENT_SPLIT)
        continue;
      for (const GsPhase *other = plan->phases; other < plan->phases + plan->n_phases; other++)
        if (other != phase && other->barrier == phase->barrier && (gs_phase_movements (other) & crossed))
          return phase->start_s < other->start_s ? C_ ("left turn", "Lead") : C_ ("left turn", "Lag");
    }
  return GS_NO_FIGURE;
}

static double
time_of (const GsSite *site, const GsPhase *phase, Setting setting)
{
  double if_crosswalk = phase->crosswalks != 0 ? 1 : GS_UNSET;
  const double times_s[N_SETTINGS] = {
    [MIN_GREEN] = gs_phase_movements (phase) != 0 ? gs_phase_min_green_s (site, phase) : GS_UNSET,
    [YELLOW] = phase->yellow_s,
    [RED] = phase->red_s,
    [LEADING_INTERVAL] = phase->leading_interval_s > 0 ? phase->leading_interval_s : GS_UNSET,
    [WALK] = if_crosswalk * phase->walk_s,
    [FLASHING_DONT_WALK] = if_crosswalk * phase->flashing_dont_walk_s,
  };

  return times_s[setting];
}

static void
describe_crosswalks (GString *text, GsLegSet crosswalks, gboolean is_exclusive)
{
  if (is_exclusive)
    g_string_append (text, _ ("all legs"));
  for (GsDirection leg = GS_EB; !is_exclusive && leg < GS_N_DIRECTIONS; leg++)
    if (crosswalks & GS_BIT (leg))
      append_word (text, ", ", gs_leg_label (leg));
}

static char *
describe (const GsReportedPlan *plan, const GsPhase *phase, Setting setting)
{
  const GsSite *site = &plan->proposed->site;
  GString *text = g_string_new (NULL);
  gboolean is_for_pedestrians = gs_phase_movements (phase) == 0 && phase->crosswalks != 0;
  g_autofree char *movements = gs_movements_name (gs_phase_movements (phase) & ~yielding_lefts (phase));

  switch (setting)
    {
    case MOVEMENT:
      /* Translators: short for pedestrians. */
      g_string_append (text, is_for_pedestrians ? _ ("Ped") : movements);
      break;
    case PERMITTED_LEFT:
      describe_permitted_lefts (text, site, phase);
      break;
    case LEFT_TURN_MODE:
      describe_mode (text, plan->proposed, phase);
      break;
    case SEQUENCE:
      g_string_append (text, sequence_of (plan->proposed, &plan->plan, phase));
      break;
    case CROSSWALK:
      describe_crosswalks (text, phase->crosswalks, phase->crosswalks == GS_BIT (GS_N_DIRECTIONS) - 1);
      break;
    case RECALL:
      g_string_append (text, phase->crosswalks != 0 ? C_ ("recall", "Max+Ped") : C_ ("recall", "Max"));
      break;
    case YELLOW:
    case RED:
      g_string_append (text, gs_figure_clearance (time_of (site, phase, setting)).text);
      break;
    default:
      g_string_append (text, gs_figure_time (time_of (site, phase, setting)).text);
    }
  g_string_append (text, text->len == 0 ? GS_NO_FIGURE : "");
  return g_string_free (text, FALSE);
}

static void
clear_variant (gpointer data)
{
  Variant *variant = data;

  g_array_unref (variant->plans);
  for (guint i = 0; i < GS_MAX_PHASE_COLUMNS; i++)
    g_free (variant->texts[i]);
}

static gboolean
agrees (const Variant *variant, char *const *texts)
{
  for (guint i = 0; i < GS_MAX_PHASE_COLUMNS; i++)
    if (variant->texts[i] != NULL && texts[i] != NULL && strcmp (variant->texts[i], texts[i]) != 0)
      return FALSE;
  return TRUE;
}

static void
sort_plan (GArray *variants, const GsReportedPlan *plan, const GsPhaseColumns *columns, Setting setting)
{
  char *texts[GS_MAX_PHASE_COLUMNS] = { NULL };
  guint found = 0;

  for (guint i = 0; i < columns->n; i++)
    {
      int index = gs_plan_find_number (&plan->plan, columns->numbers[i]);

      texts[i] = index >= 0 ? describe (plan, &plan->plan.phases[index], setting) : NULL;
    }
  while (found < variants->len && !agrees (&g_array_index (variants, Variant, found), texts))
    found++;
  if (found == variants->len)
    g_array_append_vals (variants, &(Variant){ .plans = g_array_new (FALSE, FALSE, sizeof (guint)) }, 1);

  Variant *variant = &g_array_index (variants, Variant, found);

  g_array_append_vals (variant->plans, &plan->index, 1);
  for (guint i = 0; i < columns->n; i++)
    if (texts[i] != NULL)
      {
        g_free (variant->texts[i]);
        variant->texts[i] = texts[i];
      }
}

static gboolean
is_blank (const Variant *variant)
{
  for (guint i = 0; i < GS_MAX_PHASE_COLUMNS; i++)
    if (variant->texts[i] != NULL && strcmp (variant->texts[i], GS_NO_FIGURE) != 0)
      return FALSE;
  return TRUE;
}

/* Returns whether the plans differ in it. */
static gboolean
add_setting (GsTable *table, const GsReport *report, const GsPhaseColumns *columns, Setting setting)
{
  g_autoptr (GArray) variants = g_array_new (FALSE, FALSE, sizeof (Variant));

  g_array_set_clear_func (variants, clear_variant);
  for (guint i = 0; i < report->n_plans; i++)
    sort_plan (variants, &report->plans[i], columns, setting);
  if (settings[setting].is_optional && variants->len == 1 && is_blank (&g_array_index (variants, Variant, 0)))
    return FALSE;

  for (guint i = 0; i < variants->len; i++)
    {
      const Variant *variant = &g_array_index (variants, Variant, i);
      g_autofree char *plans = gs_name_plans (variant->plans);
      g_autofree char *label = g_strdup_printf ("%s · %s", _ (settings[setting].label), plans);

      gs_table_add_row (table, 0);
      gs_table_add_text (table, variants->len > 1 ? label : _ (settings[setting].label));
      for (guint j = 0; j < columns->n; j++)
        {
          gs_table_add_text (table, variant->texts[j] != NULL ? variant->texts[j] : GS_NO_FIGURE);
          if (settings[setting].is_time)
            gs_table_mark (table, GS_MARK_KEYED);
        }
    }
  return variants->len > 1;
}

static char *
describe_overlaps (const GsPlan *plan)
{
  GsOverlap overlaps[GS_N_MOVEMENTS];
  guint n_overlaps = gs_plan_overlaps (plan, overlaps);
  GString *text = g_string_new (n_overlaps == 0 ? _ ("None") : NULL);

  for (guint i = 0; i < n_overlaps; i++)
    {
      g_autofree char *formula = gs_overlap_formula (plan, &overlaps[i]);

      append_word (text, ";   ", formula);
      g_string_append_printf (text, " (%s)", gs_movement_code (overlaps[i].movement));
    }
  return g_string_free (text, FALSE);
}

static void
add_overlaps (GsTable *table, const GsReport *report, guint n_columns)
{
  g_autoptr (GsPlanGroups) groups = gs_plan_groups_new ();

  for (guint i = 0; i < report->n_plans; i++)
    {
      g_autofree char *text = describe_overlaps (&report->plans[i].plan);

      gs_plan_groups_add (groups, text, i);
    }
  for (guint i = 0; i < groups->texts->len; i++)
    {
      g_autofree char *plans = gs_name_plans (groups->plans->pdata[i]);
      g_autofree char *label = g_strdup_printf ("%s · %s", _ ("Overlaps"), plans);

      gs_table_add_row (table, 0);
      gs_table_add_text (table, groups->texts->len > 1 ? label : _ ("Overlaps"));
      gs_table_add_text (table, groups->texts->pdata[i]);
      if (strcmp (groups->texts->pdata[i], _ ("None")) != 0)
        gs_table_mark (table, GS_MARK_KEYED);
      gs_table_span (table, n_columns - 1);
    }
}

GsTable *
gs_phase_settings_table (const GsReport *report)
{
  GsPhaseColumns columns;
  GsTable *table = gs_phase_columns_table (report, _ ("Phases"), &columns);
  gboolean differ = FALSE;

  for (Setting setting = MOVEMENT; setting < N_SETTINGS; setting++)
    differ |= add_setting (table, report, &columns, setting);
  add_overlaps (table, report, columns.n);
  if (differ)
    gs_table_add_note (table,
                       _ ("Rows that name plans differ by time of day. Check that the controller and the "
                          "signal heads can follow them."));
  return table;
}
