/* report and export: what they write, read back by other programs. */
#include "harness.h"
#include "support/fixtures.h"

#define OVERLOAD GS_EDITS ("\"(1000|1200)\"", "'2000'")

static void
test_report (void)
{
  g_autoptr (GsRun) run =
      gs_shell (0, "greensplit-cli report example.greensplit -o a.pdf && pdfinfo a.pdf && pdftotext a.pdf -");

  gs_test_assert_contains (run->out, "(letter)");
  gs_test_assert_contains (run->out, "Rouphail and Radwan example");
  gs_test_assert_contains (run->out, "37.5");
  gs_shell_check (
      0, "greensplit-cli export \"$EXAMPLES/downtown-one-way.greensplit\" --to pdf -o - | pdfinfo -", "(A4)");
}

static void
test_report_solves_again_after_an_edit (void)
{
  gs_shell_check (0,
                  "greensplit-cli solve example.greensplit --save >/dev/null && "
                  "sed -i 's/resolution=\"0.5\"//' example.greensplit && "
                  "greensplit-cli report example.greensplit -o - | pdftotext - -",
                  "120 s");
}

static void
test_report_without_a_plan (void)
{
  gs_shell_edit_example (OVERLOAD);
  gs_shell_check (3, "greensplit-cli report edited.greensplit -o a.pdf", "No plan meets the limits");
  gs_shell_check (0, "pdftotext a.pdf - | tr A-Z a-z", "closest plan");
}

static void
test_report_with_noncharacters (void)
{
  gs_shell_edit_example (
      GS_EDITS ("Main Street", "Main\uFDD0Street", "Radwan example", "Radwan\U0001FFFEexample"));
  gs_shell_check (0, "cp edited.greensplit 'a\uFDEF' && greensplit-cli report 'a\uFDEF' -o - | pdftotext - -",
                  "Radwan example");
}

static void
test_lp_gives_the_same_cycle (void)
{
  static const char *const files[] = { "example", "paper/case-02", "shortest-cycle/dual-01",
                                       "shortest-cycle/dual-07" };

  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    {
      g_autoptr (GsRun) run =
          gs_shell (0,
                    "f=\"$CASES/%s.greensplit\"; greensplit-cli solve \"$f\" --format json && "
                    "greensplit-cli export \"$f\" --to lp -o a.lp && glpsol --lp a.lp -o a.txt >&2 && "
                    "awk '$2 == \"cycle\" { print \"{\\\"cycle\\\": \" $3 \"}\" }' a.txt",
                    files[i]);

      g_assert_cmpfloat_with_epsilon (gs_run_number (run, "$[1].cycle"), gs_run_number (run, "$[0].cycle"),
                                      1e-6);
    }
}

static void
test_utdf_keeps_the_timing (void)
{
  g_autoptr (GsRun) run = gs_shell (
      0,
      "greensplit-cli export \"$EXAMPLES/suburban-arterial.greensplit\" --to utdf --scenario PM -o a.csv && "
      "greensplit-cli import-utdf a.csv --output-dir in && greensplit-cli evaluate in/* --format json");

  gs_test_assert_contains (run->err, "existing timing");
  gs_run_assert (run, "$[*].cycle", "130");
}

static void
test_utdf_has_no_closest_plan (void)
{
  gs_shell_edit_example (OVERLOAD);
  gs_shell_check (3, "greensplit-cli export edited.greensplit --to utdf -o a.csv", "has no timing");
  gs_shell_check (1, "greensplit-cli import-utdf a.csv --output-dir in && greensplit-cli evaluate in/*",
                  "no existing timing");
}

static void
test_other_formats (void)
{
  gs_shell_check (0, "greensplit-cli export example.greensplit --to sumo -o out && cat out/example.tll.xml",
                  "duration=\"33.5\"");
  gs_shell_check (
      0, "greensplit-cli export example.greensplit --to svg -o a.svg && xmllint --noout a.svg && cat a.svg",
      "<svg");
  gs_shell_check (0, "greensplit-cli export example.greensplit --to csv -o -",
                  "\nPeak hour,optimal,85,NBL,1,130,1400,");
  gs_shell_check (1, "greensplit-cli export example.greensplit --to csv --timing existing -o -",
                  "no existing timing");
}

static void
test_standard_output_by_name (void)
{
  gs_shell_check (
      0,
      "echo earlier >log && greensplit-cli export example.greensplit --to lp -o /dev/stdout >>log && cat log",
      "earlier\n\\ Greensplit");
}

static void
test_failed_writes (void)
{
  static const char *const targets[] = { "pdf", "utdf", "sumo", "lp", "csv", "svg" };

  for (guint i = 0; i < G_N_ELEMENTS (targets); i++)
    {
      g_autoptr (GsRun) run =
          gs_shell (1, "greensplit-cli export example.greensplit --to %s -o /dev/full", targets[i]);

      gs_test_assert_contains (run->err, "/dev/full");
    }
  gs_shell_check (1, "greensplit-cli report example.greensplit -o absent/a.pdf",
                  "absent/a.pdf: cannot be written");
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  gs_shell_add_test ("/cli/export/report", test_report);
  gs_shell_add_test ("/cli/export/report-solves-again-after-an-edit", test_report_solves_again_after_an_edit);
  gs_shell_add_test ("/cli/export/report-without-a-plan", test_report_without_a_plan);
  gs_shell_add_test ("/cli/export/report-with-noncharacters", test_report_with_noncharacters);
  gs_shell_add_test ("/cli/export/lp-gives-the-same-cycle", test_lp_gives_the_same_cycle);
  gs_shell_add_test ("/cli/export/utdf-keeps-the-timing", test_utdf_keeps_the_timing);
  gs_shell_add_test ("/cli/export/utdf-has-no-closest-plan", test_utdf_has_no_closest_plan);
  gs_shell_add_test ("/cli/export/other-formats", test_other_formats);
  gs_shell_add_test ("/cli/export/standard-output-by-name", test_standard_output_by_name);
  gs_shell_add_test ("/cli/export/failed-writes", test_failed_writes);
  return g_test_run ();
}
