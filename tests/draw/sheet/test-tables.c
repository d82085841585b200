/* The figures and tables that screen and paper share. */
#include "draw/table/result-tables.h"
#include "plans.h"
#include "support/fixtures.h"

static const GsCell *
cell_of (const GsTable *table, const char *row_name, const char *column_id)
{
  int column = gs_table_find_column (table, column_id);

  for (guint row = 0; row < table->rows->len && column >= 0; row++)
    if (g_str_equal (gs_table_cell (table, row, 0)->text, row_name))
      return gs_table_cell (table, row, (guint) column);
  g_error ("no cell for %s under %s", row_name, column_id);
}

static void
test_rounds_halves_away_from_zero (void)
{
  g_assert_cmpstr (gs_figure (0.845, 2).text, ==, "0.85");
  g_assert_cmpstr (gs_figure (2.5, 0).text, ==, "3");
  g_assert_cmpstr (gs_figure (-2.5, 0).text, ==, "-3");
  g_assert_cmpstr (gs_figure (-0.01, 1).text, ==, "0.0");
  g_assert_cmpstr (gs_figure (GS_UNSET, 1).text, ==, "–");
  g_assert_cmpstr (gs_figure (INFINITY, 1).text, ==, "–");
}

static void
test_times_keep_their_fractions (void)
{
  g_assert_cmpstr (gs_figure_time (85).text, ==, "85");
  g_assert_cmpstr (gs_figure_time (33.1 + 3.4).text, ==, "36.5");
  g_assert_cmpstr (gs_figure_time (3.25).text, ==, "3.25");
  g_assert_cmpstr (gs_figure_clearance (0).text, ==, "0.0");
  g_assert_cmpstr (gs_figure_clearance (3.25).text, ==, "3.25");
  g_assert_cmpstr (gs_figure_clock (390).text, ==, "06:30");
}

static void
test_vc_never_hides_which_side_of_its_limit (void)
{
  g_assert_cmpstr (gs_figure_vc (0.891, 0.9).text, ==, "0.89");
  g_assert_cmpstr (gs_figure_vc (0.9, 0.9).text, ==, "0.90");
  g_assert_cmpstr (gs_figure_vc (0.903, 0.9).text, ==, "0.903");
  g_assert_cmpstr (gs_figure_vc (0.9002, 0.9).text, ==, "0.9002");
  g_assert_cmpstr (gs_figure_vc (0.914, 0.9).text, ==, "0.91");
  g_assert_cmpstr (gs_figure_vc (0.8751, 0.876).text, ==, "0.875");
}

static double
printed (const GsTable *table, guint row, const char *column_id)
{
  return g_ascii_strtod (gs_table_cell (table, row, (guint) gs_table_find_column (table, column_id))->text,
                         NULL);
}

static void
test_continuous_splits_add_up_as_printed (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);

  for (guint trial = 0; trial < 500; trial++)
    {
      GsPlan plan = sample_plan (PLAN_PAPER);
      double shifts_s[] = { g_rand_double (random), g_rand_double (random) };
      double sum_s = 0;

      plan.phases[0].green_s -= shifts_s[0] + shifts_s[1];
      plan.phases[1].green_s += shifts_s[0];
      plan.phases[2].green_s += shifts_s[1];
      gs_plan_lay_out (&plan);

      g_autoptr (GsTable) table = gs_timing_table (&plan);

      for (guint row = 0; row < table->rows->len; row++)
        {
          double split_s = printed (table, row, "split");

          g_assert_cmpfloat_with_epsilon (split_s, gs_phase_split_s (&plan.phases[row]), 0.1);
          g_assert_cmpfloat_with_epsilon (split_s,
                                          printed (table, row, "green") + printed (table, row, "yellow")
                                              + printed (table, row, "red"),
                                          1e-9);
          sum_s += split_s;
        }
      g_assert_cmpfloat_with_epsilon (sum_s, 85, 1e-9);
    }
}

static void
test_timing_table_lists_phases_by_number (void)
{
  GsPlan plan = sample_plan (PLAN_EIGHT_PHASE);
  g_autoptr (GsTable) table = gs_timing_table (&plan);

  g_assert_cmpstr (gs_table_cell (table, 4, 0)->text, ==, "φ5");
  g_assert_cmpint (gs_table_row (table, 4)->phase, ==, 5);
  g_assert_cmpstr (cell_of (table, "φ4", "movements")->text, ==, "SBTR (SBL)");
  g_assert_cmpstr (cell_of (table, "φ4", "green")->text, ==, "39");
  g_assert_cmpstr (cell_of (table, "φ4", "leading-interval")->text, ==, "4");
  g_assert_cmpstr (cell_of (table, "φ8", "walk")->text, ==, "–");
}

/* Worked from the equations of Rouphail and Radwan, and rounded by hand. */
static void
test_capacity_table_of_the_example (void)
{
  static const char *const ids[] = { "protected", "permitted", "sneakers", "capacity", "vc", "turn-type" };
  static const char *const expected[][7] = {
    { "WBL", "0", "47", "42", "90", "0.89", "Perm" },
    { "EBL", "0", "203", "42", "246", "0.41", "Perm" },
    { "NBL", "82", "21", "42", "146", "0.89", "Prot+Perm" },
    { "SBL", "82", "111", "42", "236", "0.85", "Prot+Perm" },
    { "EBT", "–", "–", "–", "1261", "0.79", "–" },
    { "SBT", "–", "–", "–", "1412", "0.85", "–" },
  };
  g_autoptr (GsProject) project = gs_test_example ();
  g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
  g_autoptr (GsTable) table = gs_capacity_table (project, 0, result, GS_DETAIL_FULL);

  for (guint row = 0; row < G_N_ELEMENTS (expected); row++)
    for (guint i = 0; i < G_N_ELEMENTS (ids); i++)
      g_assert_cmpstr (cell_of (table, expected[row][0], ids[i])->text, ==, expected[row][i + 1]);
  g_assert_cmpstr (cell_of (table, "NBL", "protected-phases")->text, ==, "3");
  g_assert_cmpstr (cell_of (table, "NBL", "permitted-phases")->text, ==, "4");
  g_assert_true (cell_of (table, "SBT", "vc")->marks & GS_MARK_CRITICAL);
  g_assert_false (gs_table_marks (table) & GS_MARK_OVER_LIMIT);
}

static void
test_volumes_survive_shared_lanes (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  GsScenario *scenario = gs_project_scenario (project, 0);

  gs_test_set_lanes (project, GS_WB, "LT TR");
  scenario->flows[GS_WBR].volume_vph = 120;
  scenario->phf = 0.8;

  g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
  g_autoptr (GsTable) table = gs_capacity_table (project, 0, result, GS_DETAIL_FULL);

  g_assert_cmpfloat_with_epsilon (cell_of (table, "WBLT", "volume")->value
                                      + cell_of (table, "WBTR", "volume")->value,
                                  80 + 600 + 120, 1e-6);
  g_assert_cmpstr (cell_of (table, "WBTR", "phf")->text, ==, "0.80");
}

static void
test_queues_round_up_and_mark_overflow (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  project->units = GS_UNITS_METRIC;
  project->intersection.approaches[GS_SB].lanes[0].storage_ft = 50;

  g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
  g_autoptr (GsTable) table = gs_capacity_table (project, 0, result, GS_DETAIL_FULL);
  const GsCell *queue = cell_of (table, "SBL", "queue-95");

  g_assert_cmpfloat (g_ascii_strtod (queue->text, NULL), ==,
                     ceil (result->rating.groups[6].queue_95_ft * 0.3048));
  g_assert_true (queue->marks & GS_MARK_OVERFLOW);
  g_assert_cmpstr (cell_of (table, "SBL", "storage")->text, ==, "15");
}

static void
test_traffic_without_green_has_no_figures (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  GsPlan plan = sample_plan (PLAN_PAPER);

  plan.phases[0].permitted_movements = GS_BIT (GS_EBL);

  g_autoptr (GsResult) result = gs_evaluate (project, 0, &plan, NULL);
  g_autoptr (GsTable) groups = gs_capacity_table (project, 0, result, GS_DETAIL_BRIEF);
  g_autoptr (GsTable) approaches = gs_approach_table (result);
  g_autoptr (GsTable) compared =
      gs_comparison_table ((GsComparedPlan[]){ { "Missing", NULL }, { "Existing", result } }, 2, GS_UNITS_US);

  g_assert_cmpstr (cell_of (groups, "WBL", "vc")->text, ==, "No green");
  g_assert_cmpstr (cell_of (groups, "WBL", "delay")->text, ==, "–");
  g_assert_cmpstr (cell_of (approaches, "Intersection", "delay")->text, ==, "–");
  g_assert_cmpuint (compared->columns->len, ==, 2);
  g_assert_cmpstr (cell_of (compared, "Meets the limits", "plan")->text, ==, "No");
}

static void
test_saturation_factors_multiply_out (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  gs_test_set_lanes (project, GS_WB, "L T T");
  project->intersection.central_business_district = TRUE;

  g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
  g_autoptr (GsTable) table = gs_saturation_table (&result->site, &result->rating);
  double product = 1;

  for (guint column = 1; column < (guint) gs_table_find_column (table, "saturation"); column++)
    product *= gs_table_cell (table, 3, column)->value;
  g_assert_cmpfloat_with_epsilon (product, cell_of (table, "WBT", "saturation")->value, 1e-6);
  g_assert_cmpstr (cell_of (table, "WBT", "area")->text, ==, "0.900");
  g_assert_cmpstr (cell_of (table, "WBT", "turns")->text, ==, "1.000");
  g_assert_cmpstr (cell_of (table, "WBL", "turns")->text, ==, "0.952");
  g_assert_cmpstr (cell_of (table, "EBT", "area")->text, ==, "–");
}

static void
test_copied_words_stay_text (void)
{
  g_autoptr (GsTable) table = gs_table_new ();

  gs_table_add_column (table, "name", "Name", NULL, GS_ALIGN_START);
  gs_table_add_column (table, "reserve", "Reserve", "%", GS_ALIGN_END);
  gs_table_add_row (table, 0);
  gs_table_add_text (table, "=1+1\tx");
  gs_table_add_number (table, -2, 1);

  g_autofree char *text = gs_table_to_text (table);

  g_assert_cmpstr (text, ==, "Name\tReserve (%)\n'=1+1 x\t-2.0\n");
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/tables/rounds-halves-away-from-zero", test_rounds_halves_away_from_zero);
  g_test_add_func ("/tables/times-keep-their-fractions", test_times_keep_their_fractions);
  g_test_add_func ("/tables/vc-never-hides-which-side-of-its-limit",
                   test_vc_never_hides_which_side_of_its_limit);
  g_test_add_func ("/tables/continuous-splits-add-up-as-printed", test_continuous_splits_add_up_as_printed);
  g_test_add_func ("/tables/timing-table-lists-phases-by-number", test_timing_table_lists_phases_by_number);
  g_test_add_func ("/tables/capacity-table-of-the-example", test_capacity_table_of_the_example);
  g_test_add_func ("/tables/volumes-survive-shared-lanes", test_volumes_survive_shared_lanes);
  g_test_add_func ("/tables/queues-round-up-and-mark-overflow", test_queues_round_up_and_mark_overflow);
  g_test_add_func ("/tables/traffic-without-green-has-no-figures", test_traffic_without_green_has_no_figures);
  g_test_add_func ("/tables/saturation-factors-multiply-out", test_saturation_factors_multiply_out);
  g_test_add_func ("/tables/copied-words-stay-text", test_copied_words_stay_text);
  return g_test_run ();
}
