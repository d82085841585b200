/* Real networks, where they are at hand: every signal imports whole and gets a safe plan. */
#include "formats/utdf/imports.h"

#include "formats/project/project-file.h"
#include "support/fixtures.h"

typedef struct
{
  const char *file;
  guint n_signals;
  double volume_vph; /* the sum of the signals' Volume records */
} City;

static const City cities[] = {
  { "utdf/tempe.csv", 243, 585330 },      { "utdf/bullhead.csv", 8, 28678 },
  { "utdf/grand-avenue.csv", 20, 51840 }, { "utdf/chattanooga.csv", 6, 15017 },
  { "utdf/metric.csv", 1, 3330 },
};

static void
check_import (const GsProject *project)
{
  const GsPlan *timing = &gs_project_scenario (project, 0)->existing;
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) saved = gs_project_serialize (project);
  g_autoptr (GsProject) reopened = gs_project_parse (saved, "saved", GS_READ_SOLVABLE, &error);

  g_assert_no_error (error);
  g_assert_nonnull (reopened);

  g_autoptr (GsResult) existing = gs_evaluate (project, 0, timing, &error);

  g_assert_no_error (error);
  gs_test_assert_round_trip (project, existing);
}

static GsResult *
solve_safely (GsProject *project, GsObjective objective)
{
  g_autoptr (GError) error = NULL;

  project->design.objective = objective;

  GsResult *result = gs_solve (project, 0, NULL, &error);

  if (result == NULL)
    g_error ("signal %s: %s", project->title_block.signal_number, error->message);
  g_assert_cmpuint (result->plan.n_phases, >, 0);
  g_assert_false (gs_warnings_reach (result->warnings, GS_SEVERITY_UNSAFE));
  g_assert_cmpint (gs_warnings_reach (result->warnings, GS_SEVERITY_BROKEN_LIMIT), ==,
                   result->status == GS_STATUS_INFEASIBLE);
  return result;
}

static void
check_plans (GsProject *project)
{
  g_autoptr (GsResult) shortest = solve_safely (project, GS_OBJECTIVE_SHORTEST_CYCLE);

  if (shortest->status == GS_STATUS_INFEASIBLE)
    return;

  g_autoptr (GsResult) least_delay = solve_safely (project, GS_OBJECTIVE_LEAST_DELAY);

  g_assert_cmpint (least_delay->status, !=, GS_STATUS_INFEASIBLE);
  g_assert_cmpfloat (least_delay->rating.delay_s, <=, shortest->rating.delay_s + 1e-9);
}

static void
test_city (gconstpointer data)
{
  const City *city = data;
  g_autofree char *path = gs_test_outside_path (city->file);
  double volume_vph = 0;

  if (path == NULL)
    return;

  g_autoptr (GsUtdf) utdf = gs_utdf_load (path, NULL);

  g_assert_cmpuint (gs_utdf_n_signals (utdf), ==, city->n_signals);
  for (guint i = 0; i < gs_utdf_n_signals (utdf); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (GsProject) project = gs_utdf_import (utdf, i, &error);

      g_test_message ("signal %s", gs_utdf_signal_id (utdf, i));
      g_assert_no_error (error);
      volume_vph += gs_test_total_volume_vph (project);
      check_import (project);
      if (gs_test_total_volume_vph (project) > 0)
        check_plans (project);
    }
  g_assert_cmpfloat (volume_vph, ==, city->volume_vph);
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  for (guint i = 0; i < G_N_ELEMENTS (cities); i++)
    {
      g_autofree char *name = g_strconcat ("/", cities[i].file, NULL);

      g_test_add_data_func (name, &cities[i], test_city);
    }
  return g_test_run ();
}
