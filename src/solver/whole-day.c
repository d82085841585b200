/* One treatment for each left that serves all scenarios: signal heads do not change by the hour. */
#include "solver/designer.h"

/* Compared field by field; lower is better. */
typedef struct
{
  guint n_infeasible;
  double shortfall_percent; /* of reserve, over the scenarios without a plan */
  double objective;
  guint n_arrows;
} Score;

static gboolean
is_better (const Score *a, const Score *b)
{
  if (a->n_infeasible != b->n_infeasible)
    return a->n_infeasible < b->n_infeasible;
  if (fabs (a->shortfall_percent - b->shortfall_percent) > 1e-6)
    return a->shortfall_percent < b->shortfall_percent;
  if (fabs (a->objective - b->objective) > 1e-6)
    return a->objective < b->objective;
  return a->n_arrows < b->n_arrows;
}

/* The sum of the cycles, the sum of all delay, or the smallest reserve. */
static Score
score_of (const GPtrArray *results)
{
  const GsResult *first = results->pdata[0];
  Score score = { .objective = first->objective == GS_OBJECTIVE_MOST_RESERVE ? -G_MAXFLOAT : 0 };

  for (guint i = 0; i < results->len; i++)
    {
      const GsResult *result = results->pdata[i];

      if (result->status == GS_STATUS_INFEASIBLE)
        {
          score.n_infeasible++;
          score.shortfall_percent += fmax (-result->rating.reserve_percent, 0);
        }
      if (result->objective == GS_OBJECTIVE_MOST_RESERVE)
        score.objective = fmax (score.objective, -result->rating.reserve_percent);
      else
        score.objective += result->objective == GS_OBJECTIVE_LEAST_DELAY
                               ? result->rating.delay_s * result->rating.flow_vph
                               : result->plan.cycle_s;
    }
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    score.n_arrows += first->left_turns[d] > GS_TREATMENT_PERMITTED;
  return score;
}

static gboolean
agree (const GPtrArray *results)
{
  const GsResult *first = results->pdata[0];

  for (guint i = 1; i < results->len; i++)
    for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
      if (((const GsResult *) results->pdata[i])->left_turns[d] != first->left_turns[d])
        return FALSE;
  return TRUE;
}

static gboolean
all_proven (const GPtrArray *results)
{
  for (guint i = 0; i < results->len; i++)
    if (((const GsResult *) results->pdata[i])->status == GS_STATUS_FEASIBLE)
      return FALSE;
  return TRUE;
}

/* The lefts that the user left open and the guidelines do not settle in every scenario alike. */
static GsLegSet
open_lefts (const GsProject *project, const GPtrArray *results)
{
  const GsResult *first = results->pdata[0];
  GsLegSet open = 0;

  for (guint i = 0; i < results->len; i++)
    for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
      {
        const GsResult *result = results->pdata[i];

        if (project->intersection.approaches[d].left_turn == GS_TREATMENT_AUTO
            && (result->site.approaches[d].treatment == GS_TREATMENT_AUTO
                || result->left_turns[d] != first->left_turns[d]))
          open |= GS_BIT (d);
      }
  return open;
}

static GPtrArray *
design_with_arrows (const GsProject *project, GsLegSet open, GsLegSet arrows, GCancellable *cancellable,
                    GError **error)
{
  g_autoptr (GsProject) fixed = gs_project_copy (project);

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (open & GS_BIT (d))
      fixed->intersection.approaches[d].left_turn =
          arrows & GS_BIT (d) ? GS_TREATMENT_PROTECTED_PERMITTED : GS_TREATMENT_PERMITTED;
  return gs_design_each (fixed, cancellable, error);
}

/* The results go on saying which treatments were the solver's to choose. */
static void
finish (GPtrArray *results, const GPtrArray *apart, gboolean is_proven)
{
  for (guint i = 0; i < results->len; i++)
    {
      GsResult *result = results->pdata[i];
      const GsResult *original = apart->pdata[i];

      if (!is_proven && result->status == GS_STATUS_OPTIMAL)
        result->status = GS_STATUS_FEASIBLE;
      for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
        if (original->site.approaches[d].treatment == GS_TREATMENT_AUTO)
          result->site.approaches[d].treatment = GS_TREATMENT_AUTO;
    }
}

GPtrArray *
gs_design_whole_day (const GsProject *project, GCancellable *cancellable, GError **error)
{
  g_autoptr (GPtrArray) apart = gs_design_each (project, cancellable, error);
  g_autoptr (GPtrArray) best = NULL;
  Score best_score = { .n_infeasible = G_MAXUINT };
  gboolean is_proven = TRUE;

  if (apart == NULL || apart->len == 0 || agree (apart))
    return g_steal_pointer (&apart);

  GsLegSet open = open_lefts (project, apart);

  for (GsLegSet arrows = 0; arrows < GS_BIT (GS_N_DIRECTIONS); arrows++)
    {
      if (arrows & ~open)
        continue;

      g_autoptr (GPtrArray) results = design_with_arrows (project, open, arrows, cancellable, error);

      if (results == NULL)
        return NULL;

      Score score = score_of (results);

      is_proven &= all_proven (results);
      if (is_better (&score, &best_score))
        {
          g_clear_pointer (&best, g_ptr_array_unref);
          best = g_steal_pointer (&results);
          best_score = score;
        }
    }
  if (best != NULL)
    finish (best, apart, is_proven);
  return g_steal_pointer (&best);
}

void
gs_adopt_day_treatments (GsProject *copy, const GsResult *result)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS && copy->design.same_treatments; d++)
    if (result->site.approaches[d].treatment == GS_TREATMENT_AUTO)
      copy->intersection.approaches[d].left_turn = result->left_turns[d];
}
