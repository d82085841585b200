/* How the evaluator's figures stand in any table. */
#include "draw/table/rating-cells.h"

#include <glib/gi18n.h>

/* Keeps a queue of exactly 100 ft from rounding up to 101. */
#define QUEUE_SLACK 1e-6

void
gs_table_add_vc (GsTable *table, const GsLaneGroup *group, const GsGroupRating *rating)
{
  GsCell *cell = rating->is_unserved
                     ? gs_table_add_text (table, _ ("No green"))
                     : gs_table_add_figure (table, rating->vc, gs_figure_vc (rating->vc, group->max_vc));

  cell->value = rating->vc;
  cell->limit = group->max_vc;
  if (rating->is_critical)
    gs_table_mark (table, GS_MARK_CRITICAL);
  if (rating->breaks_limit || rating->is_unserved)
    gs_table_mark (table, GS_MARK_OVER_LIMIT);
}

GsFigureText
gs_figure_los (char los)
{
  return g_ascii_isupper (los) ? (GsFigureText){ { los } } : (GsFigureText){ GS_NO_FIGURE };
}

void
gs_table_add_los (GsTable *table, char los)
{
  gs_table_add_text (table, gs_figure_los (los).text);
}

void
gs_table_add_queue (GsTable *table, const GsGroupRating *rating, double queue_ft, GsUnits units)
{
  double length = rating->is_unserved ? GS_UNSET : gs_quantity_to_user (GS_QUANTITY_STORAGE, units, queue_ft);

  gs_table_add_figure (table, length, gs_figure (ceil (length - QUEUE_SLACK), 0));
}

void
gs_table_add_longest_queue (GsTable *table, const GsGroupRating *rating, GsUnits units)
{
  gs_table_add_queue (table, rating, rating->queue_95_ft, units);
  if (rating->overflows)
    gs_table_mark (table, GS_MARK_OVERFLOW);
}

void
gs_table_explain_marks (GsTable *table, GsMarks others)
{
  static const struct
  {
    GsMarks mark;
    const char *meaning;
  } meanings[] = {
    { GS_MARK_CRITICAL, N_ ("Critical lane group.") },
    { GS_MARK_OVER_LIMIT, N_ ("Breaks a limit.") },
    { GS_MARK_OVERFLOW, N_ ("The queue is longer than its turn bay.") },
    { GS_MARK_CHANGED, N_ ("Changed from the default.") },
  };

  for (guint i = 0; i < G_N_ELEMENTS (meanings); i++)
    if ((gs_table_marks (table) | others) & meanings[i].mark)
      {
        g_autofree char *symbol = gs_marks_symbols (meanings[i].mark);

        gs_table_add_note (table, "%s\u00a0%s", symbol, _ (meanings[i].meaning));
      }
}

static gboolean
all_served (const GsResult *result, guint first_group, guint n_groups)
{
  for (guint i = first_group; i < first_group + n_groups; i++)
    if (result->rating.groups[i].is_unserved)
      return FALSE;
  return TRUE;
}

double
gs_shown_delay_s (const GsResult *result)
{
  return all_served (result, 0, result->site.n_groups) ? result->rating.delay_s : GS_UNSET;
}

double
gs_shown_approach_delay_s (const GsResult *result, GsDirection direction)
{
  const GsSiteApproach *approach = &result->site.approaches[direction];

  return all_served (result, approach->first_group, approach->n_groups)
             ? result->rating.approaches[direction].delay_s
             : GS_UNSET;
}

const char *
gs_treatment_abbreviation (GsTreatment treatment)
{
  static const char *const names[GS_N_TREATMENTS] = {
    /* Translators: the four turn types stand in narrow columns; keep them short. */
    [GS_TREATMENT_PERMITTED] = NC_ ("turn type", "Perm"),
    [GS_TREATMENT_PROTECTED_PERMITTED] = NC_ ("turn type", "Prot+Perm"),
    [GS_TREATMENT_PROTECTED] = NC_ ("turn type", "Prot"),
    [GS_TREATMENT_SPLIT] = NC_ ("turn type", "Split"),
  };

  return treatment == GS_TREATMENT_AUTO ? GS_NO_FIGURE : g_dpgettext2 (NULL, "turn type", names[treatment]);
}

gboolean
gs_result_is_sound (const GsResult *result)
{
  return result->status != GS_STATUS_INFEASIBLE && result->rating.meets_vc_limits
         && !gs_warnings_reach (result->warnings, GS_SEVERITY_BROKEN_LIMIT);
}

char *
gs_result_caption (const char *name, const GsResult *result)
{
  g_autofree char *cycle = g_strdup_printf (_ ("%s s cycle"), gs_figure_time (result->plan.cycle_s).text);

  /* The verdict comes first, where no long name can push it out of sight. */
  if (result->status == GS_STATUS_INFEASIBLE)
    return g_strjoin (" · ", _ ("INFEASIBLE: closest plan only"), name, cycle, NULL);
  if (gs_warnings_reach (result->warnings, GS_SEVERITY_UNSAFE))
    return g_strjoin (" · ", name, cycle, _ ("unsafe"), NULL);
  return g_strjoin (" · ", name, cycle, gs_result_is_sound (result) ? NULL : _ ("breaks a limit"), NULL);
}
