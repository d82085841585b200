/* Copying and pasting in the volume grid. */
#include "app/pages/volume-clipboard.h"
#include "support/fixtures.h"

#include <string.h>

#define PHF_ROW 12

static void
paste (GsProject *project, guint row, guint scenario, const char *text)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *done = gs_volumes_paste (project, (GsVolumeCell){ row, scenario }, text, &error);

  g_assert_no_error (error);
  g_assert_nonnull (done);
}

static double
volume_vph (const GsProject *project, guint scenario, GsMovement movement)
{
  return gs_project_scenario (project, scenario)->flows[movement].volume_vph;
}

static void
test_numbers_go_to_the_cursor (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  paste (project, GS_WBL, 0, "11\t21\r\n12\t22\r\n");
  g_assert_cmpuint (project->scenarios->len, ==, 2);
  g_assert_cmpfloat (volume_vph (project, 0, GS_EBT), ==, 1000);
  g_assert_cmpfloat (volume_vph (project, 0, GS_WBT), ==, 12);
  g_assert_cmpfloat (volume_vph (project, 1, GS_WBL), ==, 21);
  g_assert_cmpstr (gs_project_scenario (project, 1)->name, ==, "Scenario 2");
}

static void
test_blank_cells_keep_their_place (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  paste (project, GS_EBL, 0, "\n700\n\n40\n");
  g_assert_cmpfloat (volume_vph (project, 0, GS_EBL), ==, 0);
  g_assert_cmpfloat (volume_vph (project, 0, GS_EBT), ==, 700);
  g_assert_cmpfloat (volume_vph (project, 0, GS_WBL), ==, 40);
}

static void
test_row_of_twelve_is_one_scenario (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  paste (project, 0, 0, "1\t2\t3\t4\t5\t6\t7\t8\t9\t10\t11\t12\n");
  g_assert_cmpuint (project->scenarios->len, ==, 1);
  g_assert_cmpfloat (volume_vph (project, 0, GS_NBT), ==, 8);
}

static void
test_headings_outrank_the_cursor (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  paste (project, PHF_ROW, 0, "\tSBT\tNBL\nSaturday\t500\t60\nPeak hour\t1100\t120\n");
  g_assert_cmpstr (gs_project_scenario (project, 1)->name, ==, "Saturday");
  g_assert_cmpfloat (volume_vph (project, 1, GS_SBT), ==, 500);
  g_assert_cmpfloat (volume_vph (project, 0, GS_NBL), ==, 120);
  g_assert_cmpfloat (volume_vph (project, 0, GS_EBT), ==, 1000);
}

static void
test_value_out_of_range_names_its_cell (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  g_autoptr (GError) error = NULL;

  g_assert_null (gs_volumes_paste (project, (GsVolumeCell){ GS_SBR, 0 }, "5\n92\n", &error));
  g_assert_error (error, GS_ERROR, GS_ERROR_INPUT);
  g_assert_nonnull (strstr (error->message, "Peak hour factor, Peak hour: 92"));
}

static void
test_block_past_the_last_row_is_refused (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  g_autoptr (GError) error = NULL;

  g_assert_null (gs_volumes_paste (project, (GsVolumeCell){ GS_N_VOLUME_ROWS - 1, 0 }, "5\n6\n", &error));
  g_assert_error (error, GS_ERROR, GS_ERROR_INPUT);
}

static void
test_copied_table_pastes_into_another_project (void)
{
  g_autoptr (GsProject) source = gs_test_example ();
  g_autoptr (GsProject) target = gs_test_example ();
  GsScenario *copied = gs_project_add_scenario (source, "PM 2045");

  copied->flows[GS_NBR].volume_vph = 77;
  copied->u_turns_vph[GS_WB] = 6;
  copied->pedestrians_per_h[GS_NB] = 45;
  copied->phf = 0.875;
  copied->heavy_percent = 3.5;

  g_autofree char *text = gs_volumes_copy_table (source);

  paste (target, 0, 0, text);
  g_assert_cmpuint (target->scenarios->len, ==, 2);
  g_assert_cmpstr (gs_project_scenario (target, 1)->name, ==, "PM 2045");
  for (guint row = 0; row < GS_N_VOLUME_ROWS; row++)
    g_assert_cmpfloat (gs_volume_cell_in_force (target, (GsVolumeCell){ row, 1 }), ==,
                       gs_volume_cell_in_force (source, (GsVolumeCell){ row, 1 }));
}

static void
test_copied_range_is_plain_numbers (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  g_autofree char *text = gs_volumes_copy_range (project, (GsVolumeRange){ { GS_SBT, 0 }, { PHF_ROW, 0 } });

  g_assert_cmpstr (text, ==, "1200\n0\n1\n");
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/volume-clipboard/numbers-go-to-the-cursor", test_numbers_go_to_the_cursor);
  g_test_add_func ("/volume-clipboard/blank-cells-keep-their-place", test_blank_cells_keep_their_place);
  g_test_add_func ("/volume-clipboard/row-of-twelve-is-one-scenario", test_row_of_twelve_is_one_scenario);
  g_test_add_func ("/volume-clipboard/headings-outrank-the-cursor", test_headings_outrank_the_cursor);
  g_test_add_func ("/volume-clipboard/value-out-of-range-names-its-cell",
                   test_value_out_of_range_names_its_cell);
  g_test_add_func ("/volume-clipboard/block-past-the-last-row-is-refused",
                   test_block_past_the_last_row_is_refused);
  g_test_add_func ("/volume-clipboard/copied-table-pastes-into-another-project",
                   test_copied_table_pastes_into_another_project);
  g_test_add_func ("/volume-clipboard/copied-range-is-plain-numbers", test_copied_range_is_plain_numbers);
  return g_test_run ();
}
