/* Importing legs, lanes and demand. Expected values are read off samples/network.csv by hand. */
#include "formats/utdf/imports.h"

#include "support/edits.h"
#include "support/fixtures.h"

/* A northbound approach with these cells for U, L, T and R, at a crossing of two-way streets. */
static GsProject *
import_northbound (const char *lanes, const char *shared, const char *volumes)
{
  g_autofree char *text = g_strdup_printf ("[Lanes]\nRECORDNAME,INTID,SBT,EBT,WBT,NBU,NBL,NBT,NBR\n"
                                           "Lanes,7,1,1,1,%s\nShared,7,,,,%s\nVolume,7,5,5,5,%s\n",
                                           lanes, shared, volumes);

  return gs_test_import (text, "7", NULL);
}

static void
test_sharing_codes (void)
{
  static const char *const cases[][4] = {
    { ",1,2,0", ",0,2,", ",9,9,9", "L T TR" },   { ",1,1,1", ",0,1,", ",9,9,9", "L LT R" },
    { ",0,1,0", ",0,3,", ",9,9,9", "LTR" },      { ",1,,0", ",2,,", ",9,,9", "LR" },
    { ",0,2,0", ",0,3,", ",0,9,0", "LT TR" },    { "0,1,2,1", ",1,0,", "4,9,9,9", "L T T R" },
    { ",2,0,1", ",2,0,", ",9,0,9", "L LR R" },   { ",1,1,1", ",0,0,1", ",9,9,9", "L T TR" },
    { "1,1,1,0", ",0,2,", "4,9,9,9", "L L TR" }, { ",1,1,0", ",2,3,", ",9,9,9", "LT TR" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GsProject) project = import_northbound (cases[i][0], cases[i][1], cases[i][2]);

      gs_test_assert_lanes (project, GS_NB, cases[i][3]);
    }
}

static void
test_vehicles_without_a_lane (void)
{
  g_autoptr (GsProject) between = import_northbound (",1,0,1", ",0,0,", ",20,37,0");
  g_autoptr (GsProject) laneless = import_northbound (",0,0,0", ",0,0,", ",20,0,30");

  gs_test_assert_lanes (between, GS_NB, "L TR");
  gs_test_assert_note (between, "NBT has 37 veh/h but no lane");
  g_assert_cmpfloat (gs_test_total_volume_vph (between), ==, 15 + 57);
  gs_test_assert_lanes (laneless, GS_NB, "LR");
  gs_test_assert_note (laneless, "a lane is added");
  g_assert_cmpfloat (gs_test_total_volume_vph (laneless), ==, 15 + 50);
}

static void
test_lanes_and_roads (void)
{
  g_autoptr (GsProject) project = gs_test_network_signal ("1", NULL);
  const GsApproach *approaches = project->intersection.approaches;
  g_autofree char *title = gs_intersection_title (&project->intersection);

  g_assert_cmpstr (title, ==, "Alder Street & Cañon Road");
  g_assert_cmpstr (project->title_block.signal_number, ==, "1");
  gs_test_assert_lanes (project, GS_NB, "L L T R");
  gs_test_assert_lanes (project, GS_EB, "L T TR");
  g_assert_cmpfloat (approaches[GS_NB].lanes[0].storage_ft, ==, 200);
  g_assert_false (gs_is_set (approaches[GS_NB].lanes[1].storage_ft));
  g_assert_cmpfloat (approaches[GS_NB].lanes[1].width_ft, ==, 11);
  g_assert_cmpfloat (approaches[GS_NB].grade_percent, ==, 2);
  g_assert_cmpfloat (approaches[GS_WB].speed_mph, ==, 45);
  g_assert_cmpfloat (approaches[GS_WB].median_ft, ==, 20 - 12);
  g_assert_cmpfloat (approaches[GS_EB].bearing_deg, ==, 80);
  g_assert_cmpfloat (approaches[GS_EB].lost_time_adjust_s[GS_RIGHT], ==, -1.5);
  g_assert_cmpfloat (approaches[GS_SB].exit_lanes, ==, 3);
  g_assert_cmpfloat (approaches[GS_SB].lanes[1].base_saturation_vph, ==, 1800);
  g_assert_cmpfloat (project->design.walking_speed_fps, ==, 4);

  /* Only the starred SatFlow is an input. */
  g_assert_cmpfloat (approaches[GS_EB].lanes[1].saturation_vph, ==, 1700);
  g_assert_false (gs_is_set (approaches[GS_WB].lanes[1].saturation_vph));
}

static void
test_demand (void)
{
  g_autoptr (GsProject) project = gs_test_network_signal ("1", NULL);
  const GsScenario *scenario = gs_project_scenario (project, 0);

  g_assert_cmpfloat (gs_test_total_volume_vph (project), ==, 2975);
  g_assert_cmpfloat (scenario->flows[GS_EBT].volume_vph, ==, 1040);
  g_assert_cmpfloat (scenario->flows[GS_EBT].growth_percent, ==, 10);
  g_assert_cmpfloat (gs_scenario_volume_vph (scenario, GS_EBL), ==, 100);
  g_assert_cmpfloat (scenario->phf, ==, 0.9);
  g_assert_cmpfloat (scenario->flows[GS_SBL].phf, ==, 0.75);
  g_assert_false (gs_is_set (scenario->flows[GS_SBT].phf));
  g_assert_cmpfloat (scenario->heavy_percent, ==, 3);
  g_assert_cmpfloat (scenario->flows[GS_WBT].heavy_percent, ==, 8);

  /* NBR and SBL cross the east leg, on which westbound traffic arrives. */
  g_assert_cmpfloat (scenario->pedestrians_per_h[GS_WB], ==, 30);
  g_assert_cmpfloat (scenario->pedestrians_per_h[GS_NB], ==, 8);
}

static void
test_merged_columns_keep_their_flow_rate (void)
{
  g_autoptr (GsProject) project =
      gs_test_network_signal ("1", GS_EDITS ("(PHF,1,(?:[^,]*,){6})0.9", "\\g<1>0.25"));

  g_assert_cmpfloat_with_epsilon (100 / gs_scenario_phf (gs_project_scenario (project, 0), GS_EBL),
                                  10 / 0.25 + 90 / 0.9, 1e-9);
}

static void
test_metric (void)
{
  g_autoptr (GsProject) project =
      gs_test_import ("[Network]\nRECORDNAME,DATA\nMetric,1\n[Lanes]\nRECORDNAME,INTID,NBL,NBT\n"
                      "Lanes,1,1,1\nWidth,1,3.048,3.6\nStorage,1,30.48,\nSpeed,1,,80.4672\n",
                      "1", NULL);
  const GsApproach *approach = &project->intersection.approaches[GS_NB];

  g_assert_cmpint (project->units, ==, GS_UNITS_METRIC);
  g_assert_cmpfloat_with_epsilon (approach->lanes[0].width_ft, 10, 1e-9);
  g_assert_cmpfloat_with_epsilon (approach->lanes[0].storage_ft, 100, 1e-9);
  g_assert_cmpfloat_with_epsilon (approach->speed_mph, 50, 1e-9);
  gs_test_assert_note (project, "no volumes");
}

static void
test_t_junction (void)
{
  g_autoptr (GsProject) project = gs_test_network_signal ("2", NULL);

  gs_test_assert_lanes (project, GS_NB, "LR");
  gs_test_assert_lanes (project, GS_SB, "none");
  gs_test_assert_lanes (project, GS_EB, "T TR");
  gs_test_assert_lanes (project, GS_WB, "L T T");
}

static void
test_one_way_street (void)
{
  g_autoptr (GsProject) project =
      gs_test_import ("[Lanes]\nRECORDNAME,INTID,SBL,SBT,EBT,EBR,WBL,WBT\n"
                      "Lanes,1,1,2,2,0,1,2\nShared,1,0,0,2,,0,0\nVolume,1,9,9,9,9,9,9\n",
                      "1", NULL);

  gs_test_assert_lanes (project, GS_NB, "");
  g_assert_cmpuint (gs_intersection_exit_lanes (&project->intersection, GS_NB), ==, 2);
  g_assert_cmpuint (gs_intersection_exit_lanes (&project->intersection, GS_SB), ==, 0);
}

static void
test_diagonal_leg (void)
{
  g_autoptr (GsProject) project = gs_test_network_signal ("4", NULL);
  const GsFlow *flows = gs_project_scenario (project, 0)->flows;

  gs_test_assert_lanes (project, GS_EB, "L TR");
  gs_test_assert_lanes (project, GS_WB, "L TR");
  g_assert_cmpfloat (project->intersection.approaches[GS_WB].bearing_deg, ==, 307);
  g_assert_cmpstr (project->intersection.approaches[GS_WB].street, ==, "Ferry Road");
  g_assert_cmpfloat (flows[GS_EBT].volume_vph, ==, 110);
  g_assert_cmpfloat (flows[GS_EBR].volume_vph, ==, 20);
  g_assert_cmpfloat (flows[GS_WBL].volume_vph, ==, 60);
  g_assert_cmpfloat (flows[GS_WBT].volume_vph, ==, 95);
  gs_test_assert_note (project, "EBR → EBT, EBR2 → EBR");
}

static void
test_diagonals_without_nodes (void)
{
  g_autoptr (GsProject) project = gs_test_import ("[Lanes]\nRECORDNAME,INTID,NEL,NET,SWT,SWR,SEL,SER\n"
                                                  "Lanes,1,1,2,2,1,1,1\nVolume,1,1,2,4,8,16,32\n",
                                                  "1", NULL);
  const GsFlow *flows = gs_project_scenario (project, 0)->flows;
  GsDirection northeast = project->intersection.approaches[GS_NB].bearing_deg == 45 ? GS_NB : GS_EB;

  gs_test_assert_lanes (project, northeast, "L T T");
  gs_test_assert_lanes (project, gs_opposite (northeast), "T T R");
  g_assert_cmpfloat (flows[gs_movement (gs_opposite (northeast), GS_RIGHT)].volume_vph, ==, 8);
  g_assert_cmpfloat (gs_test_total_volume_vph (project), ==, 63);
}

static void
test_names_outrank_absurd_nodes (void)
{
  g_autoptr (GsProject) project = gs_test_network_signal (
      "1", GS_EDITS ("Dest Node,1,11,13,2", "Dest Node,1,999,12,", "12,1,0,-1000", "12,1,10,900"));

  gs_test_assert_lanes (project, GS_NB, "L L T R");
  g_assert_cmpfloat (gs_project_scenario (project, 0)->flows[GS_NBL].volume_vph, ==, 210);
  g_assert_false (gs_is_set (project->intersection.approaches[GS_EB].bearing_deg));
  gs_test_assert_note (project, "drawn square");
}

static void
test_skipped_signals (void)
{
  static const char *const cases[][4] = {
    { "3", "Metric", "Metric", "5 legs" },
    { "2", "^(Lanes|Volume),2,.{20,}$", "", "no lanes" },
    { "2", "^Lanes,2,1,,0", "Lanes,2,9,,0", "9 lanes" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = gs_test_network (GS_EDITS (cases[i][1], cases[i][2]));
      g_autoptr (GError) error = NULL;
      g_autoptr (GsProject) skipped = gs_test_import (text, cases[i][0], &error);
      g_autoptr (GsProject) other = gs_test_import (text, "1", NULL);

      g_assert_null (skipped);
      g_assert_error (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED);
      gs_test_assert_contains (error->message, cases[i][3]);
      g_assert_nonnull (other);
    }
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/utdf/layout/sharing-codes", test_sharing_codes);
  g_test_add_func ("/utdf/layout/vehicles-without-a-lane", test_vehicles_without_a_lane);
  g_test_add_func ("/utdf/layout/lanes-and-roads", test_lanes_and_roads);
  g_test_add_func ("/utdf/layout/demand", test_demand);
  g_test_add_func ("/utdf/layout/merged-columns-keep-their-flow-rate",
                   test_merged_columns_keep_their_flow_rate);
  g_test_add_func ("/utdf/layout/metric", test_metric);
  g_test_add_func ("/utdf/layout/t-junction", test_t_junction);
  g_test_add_func ("/utdf/layout/one-way-street", test_one_way_street);
  g_test_add_func ("/utdf/layout/diagonal-leg", test_diagonal_leg);
  g_test_add_func ("/utdf/layout/diagonals-without-nodes", test_diagonals_without_nodes);
  g_test_add_func ("/utdf/layout/names-outrank-absurd-nodes", test_names_outrank_absurd_nodes);
  g_test_add_func ("/utdf/layout/skipped-signals", test_skipped_signals);
  return g_test_run ();
}
