/* The MILP and the guards around GLPK. */
#include "solver/designer.h"
#include "solver/formulation.h"
#include "support/fixtures.h"
#include "support/plans.h"
#include "support/random-project.h"

/* The LP file is this model, so its cycle must be the plan's for every kind of intersection. */
static void
test_linearization_at_the_plan_holds_the_plan (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (29);

  for (guint n = 0; n < (g_test_thorough () ? 3000 : 100); n++)
    {
      g_autoptr (GsProject) project = gs_test_random_featured (random);
      g_auto (GsFormulation) form = { 0 };
      GsBudget budget = gs_budget_start (NULL);
      GsLinearization linear;
      GsPhasing phasing;
      GsSite site;

      gs_site_from_project (&site, project, 0, NULL);
      gs_phasing_init (&phasing, &site);

      GsOutcome shortest = gs_find_shortest_cycle (&site, &phasing, &budget);

      if (!shortest.found)
        continue;
      site.design.min_cycle_s = site.design.max_cycle_s = gs_seconds (shortest.timing.cycle_ms);
      gs_linearize_at (&linear, &site, &phasing, &shortest.timing);
      gs_formulation_init (&form, &site, &phasing, &linear);
      if (gs_milp_solve (form.milp, &budget) != GS_MILP_OPTIMAL)
        g_test_fail_printf ("case %u", n);
    }
}

static void
test_bad_numbers_never_reach_glpk (void)
{
  const double bad[] = { NAN, INFINITY };

  for (guint i = 0; i < G_N_ELEMENTS (bad); i++)
    {
      g_autoptr (GsMilp) milp = gs_milp_new ();
      GsLinear x = gs_milp_add_column (milp, "x", 0, 1, TRUE);
      GsBudget budget = gs_budget_start (NULL);

      x.coefficients[0] = bad[i];
      gs_milp_require_nonnegative (milp, "row", &x);
      g_assert_cmpint (gs_milp_solve (milp, &budget), ==, GS_MILP_UNKNOWN);
    }
}

static void
test_a_spent_time_limit_proves_nothing (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  GsBudget budget = gs_budget_start (NULL);
  GsPhasing phasing;
  GsSite site;

  project->design.objective = GS_OBJECTIVE_LEAST_DELAY;
  gs_site_from_project (&site, project, 0, NULL);
  gs_phasing_init (&phasing, &site);

  GsOutcome shortest = gs_find_shortest_cycle (&site, &phasing, &budget);

  g_assert_true (gs_pursue_objective (&site, &phasing, &shortest, &budget).is_proven);
  budget.deadline_us = 0;
  g_assert_false (gs_pursue_objective (&site, &phasing, &shortest, &budget).is_proven);

  g_autoptr (GsResult) stopped = gs_design_site_within (&site, &budget, NULL);

  g_assert_true (stopped->reached_time_limit);
  g_assert_true (gs_test_warns (stopped, "stopped at its time limit"));
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/milp/linearization-at-the-plan-holds-the-plan",
                   test_linearization_at_the_plan_holds_the_plan);
  g_test_add_func ("/milp/bad-numbers-never-reach-glpk", test_bad_numbers_never_reach_glpk);
  g_test_add_func ("/milp/a-spent-time-limit-proves-nothing", test_a_spent_time_limit_proves_nothing);
  return g_test_run ();
}
