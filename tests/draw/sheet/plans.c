/* Timings of the kinds that signals in the field have. */
#include "plans.h"

#define M(name) GS_BIT (GS_##name)

static GsPhase *
add (GsPlan *plan, guint number, guint ring, guint barrier, double split_s, GsMovementSet protected_movements,
     GsMovementSet permitted_movements)
{
  GsPhase *phase = &plan->phases[plan->n_phases++];

  *phase = (GsPhase){ .number = number,
                      .ring = ring,
                      .barrier = barrier,
                      .green_s = split_s - 5,
                      .yellow_s = 3.5,
                      .red_s = 1.5,
                      .protected_movements = protected_movements,
                      .permitted_movements = permitted_movements };
  return phase;
}

static void
with_crosswalks (GsPhase *phase, GsLegSet legs, double leading_interval_s)
{
  phase->crosswalks = legs;
  phase->walk_s = 7;
  phase->flashing_dont_walk_s = 15;
  phase->leading_interval_s = leading_interval_s;
  phase->green_s -= leading_interval_s;
}

static void
fill_eight_phase (GsPlan *plan)
{
  add (plan, 1, 1, 1, 18, M (WBL) | M (NBR), 0);
  with_crosswalks (add (plan, 2, 1, 1, 44, M (EBT), M (EBL) | M (EBR)), M (NB), 0);
  add (plan, 3, 1, 2, 10, M (NBL), 0);
  with_crosswalks (add (plan, 4, 1, 2, 48, M (SBT), M (SBL) | M (SBR)), M (EB), 4);
  with_crosswalks (add (plan, 6, 2, 1, 47, M (WBT), M (WBR)), M (SB), 0);
  add (plan, 5, 2, 1, 15, M (EBL), 0);
  add (plan, 7, 2, 2, 20.5, M (SBL), 0);
  add (plan, 8, 2, 2, 37.5, M (NBT), M (NBL) | M (NBR));
}

GsPlan
sample_plan (SamplePlan which)
{
  GsPlan plan = { 0 };

  switch (which)
    {
    case PLAN_PAPER:
      add (&plan, 2, 1, 1, 36.5, M (EBT) | M (WBT), M (EBL) | M (WBL));
      add (&plan, 3, 1, 2, 8, M (NBL) | M (SBL), 0);
      add (&plan, 4, 1, 2, 40.5, M (NBT) | M (SBT), M (NBL) | M (SBL));
      break;
    case PLAN_EIGHT_PHASE:
      fill_eight_phase (&plan);
      break;
    case PLAN_T_JUNCTION:
      add (&plan, 1, 1, 1, 12, M (WBL), 0);
      add (&plan, 2, 1, 1, 33, M (EBT), M (EBR));
      add (&plan, 8, 1, 2, 25, M (NBL), M (NBR));
      add (&plan, 6, 2, 1, 45, M (WBT), M (WBL));
      break;
    case PLAN_SCRAMBLE:
      add (&plan, 2, 1, 1, 40, M (EBT) | M (WBT), M (EBL) | M (WBL) | M (EBR) | M (WBR));
      add (&plan, 3, 1, 2, 22, M (NBL) | M (NBT), M (NBR));
      add (&plan, 4, 1, 2, 19, M (SBL) | M (SBT), M (SBR));
      with_crosswalks (add (&plan, 9, 1, 3, 27, 0, 0), M (EB) | M (WB) | M (NB) | M (SB), 0);
      break;
    default:
      for (guint i = 0; i < GS_MAX_PHASES; i++)
        add (&plan, 11 + i, 1 + i / 4, 1 + i % 4, i == 3 ? 160 : 5.5 + i % 3, GS_BIT (i % GS_N_MOVEMENTS), 0);
    }
  gs_plan_lay_out (&plan);
  return plan;
}
