/* Arrows for a street with a left in a shared lane: a pattern search for each choice of arrows. */
#include "solver/street.h"

#define FIRST_STRIDE_MS 4000

typedef struct
{
  GsStreetSearch *search;
  gboolean is_tied; /* then only the first length is free */
  GsArrowRange ranges[2];
  GsMillis lengths_ms[2]; /* 0 for an arrow that this choice leaves out */
  GsStreetChoice best;
} Descent;

static gboolean
try_lengths (Descent *descent, GsMillis first_ms, GsMillis second_ms)
{
  GsStreetTiming timing = { descent->best.timing.barrier_ms, { first_ms, second_ms } };

  if (descent->is_tied)
    gs_street_set_tied (descent->search->phasing, first_ms, &timing);

  GsCost cost = gs_street_cost (descent->search, &timing);

  if (!gs_cost_is_below (&cost, &descent->best.cost))
    return FALSE;
  descent->lengths_ms[0] = first_ms;
  descent->lengths_ms[1] = second_ms;
  descent->best = (GsStreetChoice){ timing, cost };
  return TRUE;
}

static gboolean
try_move (Descent *descent, const GsMillis from_ms[2], const int move[2], GsMillis stride_ms)
{
  GsMillis to_ms[2] = { from_ms[0], from_ms[1] };

  for (guint i = 0; i < 2; i++)
    if (move[i] != 0)
      {
        to_ms[i] =
            CLAMP (from_ms[i] + move[i] * stride_ms, descent->ranges[i].low_ms, descent->ranges[i].high_ms);
        if (from_ms[i] == 0 || to_ms[i] == from_ms[i])
          return FALSE;
      }
  return try_lengths (descent, to_ms[0], to_ms[1]);
}

/* Takes the best of all moves, not the first good one, so that it does not matter which side is which. */
static void
descend (Descent *descent)
{
  /* Each move is followed by its reverse. */
  static const int moves[][2] = { { 1, 0 }, { -1, 0 },  { 0, 1 },  { 0, -1 },
                                  { 1, 1 }, { -1, -1 }, { 1, -1 }, { -1, 1 } };
  const guint none = G_N_ELEMENTS (moves);
  GsMillis step_ms = descent->search->step_ms;
  guint came_by = none;

  /* Costs that differ by less than their tolerance count as equal, so moves that each gain can lead round in
   * a circle. This many are enough to take both arrows across the barrier step by step. */
  int moves_left = 2 * descent->best.timing.barrier_ms / step_ms;

  for (int stride = CLAMP (FIRST_STRIDE_MS / step_ms, 1, 8); stride >= 1 && moves_left > 0;
       stride /= came_by == none ? 2 : 1)
    {
      const GsMillis from_ms[2] = { descent->lengths_ms[0], descent->lengths_ms[1] };
      guint back = came_by ^ 1U;

      came_by = none;
      for (guint i = 0; i < G_N_ELEMENTS (moves); i++)
        if (i != back && try_move (descent, from_ms, moves[i], stride * step_ms))
          came_by = i;
      moves_left -= came_by != none;
    }
}

static gboolean
has_only_shared_lanes (const GsStreetSearch *search, guint side)
{
  const GsSiteApproach *approach =
      &search->site->approaches[gs_street_direction (search->phasing->street, side)];

  return approach->shares_left && search->site->groups[approach->first_group].use != GS_USE_L;
}

/* A shared lane moves under its arrow only once the opposing arrow has ended, so start beyond that. */
static void
start (Descent *descent, const gboolean runs[2])
{
  GsMillis from_ms[2] = { runs[0] ? descent->ranges[0].low_ms : 0, runs[1] ? descent->ranges[1].low_ms : 0 };

  try_lengths (descent, from_ms[0], from_ms[1]);
  for (guint side = 0; side < 2 && runs[0] && runs[1]; side++)
    {
      GsMillis to_ms[2] = { from_ms[0], from_ms[1] };

      to_ms[side] = MIN (from_ms[side] + from_ms[!side], descent->ranges[side].high_ms);
      if (descent->search->site->approaches[gs_street_direction (descent->search->phasing->street, side)]
              .shares_left)
        try_lengths (descent, to_ms[0], to_ms[1]);
    }
}

/* A shared lane that stands at a red arrow can work well with a short arrow and with a long one, and
 * badly in between, so every length is tried. */
static void
scan_held_lanes (Descent *descent)
{
  const GsStreetSearch *search = descent->search;

  for (guint side = 0; side < 2 && !descent->is_tied; side++)
    {
      const GsSiteApproach *approach =
          &search->site->approaches[gs_street_direction (search->phasing->street, side)];
      GsMillis to_ms[2] = { descent->lengths_ms[0], descent->lengths_ms[1] };

      if (!approach->shares_left || approach->treatment != GS_TREATMENT_PROTECTED)
        continue;
      for (to_ms[side] = descent->ranges[side].low_ms; to_ms[side] <= descent->ranges[side].high_ms;
           to_ms[side] += search->step_ms)
        try_lengths (descent, to_ms[0], to_ms[1]);
    }
}

static gboolean
is_worth_trying (const Descent *descent, const gboolean runs[2], const GsCost *best)
{
  const GsStreetSearch *search = descent->search;
  GsCost least = gs_cost_of_arrows (search->goal, (guint) (runs[0] + runs[1]));

  for (guint side = 0; side < 2; side++)
    {
      const GsArrowRange *range = &descent->ranges[side];

      if (runs[side] ? range->low_ms > range->high_ms : !range->may_be_absent)
        return FALSE;
      if (runs[side] && range->may_be_absent && !descent->is_tied && !search->left_is_apart[side])
        return FALSE;
    }

  /* While both of these arrows show, neither lane moves. */
  if (runs[0] && runs[1] && descent->ranges[0].may_be_absent && descent->ranges[1].may_be_absent
      && has_only_shared_lanes (search, 0) && has_only_shared_lanes (search, 1))
    return FALSE;
  return gs_cost_is_below (&least, best);
}

GsStreetChoice
gs_street_descend (GsStreetSearch *search, GsMillis barrier_ms)
{
  Descent descent = { .search = search, .is_tied = search->phasing->form != GS_FORM_RINGS };
  GsStreetChoice best = { .cost = GS_COST_ANY };

  descent.ranges[0] =
      descent.is_tied ? gs_tied_range (search, barrier_ms) : gs_arrow_range (search, 0, barrier_ms);
  descent.ranges[1] = descent.is_tied ? (GsArrowRange){ TRUE, 1, 0 } : gs_arrow_range (search, 1, barrier_ms);
  for (guint choice = 0; choice < 4; choice++)
    {
      const gboolean runs[2] = { (choice & 1U) != 0, (choice & 2U) != 0 };

      if (!is_worth_trying (&descent, runs, &best.cost))
        continue;
      descent.best = (GsStreetChoice){ { barrier_ms, { 0, 0 } }, GS_COST_ANY };
      start (&descent, runs);
      scan_held_lanes (&descent);
      descend (&descent);
      if (gs_cost_is_below (&descent.best.cost, &best.cost))
        best = descent.best;
    }
  return best;
}
