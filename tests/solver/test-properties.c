/* What must hold of any intersection, on seeded random ones. */
#include "formats/project/project-file.h"
#include "support/fixtures.h"
#include "support/random-project.h"
#include "support/soundness.h"

static void
test_every_result_is_sound (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (11);
  guint by_status[GS_STATUS_EVALUATED] = { 0 };

  for (guint n = 0; n < 300; n++)
    {
      g_autoptr (GsProject) project =
          n % 2 == 0 ? gs_test_random_featured (random) : gs_test_random_extreme (random);
      g_autoptr (GError) error = NULL;

      /* Few cycles keep the test quick; ./run bench soak has them all. */
      project->design.max_cycle_s = fmin (project->design.max_cycle_s, project->design.min_cycle_s + 60);
      project->design.cycle_step_s = 20;
      project->design.min_cycle_s = floor (project->design.min_cycle_s);

      g_autoptr (GsResult) result = gs_solve (project, 0, NULL, &error);

      g_assert_no_error (error);
      g_assert_cmpstr (gs_test_find_fault (project, result), ==, NULL);
      by_status[result->status]++;
    }
  for (guint i = 0; i < G_N_ELEMENTS (by_status); i++)
    g_assert_cmpuint (by_status[i], >=, 10);
}

/* Here each of a ring of arrow lengths costs less than the one before, within the costs' tolerance. */
static void
test_near_ties_end_the_search (void)
{
  g_autofree char *path = gs_test_path ("cases/extreme/near-ties.greensplit");
  g_autoptr (GError) error = NULL;
  g_autoptr (GsProject) project = gs_project_load (path, GS_READ_SOLVABLE, &error);

  g_assert_no_error (error);

  g_autoptr (GsResult) result = gs_solve (project, 0, NULL, &error);

  g_assert_no_error (error);
  g_assert_false (result->reached_time_limit);
  g_assert_cmpstr (gs_test_find_fault (project, result), ==, NULL);
}

/* A quarter turn clockwise. */
static GsProject *
turned (const GsProject *project)
{
  static const GsDirection becomes[GS_N_DIRECTIONS] = {
    [GS_NB] = GS_EB, [GS_EB] = GS_SB, [GS_SB] = GS_WB, [GS_WB] = GS_NB
  };
  GsProject *copy = gs_project_copy (project);
  const GsScenario *from = gs_project_scenario (project, 0);
  GsScenario *to = gs_project_scenario (copy, 0);

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsDirection e = becomes[d];

      copy->intersection.approaches[e] = project->intersection.approaches[d];
      to->u_turns_vph[e] = from->u_turns_vph[d];
      to->pedestrians_per_h[e] = from->pedestrians_per_h[d];
      to->bicycles_per_h[e] = from->bicycles_per_h[d];
      for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
        to->locked_split_s[e][role] = from->locked_split_s[d][role];
      for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
        to->flows[gs_movement (e, turn)] = from->flows[gs_movement (d, turn)];
    }
  return copy;
}

static void
assert_same_answer (const GsProject *project, const GsProject *other, guint n)
{
  g_autoptr (GsResult) a = gs_solve (project, 0, NULL, NULL);
  g_autoptr (GsResult) b = gs_solve (other, 0, NULL, NULL);

  if (a->status != b->status || a->plan.cycle_s != b->plan.cycle_s
      || fabs (a->rating.delay_s - b->rating.delay_s) > 1e-3)
    g_test_fail_printf ("case %u: %s, %g s, %.4f s/veh against %s, %g s, %.4f s/veh", n,
                        gs_status_code (a->status), a->plan.cycle_s, a->rating.delay_s,
                        gs_status_code (b->status), b->plan.cycle_s, b->rating.delay_s);
}

static void
test_turning_changes_nothing (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (13);

  for (guint n = 0; n < (g_test_thorough () ? 1500 : 90); n++)
    {
      g_autoptr (GsProject) project = gs_test_random_real (random);

      project->design.objective = (GsObjective) (n % GS_N_OBJECTIVES);

      g_autoptr (GsProject) other = turned (project);

      assert_same_answer (project, other, n);
    }
}

static void
test_a_metric_file_gives_the_same_plan (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (17);

  for (guint n = 0; n < 60; n++)
    {
      g_autoptr (GsProject) project = gs_test_random_featured (random);

      project->units = GS_UNITS_METRIC;

      g_autoptr (GBytes) xml = gs_project_serialize (project);
      g_autoptr (GsProject) reopened = gs_project_parse (xml, "metric", GS_READ_SOLVABLE, NULL);

      project->units = GS_UNITS_US;
      assert_same_answer (project, reopened, n);
    }
}

static void
test_objectives_beat_the_shortest_cycle (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (19);

  for (guint n = 0; n < 30; n++)
    {
      g_autoptr (GsProject) project = gs_test_random_featured (random);
      GsResult *results[GS_N_OBJECTIVES];

      project->design.cycle_step_s = 15;
      for (GsObjective objective = 0; objective < GS_N_OBJECTIVES; objective++)
        {
          project->design.objective = objective;
          results[objective] = gs_solve (project, 0, NULL, NULL);
        }
      g_assert_cmpfloat (results[GS_OBJECTIVE_LEAST_DELAY]->rating.delay_s, <=,
                         results[0]->rating.delay_s + 1e-9);
      g_assert_cmpfloat (results[GS_OBJECTIVE_MOST_RESERVE]->rating.reserve_percent, >=,
                         results[0]->rating.reserve_percent - 1e-3);
      for (guint i = 0; i < GS_N_OBJECTIVES; i++)
        gs_result_unref (results[i]);
    }
}

static void
test_cancellation (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (gs_solve (project, 0, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/properties/every-result-is-sound", test_every_result_is_sound);
  g_test_add_func ("/properties/near-ties-end-the-search", test_near_ties_end_the_search);
  g_test_add_func ("/properties/turning-changes-nothing", test_turning_changes_nothing);
  g_test_add_func ("/properties/a-metric-file-gives-the-same-plan", test_a_metric_file_gives_the_same_plan);
  g_test_add_func ("/properties/objectives-beat-the-shortest-cycle", test_objectives_beat_the_shortest_cycle);
  g_test_add_func ("/properties/cancellation", test_cancellation);
  return g_test_run ();
}
