/* From the lengths of barriers and arrows to a plan. */
#include "solver/phasing.h"

/* The split of the arrow phase that holds up a side's main phase. With one ring either arrow does. */
static GsMillis
blocking_ms (const GsStreetPhasing *street, const GsMillis arrow_ms[2], guint side)
{
  return street->form == GS_FORM_SINGLE ? MAX (arrow_ms[0], arrow_ms[1]) : arrow_ms[!side];
}

GsMillis
gs_main_split_ms (const GsStreetPhasing *street, const GsStreetTiming *timing, guint side)
{
  return timing->barrier_ms - blocking_ms (street, timing->arrow_ms, side);
}

/* The barrier that the arrows and the main phases make, each at the given end of its range. */
static GsMillis
barrier_bound_ms (const GsStreetPhasing *street, gboolean longest)
{
  GsMillis arrow_ms[2] = { 0, 0 };
  GsMillis bound_ms = -1;

  for (guint side = 0; side < 2; side++)
    {
      const GsSlot *ahead = street->form == GS_FORM_SPLIT ? &street->mains[side] : &street->arrows[side];

      if (ahead->presence == GS_RUNS_ALWAYS || (longest && ahead->presence == GS_RUNS_IF_CHOSEN))
        arrow_ms[side] = longest ? ahead->max_ms : ahead->min_ms;
    }
  for (guint side = 0; side < 2; side++)
    {
      const GsSlot *slot = &street->mains[side];
      GsMillis ring_ms = blocking_ms (street, arrow_ms, side) + (longest ? slot->max_ms : slot->min_ms);

      if (slot->presence != GS_RUNS_NEVER && (bound_ms < 0 || (ring_ms < bound_ms) == longest))
        bound_ms = ring_ms;
    }
  return MAX (bound_ms, 0);
}

GsMillis
gs_barrier_min_ms (const GsStreetPhasing *street)
{
  return barrier_bound_ms (street, FALSE);
}

GsMillis
gs_barrier_max_ms (const GsStreetPhasing *street)
{
  return barrier_bound_ms (street, TRUE);
}

GsMillis
gs_phasing_min_cycle_ms (const GsPhasing *phasing)
{
  return gs_barrier_min_ms (&phasing->streets[0]) + gs_barrier_min_ms (&phasing->streets[1])
         + phasing->walk_phase.min_ms;
}

GsTiming
gs_timing_shortest (const GsPhasing *phasing)
{
  GsTiming timing = { .cycle_ms = gs_phasing_min_cycle_ms (phasing) };

  for (GsStreet s = GS_EAST_WEST; s < GS_N_STREETS; s++)
    {
      const GsStreetPhasing *street = &phasing->streets[s];

      timing.streets[s].barrier_ms = gs_barrier_min_ms (street);
      for (guint side = 0; side < 2; side++)
        if (street->form == GS_FORM_SPLIT)
          timing.streets[s].arrow_ms[side] = street->mains[side].min_ms;
        else if (street->arrows[side].presence == GS_RUNS_ALWAYS)
          timing.streets[s].arrow_ms[side] = street->arrows[side].min_ms;
    }
  return timing;
}

guint
gs_street_count_arrows (const GsStreetPhasing *street, const GsStreetTiming *timing)
{
  return street->form == GS_FORM_SPLIT ? 0 : (guint) ((timing->arrow_ms[0] > 0) + (timing->arrow_ms[1] > 0));
}

static void
append (GsPlan *plan, const GsSlot *slot, GsMillis begin_ms, GsMillis split_ms, gboolean joins_last)
{
  GsPhase *phase = &plan->phases[plan->n_phases - (joins_last ? 1 : 0)];

  if (joins_last)
    {
      phase->protected_movements |= slot->phase.protected_movements;
      phase->permitted_movements |= slot->phase.permitted_movements;
      phase->crosswalks |= slot->phase.crosswalks;
      phase->walk_s = MAX (phase->walk_s, slot->phase.walk_s);
      phase->flashing_dont_walk_s = MAX (phase->flashing_dont_walk_s, slot->phase.flashing_dont_walk_s);
      return;
    }
  *phase = slot->phase;
  phase->start_s = gs_seconds (begin_ms) + phase->leading_interval_s;
  phase->green_s = gs_seconds (split_ms) - phase->leading_interval_s - phase->yellow_s - phase->red_s;
  plan->n_phases++;
}

void
gs_street_lay_out (const GsStreetPhasing *street, const GsStreetTiming *timing, GsMillis start_ms,
                   GsPlan *plan)
{
  gboolean is_single = street->form == GS_FORM_SINGLE;
  GsMillis end_ms = start_ms + timing->barrier_ms;

  for (guint side = 0; side < 2; side++)
    {
      GsMillis split_ms = gs_main_split_ms (street, timing, side);
      gboolean comes_first = street->form == GS_FORM_SPLIT ? side == street->first_side : street->lags[!side];

      if (street->mains[side].presence != GS_RUNS_NEVER)
        append (plan, &street->mains[side], comes_first ? start_ms : end_ms - split_ms, split_ms,
                is_single && side == 1 && street->mains[0].presence != GS_RUNS_NEVER);
    }
  for (guint side = 0; side < 2 && street->form != GS_FORM_SPLIT; side++)
    {
      GsMillis split_ms = timing->arrow_ms[side];

      if (split_ms > 0)
        append (plan, &street->arrows[side], street->lags[side] ? end_ms - split_ms : start_ms, split_ms,
                is_single && side == 1 && timing->arrow_ms[0] > 0);
    }
}

void
gs_timing_to_plan (const GsPhasing *phasing, const GsTiming *timing, GsPlan *plan)
{
  GsStreet first = phasing->streets[GS_EAST_WEST].mains[0].phase.barrier == 1 ? GS_EAST_WEST : GS_NORTH_SOUTH;
  GsMillis walk_ms = phasing->walk_phase.min_ms;

  *plan = (GsPlan){ .cycle_s = gs_seconds (timing->cycle_ms) };
  gs_street_lay_out (&phasing->streets[first], &timing->streets[first], 0, plan);
  gs_street_lay_out (&phasing->streets[!first], &timing->streets[!first], timing->streets[first].barrier_ms,
                     plan);
  if (phasing->walk_phase.presence != GS_RUNS_NEVER)
    append (plan, &phasing->walk_phase, timing->cycle_ms - walk_ms, walk_ms, FALSE);
  gs_plan_sort (plan);
}
