/* greensplit-cli counts. */
#include "cli/harness.h"
#include "support/fixtures.h"

#define SAMPLES "\"$CASES\"/../formats/counts/samples/text/"
#define COUNTS "greensplit-cli counts " SAMPLES "class-blocks.csv"

static void
test_formats (void)
{
  g_autoptr (GsRun) all = gs_shell (0, COUNTS " --format json");
  g_autoptr (GsRun) one = gs_shell (0, COUNTS " --format json --from 07:00 --to 08:00");

  gs_run_assert (all, "$[0].peaks[*].start", "'07:15','16:15'");
  g_assert_cmpfloat (gs_run_number (all, "$[0].peaks[0].volumes.SBT"), ==, 278);
  g_assert_cmpfloat (gs_run_number (one, "$[0].peaks[*].total"), ==, 221 + 331 + 367 + 397);
  gs_shell_check (0, COUNTS, "AM peak hour 07:15–08:15: 1427 vehicles, PHF 0.899");
  gs_shell_check (0, COUNTS " --format csv", "2026-04-14,PM,16:15,1455,0.923");
  gs_shell_check (1, COUNTS " --from 12:00 --to 13:00", "no complete hour between");
  gs_shell_check (1, COUNTS " --date 2026-04-15", "The dates are “2026-04-14”");
  gs_shell_check (2, COUNTS " --from 07:00", "go together");
}

static void
test_bare_compass (void)
{
  gs_shell_check (1, "sed s/^Leg// " SAMPLES "class-blocks.csv >bare.csv; greensplit-cli counts bare.csv",
                  "--compass");
  gs_shell_check (0, "greensplit-cli counts bare.csv --compass leg --format json", "\"NBT\": 227");
  gs_shell_check (0, "greensplit-cli counts bare.csv --compass travel --format json", "\"SBT\": 227");
}

static void
test_into (void)
{
  gs_shell_check (0, COUNTS " --into new.greensplit && greensplit-cli solve new.greensplit --scenario PM",
                  "Draw the real lanes");
  gs_shell_check (0, COUNTS " --into new.greensplit", "“AM 2”");
  gs_shell_check (
      0, COUNTS " --into new.greensplit --replace && grep -c '<scenario' new.greensplit | grep -x 4", "“AM”");

  /* The example has no lane for right turns. */
  gs_shell_check (1, COUNTS " --into example.greensplit", "EBR, WBR, NBR, SBR");
  gs_shell_check (0, "cmp example.greensplit \"$CASES\"/example.greensplit && echo same", "same");
  gs_shell_check (
      1, COUNTS " --into example.greensplit --keep-unserved && greensplit-cli solve example.greensplit",
      "EBR has 54 veh/h");
  gs_shell_check (1, "echo notes >notes.txt; " COUNTS " --into notes.txt", "notes.txt:");
  gs_shell_check (0, "cat notes.txt", "notes");
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  gs_shell_add_test ("/cli/counts/formats", test_formats);
  gs_shell_add_test ("/cli/counts/bare-compass", test_bare_compass);
  gs_shell_add_test ("/cli/counts/into", test_into);
  return g_test_run ();
}
