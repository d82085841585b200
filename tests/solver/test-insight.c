/* Reasons, remedies, alternatives, the whole day and the baseline. */
#include "solver/insight.h"
#include "solver/sweep.h"
#include "support/edits.h"
#include "support/fixtures.h"
#include "support/plans.h"
#include "support/random-project.h"

static char *
explain (const GsProject *project)
{
  g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
  g_autoptr (GPtrArray) reasons = gs_explain (project, 0, result, NULL);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < reasons->len; i++)
    gs_append_sentence (text, "%s", ((const GsReason *) reasons->pdata[i])->text);
  return g_string_free (text, FALSE);
}

static void
test_reasons_for_the_example (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  g_autofree char *text = explain (project);

  gs_test_assert_contains (text, "is 85 s. At 80 s");
  /* The paper names movements 1, 3 and 4 as critical. */
  gs_test_assert_contains (
      text, "WBL (v/c 0.89, limit 0.9), NBL (v/c 0.89, limit 0.9), SBT (v/c 0.85, limit 0.85).");
  gs_test_assert_contains (
      text, "NBL has an arrow and is permitted too. Without the arrow, no plan meets the limits.");
}

static void
test_reason_from_a_guideline (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  gs_test_set_lanes (project, GS_NB, "L L T T");

  g_autofree char *text = explain (project);

  gs_test_assert_contains (
      text,
      "NBL is protected only. The guidelines demand full protection, because it turns from more than one lane.");
}

static GsStatus
status_after (const GsProject *project, const GsRemedy *remedy)
{
  g_autoptr (GsProject) changed = gs_project_copy (project);

  gs_remedy_apply (remedy, changed, 0);

  g_autoptr (GsResult) result = gs_solve (changed, 0, NULL, NULL);

  return result->status;
}

static void
test_remedies_work_and_are_smallest (void)
{
  static const double one_step_less[] = { [GS_REMEDY_LONGER_CYCLE] = 5,
                                          [GS_REMEDY_LEFT_VC] = 0.01,
                                          [GS_REMEDY_THROUGH_VC] = 0.01,
                                          [GS_REMEDY_BOTH_VC] = 0.01,
                                          [GS_REMEDY_LESS_FLOW] = 1 };
  g_autoptr (GRand) random = g_rand_new_with_seed (23);
  guint kinds_seen = 0;

  for (guint n = 0; n < 60; n++)
    {
      g_autoptr (GsProject) project = gs_test_random_paper (random);

      project->design.max_cycle_s = 60;

      g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
      g_autoptr (GPtrArray) remedies = gs_find_remedies (project, 0, result, NULL);

      g_assert_cmpint (remedies->len > 0, ==, result->status == GS_STATUS_INFEASIBLE);
      for (guint i = 0; i < remedies->len; i++)
        {
          GsRemedy remedy = *(const GsRemedy *) remedies->pdata[i];

          kinds_seen |= GS_BIT (remedy.kind);
          g_assert_cmpint (status_after (project, &remedy), ==, GS_STATUS_OPTIMAL);
          remedy.value -= one_step_less[remedy.kind];
          if (one_step_less[remedy.kind] > 0)
            g_assert_cmpint (status_after (project, &remedy), ==, GS_STATUS_INFEASIBLE);
        }
    }
  g_assert_cmpint (__builtin_popcount (kinds_seen), >=, 7);
}

static void
test_alternatives_are_ranked_and_can_be_adopted (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  project->design.rings = GS_RINGS_DUAL;

  g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
  g_autoptr (GPtrArray) alternatives = gs_find_alternatives (project, 0, result, NULL);
  double last_cycle_s = 0;

  /* Three treatments for each left, or split phasing, on each street. */
  g_assert_cmpuint (alternatives->len, ==, 100);
  g_assert_true (((const GsAlternative *) alternatives->pdata[0])->is_current);
  for (guint i = 0; i < alternatives->len; i++)
    {
      const GsAlternative *alternative = alternatives->pdata[i];

      g_assert_cmpfloat (gs_value_or (alternative->cycle_s, INFINITY), >=, last_cycle_s);
      last_cycle_s = gs_value_or (alternative->cycle_s, INFINITY);
      if (!alternative->has_plan)
        continue;
      gs_alternative_apply (alternative, project);

      g_autoptr (GsResult) adopted = gs_solve (project, 0, NULL, NULL);

      g_assert_cmpfloat (adopted->plan.cycle_s, ==, alternative->cycle_s);
      g_assert_cmpmem (adopted->left_turns, sizeof adopted->left_turns, alternative->left_turns,
                       sizeof adopted->left_turns);
    }
}

static void
test_whole_day_keeps_the_arrows_that_the_peak_needs (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  gs_project_add_scenario (project, "Night");
  gs_test_set_volumes (project, "EBT 100 NBT 100 NBL 10");

  g_autoptr (GsResult) apart = gs_solve (project, 1, NULL, NULL);

  project->design.same_treatments = TRUE;

  g_autoptr (GPtrArray) day = gs_solve_all (project, NULL, NULL);
  const GsResult *peak = day->pdata[0];
  const GsResult *night = day->pdata[1];

  g_assert_cmpint (apart->left_turns[GS_NB], ==, GS_TREATMENT_PERMITTED);
  g_assert_cmpmem (night->left_turns, sizeof night->left_turns, peak->left_turns, sizeof peak->left_turns);
  g_assert_cmpint (night->left_turns[GS_NB], ==, GS_TREATMENT_PROTECTED_PERMITTED);
  g_assert_cmpfloat (peak->plan.cycle_s, ==, 85);
  g_assert_cmpfloat (night->plan.cycle_s, ==, 40);
}

/* An exam solution: flow ratios 0.4 and 0.3 with 12 s lost give 77 s, and greens of 37 and 28 s. */
static void
test_webster_baseline (void)
{
  g_autoptr (GsProject) project = gs_project_new ();

  gs_project_add_scenario (project, "Peak")->phf = 1;
  project->design.yellow_s = 4;
  project->design.red_s = 2;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      gs_test_set_lanes (project, d, "T");
      project->intersection.approaches[d].lanes[0].saturation_vph = d < GS_NB ? 2500 : 3000;
    }
  gs_test_set_volumes (project, "EBT 1000 WBT 700 NBT 900 SBT 400");

  g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
  g_autoptr (GsResult) webster = gs_webster_baseline (project, 0, result);

  g_assert_cmpint (webster->status, ==, GS_STATUS_EVALUATED);
  g_assert_cmpfloat (webster->plan.cycle_s, ==, 77);
  g_assert_cmpfloat (gs_test_phase (webster, 2)->green_s, ==, 37);
  g_assert_cmpfloat (gs_test_phase (webster, 8)->green_s, ==, 28);
}

static void
test_cycle_curves (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  g_autoptr (GArray) points = gs_sweep_cycle_curves (project, 0, NULL, NULL);
  double first_that_works_s[5] = { 0 };

  for (guint i = points->len; i > 0; i--)
    {
      const GsCyclePoint *point = &g_array_index (points, GsCyclePoint, i - 1);

      g_assert_cmpint (point->meets_limits, ==, point->reserve_percent > -1e-6);
      if (point->meets_limits)
        first_that_works_s[point->phase_count] = point->cycle_s;
    }
  g_assert_cmpuint (points->len, ==, 23 + 23 + 22);
  /* As in the paper, no plan of two phases keeps the limits. */
  g_assert_cmpfloat (first_that_works_s[2], ==, 0);
  g_assert_cmpfloat (first_that_works_s[3], ==, 85);
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/insight/reasons-for-the-example", test_reasons_for_the_example);
  g_test_add_func ("/insight/reason-from-a-guideline", test_reason_from_a_guideline);
  g_test_add_func ("/insight/remedies-work-and-are-smallest", test_remedies_work_and_are_smallest);
  g_test_add_func ("/insight/alternatives-are-ranked-and-can-be-adopted",
                   test_alternatives_are_ranked_and_can_be_adopted);
  g_test_add_func ("/insight/whole-day-keeps-the-arrows-that-the-peak-needs",
                   test_whole_day_keeps_the_arrows_that_the_peak_needs);
  g_test_add_func ("/insight/webster-baseline", test_webster_baseline);
  g_test_add_func ("/insight/cycle-curves", test_cycle_curves);
  return g_test_run ();
}
