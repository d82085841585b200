/* The smallest single changes under which a plan exists. Each is applied to a copy and solved. */
#include "solver/designer.h"
#include "solver/insight.h"

#include <glib/gi18n.h>

typedef struct
{
  const GsProject *project; /* with the one scenario, and the shortest cycle as its objective */
  const GsResult *result;
  GCancellable *cancellable;
  GPtrArray *remedies;
} Inquiry;

static gboolean
works (const Inquiry *inquiry, GsRemedy *remedy)
{
  g_autoptr (GsProject) changed = gs_project_copy (inquiry->project);

  gs_remedy_apply (remedy, changed, 0);

  g_autoptr (GsResult) result = gs_design_if_possible (changed, 0, inquiry->cancellable);

  if (result == NULL)
    return FALSE;
  remedy->cycle_s = result->plan.cycle_s;
  if (remedy->kind == GS_REMEDY_TREATMENT)
    remedy->treatment = result->left_turns[gs_movement_direction (remedy->movement)];
  return TRUE;
}

/* Takes `advice`, the sentence that says what to change. */
static void
keep (const Inquiry *inquiry, GsRemedy remedy, char *advice)
{
  GString *text = g_string_new (advice);

  if (remedy.kind != GS_REMEDY_LONGER_CYCLE)
    gs_append_sentence (text, _ ("A cycle of %g s then works."), remedy.cycle_s);
  remedy.text = g_string_free (text, FALSE);
  g_ptr_array_add (inquiry->remedies, g_memdup2 (&remedy, sizeof remedy));
  g_free (advice);
}

static void
try_longer_cycle (const Inquiry *inquiry)
{
  g_autoptr (GsProject) open = gs_project_copy (inquiry->project);
  GsScenario *period = gs_project_scenario (open, 0);
  gboolean is_fixed = gs_is_set (period->fixed_cycle_s);

  open->design.min_cycle_s = inquiry->result->site.design.min_cycle_s;
  open->design.max_cycle_s = gs_quantity_range (GS_QUANTITY_CYCLE, GS_UNITS_US).max;
  period->fixed_cycle_s = GS_UNSET;

  g_autoptr (GsResult) result = gs_design_if_possible (open, 0, inquiry->cancellable);
  GsRemedy remedy = { .kind = GS_REMEDY_LONGER_CYCLE, .value = result != NULL ? result->plan.cycle_s : 0 };

  if (result != NULL && works (inquiry, &remedy))
    keep (inquiry, remedy,
          g_strdup_printf (is_fixed ? _ ("Fix the cycle at %g s.") : _ ("Allow a cycle of %g s."),
                           remedy.value));
}

/* Bisects for the lowest whole number of `unit`s, above `fails` and up to `top`, that works. */
static gboolean
find_least (const Inquiry *inquiry, GsRemedy *remedy, int fails, int top, double units_in_one)
{
  remedy->value = top / units_in_one;
  if (fails >= top || !works (inquiry, remedy))
    return FALSE;
  while (top - fails > 1)
    {
      int middle = (fails + top) / 2;
      GsRemedy smaller = *remedy;

      smaller.value = middle / units_in_one;
      if (works (inquiry, &smaller))
        {
          *remedy = smaller;
          top = middle;
        }
      else
        fails = middle;
    }
  return TRUE;
}

static void
try_higher_limits (const Inquiry *inquiry)
{
  GsRemedy left = { .kind = GS_REMEDY_LEFT_VC };
  GsRemedy through = { .kind = GS_REMEDY_THROUGH_VC };
  GsRemedy both = { .kind = GS_REMEDY_BOTH_VC };
  guint before = inquiry->remedies->len;

  if (find_least (inquiry, &left, 0, 100, 100))
    keep (inquiry, left, g_strdup_printf (_ ("Raise the v/c limit of left turns to %.2f."), left.value));
  if (find_least (inquiry, &through, 0, 100, 100))
    keep (inquiry, through, g_strdup_printf (_ ("Raise the v/c limit of throughs to %.2f."), through.value));
  if (inquiry->remedies->len == before && find_least (inquiry, &both, 0, 100, 100))
    keep (inquiry, both, g_strdup_printf (_ ("Raise both v/c limits to %.2f."), both.value));
}

static char *
describe_treatment (const GsRemedy *remedy)
{
  const char *code = gs_movement_code (remedy->movement);

  if (remedy->treatment == GS_TREATMENT_SPLIT)
    return g_strdup_printf (_ ("Run the approach of %s and the opposite one as split phases."), code);
  if (remedy->treatment == GS_TREATMENT_PROTECTED)
    return g_strdup_printf (_ ("Make %s protected only."), code);
  return g_strdup_printf (remedy->treatment == GS_TREATMENT_PERMITTED ? _ ("Make %s permitted.")
                                                                      : _ ("Make %s protected-permitted."),
                          code);
}

/* Leaving a left to the solver keeps it within the guidelines. */
static void
try_treatments (const Inquiry *inquiry)
{
  const GsApproach *approaches = inquiry->project->intersection.approaches;
  GsRemedy automatic = { .kind = GS_REMEDY_AUTOMATIC };
  guint before = inquiry->remedies->len;
  guint n_fixed = 0;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      const GsSiteApproach *approach = &inquiry->result->site.approaches[d];
      GsRemedy freed = { .kind = GS_REMEDY_TREATMENT, .movement = gs_movement (d, GS_LEFT) };
      GsRemedy split = { .kind = GS_REMEDY_TREATMENT,
                         .movement = freed.movement,
                         .treatment = GS_TREATMENT_SPLIT };
      gboolean speaks_for_street =
          d % 2 == 0 || !inquiry->result->site.approaches[gs_opposite (d)].is_opposed;

      if (!approach->is_opposed)
        continue;
      n_fixed += approaches[d].left_turn != GS_TREATMENT_AUTO;
      /* The second call checks the treatment that the first one chose. */
      if (approaches[d].left_turn != GS_TREATMENT_AUTO && works (inquiry, &freed) && works (inquiry, &freed))
        keep (inquiry, freed, describe_treatment (&freed));
      if (speaks_for_street && approach->treatment != GS_TREATMENT_SPLIT && works (inquiry, &split))
        keep (inquiry, split, describe_treatment (&split));
    }
  if (inquiry->remedies->len == before && n_fixed > 1 && works (inquiry, &automatic))
    keep (inquiry, automatic, g_strdup (_ ("Let Greensplit choose all left-turn treatments.")));
}

static void
try_lanes (const Inquiry *inquiry)
{
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      GsRemedy remedy = { .kind = GS_REMEDY_LANE, .movement = m };

      if (inquiry->result->site.flow_vph[m] > 0
          && inquiry->project->intersection.approaches[gs_movement_direction (m)].n_lanes < GS_MAX_LANES
          && works (inquiry, &remedy))
        keep (inquiry, remedy, g_strdup_printf (_ ("Add a lane for %s."), gs_movement_code (m)));
    }
}

static void
try_the_rest (const Inquiry *inquiry)
{
  GsRemedy dual = { .kind = GS_REMEDY_DUAL_RING };
  GsRemedy unlock = { .kind = GS_REMEDY_UNLOCK };

  if (inquiry->project->design.rings == GS_RINGS_SINGLE && works (inquiry, &dual))
    keep (inquiry, dual,
          g_strdup (_ ("Use two rings, so that opposing lefts can have arrows of different lengths.")));
  if (works (inquiry, &unlock))
    keep (inquiry, unlock, g_strdup (_ ("Release the scenario’s fixed cycle and locked splits.")));
}

static void
remedy_free (gpointer data)
{
  GsRemedy *remedy = data;

  g_free (remedy->text);
  g_free (remedy);
}

GPtrArray *
gs_find_remedies (const GsProject *project, guint scenario, const GsResult *result, GCancellable *cancellable)
{
  g_autoptr (GPtrArray) remedies = g_ptr_array_new_with_free_func (remedy_free);
  g_autoptr (GsProject) alone = gs_project_copy_scenario (project, scenario);
  const Inquiry inquiry = { alone, result, cancellable, remedies };
  GsRemedy less_flow = { .kind = GS_REMEDY_LESS_FLOW };

  if (result->status != GS_STATUS_INFEASIBLE)
    return g_steal_pointer (&remedies);

  alone->design.objective = GS_OBJECTIVE_SHORTEST_CYCLE;
  gs_adopt_day_treatments (alone, result);
  try_longer_cycle (&inquiry);
  try_higher_limits (&inquiry);
  try_treatments (&inquiry);
  try_the_rest (&inquiry);
  try_lanes (&inquiry);
  if (find_least (&inquiry, &less_flow, 0, 99, 1))
    keep (&inquiry, less_flow, g_strdup_printf (_ ("Lower all flows by %g %%."), less_flow.value));
  return g_cancellable_is_cancelled (cancellable) ? NULL : g_steal_pointer (&remedies);
}
