/* The best arrows for a street whose parts can be rated alone: every choice is tried or ruled out. */
#include "solver/street.h"

/* Stands for "no more" when stepping through a range. */
#define PAST_THE_END (-1)

GsArrowRange
gs_arrow_range (const GsStreetSearch *search, guint side, GsMillis barrier_ms)
{
  const GsStreetPhasing *phasing = search->phasing;
  const GsSlot *own = phasing->form == GS_FORM_SPLIT ? &phasing->mains[side] : &phasing->arrows[side];
  const GsSlot *after = &phasing->mains[!side];
  gboolean fits_alone =
      after->presence == GS_RUNS_NEVER || (barrier_ms >= after->min_ms && barrier_ms <= after->max_ms);
  GsArrowRange range = { own->presence != GS_RUNS_ALWAYS && fits_alone, 1, 0 };

  if (own->presence != GS_RUNS_NEVER)
    {
      range.low_ms = MAX (MAX (own->min_ms, barrier_ms - after->max_ms), search->lowest_ms[side]);
      range.high_ms = MIN (MIN (own->max_ms, barrier_ms - after->min_ms), search->highest_ms[side]);
    }
  return range;
}

GsArrowRange
gs_tied_range (const GsStreetSearch *search, GsMillis barrier_ms)
{
  const GsStreetPhasing *phasing = search->phasing;
  GsArrowRange first = gs_arrow_range (search, 0, barrier_ms);
  GsArrowRange second = gs_arrow_range (search, 1, barrier_ms);
  GsArrowRange range = { first.may_be_absent && second.may_be_absent, MAX (first.low_ms, second.low_ms),
                         MIN (first.high_ms, second.high_ms) };

  if (phasing->form == GS_FORM_SPLIT)
    return first;
  if (phasing->arrows[0].presence == GS_RUNS_NEVER || phasing->arrows[1].presence == GS_RUNS_NEVER)
    {
      const GsArrowRange *only = phasing->arrows[0].presence == GS_RUNS_NEVER ? &second : &first;

      range.low_ms = only->low_ms;
      range.high_ms = only->high_ms;
    }
  return range;
}

void
gs_street_set_tied (const GsStreetPhasing *phasing, GsMillis split_ms, GsStreetTiming *timing)
{
  for (guint side = 0; side < 2; side++)
    if (phasing->form == GS_FORM_SPLIT)
      timing->arrow_ms[side] = side == 0 ? split_ms : timing->barrier_ms - split_ms;
    else
      timing->arrow_ms[side] = phasing->arrows[side].presence != GS_RUNS_NEVER ? split_ms : 0;
}

/* Steps from no arrow, if allowed, up through the range, and always visits its top. */
static GsMillis
next_split_ms (const GsArrowRange *range, GsMillis split_ms, GsMillis step_ms)
{
  if (split_ms == PAST_THE_END && range->may_be_absent)
    return 0;
  if (split_ms <= 0)
    return range->low_ms <= range->high_ms ? range->low_ms : PAST_THE_END;
  return split_ms < range->high_ms ? MIN (split_ms + step_ms, range->high_ms) : PAST_THE_END;
}

#define FOR_EACH_SPLIT(split_ms, range, step_ms)                                                             \
  for (GsMillis split_ms = next_split_ms (range, PAST_THE_END, step_ms); (split_ms) != PAST_THE_END;         \
       (split_ms) = next_split_ms (range, split_ms, step_ms))

static void
consider (GsStreetSearch *search, const GsStreetTiming *timing, GsStreetChoice *best)
{
  GsCost cost = gs_street_cost (search, timing);

  if (gs_cost_is_below (&cost, &best->cost))
    *best = (GsStreetChoice){ *timing, cost };
}

/* What an arrow takes from the main phase behind it. It only grows with the arrow. */
static GsCost
burden (GsStreetSearch *search, guint side, GsMillis barrier_ms, GsMillis arrow_ms)
{
  GsSideCost lanes = gs_side_cost (search, !side, barrier_ms - arrow_ms);
  GsCost arrow = gs_cost_of_arrows (search->goal, arrow_ms > 0 && search->phasing->form != GS_FORM_SPLIT);

  return gs_cost_sum (&lanes.cost, &arrow);
}

static GsStreetChoice
best_tied (GsStreetSearch *search, GsMillis barrier_ms)
{
  GsArrowRange range = gs_tied_range (search, barrier_ms);
  guint side = search->phasing->form != GS_FORM_SPLIT && search->phasing->arrows[0].presence == GS_RUNS_NEVER;
  GsStreetChoice best = { .cost = GS_COST_ANY };
  GsStreetTiming timing = { barrier_ms, { 0, 0 } };

  FOR_EACH_SPLIT (split_ms, &range, search->step_ms)
    {
      GsCost least = burden (search, side, barrier_ms, split_ms);

      if (!gs_cost_is_below (&least, &best.cost))
        break;
      gs_street_set_tied (search->phasing, split_ms, &timing);
      consider (search, &timing, &best);
    }
  return best;
}

/* A ring alone: its left is rated as if no arrow held up that left's own circular green. This is
 * the least that the ring can cost. */
static GsCost
ring_cost (GsStreetSearch *search, guint side, GsMillis barrier_ms, GsMillis arrow_ms,
           const GsCost *its_burden)
{
  GsStreetTiming alone = { barrier_ms, { 0, 0 } };

  alone.arrow_ms[side] = arrow_ms;

  GsCost left = gs_left_cost (search, side, &alone);

  return gs_cost_sum (its_burden, &left);
}

typedef struct
{
  GsArrowRange range;
  GsMillis arrow_ms;
  GsCost cost;
} Ring;

static Ring
best_ring (GsStreetSearch *search, guint side, GsMillis barrier_ms)
{
  Ring ring = { gs_arrow_range (search, side, barrier_ms), 0, GS_COST_ANY };

  FOR_EACH_SPLIT (arrow_ms, &ring.range, search->step_ms)
    {
      GsCost least = burden (search, side, barrier_ms, arrow_ms);

      if (!gs_cost_is_below (&least, &ring.cost))
        break;

      GsCost cost = ring_cost (search, side, barrier_ms, arrow_ms, &least);

      if (gs_cost_is_below (&cost, &ring.cost))
        {
          ring.arrow_ms = arrow_ms;
          ring.cost = cost;
        }
    }
  return ring;
}

typedef struct
{
  GsMillis arrow_ms;
  GsCost cost;
} Rival;

/* The arrows of one ring that could, with the best of the other, still beat `best`. */
static GArray *
find_rivals (GsStreetSearch *search, const Ring rings[2], guint side, const GsStreetChoice *best)
{
  GArray *rivals = g_array_new (FALSE, FALSE, sizeof (Rival));

  FOR_EACH_SPLIT (arrow_ms, &rings[side].range, search->step_ms)
    {
      GsCost least = burden (search, side, best->timing.barrier_ms, arrow_ms);

      if (!gs_cost_sum_is_below (&least, &rings[!side].cost, &best->cost))
        break;

      Rival rival = { arrow_ms, ring_cost (search, side, best->timing.barrier_ms, arrow_ms, &least) };

      if (gs_cost_sum_is_below (&rival.cost, &rings[!side].cost, &best->cost))
        g_array_append_val (rivals, rival);
    }
  return rivals;
}

static void
try_rivals (GsStreetSearch *search, const Ring rings[2], GsStreetChoice *best)
{
  g_autoptr (GArray) firsts = find_rivals (search, rings, 0, best);
  g_autoptr (GArray) seconds = find_rivals (search, rings, 1, best);

  for (guint i = 0; i < firsts->len; i++)
    for (guint j = 0; j < seconds->len; j++)
      {
        const Rival *first = &g_array_index (firsts, Rival, i);
        const Rival *second = &g_array_index (seconds, Rival, j);
        GsStreetTiming timing = { best->timing.barrier_ms, { first->arrow_ms, second->arrow_ms } };

        if (gs_cost_sum_is_below (&first->cost, &second->cost, &best->cost))
          consider (search, &timing, best);
      }
}

static GsStreetChoice
best_rings (GsStreetSearch *search, GsMillis barrier_ms)
{
  const Ring rings[2] = { best_ring (search, 0, barrier_ms), best_ring (search, 1, barrier_ms) };
  GsStreetChoice best = { { barrier_ms, { rings[0].arrow_ms, rings[1].arrow_ms } }, GS_COST_ANY };

  if (isinf (rings[0].cost.excess) || isinf (rings[1].cost.excess))
    return best;

  GsCost least = gs_cost_sum (&rings[0].cost, &rings[1].cost);

  best.cost = rings[0].arrow_ms + rings[1].arrow_ms > 0 ? gs_street_cost (search, &best.timing) : least;
  if (gs_cost_is_below (&least, &best.cost))
    try_rivals (search, rings, &best);
  return best;
}

GsStreetChoice
gs_street_best (GsStreetSearch *search, GsMillis barrier_ms)
{
  if (search->is_coupled)
    return gs_street_descend (search, barrier_ms);
  return search->phasing->form == GS_FORM_RINGS ? best_rings (search, barrier_ms)
                                                : best_tied (search, barrier_ms);
}
