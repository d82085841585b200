/* The evaluator against published examples. The HCM figures are quoted from the test data of
 * crosstraffic's transportations-library. */
#include "analysis/clearance.h"
#include "analysis/critical.h"
#include "analysis/delay.h"
#include "solver/result.h"
#include "support/fixtures.h"
#include "support/plans.h"

/* HCM 7, chapter 31, Example Problem 1, with its actuated signal's average greens. */
static GsResult *
rate_hcm_example (void)
{
  static const double volumes_vph[GS_N_MOVEMENTS] = { 71,  318,  106, 118, 600, 24,
                                                      133, 1644, 111, 194, 933, 111 };
  g_autoptr (GsProject) project = gs_project_new ();
  GsScenario *scenario = gs_project_add_scenario (project, "Example");
  GsPlan plan = gs_test_plan (
      101.8, 4, 0,
      "2 1 1 0 30 EBT ebl ebr; 6 2 1 0 30 WBT wbl wbr; 3 1 2 34 6.2 NBL; 4 1 2 44.2 53.6 SBT sbl sbr;"
      "7 2 2 34 9.8 SBL; 8 2 2 47.8 50 NBT nbl nbr");

  project->intersection.central_business_district = TRUE;
  scenario->phf = 1;
  scenario->rights_on_red_vph[GS_NB] = 22;
  scenario->rights_on_red_vph[GS_SB] = 33;
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    scenario->flows[m] = (GsFlow){ volumes_vph[m], GS_UNSET, m < GS_NBL ? 5 : 2, 0 };
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsApproach *approach = &project->intersection.approaches[d];

      gs_test_set_lanes (project, d, "L T TR");
      approach->exit_lanes = 2;
      approach->lanes[0].storage_ft = 200;
      approach->parking_maneuvers_per_h = d < GS_NB ? 5 : GS_UNSET;
      for (guint i = 0; i < 3; i++)
        approach->lanes[i].width_ft = d < GS_NB ? 10 : 12;
      scenario->pedestrians_per_h[gs_parallel_crosswalk (d)] = d < GS_NB ? 120 : 40;
      for (GsPhase *phase = plan.phases; phase < plan.phases + plan.n_phases; phase++)
        if (phase->protected_movements & GS_BIT (gs_movement (d, GS_THROUGH)))
          {
            phase->crosswalks = GS_BIT (gs_parallel_crosswalk (d));
            phase->walk_s = 5;
            phase->flashing_dont_walk_s = d < GS_NB ? 14 : 16;
          }
    }
  return gs_evaluate (project, 0, &plan, NULL);
}

/* The published d2 and queue rest on an actuated signal; the last two columns are worked out for a
 * pretimed one. */
static const struct
{
  double flow_vph, saturation_vph, capacity_vph, d1_s, d2_s, queue_veh, pretimed_delay_s, pretimed_queue_veh;
} hcm_groups[] = {
  { 71, 702, 149, 44.6, 0.9, 1.8, 55.1, 2.2 },      { 239, 1643, 484, 29.6, 0.3, 4.8, 33.2, 5.2 },
  { 185, 1201, 354, 29.9, 0.7, 3.8, 35.3, 4.2 },    { 118, 825, 208, 41.3, 2.3, NAN, 52.0, 3.4 },
  { 337, 1643, 484, 31.9, 3.6, 7.6, 39.9, 8.2 },    { 287, 1398, 412, 31.9, 4.3, 6.6, 41.3, 7.2 },
  { 133, 1603, 328, 13.2, 0.3, 1.4, 15.7, 1.4 },    { 870, 1683, 827, 25.9, 46.0, 28.9, 71.9, 28.9 },
  { 863, 1648, 809, 25.9, 50.8, 29.4, 76.7, 29.3 }, { 194, 1603, 225, 28.9, 3.8, 4.9, 62.5, 6.7 },
  { 513, 1683, 887, 16.4, 0.6, 7.7, 19.2, 8.3 },    { 497, 1630, 859, 16.4, 0.7, 7.5, 19.3, 8.0 },
};

static void
test_hcm_lane_groups (void)
{
  g_autoptr (GsResult) result = rate_hcm_example ();
  double published_delay_veh_s = 0;

  g_assert_cmpuint (result->site.n_groups, ==, G_N_ELEMENTS (hcm_groups));
  for (guint i = 0; i < G_N_ELEMENTS (hcm_groups); i++)
    {
      const GsGroupRating *rated = &result->rating.groups[i];
      gboolean has_arrow = i == 6 || i == 9;
      double queue_veh = rated->queue_50_veh
                         + rated->capacity_vph * (hcm_groups[i].d2_s - rated->incremental_delay_s) / 3600;

      g_assert_cmpfloat_with_epsilon (rated->flow_vph, hcm_groups[i].flow_vph, 1);
      g_assert_cmpfloat_with_epsilon (i == 0 || i == 3 ? rated->permitted_saturation_vph
                                                       : rated->saturation_vph,
                                      hcm_groups[i].saturation_vph, 1);
      g_assert_cmpfloat_with_epsilon (rated->capacity_vph, hcm_groups[i].capacity_vph, 1);
      /* The HCM moves the gap between arrow and permitted green into the red; Greensplit leaves it in place.
       */
      g_assert_cmpfloat_with_epsilon (rated->uniform_delay_s, hcm_groups[i].d1_s, has_arrow ? 1.3 : 0.1);
      if (gs_is_set (hcm_groups[i].queue_veh))
        g_assert_cmpfloat_with_epsilon (queue_veh, hcm_groups[i].queue_veh, i == 6 ? 0.35 : 0.1);
      g_assert_cmpfloat_with_epsilon (rated->delay_s, hcm_groups[i].pretimed_delay_s, 0.1);
      g_assert_cmpfloat_with_epsilon (rated->queue_50_veh, hcm_groups[i].pretimed_queue_veh, 0.1);
      published_delay_veh_s += rated->flow_vph * (rated->uniform_delay_s + hcm_groups[i].d2_s);
      if (i == 0)
        g_assert_cmpfloat_with_epsilon (gs_queue_length_ft (queue_veh, 5) / 200, 0.23, 0.01);
    }
  g_assert_cmpfloat_with_epsilon (published_delay_veh_s / result->rating.flow_vph, 45.9, 0.1);
}

static void
test_hcm_intermediate_figures (void)
{
  static const double unblocked_s[] = { 11.4, 17.0, 32.5, 0 };
  static const double approach_delays_s[] = { 37.1, 42.3, 70.1, 26.2 };
  g_autoptr (GsResult) result = rate_hcm_example ();
  const GsGroupRating *groups = result->rating.groups;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      g_assert_cmpfloat_with_epsilon (groups[result->site.approaches[d].first_group].unblocked_green_s,
                                      unblocked_s[d], 0.1);
      g_assert_cmpfloat_with_epsilon (result->rating.approaches[d].delay_s, approach_delays_s[d], 0.1);
    }
  g_assert_cmpfloat_with_epsilon (result->site.approaches[GS_EB].gap_flow_vph, 813, 1);
  g_assert_cmpfloat_with_epsilon (groups[2].right_pedestrian_factor, 0.88, 0.01);
  g_assert_cmpfloat_with_epsilon (groups[8].right_pedestrian_factor, 0.98, 0.01);
  g_assert_cmpfloat_with_epsilon (groups[0].left_pedestrian_factor, 1.00, 0.01);
  g_assert_cmpfloat_with_epsilon (groups[3].left_pedestrian_factor, 0.98, 0.01);
  g_assert_cmpfloat_with_epsilon (result->rating.delay_s, 49.25, 0.1);
  g_assert_cmpint (result->rating.los, ==, 'D');
  /* Over capacity is F, although their delay alone would be E. */
  g_assert_cmpint (groups[7].los, ==, 'F');
  g_assert_cmpint (groups[8].los, ==, 'F');
}

/* HCM 7, chapter 31, pretimed phase durations: flow ratios 0.45 and 0.35, and 8 s lost. */
static GsProject *
two_phase_example (void)
{
  static const double volumes_vph[] = { 855, 475, 665, 475 };
  GsProject *project = gs_project_new ();
  GsScenario *scenario = gs_project_add_scenario (project, "Example");

  scenario->phf = 1;
  project->design.yellow_s = 4;
  project->design.red_s = 0;
  project->design.resolution_s = 0;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      gs_test_set_lanes (project, d, "T");
      scenario->flows[gs_movement (d, GS_THROUGH)].volume_vph = volumes_vph[d];
    }
  return project;
}

static void
test_two_phase_delays (void)
{
  static const double delays_s[] = { 30.03, 12.49, 37.40, 20.19 };
  g_autoptr (GsProject) project = two_phase_example ();
  GsPlan plan = gs_test_plan (60, 4, 0, "2 1 1 0 29.3 EBT WBT; 4 1 2 33.3 22.7 NBT SBT");
  g_autoptr (GsResult) result = gs_evaluate (project, 0, &plan, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (delays_s); i++)
    g_assert_cmpfloat_with_epsilon (result->rating.groups[i].delay_s, delays_s[i], 0.02);
  g_assert_cmpfloat_with_epsilon (result->rating.delay_s, 26.75, 0.02);
  g_assert_cmpfloat_with_epsilon (result->rating.critical_vc, 0.923, 0.001);
  g_assert_cmpfloat (result->rating.lost_time_s, ==, 8);
}

static GsResult *
design_two_phases (double max_vc, double min_cycle_s)
{
  g_autoptr (GsProject) project = two_phase_example ();

  project->design.max_vc[GS_ROLE_THROUGH] = max_vc;
  project->design.min_cycle_s = min_cycle_s;
  project->design.max_cycle_s = 360;
  project->design.cycle_step_s = 0.5;
  return gs_solve (project, 0, NULL, NULL);
}

static void
test_two_phase_cycles (void)
{
  g_autoptr (GsResult) saturated = design_two_phases (1, 20);
  g_autoptr (GsResult) usual = design_two_phases (0.92, 20);
  g_autoptr (GsResult) impossible = design_two_phases (0.8, 20);
  g_autoptr (GsResult) at_60 = design_two_phases (1, 60);

  g_assert_cmpfloat (saturated->plan.cycle_s, ==, 40);
  g_assert_cmpfloat (fabs (usual->plan.cycle_s - 61), <=, 0.5);
  g_assert_cmpint (impossible->status, ==, GS_STATUS_INFEASIBLE);
  g_assert_cmpfloat_with_epsilon (at_60->plan.phases[0].green_s, 29.3, 0.06);
  g_assert_cmpfloat_with_epsilon (at_60->plan.phases[1].green_s, 22.7, 0.06);
}

static void
test_yellows (void)
{
  /* California MUTCD Table 4D-102 by measured speed, and NCHRP Report 731 by speed limit. */
  static const struct
  {
    double measured_mph, limit_mph, yellow_s;
  } rows[] = { { 25, 35, 3.0 },  { 30, 35, 3.2 },  { 35, 35, 3.6 },  { 40, 35, 3.9 }, { 45, 35, 4.3 },
               { NAN, 25, 3.4 }, { NAN, 35, 4.1 }, { NAN, 45, 4.8 }, { NAN, 55, 5.6 } };
  g_autoptr (GsProject) project = two_phase_example ();
  GsSite site;

  project->design.yellow_s = GS_UNSET;
  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      project->intersection.approaches[GS_EB].measured_speed_mph = rows[i].measured_mph;
      project->intersection.approaches[GS_EB].speed_mph = rows[i].limit_mph;
      gs_site_init (&site, &project->intersection, &project->design, gs_project_scenario (project, 0));
      g_assert_cmpfloat_with_epsilon (site.approaches[GS_EB].phases[GS_ROLE_THROUGH].yellow_s,
                                      rows[i].yellow_s, 1e-9);
    }
}

static void
test_short_checks (void)
{
  g_assert_cmpfloat_with_epsilon (gs_pedestrian_delay_s (7, 80), 29.8, 0.05);
  g_assert_cmpfloat_with_epsilon (gs_yellow_s (45, 4), 3.93, 0.01);
  /* The exercise has a 16 ft vehicle and ITE's form, which does not deduct a second. */
  g_assert_cmpfloat_with_epsilon (gs_red_clearance_s (60 + 16 - 20, 35) + 1, 1.477, 0.01);
  g_assert_cmpfloat (gs_pedestrian_clearance_s (130, 3.5), ==, 38);
  g_assert_cmpfloat (gs_slow_walker_walk_s (130, 60, 38), ==, 26);
  g_assert_cmpfloat_with_epsilon (gs_webster_cycle_s (1000.0 / 2500 + 900.0 / 3000, 12), 77, 0.5);
  g_assert_cmpfloat_with_epsilon (gs_webster_cycle_s (500.0 / 1600 + 300.0 / 1600, 16), 58, 0.5);
  g_assert_false (gs_is_set (gs_webster_cycle_s (1, 12)));
  g_assert_cmpint (gs_level_of_service (35), ==, 'C');
  g_assert_cmpint (gs_level_of_service (35.01), ==, 'D');
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/published/hcm-lane-groups", test_hcm_lane_groups);
  g_test_add_func ("/published/hcm-intermediate-figures", test_hcm_intermediate_figures);
  g_test_add_func ("/published/two-phase-delays", test_two_phase_delays);
  g_test_add_func ("/published/two-phase-cycles", test_two_phase_cycles);
  g_test_add_func ("/published/yellows", test_yellows);
  g_test_add_func ("/published/short-checks", test_short_checks);
  return g_test_run ();
}
