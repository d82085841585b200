/* Edits to a given timing. Expected times are added up by hand. */
#include "model/plan-edit.h"
#include "model/validate.h"
#include "support/fixtures.h"

static guint
index_of (const GsPlan *plan, guint number)
{
  for (guint i = 0; i < plan->n_phases; i++)
    if (plan->phases[i].number == number)
      return i;
  g_assert_not_reached ();
}

static void
assert_span (const GsPlan *plan, guint number, double begin_s, double end_s)
{
  const GsPhase *phase = &plan->phases[index_of (plan, number)];

  g_assert_cmpfloat_with_epsilon (gs_phase_begin_s (phase), begin_s, 1e-9);
  g_assert_cmpfloat_with_epsilon (gs_phase_end_s (phase), end_s, 1e-9);
}

/* Ring 1: φ1 15 s, φ2 35 s | φ4 35 s. Ring 2: φ5 15 s, φ6 35 s | φ8 35 s. Each has 5 s of yellow and red. */
static GsPlan
six_phases (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  GsPlan plan = gs_plan_starter (&project->intersection);

  gs_plan_add_standard_phase (&plan, &project->intersection, GS_EB, GS_ROLE_LEFT, NULL);
  gs_plan_add_standard_phase (&plan, &project->intersection, GS_WB, GS_ROLE_LEFT, NULL);
  return plan;
}

static void
test_standard_phases_follow_nema (void)
{
  GsPlan plan = six_phases ();

  g_assert_cmpfloat (plan.cycle_s, ==, 85);
  assert_span (&plan, 1, 0, 15);
  assert_span (&plan, 2, 15, 50);
  assert_span (&plan, 8, 50, 85);
  g_assert_cmpuint (plan.phases[index_of (&plan, 1)].protected_movements, ==, GS_BIT (GS_WBL));
  g_assert_cmpuint (plan.phases[index_of (&plan, 1)].ring, ==, plan.phases[index_of (&plan, 2)].ring);
  g_assert_cmpint (gs_plan_treatment (&plan, GS_EB), ==, GS_TREATMENT_PROTECTED_PERMITTED);
  g_assert_cmpint (gs_plan_treatment (&plan, GS_NB), ==, GS_TREATMENT_PERMITTED);
}

static void
test_inner_boundary_trades_with_next (void)
{
  GsPlan plan = six_phases ();

  g_assert_cmpfloat (gs_plan_move_boundary (&plan, index_of (&plan, 1), 20), ==, 20);
  assert_span (&plan, 2, 20, 50);
  assert_span (&plan, 5, 0, 15);
  g_assert_cmpfloat (gs_plan_move_boundary (&plan, index_of (&plan, 1), 80), ==, 44);
  g_assert_cmpfloat (gs_plan_move_boundary (&plan, index_of (&plan, 1), -3), ==, 6);
  g_assert_cmpfloat (plan.cycle_s, ==, 85);
}

static void
test_barrier_moves_in_both_rings (void)
{
  GsPlan plan = six_phases ();

  gs_plan_move_boundary (&plan, index_of (&plan, 6), 42.5);
  assert_span (&plan, 2, 15, 42.5);
  assert_span (&plan, 4, 42.5, 85);
  assert_span (&plan, 8, 42.5, 85);
}

static void
test_last_barrier_changes_cycle (void)
{
  GsPlan plan = six_phases ();

  gs_plan_move_boundary (&plan, index_of (&plan, 4), 100);
  assert_span (&plan, 8, 50, 100);
  g_assert_cmpfloat (plan.cycle_s, ==, 100);
  g_assert_cmpfloat (gs_plan_move_boundary (&plan, index_of (&plan, 4), 1000), ==, 360);
}

static void
test_longer_split_leaves_other_ring_idle (void)
{
  GsPlan plan = six_phases ();
  GsPhase phase = plan.phases[index_of (&plan, 2)];

  phase.green_s += 8;
  gs_plan_replace_phase (&plan, index_of (&plan, 2), phase);
  assert_span (&plan, 8, 58, 93);
  g_assert_cmpfloat (gs_plan_idle_s (&plan, 1, 1), ==, 0);
  g_assert_cmpfloat (gs_plan_idle_s (&plan, 2, 1), ==, 8);
  g_assert_cmpfloat (gs_plan_move_boundary (&plan, index_of (&plan, 6), 70), ==, 58);
}

static void
test_idle_time_before_a_phase_is_kept (void)
{
  GsPlan plan = six_phases ();
  GsPhase *late = &plan.phases[index_of (&plan, 8)];

  late->start_s += 10;
  late->green_s -= 10;
  gs_plan_remove_phase (&plan, index_of (&plan, 1));
  gs_plan_remove_phase (&plan, index_of (&plan, 5));
  assert_span (&plan, 4, 35, 70);
  assert_span (&plan, 8, 45, 70);
}

static void
test_swap_makes_a_left_lag (void)
{
  GsPlan plan = six_phases ();

  gs_plan_swap_with_next (&plan, index_of (&plan, 1));
  assert_span (&plan, 2, 0, 35);
  assert_span (&plan, 1, 35, 50);
  g_assert_false (gs_plan_has_next (&plan, index_of (&plan, 1)));
}

static void
test_taken_number_is_traded (void)
{
  GsPlan plan = six_phases ();
  GsPhase phase = plan.phases[index_of (&plan, 2)];

  phase.number = 4;
  gs_plan_replace_phase (&plan, index_of (&plan, 2), phase);
  assert_span (&plan, 4, 15, 50);
  assert_span (&plan, 2, 50, 85);
}

static void
edit_at_random (GsPlan *plan, const GsIntersection *intersection, GRand *rand)
{
  guint index = (guint) g_rand_int_range (rand, 0, (gint32) plan->n_phases);
  GsPhase phase = plan->phases[index];

  switch (g_rand_int_range (rand, 0, 6))
    {
    case 0:
      gs_plan_add_standard_phase (plan, intersection, g_rand_int_range (rand, 0, 4), g_rand_boolean (rand),
                                  NULL);
      break;
    case 1:
      if (plan->n_phases > 1)
        gs_plan_remove_phase (plan, index);
      break;
    case 2:
      phase.ring = (guint) g_rand_int_range (rand, 1, 5);
      phase.barrier = (guint) g_rand_int_range (rand, 1, 5);
      phase.number = (guint) g_rand_int_range (rand, 1, 17);
      phase.green_s = g_rand_double_range (rand, -5, 30);
      phase.leading_interval_s = g_rand_int_range (rand, 0, 4);
      gs_plan_replace_phase (plan, index, phase);
      break;
    case 3:
      if (gs_plan_has_next (plan, index))
        gs_plan_swap_with_next (plan, index);
      else
        gs_plan_add_pedestrian_phase (plan, intersection, NULL);
      break;
    default:
      gs_plan_move_boundary (plan, index, gs_phase_end_s (&phase) + g_rand_double_range (rand, -40, 40));
    }
}

static void
test_any_edits_keep_plan_well_formed (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint run = 0; run < 200; run++)
    {
      GsPlan plan = six_phases ();

      for (guint edit = 0; edit < 60; edit++)
        {
          g_autoptr (GError) error = NULL;

          edit_at_random (&plan, &project->intersection, rand);
          gs_validate_plan (&plan, &error);
          g_assert_no_error (error);
        }
    }
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/plan-edit/standard-phases-follow-nema", test_standard_phases_follow_nema);
  g_test_add_func ("/plan-edit/inner-boundary-trades-with-next", test_inner_boundary_trades_with_next);
  g_test_add_func ("/plan-edit/barrier-moves-in-both-rings", test_barrier_moves_in_both_rings);
  g_test_add_func ("/plan-edit/last-barrier-changes-cycle", test_last_barrier_changes_cycle);
  g_test_add_func ("/plan-edit/longer-split-leaves-other-ring-idle",
                   test_longer_split_leaves_other_ring_idle);
  g_test_add_func ("/plan-edit/idle-time-before-a-phase-is-kept", test_idle_time_before_a_phase_is_kept);
  g_test_add_func ("/plan-edit/swap-makes-a-left-lag", test_swap_makes_a_left_lag);
  g_test_add_func ("/plan-edit/taken-number-is-traded", test_taken_number_is_traded);
  g_test_add_func ("/plan-edit/any-edits-keep-plan-well-formed", test_any_edits_keep_plan_well_formed);
  return g_test_run ();
}
