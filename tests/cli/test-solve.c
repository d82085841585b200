/* solve, evaluate and sweep as scripts use them: formats, many files, saving and failing. */
#include "harness.h"
#include "support/fixtures.h"

#define SECOND_SCENARIO                                                                                      \
  "</scenario>", "\\0<scenario name='Noche ñ'><flow movement='EBT' volume='50'/></scenario>"

static void
test_text (void)
{
  static const char *const parts[] = { "85 s cycle · 3 phases", "optimal", "33.5",    "Protected-permitted",
                                       "Why this plan",         "80 s",    "Webster", "Warnings" };
  g_autoptr (GsRun) run = gs_shell (0, "greensplit-cli solve example.greensplit");

  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    gs_test_assert_contains (run->out, parts[i]);
  g_assert_cmpstr (run->err, ==, "");
}

static void
test_many_files_keep_their_order (void)
{
  g_autoptr (GsRun) run = gs_shell (
      0,
      "for n in $(seq 300); do ln -s example.greensplit $n; done; greensplit-cli solve $(seq 300) --format csv | cut -d , -f 1,4");
  g_autoptr (GString) expected = g_string_new ("file,cycle\n");

  for (guint n = 1; n <= 300; n++)
    g_string_append_printf (expected, "%u,85\n", n);
  g_assert_cmpstr (run->out, ==, expected->str);
}

static void
test_bad_file_outranks_no_plan (void)
{
  gs_shell_edit_example (GS_EDITS ("\"80\"", "'NaN'"));

  g_autoptr (GsRun) run = gs_shell (
      1,
      "greensplit-cli solve edited.greensplit \"$CASES/paper/case-08.greensplit\" absent . example.greensplit -f json --brief");

  gs_run_assert (run, "$[*].status", "'infeasible','optimal'");
  g_assert_true (g_str_has_prefix (run->err, "edited.greensplit:35: "));
  gs_test_assert_contains (run->err, "\nabsent: cannot be read");
  gs_test_assert_contains (run->err, "\n.: cannot be read");
}

static void
test_scenarios (void)
{
  gs_shell_edit_example (GS_EDITS (SECOND_SCENARIO));

  g_autoptr (GsRun) all = gs_shell (0, "greensplit-cli solve edited.greensplit --format json");
  g_autoptr (GsRun) one =
      gs_shell (0, "LC_ALL=C greensplit-cli solve edited.greensplit --format=json --scenario 'Noche ñ'");
  g_autoptr (GsRun) day = gs_shell (0, "greensplit-cli solve edited.greensplit --format json --whole-day");

  gs_run_assert (all, "$[*].cycle", "85,40");
  gs_run_assert (all, "$[*].left_turns.SBL", "'protected-permitted','permitted'");
  gs_run_assert (one, "$[*].scenario", "'Noche ñ'");
  gs_run_assert (day, "$[*].left_turns.SBL", "'protected-permitted','protected-permitted'");
  gs_shell_check (1, "greensplit-cli solve edited.greensplit --scenario AM", "“Peak hour”, “Noche ñ”");
}

static void
test_objectives (void)
{
  g_autoptr (GsRun) run = gs_shell (
      0,
      "for o in shortest-cycle least-delay most-reserve; do greensplit-cli solve example.greensplit --format json --objective $o || exit; done");

  gs_run_assert (run, "$[*].objective", "'shortest-cycle','least-delay','most-reserve'");
  gs_run_assert (run, "$[*].shortest_cycle", "85,85,85");
  g_assert_cmpfloat (gs_run_number (run, "$[1].delay"), <=, gs_run_number (run, "$[0].delay"));
  g_assert_cmpfloat (gs_run_number (run, "$[2].reserve"), >, gs_run_number (run, "$[0].reserve"));
}

static void
test_insight_comes_on_request (void)
{
  g_autoptr (GsRun) plain = gs_shell (0, "greensplit-cli solve example.greensplit --format json");
  g_autoptr (GsRun) full =
      gs_shell (0, "greensplit-cli solve example.greensplit --format json --explain --alternatives");

  gs_run_assert (plain, "$[0].reasons", "");
  gs_run_assert (full, "$[0].alternatives[0].current", "true");
  gs_run_assert (full, "$[0].alternatives[0].cycle", "85");
  g_assert_cmpfloat (gs_run_number (full, "$[0].webster.cycle"), >, 0);
  gs_shell_check (0, "greensplit-cli solve example.greensplit --format csv --explain", "80 s");
  gs_shell_check (0, "greensplit-cli solve example.greensplit --format csv --alternatives", ",true,85,3,");
  gs_shell_check (0, "greensplit-cli solve example.greensplit --alternatives", "this plan");
}

static void
test_continuous_splits_add_up (void)
{
  g_autoptr (GsRun) run =
      gs_shell (0, "greensplit-cli solve \"$CASES/paper/case-01.greensplit\" --format json");

  g_assert_cmpfloat_with_epsilon (gs_run_number (run, "$[0].phases[*].split"), 85, 1e-9);
}

static void
test_only_save_writes (void)
{
  gs_shell_check (
      0, "greensplit-cli solve example.greensplit && cmp example.greensplit \"$CASES/example.greensplit\"",
      "85 s");
  gs_shell_check (0, "greensplit-cli solve example.greensplit --save && cat example.greensplit",
                  "<plan status=\"optimal\" cycle=\"85\"");
  gs_shell_check (
      0,
      "cp example.greensplit once && greensplit-cli solve example.greensplit --save && cmp example.greensplit once",
      "85 s");
}

static void
test_failed_save_leaves_the_file (void)
{
  gs_shell_check (1, "ulimit -f 1; greensplit-cli solve example.greensplit --save",
                  "example.greensplit: cannot be written");
  gs_shell_check (
      0, "cmp example.greensplit \"$CASES/example.greensplit\" && test $(ls -A) = example.greensplit", "");
}

static void
test_full_output_is_reported (void)
{
  gs_shell_check (1, "greensplit-cli solve example.greensplit >/dev/full",
                  "standard output: cannot be written");
}

static void
test_names_stay_text (void)
{
  gs_shell_edit_example (GS_EDITS ("Peak hour", "=SUM(1,2) &quot;a\\\\b&quot; %s"));

  g_autoptr (GsRun) run = gs_shell (0, "greensplit-cli solve edited.greensplit --format json");

  g_assert_cmpstr (
      json_object_get_string_member (json_array_get_object_element (run->objects, 0), "scenario"), ==,
      "=SUM(1,2) \"a\\b\" %s");
  gs_shell_check (0, "greensplit-cli solve edited.greensplit --format csv",
                  ",\"'=SUM(1,2) \"\"a\\b\"\" %s\",optimal,85,");
}

static void
test_data_is_the_same_in_every_locale (void)
{
  static const char *const commands[] = {
    "solve example.greensplit --format json --explain",
    "solve \"$CASES/paper/case-08.greensplit\" --format csv --explain; test $? = 3",
    "sweep example.greensplit --vary sneakers=0.5:1.5:0.5 --format csv",
    "export example.greensplit --to lp -o -",
    "solve example.greensplit --save >/dev/null && cat example.greensplit",
  };

  gs_shell_check (0, "localedef -i es_ES -f ISO-8859-1 ./es_ES", "");
  gs_shell_check (0, "LOCPATH=. LC_ALL=es_ES greensplit-cli solve example.greensplit", "33,5");
  gs_shell_check (0, "LOCPATH=. LC_ALL=es_ES LANGUAGE= greensplit-cli solve example.greensplit",
                  "Ciclo de 85 s");
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autoptr (GsRun) spanish = gs_shell (0, "LOCPATH=. LC_ALL=es_ES greensplit-cli %s", commands[i]);
      g_autoptr (GsRun) plain = gs_shell (0, "LC_ALL=C greensplit-cli %s", commands[i]);

      g_assert_cmpstr (spanish->out, ==, plain->out);
    }
}

static void
test_evaluate_agrees_with_solve (void)
{
  g_autoptr (GsRun) run = gs_shell (
      0,
      "greensplit-cli solve example.greensplit --save --format json && "
      "sed -E 's/<plan.*(cycle=\"85\").*/<existing-timing \\1>/; s,</plan,</existing-timing,' example.greensplit >field && "
      "greensplit-cli evaluate field --format json");
  g_autofree char *designed = gs_run_find (run, "$[0].lane_groups");
  g_autofree char *rated = gs_run_find (run, "$[1].lane_groups");

  gs_run_assert (run, "$[*].status", "'optimal','evaluated'");
  g_assert_cmpstr (rated, ==, designed);
  gs_shell_check (1, "greensplit-cli evaluate example.greensplit", "no existing timing");
}

static void
test_sweep (void)
{
  g_autoptr (GsRun) run =
      gs_shell (0, "greensplit-cli sweep example.greensplit --vary cycle=75:85:5 --format json");

  gs_run_assert (run, "$[*].value", "75,80,85");
  gs_run_assert (run, "$[*].status", "'infeasible','infeasible','optimal'");
  gs_shell_check (3, "greensplit-cli sweep example.greensplit --vary growth=50:60:10", "closest plan");
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  gs_shell_add_test ("/cli/solve/text", test_text);
  gs_shell_add_test ("/cli/solve/many-files-keep-their-order", test_many_files_keep_their_order);
  gs_shell_add_test ("/cli/solve/bad-file-outranks-no-plan", test_bad_file_outranks_no_plan);
  gs_shell_add_test ("/cli/solve/scenarios", test_scenarios);
  gs_shell_add_test ("/cli/solve/objectives", test_objectives);
  gs_shell_add_test ("/cli/solve/insight-comes-on-request", test_insight_comes_on_request);
  gs_shell_add_test ("/cli/solve/continuous-splits-add-up", test_continuous_splits_add_up);
  gs_shell_add_test ("/cli/solve/only-save-writes", test_only_save_writes);
  gs_shell_add_test ("/cli/solve/failed-save-leaves-the-file", test_failed_save_leaves_the_file);
  gs_shell_add_test ("/cli/solve/full-output-is-reported", test_full_output_is_reported);
  gs_shell_add_test ("/cli/solve/names-stay-text", test_names_stay_text);
  gs_shell_add_test ("/cli/solve/data-is-the-same-in-every-locale", test_data_is_the_same_in_every_locale);
  gs_shell_add_test ("/cli/solve/evaluate-agrees-with-solve", test_evaluate_agrees_with_solve);
  gs_shell_add_test ("/cli/solve/sweep", test_sweep);
  return g_test_run ();
}
