/* Importing phases, treatments and the existing timing. Expected values are worked out by hand. */
#include "formats/utdf/imports.h"

#include "support/edits.h"
#include "support/fixtures.h"

static void
test_existing_timing (void)
{
  g_autoptr (GsProject) project = gs_test_network_signal ("1", NULL);

  /* The first barrier starts at 14 s on the controller's clock. */
  g_assert_cmpfloat (gs_project_scenario (project, 0)->existing.cycle_s, ==, 100);
  g_assert_cmpfloat (gs_test_phase (project, 1)->start_s, ==, 0);
  g_assert_cmpfloat (gs_test_phase (project, 2)->start_s, ==, 16);
  g_assert_cmpfloat (gs_test_phase (project, 2)->green_s, ==, 42 - 4 - 1.5);
  g_assert_cmpfloat (gs_test_phase (project, 3)->start_s, ==, 83);
  g_assert_cmpfloat (gs_test_phase (project, 3)->green_s, ==, 17 - 3 - 2);
  g_assert_cmpuint (gs_test_phase (project, 8)->ring, ==, 2);
  g_assert_cmpuint (gs_test_phase (project, 8)->barrier, ==, 2);
  g_assert_cmphex (gs_test_phase (project, 1)->protected_movements, ==, GS_BIT (GS_WBL) | GS_BIT (GS_NBR));
  g_assert_cmphex (gs_test_phase (project, 2)->permitted_movements, ==, GS_BIT (GS_EBL) | GS_BIT (GS_EBR));
  g_assert_cmphex (gs_test_phase (project, 6)->permitted_movements, ==, 0);
  g_assert_cmphex (gs_test_phase (project, 8)->crosswalks, ==, GS_BIT (GS_WB));
  g_assert_cmpfloat (gs_test_phase (project, 8)->flashing_dont_walk_s, ==, 18);
  gs_test_assert_note (project, "actuated");
  gs_test_assert_note (project, "offset");
}

static void
test_treatments_and_limits (void)
{
  g_autoptr (GsProject) project = gs_test_network_signal ("1", NULL);
  const GsApproach *approaches = project->intersection.approaches;

  g_assert_cmpint (approaches[GS_EB].left_turn, ==, GS_TREATMENT_PROTECTED_PERMITTED);
  g_assert_cmpint (approaches[GS_WB].left_turn, ==, GS_TREATMENT_PROTECTED);
  g_assert_cmpint (approaches[GS_SB].left_turn, ==, GS_TREATMENT_PERMITTED);
  g_assert_true (approaches[GS_NB].left_lags);
  g_assert_false (approaches[GS_WB].left_lags);
  g_assert_false (approaches[GS_EB].flashing_yellow_arrow);
  g_assert_cmpint (approaches[GS_NB].right_turn, ==, GS_RIGHT_OVERLAP);
  g_assert_cmpint (approaches[GS_WB].right_turn, ==, GS_RIGHT_FREE);
  g_assert_cmpfloat (approaches[GS_NB].phases[GS_ROLE_LEFT].number, ==, 3);
  g_assert_cmpfloat (approaches[GS_NB].phases[GS_ROLE_LEFT].min_green_s, ==, 6);
  g_assert_cmpfloat (approaches[GS_WB].phases[GS_ROLE_THROUGH].yellow_s, ==, 4.3);
  g_assert_cmpfloat (approaches[GS_NB].crosswalk.flashing_dont_walk_s, ==, 14);
}

static void
test_flashing_yellow_arrow (void)
{
  g_autoptr (GsProject) project =
      gs_test_network_signal ("1", GS_EDITS ("(PermPhase1,1,,,8,4,,,)2,2", "\\g<1>6,6"));

  g_assert_true (project->intersection.approaches[GS_EB].flashing_yellow_arrow);
  g_assert_cmphex (gs_test_phase (project, 6)->permitted_movements, ==, GS_BIT (GS_EBL));
}

static void
test_two_approaches_in_one_phase (void)
{
  g_autoptr (GsProject) project = gs_test_network_signal ("2", NULL);
  const GsApproach *approaches = project->intersection.approaches;

  g_assert_cmphex (gs_test_phase (project, 1)->protected_movements, ==, GS_BIT (GS_EBT) | GS_BIT (GS_WBT));
  g_assert_cmphex (gs_phase_movements (gs_test_phase (project, 2)), ==, GS_BIT (GS_NBL) | GS_BIT (GS_NBR));
  g_assert_cmpfloat (approaches[GS_EB].phases[GS_ROLE_THROUGH].number, ==, 1);
  g_assert_cmpfloat (approaches[GS_WB].phases[GS_ROLE_THROUGH].number, ==, 5);
  g_assert_cmpfloat (approaches[GS_NB].phases[GS_ROLE_THROUGH].number, ==, 2);
  g_assert_cmpfloat (project->design.min_cycle_s, ==, 50);
}

static void
test_split_phasing_from_maximum_greens (void)
{
  g_autoptr (GsProject) project = gs_test_network_signal ("4", NULL);

  g_assert_cmpint (project->intersection.approaches[GS_EB].left_turn, ==, GS_TREATMENT_SPLIT);
  g_assert_cmpfloat (gs_project_scenario (project, 0)->existing.cycle_s, ==, 90);
  g_assert_cmpfloat (gs_test_phase (project, 3)->start_s, ==, 44);
  g_assert_cmpfloat (gs_test_phase (project, 4)->start_s, ==, 66);
  gs_test_assert_note (project, "no Start and End");
}

static void
test_left_in_a_shared_lane (void)
{
  g_autoptr (GsProject) project = gs_test_import (
      "[Lanes]\nRECORDNAME,INTID,EBL,EBT,WBT,SBT\n"
      "Lanes,1,0,2,2,1\nShared,1,,1,0,0\nVolume,1,60,500,400,100\nPhase1,1,,2,6,4\n"
      "[Phases]\nRECORDNAME,INTID,D2,D4,D6\nMaxGreen,1,35,15,35\nYellow,1,4,4,4\nAllRed,1,1,1,1\n",
      "1", NULL);
  g_autoptr (GsResult) result = gs_evaluate (project, 0, &gs_project_scenario (project, 0)->existing, NULL);

  gs_test_assert_lanes (project, GS_EB, "LT T");
  g_assert_cmphex (gs_test_phase (project, 2)->permitted_movements, ==, GS_BIT (GS_EBL));
  g_assert_cmpint (result->left_turns[GS_EB], ==, GS_TREATMENT_PERMITTED);
  g_assert_cmpfloat_with_epsilon (result->rating.groups[0].turn_flow_vph[GS_LEFT], 60 / 0.92, 1e-6);
}

static void
test_shared_controller (void)
{
  g_autoptr (GsProject) project = gs_test_network_signal (
      "2", GS_EDITS ("Node 1,1,0", "Node 1,1,2\nNode 2,1,0", "(?s)Control Type,2,.*Node 1,2,0\n", "",
                     "(?s)BRP,2,.*(BRP,4)", "\\1"));

  g_assert_cmpfloat (gs_project_scenario (project, 0)->existing.cycle_s, ==, 100);
  g_assert_cmphex (gs_test_phase (project, 1)->protected_movements, ==, GS_BIT (GS_EBT) | GS_BIT (GS_WBT));
  gs_test_assert_note (project, "controller of signal 1");
  gs_test_assert_note (project, "Phases 3, 4, 5, 6, 8 serve nothing");
}

static void
test_midblock_crossing (void)
{
  g_autoptr (GsProject) project = gs_test_import (
      "[Lanes]\nRECORDNAME,INTID,EBT,WBT,PED\nLanes,1,2,2\nPhase1,1,1,1,2\n"
      "[Phases]\nRECORDNAME,INTID,D1,D2\nMaxGreen,1,40,20\nYellow,1,4,3\nAllRed,1,1,0\nWalk,1,,7\nDontWalk,1,,13\n",
      "1", NULL);

  g_assert_true (project->design.exclusive_pedestrian_phase);
  g_assert_cmphex (gs_test_phase (project, 2)->crosswalks, ==, GS_BIT (GS_EB));
  g_assert_cmpfloat (project->intersection.approaches[GS_EB].crosswalk.flashing_dont_walk_s, ==, 13);
}

static void
test_long_minimum_times_raise_the_cycle (void)
{
  g_autoptr (GsProject) project =
      gs_test_network_signal ("4", GS_EDITS ("MinGreen,4,,10,6,6", "MinGreen,4,,60,45,42"));
  g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);

  /* 65 + 50 + 47 s, up to the next step. */
  g_assert_cmpfloat (project->design.max_cycle_s, ==, 165);
  g_assert_cmpint (result->status, !=, GS_STATUS_INFEASIBLE);
  gs_test_assert_note (project, "raised to 165 s");
}

static void
test_timing_that_cannot_be_held (void)
{
  g_autoptr (GsProject) overlapping = gs_test_network_signal ("2", GS_EDITS ("Start,2,0,33", "Start,2,0,20"));
  g_autoptr (GsProject) endless =
      gs_test_network_signal ("2", GS_EDITS ("Cycle Length,2,50.0", "Cycle Length,2,900"));

  g_assert_cmpuint (gs_project_scenario (overlapping, 0)->existing.n_phases, ==, 0);
  gs_test_assert_note (overlapping, "existing timing is left out");
  g_assert_cmpfloat (gs_test_total_volume_vph (overlapping), ==, 1865);
  gs_test_assert_note (endless, "cycle of 900 s");
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/utdf/timing/existing", test_existing_timing);
  g_test_add_func ("/utdf/timing/treatments-and-limits", test_treatments_and_limits);
  g_test_add_func ("/utdf/timing/flashing-yellow-arrow", test_flashing_yellow_arrow);
  g_test_add_func ("/utdf/timing/two-approaches-in-one-phase", test_two_approaches_in_one_phase);
  g_test_add_func ("/utdf/timing/split-phasing-from-maximum-greens", test_split_phasing_from_maximum_greens);
  g_test_add_func ("/utdf/timing/left-in-a-shared-lane", test_left_in_a_shared_lane);
  g_test_add_func ("/utdf/timing/shared-controller", test_shared_controller);
  g_test_add_func ("/utdf/timing/midblock-crossing", test_midblock_crossing);
  g_test_add_func ("/utdf/timing/long-minimum-times-raise-the-cycle",
                   test_long_minimum_times_raise_the_cycle);
  g_test_add_func ("/utdf/timing/cannot-be-held", test_timing_that_cannot_be_held);
  return g_test_run ();
}
