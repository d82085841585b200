/* The solver against every plan there is, on geometries whose capacity is not linear in the greens.
 * With -m thorough the samples are larger and the cycles longer. */
#include "exhaustive.h"
#include "solver/result.h"
#include "support/fixtures.h"
#include "support/plans.h"
#include "support/random-project.h"

static GsProject *
random_project (GRand *random, GsObjective objective)
{
  GsProject *project = gs_test_random_real (random);
  GsScenario *scenario = gs_project_scenario (project, 0);
  gboolean is_single = g_rand_double (random) < 0.15;

  project->design.objective = objective;
  project->design.rings = is_single ? GS_RINGS_SINGLE : GS_RINGS_DUAL;
  project->design.min_cycle_s = 40;
  project->design.max_cycle_s = g_test_thorough () ? 110 : 75;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsApproach *approach = &project->intersection.approaches[d];

      approach->flashing_yellow_arrow = g_rand_double (random) < 0.15;
      approach->crosswalk.present &= !is_single;
      approach->crosswalk.length_ft = g_rand_int_range (random, 24, 60);
      scenario->bicycles_per_h[d] = g_rand_double (random) < 0.1 ? 60 : 0;
      for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
        approach->lost_time_adjust_s[turn] =
            g_rand_double (random) < 0.1 ? g_rand_int_range (random, -2, 3) : 0;
    }
  return project;
}

static guint
count_arrow_phases (const GsResult *result)
{
  guint count = 0;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    count += gs_site_faces_traffic (&result->site, d)
             && result->site.approaches[d].treatment != GS_TREATMENT_SPLIT
             && (result->left_turns[d] == GS_TREATMENT_PROTECTED
                 || result->left_turns[d] == GS_TREATMENT_PROTECTED_PERMITTED);
  return count;
}

static void
test_shortest_cycle (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);
  guint n_cases = g_test_thorough () ? 2000 : 200;
  guint n_with_plan = 0;
  guint n_proven = 0;
  guint n_missed = 0;

  for (guint n = 0; n < n_cases; n++)
    {
      g_autoptr (GsProject) project = random_project (random, GS_OBJECTIVE_SHORTEST_CYCLE);
      g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
      int cycle_s = 40;
      double arrows = gs_test_exhaust_cycle (&result->site, cycle_s, GS_MEASURE_ARROWS);

      while (isinf (arrows) && cycle_s < project->design.max_cycle_s)
        arrows = gs_test_exhaust_cycle (&result->site, cycle_s += 5, GS_MEASURE_ARROWS);
      n_with_plan += isfinite (arrows) != 0;
      n_proven += result->status == GS_STATUS_OPTIMAL;

      if (isinf (arrows))
        g_assert_cmpint (result->status, ==, GS_STATUS_INFEASIBLE);
      else if (result->status == GS_STATUS_OPTIMAL)
        {
          g_assert_cmpfloat (result->plan.cycle_s, ==, cycle_s);
          g_assert_cmpfloat (count_arrow_phases (result), ==, arrows);
        }
      else if (result->status == GS_STATUS_INFEASIBLE || result->plan.cycle_s != cycle_s)
        g_test_message ("case %u: missed %d s (miss %u)", n, cycle_s, ++n_missed);
    }
  g_test_message ("%u cases, %u with a plan, %u proven, %u missed", n_cases, n_with_plan, n_proven, n_missed);
  g_assert_cmpuint (n_with_plan, >=, n_cases / 2);
  g_assert_cmpuint (n_missed, <=, n_with_plan / 100);
}

static void
test_least_delay (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (5);
  guint n_cases = g_test_thorough () ? 300 : 40;
  guint n_with_plan = 0;
  guint n_proven = 0;
  double widest_s = 0;

  for (guint n = 0; n < n_cases; n++)
    {
      g_autoptr (GsProject) project = random_project (random, GS_OBJECTIVE_LEAST_DELAY);
      g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
      double least_s = INFINITY;

      if (result->status == GS_STATUS_INFEASIBLE)
        continue;
      for (int cycle_s = 40; cycle_s <= project->design.max_cycle_s; cycle_s += 5)
        least_s = fmin (least_s, gs_test_exhaust_cycle (&result->site, cycle_s, GS_MEASURE_DELAY));
      g_assert_cmpfloat_with_epsilon (result->rating.delay_s, least_s,
                                      result->status == GS_STATUS_OPTIMAL ? 1e-6 : 0.1);
      widest_s = fmax (widest_s, result->rating.delay_s - least_s);
      n_with_plan++;
      n_proven += result->status == GS_STATUS_OPTIMAL;
    }
  g_test_message ("%u with a plan, %u proven, at most %.3f s/veh above the least", n_with_plan, n_proven,
                  widest_s);
  g_assert_cmpuint (n_with_plan - n_proven, >=, 3);
  g_assert_cmpuint (n_proven, >=, 10);
}

/* With a little more traffic than the best reserve allows, no plan at all may work. */
static void
test_most_reserve_and_closest_plan (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);

  for (guint n = 0; n < (g_test_thorough () ? 200 : 20); n++)
    {
      g_autoptr (GsProject) project = random_project (random, GS_OBJECTIVE_MOST_RESERVE);
      g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
      double margin = result->status == GS_STATUS_OPTIMAL ? 1e-5 : 0.01;
      GsSite grown = result->site;

      gs_site_scale_flows (&grown, (1 + result->rating.reserve_percent / 100) * (1 + margin));
      for (int cycle_s = 40; cycle_s <= project->design.max_cycle_s; cycle_s += 5)
        g_assert_cmpfloat (gs_test_exhaust_cycle (&grown, cycle_s, GS_MEASURE_RATIO), >, 1);
    }
}

/* SBL waits at a red arrow in a shared lane, which gives its arrow two good lengths. */
static void
test_a_held_shared_lane (void)
{
  static const char *const lanes[] = { "L TR", "L T R", "LTR", "L LT R" };
  g_autoptr (GsProject) project = gs_project_new ();

  gs_project_add_scenario (project, "Peak")->fixed_cycle_s = 110;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    gs_test_set_lanes (project, d, lanes[d]);
  gs_test_set_volumes (
      project, "EBL 13 EBT 135 EBR 128 WBL 103 WBT 206 NBL 36 NBT 214 NBR 36 SBL 221 SBT 180 SBR 132");
  project->intersection.approaches[GS_NB].left_turn = GS_TREATMENT_PERMITTED;
  project->intersection.approaches[GS_EB].left_turn = project->intersection.approaches[GS_WB].left_turn =
      GS_TREATMENT_PERMITTED;
  project->design.objective = GS_OBJECTIVE_MOST_RESERVE;

  g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
  GsSite grown = result->site;

  gs_site_scale_flows (&grown, (1 + result->rating.reserve_percent / 100) * 1.001);
  g_assert_cmpfloat (gs_test_exhaust_cycle (&grown, 110, GS_MEASURE_RATIO), >, 1);
}

/* The spare seconds of the shortest cycle go to whichever lane group is nearest its limit. */
static void
test_spare_time_raises_the_smallest_reserve (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (9);

  for (guint n = 0; n < 30; n++)
    {
      g_autoptr (GsProject) project = random_project (random, GS_OBJECTIVE_SHORTEST_CYCLE);
      double worst = 0;

      for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
        if (project->intersection.approaches[d].left_turn == GS_TREATMENT_AUTO)
          project->intersection.approaches[d].left_turn =
              n % 2 == 0 ? GS_TREATMENT_PERMITTED : GS_TREATMENT_PROTECTED_PERMITTED;

      g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);

      for (guint i = 0; i < result->site.n_groups; i++)
        worst = fmax (worst, result->rating.groups[i].vc / result->site.groups[i].max_vc);
      if (result->status == GS_STATUS_OPTIMAL)
        g_assert_cmpfloat_with_epsilon (
            worst, gs_test_exhaust_cycle (&result->site, (int) result->plan.cycle_s, GS_MEASURE_RATIO), 1e-4);
    }
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/exhaustive/shortest-cycle", test_shortest_cycle);
  g_test_add_func ("/exhaustive/least-delay", test_least_delay);
  g_test_add_func ("/exhaustive/most-reserve-and-closest-plan", test_most_reserve_and_closest_plan);
  g_test_add_func ("/exhaustive/a-held-shared-lane", test_a_held_shared_lane);
  g_test_add_func ("/exhaustive/spare-time-raises-the-smallest-reserve",
                   test_spare_time_raises_the_smallest_reserve);
  return g_test_run ();
}
