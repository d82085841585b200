/* The reference cases, whose results were found by enumeration or printed in the paper. */
#include "harness.h"
#include "support/fixtures.h"

static double
count_arrows (const GsRun *run, guint index)
{
  g_autofree char *path = g_strdup_printf ("$[%u].left_turns", index);
  g_autofree char *treatments = gs_run_find (run, path);
  g_auto (GStrv) pieces = g_strsplit (treatments, "protected", -1);

  return g_strv_length (pieces) - 1;
}

static void
check_case (const GsRun *run, guint index, char **names, char **cells)
{
  JsonObject *result = json_array_get_object_element (run->objects, index);
  gboolean has_plan = g_ascii_isdigit (cells[1][0]);

  g_test_message ("%s", cells[0]);
  g_assert_cmpstr (json_object_get_string_member (result, "file"), ==, cells[0]);
  g_assert_cmpstr (json_object_get_string_member (result, "status"), ==, has_plan ? "optimal" : "infeasible");
  for (guint c = 1; has_plan && names[c] != NULL; c++)
    {
      double found = g_str_equal (names[c], "lefts_with_arrow")
                         ? count_arrows (run, index)
                         : json_object_get_double_member (result, names[c]);

      g_assert_cmpfloat_with_epsilon (found, g_ascii_strtod (cells[c], NULL), 0.1);
    }
}

static void
check_folder (const char *folder)
{
  g_autofree char *table_path = g_strdup_printf ("cases/%s/expected.tsv", folder);
  g_autofree char *table = g_strchomp (gs_test_read_text (table_path));
  g_auto (GStrv) rows = g_strsplit (table, "\n", -1);
  g_auto (GStrv) names = g_strsplit (rows[0], "\t", -1);
  g_autoptr (GsRun) run = gs_shell (
      strstr (table, "none") != NULL ? 3 : 0,
      "cd \"$CASES/%s\" && greensplit-cli solve --brief --format json $(tail -n +2 expected.tsv | cut -f 1)",
      folder);

  g_assert_cmpuint (json_array_get_length (run->objects), ==, g_strv_length (rows) - 1);
  for (guint i = 0; i < json_array_get_length (run->objects); i++)
    {
      g_auto (GStrv) cells = g_strsplit (rows[i + 1], "\t", -1);

      check_case (run, i, names, cells);
    }
}

static void
test_paper (void)
{
  check_folder ("paper");
}

static void
test_shortest_cycle (void)
{
  check_folder ("shortest-cycle");
}

static void
test_least_delay (void)
{
  check_folder ("least-delay");
}

static void
test_example (void)
{
  g_autoptr (GsRun) run = gs_shell (0, "greensplit-cli solve example.greensplit --format json");

  gs_run_assert (run, "$[*].status", "'optimal'");
  gs_run_assert (run, "$[0].cycle", "85");
  gs_run_assert (run, "$[0].phases[*].number", "2,3,4");
  gs_run_assert (run, "$[0].phases[*].green", "33.5,5,37.5");
  gs_run_assert (run, "$[0].phases[*].start", "0,36.5,44.5");
  gs_run_assert (run, "$[0].phases[0].permitted", "['EBL','WBL']");
  gs_run_assert (run, "$[0].left_turns.*",
                 "'permitted','permitted','protected-permitted','protected-permitted'");
  gs_run_assert (run, "$[0].lane_groups[4].movements", "['NBL']");
  g_assert_cmpfloat_with_epsilon (gs_run_number (run, "$[0].lane_groups[4].capacity"), 145.9, 0.06);
  g_assert_cmpfloat_with_epsilon (gs_run_number (run, "$[0].lane_groups[4].capacity_protected"), 82.4, 0.06);
  g_assert_cmpfloat_with_epsilon (gs_run_number (run, "$[0].lane_groups[4].capacity_permitted"), 21.2, 0.06);
  g_assert_cmpfloat_with_epsilon (gs_run_number (run, "$[0].lane_groups[4].capacity_clearance"), 42.4, 0.06);
  g_assert_cmpfloat_with_epsilon (gs_run_number (run, "$[0].lane_groups[4].vc"), 0.891, 0.0006);
}

static void
test_remedies_of_case_8 (void)
{
  g_autoptr (GsRun) run =
      gs_shell (3, "greensplit-cli solve \"$CASES/paper/case-08.greensplit\" --format json");
  g_autofree char *remedies = gs_run_find (run, "$[0].remedies");

  gs_test_assert_contains (remedies, "\"change\":\"max-cycle\",\"value\":155,");
  gs_test_assert_contains (run->out, "\"change\": \"max-vc-left\", \"value\": 0.92,");
  gs_shell_check (3, "greensplit-cli solve \"$CASES/paper/case-08.greensplit\"", "155 s");
}

/* In the paper, a lost time of 3.5 s leaves no plan. */
static void
test_sweep_of_lost_time (void)
{
  g_autoptr (GsRun) run = gs_shell (
      0, "greensplit-cli sweep \"$CASES/paper/case-01.greensplit\" --vary lost-time=3:3.5:0.5 --format json");

  gs_run_assert (run, "$[*].value", "3,3.5");
  gs_run_assert (run, "$[*].status", "'optimal','infeasible'");
  gs_run_assert (run, "$[0].cycle", "85");
}

/* A guard against change, not a proof: the results are those of release 1.0. */
static void
test_format_1_keeps_its_results (void)
{
  gs_shell_check (0, "cd \"$CASES/format-1\" && ./print-results | diff expected.csv - >&2", "");
}

static void
test_shipped_examples_have_plans (void)
{
  gs_shell_check (0, "greensplit-cli solve --brief \"$EXAMPLES\"/*.greensplit", "Lakeview Parkway");
  gs_shell_check (0, "cmp example.greensplit \"$EXAMPLES/example.greensplit\"", "");
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  gs_shell_add_test ("/cli/cases/paper", test_paper);
  gs_shell_add_test ("/cli/cases/shortest-cycle", test_shortest_cycle);
  gs_shell_add_test ("/cli/cases/least-delay", test_least_delay);
  gs_shell_add_test ("/cli/cases/example", test_example);
  gs_shell_add_test ("/cli/cases/remedies-of-case-8", test_remedies_of_case_8);
  gs_shell_add_test ("/cli/cases/sweep-of-lost-time", test_sweep_of_lost_time);
  gs_shell_add_test ("/cli/cases/format-1-keeps-its-results", test_format_1_keeps_its_results);
  gs_shell_add_test ("/cli/cases/shipped-examples-have-plans", test_shipped_examples_have_plans);
  return g_test_run ();
}
