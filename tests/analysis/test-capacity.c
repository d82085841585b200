/* Capacity where no example is published: by hand calculation and by its properties. */
#include "analysis/delay.h"
#include "support/fixtures.h"
#include "support/plans.h"

#define TWO_PHASES "2 1 1 0 36 EBT WBT ebl wbl ebr wbr; 4 1 2 40 36 NBT SBT nbl sbl nbr sbr"

static GsProject *
crossing (const char *eastbound, const char *westbound, const char *volumes)
{
  GsProject *project = gs_project_new ();

  gs_project_add_scenario (project, "Peak")->phf = 1;
  gs_test_set_lanes (project, GS_EB, eastbound);
  gs_test_set_lanes (project, GS_WB, westbound);
  gs_test_set_lanes (project, GS_NB, "L T");
  gs_test_set_lanes (project, GS_SB, "L T");
  gs_test_set_volumes (project, volumes);
  return project;
}

static GsResult *
rate (const GsProject *project, const char *phases)
{
  GsPlan plan = gs_test_plan (80, 4, 0, phases);

  return gs_evaluate (project, 0, &plan, NULL);
}

static void
test_saturation_factors (void)
{
  g_autoptr (GsProject) project = crossing ("L L T T T", "T T R", "EBT 900");
  GsApproach *eastbound = &project->intersection.approaches[GS_EB];

  gs_project_scenario (project, 0)->heavy_percent = 10;
  eastbound->grade_percent = 3;
  eastbound->parking_maneuvers_per_h = 20;
  eastbound->buses_per_h = 25;
  eastbound->lanes[0].width_ft = eastbound->lanes[1].width_ft = 9;
  project->intersection.approaches[GS_WB].grade_percent = -2;

  g_autoptr (GsResult) result = rate (project, TWO_PHASES);
  double uphill = 1 - 0.078 - 0.0279;

  g_assert_cmpfloat_with_epsilon (gs_test_group (result, "EBL")->saturation_vph,
                                  2 * 1900 * 0.96 * uphill * 0.971 / 1.05, 0.01);
  g_assert_cmpfloat_with_epsilon (gs_test_group (result, "EBT")->saturation_vph,
                                  3 * 1900 * uphill * (2.8 / 3) * (2.9 / 3) * 0.908, 0.01);
  g_assert_cmpfloat_with_epsilon (gs_test_group (result, "WBT")->saturation_vph,
                                  2 * 1900 * (1 - 0.079 + 0.0414) * 0.952, 0.01);
  g_assert_cmpfloat_with_epsilon (gs_test_group (result, "WBR")->saturation_vph,
                                  1900 * (1 - 0.079 + 0.0414) / 1.18, 0.01);
}

static void
test_demand_adjustments (void)
{
  g_autoptr (GsProject) project = crossing ("L T R", "T", "EBL 90 EBT 400 EBR 100");
  GsScenario *scenario = gs_project_scenario (project, 0);

  scenario->phf = 0.8;
  scenario->growth_rate_percent = 10;
  scenario->growth_years = 2;
  scenario->u_turns_vph[GS_EB] = 10;
  scenario->rights_on_red_vph[GS_EB] = 20;
  scenario->flows[GS_EBT].phf = 0.5;

  g_autoptr (GsResult) result = rate (project, TWO_PHASES);

  g_assert_cmpfloat_with_epsilon (result->site.flow_vph[GS_EBL], 151.25, 1e-9);
  g_assert_cmpfloat_with_epsilon (result->site.flow_vph[GS_EBT], 968, 1e-9);
  g_assert_cmpfloat_with_epsilon (result->site.flow_vph[GS_EBR], 121, 1e-9);
}

static void
test_shared_lane_of_lefts_is_a_left_lane (void)
{
  g_autoptr (GsProject) shared = crossing ("LT", "T T", "EBL 150 WBT 700");
  g_autoptr (GsProject) exclusive = crossing ("L", "T T", "EBL 150 WBT 700");
  g_autoptr (GsResult) a = rate (shared, TWO_PHASES);
  g_autoptr (GsResult) b = rate (exclusive, TWO_PHASES);

  g_assert_cmpfloat_with_epsilon (gs_test_group (a, "EBLT")->capacity_vph,
                                  gs_test_group (b, "EBL")->capacity_vph, 1e-6);
  g_assert_true (gs_test_warns (a, "works as a turn lane"));
}

static void
test_shared_lane_without_lefts_is_a_through_lane (void)
{
  g_autoptr (GsProject) project = crossing ("LT", "T T", "EBT 500 WBT 700");
  g_autoptr (GsResult) result = rate (project, TWO_PHASES);

  g_assert_cmpfloat_with_epsilon (gs_test_group (result, "EBLT")->capacity_vph, 1900 * 36 / 80.0, 1e-6);
}

/* 20 % lefts, 2.222 a cycle, against 600 veh/h in one lane: g_f = 36·exp(−0.86·2.222^0.629) − 2 = 6.69 but
 * at most 8·(1 − 0.8^18) − 2 = 5.856; g_s = 600·44/1300 = 20.308; s_p = 831.7; sneakers 1.2. */
static void
test_shared_lane_by_hand (void)
{
  g_autoptr (GsProject) project = crossing ("LT", "T", "EBL 100 EBT 400 WBT 600");
  g_autoptr (GsResult) result = rate (project, TWO_PHASES);
  double filtering_vph = 1900 / (0.8 + 0.2 * 1900 / 831.7);

  g_assert_cmpfloat_with_epsilon (gs_test_group (result, "EBLT")->capacity_vph,
                                  (1900 * 5.856 + filtering_vph * (36 - 20.308) + 3600 * 1.2) / 80, 0.1);
}

static void
test_lane_flows_add_up_and_balance (void)
{
  g_autoptr (GsProject) project =
      crossing ("LT T TR", "LT TR", "EBL 40 EBT 1320 EBR 99.5 WBL 30 WBT 500 WBR 60");
  g_autoptr (GsResult) result = rate (project, TWO_PHASES);
  const GsGroupRating *lanes = result->rating.groups;

  g_assert_cmpfloat_with_epsilon (lanes[0].turn_flow_vph[GS_THROUGH] + lanes[1].flow_vph
                                      + lanes[2].turn_flow_vph[GS_THROUGH],
                                  1320, 1e-9);
  /* At 486.5 veh/h a lane every driver who gains by changing lanes does. */
  g_assert_cmpfloat_with_epsilon (lanes[0].vc, lanes[1].vc, 1e-4);
  g_assert_cmpfloat_with_epsilon (lanes[2].vc, lanes[1].vc, 1e-4);
}

static void
test_overlap_and_free_right (void)
{
  g_autoptr (GsProject) project = crossing ("T R", "T R", "EBR 300 WBR 300");

  project->intersection.approaches[GS_EB].right_turn = GS_RIGHT_OVERLAP;
  project->intersection.approaches[GS_WB].right_turn = GS_RIGHT_FREE;
  gs_project_scenario (project, 0)->rights_on_red_vph[GS_EB] = 100;

  g_autoptr (GsResult) result =
      rate (project, "2 1 1 0 36 EBT WBT ebr; 3 1 2 40 10 NBL EBR; 4 1 2 54 22 NBT SBT nbl sbl");

  g_assert_cmpfloat (gs_test_group (result, "EBR")->flow_vph, ==, 300);
  g_assert_cmpfloat_with_epsilon (gs_test_group (result, "EBR")->capacity_vph, 1900 / 1.18 * 46 / 80, 1e-6);
  g_assert_cmpfloat_with_epsilon (gs_test_group (result, "WBR")->capacity_vph, 1900 / 1.18, 1e-6);
  g_assert_cmpfloat (gs_test_group (result, "WBR")->uniform_delay_s, ==, 0);
  g_assert_false (gs_warnings_reach (result->warnings, GS_SEVERITY_UNSAFE));
}

static void
test_green_through_a_phase_change_is_one_window (void)
{
  g_autoptr (GsProject) project = crossing ("L T", "T", "EBT 600");
  g_autoptr (GsResult) result =
      rate (project, "2 1 1 0 26 EBT WBT ebl; 4 1 2 30 26 NBT SBT; 5 1 3 60 16 EBL EBT");

  g_assert_cmpfloat_with_epsilon (gs_test_group (result, "EBT")->green_s, 46, 1e-9);
  g_assert_cmpfloat_with_epsilon (gs_test_group (result, "EBT")->uniform_delay_s,
                                  0.5 * 34 * 34 / 80 / (1 - 600.0 / 1900), 1e-6);
}

static void
test_lost_time_adjustment (void)
{
  g_autoptr (GsProject) project = crossing ("T", "T", "EBT 600");

  project->intersection.approaches[GS_EB].lost_time_adjust_s[GS_THROUGH] = 2;
  project->intersection.approaches[GS_WB].lost_time_adjust_s[GS_THROUGH] = -6;

  g_autoptr (GsResult) result = rate (project, TWO_PHASES);

  g_assert_cmpfloat (gs_test_group (result, "EBT")->green_s, ==, 34);
  g_assert_cmpfloat (gs_test_group (result, "WBT")->green_s, ==, 40);
}

static void
test_unserved_traffic (void)
{
  g_autoptr (GsProject) project = crossing ("L T", "T", "EBL 50 EBT 600");
  g_autoptr (GsResult) result = rate (project, "2 1 1 0 36 EBT WBT; 4 1 2 40 36 NBT SBT");

  g_assert_true (gs_test_group (result, "EBL")->is_unserved);
  g_assert_cmpint (gs_test_group (result, "EBL")->los, ==, 'F');
  g_assert_true (gs_test_warns (result, "EBL has 50 veh/h but no green"));
  g_assert_cmpfloat (result->rating.reserve_percent, ==, -100);
}

static void
test_reserve (void)
{
  g_autoptr (GsProject) project = crossing ("T", "T", "EBT 600 NBT 300");
  g_autoptr (GsResult) result = rate (project, TWO_PHASES);

  g_assert_cmpfloat_with_epsilon (result->rating.reserve_percent, 100 * (0.9 * 855 / 600 - 1), 1e-4);
  g_assert_cmpfloat_with_epsilon (gs_reserve_years (21, 10), 2, 1e-9);
  g_assert_false (gs_is_set (gs_reserve_years (-1, 2)));
}

static void
test_95th_percentile_queue (void)
{
  g_assert_cmpfloat_with_epsilon (gs_queue_95_veh (2, 0.5, 0.4), 3.6, 1e-9);
  g_assert_cmpfloat_with_epsilon (gs_queue_95_veh (16, 0.9, 0.4), 16 * 1.41, 1e-9);
  g_assert_cmpfloat_with_epsilon (gs_queue_95_veh (100, 1.5, 1), 100 * (1.164 + 0.676 * 0.632121), 1e-3);
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/capacity/saturation-factors", test_saturation_factors);
  g_test_add_func ("/capacity/demand-adjustments", test_demand_adjustments);
  g_test_add_func ("/capacity/shared-lane-of-lefts-is-a-left-lane", test_shared_lane_of_lefts_is_a_left_lane);
  g_test_add_func ("/capacity/shared-lane-without-lefts-is-a-through-lane",
                   test_shared_lane_without_lefts_is_a_through_lane);
  g_test_add_func ("/capacity/shared-lane-by-hand", test_shared_lane_by_hand);
  g_test_add_func ("/capacity/lane-flows-add-up-and-balance", test_lane_flows_add_up_and_balance);
  g_test_add_func ("/capacity/overlap-and-free-right", test_overlap_and_free_right);
  g_test_add_func ("/capacity/green-through-a-phase-change-is-one-window",
                   test_green_through_a_phase_change_is_one_window);
  g_test_add_func ("/capacity/lost-time-adjustment", test_lost_time_adjustment);
  g_test_add_func ("/capacity/unserved-traffic", test_unserved_traffic);
  g_test_add_func ("/capacity/reserve", test_reserve);
  g_test_add_func ("/capacity/95th-percentile-queue", test_95th_percentile_queue);
  return g_test_run ();
}
