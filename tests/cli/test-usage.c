/* Help, the version and wrong usage. */
#include "harness.h"
#include "support/fixtures.h"

static void
test_help (void)
{
  gs_shell_check (0, "greensplit-cli --version", "greensplit-cli 1.");
  gs_shell_check (0, "greensplit-cli help sweep", "max-vc-through");
  gs_shell_check (0, "LC_ALL=C greensplit-cli solve --help", "greensplit-cli solve [OPTION…] FILE…");
}

static void
test_every_option_is_documented (void)
{
  g_autoptr (GsRun) run =
      gs_shell (0, "for c in $(greensplit-cli --help | awk '/^  [a-z]/ { print $1 }'); do echo $c; "
                   "greensplit-cli $c --help | grep -oE -- '--[a-z-]+'; done | sort -u");
  g_auto (GStrv) words = g_strsplit (run->out, "\n", -1);
  g_autofree char *reference = gs_test_read_text ("../help/reference/command-line.md");
  g_autofree char *troff = gs_test_read_text ("../data/man/greensplit-cli.1");
  g_autoptr (GString) man_page = g_string_new (troff);

  g_string_replace (man_page, "\\-", "-", 0);
  g_assert_cmpuint (g_strv_length (words), >, 20);
  for (guint i = 0; words[i] != NULL; i++)
    if (strstr (reference, words[i]) == NULL || strstr (man_page->str, words[i]) == NULL)
      g_test_fail_printf ("the reference or the man page lacks %s", words[i]);
}

static void
test_wrong_usage (void)
{
  static const char *const cases[][2] = {
    { "", "Usage" },
    { "optimize a", "not a command" },
    { "solve", "A file is required" },
    { "solve a --fast", "--fast" },
    { "solve a --format xml", "text, json, csv" },
    { "solve a --objective best", "least-delay" },
    { "solve a --table phases", "only to CSV" },
    { "solve a --brief --explain", "--brief" },
    { "solve a --format csv --table phases --explain", "one table" },
    { "report a", "-o" },
    { "report a b -o c", "one file" },
    { "report example.greensplit -o ./example.greensplit", "the project itself" },
    { "export a -o b", "--to" },
    { "export a --to sumo -o -", "folder" },
    { "sweep a", "--vary" },
    { "sweep a --vary speed=1:2:1", "speed" },
    { "sweep a --vary cycle=90:60:5", "sweep" },
    { "sweep a --vary cycle=60:90:0", "sweep" },
    { "sweep a --vary growth=0:100:0.001", "10000" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GsRun) run = gs_shell (2, "greensplit-cli %s", cases[i][0]);

      g_assert_cmpstr (run->out, ==, "");
      gs_test_assert_contains (run->err, cases[i][1]);
    }
}

static void
test_needs_no_gtk (void)
{
  gs_shell_check (0,
                  "ldd \"$(command -v greensplit-cli)\" >libraries && ! grep gtk libraries && cat libraries",
                  "libglpk");
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  gs_shell_add_test ("/cli/usage/help", test_help);
  gs_shell_add_test ("/cli/usage/every-option-is-documented", test_every_option_is_documented);
  gs_shell_add_test ("/cli/usage/wrong-usage", test_wrong_usage);
  gs_shell_add_test ("/cli/usage/needs-no-gtk", test_needs_no_gtk);
  return g_test_run ();
}
