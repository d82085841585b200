/* Inputs on which signal-timing tools are known to go wrong, as changes to the paper's example. */
#include "harness.h"
#include "support/fixtures.h"

#define HALF_FLOWS                                                                                           \
  "\"100\"", "'50'", "\"1000\"", "'500'", "\"80\"", "'40'", "\"600\"", "'300'", "\"130\"", "'65'",           \
      "\"900\"", "'450'", "\"200\"", "'100'", "\"1200\"", "'600'"

#define LANE(use, flow) "<lane use='" use "' saturation-flow='" flow "'/>"
#define FLOW(movement, volume) "<flow movement='" movement "' volume='" volume "'/>"

static const char t_junction_legs[] = "<approach direction='EB'>" LANE ("T", "1600")
    LANE ("TR", "1600") "</approach>"
                        "<approach direction='WB'>" LANE ("L", "1400") LANE ("T", "1600")
                            LANE ("T", "1600") "</approach>"
                                               "<approach direction='NB'>" LANE ("L", "1400")
                                                   LANE ("R", "1400") "</approach>";
static const char t_junction_flows[] = FLOW ("EBT", "700") FLOW ("EBR", "90") FLOW ("WBL", "80")
    FLOW ("WBT", "600") FLOW ("NBL", "150") FLOW ("NBR", "100");

#define T_JUNCTION "single", "dual", "<approach.*</approach>", t_junction_legs, "<flow.*/>", t_junction_flows

static GsRun *
run_edited (int status, const char *command, const char *const *edits)
{
  gs_shell_edit_example (edits);

  GsRun *run = gs_shell (status, "greensplit-cli %s edited.greensplit --format json", command);
  g_autofree char *phases = gs_run_find (run, "$[*].phases");

  g_assert_null (strchr (phases, '-'));
  return run;
}

static void
assert_mentions (const GsRun *run, const char *path, const char *part)
{
  g_autofree char *found = gs_run_find (run, path);

  gs_test_assert_contains (found, part);
}

static void
assert_fills_cycle (const GsRun *run, double cycle_s)
{
  double total_s = gs_run_number (run, "$[0].phases[*].green") + gs_run_number (run, "$[0].phases[*].yellow")
                   + gs_run_number (run, "$[0].phases[*].red");

  gs_run_assert (run, "$[0].status", "'optimal'");
  g_assert_cmpfloat (gs_run_number (run, "$[0].cycle"), ==, cycle_s);
  g_assert_cmpfloat_with_epsilon (total_s, cycle_s, 1e-9);
}

static void
test_empty_approach (void)
{
  g_autoptr (GsRun) run = run_edited (0, "solve", GS_EDITS ("\"(130|900)\"", "'0'"));
  double vehicle_delay_s = 0;

  assert_fills_cycle (run, 40);
  gs_run_assert (run, "$[0].phase_count", "2");
  gs_run_assert (run, "$[0].lane_groups[4,5].vc", "0,0");
  for (guint i = 0; i < 8; i++)
    vehicle_delay_s += gs_run_number (run, "$[0].lane_groups[%u].flow", i)
                       * gs_run_number (run, "$[0].lane_groups[%u].delay", i);
  g_assert_cmpfloat_with_epsilon (gs_run_number (run, "$[0].delay"), vehicle_delay_s / 3180, 0.002);
}

static void
test_no_flow (void)
{
  g_autoptr (GsRun) run = run_edited (0, "solve", GS_EDITS ("<flow.*/>", ""));

  assert_fills_cycle (run, 40);
  gs_run_assert (run, "$[0].phase_count", "2");
  gs_run_assert (run, "$[0].delay", "0");
  gs_run_assert (run, "$[0].reserve", "null");
  g_assert_cmpfloat (
      MIN (gs_run_number (run, "$[0].phases[0].green"), gs_run_number (run, "$[0].phases[1].green")), >=, 10);
  assert_mentions (run, "$[0].warnings", "no traffic");
}

static void
test_overload (void)
{
  g_autoptr (GsRun) run = run_edited (3, "solve", GS_EDITS ("\"(1000|1200)\"", "'2000'"));

  gs_run_assert (run, "$[0].status", "'infeasible'");
  gs_run_assert (run, "$[0].lane_groups[1,7].name", "'EBT','SBT'");
  gs_run_assert (run, "$[0].lane_groups[1,7].los", "'F','F'");
  g_assert_cmpfloat (gs_run_number (run, "$[0].lane_groups[1].vc"), >, 1);
  g_assert_cmpfloat (gs_run_number (run, "$[0].lane_groups[7].vc"), >, 1);
  assert_mentions (run, "$[0].warnings", "EBT");
  assert_mentions (run, "$[0].warnings", "SBT");
  gs_shell_check (3, "greensplit-cli solve edited.greensplit", "closest plan: NOT FOR USE");
}

static void
test_whole_seconds (void)
{
  g_autoptr (GsRun) run = run_edited (0, "solve", GS_EDITS ("\"0.5\"", "'1'"));

  assert_fills_cycle (run, 120);
  gs_shell_check (
      0,
      "greensplit-cli export edited.greensplit --to csv --table phases -o - | awk -F , '{ s += $10 + $11 + $12 } END { print \"total \" s \".\" }'",
      "total 120.");
}

static void
test_tenths_in_the_change_interval (void)
{
  g_autoptr (GsRun) run = run_edited (
      0, "solve", GS_EDITS (HALF_FLOWS, "\"0.5\"", "'1'", "yellow=.*?/", "yellow='3.6' red='1.7'/"));

  assert_fills_cycle (run, 40);
  for (guint i = 0; i < 2; i++)
    {
      g_assert_cmpfloat (fmod (gs_run_number (run, "$[0].phases[%u].split", i), 1), ==, 0);
      g_assert_cmpfloat (gs_run_number (run, "$[0].phases[%u].yellow", i), ==, 3.6);
      g_assert_cmpfloat (gs_run_number (run, "$[0].phases[%u].red", i), ==, 1.7);
    }
}

static void
test_minimum_greens_exceed_the_cycle (void)
{
  g_autoptr (GsRun) run = run_edited (3, "solve", GS_EDITS (HALF_FLOWS, "\"150\"", "'40'", "\"10\"", "'20'"));

  assert_mentions (run, "$[0].reasons", "46 s");
  assert_mentions (run, "$[0].remedies", "\"change\":\"max-cycle\",\"value\":50,");
  g_assert_cmpfloat (
      MIN (gs_run_number (run, "$[0].phases[0].green"), gs_run_number (run, "$[0].phases[1].green")), >=, 20);
}

static void
test_long_crosswalk (void)
{
  static const char timing[] =
      "<existing-timing cycle='60'>"
      "<phase number='2' green='37' yellow='3' protected='EBT WBT' permitted='EBL WBL'/>"
      "<phase number='4' barrier='2' green='17' yellow='3' protected='NBT SBT' permitted='NBL SBL'/>"
      "</existing-timing>\\0";
  g_autoptr (GsRun) run =
      run_edited (0, "solve --explain",
                  GS_EDITS (HALF_FLOWS, "\"EB\".*?>", "\\0<crosswalk length='91'/>", "</scenario>", timing));
  g_autoptr (GsRun) existing = gs_shell (0, "greensplit-cli evaluate edited.greensplit --format json");

  assert_fills_cycle (run, 50);
  g_assert_cmpfloat (gs_run_number (run, "$[0].phases[1].split"), >=, 33);
  assert_mentions (run, "$[0].reasons", "crosswalk");
  gs_run_assert (existing, "$[0].status", "'evaluated'");
  assert_mentions (existing, "$[0].warnings", "crosswalk");
}

static void
test_t_junction (void)
{
  g_autoptr (GsRun) run = run_edited (0, "solve", GS_EDITS (T_JUNCTION));
  double barrier_ends_s[3] = { 0 };

  g_assert_false (g_regex_match_simple ("SB|EBL|WBR|NBT", run->out, 0, 0));
  for (guint barrier = 1; barrier <= 2; barrier++)
    for (guint i = 0; i < gs_run_number (run, "$[0].phase_count"); i++)
      if (gs_run_number (run, "$[0].phases[%u].barrier", i) == barrier)
        {
          double start_s = gs_run_number (run, "$[0].phases[%u].start", i);

          g_assert_cmpfloat (start_s, >=, barrier_ends_s[barrier - 1]);
          barrier_ends_s[barrier] =
              MAX (barrier_ends_s[barrier], start_s + gs_run_number (run, "$[0].phases[%u].split", i));
        }
  g_assert_cmpfloat (barrier_ends_s[2], ==, gs_run_number (run, "$[0].cycle"));
}

static void
test_unopposed_left (void)
{
  g_autoptr (GsRun) run = run_edited (0, "solve", GS_EDITS (T_JUNCTION, "'NB'", "\\0 left-turn='permitted'"));
  guint n_phases_serving = 0;

  gs_run_assert (run, "$[0].lane_groups[4].name", "'NBL'");
  gs_run_assert (run, "$[0].lane_groups[4].capacity_clearance", "0");
  for (guint i = 0; i < gs_run_number (run, "$[0].phase_count"); i++)
    if (gs_run_number (run, "$[0].phases[%u].barrier", i) == 2)
      {
        double green_ratio =
            gs_run_number (run, "$[0].phases[%u].green", i) / gs_run_number (run, "$[0].cycle");

        g_assert_cmpfloat_with_epsilon (gs_run_number (run, "$[0].lane_groups[4].capacity"),
                                        1400 * green_ratio, 0.01);
        n_phases_serving++;
      }
  g_assert_cmpuint (n_phases_serving, ==, 1);
}

static void
test_flow_without_a_lane (void)
{
  g_autoptr (GsRun) run = run_edited (1, "solve", GS_EDITS ("(\"EB\".*?)<lane.*?>", "\\1"));

  g_assert_cmpstr (run->out, ==, "");
  gs_test_assert_contains (run->err, "edited.greensplit:33: EBL ");
}

static gboolean
has_trap (const char *eastbound, const char *in_own_phase, const char *in_opposing_phase)
{
  g_autofree char *timing = g_strdup_printf (
      "<existing-timing cycle='90'>"
      "<phase number='2' start='0' green='30' yellow='3' protected='EBT' permitted='%s'/>"
      "<phase number='1' start='33' green='12' yellow='3' protected='WBL'/>"
      "<phase number='6' ring='2' start='0' green='45' yellow='3' protected='WBT' permitted='%s'/>"
      "<phase number='4' barrier='2' start='48' green='39' yellow='3' protected='NBT SBT' permitted='NBL SBL'/>"
      "</existing-timing>\\0",
      in_own_phase, in_opposing_phase);
  g_autoptr (GsRun) run = run_edited (
      0, "evaluate", GS_EDITS ("single", "dual", "\"EB\".*?\"auto\"", eastbound, "</scenario>", timing));
  g_autofree char *warnings = gs_run_find (run, "$[0].warnings");

  return g_regex_match_simple ("\"(?=[^\"]*EBL)[^\"]*yellow trap", warnings, G_REGEX_CASELESS, 0);
}

static void
test_yellow_trap (void)
{
  g_assert_true (has_trap ("'EB'", "EBL", ""));
  g_assert_false (has_trap ("'EB' left-turn='protected'", "", ""));
  g_assert_false (has_trap ("'EB' flashing-yellow-arrow='true'", "", "EBL"));
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  gs_shell_add_test ("/cli/field-faults/empty-approach", test_empty_approach);
  gs_shell_add_test ("/cli/field-faults/no-flow", test_no_flow);
  gs_shell_add_test ("/cli/field-faults/overload", test_overload);
  gs_shell_add_test ("/cli/field-faults/whole-seconds", test_whole_seconds);
  gs_shell_add_test ("/cli/field-faults/tenths-in-the-change-interval", test_tenths_in_the_change_interval);
  gs_shell_add_test ("/cli/field-faults/minimum-greens-exceed-the-cycle",
                     test_minimum_greens_exceed_the_cycle);
  gs_shell_add_test ("/cli/field-faults/long-crosswalk", test_long_crosswalk);
  gs_shell_add_test ("/cli/field-faults/t-junction", test_t_junction);
  gs_shell_add_test ("/cli/field-faults/unopposed-left", test_unopposed_left);
  gs_shell_add_test ("/cli/field-faults/flow-without-a-lane", test_flow_without_a_lane);
  gs_shell_add_test ("/cli/field-faults/yellow-trap", test_yellow_trap);
  return g_test_run ();
}
