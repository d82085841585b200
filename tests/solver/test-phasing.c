/* Each phasing option, from the project to the designed plan. */
#include "support/fixtures.h"
#include "support/plans.h"
#include "support/soundness.h"

static GsProject *
dual_ring_example (void)
{
  GsProject *project = gs_test_example ();

  project->design.rings = GS_RINGS_DUAL;
  project->design.resolution_s = 1;
  gs_test_set_volumes (project, "EBT 500 WBT 300 NBT 450 SBT 600");
  return project;
}

static GsResult *
solve (const GsProject *project)
{
  GsResult *result = gs_solve (project, 0, NULL, NULL);

  g_assert_cmpstr (gs_test_find_fault (project, result), ==, NULL);
  return result;
}

static GsTreatment
eastbound_treatment (const GsProject *project)
{
  g_autoptr (GsResult) result = solve (project);

  return result->left_turns[GS_EB];
}

static void
test_guidelines_demand_protection (void)
{
  g_autoptr (GsProject) project = dual_ring_example ();
  GsApproach *approaches = project->intersection.approaches;
  const GsIntersection plain = project->intersection;

  approaches[GS_WB].speed_mph = 45;
  approaches[GS_EB].sight_distance_ft = 360;
  approaches[GS_EB].left_crashes_one_year = 5;
  g_assert_cmpint (eastbound_treatment (project), ==, GS_TREATMENT_PERMITTED);
  for (guint guideline = 0; guideline < 5; guideline++)
    {
      project->intersection = plain;
      gs_test_set_lanes (project, GS_EB, guideline == 0 ? "L L T" : "L T T");
      gs_test_set_lanes (project, GS_WB, guideline == 1 ? "L T T T T" : "L T T T");
      approaches[GS_WB].speed_mph = guideline == 2 ? 46 : 35;
      approaches[GS_EB].sight_distance_ft = guideline == 3 ? 279 : 280;
      approaches[GS_EB].left_crashes_two_years = guideline == 4 ? 11 : 10;
      g_assert_cmpint (eastbound_treatment (project), ==, GS_TREATMENT_PROTECTED);
    }
  approaches[GS_EB].left_turn = GS_TREATMENT_PERMITTED;
  g_assert_cmpint (eastbound_treatment (project), ==, GS_TREATMENT_PERMITTED);
}

static void
test_protected_left_in_a_shared_lane_splits_the_street (void)
{
  g_autoptr (GsProject) project = dual_ring_example ();

  gs_test_set_lanes (project, GS_EB, "L LT T");

  g_autoptr (GsResult) result = solve (project);

  g_assert_cmpint (result->left_turns[GS_EB], ==, GS_TREATMENT_SPLIT);
  g_assert_cmpint (result->left_turns[GS_WB], ==, GS_TREATMENT_SPLIT);
  g_assert_cmpuint (gs_test_phase (result, 1)->protected_movements, ==, GS_BIT (GS_WBL) | GS_BIT (GS_WBT));
  g_assert_cmpuint (gs_test_phase (result, 1)->ring, ==, gs_test_phase (result, 2)->ring);
}

static void
test_lagging_arrow_never_traps (void)
{
  g_autoptr (GsProject) project = dual_ring_example ();
  GsApproach *approaches = project->intersection.approaches;

  approaches[GS_WB].left_turn = GS_TREATMENT_PROTECTED;
  approaches[GS_WB].left_lags = TRUE;
  g_assert_cmpint (eastbound_treatment (project), ==, GS_TREATMENT_PROTECTED);

  approaches[GS_EB].left_turn = GS_TREATMENT_PERMITTED;

  g_autoptr (GsResult) leading = solve (project);

  g_assert_cmpfloat (gs_test_phase (leading, 1)->start_s, ==, 0);
  g_assert_true (gs_test_warns (leading, "WBL is designed to lead"));

  approaches[GS_EB].flashing_yellow_arrow = TRUE;

  g_autoptr (GsResult) flashing = solve (project);

  g_assert_cmpfloat (gs_test_phase (flashing, 1)->start_s, ==, gs_phase_end_s (gs_test_phase (flashing, 2)));
  g_assert_cmpuint (gs_test_phase (flashing, 6)->permitted_movements, ==, GS_BIT (GS_EBL));
}

static void
test_lagging_arrows_start_together (void)
{
  g_autoptr (GsProject) project = dual_ring_example ();

  gs_test_set_volumes (project, "EBL 420 WBL 20");
  for (GsDirection d = GS_EB; d <= GS_WB; d++)
    {
      project->intersection.approaches[d].left_turn = GS_TREATMENT_PROTECTED_PERMITTED;
      project->intersection.approaches[d].left_lags = TRUE;
    }

  g_autoptr (GsResult) result = solve (project);

  g_assert_cmpfloat (gs_test_phase (result, 1)->start_s, >, 0);
  g_assert_cmpfloat (gs_test_phase (result, 1)->start_s, ==, gs_test_phase (result, 5)->start_s);
}

/* At their limits EBT needs 0.40 of the cycle, WBL 0.20 and NBR 0.44: too much one after the other. With
 * the overlap NBR shares WBL's time. Then 0.84·C + 9 s must fit, which gives 56.25 s. */
static void
test_overlap_serves_a_heavy_right (void)
{
  g_autoptr (GsProject) project = dual_ring_example ();
  GsApproach *approaches = project->intersection.approaches;

  gs_test_set_lanes (project, GS_NB, "L T R");
  approaches[GS_NB].lanes[2].saturation_vph = 1500;
  approaches[GS_WB].left_turn = GS_TREATMENT_PROTECTED;
  gs_test_set_volumes (project, "EBL 0 EBT 1088 WBL 252 WBT 0 NBL 0 NBT 0 NBR 561 SBL 0 SBT 0");

  g_autoptr (GsResult) without = solve (project);

  approaches[GS_NB].right_turn = GS_RIGHT_OVERLAP;

  g_autoptr (GsResult) with = solve (project);

  g_assert_cmpint (without->status, ==, GS_STATUS_INFEASIBLE);
  g_assert_cmpint (with->status, ==, GS_STATUS_OPTIMAL);
  g_assert_cmpfloat (with->plan.cycle_s, ==, 60);
  g_assert_cmpuint (gs_test_phase (with, 1)->protected_movements, ==, GS_BIT (GS_WBL) | GS_BIT (GS_NBR));

  gs_project_scenario (project, 0)->u_turns_vph[GS_WB] = 1;

  g_autoptr (GsResult) u_turning = solve (project);

  g_assert_cmpuint (gs_test_phase (u_turning, 1)->protected_movements, ==, GS_BIT (GS_WBL));
  g_assert_true (gs_test_warns (u_turning, "no overlap"));
}

static void
test_overlap_keeps_splits_on_tenths (void)
{
  g_autoptr (GsProject) project = dual_ring_example ();

  gs_test_set_lanes (project, GS_NB, "L T R");
  project->intersection.approaches[GS_NB].right_turn = GS_RIGHT_OVERLAP;
  project->intersection.approaches[GS_WB].left_turn = GS_TREATMENT_PROTECTED;
  project->design.objective = GS_OBJECTIVE_MOST_RESERVE;
  project->design.resolution_s = 0.1;
  project->design.min_cycle_s = project->design.max_cycle_s;
  gs_test_set_volumes (project, "WBT 1500 WBL 20 NBT 100 SBT 100");
  for (guint right_vph = 400; right_vph <= 900; right_vph += 50)
    {
      gs_project_scenario (project, 0)->flows[GS_NBR].volume_vph = right_vph;

      g_autoptr (GsResult) result = solve (project);

      for (guint i = 0; i < result->plan.n_phases; i++)
        g_assert_cmpfloat_with_epsilon (remainder (gs_phase_split_s (&result->plan.phases[i]), 0.1), 0, 1e-6);
    }
}

static void
test_leading_pedestrian_interval (void)
{
  g_autoptr (GsProject) project = dual_ring_example ();

  project->intersection.approaches[GS_EB].crosswalk =
      (GsCrosswalk){ TRUE, 70, GS_UNSET, GS_UNSET, GS_UNSET, 4 };

  g_autoptr (GsResult) result = solve (project);

  g_assert_cmpfloat (gs_test_phase (result, 4)->walk_s, ==, 11);
  g_assert_cmpfloat (gs_test_phase (result, 4)->flashing_dont_walk_s, ==, 17);
  g_assert_cmpfloat (gs_phase_split_s (gs_test_phase (result, 4)), >=, 31);
  /* The lefts from the other side cross that crosswalk too. */
  g_assert_cmpfloat (gs_test_phase (result, 8)->leading_interval_s, ==, 4);
}

static void
test_exclusive_pedestrian_phase (void)
{
  g_autoptr (GsProject) project = dual_ring_example ();

  project->design.exclusive_pedestrian_phase = TRUE;
  project->design.diagonal_crossing_ft = 70;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    project->intersection.approaches[d].crosswalk =
        (GsCrosswalk){ TRUE, 49, GS_UNSET, GS_UNSET, GS_UNSET, 0 };

  g_autoptr (GsResult) result = solve (project);

  g_assert_cmpfloat (gs_phase_split_s (gs_test_phase (result, 9)), ==, 7 + 20);
  g_assert_cmpuint (gs_test_phase (result, 9)->crosswalks, ==, 0xF);
  g_assert_cmpuint (gs_phase_movements (gs_test_phase (result, 9)), ==, 0);
  g_assert_cmpuint (gs_test_phase (result, 2)->crosswalks, ==, 0);
}

static void
test_fixed_cycle_and_locked_split (void)
{
  g_autoptr (GsProject) project = dual_ring_example ();
  GsScenario *scenario = gs_project_scenario (project, 0);

  scenario->fixed_cycle_s = 93;
  scenario->locked_split_s[GS_EB][GS_ROLE_THROUGH] = 31;
  scenario->locked_split_s[GS_NB][GS_ROLE_LEFT] = 12;

  g_autoptr (GsResult) result = solve (project);

  g_assert_cmpint (result->status, ==, GS_STATUS_OPTIMAL);
  g_assert_cmpfloat (result->plan.cycle_s, ==, 93);
  g_assert_cmpfloat (gs_phase_split_s (gs_test_phase (result, 2)), ==, 31);
  g_assert_cmpfloat (gs_phase_split_s (gs_test_phase (result, 3)), ==, 12);

  scenario->locked_split_s[GS_EB][GS_ROLE_THROUGH] = 8;

  g_autoptr (GsResult) too_short = solve (project);

  g_assert_cmpint (too_short->status, ==, GS_STATUS_INFEASIBLE);
  g_assert_true (gs_test_warns (too_short, "locked splits cannot be kept"));
}

static void
test_agency_numbers (void)
{
  static const double throughs[GS_N_DIRECTIONS] = { 4, 8, 2, 6 };
  g_autoptr (GsProject) project = dual_ring_example ();

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      project->intersection.approaches[d].phases[GS_ROLE_THROUGH].number = throughs[d];
      project->intersection.approaches[d].left_turn = GS_TREATMENT_PROTECTED;
    }

  g_autoptr (GsResult) result = solve (project);

  /* Each left takes the odd number ahead of the through that it crosses. */
  g_assert_cmpuint (gs_test_phase (result, 1)->protected_movements, ==, GS_BIT (GS_SBL));
  g_assert_cmpuint (gs_test_phase (result, 7)->protected_movements, ==, GS_BIT (GS_EBL));
  for (guint number = 1; number <= 8; number++)
    {
      g_assert_cmpuint (gs_test_phase (result, number)->ring, ==, number <= 4 ? 1 : 2);
      g_assert_cmpuint (gs_test_phase (result, number)->barrier, ==, (number - 1) % 4 < 2 ? 1 : 2);
    }
}

static void
test_opposing_greens_end_together (void)
{
  g_autoptr (GsProject) project = dual_ring_example ();

  project->design.yellow_s = project->design.red_s = GS_UNSET;
  project->intersection.approaches[GS_EB].speed_mph = 45;
  project->intersection.approaches[GS_WB].speed_mph = 25;

  g_autoptr (GsResult) result = solve (project);

  g_assert_cmpfloat (gs_test_phase (result, 2)->yellow_s, ==, 4.8);
  g_assert_cmpfloat (gs_test_phase (result, 6)->yellow_s, ==, 4.8);
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/phasing/guidelines-demand-protection", test_guidelines_demand_protection);
  g_test_add_func ("/phasing/protected-left-in-a-shared-lane-splits-the-street",
                   test_protected_left_in_a_shared_lane_splits_the_street);
  g_test_add_func ("/phasing/lagging-arrow-never-traps", test_lagging_arrow_never_traps);
  g_test_add_func ("/phasing/lagging-arrows-start-together", test_lagging_arrows_start_together);
  g_test_add_func ("/phasing/overlap-serves-a-heavy-right", test_overlap_serves_a_heavy_right);
  g_test_add_func ("/phasing/overlap-keeps-splits-on-tenths", test_overlap_keeps_splits_on_tenths);
  g_test_add_func ("/phasing/leading-pedestrian-interval", test_leading_pedestrian_interval);
  g_test_add_func ("/phasing/exclusive-pedestrian-phase", test_exclusive_pedestrian_phase);
  g_test_add_func ("/phasing/fixed-cycle-and-locked-split", test_fixed_cycle_and_locked_split);
  g_test_add_func ("/phasing/agency-numbers", test_agency_numbers);
  g_test_add_func ("/phasing/opposing-greens-end-together", test_opposing_greens_end_together);
  return g_test_run ();
}
