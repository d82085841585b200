/* The solver against a search of every split, with the paper's formulas written out afresh. Nothing
 * here comes from the solver or the evaluator. */
#include "solver/result.h"
#include "support/fixtures.h"
#include "support/random-project.h"

#define NO_PLAN 99

typedef struct
{
  const GsProject *project;
  double cycle_s;
  double lost_s;
} Trial;

static double
volume (const Trial *trial, GsDirection d, GsTurn turn)
{
  return gs_project_scenario (trial->project, 0)->flows[gs_movement (d, turn)].volume_vph;
}

/* Ring by ring: the left of `d` under an arrow of `arrow_s`, and the through that it crosses. */
static gboolean
ring_works (const Trial *trial, GsDirection d, double arrow_s, double own_s, double opposing_s)
{
  const GsDesign *design = &trial->project->design;
  const GsApproach *own = &trial->project->intersection.approaches[d];
  const GsApproach *other = &trial->project->intersection.approaches[gs_opposite (d)];
  double flow = volume (trial, gs_opposite (d), GS_THROUGH);
  double saturation = other->lanes[1].saturation_vph * (other->n_lanes - 1);
  double served = own->lanes[0].saturation_vph * arrow_s;

  if (opposing_s < design->min_green_s[GS_ROLE_THROUGH] - 1e-9
      || design->max_vc[GS_ROLE_THROUGH] * saturation * opposing_s < flow * trial->cycle_s - 1e-6)
    return FALSE;
  if (own->left_turn != GS_TREATMENT_PROTECTED)
    {
      double unblocked_s = (saturation * opposing_s - flow * trial->cycle_s) / (saturation - flow);

      served += fmax (design->base_flow_vph - flow, 0) * fmin (unblocked_s, own_s) + 3600 * design->sneakers;
    }
  return design->max_vc[GS_ROLE_LEFT] * served >= volume (trial, d, GS_LEFT) * trial->cycle_s - 1e-6;
}

static gboolean
allows (const Trial *trial, GsDirection d, double split_s)
{
  GsTreatment treatment = trial->project->intersection.approaches[d].left_turn;

  if (split_s == 0)
    return treatment == GS_TREATMENT_AUTO || treatment == GS_TREATMENT_PERMITTED;
  return treatment != GS_TREATMENT_PERMITTED
         && split_s - trial->lost_s >= trial->project->design.min_green_s[GS_ROLE_LEFT] - 1e-9;
}

static gboolean
street_works (const Trial *trial, GsDirection d, double barrier_s, double first_s, double second_s)
{
  const GsApproach *approaches = &trial->project->intersection.approaches[d];
  gboolean is_single = trial->project->design.rings == GS_RINGS_SINGLE;
  double own_s = barrier_s - trial->lost_s - (is_single ? fmax (first_s, second_s) : second_s);
  double opposing_s = barrier_s - trial->lost_s - (is_single ? fmax (first_s, second_s) : first_s);

  /* One ring has one left phase, which only a left that is permitted-only stays out of. */
  if (is_single && first_s != second_s && approaches[0].left_turn != GS_TREATMENT_PERMITTED
      && approaches[1].left_turn != GS_TREATMENT_PERMITTED)
    return FALSE;
  return ring_works (trial, d, fmax (first_s - trial->lost_s, 0), own_s, opposing_s)
         && ring_works (trial, gs_opposite (d), fmax (second_s - trial->lost_s, 0), opposing_s, own_s);
}

static int
fewest_arrows_in_barrier (const Trial *trial, GsDirection d, double barrier_s)
{
  double step_s = trial->project->design.resolution_s;
  int n_steps = (int) (barrier_s / step_s);
  int fewest = NO_PLAN;

  for (int i = 0; i < n_steps && fewest > (i > 0); i++)
    {
      /* If the ring fails even with all the green that the other could leave it, it fails. */
      if (!allows (trial, d, i * step_s)
          || !ring_works (trial, d, fmax (i * step_s - trial->lost_s, 0), barrier_s,
                          barrier_s - trial->lost_s - i * step_s))
        continue;
      for (int j = 0; j < n_steps && fewest > (i > 0) + (j > 0); j++)
        if (allows (trial, gs_opposite (d), j * step_s)
            && street_works (trial, d, barrier_s, i * step_s, j * step_s))
          fewest = (i > 0) + (j > 0);
    }
  return fewest;
}

static int
fewest_arrows (const Trial *trial)
{
  double step_s = trial->project->design.resolution_s;
  int fewest = NO_PLAN;

  for (int i = 1; i * step_s < trial->cycle_s; i++)
    {
      int east_west = fewest_arrows_in_barrier (trial, GS_EB, i * step_s);

      if (east_west < fewest)
        {
          int both = east_west + fewest_arrows_in_barrier (trial, GS_NB, trial->cycle_s - i * step_s);

          fewest = MIN (fewest, both);
        }
    }
  return fewest;
}

static void
test_cycle_and_arrows_agree (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1990);
  guint n_infeasible = 0;
  guint n_with_arrows = 0;

  for (guint n = 0; n < (g_test_thorough () ? 5000 : 300); n++)
    {
      g_autoptr (GsProject) project = gs_test_random_paper (random);
      g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
      const GsDesign *design = &project->design;
      Trial trial = { project, design->min_cycle_s, design->yellow_s + design->red_s };
      int arrows = fewest_arrows (&trial);

      while (arrows == NO_PLAN && trial.cycle_s < design->max_cycle_s)
        {
          trial.cycle_s += design->cycle_step_s;
          arrows = fewest_arrows (&trial);
        }
      g_assert_cmpint (result->status, ==, arrows == NO_PLAN ? GS_STATUS_INFEASIBLE : GS_STATUS_OPTIMAL);
      n_infeasible += arrows == NO_PLAN;
      if (arrows == NO_PLAN)
        continue;
      n_with_arrows += arrows > 0;
      g_assert_cmpfloat (result->plan.cycle_s, ==, trial.cycle_s);
      for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
        arrows -= result->left_turns[d] != GS_TREATMENT_PERMITTED;
      g_assert_cmpint (arrows, ==, 0);
    }

  /* The sample must hold each kind of answer. */
  g_assert_cmpuint (n_infeasible, >=, 10);
  g_assert_cmpuint (n_with_arrows, >=, 100);
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/paper-brute-force/cycle-and-arrows-agree", test_cycle_and_arrows_agree);
  return g_test_run ();
}
