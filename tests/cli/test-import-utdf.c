/* greensplit-cli import-utdf. */
#include "cli/harness.h"
#include "support/fixtures.h"

#define NETWORK "\"$CASES/../formats/utdf/samples/network.csv\""

static void
test_writes_a_project_for_each_signal (void)
{
  g_autoptr (GsRun) run =
      gs_shell (0, "greensplit-cli import-utdf " NETWORK " --output-dir city/am --format json");
  g_autoptr (GsRun) listing = gs_shell (0, "ls city/am");

  gs_run_assert (run, "$[*].status", "'imported','imported','skipped','imported'");
  g_assert_cmpstr (listing->out, ==, "1.greensplit\n2.greensplit\n4.greensplit\n");
  gs_shell_check (0, "greensplit-cli evaluate city/am/2.greensplit", "50 s cycle");
  gs_shell_check (0, "greensplit-cli import-utdf " NETWORK " --output-dir text",
                  "Signal 3, Five Points: skipped. It has 5 legs");
}

static void
test_replaces_only_when_asked (void)
{
  gs_shell_check (1, "echo mine > 2.greensplit; greensplit-cli import-utdf " NETWORK " --output-dir .",
                  "2.greensplit: already exists");
  gs_shell_check (0, "test -s 4.greensplit && cat 2.greensplit", "mine");
  gs_shell_check (0, "greensplit-cli import-utdf " NETWORK " -o . --signal 2 --force && cat 2.greensplit",
                  "Birch Lane");
}

static void
test_intid_stays_in_the_folder (void)
{
  g_autoptr (GsRun) run =
      gs_shell (0, "printf '[Lanes]\\nRECORDNAME,INTID,NBT\\nLanes,../up,1\\n' > net.csv;"
                   "greensplit-cli import-utdf net.csv -o out >/dev/null && find . -name '*up*'");

  g_assert_true (g_regex_match_simple ("^\\./out/\\w+\\.greensplit\n$", run->out, 0, 0));
}

static void
test_bad_input (void)
{
  gs_shell_check (1,
                  "sed 's/Volume,1,210/Volume,1,lots/' " NETWORK
                  " > bad.csv; greensplit-cli import-utdf bad.csv -o out",
                  "bad.csv:70: Volume of NBL");
  gs_shell_check (0, "test ! -e out/1.greensplit && ls out", "2.greensplit");
  gs_shell_check (1, "echo a,b > ab.csv; greensplit-cli import-utdf ab.csv -o out", "not a UTDF network");
  gs_shell_check (1, "greensplit-cli import-utdf " NETWORK " -o out --signal 9", "no signal has the INTID 9");
  gs_shell_check (1, "greensplit-cli import-utdf " NETWORK " -o bad.csv",
                  "bad.csv: the folder cannot be made");
  gs_shell_check (2, "greensplit-cli import-utdf " NETWORK, "--output-dir");
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  gs_shell_add_test ("/cli/import-utdf/writes-a-project-for-each-signal",
                     test_writes_a_project_for_each_signal);
  gs_shell_add_test ("/cli/import-utdf/replaces-only-when-asked", test_replaces_only_when_asked);
  gs_shell_add_test ("/cli/import-utdf/intid-stays-in-the-folder", test_intid_stays_in_the_folder);
  gs_shell_add_test ("/cli/import-utdf/bad-input", test_bad_input);
  return g_test_run ();
}
