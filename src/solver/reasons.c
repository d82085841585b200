/* Why this plan. A MILP has no duals, so each answer comes from solving the alternative. */
#include "analysis/review.h"
#include "solver/designer.h"
#include "solver/insight.h"

#include <glib/gi18n.h>

typedef struct
{
  const GsProject *project; /* with the one scenario */
  const GsResult *result;
  GCancellable *cancellable;
  GPtrArray *reasons;
} Inquiry;

/* Takes the text. */
static void
add_reason (const Inquiry *inquiry, GsReasonKind kind, GsMovementSet movements, GString *text)
{
  GsReason reason = { kind, movements, text->str };

  if (text->len > 0)
    g_ptr_array_add (inquiry->reasons, g_memdup2 (&reason, sizeof reason));
  g_string_free (text, text->len == 0);
}

/* Appends "WBL (v/c 0.93)" for each lane group that is over its limit, or else critical. */
static GsMovementSet
list_groups (const GsSite *site, const GsRating *rating, GString *list)
{
  GsMovementSet movements = 0;

  for (guint i = 0; i < site->n_groups; i++)
    {
      const GsGroupRating *rated = &rating->groups[i];
      const GsLaneGroup *group = &site->groups[i];

      if (!(rating->meets_vc_limits ? rated->is_critical : rated->breaks_limit))
        continue;
      g_string_append (list, list->len > 0 ? ", " : "");
      /* Translators: an item of a list: a lane group, its v/c and its limit. */
      g_string_append_printf (list, _ ("%s (v/c %.*f, limit %g)"), group->name,
                              gs_vc_decimals (rated->vc, group->max_vc), rated->vc, group->max_vc);
      movements |= group->movements;
    }
  return movements;
}

static GsMovementSet
explain_failure (const Inquiry *inquiry, const GsSite *site, const GsPhasing *phasing, GsMillis cycle_ms,
                 GString *text)
{
  GsBudget budget = gs_budget_start (inquiry->cancellable);
  GsSearch search = { site, phasing, GS_GOAL_BALANCE, &budget, FALSE };
  GsChoice best = { .cost = GS_COST_ANY };
  g_autoptr (GString) groups = g_string_new (NULL);
  GsRating rating;
  GsPlan plan;

  if (gs_phasing_min_cycle_ms (phasing) > cycle_ms)
    {
      g_autofree char *misfit = gs_describe_misfit (site, phasing, cycle_ms);

      gs_append_sentence (text, "%s", misfit);
      return 0;
    }
  if (!gs_search_cycle (&search, cycle_ms, NULL, &best))
    {
      gs_append_sentence (text, _ ("The locked splits do not fit a cycle of %g s."), gs_seconds (cycle_ms));
      return 0;
    }
  gs_timing_to_plan (phasing, &best.timing, &plan);
  gs_rate_plan (site, &plan, &rating);
  if (rating.meets_vc_limits)
    return 0;

  GsMovementSet movements = list_groups (site, &rating, groups);
  g_autofree char *minimums = gs_describe_crosswalk_minimums (site, &plan);

  gs_append_sentence (text, _ ("At %g s even the best splits fail %s."), plan.cycle_s, groups->str);
  if (minimums[0] != '\0')
    gs_append_sentence (text, "%s", minimums);
  return movements;
}

static void
explain_shortest (const Inquiry *inquiry)
{
  double shortest_s = inquiry->result->shortest_cycle_s;
  GsMovementSet movements = 0;
  GsMillis shorter_ms = 0;
  GsPhasing phasing;
  GsSite site;

  if (!gs_is_set (shortest_s) || !gs_site_from_project (&site, inquiry->project, 0, NULL))
    return;

  g_autoptr (GArray) cycles = gs_design_cycles (&site.design);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < cycles->len && g_array_index (cycles, GsMillis, i) < gs_millis (shortest_s); i++)
    shorter_ms = g_array_index (cycles, GsMillis, i);
  gs_phasing_init (&phasing, &site);

  if (cycles->len == 1)
    gs_append_sentence (text, _ ("The cycle is fixed at %g s."), shortest_s);
  else if (shorter_ms == 0)
    gs_append_sentence (text, _ ("The shortest cycle allowed, %g s, already meets every limit."), shortest_s);
  else
    {
      gs_append_sentence (text,
                          inquiry->result->status == GS_STATUS_OPTIMAL
                              ? _ ("The shortest cycle that meets every limit is %g s.")
                              : _ ("The shortest cycle found that meets every limit is %g s."),
                          shortest_s);
      movements = explain_failure (inquiry, &site, &phasing, shorter_ms, text);
    }
  add_reason (inquiry, GS_REASON_CYCLE, movements, text);
}

static void
compare_cycle (const Inquiry *inquiry, double cycle_s, GString *text)
{
  const GsDesign *design = &inquiry->result->site.design;
  g_autoptr (GsProject) fixed = gs_project_copy (inquiry->project);

  if (cycle_s < design->min_cycle_s - GS_TIME_SLACK_S || cycle_s > design->max_cycle_s + GS_TIME_SLACK_S)
    return;
  gs_project_scenario (fixed, 0)->fixed_cycle_s = cycle_s;

  g_autoptr (GsResult) other = gs_design_if_possible (fixed, 0, inquiry->cancellable);

  if (other != NULL && design->objective == GS_OBJECTIVE_LEAST_DELAY)
    gs_append_sentence (text, _ ("A cycle of %g s gives %.1f s/veh."), cycle_s, other->rating.delay_s);
  else if (other != NULL)
    gs_append_sentence (text, _ ("A cycle of %g s gives %.1f %%."), cycle_s, other->rating.reserve_percent);
}

static void
explain_objective (const Inquiry *inquiry)
{
  const GsResult *result = inquiry->result;
  gboolean is_proven = result->status == GS_STATUS_OPTIMAL;

  if (result->objective == GS_OBJECTIVE_SHORTEST_CYCLE || result->rating.flow_vph <= 0)
    return;

  GString *text = g_string_new (NULL);

  if (result->objective == GS_OBJECTIVE_LEAST_DELAY)
    gs_append_sentence (text,
                        is_proven
                            ? _ ("This %g s plan has the least delay within the limits, %.1f s/veh.")
                            : _ ("This %g s plan has the least delay found within the limits, %.1f s/veh."),
                        result->plan.cycle_s, result->rating.delay_s);
  else
    gs_append_sentence (text,
                        is_proven ? _ ("This %g s plan has the most reserve, %.1f %%.")
                                  : _ ("This %g s plan has the most reserve found, %.1f %%."),
                        result->plan.cycle_s, result->rating.reserve_percent);
  compare_cycle (inquiry, result->plan.cycle_s - result->site.design.cycle_step_s, text);
  compare_cycle (inquiry, result->plan.cycle_s + result->site.design.cycle_step_s, text);
  add_reason (inquiry, GS_REASON_CYCLE, 0, text);
}

static void
explain_what_binds (const Inquiry *inquiry)
{
  const GsResult *result = inquiry->result;
  g_autofree char *minimums = gs_describe_minimums (&result->site, &result->plan);
  g_autoptr (GString) groups = g_string_new (NULL);
  GsMovementSet movements = list_groups (&result->site, &result->rating, groups);
  GString *text = g_string_new (NULL);

  if (!result->rating.meets_vc_limits)
    gs_append_sentence (text, _ ("No plan meets the limits. This one comes closest, and still fails %s."),
                        groups->str);
  else if (result->status == GS_STATUS_INFEASIBLE)
    {
      gs_append_sentence (text, _ ("No plan meets the limits."));
      if (result->warnings->len > 0)
        gs_append_sentence (text, "%s", ((const GsWarning *) result->warnings->pdata[0])->text);
    }
  else if (groups->len > 0)
    gs_append_sentence (text, _ ("Nearest to their limits are %s."), groups->str);
  if (minimums[0] != '\0' && (result->status != GS_STATUS_INFEASIBLE || !result->rating.meets_vc_limits))
    gs_append_sentence (text, "%s", minimums);
  add_reason (inquiry, GS_REASON_CYCLE, movements, text);
}

static void
reason_free (gpointer data)
{
  GsReason *reason = data;

  g_free (reason->text);
  g_free (reason);
}

GPtrArray *
gs_explain (const GsProject *project, guint scenario, const GsResult *result, GCancellable *cancellable)
{
  g_autoptr (GPtrArray) reasons = g_ptr_array_new_with_free_func (reason_free);
  g_autoptr (GsProject) alone = gs_project_copy_scenario (project, scenario);
  const Inquiry inquiry = { alone, result, cancellable, reasons };

  if (result->status == GS_STATUS_EVALUATED)
    return g_steal_pointer (&reasons);

  gs_adopt_day_treatments (alone, result);
  if (result->status != GS_STATUS_INFEASIBLE)
    {
      explain_objective (&inquiry);
      explain_shortest (&inquiry);
    }
  explain_what_binds (&inquiry);

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (result->left_turns[d] != GS_TREATMENT_AUTO)
      add_reason (
          &inquiry, GS_REASON_LEFT_TURN, GS_BIT (gs_movement (d, GS_LEFT)),
          gs_explain_left (alone, project->intersection.approaches[d].left_turn, result, d, cancellable));
  return g_cancellable_is_cancelled (cancellable) ? NULL : g_steal_pointer (&reasons);
}
