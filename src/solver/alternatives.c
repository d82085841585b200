/* The best plan for each combination of left-turn treatments. */
#include "solver/designer.h"
#include "solver/insight.h"

#include <string.h>

#define MAX_STREET_OPTIONS 10

typedef struct
{
  guint n;
  GsTreatment at[MAX_STREET_OPTIONS][2];
} StreetOptions;

/* Whether asking for these treatments gives them, within the guidelines. */
static gboolean
is_on_offer (const GsProject *project, GsStreet street, const GsTreatment wanted[2])
{
  GsIntersection intersection = project->intersection;
  GsSite site;

  for (guint side = 0; side < 2; side++)
    intersection.approaches[gs_street_direction (street, side)].left_turn = wanted[side];
  gs_site_init (&site, &intersection, &project->design, gs_project_scenario (project, 0));

  for (guint side = 0; side < 2; side++)
    {
      GsDirection direction = gs_street_direction (street, side);
      const GsSiteApproach *approach = &site.approaches[direction];
      gboolean filters =
          wanted[side] == GS_TREATMENT_PERMITTED || wanted[side] == GS_TREATMENT_PROTECTED_PERMITTED;

      if (wanted[side] == GS_TREATMENT_AUTO)
        continue;
      if (approach->treatment != wanted[side] || (filters && approach->guideline != GS_GUIDELINE_NONE))
        return FALSE;
      /* A shared lane would stand at its red arrow. */
      if (wanted[side] == GS_TREATMENT_PROTECTED && approach->shares_left
          && gs_site_faces_traffic (&site, direction))
        return FALSE;
    }
  return TRUE;
}

/* A left that faces no vehicles has no choice worth listing. */
static gboolean
suits (const GsResult *result, GsDirection direction, GsTreatment treatment)
{
  if (!gs_site_signals (&result->site, direction, GS_LEFT))
    return treatment == GS_TREATMENT_AUTO;
  if (result->site.approaches[direction].is_opposed)
    return treatment != GS_TREATMENT_AUTO;
  return treatment == GS_TREATMENT_SPLIT
         || treatment
                == (result->left_turns[direction] == GS_TREATMENT_SPLIT ? GS_TREATMENT_PERMITTED
                                                                        : result->left_turns[direction]);
}

static StreetOptions
list_options (const GsProject *project, const GsResult *result, GsStreet street)
{
  GsDirection first = gs_street_direction (street, 0);
  const GsSiteApproach *approaches = &result->site.approaches[first];
  gboolean may_split =
      approaches[0].is_opposed || approaches[1].is_opposed || approaches[0].treatment == GS_TREATMENT_SPLIT;
  StreetOptions options = { 0 };

  for (GsTreatment a = GS_TREATMENT_AUTO; a < GS_N_TREATMENTS; a++)
    for (GsTreatment b = GS_TREATMENT_AUTO; b < GS_N_TREATMENTS; b++)
      {
        const GsTreatment wanted[2] = { a, b };

        if ((may_split || (a != GS_TREATMENT_SPLIT && b != GS_TREATMENT_SPLIT)) && suits (result, first, a)
            && suits (result, gs_opposite (first), b) && is_on_offer (project, street, wanted))
          memcpy (options.at[options.n++], wanted, sizeof wanted);
      }
  return options;
}

void
gs_alternative_apply (const GsAlternative *alternative, GsProject *project)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    project->intersection.approaches[d].left_turn = alternative->left_turns[d];
}

static void
rate (GsAlternative *alternative, GsProject *trial, const GsResult *current, GCancellable *cancellable)
{
  gs_alternative_apply (alternative, trial);

  g_autoptr (GsResult) result = gs_design_if_possible (trial, 0, cancellable);

  alternative->is_current =
      memcmp (alternative->left_turns, current->left_turns, sizeof current->left_turns) == 0;
  alternative->has_plan = result != NULL;
  alternative->cycle_s = result != NULL ? result->plan.cycle_s : GS_UNSET;
  alternative->phase_count = result != NULL ? result->plan.n_phases : 0;
  alternative->delay_s = result != NULL ? result->rating.delay_s : GS_UNSET;
  alternative->reserve_percent = result != NULL ? result->rating.reserve_percent : GS_UNSET;
}

static int
compare_figures (double a, double b)
{
  return (a > b + 1e-9) - (a < b - 1e-9);
}

static int
compare (gconstpointer first, gconstpointer second, gpointer data)
{
  const GsAlternative *a = *(const GsAlternative *const *) first;
  const GsAlternative *b = *(const GsAlternative *const *) second;
  GsObjective objective = *(const GsObjective *) data;
  const int orders[] = {
    b->has_plan - a->has_plan,
    objective == GS_OBJECTIVE_LEAST_DELAY ? compare_figures (a->delay_s, b->delay_s) : 0,
    objective == GS_OBJECTIVE_MOST_RESERVE ? compare_figures (b->reserve_percent, a->reserve_percent) : 0,
    compare_figures (a->cycle_s, b->cycle_s),
    (int) a->phase_count - (int) b->phase_count,
    b->is_current - a->is_current,
    compare_figures (a->delay_s, b->delay_s),
  };

  for (guint i = 0; i < G_N_ELEMENTS (orders); i++)
    if (orders[i] != 0)
      return orders[i];
  return 0;
}

GPtrArray *
gs_find_alternatives (const GsProject *project, guint scenario, const GsResult *result,
                      GCancellable *cancellable)
{
  g_autoptr (GsProject) trial = gs_project_copy_scenario (project, scenario);
  g_autoptr (GPtrArray) alternatives = g_ptr_array_new_with_free_func (g_free);
  StreetOptions east_west = list_options (trial, result, GS_EAST_WEST);
  StreetOptions north_south = list_options (trial, result, GS_NORTH_SOUTH);

  for (guint i = 0; i < east_west.n; i++)
    for (guint j = 0; j < north_south.n; j++)
      {
        GsAlternative alternative = { .left_turns = { east_west.at[i][0], east_west.at[i][1],
                                                      north_south.at[j][0], north_south.at[j][1] } };

        rate (&alternative, trial, result, cancellable);
        if (g_cancellable_is_cancelled (cancellable))
          return NULL;
        g_ptr_array_add (alternatives, g_memdup2 (&alternative, sizeof alternative));
      }
  g_ptr_array_sort_with_data (alternatives, compare, &trial->design.objective);
  return g_steal_pointer (&alternatives);
}
