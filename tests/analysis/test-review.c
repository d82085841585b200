/* The conflict check and the warnings, on timings that are wrong on purpose. */
#include "support/fixtures.h"
#include "support/plans.h"

#define CROSS_STREET "4 1 2 48 29 SBT sbl; 8 2 2 48 29 NBT nbl"
#define TWO_PHASES "2 1 1 0 45 EBT ebl; 6 2 1 0 45 WBT wbl;" CROSS_STREET

static GsResult *
rate (const GsProject *project, const char *phases)
{
  GsPlan plan = gs_test_plan (80, 3, 0, phases);

  return gs_evaluate (project, 0, &plan, NULL);
}

static gboolean
warns (const GsProject *project, const char *phases, const char *words)
{
  g_autoptr (GsResult) result = rate (project, phases);

  return gs_test_warns (result, words);
}

/* The 28 pairs that cross or merge at a four-leg junction, less the 8 merges that involve a right
 * turn, are 16 crossings and 4 merges of a left into a through. */
static void
test_every_pair_of_movements (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  guint n_conflicts = 0;
  guint n_with_rights = 0;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    gs_test_set_lanes (project, d, "L T R");
  for (GsMovement a = GS_EBL; a < GS_N_MOVEMENTS; a++)
    for (GsMovement b = a + 1; b < GS_N_MOVEMENTS; b++)
      {
        g_autofree char *phase =
            g_strdup_printf ("1 1 1 0 30 %s %s", gs_movement_code (a), gs_movement_code (b));
        gboolean conflicts = warns (project, phase, "Conflict");

        n_conflicts += conflicts;
        n_with_rights += conflicts && (gs_movement_turn (a) == GS_RIGHT || gs_movement_turn (b) == GS_RIGHT);
      }
  g_assert_cmpuint (n_conflicts, ==, 28);
  g_assert_cmpuint (n_with_rights, ==, 8);
}

static void
test_only_an_opposing_permitted_left_may_yield (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  g_assert_false (warns (project, TWO_PHASES, "Conflict"));
  g_assert_true (warns (project, "2 1 1 0 45 EBT nbl", "EBT and NBL"));
  /* The arrow starts during the opposing yellow. */
  g_assert_true (warns (project, "2 1 1 0 20 EBT; 5 2 1 22 10 WBL", "EBT and WBL"));
}

static void
test_arrow_across_a_walk (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  GsPlan plan = gs_test_plan (80, 3, 0, "3 1 1 0 20 NBL; 8 2 1 0 20 NBT");

  plan.phases[1].crosswalks = GS_BIT (GS_EB);
  plan.phases[1].walk_s = 7;

  g_autoptr (GsResult) result = gs_evaluate (project, 0, &plan, NULL);

  g_assert_true (gs_test_warns (result, "NBL has the right of way while pedestrians cross the west leg"));
}

static void
test_yellow_trap (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  const char *trap = "2 1 1 0 30 EBT ebl; 1 1 1 33 12 WBL; 6 2 1 0 45 WBT wbl;" CROSS_STREET;

  g_assert_true (warns (project, trap, "Yellow trap: the green of the permitted EBL ends 15.0 s before"));
  g_assert_false (
      warns (project, "2 1 1 0 30 EBT; 1 1 1 33 12 WBL; 6 2 1 0 45 WBT wbl;" CROSS_STREET, "trap"));
  project->intersection.approaches[GS_EB].flashing_yellow_arrow = TRUE;
  g_assert_false (warns (project, trap, "trap"));
}

static void
test_broken_minimums (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  g_assert_false (warns (project, TWO_PHASES, "minimum"));
  project->intersection.approaches[GS_NB].phases[GS_ROLE_THROUGH].min_green_s = 30;
  g_assert_true (warns (project, TWO_PHASES, "Phase 8 has 29.0 s of green, less than the minimum of 30.0 s"));
  project->intersection.approaches[GS_EB].crosswalk.present = TRUE;
  project->intersection.approaches[GS_EB].crosswalk.length_ft = 91;
  g_assert_true (
      warns (project, TWO_PHASES, "Phase 4 lasts 32.0 s, but the crosswalk over the west leg needs 33.0 s"));
  project->design.max_cycle_s = 75;
  g_assert_true (warns (project, TWO_PHASES, "longer than the longest allowed"));
}

static void
test_advice (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  GsApproach *approaches = project->intersection.approaches;

  g_assert_true (warns (project, TWO_PHASES, "NBL relies on sneakers"));
  g_assert_false (warns (project, TWO_PHASES, "EBL relies on sneakers"));
  g_assert_true (warns (project, TWO_PHASES, "considering an arrow for SBL"));
  g_assert_true (warns (project, TWO_PHASES, "4.1 + 1.0 s for phase 2"));
  g_assert_false (warns (project, TWO_PHASES, "overflows"));
  approaches[GS_SB].lanes[0].storage_ft = 50;
  g_assert_true (warns (project, TWO_PHASES, "queue of SBL overflows"));
  gs_project_scenario (project, 0)->rights_on_red_vph[GS_EB] = 5;
  g_assert_true (warns (project, TWO_PHASES, "EBR has more turns on red"));
  approaches[GS_WB].speed_mph = 50;
  g_assert_true (
      warns (project, TWO_PHASES, "making EBL protected only, because opposing traffic is faster"));
  approaches[GS_WB].speed_mph = 70;
  g_assert_true (warns (project, TWO_PHASES, "held at 6 s"));
}

/* EBL has 277 veh/h in gaps and 45 from sneakers; less 650/2500 of both, 238. */
static void
test_advice_on_doubtful_capacity (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  const char *short_green = "2 1 1 0 5 EBT; 4 1 2 8 69 SBT";

  project->design.permitted_model = GS_PERMITTED_GAP_ACCEPTANCE;
  gs_test_set_volumes (project, "EBL 230 WBT 650");
  g_assert_false (warns (project, TWO_PHASES, "EBL depends on gaps"));
  gs_test_set_volumes (project, "EBL 245");
  g_assert_true (warns (project, TWO_PHASES, "EBL depends on gaps"));

  /* 5 s of green carry 200 veh/h. */
  project->intersection.approaches[GS_EB].lost_time_adjust_s[GS_THROUGH] = -3;
  gs_test_set_volumes (project, "EBT 195");
  g_assert_false (warns (project, short_green, "lost-time adjustment"));
  gs_test_set_volumes (project, "EBT 205");
  g_assert_true (warns (project, short_green, "adjustment of -3 s, EBT would be over capacity"));
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/review/every-pair-of-movements", test_every_pair_of_movements);
  g_test_add_func ("/review/only-an-opposing-permitted-left-may-yield",
                   test_only_an_opposing_permitted_left_may_yield);
  g_test_add_func ("/review/arrow-across-a-walk", test_arrow_across_a_walk);
  g_test_add_func ("/review/yellow-trap", test_yellow_trap);
  g_test_add_func ("/review/broken-minimums", test_broken_minimums);
  g_test_add_func ("/review/advice", test_advice);
  g_test_add_func ("/review/advice-on-doubtful-capacity", test_advice_on_doubtful_capacity);
  return g_test_run ();
}
