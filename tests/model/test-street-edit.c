/* The common layouts, and the edits to lanes and legs. */
#include "model/layouts.h"
#include "model/street-edit.h"
#include "model/validate.h"
#include "support/fixtures.h"

static void
assert_lanes (const GsProject *project, GsDirection direction, const char *expected)
{
  const GsApproach *approach = &project->intersection.approaches[direction];
  g_autoptr (GString) lanes = g_string_new (NULL);

  for (guint i = 0; i < approach->n_lanes; i++)
    g_string_append_printf (lanes, i > 0 ? " %s" : "%s", gs_lane_use_code (approach->lanes[i].use));
  g_assert_cmpstr (lanes->str, ==, expected);
}

static void
assert_no_problem (const GsProject *project)
{
  g_autoptr (GPtrArray) problems = gs_validate_project (project);

  g_assert_cmpstr (problems->len > 0 ? ((GsProblem *) problems->pdata[0])->message : "", ==, "");
}

static void
test_every_layout_takes_every_flow (void)
{
  for (guint i = 0; i < 2 * GS_N_LAYOUTS; i++)
    {
      g_autoptr (GsProject) project = gs_layout_new_project (i / 2, i % 2);
      GsScenario *scenario = gs_project_scenario (project, 0);

      for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
        {
          gboolean is_possible = gs_movement_is_possible (&project->intersection, m);

          g_assert_cmpint (gs_intersection_count_lanes (&project->intersection, m) > 0, ==, is_possible);
          scenario->flows[m].volume_vph = is_possible ? 100 : 0;
        }
      assert_no_problem (project);
      g_assert_cmpint (project->design.objective, ==, GS_OBJECTIVE_LEAST_DELAY);
      g_assert_cmpint (project->design.rings, ==, GS_RINGS_DUAL);
      g_assert_cmpfloat (scenario->heavy_percent, ==, 2);
    }
}

static void
test_a_new_lane_crosses_no_arrow (void)
{
  static const struct
  {
    const char *before;
    GsTurn turn;
    const char *after;
  } cases[] = { { "L T T", GS_LEFT, "L L T T" },   { "LT TR", GS_LEFT, "L T TR" },
                { "L T TR", GS_RIGHT, "L T T R" }, { "LTR", GS_THROUGH, "LT TR" },
                { "L TR", GS_THROUGH, "L T TR" },  { "L R", GS_THROUGH, "L T R" },
                { "LR", GS_RIGHT, "L R" },         { "LT", GS_THROUGH, "LT T" } };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GsProject) project = gs_layout_new_project (GS_LAYOUT_TWO_LANE, GS_UNITS_US);

      gs_test_set_lanes (project, GS_EB, cases[i].before);
      gs_project_add_lane (project, GS_EB, cases[i].turn);
      assert_lanes (project, GS_EB, cases[i].after);
      assert_no_problem (project);
    }
}

static void
test_removing_a_leg_makes_a_t_junction (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  /* SBL 200, SBT 1200, EBL 100 and NBT 900. */
  g_assert_cmpfloat (gs_project_remove_leg (project, GS_SB), ==, 2400);
  assert_lanes (project, GS_EB, "T T");
  assert_lanes (project, GS_WB, "L T T");
  assert_lanes (project, GS_NB, "L");
  assert_no_problem (project);

  gs_project_add_leg (project, GS_SB);
  assert_lanes (project, GS_SB, "LTR");
  assert_lanes (project, GS_EB, "LT T");
  assert_lanes (project, GS_WB, "L T TR");
  g_assert_cmpstr (project->intersection.approaches[GS_SB].street, ==, "Cross Street");
}

static void
test_a_lane_takes_no_flow_with_it (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  gs_project_remove_lane (project, GS_WB, 0);
  assert_lanes (project, GS_WB, "T T");
  g_assert_cmpfloat (gs_project_scenario (project, 0)->flows[GS_WBL].volume_vph, ==, 80);
}

static double
total_vph (const GsProject *project)
{
  double sum_vph = 0;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    sum_vph += gs_scenario_volume_vph (gs_project_scenario (project, 0), m);
  return sum_vph;
}

static void
test_leg_edits_account_for_every_vehicle (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);

  for (guint n = 0; n < 400; n++)
    {
      g_autoptr (GsProject) project = gs_layout_new_project (n % GS_N_LAYOUTS, GS_UNITS_US);
      GsDirection leg = g_rand_int_range (rand, 0, GS_N_DIRECTIONS);
      int choice = g_rand_int_range (rand, 0, 4);

      for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
        if (gs_movement_is_possible (&project->intersection, m))
          gs_project_scenario (project, 0)->flows[m].volume_vph = g_rand_int_range (rand, 0, 500);

      double expected_vph = total_vph (project);

      if (!project->intersection.approaches[leg].present)
        gs_project_add_leg (project, leg);
      else
        expected_vph -= choice == 3 ? gs_project_remove_leg (project, leg)
                                    : gs_project_set_traffic (project, leg, choice);
      g_assert_cmpfloat (total_vph (project), ==, expected_vph);
      assert_no_problem (project);
    }
}

static void
test_a_turned_leg_snaps_and_stops (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  const GsApproach *approaches = project->intersection.approaches;

  gs_intersection_turn_leg (&project->intersection, GS_NB, 2);
  g_assert_false (gs_is_set (approaches[GS_NB].bearing_deg));
  gs_intersection_turn_leg (&project->intersection, GS_NB, -20.4);
  g_assert_cmpfloat (approaches[GS_NB].bearing_deg, ==, 340);
  gs_intersection_turn_leg (&project->intersection, GS_SB, -18);
  g_assert_cmpfloat (approaches[GS_SB].bearing_deg, ==, 160);
  gs_intersection_turn_leg (&project->intersection, GS_NB, 170);
  g_assert_cmpfloat (approaches[GS_NB].bearing_deg, ==, 65);
  assert_no_problem (project);
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/layouts/every-layout-takes-every-flow", test_every_layout_takes_every_flow);
  g_test_add_func ("/street-edit/a-new-lane-crosses-no-arrow", test_a_new_lane_crosses_no_arrow);
  g_test_add_func ("/street-edit/removing-a-leg-makes-a-t-junction", test_removing_a_leg_makes_a_t_junction);
  g_test_add_func ("/street-edit/a-lane-takes-no-flow-with-it", test_a_lane_takes_no_flow_with_it);
  g_test_add_func ("/street-edit/leg-edits-account-for-every-vehicle",
                   test_leg_edits_account_for_every_vehicle);
  g_test_add_func ("/street-edit/a-turned-leg-snaps-and-stops", test_a_turned_leg_snaps_and_stops);
  return g_test_run ();
}
